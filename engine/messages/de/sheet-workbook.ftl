workbook_sheet_summary = Übersicht
workbook_sheet_by_container = Je Container
workbook_sheet_placements = Stauplätze
workbook_sheet_securing = Sicherung
workbook_sheet_materials = Material
workbook_sheet_pallets = Paletten
workbook_sheet_pallet_builds = Palettenaufbau
workbook_sheet_left_over = Übrig
workbook_sheet_faults = Verstöße

workbook_with_unit = { $heading } ({ $unit })
workbook_volume = Volumen
workbook_payload_used = Genutzte Nutzlast
workbook_with_tare = Mit Tara
workbook_chargeable_weight = Frachtpflichtiges Gewicht
workbook_front_axle = Vorderachse
workbook_rear_axle = Hinterachse
workbook_free_length = Freie Länge
workbook_centre_from_front = Schwerpunkt von vorn
workbook_centre_from_left = Schwerpunkt von links
workbook_centre_height = Schwerpunkthöhe
workbook_loading_metres = Lademeter
workbook_overwidth = Überbreite
workbook_overheight = Überhöhe
workbook_overlength = Überlänge
workbook_cost = Kosten
workbook_warnings = Warnungen
workbook_letter = Kürzel
workbook_name = Name
workbook_reference = Referenz
workbook_stop = Stopp
workbook_order = Reihenfolge
workbook_width = Breite
workbook_height = Höhe
workbook_length = Länge
workbook_deck = Deck
workbook_goes_in = Beladung
workbook_hazard = Gefahrgut
workbook_aboard = An Bord
workbook_then_secure = Danach sichern
workbook_warning = Warnung
workbook_after_stop = Nach Stopp
workbook_mark = Kürzel
workbook_kind = Art
workbook_after_piece = Nach Packstück
workbook_instruction = Anweisung
workbook_straps = Zurrgurte
workbook_force = Kraft
workbook_material = Material
workbook_type = Typ
workbook_gross_weight = Bruttogewicht
workbook_pieces_on_each = Stück je Palette
workbook_revenue_tons = Frachttonnen

workbook_yes = ja
workbook_no = nein
workbook_handling =
    { $handling ->
        [crane] Kran
        [forklift] Stapler
       *[hand] von Hand
    }
workbook_means =
    { $kind ->
        [brace] Abstützung
        [lashing] Zurrung
        [bedding] Bettung
       *[dunnage] Staumaterial
    }
workbook_not_secured = NICHT GESICHERT
workbook_note = Hinweis
workbook_before_piece = Bevor dieses Packstück geladen wird: { $instruction }
