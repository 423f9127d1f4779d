### Equipment in the planner and in the library.

## The choice of equipment

equipment_no_size_yet = No size yet
# This and the next ones describe a type, with dots between them.
equipment_payload = payload { $weight }
equipment_axle_limits = axle limits
equipment_balanced = balanced
equipment_clearance = clearance
equipment_edited = edited
equipment_fewer_limits = fewer limits than the standard
# Label.
equipment_equipment = Equipment
equipment_search_the_types = Search the types
# Button.
equipment_search = Search
equipment_mix_several_types = Mix several types
equipment_own_copy = { $name }, as in this load
# Choice in a list.
equipment_custom_size = Custom size
# Button.
equipment_limits = Limits
# For screen readers.
equipment_change_types = Change types
# Button.
equipment_change = Change
equipment_size_and_limits = Size and limits
equipment_remove_type = Remove { $name }
# The name of a new type, as it stands within a sentence.
equipment_custom_name = custom container
equipment_edited_name = { $name }, edited

## Groups and traits of equipment

equipment_group_sea_containers = Sea containers
equipment_group_open_tops_and_flat = Open tops and flat racks
equipment_group_trucks_and_trailers = Trucks and trailers
equipment_group_flatbeds = Flatbeds
equipment_group_vans = Vans
equipment_group_air_containers_and_pallets = Air containers and pallets (ULD)
equipment_group_pallets = Pallets
equipment_group_parcel_cartons = Parcel cartons
equipment_group_your_own = Your own
equipment_group_other = Other
equipment_trait_flat = flat, out of gauge
equipment_trait_open_top = open top
equipment_trait_side_loading = side loading
equipment_trait_out_of_gauge = out of gauge
equipment_trait_decks =
    { $count ->
        [one] { $count } deck
       *[other] { $count } decks
    }
# The truck and the trailer of a road train.
equipment_trait_bodies =
    { $count ->
        [one] { $count } body
       *[other] { $count } bodies
    }
equipment_trait_contoured = contoured
equipment_trait_sliding_axles = sliding axles

## A container's form

# In the empty input for a price.
container_form_optional = optional
container_form_any = Any
# $field is a label of field_axle_ in fields.ftl. "Front: { $field }" will do too.
container_form_front_axle = Front { LOWER($field) }
container_form_rear_axle = Rear { LOWER($field) }
container_form_axle_limits = Axle limits
container_form_the_cargos_weight_on_each = The cargo's weight on each axle. Positions count from the front wall: a semi-trailer's kingpin is behind it, a rigid truck's steer axle is negative.
container_form_axles_of_its_own = Axles of its own
container_form_wheel_arches_a_cooling = Wheel arches, a cooling unit: nothing overlaps or rests on one. Each is placed by its corner nearest the front, the left wall and the floor.
container_form_openings_decks_and_contours = Openings, decks and contours
container_form_obstacles_one = Obstacle { $number }
container_form_obstacles_remove = Remove obstacle { $number }
container_form_obstacles_add = Add an obstacle
container_form_decks_one = Deck { $number }
container_form_decks_remove = Remove deck { $number }
container_form_decks_add = Add a deck
container_form_slopes_one = Slope { $number }
container_form_slopes_remove = Remove slope { $number }
container_form_slopes_add = Add a slope
