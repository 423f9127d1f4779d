orders_in_the_list =
    { $count ->
        [one] „{ $heading }“ nennt { $count } Auftrag.
       *[other] „{ $heading }“ nennt { $count } Aufträge.
    }
orders_choice = Versand der Aufträge
orders_choice_together = Alle in einer Ladung
orders_choice_apart = Jeder Auftrag einzeln
orders_pack_in = Packen in
orders_own_cartons =
    { $count ->
        [one] Eigener Karton
       *[other] Eigene Kartons, { $count } Größen
    }
orders_standard_cartons =
    { $count ->
        [one] Standardkarton
       *[other] Standardkartons, { $count } Größen
    }
orders_import_and_plan =
    { $count ->
        [one] { $count } Auftrag planen
       *[other] { $count } Aufträge planen
    }
orders_imported =
    { $count ->
        [one] { $count } Auftrag importiert.
       *[other] { $count } Aufträge importiert.
    }
orders_parcel_rules = In Kartons darf Schweres auf Leichtem liegen. Unter „Laderegeln“ lässt sich das verbieten.

orders_line_apart =
    { $count ->
        [one] { $count } Auftrag, einzeln gepackt
       *[other] { $count } Aufträge, jeder einzeln gepackt
    }
orders_line_together =
    { $count ->
        [one] { $count } Auftrag in einer Ladung
       *[other] { $count } Aufträge in einer Ladung
    }
orders_use_cartons = Kartons nutzen
orders_plan_together = Als eine Ladung planen
orders_plan_apart = Einzeln packen
orders_now_in_cartons = Die Aufträge kommen jetzt in Kartons.
orders_now_apart = Jeder Auftrag wird jetzt einzeln gepackt.
orders_now_together = Die Aufträge gehen jetzt als eine Ladung.
orders_holds_lifted =
    { $count ->
        [one] { $count } Auftrag war wegen einer fehlenden Zeile gesperrt und wird jetzt ohne sie verladen.
       *[other] { $count } Aufträge waren wegen fehlender Zeilen gesperrt und werden jetzt ohne diese verladen.
    }
orders_released = Auftrag { $order } ist nicht mehr gesperrt. Drücken Sie „Planen“, um ihn zu packen.
orders_sizes_kept =
    { $count ->
        [one] { $count } Größe behalten.
       *[other] { $count } Größen behalten.
    }

orders_progress = Geplant: { $done } von { $count } Aufträgen. Beim Anhalten bleiben sie erhalten.
orders_stopped = Vorzeitig angehalten. Planen Sie neu, um die übrigen Aufträge zu packen.
orders_all_proved = Für keinen Auftrag gibt es eine bessere Kartonwahl.

orders_find = Auftrag suchen
orders_only_open =
    { $count ->
        [one] Nur den nicht gepackten
       *[other] Nur die { $count } nicht gepackten
    }
orders_packed_in = Gepackt in
orders_gross = Bruttogewicht
orders_fill = Füllgrad
orders_carton_count =
    { $count ->
        [one] { $count } Karton
       *[other] { $count } Kartons
    }
orders_container_count = { $count } Container
orders_more_left_over =
    { $count ->
        [one] { $count } weitere Position bleibt übrig.
       *[other] { $count } weitere Positionen bleiben übrig.
    }
orders_show_more = Mehr anzeigen (noch { $count })
orders_none_found = Kein Auftrag gefunden.
orders_release = Freigeben
orders_release_help = Ergänzen oder korrigieren Sie zuerst die Zeilen des Auftrags im Ladegut.
orders_on_show = Auftrag { $order }
orders_own_sheet = Ladeanweisung zum Auftrag
orders_long_sheet = Die Ladeanweisung für alle Aufträge hat etwa { $pages } Seiten. Die Packliste ist viel kürzer und sagt auch, was wohin kommt.
orders_long_sheet_all = Alle Aufträge
orders_workbook = Excel
orders_csv = CSV

orders_stock_button = Lagergrößen
orders_stock_title = Welche Größen gehören ins Lager?
orders_stock_by_cost = Die besten Größen dieser Ladung: die wenigen, in die die meisten Aufträge passen, zu den geringsten Kosten.
orders_stock_by_volume = Die besten Größen dieser Ladung: die wenigen, in die die meisten Aufträge passen, mit möglichst wenigen und kleinen Kartons. Geben Sie Preise an, um nach Kosten zu vergleichen.
orders_stock_working = Jeder Auftrag wird in jede Größe gepackt…
orders_stock_none = In keine dieser Größen passt einer der Aufträge.
orders_size_count =
    { $count ->
        [one] { $count } Größe
       *[other] { $count } Größen
    }
orders_carton_volume = Kartonvolumen
orders_not_taken =
    { $count ->
        [one] { $count } Auftrag passt nicht: { $orders }
       *[other] { $count } Aufträge passen nicht: { $orders }
    }
orders_use = Wählen
orders_use_sizes =
    { $count ->
        [one] { $count } Größe wählen
       *[other] { $count } Größen wählen
    }
orders_stock_enough = Mit mehr Größen fand sich kein Vorteil.
orders_stock_proof = Jede Zahl beruht auf geprüften Packplänen. Ist eine Auswahl nur die beste gefundene, kann eine andere etwas besser sein.
orders_stock_held =
    { $count ->
        [one] { $count } Auftrag ist gesperrt und nicht mitgezählt.
       *[other] { $count } Aufträge sind gesperrt und nicht mitgezählt.
    }
