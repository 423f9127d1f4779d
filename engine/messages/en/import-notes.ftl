### Importing a packing list: notes and warnings on how it was read. import-parts.ftl explains the variables.
### An import_answer_ is a button after the note above it, which reads the list in another way.

## The file and its sheets

import_encoding_guessed = The file is not UTF-8 and is read as { $encoding }. If names look wrong, name its encoding.
import_xlsb = In an xlsb, hidden rows, errors and units in number formats cannot be seen. An xlsx is safer.
# $parts are pages of a PDF, or attachments.
import_parts_unread = Not read: { $parts }.
# $reason is a whole sentence.
import_sheet_unread = The sheet { $sheet } is not read. { $reason }
import_sheets_unread = Sheets not read, being hidden or without measures: { $sheets }.
import_hidden_rows = Hidden or filtered out, and so not read: { import_rows }.
import_hidden_columns =
    { $count ->
        [one] Hidden or filtered out, and so not read: column { $columns }.
       *[other] Hidden or filtered out, and so not read: columns { $columns }.
    }
import_hidden_rows_and_columns =
    { $count ->
        [one] Hidden or filtered out, and so not read: { import_rows }; column { $columns }.
       *[other] Hidden or filtered out, and so not read: { import_rows }; columns { $columns }.
    }
import_answer_read_hidden = Read them too
# One of $columns.
import_hidden_column = { $letter } ({ $text })
import_turned = The list has its headings down the side, so its columns are read as rows.
import_equipment_rows = Taken for the equipment, and not as cargo: { import_rows }.
import_table_unread = Not read, since their header names no measures: { import_rows }.
import_comments = Of the comments on { import_rows }, only rules for handling are read: { $texts }.
import_struck = Text is struck through in { import_rows }, and is read all the same.

## Columns

import_quantity_and_contents = { $quantity } counts what is loaded, and { $contents } what is inside.
import_no_quantities = The list gives no quantities, so each row is one piece.
import_column_numbers = The pieces are counted from the numbers in { $column }.
import_column_per_package = The pieces are the articles divided by { $column }, rounded up.
import_column_packages_each = A quantity of articles is multiplied by { $column }.
import_column_group = Rows with the same { $column } travel in one container.
import_column_priority = A higher { $column } is loaded first.
import_column_numbers_packages = { $column } is taken to number the packages, and not to count them.
import_answer_it_counts = It counts them
import_heading_partly_known = Not every word of { $column } is known. It is taken for: { $role }.
import_net_measure = { $column } is a measure without the packaging or the pallet, which is not added.
import_wound_length = { $column } is taken for the length of what is wound on a reel, and not used.
import_other_height = The height is that in { $column }. { $other } is not added to it.
import_measures_from_names = The measures are taken from { $column }. Check that they include the packaging.
import_columns_not_understood = Not understood, and not used: { $columns }.
import_columns_unused = Not used: { $columns }.

## Catalogs

import_all_from_catalogs = All rows: completed from your catalogs, going by { $column }.
import_rows_from_catalogs =
    { $row_count ->
        [one] Row { $rows }: completed from your catalogs, going by { $column }.
       *[other] Rows { $rows }: completed from your catalogs, going by { $column }.
    }
import_codes_unknown = No catalog has a code of { $column }, so the measures are not taken from one.
import_codes_from_names = No column gives codes, so each article's name is its code.
import_codes_from_references = No column gives codes, so each article's reference is its code.
import_catalog_drops_separation = A catalog keeps the goods classes, but not which of them travel apart. Tick that in each load.

## Figures and units

import_decimal_read = { $text } in row { $row } is read as { $value }, going by the other figures.
import_length_by_volume = The list names no unit of length. Its volumes show that it is { $unit }.
import_length_assumed = The list names no unit of length. It is read as { $unit }, the only one that suits cargo.
import_length_corrected = The list says { $stated }, but its volumes show that the measures are in { $unit }. Read as { $unit }.
import_weight_assumed = The list names no unit of weight. It is read as { $unit }.
import_unlikely_rows = Check { import_rows }: the size, or the weight for that size, is unlikely.
import_volume_unlike = Check { import_rows }: the stated volume is far from what size and quantity give.

