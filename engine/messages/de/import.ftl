# „in Zeile 4, 7 und 9“: Der Singular braucht in keinem Fall einen Artikel.
import_rows = Zeile { $rows }
import_row_span = { $first } bis { $last }
import_column = Spalte { $letter }
import_page = Seite { $number }
import_quoted = „{ $text }“
import_verbatim = { $text }
import_number = { NUMBER($value, useGrouping: 0) }
import_size = { $length } × { $width } × { $height }
import_unit =
    { $unit ->
        [short-ton] US-Tonnen
       *[other] { $unit }
    }
import_amount = { $value } { import_unit }

import_sentences = { $first } { $second }
import_comma = { $first }, { $second }
import_semicolon = { $first }; { $second }
import_in_place = { $place }: { $sentence }

import_rule_no_top = nichts obenauf
import_rule_stackable = stapelbar
import_rule_floor_only = nur am Boden
import_rule_own_kind = nur sortenrein
import_rule_fragile = zerbrechlich
import_rule_upright = aufrecht halten
import_rule_may_tilt = kippbar
import_rule_no_turn = nicht drehen
import_rule_may_turn = drehbar
import_rule_layers = höchstens { $count } übereinander
import_rule_load = höchstens { $weight } kg Auflast
import_rule_hazard = Gefahrgut der Klasse { $hazard_class }
import_rule_handling =
    { $means ->
        [forklift] mit Stapler laden
        [crane] mit Kran laden
       *[hand] von Hand laden
    }

import_heading_size = Maße
import_heading_weight_each = Stückgewicht
import_heading_total_weight = Gesamtgewicht
import_heading_weight = Gewicht
import_heading_volume = Volumen
import_heading_handling = Handhabung

import_taken_for =
    { $role ->
        [name] Name
        [length] Länge
        [width] Breite
        [height] Höhe
        [size] Maße, L × B × H
        [footprint] Grundfläche, L × B
        [diameter] Durchmesser
        [quantity] Menge
        [weight] Stückgewicht
        [row_weight] Gewicht der Zeile
        [max_load] Auflast
        [max_layers] Lagen im Stapel
        [max_layers_above] Lagen obenauf
       *[other] Gewicht
    }

import_role_name = Name
import_role_id = ID oder Code
import_role_ref = Referenz
import_role_length = Länge
import_role_width = Breite
import_role_height = Höhe
import_role_length_inches = Länge, Zollanteil
import_role_width_inches = Breite, Zollanteil
import_role_height_inches = Höhe, Zollanteil
import_role_size = Maße, L × B × H
import_role_footprint = Grundfläche, L × B
import_role_diameter = Durchmesser
import_role_quantity = Menge
import_role_min_quantity = Mindestens laden
import_role_multiple = Laden in Vielfachen von
import_role_set = Laden als Set
import_role_per_set = Laden je Set
import_role_numbers = Kartonnummern
import_role_last_number = Letzte Kartonnummer
import_role_articles = Enthaltene Artikel
import_role_per_package = Artikel je Packstück
import_role_packages_each = Kartons je Artikel
import_role_weight = Stückgewicht
import_role_row_weight = Gewicht der Zeile
import_role_volume = Volumen, zur Kontrolle
import_role_length_unit = Längeneinheit
import_role_weight_unit = Gewichtseinheit
import_role_stackable = Stapelbar
import_role_no_top = Nichts obenauf
import_role_floor_only = Nur am Boden
import_role_fragile = Zerbrechlich
import_role_upright = Aufrecht halten
import_role_may_tilt = Kippbar
import_role_may_turn = Drehbar
import_role_no_turn = Nicht drehen
import_role_rotation = Ausrichtung
import_role_forced_rotation = Feste Ausrichtung
import_role_handling = Verladen mit
import_role_by_forklift = Stapler nötig
import_role_by_crane = Kran nötig
import_role_max_layers = Lagen im Stapel
import_role_max_layers_above = Lagen obenauf
import_role_max_load = Auflast
import_role_own_kind_only = Nur sortenrein
import_role_max_stack_height = Stapelhöhe
import_role_nesting = Nesttiefe
import_role_gap = Abstand
import_role_priority = Priorität
import_role_stop = Stopp
import_role_order = Auftrag, einzeln gepackt
import_role_group = Gruppe
import_role_consignee = Empfänger
import_role_class = Warenklasse
import_role_hazard_class = Gefahrgutklasse
import_role_un_number = UN-Nummer
import_role_apart = Getrennt halten von
import_role_shape = Form
import_role_color = Farbe
import_role_remarks = Handhabungshinweise

