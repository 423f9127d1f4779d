cargo_metric = Metrisch
cargo_imperial = Imperial
cargo_converted = Von { $from } in { $unit } umgerechnet.
cargo_converted_unpinned = Von { $from } in { $unit } umgerechnet und die Fixierungen gelöst.
cargo_convert_instead = Stattdessen von { $from } umrechnen
cargo_same_figures = Dieselben Zahlen bedeuten jetzt { $unit }.
cargo_the_clipboard_gave_no = Die Zwischenablage lieferte keinen Text.
cargo_copy_your_rows_then = Kopieren Sie Ihre Zeilen und fügen Sie sie in die erste leere Zelle ein.
cargo_drop_your_packing_list = Packliste hierher ziehen
cargo_kinds_of_list = Eine Excel-, OpenDocument- oder CSV-Datei, so wie sie ist. Oder fügen Sie Zeilen oder den Text einer E-Mail ein, oder tippen Sie in die Zeile oben.
cargo_codes_suffice = Für Artikel aus Ihren Katalogen genügen Code und Menge.
cargo_choose_a_file = Datei wählen
cargo_paste_from_clipboard = Aus Zwischenablage einfügen
cargo_download_a_template = Vorlage herunterladen
cargo_you_are_a_viewer = Sie sind in diesem Arbeitsbereich Leser
cargo_you_can_open_its_loads = Sie können seine Ladungen öffnen und deren Pläne schrittweise ansehen und drucken.
cargo_see_the_loads = Zu den Ladungen
cargo_totals = Summen
cargo_pieces_and_max =
    { $count ->
        [one] { $count } Packstück + max
       *[other] { $count } Packstücke + max
    }
cargo_import = Import
cargo_keep_these_items_as_articles = Diese Positionen als Artikel speichern
cargo_to_catalog = In Katalog
cargo_clear = Leeren
cargo_cargo = Ladegut
cargo_units = Einheiten
cargo_matching_articles = Passende Artikel
cargo_last_change = Letzte Änderung
cargo_dismiss = Schließen
cargo_quoted = „{ $text }“
cargo_unknown_codes = Unbekannte Codes
cargo_not_in_catalogs = <0>Nicht in Ihren Katalogen: { $codes }.</0> Korrigieren Sie den Code oder geben Sie die Maße an.
cargo_read_as = „{ $text }“ als { $value } gelesen.
cargo_unclear_number = Unklare Zahl
cargo_what_means = Was bedeutet „{ $text }“?
cargo_settles_others =
    { $count ->
        [one] Ihre Antwort gilt auch für { $count } weitere Zelle.
       *[other] Ihre Antwort gilt auch für { $count } weitere Zellen.
    }
cargo_removed = { $name } entfernt.
cargo_duplicated = { $name } dupliziert.
cargo_cleared_the_cargo = Ladegutliste geleert.
cargo_removed_the_pins_and_switched = Fixierungen gelöst und Einheiten umgestellt.
cargo_stays_in = Diese Ladung bleibt in { $unit }.
cargo_the_places_of_its_pinned = Die Plätze ihrer fixierten Packstücke lassen sich nicht exakt umrechnen.
cargo_remove_the_pins_and_switch = Fixierungen lösen und umstellen
cargo_change_columns = Spalten ändern
cargo_unit_of_length = Längeneinheit
cargo_unit_of_weight = Gewichtseinheit

grid_or_max = oder max
grid_weight_each = { $unit }/Stück
grid_key = Kürzel
grid_more = Mehr
grid_articles = Artikel
grid_cargo = Ladegut
grid_in_row = { $label }, Zeile { $row }
grid_press_to_change = { $label }. Zum Ändern drücken.
grid_new_code = Neuer Code…
grid_name_or_code = Name oder Code…
grid_add_cargo = Neues Ladegut…
grid_more_rules = Mehr Regeln
grid_remove_numbered_row = Zeile { $row } entfernen
grid_remove_row = Zeile entfernen
grid_row = Zeile { $row }
grid_keep_upright = Aufrecht halten
grid_may_turn_on_the_spot = Darf auf der Stelle gedreht, aber nie auf die Seite gelegt werden.
grid_code = Code

entry_not_yes_or_no = „{ $value }“ ist weder Ja noch Nein
entry_unclear = kann { $large } oder { $small } sein
entry_not_number_or_word = muss eine Zahl oder „{ $word }“ sein
entry_not_number = muss eine Zahl sein
entry_not_whole = muss eine ganze Zahl sein
entry_over_100_percent = darf höchstens 100 % sein
entry_missing = fehlt
entry_price_missing = fehlt; geben Sie für alle Typen einen Preis an oder für keinen
entry_no_rows = fügen Sie mindestens eine Zeile hinzu
entry_no_types = wählen Sie mindestens einen Typ
entry_field_of = { $place }, { $field }
entry_row_with_id = Zeile { $row } ({ $id })
entry_pallet = Palette
entry_equipment = Equipment
entry_load_rules = Laderegeln
entry_pinned_pieces = Fixierte Packstücke
entry_cargo = Ladegut
entry_pinned_resized = Maße oder Ausrichtung von { $names } wurden geändert

pallets_loose_on_no_pallet = Lose, ohne Palette
pallets_choose_a_pallet = Palette wählen
pallets_your_cartons_go_on_it_you = Darauf kommen Ihre Kartons. Danach können Sie Maße und Grenzwerte ändern und Positionen lose lassen.
pallets_remove_type = { $name } entfernen
pallets_remove = Entfernen
pallets_what_goes_on_them = Was darauf kommt
pallets_all_on = Alles auf { $name }
pallets_all_loose = Alles lose
pallets_of_row = Palette, Zeile { $row }
pallets_for_each_further_row = Für jede weitere Zeile wählen Sie dort unter „Mehr Regeln“.
pallets_a_rows_rules_hold = Die Regeln einer Zeile gelten auch auf der Palette: Mit „Nichts obenauf“ oder „Nur am Boden“ liegen ihre Kartons einlagig.
pallets_add_type = { $name } hinzufügen
pallets_pallets = Paletten
pallets_packweb_stacks_the_cartons = Packweb stapelt die Kartons auf Paletten und verlädt diese dann mit ihrer tatsächlichen Höhe und ihrem Gewicht.
pallets_items_on =
    { $count ->
        [one] { $count } Position auf { $name }
       *[other] { $count } Positionen auf { $name }
    }
pallets_put_on_pallets = Palettieren
pallets_all_cargo_travels_loose = Alles wird lose verladen