## Weights

import_no_weights = The list gives no weights, so no weight limit is checked.
import_rows_without_weight = There is no weight in { import_rows }.
import_net_weight_column = { $column } is a net weight, so the packaging is not counted.
import_net_weight_rows = The weight in { import_rows } is a net weight, so the packaging is not counted.
import_weight_shared = The one weight of { import_rows } is shared by volume.
# $each and $whole are columns.
import_weights_disagree = { $each } times the quantity is not { $whole } in { import_rows }. The heavier is taken.
import_weight_basis_of_column =
    { $reading ->
        [piece_by_total] { $column } is taken for one piece, as the list's total shows.
        [piece_by_density] { $column } is taken for one piece, since the whole row cannot be so light.
        [row_by_total] { $column } is taken for the whole row, as the list's total shows.
        [row_by_density] { $column } is taken for the whole row, since one piece cannot be so heavy.
       *[piece] { $column } is taken for one piece.
    }
import_weight_basis_of_rows =
    { $reading ->
        [piece_by_total] The weight in { import_rows } is taken for one piece, as the list's total shows.
        [piece_by_density] The weight in { import_rows } is taken for one piece, since the whole row cannot be so light.
        [row_by_total] The weight in { import_rows } is taken for the whole row, as the list's total shows.
        [row_by_density] The weight in { import_rows } is taken for the whole row, since one piece cannot be so heavy.
       *[piece] The weight in { import_rows } is taken for one piece.
    }
import_noted_weight_each = { $weight } in row { $row } is taken for each piece of { import_rows }.
import_noted_weight_shared = { $weight } in row { $row } is shared by volume among the pieces of { import_rows }.

## Totals

import_total_no_sum = The total of { $total } in row { $row }, under { $column }, is no sum of the rows.
import_total_weight_no_sum = The total of { $total } in row { $row }, under its weight, is no sum of the rows.
import_pieces_differ =
    { $read ->
        [one] The rows add up to { $read } piece, but the list's total is { $stated }.
       *[other] The rows add up to { $read } pieces, but the list's total is { $stated }.
    }
import_weight_differs = The rows add up to { $read } kg, but the list's total is { $stated }.
import_volume_differs = The rows add up to { $read } m³, but the list's total is { $stated }.
import_note_total_differs =
    { $pieces ->
        [one] Row { $row }, { $text }, does not match the rows: { $pieces } piece and { $weight } kg.
       *[other] Row { $row }, { $text }, does not match the rows: { $pieces } pieces and { $weight } kg.
    }

## What is assumed of some rows

import_assumed_one_piece = There is no quantity in { import_rows }, so one piece is taken.
import_assumed_merged_quantity = The quantity is merged over { import_rows }, and is taken for each of them.
import_assumed_same_package = The package in { import_rows } has the number and size of the one above, and is taken for the same.
import_assumed_other_party = The package in { import_rows } has the number of the one above, but another consignee or reference. It is counted by itself.
import_answer_same_package = It is the same package
import_assumed_count_word = The word after the quantity in { import_rows } is not known, and is taken for a kind of package.
import_assumed_upper_figure = Of the range in { import_rows }, the upper figure is taken.
import_assumed_split_number = A number in { import_rows } has a space after its decimal mark, and is read without it.
import_assumed_other_weight = One weight in { import_rows } is a formula without a result, so the other is taken.
import_assumed_reel = The diameter and width in { import_rows } are read as a reel that stands on its flat side.
import_assumed_not_ticked = “Stackable” is not ticked in { import_rows }, so nothing goes on top.
import_assumed_not_answered = “Stackable” is empty in { import_rows }, so other cargo may go on top.
import_assumed_name = The name in { import_rows } sounds like a rule. The list has a column for that rule, and only the column counts.
import_assumed_no_hazard_class = There may be dangerous goods in { import_rows }. Without a hazard class, they are not treated as such.
import_assumed_stricter = Two rules in { import_rows } are at odds. The stricter holds.
import_assumed_contents_weight = The weight in { import_rows } is added to the package above.
import_label_cut = A name or label in { import_rows } is past the limit of { $most } characters, and is cut there.

