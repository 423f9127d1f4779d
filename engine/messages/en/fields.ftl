### Written by scripts/generate_format.py from engine/format/. Change the English there, not in this file.
### A field has its label, `_heading` for a workbook's column, `_help`, and `_is_` for each choice.

## Item

field_item_id = Id
field_item_id_help = Any short code, different in each row.
field_item_name = Name
field_item_name_help = What people call it.
field_item_ref = Reference
field_item_ref_help = An order number or shipping marks.
field_item_length = Length
field_item_length_help = The outer measure of one piece, as it is loaded.
field_item_width = Width
field_item_width_help = The outer measure of one piece, as it is loaded.
field_item_height = Height
field_item_height_help = The outer measure of one piece, as it is loaded.
field_item_quantity = Quantity
field_item_quantity_help = Pieces to load. Write max for as many as fit.
field_item_min_quantity = At least
field_item_min_quantity_heading = Load at least
field_item_min_quantity_help = The quantity is then the most. Pieces beyond the least fill the room that is left.
field_item_multiple = In multiples of
field_item_multiple_heading = Load in multiples of
field_item_multiple_help = Such as 12, to order by the dozen.
field_item_set = Set
field_item_set_heading = Load as set
field_item_set_help = Rows with the same name here are loaded in whole sets. Give them the quantity max for as many as fit.
field_item_per_set = Pieces in a set
field_item_per_set_heading = Load per set
field_item_per_set_help = How many of this row go with each set.
field_item_weight = Weight
field_item_weight_heading = Weight each
field_item_weight_help = The gross weight of one piece.
field_item_handling = Handling
field_item_handling_help = How a piece gets to its place.
field_item_handling_is_hand = By hand
field_item_handling_is_forklift = By forklift
field_item_handling_is_crane = By crane
field_item_rotation = Turning
field_item_rotation_heading = Rotation
field_item_rotation_help = Which ways a piece may stand.
field_item_rotation_is_upright = Upright, may turn
field_item_rotation_is_fixed = Upright, lengthways only
field_item_rotation_is_any = Any way up
field_item_rotation_is_height_width = Height or width up
field_item_rotation_is_height_length = Height or length up
field_item_rotation_is_width_length = Width or length up
field_item_rotation_is_width = Width up
field_item_rotation_is_length = Length up
field_item_floor_only = Floor only
field_item_floor_only_help = Stands on the floor, never on other cargo.
field_item_no_top = Nothing on top
field_item_no_top_heading = Do not stack
field_item_no_top_help = Nothing goes on or over it.
field_item_max_layers_above = Layers on top
field_item_max_layers_above_heading = Max layers above
field_item_max_layers_above_help = The most pieces that may be stacked on it, one on the other.
field_item_max_load = Weight on top
field_item_max_load_heading = Max load
field_item_max_load_help = The most that one piece may bear, all layers together.
field_item_own_kind_only = Own kind only
field_item_own_kind_only_help = Stacks only on and under pieces of the same row.
field_item_max_stack_height = Stack height
field_item_max_stack_height_heading = Max stack height
field_item_max_stack_height_help = No stack with this piece in it is higher, from the floor.
field_item_nesting = Nesting
field_item_nesting_help = How deep a piece sinks into the one below, as chairs or pails do.
field_item_fragile = Fragile
field_item_fragile_help = Bears half its own weight, unless you give a weight on top.
field_item_gap = Gap
field_item_gap_help = Room kept to each piece beside it. Walls need none.
field_item_priority = Priority
field_item_priority_help = When not everything fits, higher numbers go first.
field_item_stop = Stop
field_item_stop_help = Stop 1 is unloaded first, and no later stop blocks it.
field_item_order = Order
field_item_order_help = The customer's order. Where each order is planned apart, two never share a container.
field_item_group = Group
field_item_group_help = A group travels in one container, whole or not at all.
field_item_consignee = Consignee
field_item_consignee_help = Who receives it, for the packing list and the labels.
field_item_class = Goods class
field_item_class_heading = Class
field_item_class_help = Such as food or toxic. Keep classes apart under Load rules.
field_item_hazard_class = Hazard class
field_item_hazard_class_help = Such as 3, 1.4S or 6.1 (8). Classes that conflict are kept apart, and all go by the door.
field_item_un_number = UN number
field_item_un_number_help = Four digits, for the loading sheet.
field_item_shape = Shape
field_item_shape_help = A cylinder's axis runs along its height, and its length and width are its diameter.
field_item_shape_is_box = Box
field_item_shape_is_cylinder = Cylinder
field_item_color = Colour
field_item_color_help = In the view and its legend.
field_item_pallet = Pallet
field_item_pallet_heading = Goes on
field_item_pallet_help = Its pieces are stacked on this, and loaded with it.
field_item_pattern = Pattern
field_item_pattern_heading = Layer pattern
field_item_pattern_help = How its pieces lie in a layer, on a pallet of their own.
field_item_pattern_is_block = Block
field_item_pattern_is_brick = Brick
field_item_pattern_is_split_row = Split row
field_item_pattern_is_pinwheel = Pinwheel
field_item_pattern_is_irregular = Irregular

