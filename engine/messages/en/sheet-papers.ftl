### The packing list, the declaration of gross mass, and pallet labels.

# A PDF's title in its window. $name is one of the names above, and $title is the load's.
papers_document_title = { $title }: { $name }
papers_footer = { $name }, made with Packweb on { DATE($date) }
# Stands for the consignee of cargo that has only a stop.
papers_stop = Stop { $stop }
papers_order = Order { $order }
papers_weight_in = Weight, { $unit }
papers_numbers_and_seals = Numbers and seals
# Heads a column of 1, 2, 3.
papers_place_in_plan = No.
papers_alarm_not_current = OUT OF DATE: the load has changed since this plan, or has another.
papers_nothing_loaded = This plan loads nothing.
papers_nothing_to_label = There is no pallet to label here.

## The packing list

packing_item = Item
# Length × width × height
packing_size = L × W × H, { $unit }
packing_pieces = Pieces
packing_weight_each = Each, { $unit }
packing_weight = Gross, { $unit }
packing_volume = Volume, { $unit }
# A line for the weight of the pallets themselves.
packing_pallets =
    { $count ->
        [one] { $count } pallet: { $type }
       *[other] { $count } pallets: { $type }
    }
# Stands as $type in packing_pallets. $count is the pads on one pallet.
packing_with_pads =
    { $count ->
        [one] { $type } with { $count } layer pad
       *[other] { $type } with { $count } layer pads
    }
packing_shared_pallets = Pallets shared by several consignees
packing_no_consignee = No consignee named
packing_subtotal = Subtotal
packing_total = Total
packing_whole_shipment = Whole shipment
# In the place of a weight.
packing_no_weight = not given
packing_at_least = at least { $weight }
packing_weights_missing = Some weights are not given, so the totals of weight are incomplete.
packing_left_over =
    { $count ->
        [one] { $count } piece of this load was left over, and is not on this list.
       *[other] { $count } pieces of this load were left over, and are not on this list.
    }
packing_how_weighed = Gross weights include packaging and pallets, but neither securing material nor tare. Volumes are those of the pieces' outer measures.

## The declaration of verified gross mass. Use the terms of the SOLAS convention in your language.

vgm_title = Declaration of verified gross mass (VGM)
vgm_title_draft = Draft calculation of gross mass
vgm_method = SOLAS chapter VI, regulation 2. Method 2: the weights of all contents, added to the tare.
vgm_method_other = By calculation: the weights of all contents, added to the tare.
vgm_alarm = NOT VERIFIED. Do not sign this page or send it to a carrier.
vgm_part = Part
# Where a weight comes from.
vgm_basis = Basis
vgm_cargo =
    { $count ->
        [one] Cargo with its packaging, { $count } piece
       *[other] Cargo with its packaging, { $count } pieces
    }
vgm_pallets =
    { $count ->
        [0] Pallets
        [one] { $count } pallet
       *[other] { $count } pallets
    }
vgm_securing = Dunnage and securing material
vgm_tare = Tare
vgm_basis_cargo = Gross weights from the cargo list
vgm_basis_pallets = Own weight of the pallet type and any layer pads, as entered
vgm_basis_no_pallets = None beyond those in the cargo's weights
vgm_basis_securing = Entered by the shipper
vgm_basis_securing_unused = Entered as none, although the plan lists some
vgm_basis_tare = Entered from the equipment's own marking
vgm_basis_incomplete = INCOMPLETE: weights are missing
vgm_basis_estimate = ESTIMATE from the securing plan
vgm_basis_usual_tare = TYPICAL figure for this type
vgm_basis_missing = NOT GIVEN
vgm_total = Verified gross mass
vgm_total_draft = Sum so far, not verified
vgm_maximum = Maximum gross mass of this type: { WEIGHT($maximum, rounding: "down") }. The figure on the equipment's own plate is the one that counts.
vgm_no_maximum = No maximum gross mass is known for this type. Compare the total with the equipment's own plate.
vgm_unusual_tare = The tare is far from the { WEIGHT($usual) } that is typical of this type. Check the figure and its unit.
vgm_obstacles = Before this can be signed
vgm_quote = This plan is only a quote. Plan the load with its rules.
vgm_faults = This plan breaks a rule. Mend it, or plan again.
vgm_not_current = The load has changed since this plan, or has another plan. Print the declaration of its current plan.
vgm_no_cargo_weight = Enter a weight for: { $items }.
vgm_no_pallet_weight = Enter the own weight of these pallet types: { $types }.
vgm_no_securing_weight = Weigh the dunnage and securing material, and enter the weight in the shipment details. Enter 0 if none is used.
vgm_no_tare = Read the tare off this very container or vehicle, and enter it in the shipment details.
vgm_above_maximum = The gross mass is { WEIGHT($excess, rounding: "up") } above the maximum. Take cargo out.
vgm_statement = On behalf of the shipper, I declare that this container holds what is listed above and nothing else, that these weights were obtained by method 2 as approved by the competent authority of the state in which it was packed, and that their sum is its verified gross mass.
vgm_statement_other = On behalf of the shipper, I declare that this equipment holds what is listed above and nothing else, and that these weights are true.
vgm_place = Place
vgm_date = Date
vgm_name = Name of the authorized person, in capitals
vgm_signature = Signature

## Pallet labels

# In very large type: keep it short.
label_count = { $number } of { $total }
label_count_of_consignee = { $number } of { $total } for this consignee
# $id, such as P1, names a page of the loading sheet.
label_built = Pallet { $id }
label_contents =
    { $count ->
        [one] Contents: { $count } piece
       *[other] Contents: { $count } pieces
    }
label_more_items =
    { $count ->
        [one] and { $count } more item
       *[other] and { $count } more items
    }
label_gross_weight = Gross weight
label_booking = Booking { $booking }