import_answer_yes = Ja
import_answer_no = Nein

import_sheets_ask = Mehrere Blätter haben Zeilen mit Maßen: { $sheets }. Welche sollen verladen werden?
import_sheet_with_count = { $sheet } ({ $count })
import_answer_all_sheets = Alle
import_parts_unread_ask = Ohne lesbaren Text: { $parts }. Dort könnte Ladegut aufgeführt sein.
import_answer_go_on = Ohne diese Teile fortfahren
import_outside_ask = Außerhalb der Tabelle steht Ladegut, in { import_rows }: { $text }. Soll es auch verladen werden?
import_quoted_cargo_ask = Ladegut steht sowohl in der Nachricht als auch im zitierten Text ({ import_rows }). Soll das zitierte Ladegut auch verladen werden?
import_answer_load_too = Auch verladen
import_answer_leave_cargo_out = Weglassen
import_label_too_long = Ein Name oder eine Bezeichnung in { import_rows } überschreitet die Grenze von { $most } Zeichen.
import_answer_cut = Dort kürzen

import_measures_ask = Die Maße fehlen: Für { $measures } wurde keine Spalte gefunden. Falls die Liste sie enthält, welche Spalten sind es?
import_noted_size_ask = Die Maße fehlen: Für { $measures } wurde keine Spalte gefunden. Zeile { $row } nennt { $size }. Gelten diese Maße für jede Zeile?
import_column_as = { $letter }: { $role }
import_answer_hidden_columns = Ausgeblendete Spalten lesen
import_which_column_ask =
    { $role ->
        [size] Mehrere Spalten könnten die Maße L × B × H angeben. Welche gilt?
        [height] Mehrere Spalten könnten die Höhe angeben. Welche gilt?
       *[quantity] Mehrere Spalten könnten die Menge angeben. Welche gilt?
    }
import_codes_ask = Keine Zeile hat einen Code oder Namen. Welche Spalte enthält die Codes?
import_yes_means_ask = Was bedeutet ein Ja in { $column }?
import_cells_not_understood_ask = Die Zellen in { $column } wurden nicht verstanden. Wie soll die Spalte gelesen werden?
import_answer_ignore_column = Spalte ignorieren
import_answer_strictest = Dafür die strengste Regel nehmen

import_cartons_or_pallets_ask = Die Liste nennt Kartons und Paletten. Was wird mit den angegebenen Maßen verladen?
import_reels_or_pallets_ask = Die Liste nennt Rollen oder Fässer und auch Paletten. Was wird mit den angegebenen Maßen verladen?
import_answer_cartons = Die Kartons
import_answer_reels = Die Rollen oder Fässer
import_answer_pallets = Die Paletten
import_answer_both = Beides
import_count_or_numbers_ask = { $column } steigt in jeder Zeile um eins. Ist das die Anzahl der Packstücke, oder sind es ihre Nummern?
import_answer_count = Die Anzahl
import_answer_numbers = Ihre Nummern
import_counted_ask_both = Eine Überschrift nennt sowohl Stück als auch Packstücke. Was wird in { $column } gezählt?
import_counted_ask_pallet = Die Maße sind die einer Palette. Was wird in { $column } gezählt?
import_counted_ask_package = Die Maße sind die eines Packstücks, und keine Spalte zählt Packstücke. Was wird in { $column } gezählt?
import_counted_ask_numbered = Jede Zeile hat in { $other } genau eine Nummer. Was wird in { $column } gezählt?
import_counted_ask_bulk = { $other } nennt keine Packstücke. Was wird in { $column } gezählt?
import_answer_pieces_to_load = Zu ladende Packstücke
import_answer_contents = Der Inhalt eines Packstücks
import_which_counts_loaded_ask = Mehrere Spalten könnten die Menge angeben. Welche zählt, was verladen wird?
import_is_quantity_ask = Keine Überschrift nennt eine Menge. Ist { $column } die Anzahl der Packstücke?
import_which_quantity_ask = Keine Überschrift nennt eine Menge. Welche Spalte enthält die Anzahl der Packstücke?
import_answer_no_column = Keine

import_decimal_ask = Was bedeutet { $text } in Zeile { $row }?
import_length_ask = Die Liste nennt keine Längeneinheit. Welche Einheit hat { $size }?
import_length_doubted =
    { $doubt ->
        [volume] Zeile { $row }: { $size } { $unit } passt nicht zum Volumen. Welche Einheit haben die Maße?
        [weight] Zeile { $row }: { $size } { $unit } ist bei { $weight } unplausibel. Welche Einheit haben die Maße?
       *[size] Zeile { $row }: { $size } { $unit } ist unplausibel. Welche Einheit haben die Maße?
    }
