### Importing a packing list: questions, and the buttons that answer them. import-parts.ftl explains the variables.

import_answer_yes = Yes
import_answer_no = No

## Sheets and parts of the file

import_sheets_ask = Several sheets have rows with measures: { $sheets }. Which are to be loaded?
# One of $sheets, with its number of rows.
import_sheet_with_count = { $sheet } ({ $count })
import_answer_all_sheets = All
# $parts are pages of a PDF, or attachments.
import_parts_unread_ask = There is no text that can be read in { $parts }, which may list cargo.
import_answer_go_on = Go on without it
import_outside_ask = There is cargo outside the table, in { import_rows }: { $text }. Is it to be loaded too?
import_quoted_cargo_ask = There is cargo both in the message and in what it quotes ({ import_rows }). Is the quoted cargo to be loaded too?
import_answer_load_too = Load it too
import_answer_leave_cargo_out = Leave it out
import_label_too_long = A name or label in { import_rows } is past the limit of { $most } characters.
import_answer_cut = Cut it there

## Columns

# $measures lists length, width or height.
import_measures_ask = The measures are missing: no column was found for { $measures }. If the list has them, which columns are they?
import_noted_size_ask = The measures are missing: no column was found for { $measures }. Row { $row } gives { $size }. Is that the size in every row?
# A part of an answer such as "B: length, C: width".
import_column_as = { $letter }: { $role }
import_answer_hidden_columns = Read the hidden columns
import_which_column_ask =
    { $role ->
        [size] Several columns could give the size, l × w × h. Which one holds?
        [height] Several columns could give the height. Which one holds?
       *[quantity] Several columns could give the quantity. Which one holds?
    }
import_codes_ask = No row has a code or a name. Which column gives the codes?
import_yes_means_ask = What does a yes in { $column } mean?
import_cells_not_understood_ask = The cells of { $column } are not understood. How is the column to be read?
import_answer_ignore_column = Ignore the column
import_answer_strictest = Take the strictest rule for them

## Counts

import_cartons_or_pallets_ask = The list gives both cartons and pallets. Which are loaded, with the measures given?
import_reels_or_pallets_ask = The list gives both reels or drums and pallets. Which are loaded, with the measures given?
import_answer_cartons = The cartons
import_answer_reels = The reels or drums
import_answer_pallets = The pallets
import_answer_both = Both
import_count_or_numbers_ask = { $column } goes up by one in each row. Does it count the packages or number them?
import_answer_count = A count
import_answer_numbers = Their numbers
import_counted_ask_both = A heading names both pieces and packages. What does { $column } count?
import_counted_ask_pallet = The measures are a pallet's. What does { $column } count?
import_counted_ask_package = The measures are a package's, and no column counts packages. What does { $column } count?
import_counted_ask_numbered = Each row has one number in { $other }. What does { $column } count?
import_counted_ask_bulk = { $other } names no pieces. What does { $column } count?
import_answer_pieces_to_load = Pieces to load
import_answer_contents = What is inside one
import_which_counts_loaded_ask = Several columns could give the quantity. Which one counts what is loaded?
import_is_quantity_ask = No heading names a quantity. Is { $column } the number of pieces?
import_which_quantity_ask = No heading names a quantity. Which column gives the number of pieces?
import_answer_no_column = None

## Figures and units. $size is as in "60 × 40 × 30", and $weight as in "12 kg".

# $text is a number such as 1,200, whose mark may part thousands or decimals.
import_decimal_ask = What does { $text } in row { $row } mean?
import_length_ask = The list names no unit of length. What is { $size } in?
import_length_doubted =
    { $doubt ->
        [volume] Row { $row }: { $size } { $unit } does not match its volume. What are the measures in?
        [weight] Row { $row }: { $size } { $unit } is implausible for { $weight }. What are the measures in?
       *[size] Row { $row }: { $size } { $unit } is implausible. What are the measures in?
    }
import_answer_unit_as_written = { $unit }, as written
import_tons_ask = The measures are imperial. Which tons are the weights in?
import_answer_short_tons = Short tons of 2,000 lb
import_answer_tonnes = Tonnes of 1,000 kg
import_weight_doubted = Row { $row }: { $size } { $unit } is implausible for { $weight }. What are the weights in?
import_weight_doubted_by_size = Row { $row }: { $size } { $unit } is implausible. What are the weights in?
# Here $weight is a bare number.
import_denser_than_lead = Row { $row }: { $size } { $unit } at { $weight } kg is denser than lead.
import_see_also = See also { import_rows }.
import_answer_leave_out = Leave out
import_answer_keep = Keep as written

## What a weight is for

import_same_weight_ask = { $column } gives the same { $weight } in { import_rows }, for different cargo. What is that the weight of?
import_column_weight_ask = What is { $column } the weight of?
import_row_weight_ask =
    { $count ->
        [one] Row { $row } gives { $weight } in { $column } for { $count } piece. What is that the weight of?
       *[other] Row { $row } gives { $weight } in { $column } for { $count } pieces. What is that the weight of?
    }
import_line_weight_ask =
    { $count ->
        [one] Row { $row } gives { $weight } for { $count } piece. What is that the weight of?
       *[other] Row { $row } gives { $weight } for { $count } pieces. What is that the weight of?
    }
import_answer_one_piece = One piece
import_answer_one_package = One package
import_answer_one_article = One article inside
import_answer_each_row = Each row
import_answer_whole_row = The whole row
import_answer_rows_together = Those rows together
import_answer_shipment = The rows of one shipment together
