### Importing a packing list: the names of its parts, questions, notes and warnings, and why a file or row is refused.
### An import_answer_ is a button after the question or note above it.

## Naming a part of the list

# In every sentence that refers to this message, $rows is a list such as "4, 7 and 9" and $row_count is how many rows
# it names. Where "row" needs another case or an article, write such a selector into that sentence instead.
import_rows =
    { $row_count ->
        [one] row { $rows }
       *[other] rows { $rows }
    }
# One entry of $rows.
import_row_span = { $first } to { $last }
# A $column in any sentence is its heading in quotes or, where it has none, this.
import_column = column { $letter }
import_page = page { $number }
# Words from the list. $text, $cell, $code, $names and $words in other sentences come in these quotes.
import_quoted = “{ $text }”
import_verbatim = { $text }
import_number = { NUMBER($value, useGrouping: 0) }
import_size = { $length } × { $width } × { $height }
# $unit is a symbol such as cm or kg.
import_unit =
    { $unit ->
        [short-ton] short-ton
       *[other] { $unit }
    }
import_amount = { $value } { import_unit }

## Setting two things side by side

import_sentences = { $first } { $second }
import_comma = { $first }, { $second }
import_semicolon = { $first }; { $second }
# $place is the name of a sheet, or the path of a field.
import_in_place = { $place }: { $sentence }

## Handling rules. They are listed after "is read as:".

import_rule_no_top = nothing on top
import_rule_stackable = stackable
import_rule_floor_only = floor only
import_rule_own_kind = only with its own kind
import_rule_fragile = fragile
import_rule_upright = keep upright
import_rule_may_tilt = may tilt
import_rule_no_turn = do not turn
import_rule_may_turn = may turn
# The number of pieces in a stack.
import_rule_layers = at most { $count } high
import_rule_load = at most { $weight } kg on top
import_rule_hazard = dangerous goods of class { $hazard_class }
import_rule_handling =
    { $means ->
        [forklift] loaded by forklift
        [crane] loaded by crane
       *[hand] loaded by hand
    }

## Headings of the table that is made from running text

import_heading_size = Size
import_heading_weight_each = Weight each
import_heading_total_weight = Total weight
import_heading_weight = Weight
import_heading_volume = Volume
import_heading_handling = Handling

## What a column can be taken for

# Within a sentence, after a colon or in a list.
import_taken_for =
    { $role ->
        [name] name
        [length] length
        [width] width
        [height] height
        [size] size, l × w × h
        [footprint] footprint, l × w
        [diameter] diameter
        [quantity] quantity
        [weight] weight of one piece
        [row_weight] weight of the row
        [max_load] weight on top
        [max_layers] layers in a stack
        [max_layers_above] layers on top
       *[other] weight
    }

## The same, as entries of the menu over each column. "Inches over" are the 6 of 5 ft 6 in.

import_role_name = Name
import_role_id = Id or code
import_role_ref = Reference
import_role_length = Length
import_role_width = Width
import_role_height = Height
import_role_length_inches = Length, inches over
import_role_width_inches = Width, inches over
import_role_height_inches = Height, inches over
import_role_size = Size, L × W × H
import_role_footprint = Footprint, L × W
import_role_diameter = Diameter
import_role_quantity = Quantity
import_role_min_quantity = Load at least
import_role_multiple = Load in multiples of
import_role_set = Load as set
import_role_per_set = Load per set
import_role_numbers = Carton numbers
import_role_last_number = Last carton number
import_role_articles = Articles inside
import_role_per_package = Articles per package
import_role_packages_each = Cartons per article
import_role_weight = Weight of one piece
import_role_row_weight = Weight of the row
import_role_volume = Volume, as a check
import_role_length_unit = Unit of length
import_role_weight_unit = Unit of weight
import_role_stackable = Stackable
import_role_no_top = Nothing on top
import_role_floor_only = Floor only
import_role_fragile = Fragile
import_role_upright = Keep upright
import_role_may_tilt = May tilt
import_role_may_turn = May turn
import_role_no_turn = Do not turn
import_role_rotation = Rotation
import_role_forced_rotation = Forced orientation
import_role_handling = Loaded by
import_role_by_forklift = Needs a forklift
import_role_by_crane = Needs a crane
import_role_max_layers = Layers in a stack
import_role_max_layers_above = Layers on top
import_role_max_load = Weight on top
import_role_own_kind_only = Own kind only
import_role_max_stack_height = Stack height
import_role_nesting = Nesting depth
import_role_gap = Gap
import_role_priority = Priority
import_role_stop = Stop
import_role_order = Order, packed apart
import_role_group = Group
import_role_consignee = Consignee
import_role_class = Goods class
import_role_hazard_class = Hazard class
import_role_un_number = UN number
import_role_apart = Keep apart from
import_role_shape = Shape
import_role_color = Colour
import_role_remarks = Handling remarks