import_answer_unit_as_written = { $unit }, wie angegeben
import_tons_ask = Die Maße sind imperial. In welchen Tonnen sind die Gewichte angegeben?
import_answer_short_tons = US-Tonnen zu 2.000 lb
import_answer_tonnes = Tonnen zu 1.000 kg
import_weight_doubted = Zeile { $row }: { $size } { $unit } ist bei { $weight } unplausibel. Welche Einheit haben die Gewichte?
import_weight_doubted_by_size = Zeile { $row }: { $size } { $unit } ist unplausibel. Welche Einheit haben die Gewichte?
import_denser_than_lead = Zeile { $row }: { $size } { $unit } bei { $weight } kg ist dichter als Blei.
import_see_also = Siehe auch { import_rows }.
import_answer_leave_out = Weglassen
import_answer_keep = So übernehmen

import_same_weight_ask = { $column } nennt in { import_rows } für verschiedenes Ladegut jeweils { $weight }. Wofür gilt dieses Gewicht?
import_column_weight_ask = Wofür gilt das Gewicht in { $column }?
import_row_weight_ask =
    { $count ->
        [one] Zeile { $row } nennt { $weight } in { $column } bei { $count } Packstück. Wofür gilt dieses Gewicht?
       *[other] Zeile { $row } nennt { $weight } in { $column } bei { $count } Packstücken. Wofür gilt dieses Gewicht?
    }
import_line_weight_ask =
    { $count ->
        [one] Zeile { $row } nennt { $weight } bei { $count } Packstück. Wofür gilt dieses Gewicht?
       *[other] Zeile { $row } nennt { $weight } bei { $count } Packstücken. Wofür gilt dieses Gewicht?
    }
import_answer_one_piece = Für ein Stück
import_answer_one_package = Für ein Packstück
import_answer_one_article = Für einen enthaltenen Artikel
import_answer_each_row = Für jede Zeile
import_answer_whole_row = Für die ganze Zeile
import_answer_rows_together = Für diese Zeilen zusammen
import_answer_shipment = Für die Zeilen einer Sendung zusammen

import_encoding_guessed = Die Datei ist nicht in UTF-8 und wird als { $encoding } gelesen. Sehen Namen falsch aus, geben Sie den Zeichensatz an.
import_xlsb = In einer xlsb-Datei sind ausgeblendete Zeilen, Fehler und Einheiten in Zahlenformaten nicht erkennbar. xlsx ist sicherer.
import_parts_unread = Nicht gelesen: { $parts }.
import_sheet_unread = Das Blatt { $sheet } wird nicht gelesen. { $reason }
import_sheets_unread = Nicht gelesene Blätter, da ausgeblendet oder ohne Maße: { $sheets }.
import_hidden_rows = Ausgeblendet oder weggefiltert, daher nicht gelesen: { import_rows }.
import_hidden_columns =
    { $count ->
        [one] Ausgeblendet oder weggefiltert, daher nicht gelesen: Spalte { $columns }.
       *[other] Ausgeblendet oder weggefiltert, daher nicht gelesen: Spalten { $columns }.
    }
import_hidden_rows_and_columns =
    { $count ->
        [one] Ausgeblendet oder weggefiltert, daher nicht gelesen: { import_rows }; Spalte { $columns }.
       *[other] Ausgeblendet oder weggefiltert, daher nicht gelesen: { import_rows }; Spalten { $columns }.
    }
import_answer_read_hidden = Auch lesen
import_hidden_column = { $letter } ({ $text })
import_turned = Die Überschriften der Liste stehen am Rand untereinander, daher werden ihre Spalten als Zeilen gelesen.
import_equipment_rows = Als Equipment gelesen, nicht als Ladegut: { import_rows }.
import_table_unread = Nicht gelesen, da die Kopfzeile keine Maße nennt: { import_rows }.
import_comments = Aus den Kommentaren zu { import_rows } werden nur Handhabungsregeln gelesen: { $texts }.
import_struck = In { import_rows } ist Text durchgestrichen; er wird trotzdem gelesen.

