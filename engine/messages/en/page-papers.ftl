### The papers in the Export menu, and the dialog for what they print.

details_packing_list_about = PDF, by container and consignee
details_vgm_about = PDF to sign, a page for each container
details_labels_about = PDF, four to a page
details_menu_about = Customer, booking, container numbers, your logo
details_title = Shipment details
details_about = For the loading sheet and the papers. Changing them leaves the plan as it is.
details_loading = Loading…
details_notes = Notes for the packing list
details_containers_help = A gross mass declaration needs the tare that is marked on the container itself, and the weight of dunnage and securing material: 0 if none is used.
details_no_containers = Once the load is planned, enter each container's number, seal and tare here.
# Of this very container, as marked on its door.
details_tare = Real tare
# The weight of dunnage and securing material. Keep it short.
details_securing = Securing material
details_show_more = Show more
details_not_a_weight = Enter a number, without a unit.
details_tare_is_zero = A tare must be above zero.
details_letterhead = Letterhead
details_letterhead_about = Your company, address and logo
details_letterhead_help = The same for every load of this workspace.
details_address = Address
details_signatory = Who signs declarations
details_place = Place of signing
details_logo = Logo
details_logo_file = Logo file
details_add_logo = Add a logo
details_change_logo = Change the logo
details_remove_logo = Remove
details_not_saved = Some shipment details are not saved.
details_open = Show them