## Door

field_door_width = Door width
field_door_height = Door height

## TopOpening

field_top_opening_length = Opening length
field_top_opening_width = Opening width

## Overhang

field_overhang_width = On each side
field_overhang_height = Above
field_overhang_length = At the rear

## Clearance

field_clearance_door = At the door
field_clearance_roof = Under the roof
field_clearance_walls = Along each wall

## Obstacle

field_obstacle_x = From the left
field_obstacle_y = Above the floor
field_obstacle_z = From the front
field_obstacle_length = Length
field_obstacle_width = Width
field_obstacle_height = Height

## Slope

field_slope_side = Wall
field_slope_side_is_left = Left
field_slope_side_is_right = Right
field_slope_edge = Where
field_slope_edge_is_floor = At the floor
field_slope_edge_is_roof = At the roof
field_slope_width = Width
field_slope_height = Height

## Axle

field_axle_position = Position
field_axle_max_load = Most load
field_axle_min_load = Least load
field_axle_slide = Slide, backward
field_axle_slide_step = Slide step

## CargoDeck

field_cargo_deck_name = Name
field_cargo_deck_length = Length
field_cargo_deck_height = Height
field_cargo_deck_z = From the front
field_cargo_deck_y = Above the floor
field_cargo_deck_max_weight = Payload
field_cargo_deck_axles = Axles

## Balance

field_balance_length = Lengthways
field_balance_width = Sideways

## Floor

field_floor_span = On a stretch of
field_floor_max_load = Floor load

## Walls

field_walls_front = Front wall
field_walls_rear = Rear wall or doors
field_walls_side = Each side

## Container

field_container_id = Code
field_container_name = Name
field_container_kind = Kind
field_container_kind_is_sea = Sea container
field_container_kind_is_road = Truck or trailer
field_container_kind_is_van = Van
field_container_kind_is_air = Air
field_container_kind_is_pallet = Pallet
field_container_kind_is_carton = Carton
field_container_length = Length
field_container_width = Width
field_container_height = Height
field_container_max_weight = Payload
field_container_tare = Tare
field_container_count = How many
field_container_cost = Price each
field_container_openings = Loaded from
field_container_openings_help = Through the sides or the top, cargo need not pass the door, and later stops need not stand in front.
field_container_openings_is_rear = The rear
field_container_openings_is_sides = The sides
field_container_openings_is_top = Above
field_container_door = Door opening
field_container_door_help = Cargo that goes in at the rear must pass through it. Under a roof, the sides open as high as the door.
field_container_top_opening = Roof opening
field_container_top_opening_help = Cargo that goes in from above must pass through it.
field_container_overhang = Out of gauge
field_container_overhang_help = How far a piece may stick out, if it is itself wider, higher or longer than the inside.
field_container_clearance = Clearance
field_container_clearance_help = Room kept free for the doors to shut, a forklift to lift, or air to flow.
field_container_obstacles = Obstacles
field_container_obstacles_help = Fixed parts, such as wheel arches. Cargo neither cuts into them nor stands on them.
field_container_slopes = Sloped walls
field_container_slopes_help = Corners that are cut off along the whole length, as in an air container.
field_container_decks = Decks and bodies
field_container_decks_help = Upper decks, steps, or bodies that travel as one. With any, cargo goes only on these.
field_container_balance = Balance
field_container_balance_help = How far the centre of gravity may be from the floor's middle. The CTU Code asks for 5%.
field_container_axles = Axles
field_container_axles_help = The most that the cargo may add to each of two axles or groups.
field_container_floor = Floor strength
field_container_floor_help = The most weight on any stretch of the floor. A piece that alone exceeds it gets beams to spread it.
field_container_walls = Wall strength
field_container_walls_help = The push that each wall can take, as a weight. A plain curtain takes none.
field_container_lashing_point = Each lashing point

## Pads

field_pads_thickness = Pad thickness
field_pads_weight = Pad weight
field_pads_every = Layers between pads

## PalletType

field_pallet_type_id = Code
field_pallet_type_name = Name
field_pallet_type_length = Length
field_pallet_type_width = Width
field_pallet_type_deck_height = Deck height
field_pallet_type_tare = Own weight
field_pallet_type_max_height = Height limit
field_pallet_type_max_height_help = From the ground, with the deck.
field_pallet_type_max_weight = Weight limit
field_pallet_type_max_weight_help = Of the cartons and any pads on one pallet.
field_pallet_type_overhang = Overhang
field_pallet_type_overhang_help = On each side. Used only where it saves pallets.
field_pallet_type_mixed = Mix items
field_pallet_type_mixed_help = What does not fill a pallet of its own shares one.
field_pallet_type_stackable = Stackable
field_pallet_type_stackable_help = One with a level top may carry others, as far as its cartons' rules allow.
field_pallet_type_stacking = Stacking
field_pallet_type_stacking_help = Columns are strongest. Interlocked layers hold together, but bear up to half less.
field_pallet_type_stacking_is_free = As full as possible
field_pallet_type_stacking_is_columns = Columns
field_pallet_type_stacking_is_interlocked = Interlocked
field_pallet_type_stacking_is_interlocked_top = Columns, interlocked top
field_pallet_type_pads = Layer pads
field_pallet_type_pads_help = Pads between the layers tie columns together at no cost in strength.