## Questions: yes and no

import_answer_yes = Yes
import_answer_no = No

## Questions: sheets and parts of the file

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

## Questions: columns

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

## Questions: counts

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

## Questions: figures and units. $size is as in "60 × 40 × 30", and $weight as in "12 kg".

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

## Questions: what a weight is for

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

## Notes: the file and its sheets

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

## Notes: columns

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

## Notes: catalogs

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

## Notes: figures and units

import_decimal_read = { $text } in row { $row } is read as { $value }, going by the other figures.
import_length_by_volume = The list names no unit of length. Its volumes show that it is { $unit }.
import_length_assumed = The list names no unit of length. It is read as { $unit }, the only one that suits cargo.
import_length_corrected = The list says { $stated }, but its volumes show that the measures are in { $unit }. Read as { $unit }.
import_weight_assumed = The list names no unit of weight. It is read as { $unit }.
import_unlikely_rows = Check { import_rows }: the size, or the weight for that size, is unlikely.
import_volume_unlike = Check { import_rows }: the stated volume is far from what size and quantity give.

## Notes: weights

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

## Notes: totals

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

## Notes: what is assumed of some rows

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

## Notes: rows that give no cargo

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

## Notes: rules from words. $rules is a list such as "fragile, nothing on top".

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

## Notes: notes and running text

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

## Notes: stops, at which cargo is unloaded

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

## Refusals: the file

import_too_large = The file is larger than the limit of { $megabytes } MB.
import_unpacks_too_large = The file unpacks to more than the limit of { $megabytes } MB.
import_too_long = The list has more than the limit of { $most } rows. Split it, or delete what is not cargo.
import_too_wide = The list has more than the limit of { $columns } columns or { $cells } cells. Delete what is not cargo.
import_text_too_long = Row { $row } has a text past the limit of { $most } characters. Split it.
import_too_many_pages = The PDF has more than the limit of { $most } pages. Save its cargo's pages alone.
import_too_slow = The file did not open within { $seconds } seconds. Save its cargo alone.
import_password = The file is protected by a password. Save a copy without one.
import_damaged = The file is damaged, or is no workbook. Open it in the program that made it and save it again.
import_damaged_pdf = The PDF is damaged. Ask for it again, or for the spreadsheet.
import_scan = The PDF is a scan: it has pictures and no text. Ask for the spreadsheet, or type the rows into the grid.
import_other_xml = This XML is no spreadsheet. Export the list as xlsx or CSV.
import_old_word = This is an old Word document. Save it as .docx, or copy its table and paste it.
import_unknown_kind = This kind of file cannot be read. Packweb reads workbooks, CSV, text, PDF, docx and job JSON.
import_mixed_encoding = The file is not { $encoding } text throughout. Save it again as UTF-8.
import_unknown_encoding = { $encoding } is no known encoding.
import_mail_encoding = The e-mail names an unknown encoding. Paste its text instead.
import_no_measured_row = The file holds no cargo: no row under its header has measures.
import_no_size = The file holds no cargo: there is no size such as 120 × 80 × 100 cm.
import_no_rows = The file holds no cargo: there are no rows under its header.
import_size_in_words_beside_table = Row { $row } gives a size in words, but the table in { import_rows } cannot be read. Give each size of package a row, under headings such as Quantity, Size and Weight.

## Refusals: options. Their names and examples stay as they are.

import_option_unknown = { $name } is not an option. The options are { $options }.
import_option_value = { $name } cannot be { $value }. It takes { $values }.
import_option_column = column must look like C=length. The roles are { $roles }.
import_option_cell = cell must look like B4=12, or Sheet1!B4=12.
import_option_size = size must be three measures, such as 60x40x30 cm.
import_option_header_row = header-row must be a row's number, or 0.
import_no_such_cell = There is no cell { $cell }.
import_no_such_column = There is no column { $column }.
import_no_such_sheet = There is no sheet { $sheet }.

## Refusals: rows at fault. $reason is one of the sentences below, which have no full stop and also stand alone beside the row.

import_fault = Row { $row }: { $reason }.
import_fault_in_cell = Row { $row }: { $reason } (cell { $cell }).
import_more_faults = There are also faults in { import_rows }.
import_answer_leave_rows_out =
    { $count ->
        [one] Leave it out
       *[other] Leave these { $count } rows out
    }

