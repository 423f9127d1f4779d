### The plan in the planner and on a link's page: its answer, view, findings and figures.

## The frame

# A noun, for screen readers.
stage_plan = Plan
# For screen readers.
stage_workbench = Workbench
stage_or_try_an_example = Or try an example

## The answer, and the lines that stand in its place

progress_no_worker_is_running = No worker is running. Planning starts as soon as one does.
progress_in_queue = Waiting: number { $place } in the queue.
progress_compiling_the_engine = Compiling the engine
progress_this_happens_once_on_the_first = This happens once, on the first start, and takes a few minutes. Your plan follows by itself.
progress_planning = Planning…
progress_waiting_for_the_search = Waiting for the search to start.
progress_looking_for_a_first = Looking for a first plan.
progress_planning_failed = Planning failed
progress_no_plan_yet = No plan yet
progress_an_editor_of_this_workspace = An editor of this workspace can make one.
progress_stopped_before_a_first = Stopped before a first plan
progress_press_plan_to_try = Press Plan to try again.
progress_not_ready_to_plan = Not ready to plan
progress_correct_what_is_marked = Correct what is marked in red, then press Plan.
progress_ready_to_plan = Ready to plan
progress_pick_the_equipment_and_press = Pick the equipment and press Plan.
progress_will_it_fit = Will it fit?
progress_add_your_cargo_pick = Add your cargo, pick the equipment and press Plan.
progress_looking_for_a_better = Looking for a better plan. Stop keeps this one.
progress_out_of_date = Out of date
progress_the_load_has_changed = The load has changed since. Press Plan again.
progress_the_load_has_changed_since = The load has changed since.
progress_filled_up = Filled up.
progress_edited_by_hand = Edited by hand.
progress_the_search_broke_off = The search broke off, and this is its best plan.
progress_stopped_early_this_is_the_best = Stopped early. This is the best plan so far.
progress_planned_in = Planned in { $seconds } s.
progress_no_better_plan_is_possible = No better plan is possible.
# For screen readers.
progress_answer = Answer
progress_the_connection_was_lost = The connection was lost. Trying again…
progress_search_time_used = Search time used
progress_checking = Checking…
progress_verdict = <0>{ $answer }:</0> <1>{ $detail }</1>
# The far end of a pallet or a carton.
view_end_back = Back
view_end_door = Door
# The end of a vehicle without a door.
view_end_rear = Rear
progress_total_cost = total cost { $cost }
progress_no_fewer_containers_are_possible = No fewer containers are possible.
progress_no_cheaper_mix_is_possible = No cheaper mix is possible.
# This and the next ones name the plans of one search.
alternative_best_overall = Best overall
alternative_fullest = Fullest
alternative_best_balanced = Best balanced
alternative_tidiest = Tidiest
alternative_even_weights = Even weights
alternative_another_way = Another way

## The small plot of the search

plot_progress_of_the_search = Progress of the search
plot_method = Method: { $method }
plot_series_fill = fill
plot_series_price = price
plot_series_length = length
plot_series_height = height
plot_series_cost = cost
plot_series_temperature = temperature

## Switching between containers and plans

# For screen readers.
tabs_alternative_plans = Alternative plans
tabs_alternatives_about =
    { $count ->
        [one] The search found { $count } plan worth a look. The one chosen is shared and printed.
       *[other] The search found { $count } plans worth a look. The one chosen is shared and printed.
    }
tabs_containers_on_show = Containers on show
tabs_range = { $from } to { $to }
# For screen readers.
tabs_container = Container
tabs_side_by_side = Side by side
tabs_all_side_by_side = All, side by side
tabs_all = All
tabs_tab = { $number }: { $name }, { $percent } full

## The view

view_the_3d_view_needs = The 3D view needs WebGL.
# Label.
view_view = View
view_no_equipment_to_show = No equipment to show
view_pick_a_container_or_a_truck = Pick a container or a truck, or give your own a length, a width and a height.
# This and the next three are narrow buttons that turn the view.
view_from_3d = 3D
view_from_side = Side
view_from_top = Top
view_from_door = Door
view_give_its_length_width = Give its length, width and height to see it.
view_top_of_pieces =
    { $count ->
        [one] Top view of { $count } piece
       *[other] Top view of { $count } pieces
    }
view_top_of_empty = Top view of the empty container
view_side_of_pieces =
    { $count ->
        [one] Side view of { $count } piece
       *[other] Side view of { $count } pieces
    }
view_side_of_empty = Side view of the empty container
# Label.
view_side_view = Side view
view_more_containers = and { $count } more, each under its tab
view_3d_of_pieces =
    { $count ->
        [one] 3D view of { $count } piece. Arrow keys turn it, plus and minus zoom.
       *[other] 3D view of { $count } pieces. Arrow keys turn it, plus and minus zoom.
    }
