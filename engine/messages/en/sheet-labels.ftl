### The headings, figures and labels of the loading sheet. Keep them short: most stand in a narrow column.
### Distances, weights and shares come as text with their unit, such as "1.20 m" or "85%".

## Every page

sheet_untitled = Load
sheet_out_of_date = { $title } (out of date)
sheet_document_title = { $title }: loading sheet
sheet_footer = Packweb loading sheet, made on { DATE($date) }
sheet_page_number = Page { $page } of { $pages }
sheet_label_one =
    { $kind ->
        [pallet] Pallet { $numbers } of { $total }
        [carton] Carton { $numbers } of { $total }
        [vehicle] Vehicle { $numbers } of { $total }
       *[container] Container { $numbers } of { $total }
    }
# $numbers is "1 to 4, 7", for example.
sheet_label_several =
    { $kind ->
        [pallet] Pallets { $numbers } of { $total }
        [carton] Cartons { $numbers } of { $total }
        [vehicle] Vehicles { $numbers } of { $total }
       *[container] Containers { $numbers } of { $total }
    }
sheet_label_deck = { $container }: { $deck }
sheet_label_pallet = Pallet { $pallet }
sheet_unnamed_deck = Deck { $number }
# "EUR pallet: 36 × Tea", for example.
sheet_loaded_pallet = { $pallet }: { $cartons }
# Both figures are always more than two.
sheet_mixed_cartons = { $count } pieces of { $items } items

## Headings

sheet_heading_faults = Faults
sheet_heading_broken_rules = Broken rules
sheet_heading_shipment = Shipment
sheet_heading_loaded = Loaded
sheet_heading_pallets = Pallets to build
sheet_heading_left_over = Left over
sheet_heading_securing = Securing
sheet_heading_materials = Materials to have ready
sheet_heading_on_the_road = On the road: secure again after each stop

## The top and the foot of a first page

# $figures is "48 pieces, 1.20 m high, 400 kg gross", for example.
sheet_build =
    { $count ->
        [one] Build { $count } pallet like this: { $figures }
       *[other] Build { $count } pallets like this: { $figures }
    }
sheet_build_height = { $height } high
sheet_build_gross = { $weight } gross
sheet_equipment_inside = { $name }, inside { $size }
sheet_equipment_overall = { $name }, overall { $size }
sheet_equipment_room = { $name }, room for cargo { $size }
sheet_equipment_pallet = { $name }, { $size }. Heights count from the ground.
sheet_overhang =
    { $where ->
        [ends] The cartons overhang the deck by { $at_ends } at each end.
        [sides] The cartons overhang the deck by { $at_sides } at each side.
       *[both] The cartons overhang the deck by { $at_ends } at each end and { $at_sides } at each side.
    } Positions count from their edge.
sheet_scan = Scan for the 3D view and the loading steps
sheet_sign_container = Container or vehicle no.
sheet_sign_seal = Seal no.
sheet_sign_loaded_by = Loaded by
sheet_sign_label = Label no.
sheet_sign_packed_by = Packed by
sheet_sign_date = Date

## The drawings

sheet_view_above = From above
sheet_view_side = From the left side
sheet_end_front_wall = Front wall
sheet_end_door = Door
sheet_end_front = Front
sheet_end_rear = Rear
# The bottom and the top of a pallet's load.
sheet_end_base = Base
sheet_end_top = Top
sheet_axle_at =
    { $axle ->
        [front] Front axle at { $distance }
       *[rear] Rear axle at { $distance }
    }
# The axle is ahead of the front wall.
sheet_axle_ahead =
    { $axle ->
        [front] Front axle { $distance } ahead
       *[rear] Rear axle { $distance } ahead
    }

## The figures beside the 3D view: a label, a value, and notes under them

# Whether a figure is within its limit.
sheet_state =
    { $state ->
        [over] OVER
        [under] UNDER
       *[ok] OK
    }
sheet_under_share = under { $share }
sheet_cargo = Cargo
sheet_cargo_volume = { $volume }, { $share } full
sheet_cargo_pallets =
    { $count ->
        [one] { $count } pallet
       *[other] { $count } pallets
    }