## Refusals: a cell

import_cell_not_number = { $cell } in { $column } is not a number
import_cell_too_large = { $cell } in { $column } is too large
import_cell_not_footprint = { $cell } in { $column } is not two measures, such as 120 × 80
import_cell_not_size = { $cell } in { $column } is not three measures, such as 60 × 40 × 30
import_cell_not_range = { $cell } in { $column } is not a range of carton numbers, such as 1-25
import_cell_not_above_zero = { $cell } in { $column } must be above zero
import_cell_negative = { $cell } in { $column } must be zero or more
import_cell_not_length = { $cell } in { $column } is not a length
import_cell_not_weight = { $cell } in { $column } is not a weight
import_cell_not_whole = { $cell } in { $column } must be a whole number
import_cell_count_negative = { $cell } in { $column } must be 0 or more
import_cell_count_below_one = { $cell } in { $column } must be 1 or more
import_cell_no_result = { $cell } in { $column } is a formula without a saved result
import_cell_error = { $cell } in { $column } is a formula's error
import_cell_not_un_number = { $cell } in { $column } is no UN number, such as 1263
import_cell_not_hazard_class = { $cell } in { $column } is no class, such as 3 or 6.1

## Refusals: a row of a table. "It" is the row.

import_row_measure_missing =
    { $measure ->
        [length] Its length is missing
        [width] Its width is missing
       *[height] Its height is missing
    }
import_row_no_per_package = It has nothing in { $column }, so its packages cannot be counted
import_row_too_many_cells = It has more cells than the header; a comma inside a cell needs quotes
import_row_too_few_cells = It has fewer cells than the other rows, so its figures may have slipped
import_row_code_unknown = { $code } is in no catalog
import_row_no_code = It has no code
import_row_size_merged = Its size is merged with the row above, so it may be more pieces or part of the same
import_row_no_measures = It has no measures
import_row_no_measures_or_code = It has no measures, and { $code } is in no catalog
import_row_may_change_cargo = { $text } may change the cargo
import_row_cargo_without_size = { $text } speaks of cargo but gives no size
import_row_other_weight = { $text } gives a weight that is not that of its cargo

## Refusals: a line of running text, as in an e-mail. "It" is the line.

import_line_not_size = Its size is not three measures, such as 60 × 40 × 30
import_line_no_count = It does not say how many there are
import_line_two_sizes = It gives two sizes; put each on a line of its own
import_line_two_weights = It gives two weights
import_line_two_counts = It counts two things before its size; keep only what is loaded
import_line_four_figures = It is unclear which of its four figures is the count; write it as “3 pcs”
import_line_weight_without_unit = The weight { $text } has no unit
import_line_count_unclear = It is unclear whether { $text } is the count; write the count as “3 pcs”
import_line_count_per_set = Its count may be for each of several sets; write the count in all
import_line_number_unclear = It is unclear whether { $text } is one number
import_line_weight_unclear = It is unclear whether { $text } is the weight; give its unit
import_line_too_long = It has a sentence of more than { $most } characters; give each item a line
# $count is text, as the line has it. $sizes is two or more.
import_line_count_differs = It counts { $count } pieces, but { $sizes } sizes follow; give each its count

## Refusals: why a row without a fault is skipped. These stand beside the row, in a narrow column.

import_skip_above_header = Above the header
import_skip_header = The header
import_skip_header_again = The header again
import_skip_no_cargo = No cargo of its own
import_skip_note = A note
import_skip_total = A total
import_skip_rule = Read as a rule
import_skip_stop = Read as a stop
import_skip_contents = In the package above
import_skip_zero_measures = Its measures are zero
import_skip_zero_quantity = Its quantity is zero
import_skip_too_heavy = Too heavy for its size

## Lists with many customers' orders

import_which_orders = Which column names the orders?
# $reason is a sentence without its full stop.
import_order_row_left_out = Row { $row } of the list was left out. { $reason }
import_order_missing = Row { $row } of the list names no order that can be read
# $title is a column's heading.
import_orders_carried_down = A row with nothing in { $title } belongs to the order above it.
import_orders_held =
    { $count ->
        [one] Order { $orders } has a row that cannot be used. It is put on hold, so that it does not ship incomplete.
       *[other] Orders { $orders } have rows that cannot be used. They are put on hold, so that none ships incomplete.
    }
import_answer_pack_incomplete = Pack without those rows
