### The planner's table of cargo, and its pallets.

## Above and below the table

cargo_metric = Metric
cargo_imperial = Imperial
# Both are units, such as mm.
cargo_converted = Converted from { $from } to { $unit }.
cargo_converted_unpinned = Converted from { $from } to { $unit }, and removed the pins.
cargo_convert_instead = Convert from { $from } instead
cargo_same_figures = The same figures now mean { $unit }.
cargo_the_clipboard_gave_no = The clipboard gave no text.
cargo_copy_your_rows_then = Copy your rows, then paste into the first empty cell.
cargo_drop_your_packing_list = Drop your packing list here
cargo_kinds_of_list = An Excel, OpenDocument or CSV file, just as it is. Or paste rows or the lines of an e-mail, or type in the row above.
cargo_codes_suffice = For articles of your catalogs, codes and quantities are enough.
cargo_choose_a_file = Choose a file
cargo_paste_from_clipboard = Paste from clipboard
cargo_download_a_template = Download a template
cargo_you_are_a_viewer = You are a viewer in this workspace
cargo_you_can_open_its_loads = You can open its loads, step through their plans and print them.
cargo_see_the_loads = See the loads
# For screen readers.
cargo_totals = Totals
# "max" is typed as a quantity in every language, and means as many as fit.
cargo_pieces_and_max =
    { $count ->
        [one] { $count } piece + max
       *[other] { $count } pieces + max
    }
# Button.
cargo_import = Import
cargo_keep_these_items_as_articles = Keep these items as articles
# Button.
cargo_to_catalog = To catalog
# Button.
cargo_clear = Clear
# Heading.
cargo_cargo = Cargo
# Label.
cargo_units = Units
# For screen readers.
cargo_matching_articles = Matching articles
# For screen readers.
cargo_last_change = Last change
# For screen readers.
cargo_dismiss = Dismiss
cargo_quoted = “{ $text }”
# For screen readers.
cargo_unknown_codes = Unknown codes
cargo_not_in_catalogs = <0>Not in your catalogs: { $codes }.</0> Correct the code, or give the measures.
# Past tense: what the page has done.
cargo_read_as = Read “{ $text }” as { $value }.
# For screen readers.
cargo_unclear_number = Unclear number
# $text is a figure such as 1,200.
cargo_what_means = What does “{ $text }” mean?
cargo_settles_others =
    { $count ->
        [one] Your answer also settles { $count } other cell.
       *[other] Your answer also settles { $count } other cells.
    }
cargo_removed = Removed { $name }.
cargo_duplicated = Duplicated { $name }.
cargo_cleared_the_cargo = Cleared the cargo.
cargo_removed_the_pins_and_switched = Removed the pins and switched the units.
cargo_stays_in = This load stays in { $unit }.
cargo_the_places_of_its_pinned = The places of its pinned pieces cannot be converted exactly.
cargo_remove_the_pins_and_switch = Remove the pins and switch
cargo_change_columns = Change columns
cargo_unit_of_length = Unit of length
cargo_unit_of_weight = Unit of weight

## The table. Its headings have little room

# Under Quantity. "max" is typed as it is in every language.
grid_or_max = or max
# Under Weight: "kg each".
grid_weight_each = { $unit } each
# The column with each item's colour and letter.
grid_key = Key
grid_more = More
grid_articles = Articles
grid_cargo = Cargo
grid_in_row = { $label }, row { $row }
grid_press_to_change = { $label }. Press to change.
grid_new_code = New code…
grid_name_or_code = Name or code…
grid_add_cargo = Add cargo…
grid_more_rules = More rules
grid_remove_numbered_row = Remove row { $row }
# Title or tooltip.
grid_remove_row = Remove row
grid_row = Row { $row }
# This, field_item_no_top and field_item_floor_only head columns with room for two lines of eight letters.
grid_keep_upright = Keep upright
grid_may_turn_on_the_spot = May turn on the spot, but is never laid on its side.
grid_code = Code

## What is wrong with a field. Each follows the field's name, or stands under it

entry_not_yes_or_no = “{ $value }” is neither yes nor no
entry_unclear = could be { $large } or { $small }
entry_not_number_or_word = must be a number or “{ $word }”
entry_not_number = must be a number
entry_not_whole = must be a whole number
entry_over_100_percent = must be at most 100%
entry_missing = is missing
entry_price_missing = is missing; price every type, or none
entry_no_rows = add at least one row
entry_no_types = pick at least one type
# Where a mistake is: "Row 3 (C), length".
entry_field_of = { $place }, { LOWER($field) }
entry_row_with_id = Row { $row } ({ $id })
entry_pallet = Pallet
entry_equipment = Equipment
entry_load_rules = Load rules
entry_pinned_pieces = Pinned pieces
entry_cargo = Cargo
entry_pinned_resized = the size or rotation of { $names } has changed

## Pallets

pallets_loose_on_no_pallet = Loose, on no pallet
pallets_choose_a_pallet = Choose a pallet
pallets_your_cartons_go_on_it_you = Your cartons go on it. You can then change its size and limits, and leave items loose.
pallets_remove_type = Remove { $name }
# Button.
pallets_remove = Remove
pallets_what_goes_on_them = What goes on them
pallets_all_on = All on { $name }
# Button.
pallets_all_loose = All loose
pallets_of_row = Pallet, row { $row }
pallets_for_each_further_row = For each further row, choose under its More rules.
pallets_a_rows_rules_hold = A row's rules hold on the pallet too: with Nothing on top or Floor only, its cartons lie in one layer.
pallets_add_type = Add { $name }
# Title or tooltip.
pallets_pallets = Pallets
pallets_packweb_stacks_the_cartons = Packweb stacks the cartons on pallets, and then loads those with their true height and weight.
pallets_items_on =
    { $count ->
        [one] { $count } item on { $name }
       *[other] { $count } items on { $name }
    }
pallets_put_on_pallets = Put on pallets
pallets_all_cargo_travels_loose = All cargo travels loose