# An item is a line of the cargo list, of which there may be many pieces.
sheet_cargo_items =
    { $count ->
        [one] { $count } item
       *[other] { $count } items
    }
sheet_weight = Weight
sheet_weight_not_given = Not given
sheet_weight_no_limit = no payload limit
sheet_weight_share = { $share } of { $limit }
sheet_weight_with_tare = { $weight } with tare
sheet_load_height = Load height
sheet_load_height_of = of { $limit }
sheet_load_length = Load length
sheet_free_at_door = { $length } free at the door
sheet_free_at_rear = { $length } free at the rear
sheet_loading_metres = { $metres } loading metres
sheet_centre = Centre of gravity
sheet_centre_middle = Middle
sheet_centre_midway = midway across
sheet_centre_offset =
    { $toward ->
        [left] { $share } left
        [right] { $share } right
        [forward] { $share } forward
       *[back] { $share } back
    }
sheet_centre_limit =
    { $way ->
        [sideways] limit { $shares } sideways
        [lengthways] limit { $shares } lengthways
       *[both] limit { $shares }
    }
sheet_axle =
    { $axle ->
        [front] Front axle
       *[rear] Rear axle
    }
sheet_axle_from_cargo = from the cargo, at most { $weight }
sheet_at_least = at least { $weight }
sheet_at_most = at most { $weight }
sheet_floor_load = Floor load
sheet_floor_limit = at most { $weight } on any { $length }

## For the driver

sheet_after_stop = After stop { $stop }
sheet_after_stop_figures = After stop { $stop }: { $figures }
sheet_leg_weight = { $weight } on board
# $state is sheet_state.
sheet_leg_axle =
    { $axle ->
        [front] front axle { $weight } { $state }
       *[rear] rear axle { $weight } { $state }
    }
sheet_leg_slide = set the rear axles at { $distance }
sheet_leg_off_centre = sideways balance OVER

## The columns of the sheet's tables. The workbook uses some too.

sheet_column_item = Item
sheet_column_on_pallets = On the pallets
sheet_column_pieces = Pieces
# Length, width and height.
sheet_column_size = L × W × H, { $unit }
# The weight of one piece.
sheet_column_each = Each
sheet_column_handling = Handling
sheet_column_blocks = Blocks
sheet_column_from_front = From the front
sheet_column_from_left = From the left
# The height of a block's underside.
sheet_column_base = Base at
# Of a container in the shipment.
sheet_column_number = Number
sheet_column_equipment = Equipment
sheet_column_cargo_in_each = Cargo in each
sheet_column_weight = Weight
sheet_column_full = Full
sheet_column_page = Page
sheet_column_pallet = Pallet
sheet_column_cartons_on_each = Cartons on each
sheet_column_count = Count
sheet_column_gross = Gross
sheet_column_container = Container
sheet_column_rule = Rule
sheet_column_fault = What is wrong
sheet_column_reason = Why it stays behind
# An item that has no name.
sheet_unnamed_item = Item { $id }
# In the column Container, for a fault of the whole plan.
sheet_all_containers = all

## The rule that a fault breaks, in a word or two

sheet_rule =
    { $rule ->
        [aboard] aboard
        [axles] axles
        [balance] balance
        [bedding] bedding
        [bounds] bounds
        [by_order] orders apart
        [clearance] clearance
        [count] count
        [door] door
        [equilibrium] equilibrium
        [floor] floor
        [floor_only] floor only
        [forklift] forklift
        [gap] gap
        [group] group
        [hazard_access] hazard access
        [legs] legs
        [light_on_heavy] light on heavy
        [max_layers_above] max layers above
        [max_load] max load
        [max_stack_height] max stack height
        [max_weight] max weight
        [min_support] min support
        [multiple] multiple
        [no_top] no top
        [obstacles] obstacles
        [order] order
        [overlap] overlap
        [own_kind_only] own kind only
        [pallet] pallet
        [pinned] pinned
        [quantity] quantity
        [reach] reach
        [rotation] rotation
        [securing] securing
        [segregation] segregation
        [separate] separate
        [set] set
        [slopes] slopes
        [stack_strength] stack strength
        [stop] stop
        [units] units
        [unplaced] unplaced
        [zones] zones
       *[other] { $name }
    }