view_3d_of_empty = 3D view of the empty container. Arrow keys turn it, plus and minus zoom.
view_centre_of_gravity_from = Centre of gravity, from the front wall
view_load_on_this_axle = Load on this axle
# How far pieces are from a wall: "120 mm to left".
view_gap =
    { $to ->
        [left] { $gap } to left
        [right] { $gap } to right
        [floor] { $gap } to floor
        [roof] { $gap } to roof
        [top] { $gap } to top
        [front] { $gap } to front
        [door] { $gap } to door
       *[back] { $gap } to back
    }

## What the view shows

display_by_item = By item
display_by_stop = By stop
display_by_consignment = By consignment
display_by_weight = By weight
display_from_the_door = From the door
display_cut_from_front = { $distance } from the front
display_from_the_top = From the top
display_cut_above_floor = { $distance } above the floor
display_from_the_side = From the side
display_cut_from_left = { $distance } from the left
display_for_one_container_at_a_time = For one container at a time
# Label.
display_labels = Labels
display_each_items_name_on_its_pieces = Each item's name on its pieces
# Label.
display_measures = Measures
display_to_the_walls_and_the_door = To the walls and the door
# Label.
display_cut_plane = Cut plane
display_look_inside_the_load = Look inside the load
# Label.
display_securing = Securing
display_dunnage_braces_straps_and_bedding = Dunnage, braces, straps and bedding
# Label.
display_balance = Balance
display_centre_of_gravity_and_axles = Centre of gravity and axles
# Label.
display_show = Show
# For screen readers.
display_colour_by = Colour by
# For screen readers.
display_cut_from = Cut from
display_place_of_the_cut = Place of the cut
display_remove_the_cut = Remove the cut

## The legend

legend_show = Show { $name }
legend_hide = Hide { $name }
legend_show_only_this = Show only this
legend_show_only = Show only { $name }
# For screen readers.
legend_legend = Legend
legend_more = and { $count } more
# Button.
legend_show_all = Show all
legend_weights = { $least } to { $most }
legend_no_stop = No stop
# Where a truck unloads.
legend_stop = Stop { $stop }
legend_no_consignment = No consignment

## The card at the pointer

# A verb: what a pallet or a container has in it.
card_holds = Holds
card_as_it_stands = As it stands
card_weight = Weight
card_from_front_wall = From front wall
card_above_floor = Above floor
card_loading_order = Loading order
card_place_in_order = { $number } of { $count }
card_handling = Handling
# Where a truck unloads.
card_stop = Stop
card_consignment = Consignment
card_reference = Reference
card_fill = Fill
card_price = Price

## What is left over, and warnings

# Button.
findings_show = Show
findings_in_container = Container { $number }: { $finding }
findings_in_containers =
    { $count ->
        [1] In container { $numbers }.
       *[other] In containers { $numbers }.
    }
findings_in_every_container = In every container.
findings_by_hand = taken out by hand
findings_with_advice = { $reason }. { $advice }
findings_some_by_hand = { $count } taken out by hand; for the rest, { $reason }
findings_in_container_after_stop = Container { $number }, after stop { $stop }: { $finding }
findings_after_stop = After stop { $stop }: { $finding }
findings_breakbulk = Breakbulk
findings_too_large = Too large
findings_fit_none_with_tons =
    { $count ->
        [one] { $count } piece fits none of this load's equipment: { $tons } revenue tons.
       *[other] { $count } pieces fit none of this load's equipment: { $tons } revenue tons.
    }
findings_fit_none =
    { $count ->
        [one] { $count } piece fits none of this load's equipment.
       *[other] { $count } pieces fit none of this load's equipment.
    }
findings_left_over_and_warnings = Left over and warnings
findings_more_faults =
    { $count ->
        [one] and { $count } more fault
       *[other] and { $count } more faults
    }
findings_unsecured = Unsecured
findings_left_over = Left over
findings_more_left_over =
    { $count ->
        [one] and { $count } more item left over
       *[other] and { $count } more items left over
    }
findings_cost_of_a_rule = Cost of a rule
findings_plan_with = Plan with { $names } too
findings_plan_in_balance_and_secured = Plan in balance and secured

## The name of a broken rule or of a warning, on a small badge

badge_aboard = Aboard
badge_axles = Axles
badge_balance = Balance
badge_bedding = Bedding
badge_bounds = Bounds
badge_by_order = Orders apart
badge_clearance = Clearance
badge_count = Count
badge_door = Door
badge_equilibrium = Equilibrium
badge_floor = Floor
badge_floor_only = Floor only
badge_forklift = Forklift
badge_gap = Gap
badge_group = Group
badge_hazard_access = Hazard access
badge_legs = Legs
badge_light_on_heavy = Light on heavy
badge_max_layers_above = Max layers above
badge_max_load = Max load
badge_max_stack_height = Max stack height
badge_max_weight = Max weight
badge_min_support = Min support
badge_no_top = No top
badge_obstacles = Obstacles
badge_order = Order
badge_overlap = Overlap
badge_own_kind_only = Own kind only
badge_pallet = Pallet
badge_pinned = Pinned
badge_quantity = Quantity
badge_reach = Reach
badge_rotation = Rotation
badge_securing = Securing
badge_segregation = Segregation
badge_separate = Separate
badge_slopes = Slopes
badge_stack_strength = Stack strength
badge_stop = Stop
badge_unplaced = Unplaced
badge_zones = Zones
badge_dangerous_goods = Dangerous goods
badge_off_centre = Off centre
badge_out_of_gauge = Out of gauge
badge_sliding_axle = Sliding axle
badge_voids = Voids
badge_wing_filler = Wing filler

