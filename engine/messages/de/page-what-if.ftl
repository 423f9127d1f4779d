compare_count = Anzahl
compare_volume = Volumen
compare_payload = Nutzlast
compare_loading_metres = Lademeter
compare_the_same_cargo_in_other = Dasselbe Ladegut in anderem Equipment
compare_compare = Vergleichen
compare_write_a_number_zero = Geben Sie eine Zahl ab null ein
compare_at_most = Höchstens { $count }, wie in der Ladung angegeben
compare_pieces_fit =
    { $count ->
        [one] { $count } Packstück passt
       *[other] { $count } Packstücke passen
    }
compare_cannot_be_fully_secured = Lässt sich nicht vollständig sichern
compare_best_mix = Bester Mix
compare_best = Beste Wahl
compare_no_mix_was_found = Es fand sich kein Mix, der besser ist als ein einzelner Typ
compare_planning = Planung läuft…
compare_cost = Kosten
compare_use_type = { $name } wählen
compare_use = Wählen
compare_custom_sizes = Eigene Maße
compare_types_to_compare = Zu vergleichende Typen
compare_the_cheapest_for_what = Am besten ist der günstigste Typ, gemessen an dem, was er aufnimmt.
compare_the_cheapest_is_best = Am besten ist der günstigste Typ.
compare_the_one_that_takes = Am besten ist der Typ, der am meisten aufnimmt; mit Preisen für alle Typen finden Sie den günstigsten.
compare_the_fewest_and_smallest = Am besten sind möglichst wenige und kleine; mit Preisen für alle Typen finden Sie den günstigsten.
compare_about_without_pins = Dasselbe Ladegut und dieselben Regeln in jedem Typ, ohne die Fixierungen.
compare_about = Dasselbe Ladegut und dieselben Regeln in jedem Typ.
compare_compare_equipment = Equipment vergleichen
compare_comparison = Vergleich
compare_equipment = Equipment
compare_now_in_mix = Die Ladung nutzt jetzt den besten Mix.
compare_now_in = Die Ladung nutzt jetzt: { $name }.
compare_mix_needs_prices = Ein Mix braucht Preise für alle Typen oder für keinen. Preis angeben oder abwählen: { $names }.
compare_the_search_ended_without = Die Suche endete ohne Plan.

filling_how_many_more_of_an_item = Wie viele Packstücke einer Position passen noch?
filling_fill_up = Auffüllen
filling_looking_for_room = Platz wird gesucht…
filling_no_more = So, wie der Rest steht, passt nichts mehr.
filling_no_more_because = So, wie der Rest steht, passt nichts mehr: { $reason }.
filling_more_fit =
    { $count ->
        [one] Noch { $count } passt
       *[other] Noch { $count } passen
    }
filling_on_pallets =
    { $count ->
        [one] auf { $count } Palette
       *[other] auf { $count } Paletten
    }
filling_fill_up_with = Auffüllen mit
filling_room_for_more = Platz für mehr
filling_add = { $count } hinzufügen
filling_cancel = Abbrechen
filling_wait_for_the_plan = Warten Sie auf den Plan oder halten Sie die Suche an.
filling_the_load_has_changed = Die Ladung wurde geändert. Planen Sie zuerst neu.
filling_put_the_broken_rules = Beheben Sie zuerst die Regelverstöße.
filling_pieces_of_every_item = Von jeder Position sind schon Packstücke übrig.
filling_added = { $count } × { $name } hinzugefügt.
