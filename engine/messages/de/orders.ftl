needs_by_order = erfordert options.by_order
order_missing = ist erforderlich, wenn jeder Auftrag einzeln geplant wird
pallet_by_order = ist nicht möglich, wenn jeder Auftrag einzeln geplant wird; wählen Sie stattdessen eine Palette als Equipment
pins_by_order = ist nicht möglich, wenn jeder Auftrag einzeln geplant wird
spans_orders = { $name } kommt auch in einem anderen Auftrag vor, und Aufträge teilen sich nie einen Container
too_many_orders = enthält { $count } Aufträge, zulässig sind { $most }; planen Sie die Liste in Teilen
too_many_stock_types = vergleicht höchstens { $most } Größen
too_many_stock_orders = vergleicht { $types } Größen für höchstens { $most } Aufträge; nehmen Sie eine Stichprobe der Aufträge oder weniger Größen
no_such_order = ist kein Auftrag dieses Plans

fault_orders = enthält Packstücke aus mehreren Aufträgen: { $orders }
reason_order_held = der Auftrag ist gesperrt: { $reason }
reason_order_not_reached = die Planung wurde vor diesem Auftrag angehalten; neu planen
reason_order_waits = dieser Auftrag ist noch nicht geplant

answer_all_orders =
    { $count ->
        [1] Der Auftrag ist { $where } gepackt
       *[other] Alle { $count } Aufträge sind { $where } gepackt
    }
answer_some_orders =
    { $count ->
        [one] { $count } von { $total } Aufträgen ist vollständig gepackt
       *[other] { $count } von { $total } Aufträgen sind vollständig gepackt
    }
orders_in_cartons =
    { $count ->
        [one] in { $count } Karton
       *[other] in { $count } Kartons
    }

orders_column_order = Auftrag
orders_column_state = Status
orders_column_cartons = Kartons
orders_column_carton = Karton
orders_column_sizes = Größen
orders_column_size = Größe
orders_column_pieces = Stück
orders_column_left = Übrig
orders_column_gross_weight = Bruttogewicht ({ $unit })
orders_column_length = Innenlänge ({ $unit })
orders_column_width = Innenbreite ({ $unit })
orders_column_height = Innenhöhe ({ $unit })
orders_column_fill = Füllgrad (%)
orders_column_cost = Kosten
orders_column_reason = Grund
orders_column_item = Position
orders_column_reference = Referenz
orders_column_stocked = Größen auf Lager
orders_column_volume = Kartonvolumen ({ $unit })
orders_column_orders_left = Nicht passende Aufträge
orders_column_which_left = Welche
orders_column_proof = Auswahl
orders_total = Gesamt
orders_state_packed = Gepackt
orders_state_partly = Teils gepackt
orders_state_not_packed = Nicht gepackt
orders_state_held = Gesperrt
orders_state_fault = Regelverstoß
orders_size_used = { $count } × { $name }
orders_left_over = { $count } × { $item }: { $reason }
orders_proved = Nachweislich beste
orders_best_found = Beste gefundene
orders_sheet_title = Auftrag { $order } · { $title }

orders_sheet_orders = Aufträge
orders_sheet_cartons = Kartons
orders_sheet_contents = Inhalt
orders_sheet_stock = Lagergrößen