## Rows that give no cargo

import_skipped_totals = Skipped as a total: { import_rows }.
import_skipped_notes = Not used, being titles or notes: { import_rows }.
import_skipped_contents = Taken as more contents of the package above: { import_rows }.
import_left_out_unmeasured = Left out for want of measures ({ $count }): { import_rows }.
import_left_out_zero = Left out for a quantity of zero: { import_rows }.
import_left_out_heavy = Left out as too heavy for the size: { import_rows }.
import_left_out_unreadable = Left out as unreadable ({ $count }): { import_rows }.
import_left_out_uncoded = Left out for want of a code ({ $count }): { import_rows }.
import_left_out_same_code = Left out, since an earlier row has the same code ({ $count }): { import_rows }.
import_left_out_outside = Left out, as cargo outside the table: { import_rows }.
import_left_out_quoted = Left out, as quoted from an earlier message: { import_rows }.

## Rules from words. $rules is a list such as "fragile, nothing on top".

import_rules_from_words = Handling rules were read from the words in { import_rows }.
import_words_read_strictly = { $text } in { import_rows } is not fully understood. To be safe it is read as: { $rules }.
import_words_not_understood = { $text } in { import_rows } is not understood, and not used.
import_more_words_read_strictly = More words are not fully understood, and are read strictly, in { import_rows }.
import_words_may_change_cargo = The words under { $column } in { import_rows } may change a count, a size or a weight, and are not used for that.
import_words_unread = Some words under { $column } in { import_rows } are not understood, and not used: { $words }.
import_remarks_unchecked = The remarks in { import_rows } are too many to be checked for words that are not understood.
import_no_top_may_stand = Nothing goes on top of the cargo in { import_rows }, but it may itself stand on other cargo.
import_answer_floor = Keep it on the floor too
import_kept_apart = Kept apart, as goods classes: { $pairs }.
# One of $pairs.
import_class_pair = { $first } from { $second }
import_apart_unmet = Nothing is kept apart from { $names }, which names no other row or class.

## Notes and running text

import_note_read = Row { $row }, { $text }, is read for { import_rows } as: { $rules }.
import_note_read_strictly = Row { $row }, { $text }, is not fully understood. To be safe it is read for { import_rows } as: { $rules }.
import_note_at_odds = Row { $row }, { $text }, is at odds with other words on { import_rows }. The stricter rule holds.
import_note_not_understood = Row { $row }, { $text }, is not understood and not used.
import_note_figures_unused = Row { $row }, { $text }, has figures that are not used.
import_notes_unchecked = The notes in { import_rows } are too many or too long to be checked.
import_notes_unread = Not understood, and not used, in { import_rows }: { $texts }.
import_figures_unused = Not understood in row { $row }, and not used: { $texts }.
import_no_rule_read = No rule is read from these words in { import_rows }: { $words }.
import_same_size = Row { $row } is read with the size of row { $other }, and without its rules.
import_same_rule = Row { $row } refers to the rule above it, and is read as: { $rules }.
import_may_replace = Row { $row } may replace another. Both are read; delete the one that no longer holds.
import_cargo_repeated = The same cargo as further up is read again in { import_rows }.

## Stops, at which cargo is unloaded

import_no_stop = There is no stop in { import_rows }.
import_stops_from_rows = The stops are taken from { import_rows }.
import_stops_ordered = The stops have no numbers, and are taken in this order of unloading: { $stops }.
# One of $stops.
import_stop = { $number } { $name }
import_taken_for_stops = { $names } are taken for stops.
import_answer_no_stops = They are no stops
import_taken_for_titles = { $names } are taken for titles.
import_taken_for_names = { $names } are taken for names.
import_answer_stops = They are stops
import_two_stops = Row { $row }, { $text }, is read as two stops: that place, and all the rest.
import_loading_order_unused = Row { $row }, { $text }, may give an order of loading, and is not used.
import_unloading_order_unused = Row { $row }, { $text }, may give an order of unloading, and is not used.