import_quantity_and_contents = { $quantity } zählt, was verladen wird, und { $contents } den Inhalt.
import_no_quantities = Die Liste nennt keine Mengen, daher ist jede Zeile ein Packstück.
import_column_numbers = Die Packstücke werden anhand der Nummern in { $column } gezählt.
import_column_per_package = Die Zahl der Packstücke ist die Artikelmenge geteilt durch { $column }, aufgerundet.
import_column_packages_each = Eine Artikelmenge wird mit { $column } multipliziert.
import_column_group = Zeilen mit gleichem Wert in { $column } kommen in denselben Container.
import_column_priority = Ein höherer Wert in { $column } hat beim Verladen Vorrang.
import_column_numbers_packages = { $column } wird als Nummer der Packstücke gelesen, nicht als ihre Anzahl.
import_answer_it_counts = Es ist die Anzahl
import_heading_partly_known = Nicht jedes Wort in { $column } ist bekannt. Gelesen als: { $role }.
import_net_measure = { $column } ist ein Maß ohne Verpackung oder Palette; diese wird nicht hinzugerechnet.
import_wound_length = { $column } gilt als aufgewickelte Länge einer Rolle und wird nicht verwendet.
import_other_height = Es gilt die Höhe in { $column }. { $other } wird nicht hinzugerechnet.
import_measures_from_names = Die Maße stammen aus { $column }. Prüfen Sie, ob sie die Verpackung einschließen.
import_columns_not_understood = Nicht verstanden und nicht verwendet: { $columns }.
import_columns_unused = Nicht verwendet: { $columns }.

import_all_from_catalogs = Alle Zeilen: anhand von { $column } aus Ihren Katalogen ergänzt.
import_rows_from_catalogs =
    { $row_count ->
        [one] Zeile { $rows }: anhand von { $column } aus Ihren Katalogen ergänzt.
       *[other] Zeilen { $rows }: anhand von { $column } aus Ihren Katalogen ergänzt.
    }
import_codes_unknown = Kein Katalog enthält einen Code aus { $column }, daher stammen die Maße aus keinem Katalog.
import_codes_from_names = Keine Spalte enthält Codes, daher dient der Name jedes Artikels als Code.
import_codes_from_references = Keine Spalte enthält Codes, daher dient die Referenz jedes Artikels als Code.
import_catalog_drops_separation = Ein Katalog speichert die Warenklassen, aber nicht, welche getrennt zu halten sind. Kreuzen Sie das in jeder Ladung an.

import_decimal_read = { $text } in Zeile { $row } wird anhand der übrigen Zahlen als { $value } gelesen.
import_length_by_volume = Die Liste nennt keine Längeneinheit. Ihre Volumen zeigen, dass es { $unit } sind.
import_length_assumed = Die Liste nennt keine Längeneinheit. Gelesen wird { $unit }, da nur das zu Ladegut passt.
import_length_corrected = Die Liste nennt { $stated }, ihre Volumen zeigen aber, dass die Maße in { $unit } angegeben sind. Gelesen als { $unit }.
import_weight_assumed = Die Liste nennt keine Gewichtseinheit. Gelesen wird { $unit }.
import_unlikely_rows = Prüfen Sie { import_rows }: Die Maße oder das Gewicht bei diesen Maßen sind unwahrscheinlich.
import_volume_unlike = Prüfen Sie { import_rows }: Das angegebene Volumen weicht stark von dem ab, was Maße und Menge ergeben.

import_no_weights = Die Liste nennt keine Gewichte, daher wird keine Gewichtsgrenze geprüft.
import_rows_without_weight = In { import_rows } fehlt das Gewicht.
import_net_weight_column = { $column } ist ein Nettogewicht, die Verpackung ist also nicht mitgerechnet.
import_net_weight_rows = Das Gewicht in { import_rows } ist ein Nettogewicht, die Verpackung ist also nicht mitgerechnet.
import_weight_shared = Das gemeinsame Gewicht von { import_rows } wird nach Volumen aufgeteilt.
import_weights_disagree = In { import_rows } ergibt { $each } mal Menge nicht { $whole }. Es gilt das höhere Gewicht.
import_weight_basis_of_column =
    { $reading ->
        [piece_by_total] { $column } gilt für ein Packstück, wie die Summe der Liste zeigt.
        [piece_by_density] { $column } gilt für ein Packstück, da die ganze Zeile nicht so leicht sein kann.
        [row_by_total] { $column } gilt für die ganze Zeile, wie die Summe der Liste zeigt.
        [row_by_density] { $column } gilt für die ganze Zeile, da ein Packstück nicht so schwer sein kann.
       *[piece] { $column } wird als Gewicht eines Packstücks gelesen.
    }
