### Importing a packing list: why a file or a row cannot be read. import-parts.ftl explains the variables.

## The file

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

## Options. Their names and examples stay as they are.

import_option_unknown = { $name } is not an option. The options are { $options }.
import_option_value = { $name } cannot be { $value }. It takes { $values }.
import_option_column = column must look like C=length. The roles are { $roles }.
import_option_cell = cell must look like B4=12, or Sheet1!B4=12.
import_option_size = size must be three measures, such as 60x40x30 cm.
import_option_header_row = header-row must be a row's number, or 0.
import_no_such_cell = There is no cell { $cell }.
import_no_such_column = There is no column { $column }.
import_no_such_sheet = There is no sheet { $sheet }.

## Rows at fault. $reason is one of the sentences below, which have no full stop and also stand alone beside the row.

import_fault = Row { $row }: { $reason }.
import_fault_in_cell = Row { $row }: { $reason } (cell { $cell }).
import_more_faults = There are also faults in { import_rows }.
import_answer_leave_rows_out =
    { $count ->
        [one] Leave it out
       *[other] Leave these { $count } rows out
    }

## A cell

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

## A row of a table. "It" is the row.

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

## A line of running text, as in an e-mail. "It" is the line.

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

## Why a row without a fault is skipped. These stand beside the row, in a narrow column.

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
