### The workbook of a plan. Its sheet Cargo is not here: it stays English, since Packweb reads it back.

## The names of its sheets: at most 31 characters, all different, none "Cargo", and without [ ] : * ? / \

workbook_sheet_summary = Summary
workbook_sheet_by_container = By container
workbook_sheet_placements = Placements
workbook_sheet_securing = Securing
workbook_sheet_materials = Materials
workbook_sheet_pallets = Pallets
workbook_sheet_pallet_builds = Pallet builds
workbook_sheet_left_over = Left over
workbook_sheet_faults = Faults

## Columns

workbook_with_unit = { $heading } ({ $unit })
workbook_volume = Volume
workbook_payload_used = Payload used
workbook_with_tare = With tare
workbook_chargeable_weight = Chargeable weight
workbook_front_axle = Front axle
workbook_rear_axle = Rear axle
workbook_free_length = Free length
workbook_centre_from_front = Centre of gravity from the front
workbook_centre_from_left = Centre of gravity from the left
workbook_centre_height = Centre of gravity height
workbook_loading_metres = Loading metres
workbook_overwidth = Overwidth
workbook_overheight = Overheight
workbook_overlength = Overlength
workbook_cost = Cost
workbook_warnings = Warnings
# What the drawings call an item: A, B, C.
workbook_letter = Letter
workbook_name = Name
workbook_reference = Reference
workbook_stop = Stop
# A piece's place in the order of loading.
workbook_order = Order
workbook_width = Width
workbook_height = Height
workbook_length = Length
workbook_deck = Deck
# From the side, or from above.
workbook_goes_in = Goes in
workbook_hazard = Dangerous goods
workbook_aboard = Aboard
workbook_then_secure = Then secure
workbook_warning = Warning
workbook_after_stop = After stop
# What the drawings call a means of securing: S1, S2.
workbook_mark = Mark
workbook_kind = Kind
workbook_after_piece = After piece
workbook_instruction = Instruction
workbook_straps = Straps
workbook_force = Force
workbook_material = Material
workbook_type = Type
workbook_gross_weight = Gross weight
workbook_pieces_on_each = Pieces on each
workbook_revenue_tons = Revenue tons

## Cells

workbook_yes = yes
workbook_no = no
workbook_handling =
    { $handling ->
        [crane] crane
        [forklift] forklift
       *[hand] hand
    }
workbook_means =
    { $kind ->
        [brace] brace
        [lashing] lashing
        [bedding] bedding
       *[dunnage] dunnage
    }
workbook_not_secured = NOT SECURED
workbook_note = note
workbook_before_piece = Before this piece: { $instruction }
