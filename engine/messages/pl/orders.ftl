needs_by_order = wymaga options.by_order
order_missing = pole wymagane, gdy każde zamówienie jest planowane osobno
pallet_by_order = nie można użyć, gdy każde zamówienie jest planowane osobno; zamiast tego wybierz paletę jako środek transportu
pins_by_order = nie można użyć, gdy każde zamówienie jest planowane osobno
spans_orders = { $name } występuje też w innym zamówieniu, a zamówienia nigdy nie dzielą kontenera
too_many_orders = liczba zamówień wynosi { $count }, a limit to { $most }; zaplanuj listę w częściach
too_many_stock_types = limit porównywanych rozmiarów wynosi { $most }
too_many_stock_orders = przy tej liczbie rozmiarów ({ $types }) limit zamówień wynosi { $most }; użyj próbki zamówień lub mniejszej liczby rozmiarów
no_such_order = w tym planie nie ma takiego zamówienia

fault_orders = zawiera sztuki z więcej niż jednego zamówienia: { $orders }
reason_order_held = zamówienie jest wstrzymane: { $reason }
reason_order_not_reached = planowanie zatrzymano przed tym zamówieniem; zaplanuj ponownie
reason_order_waits = tego zamówienia jeszcze nie zaplanowano

answer_all_orders =
    { $count ->
        [one] Zamówienie spakowano { $where }
        [few] Wszystkie { $count } zamówienia spakowano { $where }
        [many] Wszystkie { $count } zamówień spakowano { $where }
       *[other] Wszystkie { $count } zamówienia spakowano { $where }
    }
answer_some_orders =
    W całości spakowano { $count } z { $total } { $total ->
        [1] zamówienia
       *[other] zamówień
    }
orders_in_cartons =
    w { $count } { $count ->
        [1] kartonie
       *[other] kartonach
    }

orders_column_order = Zamówienie
orders_column_state = Stan
orders_column_cartons = Kartony
orders_column_carton = Karton
orders_column_sizes = Rozmiary
orders_column_size = Rozmiar
orders_column_pieces = Sztuki
orders_column_left = Niezaładowane
orders_column_gross_weight = Masa brutto ({ $unit })
orders_column_length = Długość wewn. ({ $unit })
orders_column_width = Szerokość wewn. ({ $unit })
orders_column_height = Wysokość wewn. ({ $unit })
orders_column_fill = Zapełnienie (%)
orders_column_cost = Koszt
orders_column_reason = Powód
orders_column_item = Pozycja
orders_column_reference = Referencja
orders_column_stocked = Liczba rozmiarów
orders_column_volume = Objętość kartonów ({ $unit })
orders_column_orders_left = Niespakowane zamówienia
orders_column_which_left = Które
orders_column_proof = Wybór
orders_total = Razem
orders_state_packed = Spakowane
orders_state_partly = Spakowane częściowo
orders_state_not_packed = Niespakowane
orders_state_held = Wstrzymane
orders_state_fault = Narusza regułę
orders_size_used = { $count } × { $name }
orders_left_over = { $count } × { $item }: { $reason }
orders_proved = Na pewno najlepszy
orders_best_found = Najlepszy znaleziony
orders_sheet_title = Zamówienie { $order } · { $title }

orders_sheet_orders = Zamówienia
orders_sheet_cartons = Kartony
orders_sheet_contents = Zawartość
orders_sheet_stock = Rozmiary na stan
