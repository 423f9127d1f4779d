orders_in_the_list =
    Kolumna „{ $heading }” wymienia { $count } { $count ->
        [one] zamówienie
        [few] zamówienia
        [many] zamówień
       *[other] zamówienia
    }.
orders_choice = Jak jadą zamówienia
orders_choice_together = Wszystkie razem
orders_choice_apart = Każde osobno
orders_pack_in = Pakuj w
orders_own_cartons =
    { $count ->
        [one] Własny karton
        [few] Własne kartony, { $count } rozmiary
        [many] Własne kartony, { $count } rozmiarów
       *[other] Własne kartony, { $count } rozmiaru
    }
orders_standard_cartons =
    { $count ->
        [one] Standardowy karton
        [few] Standardowe kartony, { $count } rozmiary
        [many] Standardowe kartony, { $count } rozmiarów
       *[other] Standardowe kartony, { $count } rozmiaru
    }
orders_import_and_plan =
    Zaplanuj { $count } { $count ->
        [one] zamówienie
        [few] zamówienia
        [many] zamówień
       *[other] zamówienia
    }
orders_imported =
    Zaimportowano { $count } { $count ->
        [one] zamówienie
        [few] zamówienia
        [many] zamówień
       *[other] zamówienia
    }.
orders_parcel_rules = W kartonach ciężkie sztuki mogą leżeć na lekkich. Zabronisz tego w oknie „Reguły załadunku”.

orders_line_apart =
    { $count } { $count ->
        [one] zamówienie, pakowane osobno
        [few] zamówienia, każde pakowane osobno
        [many] zamówień, każde pakowane osobno
       *[other] zamówienia, każde pakowane osobno
    }
orders_line_together =
    { $count } { $count ->
        [one] zamówienie
        [few] zamówienia
        [many] zamówień
       *[other] zamówienia
    } w jednym załadunku
orders_use_cartons = Użyj kartonów
orders_plan_together = Planuj razem
orders_plan_apart = Pakuj każde osobno
orders_now_in_cartons = Zamówienia trafiają teraz do kartonów.
orders_now_apart = Każde zamówienie jest teraz pakowane osobno.
orders_now_together = Zamówienia jadą teraz jako jeden ładunek.
orders_holds_lifted =
    { $count ->
        [one] { $count } zamówienie było wstrzymane z powodu brakującego wiersza, a teraz jest ładowane bez niego.
        [few] { $count } zamówienia były wstrzymane z powodu brakujących wierszy, a teraz są ładowane bez nich.
        [many] { $count } zamówień było wstrzymanych z powodu brakujących wierszy, a teraz są ładowane bez nich.
       *[other] Zamówienia ({ $count }) były wstrzymane z powodu brakujących wierszy, a teraz są ładowane bez nich.
    }
orders_released = Zamówienie { $order } nie jest już wstrzymane. Naciśnij „Zaplanuj”, aby je spakować.
orders_sizes_kept = Zachowano { orders_size_count }.

orders_progress = Zaplanowane zamówienia: { $done } z { $count }. „Zatrzymaj” je zachowa.
orders_stopped = Zatrzymano wcześniej. Zaplanuj ponownie, aby spakować pozostałe zamówienia.
orders_all_proved = Dla żadnego zamówienia nie ma lepszego doboru kartonów.

orders_find = Znajdź zamówienie
orders_only_open =
    Tylko { $count } { $count ->
        [one] niespakowane
        [few] niespakowane
        [many] niespakowanych
       *[other] niespakowane
    }
orders_packed_in = Opakowanie
orders_gross = Masa brutto
orders_fill = Zapełnienie
orders_carton_count =
    { $count } { $count ->
        [one] karton
        [few] kartony
        [many] kartonów
       *[other] kartonu
    }
orders_container_count =
    { $count } { $count ->
        [one] kontener
        [few] kontenery
        [many] kontenerów
       *[other] kontenera
    }
orders_more_left_over = Pozostałe niezaładowane pozycje: { $count }.
orders_show_more = Pokaż więcej (jeszcze { $count })
orders_none_found = Żadne zamówienie nie pasuje.
orders_release = Zwolnij
orders_release_help = Najpierw dodaj lub popraw wiersze zamówienia w ładunku.
orders_on_show = Zamówienie { $order }
orders_own_sheet = Karta tego zamówienia
orders_long_sheet = Karta wszystkich zamówień ma około { $pages } stron. Lista pakowa jest znacznie krótsza i też podaje, co gdzie trafia.
orders_long_sheet_all = Wszystkie zamówienia
orders_workbook = Excel
orders_csv = CSV

orders_stock_button = Rozmiary na stan
orders_stock_title = Które rozmiary trzymać na stanie?
orders_stock_by_cost = Kilka najlepszych rozmiarów z tego załadunku: te, które mieszczą najwięcej zamówień przy najniższym koszcie.
orders_stock_by_volume = Kilka najlepszych rozmiarów z tego załadunku: te, które mieszczą najwięcej zamówień w jak najmniejszej liczbie jak najmniejszych kartonów. Podaj ceny, aby porównać koszty.
orders_stock_working = Pakowanie każdego zamówienia w każdy rozmiar…
orders_stock_none = Żaden z tych rozmiarów nie mieści żadnego zamówienia.
orders_size_count =
    { $count } { $count ->
        [one] rozmiar
        [few] rozmiary
        [many] rozmiarów
       *[other] rozmiaru
    }
orders_carton_volume = Objętość kartonów
orders_not_taken =
    Nie mieści { $count } { $count ->
        [1] zamówienia
       *[other] zamówień
    }: { $orders }
orders_use = Użyj
orders_use_sizes =
    Użyj { $count } { $count ->
        [1] rozmiaru
       *[other] rozmiarów
    }
orders_stock_enough = Więcej rozmiarów nie dało żadnej korzyści.
orders_stock_proof = Każda liczba pochodzi ze sprawdzonych planów pakowania. Gdy wybór jest tylko najlepszym znalezionym, inny może być nieco lepszy.
orders_stock_held =
    { $count } { $count ->
        [one] zamówienie jest wstrzymane i nie jest liczone.
        [few] zamówienia są wstrzymane i nie są liczone.
        [many] zamówień jest wstrzymanych i nie jest liczonych.
       *[other] zamówienia jest wstrzymane i nie jest liczone.
    }
