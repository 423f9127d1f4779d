### The ways in which a plan breaks a rule. They start in lower case, since a place or a rule's name comes before them.

the_piece = piece { $piece } ({ $item })
the_other_piece = piece { $other } ({ $other_item })
the_axle =
    { $axle ->
        [front] the front axle
       *[rear] the rear axle
    }
more_names = { $count } more

## Geometry

fault_rotation = { the_piece } has extents that its item does not allow
fault_bounds = { the_piece } sticks out of the container
fault_overhang = { the_piece } sticks out further than is allowed, or where it need not
fault_deck_bounds = { the_piece } does not lie within one deck
fault_wing_bounds = { the_piece } sticks out of the container, or lies partly in a wing while cargo stands on a wing's filler
fault_rim = { the_piece } sticks out above, but does not stand within the opening in the roof
fault_slope = { the_piece } cuts into a sloped wall
fault_openings = { the_piece } passes through none of the openings
fault_on_deck = { EQUIPMENT($deck) }: { $fault }
fault_clearance = { the_piece } reaches into the clearance
fault_door = { the_piece } does not pass through the door
fault_on_obstacle = { the_piece } rests on obstacle { $obstacle }
fault_in_obstacle = { the_piece } overlaps obstacle { $obstacle }
fault_overlap = { the_piece } overlaps { the_other_piece }
fault_gap = { the_piece } needs more room from { the_other_piece }

## Support and stacking

fault_floor_only = { the_piece } is off the floor
fault_min_support = { the_piece } has { PERCENT($share, rounding: "down") } of its base supported
fault_order = { the_piece } is loaded before { the_other_piece }, on which it rests
fault_equilibrium = { the_piece } would tip over, alone or with what it carries
fault_no_top = { the_piece } has { the_other_piece } over it
fault_max_load = { the_piece } bears { WEIGHT($weight, rounding: "up") }; its limit is { WEIGHT($limit, rounding: "down") }
fault_stack_strength = { the_piece } bears { WEIGHT($weight, rounding: "up") }; the stack strength allows { WEIGHT($limit, rounding: "down") }
fault_max_layers_above = { the_piece } has { $layers } above it; its limit is { $limit }
fault_light_on_heavy = { the_piece } is too heavy to rest on { the_other_piece }
fault_own_kind_only = { the_piece } rests on { the_other_piece }, though one of them stacks only with its own kind
fault_max_stack_height = { the_piece } ends { LENGTH($height, rounding: "up") } above the floor; a stack with { $other_item } may be { LENGTH($limit, rounding: "down") } high
fault_stop_over = { the_piece } has { the_other_piece }, of a later stop, over it
fault_stop_both_sides = { the_piece } has cargo of later stops on both sides, and cannot leave by the rear
fault_stop_blocked = { the_piece } has { the_other_piece }, of a later stop, between it and the door

## Weight

fault_max_weight = the cargo weighs { WEIGHT($weight, rounding: "up") }; the payload is { WEIGHT($limit, rounding: "down") }
fault_balance =
    { $measure ->
        [width] the centre of gravity is { PERCENT($offset, rounding: "up") } of the width off the middle; the limit is { PERCENT($limit) }
       *[length] the centre of gravity is { PERCENT($offset, rounding: "up") } of the length off the middle; the limit is { PERCENT($limit) }
    }
fault_axle_over = { the_axle } carries { WEIGHT($weight, rounding: "up") }; its limit is { WEIGHT($limit, rounding: "down") }
fault_axle_under = { the_axle } carries { WEIGHT($weight, rounding: "down") }; it needs at least { WEIGHT($limit, rounding: "up") }
fault_leg_axle = after stop { $stop }, { the_axle } carries { WEIGHT($weight, rounding: "up") }; its limit is { WEIGHT($limit, rounding: "down") }
fault_leg_balance = after stop { $stop }, the remaining cargo weighs too much on one side
fault_floor = the floor from { DISTANCE($start) } to { DISTANCE($end) } carries { WEIGHT($weight, rounding: "up") }; its limit is { WEIGHT($limit, rounding: "down") }

## Handling

fault_way_under = { the_piece } would have to go in under { the_other_piece }, which is loaded before it
fault_way_blocked = { the_piece } would have to go in behind { the_other_piece }, which is loaded before it
fault_no_way_in = { the_piece } has no clear way in from a side or from above, and cannot go in at the rear
fault_set_back = { the_piece } is set back { LENGTH($distance, rounding: "up") } from { the_other_piece }; the reach is { LENGTH($limit, rounding: "down") }
fault_on_hand_piece = { the_piece } is loaded by forklift and rests on { the_other_piece }, which is loaded by hand
fault_lift_roof = { the_piece } lacks the { LENGTH($lift) } under the roof that a forklift needs to lift it
fault_lift_door = { the_piece } does not pass through the door when a forklift lifts it by { LENGTH($lift) }
fault_raise = { the_piece } is too near the door for a forklift to raise it inside
fault_side_room = { the_piece } has { LENGTH($room, rounding: "down") } free at its sides; a forklift needs { LENGTH($limit, rounding: "up") }
fault_zones =
    { $by ->
        [stop] { the_piece } and { the_other_piece } are for different stops, whose zones run into each other
        [group] { the_piece } and { the_other_piece } are of different groups, whose zones run into each other
       *[item] { the_piece } and { the_other_piece } are of different items, whose zones run into each other
    }
fault_aboard_order = the pieces that are already loaded do not come first in the loading order
fault_aboard_blocked = { the_piece } is behind or under { the_other_piece }, which is already loaded

## Securing. $means counts the container's means from 1.

fault_bedding_needless = means { $means } is a bedding under pieces that are within the floor's limit without it
fault_bedding_short = means { $means } is a bedding that does not cover the length of its pieces
fault_bedding_outside = means { $means } is a bedding that sticks out of the container
fault_means_outside = means { $means } sticks out of the container
fault_means_in_cargo = means { $means } cuts into { the_piece }
fault_dunnage_wide = means { $means } is dunnage in a void of { LENGTH($void, rounding: "up") }; dunnage fills at most { LENGTH($limit, rounding: "down") }
fault_lashed_hand_piece = means { $means } is a lashing over { the_piece }, which is loaded by hand
fault_no_strap = means { $means } is a lashing without a strap

## Which pieces travel where

fault_separate = class { $first } travels with class { $second }
fault_segregation = { the_piece } of hazard class { $first } travels with { the_other_piece } of class { $second }
fault_hazard_over = { the_piece } is dangerous goods, and has { the_other_piece } over it
fault_hazard_blocked = { the_piece } is dangerous goods, and has { the_other_piece } between it and the door
fault_no_reason = { $item } has no reason
fault_quantity = { $item } has { $placed } placed and { $unplaced } unplaced, of { $quantity }
fault_count = { $used } of { $container } are used, of { $count }
fault_pinned = the pinned pieces are not kept
fault_group = group { $group } ({ $items }) does not travel together

## Pallets

fault_on_pallet = on pallet { $pallet }, { $fault }
fault_pallet_bounds = { the_piece } sticks out of the room on the pallet
fault_pallet_quantity = { $item } has { $built } on pallets and { $others } not, of { $quantity }
fault_pallet_pinned = pallet { $pallet } is not built as it was pinned
fault_pallet_missing = { the_piece } must be on pallet { $pallet }
fault_pallet_type = { $item } is not meant for pallet { $pallet }
fault_pallet_mixed = { $count } items are mixed, which pallet { $pallet } does not allow
fault_pallet_zones = { $count } items are mixed, though each item has a zone of its own
fault_pallet_routing = the items differ in stop, group, priority, class or hazard
