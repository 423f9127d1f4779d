import_drop = Liste hier ablegen
import_title_cargo = Ladegut importieren
import_title_articles = Artikel importieren
import_pasted_text = Eingefügter Text
import_edit_text = Text bearbeiten
import_read_again = Neu einlesen
import_reading = Liste wird gelesen…
import_remembered = Die Spalten sind so zugeordnet wie zuletzt bei dieser Kopfzeile. „Neu beginnen“ verwirft das.
import_replaces_articles = Ein Artikel, dessen Code schon im Katalog steht, ersetzt den bisherigen.
import_whole_job = Das ist ein ganzer Job. Equipment und Regeln werden mit übernommen, außer wenn Sie sein Ladegut nur hinzufügen.
import_failed = { $failure } Nichts wurde geändert.
import_file_unopened = Die Datei lässt sich nicht öffnen. Vielleicht ist es ein Ordner, oder sie wurde seit der Auswahl geändert.

import_part_question = Frage
import_part_warnings = Warnungen
import_part_offers = Vorschläge
import_part_notes = Hinweise
import_part_rows = Zeilen der Liste
import_part_list = Die Liste
import_part_totals = Summen der Liste

import_correct_cell = Zum Korrigieren auf eine Zelle klicken.
import_correct_line = Zum Korrigieren auf eine Zeile klicken.
import_show_unused =
    { $count ->
        [one] { $count } nicht verwendete Spalte anzeigen
       *[other] { $count } nicht verwendete Spalten anzeigen
    }
import_table_row = Zeile
import_table_line = Zeile
import_table_skipped = Übersprungen
import_table_as_written = Originaltext
import_table_column = Spalte { $letter }
import_table_unused = Nicht verwendet
import_table_more =
    { $count ->
        [one] und { $count } weitere Zeile
       *[other] und { $count } weitere Zeilen
    }

import_sum_pieces = Packstücke
import_sum_weight = Gewicht
import_sum_volume = Volumen
import_sum_agrees = wie in der Liste
import_sum_differs = laut Liste { $total }

import_setting_choose = Wählen
import_setting_sheet = Blatt
import_setting_all_sheets = Alle Blätter
import_setting_sheet_hidden = { $name } (ausgeblendet)
import_setting_sheet_rows =
    { $count ->
        [one] { $name } ({ $count } Zeile)
       *[other] { $name } ({ $count } Zeilen)
    }
import_setting_header = Kopfzeile
import_setting_no_header = Keine
import_setting_length = Maße in
import_setting_weight = Gewichte in
import_setting_encoding = Zeichensatz
import_encoding_name =
    { $encoding ->
        [cp1252] Westeuropäisch
        [cp1250] Mitteleuropäisch
        [cp1251] Kyrillisch
        [cp1254] Türkisch
        [gb18030] Chinesisch, vereinfacht
        [big5hkscs] Chinesisch, traditionell
        [cp932] Japanisch
        [cp949] Koreanisch
        [mac-roman] Mac (alt)
        [cp850] DOS
        [utf-8] UTF-8
       *[other] { $encoding }
    }

import_cancel = Abbrechen
import_start_over = Neu beginnen
import_replace = Ladegut ersetzen
import_add = Zum Ladegut hinzufügen
import_take = Importieren
import_take_items =
    { $count ->
        [one] { $count } Position importieren
       *[other] { $count } Positionen importieren
    }
import_take_articles = { $count } Artikel importieren

import_done =
    { $count ->
        [one] { $count } Position importiert.
       *[other] { $count } Positionen importiert.
    }
import_done_from_file =
    { $count ->
        [one] { $count } Position aus { $name } importiert.
       *[other] { $count } Positionen aus { $name } importiert.
    }
import_nothing = Nichts wurde importiert.
import_one_file = Bitte immer nur eine Datei.
import_text_left = Der eingefügte Text wurde nicht importiert.
import_open_again = Wieder öffnen

paste_done =
    { $count ->
        [one] { $count } Zeile eingefügt.
       *[other] { $count } Zeilen eingefügt.
    }
paste_done_over =
    { $count ->
        [one] { $pasted } eingefügt und dabei { $count } vorhandene Zeile überschrieben.
       *[other] { $pasted } eingefügt und dabei { $count } vorhandene Zeilen überschrieben.
    }
paste_rows =
    { $count ->
        [one] { $count } Zeile
       *[other] { $count } Zeilen
    }
paste_nothing = Nichts wurde eingefügt.
paste_too_many = Eine Ladung fasst höchstens { $most } Zeilen, und damit wären es { $count }.
paste_columns = Keine Kopfzeile, daher gelesen als: { $columns }.
paste_decimal = „{ $text }“ anhand der übrigen Zahlen als { NUMBER($value, useGrouping: 0) } gelesen.
paste_check = Prüfen Sie die eingefügten Zeilen:
paste_check_why = Die Gewichte passen nicht zu den Maßen und Einheiten.
paste_check_again = Erneut prüfen
