### Comparing equipment, and filling a load up.

## Comparing

compare_count = Count
compare_volume = Volume
compare_payload = Payload
compare_loading_metres = Loading metres
compare_the_same_cargo_in_other = The same cargo in other equipment
# Button.
compare_compare = Compare
compare_write_a_number_zero = Write a number, zero or more
compare_at_most = At most { $count }, as the load says
compare_pieces_fit =
    { $count ->
        [one] { $count } piece fits
       *[other] { $count } pieces fit
    }
compare_cannot_be_fully_secured = Cannot be fully secured
compare_best_mix = Best mix
compare_best = Best
compare_no_mix_was_found = No mix was found that beats one type alone
compare_planning = Planning…
# Column heading.
compare_cost = Cost
compare_use_type = Use { $name }
# Button.
compare_use = Use
compare_custom_sizes = Custom sizes
compare_types_to_compare = Types to compare
compare_the_cheapest_for_what = The cheapest for what it takes is best.
compare_the_cheapest_is_best = The cheapest is best.
compare_the_one_that_takes = The one that takes most is best; price every type to find the cheapest.
compare_the_fewest_and_smallest = The fewest and smallest are best; price every type to find the cheapest.
compare_about_without_pins = The same cargo and rules in each type, without the pins.
compare_about = The same cargo and rules in each type.
# Title or tooltip.
compare_compare_equipment = Compare equipment
# For screen readers.
compare_comparison = Comparison
compare_equipment = Equipment
compare_now_in_mix = The load now goes in the best mix.
compare_now_in = The load now goes in { $name }.
compare_mix_needs_prices = A mix needs a price for every type or for none. Price or untick { $names }.
compare_the_search_ended_without = The search ended without a plan.

## Filling up

filling_how_many_more_of_an_item = How many more of an item fit?
# Button.
filling_fill_up = Fill up
filling_looking_for_room = Looking for room…
filling_no_more = No more fits with the rest as it stands.
filling_no_more_because = No more fits with the rest as it stands: { $reason }.
filling_more_fit =
    { $count ->
        [one] { $count } more fits
       *[other] { $count } more fit
    }
filling_on_pallets =
    { $count ->
        [one] on { $count } pallet
       *[other] on { $count } pallets
    }
filling_fill_up_with = Fill up with
filling_room_for_more = Room for more
filling_add = Add { $count }
# Button.
filling_cancel = Cancel
filling_wait_for_the_plan = Wait for the plan, or stop the search.
filling_the_load_has_changed = The load has changed. Plan again first.
filling_put_the_broken_rules = Put the broken rules right first.
filling_pieces_of_every_item = Pieces of every item are left over already.
filling_added = Added { $count } × { $name }.