## The figures under the view. Each has a label, a value and short notes

summary_front_axle = Front axle
summary_rear_axle = Rear axle
# Under a value: "8,000 kg", "of 9,280 kg".
summary_against_limit =
    { $state ->
        [over] over { $limit }
        [under] under { $limit }
       *[ok] of { $limit }
    }
summary_middle = Middle
summary_forward = { $percent } forward
summary_back = { $percent } back
summary_sideways = { $percent } sideways
summary_limit_sideways = limit { $limits } sideways
summary_limit = limit { $limits }
summary_centre_of_gravity = Centre of gravity
summary_over_after_stop = over after stop { $stop }
summary_deck = Deck { $number }
summary_axles = axles { $weights }
summary_floor_load = Floor load
summary_on_span = on { $distance }
summary_heaviest_stretch = The heaviest stretch of the floor begins { $distance } from the front wall
summary_volume = Volume
summary_weight = Weight
summary_no_payload_limit = no payload limit
summary_of_payload = { $percent } of payload
summary_chargeable = { $weight } chargeable
summary_volumetric = Volumetric weight: { $weight }
summary_load_length = Load length
summary_free = { $distance } free
summary_loading_metres = { $metres } LDM
summary_loading_metres_about = LDM: loading metres, the floor area taken divided by 2.4 m
summary_load_height = Load height
# Pieces that are on no pallet.
summary_loose = { $count } loose

## The table of equipment to book

mix_equipment_to_book = Equipment to book
# Column heading.
mix_to_book = To book
# Column heading.
mix_count = Count
# Column heading.
mix_pieces = Pieces
# Column heading.
mix_weight = Weight
# Column heading.
mix_fill = Fill
# Column heading.
mix_price_each = Price each
# Column heading.
mix_cost = Cost
mix_total = Total

## Securing

# This and the next three are listed in one line.
securing_list_bedding = bedding
securing_list_dunnage = dunnage
securing_list_braces = braces
securing_list_straps = straps
securing_list_securing = Securing
securing_list_open_a_container_to_see = Open a container to see how it is secured.
securing_list_working_it_out_again = Working it out again…
securing_list_none_prescribed = None prescribed
securing_list_used_again = { $means }, and again after stops.
securing_list_used = { $means }.
securing_list_a_calculation_aid_the_packer = A calculation aid: the packer stays responsible.
securing_list_after_stop = After stop { $stop }
# Title or tooltip.
securing_list_materials = Materials
# Title or tooltip.
securing_list_notes = Notes

## Stepping through a load

# Button.
stepper_step_through = Step through
# For screen readers.
stepper_step_by = Step by
stepper_load_by_wall = Load by wall
stepper_load_by_layer = Load by layer
stepper_load_by_block = Load by block
stepper_unload_by_stop = Unload by stop
stepper_securing_at_this_step = Securing at this step
# For screen readers.
stepper_steps = Steps
stepper_pause = Pause
stepper_play = Play
# For screen readers.
stepper_previous_step = Previous step
# For screen readers.
stepper_step = Step
# For screen readers.
stepper_next_step = Next step
# For screen readers.
stepper_this_step = This step
stepper_place = { $number } of { $count }
stepper_block_of = { $wall }, block { $number }
stepper_unload =
    { $count ->
        [one] unload { $count } piece
       *[other] unload { $count } pieces
    }
stepper_leave_aboard = leave { $count } aboard
stepper_last_stop = Last stop
stepper_from_the_front = From the front
stepper_from_the_left = From the left
# Label.
stepper_base_at = Base at
stepper_first_put_in = First put in
stepper_in_the_first_of_them = In the first of them:
# Title or tooltip.
stepper_secure = Secure
stepper_already_aboard = already aboard
stepper_with_securing = securing
stepper_working_out_the_steps = Working out the steps…
# Button.
stepper_try_again = Try again

## How pallets are built

# Button.
builds_pallet_builds = Pallet builds
# $pallets is such as "12 pallets".
builds_about =
    { $count ->
        [one] { $pallets }, built in { $count } way
       *[other] { $pallets }, built in { $count } ways
    }
# For screen readers.
builds_pallet = Pallet
builds_choice =
    { $count ->
        [one] { $id }: { $count } pallet of { $contents }
       *[other] { $id }: { $count } pallets of { $contents }
    }