import_weight_basis_of_rows =
    { $reading ->
        [piece_by_total] Das Gewicht in { import_rows } gilt für ein Packstück, wie die Summe der Liste zeigt.
        [piece_by_density] Das Gewicht in { import_rows } gilt für ein Packstück, da die ganze Zeile nicht so leicht sein kann.
        [row_by_total] Das Gewicht in { import_rows } gilt für die ganze Zeile, wie die Summe der Liste zeigt.
        [row_by_density] Das Gewicht in { import_rows } gilt für die ganze Zeile, da ein Packstück nicht so schwer sein kann.
       *[piece] Das Gewicht in { import_rows } wird als das eines Packstücks gelesen.
    }
import_noted_weight_each = Die Angabe { $weight } in Zeile { $row } gilt für jedes Packstück aus { import_rows }.
import_noted_weight_shared = Die Angabe { $weight } in Zeile { $row } wird nach Volumen auf die Packstücke aus { import_rows } verteilt.

import_total_no_sum = Der Gesamtwert { $total } in Zeile { $row } unter { $column } ist keine Summe der Zeilen.
import_total_weight_no_sum = Das Gesamtgewicht { $total } in Zeile { $row } ist keine Summe der Zeilen.
import_pieces_differ =
    { $read ->
        [one] Die Zeilen ergeben { $read } Packstück, die Summe der Liste ist aber { $stated }.
       *[other] Die Zeilen ergeben { $read } Packstücke, die Summe der Liste ist aber { $stated }.
    }
import_weight_differs = Die Zeilen ergeben { $read } kg, die Summe der Liste ist aber { $stated }.
import_volume_differs = Die Zeilen ergeben { $read } m³, die Summe der Liste ist aber { $stated }.
import_note_total_differs =
    { $pieces ->
        [one] Zeile { $row }, { $text }, passt nicht zu den Zeilen: { $pieces } Packstück und { $weight } kg.
       *[other] Zeile { $row }, { $text }, passt nicht zu den Zeilen: { $pieces } Packstücke und { $weight } kg.
    }

import_assumed_one_piece = In { import_rows } fehlt die Menge, daher wird ein Packstück angenommen.
import_assumed_merged_quantity = Die Zelle der Menge ist über { import_rows } verbunden und gilt für jede dieser Zeilen.
import_assumed_same_package = Das Packstück in { import_rows } hat dieselbe Nummer und dieselben Maße wie das darüber und gilt als dasselbe.
import_assumed_other_party = Das Packstück in { import_rows } hat dieselbe Nummer wie das darüber, aber einen anderen Empfänger oder eine andere Referenz. Es wird eigens gezählt.
import_answer_same_package = Es ist dasselbe Packstück
import_assumed_count_word = Das Wort nach der Menge in { import_rows } ist unbekannt und wird als Verpackungsart gelesen.
import_assumed_upper_figure = Von der Spanne in { import_rows } gilt der obere Wert.
import_assumed_split_number = Eine Zahl in { import_rows } hat ein Leerzeichen nach dem Dezimalzeichen und wird ohne das Leerzeichen gelesen.
import_assumed_other_weight = Ein Gewicht in { import_rows } ist eine Formel ohne Ergebnis, daher gilt das andere.
import_assumed_reel = Durchmesser und Breite in { import_rows } werden als Rolle gelesen, die auf ihrer flachen Seite steht.
import_assumed_not_ticked = „Stapelbar“ ist in { import_rows } nicht angekreuzt, daher kommt nichts obenauf.
import_assumed_not_answered = „Stapelbar“ ist in { import_rows } leer, daher darf anderes Ladegut obenauf.
import_assumed_name = Der Name in { import_rows } klingt nach einer Regel. Die Liste hat eine Spalte für diese Regel, und nur die Spalte zählt.
import_assumed_no_hazard_class = In { import_rows } steht möglicherweise Gefahrgut. Ohne Gefahrgutklasse wird es nicht als solches behandelt.
import_assumed_stricter = Zwei Regeln in { import_rows } widersprechen sich. Es gilt die strengere.
import_assumed_contents_weight = Das Gewicht in { import_rows } wird dem Packstück darüber zugerechnet.
import_label_cut = Ein Name oder eine Bezeichnung in { import_rows } überschreitet die Grenze von { $most } Zeichen und wird dort gekürzt.

import_skipped_totals = Als Summe übersprungen: { import_rows }.
import_skipped_notes = Nicht verwendet, da Titel oder Notiz: { import_rows }.
import_skipped_contents = Als weiterer Inhalt des Packstücks darüber gelesen: { import_rows }.
import_left_out_unmeasured = Weggelassen, da ohne Maße ({ $count }): { import_rows }.
import_left_out_zero = Weggelassen, da die Menge null ist: { import_rows }.
import_left_out_heavy = Weggelassen, da zu schwer für die Maße: { import_rows }.
import_left_out_unreadable = Weggelassen, da nicht lesbar ({ $count }): { import_rows }.
import_left_out_uncoded = Weggelassen, da ohne Code ({ $count }): { import_rows }.
import_left_out_same_code = Weggelassen, da eine frühere Zeile denselben Code hat ({ $count }): { import_rows }.
import_left_out_outside = Weggelassen, da Ladegut außerhalb der Tabelle: { import_rows }.
import_left_out_quoted = Weggelassen, da aus einer früheren Nachricht zitiert: { import_rows }.

