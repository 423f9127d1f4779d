### Why pieces stay behind, and what a rule costs. A reason follows the item's name and a colon.

## No empty container takes the piece

reason_no_container = no container is available: every count is 0
reason_too_large = larger than every container; the largest is { SIZE($length, $width, $height) } inside
reason_too_large_even_open = larger than every container, even if it sticks out; the most is { SIZE($length, $width, $height) }
reason_top_opening = passes neither the door nor the opening in the roof, which is { SIZE($length, $width) }
reason_rotation = too large for every container as it may stand; it would fit if it could be turned another way
reason_clearance = fits only if the container's clearance is reduced
reason_door = does not pass through the door, which is { SIZE($width, $height) } (width × height)
reason_lift = too high for a forklift, which needs { LENGTH($lift) } free above it, in the door and under the roof
reason_side = too wide for a forklift, which needs { LENGTH($side) } free at its sides
reason_too_heavy = too heavy: one piece weighs { WEIGHT($weight, rounding: "up") }, and the payload is { WEIGHT($limit, rounding: "down") }
reason_too_heavy_for_axles = too heavy: one piece weighs { WEIGHT($weight, rounding: "up") }, and the axles take { WEIGHT($limit, rounding: "down") } together
reason_too_heavy_for_floor = too heavy: one piece weighs { WEIGHT($weight, rounding: "up") }, and the whole floor takes { WEIGHT($limit, rounding: "down") }
reason_both = { $first }; also, { $second }

## What to do with such a piece

advice_type = Another type would take it: { EQUIPMENT($name) }.
advice_type_or_breakbulk = { advice_type } As breakbulk it is { $tons } revenue tons.
advice_breakbulk =
    Breakbulk, { $tons } revenue tons: no built-in { $mode ->
        [sea] sea container
        [road] vehicle
       *[any] container or vehicle
    } takes it.

## No empty container takes the group

the_group = group { $group } ({ $items }) must travel in one container
reason_group_misfits = { the_group }, and { $misfits } cannot be loaded
reason_group_separate = { the_group }, but has classes that the rule `separate` keeps apart
reason_group_segregation = { the_group }, but has dangerous goods whose classes conflict
reason_group_heavy = { the_group }, but weighs { WEIGHT($weight) }, more than any payload
reason_group_axles = { the_group }, but weighs { WEIGHT($weight) }, more than the axles take
reason_group_large = { the_group }, and none is large enough for all of it

## Other cargo, or a rule, is in the way

reason_time = time ran out before these pieces were placed; plan again with more time
reason_cancelled = the search was stopped before these pieces were placed; plan again with more time
reason_no_room = no room left; allow another container or choose a larger one
reason_no_room_even_so = no room left, even without { $names }; allow another container or choose a larger one
reason_no_place = no place was found for it within the container's limits
reason_limits = no way was found to load it, even into an empty container, with { $names }
reason_max_weight = the payload is used up; allow another container
reason_axles = no way was found to load it within the limits on axle loads
reason_balance = no way was found to load it within the limits on balance
reason_floor = no way was found to load it within the floor's load limit
reason_obstacles = no place was found for it between the container's obstacles
reason_group =
    { $group ->
        [none] a group that must travel in one container takes the room that it needs; allow another container
       *[other] group { $group } must travel in one container, and no room was found for all of it
    }
reason_separate =
    { $class ->
        [none] it would fit if the classes that are kept apart could share a container; allow another container
       *[other] class { $class } may not travel with the cargo on board; allow another container
    }
reason_segregation =
    { $class ->
        [none] it would fit but for the segregation of dangerous goods and their place by the door; allow another container
       *[other] dangerous goods of class { $class } found no place by the door and away from the classes that they conflict with; allow another container
    }
reason_aboard = the room that is left is behind or under cargo that is already loaded; allow another container
reason_stop = it would fit, but not in the order of the stops; change its stop or allow another container
reason_zones = it would fit if the zones could run into each other; allow more overlap or another container
reason_light_on_heavy = it would fit if heavier pieces could rest on lighter ones; ease "light on heavy" or allow another container
reason_weightless = by "light on heavy", nothing with a weight may rest on a piece without one; enter the weight of { $items }
reason_max_load = a fragile piece without a weight may carry nothing; enter the weight of { $items }
reason_stack_strength = it would fit if the pieces could bear more; enter what they bear, raise the stack strength, or allow another container
reason_forklift = it would fit, but a forklift could not bring it in; change its handling or allow another container
reason_reach = it would fit, but out of a loader's reach; allow a longer reach or another container
reason_rules = kept out by { $names } together; allow another container

## Cartons that no pallet takes

the_room_on_a_pallet =
    { $overhang ->
        [0] pallet { $pallet }, which has room for { SIZE($length, $width, $height) }
       *[other] pallet { $pallet }, which has room for { SIZE($length, $width, $height) } and { LENGTH($overhang) } of overhang
    }
reason_pallet_time = the search ended before these pieces had a pallet; plan again with more time
reason_pallet_too_heavy = too heavy for pallet { $pallet }, which takes { WEIGHT($limit) }
reason_pallet_rotation = would have to be turned another way to fit on { the_room_on_a_pallet }
reason_pallet_too_large = does not fit on { the_room_on_a_pallet }
reason_pallet_group = group { $group } must travel in one container, and { $item } found no pallet

## Rules by name

rule_max_weight = the payload limit
rule_axles = the axle limits
rule_balance = the balance limits
rule_floor = the floor's load limit
rule_group = keeping groups together
rule_separate = keeping classes apart
rule_segregation = the rules for dangerous goods
rule_aboard = the cargo that is already loaded being in the way
rule_stop = the order of the stops
rule_zones = the zones
rule_light_on_heavy = "light on heavy"
rule_max_load = the limit of fragile pieces that have no weight
rule_stack_strength = the stack strength
rule_forklift = the room for a forklift
rule_reach = the limit on a loader's reach
rule_obstacles = the obstacles

rule_cost =
    { $containers ->
        [1] Without { $names }, one container would do instead of { $used }.
       *[other] Without { $names }, { $containers } containers would do instead of { $used }.
    }

## Pinned pieces that allow no plan

pin_fault = { $fault } (rule: { $rule })
pin_fault_uncured = { pin_fault }, and no way was found to put that right with other cargo
pins_resized =
    { $count ->
        [one] the size or rotation of { $items } has changed since a piece was pinned; unpin it, or undo the change (rule: rotation)
       *[other] the size or rotation of { $items } has changed since { $count } pieces were pinned; unpin them, or undo the change (rule: rotation)
    }
pin_faults = { $fault }; other pinned pieces break the same rule (rule: { $rule })
pins_group_rest = no way was found to load the rest of { $items } with the pinned pieces (rule: group)
pins_group_split = holds { $item }, but { $other_item } of the same group is in pinned[{ $other }] (rule: group)
pins_group_no_pallet = holds { $item }, but { $reason } (rule: group)
pins_no_plan = no valid plan was found with these pieces in their places
