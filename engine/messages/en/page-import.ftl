### Importing and pasting a list in the page. What the server says of the list is in import.ftl.

import_drop = Drop your list
import_title_cargo = Import cargo
import_title_articles = Import articles
import_pasted_text = Pasted text
import_edit_text = Edit the text
import_read_again = Read it again
import_reading = Reading the list…
import_remembered = The columns are set as you last set them for this header. Start over to forget that.
import_replaces_articles = An article with a code that the catalog has already replaces that one.
import_whole_job = This is a whole job. Unless its cargo is only added, its equipment and rules come with it.
# $failure is a whole sentence.
import_failed = { $failure } Nothing was changed.
import_file_unopened = The file cannot be opened. It may be a folder, or have changed since it was chosen.

## Names of the preview's parts, for screen readers

import_part_question = Question
import_part_warnings = Warnings
import_part_offers = Offers
import_part_notes = Notes
import_part_rows = Rows of the list
import_part_list = The list
import_part_totals = Totals of the list

## The preview's table

import_correct_cell = Click a cell to correct it.
import_correct_line = Click a line to correct it.
import_show_unused =
    { $count ->
        [one] Show the { $count } unused column
       *[other] Show the { $count } unused columns
    }
import_table_row = Row
import_table_line = Line
import_table_skipped = Skipped
import_table_as_written = As written
import_table_column = Column { $letter }
import_table_unused = Not used
import_table_more =
    { $count ->
        [one] and { $count } more row
       *[other] and { $count } more rows
    }

## Totals

import_sum_pieces = Pieces
import_sum_weight = Weight
import_sum_volume = Volume
import_sum_agrees = as the list says
import_sum_differs = list says { $total }

## Settings

import_setting_choose = Choose
import_setting_sheet = Sheet
import_setting_all_sheets = All sheets
import_setting_sheet_hidden = { $name } (hidden)
import_setting_sheet_rows =
    { $count ->
        [one] { $name } ({ $count } row)
       *[other] { $name } ({ $count } rows)
    }
import_setting_header = Header row
import_setting_no_header = None
# A menu of units follows.
import_setting_length = Measures in
import_setting_weight = Weights in
# The file's character encoding.
import_setting_encoding = Letters
import_encoding_name =
    { $encoding ->
        [cp1252] Western European
        [cp1250] Central European
        [cp1251] Cyrillic
        [cp1254] Turkish
        [gb18030] Simplified Chinese
        [big5hkscs] Traditional Chinese
        [cp932] Japanese
        [cp949] Korean
        [mac-roman] Old Mac
        [cp850] DOS
        [utf-8] UTF-8
       *[other] { $encoding }
    }

## Buttons

import_cancel = Cancel
import_start_over = Start over
import_replace = Replace the cargo
import_add = Add to the cargo
import_take = Import
import_take_items =
    { $count ->
        [one] Import { $count } item
       *[other] Import { $count } items
    }
import_take_articles =
    { $count ->
        [one] Import { $count } article
       *[other] Import { $count } articles
    }

## Notices over the grid

import_done =
    { $count ->
        [one] Imported { $count } item.
       *[other] Imported { $count } items.
    }
import_done_from_file =
    { $count ->
        [one] Imported { $count } item from { $name }.
       *[other] Imported { $count } items from { $name }.
    }
import_nothing = Nothing was imported.
import_one_file = Give one file at a time.
import_text_left = The pasted text was not imported.
import_open_again = Open it again

## Pasting cells into the grid

paste_done =
    { $count ->
        [one] Pasted { $count } row.
       *[other] Pasted { $count } rows.
    }
# $pasted is paste_rows.
paste_done_over =
    { $count ->
        [one] Pasted { $pasted } over { $count } existing row.
       *[other] Pasted { $pasted } over { $count } existing rows.
    }
paste_rows =
    { $count ->
        [one] { $count } row
       *[other] { $count } rows
    }
paste_nothing = Nothing was pasted.
paste_too_many = A load holds at most { $most } rows, and this makes { $count }.
# $columns are the grid's headings. Leave out LOWER() where the language keeps their capitals.
paste_columns = No header row, so read as: { LOWER($columns) }.
paste_decimal = Read “{ $text }” as { NUMBER($value, useGrouping: 0) }, going by the other numbers.
# These two are shown one after the other.
paste_check = Check the pasted rows:
paste_check_why = their weights do not suit their sizes and units.
paste_check_again = Check again
