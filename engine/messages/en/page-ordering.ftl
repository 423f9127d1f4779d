### Ranges, multiples, sets and the freight's shares, in the page. A set is so many pieces of several items that are
### sold together. $set is the name that the user gave it.

# "max" is typed as it stands, in every language.
ordering_quantity_hint = A number, max for as many as fit, or a range such as 20-40 or 20+
ordering_in_each_set = { $count } in each set of { $set }
ordering_in_multiples = In multiples of { $multiple }
# "56 sets of dining: 56 × table, 168 × chair"
ordering_sets_and_pieces = { $sets }: { $pieces }
ordering_nothing = None of these items is loaded.
ordering_more_lines =
    { $count ->
        [one] The workbook has { $count } more line.
       *[other] The workbook has { $count } more lines.
    }
# $cost is a bare amount, in the user's own currency.
ordering_freight_shared = { $cost }, shared out by volume or weight, whichever takes more of the container

## Fill up

ordering_more_sets_fit =
    { $count ->
        [one] { $count } more set fits
       *[other] { $count } more sets fit
    }
ordering_add_sets =
    { $count ->
        [one] Add { $count } set
       *[other] Add { $count } sets
    }
ordering_added_sets =
    { $count ->
        [one] Added { $count } set of { $set }.
       *[other] Added { $count } sets of { $set }.
    }

## The names of rules that an edit can break

badge_multiple = Multiple
badge_set = Set