## Forklift

field_forklift_side = Room at the sides
field_forklift_side_help = Left and right together.
field_forklift_lift = Room to lift
field_forklift_lift_help = Under the roof and in the door.
field_forklift_reach = Forklift reach
field_forklift_reach_help = How far it sets a piece in past others.

## Zones

field_zones_by = Keep together
field_zones_by_help = Each takes its own stretch of the length.
field_zones_by_is_stop = By stop
field_zones_by_is_group = By consignment
field_zones_by_is_item = By item
field_zones_overlap = Overlap
field_zones_overlap_help = How far two stretches may run into each other.

## Rules

field_rules_min_support = Support
field_rules_min_support_help = More than this share of a piece's base rests on cargo below. At 0, pieces may float.
field_rules_level_tolerance = Level tolerance
field_rules_level_tolerance_help = Tops that differ by no more than this carry a piece together.
field_rules_light_on_heavy = Light on heavy
field_rules_light_on_heavy_help = A piece is at most this many times as heavy as each piece under it. Empty turns it off.
field_rules_stack_strength = Stack strength
field_rules_stack_strength_help = For cargo without a weight on top. At 1, a piece bears a column of its own kind up to the roof.
field_rules_stagger = Stagger round cargo
field_rules_stagger_help = Cylinders stand in staggered rows, and lie in each other's grooves.
field_rules_separate = Keep apart
field_rules_separate_help = Classes that never share a container.
field_rules_reach = Reach by hand
field_rules_reach_help = How far a loader sets a piece in, over or past others.
field_rules_forklift = Forklift
field_rules_forklift_help = The room that a forklift needs to set a piece down.
field_rules_zones = Zones
field_rules_zones_help = Keeps each stop, consignment or item in its own stretch.

## Transport

field_transport_modes = Transport
field_transport_modes_help = Every leg of the trip. The roughest counts in each direction.
field_transport_modes_is_road = Road
field_transport_modes_is_rail = Rail
field_transport_modes_is_sea_a = Sea A: Baltic, Mediterranean
field_transport_modes_is_sea_b = Sea B: North Sea, Channel
field_transport_modes_is_sea_c = Sea C: any ocean
field_transport_friction = Friction
field_transport_friction_help = 0.3 if unknown, 0.45 for wooden pallets on a swept plywood floor, 0.6 on rubber mats.

## Options

field_options_time_limit = Search time
field_options_seed = Seed
field_options_method = Method
field_options_method_help = Automatic spends the time on the methods that suit the cargo, and is the one to use.
field_options_method_is_auto = Automatic
field_options_method_is_beam = Beam search
field_options_method_is_anneal = Annealing
field_options_method_is_multistart = Multistart
field_options_method_is_shuffle = Bin shuffling
field_options_method_is_gasp = Adaptive scores (GASP)
field_options_method_is_mix_greedy = Cheapest mix: greedy
field_options_method_is_mix_beam = Cheapest mix: beam
field_options_method_is_mix_tree = Cheapest mix: tree
field_options_compact = Shape of load
field_options_compact_help = When everything fits, make the load short, low, no higher than half its length, or easy to secure.
field_options_compact_is_length = Shortest
field_options_compact_is_height = Lowest
field_options_compact_is_stable = Low and stable
field_options_compact_is_securing = Least securing
field_options_quote = Quote only
field_options_quote_help = Plans by volume and payload, without the rules of the dock and the trip. Not for loading.
field_options_by_order = Plan each order apart
field_options_by_order_help = Each order gets cartons or containers of its own.
field_options_stock = Compare sizes to stock
field_options_stock_help = Also finds which few of the types serve the orders best.
field_options_freight = Share out the freight

## The titles of a form's parts

field_section_appearance = Appearance
field_section_dangerous_goods = Dangerous goods
field_section_deck = Deck
field_section_handling = Handling
field_section_inside_size_and_payload = Inside size and payload
field_section_layers = Layers
field_section_limits = Limits
field_section_openings = Openings
field_section_search = Search
field_section_shipment = Shipment
field_section_stacking = Stacking
field_section_wall_strength = Wall strength
field_section_what_to_order = What to order

## In an empty input: what leaving it empty means

field_empty_as_needed = as needed
field_empty_chosen = chosen
field_empty_its_number = its number
field_empty_last = last
field_empty_no_limit = no limit
field_empty_none = none
field_empty_off = off
field_empty_the_best = the best
field_empty_the_id = the id
field_empty_the_quantity = the quantity
field_empty_typical = typical