import_rules_from_words = Aus dem Text in { import_rows } wurden Handhabungsregeln gelesen.
import_words_read_strictly = { $text } in { import_rows } wurde nicht ganz verstanden. Zur Sicherheit gelesen als: { $rules }.
import_words_not_understood = { $text } in { import_rows } wurde nicht verstanden und wird nicht verwendet.
import_more_words_read_strictly = Weitere Wörter in { import_rows } wurden nicht ganz verstanden und werden streng ausgelegt.
import_words_may_change_cargo = Der Text unter { $column } in { import_rows } könnte Anzahl, Maße oder Gewicht ändern, wird dafür aber nicht verwendet.
import_words_unread = Einige Wörter unter { $column } in { import_rows } wurden nicht verstanden und werden nicht verwendet: { $words }.
import_remarks_unchecked = In { import_rows } stehen zu viele Bemerkungen, um sie auf unverstandene Wörter zu prüfen.
import_no_top_may_stand = Auf das Ladegut in { import_rows } kommt nichts, es darf aber selbst auf anderem Ladegut stehen.
import_answer_floor = Auch nur am Boden
import_kept_apart = Als Warenklassen getrennt gehalten: { $pairs }.
import_class_pair = { $first } von { $second }
import_apart_unmet = Von { $names } wird nichts getrennt gehalten, da keine andere Zeile oder Klasse so heißt.

import_note_read = Zeile { $row }, { $text }, wird für { import_rows } gelesen als: { $rules }.
import_note_read_strictly = Zeile { $row }, { $text }, wurde nicht ganz verstanden. Zur Sicherheit für { import_rows } gelesen als: { $rules }.
import_note_at_odds = Zeile { $row }, { $text }, widerspricht anderen Angaben zu { import_rows }. Es gilt die strengere Regel.
import_note_not_understood = Zeile { $row }, { $text }, wurde nicht verstanden und wird nicht verwendet.
import_note_figures_unused = Zeile { $row }, { $text }, enthält Zahlen, die nicht verwendet werden.
import_notes_unchecked = Die Notizen in { import_rows } sind zu zahlreich oder zu lang, um sie zu prüfen.
import_notes_unread = In { import_rows } nicht verstanden und nicht verwendet: { $texts }.
import_figures_unused = In Zeile { $row } nicht verstanden und nicht verwendet: { $texts }.
import_no_rule_read = Aus diesen Wörtern in { import_rows } wird keine Regel gelesen: { $words }.
import_same_size = Zeile { $row } übernimmt die Maße von Zeile { $other }, aber nicht deren Regeln.
import_same_rule = Zeile { $row } verweist auf die Regel darüber und wird gelesen als: { $rules }.
import_may_replace = Zeile { $row } ersetzt möglicherweise eine andere. Beide werden gelesen; löschen Sie die, die nicht mehr gilt.
import_cargo_repeated = In { import_rows } wird dasselbe Ladegut wie weiter oben noch einmal gelesen.

import_no_stop = In { import_rows } fehlt der Stopp.
import_stops_from_rows = Die Stopps stammen aus { import_rows }.
import_stops_ordered = Die Stopps haben keine Nummern. Angenommen wird diese Entladereihenfolge: { $stops }.
import_stop = { $number } { $name }
import_taken_for_stops = Als Stopps gelesen: { $names }.
import_answer_no_stops = Das sind keine Stopps
import_taken_for_titles = Als Titel gelesen: { $names }.
import_taken_for_names = Als Namen gelesen: { $names }.
import_answer_stops = Das sind Stopps
import_two_stops = Zeile { $row }, { $text }, wird als zwei Stopps gelesen: dieser Ort und alles Übrige.
import_loading_order_unused = Zeile { $row }, { $text }, nennt möglicherweise eine Ladereihenfolge und wird nicht verwendet.
import_unloading_order_unused = Zeile { $row }, { $text }, nennt möglicherweise eine Entladereihenfolge und wird nicht verwendet.

