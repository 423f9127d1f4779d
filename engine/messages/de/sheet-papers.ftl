papers_document_title = { $title }: { $name }
papers_footer = { $name }, erstellt mit Packweb am { DATE($date) }
papers_stop = Stopp { $stop }
papers_order = Auftrag { $order }
papers_weight_in = Gewicht, { $unit }
papers_numbers_and_seals = Nummern und Plomben
papers_place_in_plan = Nr.
papers_alarm_not_current = VERALTET: Die Ladung wurde seit diesem Plan geändert oder hat einen anderen.
papers_nothing_loaded = Nach diesem Plan wird nichts verladen.
papers_nothing_to_label = Hier gibt es keine Palette zu etikettieren.

packing_item = Position
packing_size = L × B × H, { $unit }
packing_pieces = Stück
packing_weight_each = Je Stück, { $unit }
packing_weight = Brutto, { $unit }
packing_volume = Volumen, { $unit }
packing_pallets =
    { $count ->
        [one] { $count } Palette: { $type }
       *[other] { $count } Paletten: { $type }
    }
packing_with_pads =
    { $count ->
        [one] { $type } mit { $count } Zwischenlage
       *[other] { $type } mit { $count } Zwischenlagen
    }
packing_shared_pallets = Gemeinsame Paletten mehrerer Empfänger
packing_no_consignee = Kein Empfänger angegeben
packing_subtotal = Zwischensumme
packing_total = Gesamt
packing_whole_shipment = Gesamte Sendung
packing_no_weight = keine Angabe
packing_at_least = mind. { $weight }
packing_weights_missing = Einige Gewichte fehlen, daher sind die Gewichtssummen unvollständig.
packing_left_over =
    { $count ->
        [one] { $count } Packstück dieser Ladung blieb übrig und steht nicht auf dieser Liste.
       *[other] { $count } Packstücke dieser Ladung blieben übrig und stehen nicht auf dieser Liste.
    }
packing_how_weighed = Bruttogewichte enthalten Verpackung und Paletten, aber weder Sicherungsmaterial noch Tara. Volumen beruhen auf den Außenmaßen der Packstücke.

vgm_title = Erklärung der bestätigten Bruttomasse (VGM)
vgm_title_draft = Vorläufige Berechnung der Bruttomasse
vgm_method = SOLAS Kapitel VI, Regel 2. Methode 2: die Gewichte des gesamten Inhalts zuzüglich Tara.
vgm_method_other = Berechnet: die Gewichte des gesamten Inhalts zuzüglich Tara.
vgm_alarm = NICHT BESTÄTIGT. Diese Seite nicht unterschreiben und nicht an einen Beförderer senden.
vgm_part = Bestandteil
vgm_basis = Grundlage
vgm_cargo =
    { $count ->
        [one] Ladegut samt Verpackung, { $count } Packstück
       *[other] Ladegut samt Verpackung, { $count } Packstücke
    }
vgm_pallets =
    { $count ->
        [0] Paletten
        [one] { $count } Palette
       *[other] { $count } Paletten
    }
vgm_securing = Stau- und Sicherungsmaterial
vgm_tare = Tara
vgm_basis_cargo = Bruttogewichte aus der Ladegutliste
vgm_basis_pallets = Eigengewicht des Palettentyps und etwaiger Zwischenlagen, wie eingetragen
vgm_basis_no_pallets = Keine außer den im Ladegutgewicht enthaltenen
vgm_basis_securing = Vom Befrachter eingetragen
vgm_basis_securing_unused = Mit null eingetragen, obwohl der Plan Material vorsieht
vgm_basis_tare = Laut Aufschrift am Equipment eingetragen
vgm_basis_incomplete = UNVOLLSTÄNDIG: Gewichte fehlen
vgm_basis_estimate = SCHÄTZUNG nach dem Sicherungsplan
vgm_basis_usual_tare = RICHTWERT für diesen Typ
vgm_basis_missing = KEINE ANGABE
vgm_total = Bestätigte Bruttomasse
vgm_total_draft = Bisherige Summe, nicht bestätigt
vgm_maximum = Höchstzulässige Bruttomasse dieses Typs: { WEIGHT($maximum, rounding: "down") }. Maßgeblich ist die Angabe auf dem Schild am Equipment selbst.
vgm_no_maximum = Für diesen Typ ist keine höchstzulässige Bruttomasse bekannt. Die Summe mit dem Schild am Equipment selbst vergleichen.
vgm_unusual_tare = Die Tara weicht stark von den { WEIGHT($usual) } ab, die für diesen Typ üblich sind. Wert und Einheit prüfen.
vgm_obstacles = Vor der Unterschrift zu erledigen
vgm_quote = Dieser Plan ist nur ein Angebot. Die Ladung mit ihren Regeln planen.
vgm_faults = Dieser Plan verstößt gegen eine Regel. Korrigieren oder neu planen.
vgm_not_current = Die Ladung wurde seit diesem Plan geändert oder hat einen anderen Plan. Die Erklärung zum aktuellen Plan drucken.
vgm_no_cargo_weight = Gewicht eintragen für: { $items }.
vgm_no_pallet_weight = Das Eigengewicht dieser Palettentypen eintragen: { $types }.
vgm_no_securing_weight = Stau- und Sicherungsmaterial wiegen und das Gewicht in den Sendungsdaten eintragen. 0 eintragen, wenn keines verwendet wird.
vgm_no_tare = Die Tara an genau diesem Container oder Fahrzeug ablesen und in den Sendungsdaten eintragen.
vgm_above_maximum = Die Bruttomasse liegt { WEIGHT($excess, rounding: "up") } über dem Höchstwert. Ladegut herausnehmen.
vgm_statement = Im Namen des Befrachters erkläre ich, dass dieser Container das oben Aufgeführte und nichts anderes enthält, dass diese Gewichte nach Methode 2 ermittelt wurden, wie sie die zuständige Behörde des Staates zugelassen hat, in dem er gepackt wurde, und dass ihre Summe seine bestätigte Bruttomasse ist.
vgm_statement_other = Im Namen des Befrachters erkläre ich, dass dieses Equipment das oben Aufgeführte und nichts anderes enthält und dass diese Gewichte zutreffen.
vgm_place = Ort
vgm_date = Datum
vgm_name = Name der befugten Person, in Großbuchstaben
vgm_signature = Unterschrift

label_count = { $number } von { $total }
label_count_of_consignee = { $number } von { $total } für diesen Empfänger
label_built = Palette { $id }
label_contents =
    { $count ->
        [one] Inhalt: { $count } Packstück
       *[other] Inhalt: { $count } Packstücke
    }
label_more_items =
    { $count ->
        [one] und { $count } weitere Position
       *[other] und { $count } weitere Positionen
    }
label_gross_weight = Bruttogewicht
label_booking = Buchung { $booking }
