papers_document_title = { $title }: { $name }
papers_footer = { $name }, sporządzono w Packweb { DATE($date) }
papers_stop = Rozładunek { $stop }
papers_order = Zamówienie { $order }
papers_weight_in = Masa, { $unit }
papers_numbers_and_seals = Numery i plomby
papers_place_in_plan = Lp.
papers_alarm_not_current = NIEAKTUALNE: załadunek zmienił się od czasu tego planu lub ma inny plan.
papers_nothing_loaded = W tym planie nic nie jest załadowane.
papers_nothing_to_label = Nie ma tu palet do oznaczenia etykietą.

packing_item = Pozycja
packing_size = Dł. × szer. × wys., { $unit }
packing_pieces = Sztuki
packing_weight_each = Sztuka, { $unit }
packing_weight = Brutto, { $unit }
packing_volume = Objętość, { $unit }
packing_pallets =
    { $count } { $count ->
        [one] paleta
        [few] palety
        [many] palet
       *[other] palety
    }: { $type }
packing_with_pads =
    { $type } z { $count } { $count ->
        [1] przekładką
       *[other] przekładkami
    }
packing_shared_pallets = Palety wspólne dla kilku odbiorców
packing_no_consignee = Nie podano odbiorcy
packing_subtotal = Suma częściowa
packing_total = Razem
packing_whole_shipment = Cała wysyłka
packing_no_weight = nie podano
packing_at_least = min. { $weight }
packing_weights_missing = Nie podano niektórych mas, więc sumy mas są niepełne.
packing_left_over =
    { $count ->
        [1] Nie załadowano { $count } sztuki z tego załadunku i nie ma jej na tej liście.
       *[other] Nie załadowano { $count } sztuk z tego załadunku i nie ma ich na tej liście.
    }
packing_how_weighed = Masy brutto obejmują opakowania i palety, ale nie materiały zabezpieczające ani tarę. Objętości wynikają z wymiarów zewnętrznych sztuk.

vgm_title = Deklaracja zweryfikowanej masy brutto (VGM)
vgm_title_draft = Robocze wyliczenie masy brutto
vgm_method = Konwencja SOLAS, rozdział VI, prawidło 2. Metoda 2: masy całej zawartości dodane do tary.
vgm_method_other = Metodą obliczeniową: masy całej zawartości dodane do tary.
vgm_alarm = NIEZWERYFIKOWANE. Nie podpisuj tej strony ani nie wysyłaj jej przewoźnikowi.
vgm_part = Składnik
vgm_basis = Podstawa
vgm_cargo =
    Ładunek z opakowaniem, { $count } { $count ->
        [one] sztuka
        [few] sztuki
        [many] sztuk
       *[other] sztuki
    }
vgm_pallets =
    { $count ->
        [0] Palety
        [one] { $count } paleta
        [few] { $count } palety
        [many] { $count } palet
       *[other] { $count } palety
    }
vgm_securing = Materiały sztauerskie i zabezpieczające
vgm_tare = Tara
vgm_basis_cargo = Masy brutto z listy ładunku
vgm_basis_pallets = Podana masa własna typu palety i ewentualnych przekładek
vgm_basis_no_pallets = Brak, poza wliczonymi w masę ładunku
vgm_basis_securing = Podane przez załadowcę
vgm_basis_securing_unused = Podano brak, choć plan je przewiduje
vgm_basis_tare = Spisana z oznakowania środka transportu
vgm_basis_incomplete = NIEPEŁNE: brakuje mas
vgm_basis_estimate = SZACUNEK według planu zabezpieczenia
vgm_basis_usual_tare = Wartość TYPOWA dla tego typu
vgm_basis_missing = NIE PODANO
vgm_total = Zweryfikowana masa brutto
vgm_total_draft = Suma dotychczasowa, niezweryfikowana
vgm_maximum = Maksymalna masa brutto tego typu: { WEIGHT($maximum, rounding: "down") }. Wiążąca jest wartość na tabliczce środka transportu.
vgm_no_maximum = Maksymalna masa brutto tego typu nie jest znana. Porównaj sumę z tabliczką środka transportu.
vgm_unusual_tare = Tara znacznie odbiega od typowej dla tego typu ({ WEIGHT($usual) }). Sprawdź wartość i jednostkę.
vgm_obstacles = Zanim będzie można podpisać
vgm_quote = Ten plan to tylko wycena. Zaplanuj załadunek z jego regułami.
vgm_faults = Ten plan narusza regułę. Popraw go lub zaplanuj ponownie.
vgm_not_current = Załadunek zmienił się od czasu tego planu lub ma inny plan. Wydrukuj deklarację dla aktualnego planu.
vgm_no_cargo_weight = Podaj masę pozycji: { $items }.
vgm_no_pallet_weight = Podaj masę własną tych typów palet: { $types }.
vgm_no_securing_weight = Zważ materiały sztauerskie i zabezpieczające i wpisz ich masę w danych wysyłki. Jeśli ich nie użyto, wpisz 0.
vgm_no_tare = Odczytaj tarę z tego konkretnego kontenera lub pojazdu i wpisz ją w danych wysyłki.
vgm_above_maximum = Masa brutto przekracza maksymalną o { WEIGHT($excess, rounding: "up") }. Wyjmij część ładunku.
vgm_statement = W imieniu załadowcy oświadczam, że ten kontener zawiera wyłącznie to, co wymieniono powyżej, że podane masy ustalono metodą 2, zatwierdzoną przez właściwy organ państwa, w którym go załadowano, oraz że ich suma stanowi jego zweryfikowaną masę brutto.
vgm_statement_other = W imieniu załadowcy oświadczam, że ten środek transportu zawiera wyłącznie to, co wymieniono powyżej, oraz że podane masy są zgodne z prawdą.
vgm_place = Miejscowość
vgm_date = Data
vgm_name = Imię i nazwisko osoby upoważnionej, drukowanymi literami
vgm_signature = Podpis

label_count = { $number } z { $total }
label_count_of_consignee = { $number } z { $total } dla tego odbiorcy
label_built = Paleta { $id }
label_contents =
    Zawartość: { $count } { $count ->
        [one] sztuka
        [few] sztuki
        [many] sztuk
       *[other] sztuki
    }
label_more_items =
    i jeszcze { $count } { $count ->
        [one] pozycja
        [few] pozycje
        [many] pozycji
       *[other] pozycji
    }
label_gross_weight = Masa brutto
label_booking = Booking { $booking }