import_too_large = Die Datei überschreitet die Grenze von { $megabytes } MB.
import_unpacks_too_large = Die Datei überschreitet entpackt die Grenze von { $megabytes } MB.
import_too_long = Die Liste hat mehr als die zulässigen { $most } Zeilen. Teilen Sie sie auf oder löschen Sie, was kein Ladegut ist.
import_too_wide = Die Liste hat mehr als die zulässigen { $columns } Spalten oder { $cells } Zellen. Löschen Sie, was kein Ladegut ist.
import_text_too_long = Ein Text in Zeile { $row } überschreitet die Grenze von { $most } Zeichen. Teilen Sie ihn auf.
import_too_many_pages = Das PDF hat mehr als die zulässigen { $most } Seiten. Speichern Sie nur die Seiten mit dem Ladegut.
import_too_slow = Die Datei ließ sich nicht innerhalb von { $seconds } Sekunden öffnen. Speichern Sie nur das Ladegut.
import_password = Die Datei ist mit einem Passwort geschützt. Speichern Sie eine Kopie ohne Passwort.
import_damaged = Die Datei ist beschädigt oder keine Arbeitsmappe. Öffnen Sie sie im Ursprungsprogramm und speichern Sie sie neu.
import_damaged_pdf = Das PDF ist beschädigt. Fordern Sie es neu an oder bitten Sie um die Tabellendatei.
import_scan = Das PDF ist ein Scan: Es enthält Bilder und keinen Text. Bitten Sie um die Tabellendatei oder tippen Sie die Zeilen in die Tabelle.
import_other_xml = Dieses XML ist keine Tabelle. Exportieren Sie die Liste als xlsx oder CSV.
import_old_word = Das ist ein altes Word-Dokument. Speichern Sie es als .docx, oder kopieren Sie die Tabelle und fügen Sie sie ein.
import_unknown_kind = Dieser Dateityp ist nicht lesbar. Packweb liest Arbeitsmappen, CSV, Text, PDF, docx und Job-JSON.
import_mixed_encoding = Die Datei ist nicht durchgehend Text in { $encoding }. Speichern Sie sie neu als UTF-8.
import_unknown_encoding = { $encoding } ist kein bekannter Zeichensatz.
import_mail_encoding = Die E-Mail nennt einen unbekannten Zeichensatz. Fügen Sie stattdessen ihren Text ein.
import_no_measured_row = Die Datei enthält kein Ladegut: Keine Zeile unter der Kopfzeile hat Maße.
import_no_size = Die Datei enthält kein Ladegut: Es gibt keine Maße wie 120 × 80 × 100 cm.
import_no_rows = Die Datei enthält kein Ladegut: Unter der Kopfzeile stehen keine Zeilen.
import_size_in_words_beside_table = Zeile { $row } nennt Maße im Text, aber die Tabelle in { import_rows } ist nicht lesbar. Geben Sie jeder Packstückgröße eine Zeile, unter Überschriften wie Menge, Maße und Gewicht.

import_option_unknown = { $name } ist keine Option. Es gibt die Optionen { $options }.
import_option_value = { $name } kann nicht { $value } sein. Möglich: { $values }.
import_option_column = column muss die Form C=length haben. Es gibt die Rollen { $roles }.
import_option_cell = cell muss die Form B4=12 oder Sheet1!B4=12 haben.
import_option_size = size muss aus drei Maßen bestehen, etwa 60x40x30 cm.
import_option_header_row = header-row muss eine Zeilennummer oder 0 sein.
import_no_such_cell = Es gibt keine Zelle { $cell }.
import_no_such_column = Es gibt keine Spalte { $column }.
import_no_such_sheet = Es gibt kein Blatt { $sheet }.

import_fault = Zeile { $row }: { $reason }.
import_fault_in_cell = Zeile { $row }: { $reason } (Zelle { $cell }).
import_more_faults = Weitere Fehler gibt es in { import_rows }.
import_answer_leave_rows_out =
    { $count ->
        [one] Zeile weglassen
       *[other] Diese { $count } Zeilen weglassen
    }

