### Choosing how cartons lie in the layers of a pallet. A carton "bridges a joint" if it lies across two cartons below.

# The choice that leaves the pattern to Packweb.
patterns_best = Automatic
# A button. $name is a pattern, such as "Brick".
patterns_button = Pattern: { $name }
patterns_button_of_row = Pattern: { $name }, row { $row }
# $name is an item's.
patterns_for = Patterns for { $name }
patterns_working = Working out the patterns…
patterns_none = These cartons do not fit on this pallet.
patterns_mend_first = Patterns need this row's measures, the pallet's and a container, without mistakes.
patterns_too_small = So many of these go on a pallet that patterns are not compared.
patterns_try_again = Try again
patterns_not_among_the_best = The chosen pattern, { $name }, is no longer among the best for these cartons. Choose another.
patterns_count =
    { $count ->
        [one] { $count } carton, { $layer } a layer
       *[other] { $count } cartons, { $layer } a layer
    }
# $count is at least 3.
patterns_count_by_turns = { $count } cartons, in layers of { $layer } and { $other }
patterns_columns_only = Does not interlock
patterns_interlocks = Interlocks: { PERCENT($share, places: 0) }
patterns_interlocks_with_fewer =
    { $count ->
        [one] Interlocks: { PERCENT($share, places: 0) }, with { $count } carton
       *[other] Interlocks: { PERCENT($share, places: 0) }, with { $count } cartons
    }
patterns_key = The layers of a full pallet, from above. The percentage is of cartons that bridge a joint.
# "Stacking" and "Interlocked" are a field above and one of its choices.
patterns_key_of_columns = A layer of a full pallet, from above. The percentage is of cartons that would bridge a joint if Stacking were Interlocked.
patterns_share_on_two = { PERCENT($share, places: 0) } rest on two or more

badge_pallet_layers = Pallet layers
# $pallets are their ids, such as "P1 and P3".
patterns_finding = { $pallets }: { $warning }