import_cell_not_number = { $cell } in { $column } ist keine Zahl
import_cell_too_large = { $cell } in { $column } ist zu groß
import_cell_not_footprint = { $cell } in { $column } besteht nicht aus zwei Maßen wie 120 × 80
import_cell_not_size = { $cell } in { $column } besteht nicht aus drei Maßen wie 60 × 40 × 30
import_cell_not_range = { $cell } in { $column } ist kein Bereich von Kartonnummern wie 1-25
import_cell_not_above_zero = { $cell } in { $column } muss größer als null sein
import_cell_negative = { $cell } in { $column } darf nicht negativ sein
import_cell_not_length = { $cell } in { $column } ist keine Länge
import_cell_not_weight = { $cell } in { $column } ist kein Gewicht
import_cell_not_whole = { $cell } in { $column } muss eine ganze Zahl sein
import_cell_count_negative = { $cell } in { $column } muss mindestens 0 sein
import_cell_count_below_one = { $cell } in { $column } muss mindestens 1 sein
import_cell_no_result = { $cell } in { $column } ist eine Formel ohne gespeichertes Ergebnis
import_cell_error = { $cell } in { $column } ist ein Formelfehler
import_cell_not_un_number = { $cell } in { $column } ist keine UN-Nummer wie 1263
import_cell_not_hazard_class = { $cell } in { $column } ist keine Klasse wie 3 oder 6.1

import_row_measure_missing =
    { $measure ->
        [length] Die Länge fehlt
        [width] Die Breite fehlt
       *[height] Die Höhe fehlt
    }
import_row_no_per_package = In { $column } steht nichts, daher lassen sich die Packstücke nicht zählen
import_row_too_many_cells = Mehr Zellen als in der Kopfzeile; ein Komma in einer Zelle braucht Anführungszeichen
import_row_too_few_cells = Weniger Zellen als in den anderen Zeilen; die Zahlen könnten verrutscht sein
import_row_code_unknown = { $code } steht in keinem Katalog
import_row_no_code = Der Code fehlt
import_row_size_merged = Die Maße sind mit der Zeile darüber verbunden; es können weitere Packstücke oder Teile desselben sein
import_row_no_measures = Die Maße fehlen
import_row_no_measures_or_code = Die Maße fehlen, und { $code } steht in keinem Katalog
import_row_may_change_cargo = { $text } könnte das Ladegut ändern
import_row_cargo_without_size = { $text } nennt Ladegut, aber keine Maße
import_row_other_weight = { $text } nennt ein Gewicht, das nicht das des Ladeguts ist

import_line_not_size = Die Maße bestehen nicht aus drei Werten wie 60 × 40 × 30
import_line_no_count = Die Anzahl fehlt
import_line_two_sizes = Zwei Maßangaben; schreiben Sie jede in eine eigene Zeile
import_line_two_weights = Zwei Gewichtsangaben
import_line_two_counts = Vor den Maßen wird zweierlei gezählt; lassen Sie nur stehen, was verladen wird
import_line_four_figures = Unklar, welche der vier Zahlen die Anzahl ist; schreiben Sie sie als „3 Stück“
import_line_weight_without_unit = Das Gewicht { $text } hat keine Einheit
import_line_count_unclear = Unklar, ob { $text } die Anzahl ist; schreiben Sie die Anzahl als „3 Stück“
import_line_count_per_set = Die Anzahl könnte für jedes von mehreren Sets gelten; schreiben Sie die Gesamtzahl
import_line_number_unclear = Unklar, ob { $text } eine einzige Zahl ist
import_line_weight_unclear = Unklar, ob { $text } das Gewicht ist; geben Sie die Einheit an
import_line_too_long = Ein Satz hat mehr als { $most } Zeichen; geben Sie jeder Position eine Zeile
import_line_count_differs = Genannt sind { $count } Packstücke, es folgen aber { $sizes } Maßangaben; geben Sie zu jeder die Anzahl an

import_skip_above_header = Über der Kopfzeile
import_skip_header = Kopfzeile
import_skip_header_again = Kopfzeile wiederholt
import_skip_no_cargo = Kein eigenes Ladegut
import_skip_note = Notiz
import_skip_total = Summe
import_skip_rule = Als Regel gelesen
import_skip_stop = Als Stopp gelesen
import_skip_contents = Im Packstück darüber
import_skip_zero_measures = Maße sind null
import_skip_zero_quantity = Menge ist null
import_skip_too_heavy = Zu schwer für die Maße

import_which_orders = Welche Spalte nennt die Aufträge?
import_order_row_left_out = Zeile { $row } der Liste wurde weggelassen. { $reason }
import_order_missing = Zeile { $row } der Liste nennt keinen lesbaren Auftrag
import_orders_carried_down = Eine Zeile ohne Eintrag in { $title } gehört zum Auftrag darüber.
import_orders_held =
    { $count ->
        [one] Auftrag { $orders } hat eine unbrauchbare Zeile. Er wird gesperrt, damit er nicht unvollständig versandt wird.
       *[other] Die Aufträge { $orders } haben unbrauchbare Zeilen. Sie werden gesperrt, damit keiner unvollständig versandt wird.
    }
import_answer_pack_incomplete = Ohne diese Zeilen packen
