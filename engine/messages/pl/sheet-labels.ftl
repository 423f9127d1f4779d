sheet_untitled = Załadunek
sheet_out_of_date = { $title } (plan nieaktualny)
sheet_document_title = { $title }: karta załadunku
sheet_footer = Karta załadunku Packweb, sporządzona { DATE($date) }
sheet_page_number = Strona { $page } z { $pages }
sheet_label_one =
    { $kind ->
        [pallet] Paleta { $numbers } z { $total }
        [carton] Karton { $numbers } z { $total }
        [vehicle] Pojazd { $numbers } z { $total }
       *[container] Kontener { $numbers } z { $total }
    }
sheet_label_several =
    { $kind ->
        [pallet] Palety { $numbers } z { $total }
        [carton] Kartony { $numbers } z { $total }
        [vehicle] Pojazdy { $numbers } z { $total }
       *[container] Kontenery { $numbers } z { $total }
    }
sheet_label_deck = { $container }: { $deck }
sheet_label_pallet = Paleta { $pallet }
sheet_unnamed_deck = Pokład { $number }
sheet_loaded_pallet = { $pallet }: { $cartons }
sheet_mixed_cartons = { $count } szt. z { $items } pozycji

sheet_heading_faults = Naruszenia
sheet_heading_broken_rules = Naruszone reguły
sheet_heading_shipment = Wysyłka
sheet_heading_loaded = Załadowane
sheet_heading_pallets = Palety do ułożenia
sheet_heading_left_over = Niezaładowane
sheet_heading_securing = Zabezpieczenie
sheet_heading_materials = Materiały do przygotowania
sheet_heading_on_the_road = W trasie: zabezpiecz ponownie po każdym rozładunku

sheet_build =
    Ułóż w ten sposób { $count } { $count ->
        [one] paletę
        [few] palety
        [many] palet
       *[other] palety
    }: { $figures }
sheet_build_height = wys. { $height }
sheet_build_gross = { $weight } brutto
sheet_equipment_inside = { $name }, wewnątrz { $size }
sheet_equipment_overall = { $name }, łącznie { $size }
sheet_equipment_room = { $name }, miejsce na ładunek { $size }
sheet_equipment_pallet = { $name }, { $size }. Wysokości liczy się od ziemi.
sheet_overhang =
    { $where ->
        [ends] Kartony wystają poza paletę o { $at_ends } z każdego końca.
        [sides] Kartony wystają poza paletę o { $at_sides } z każdego boku.
       *[both] Kartony wystają poza paletę o { $at_ends } z każdego końca i o { $at_sides } z każdego boku.
    } Położenia liczy się od ich krawędzi.
sheet_scan = Zeskanuj: widok 3D i kroki załadunku
sheet_sign_container = Nr kontenera lub pojazdu
sheet_sign_seal = Nr plomby
sheet_sign_loaded_by = Załadował(a)
sheet_sign_label = Nr etykiety
sheet_sign_packed_by = Spakował(a)
sheet_sign_date = Data

sheet_view_above = Z góry
sheet_view_side = Z lewego boku
sheet_end_front_wall = Ściana przednia
sheet_end_door = Drzwi
sheet_end_front = Przód
sheet_end_rear = Tył
sheet_end_base = Dół
sheet_end_top = Góra
sheet_axle_at =
    { $axle ->
        [front] Oś przednia: { $distance }
       *[rear] Oś tylna: { $distance }
    }
sheet_axle_ahead =
    { $axle ->
        [front] Oś przednia { $distance } przed ścianą
       *[rear] Oś tylna { $distance } przed ścianą
    }

sheet_state =
    { $state ->
        [over] PONAD LIMIT
        [under] ZA MAŁO
       *[ok] OK
    }
sheet_under_share = poniżej { $share }
sheet_cargo = Ładunek
sheet_cargo_volume = { $volume }, zapełnienie { $share }
sheet_cargo_pallets =
    { $count } { $count ->
        [one] paleta
        [few] palety
        [many] palet
       *[other] palety
    }
sheet_cargo_items =
    { $count } { $count ->
        [one] pozycja
        [few] pozycje
        [many] pozycji
       *[other] pozycji
    }
sheet_weight = Masa
sheet_weight_not_given = Nie podano
sheet_weight_no_limit = bez limitu ładowności
sheet_weight_share = { $share } z { $limit }
sheet_weight_with_tare = { $weight } z tarą
sheet_load_height = Wysokość ładunku
sheet_load_height_of = z { $limit }
sheet_load_length = Długość ładunku
sheet_free_at_door = wolne { $length } przy drzwiach
sheet_free_at_rear = wolne { $length } z tyłu
sheet_loading_metres = { $metres } LDM
sheet_centre = Środek ciężkości
sheet_centre_middle = Pośrodku
sheet_centre_midway = pośrodku szerokości
sheet_centre_offset =
    { $toward ->
        [left] { $share } w lewo
        [right] { $share } w prawo
        [forward] { $share } do przodu
       *[back] { $share } do tyłu
    }
sheet_centre_limit =
    { $way ->
        [sideways] limit { $shares } w poprzek
        [lengthways] limit { $shares } wzdłuż
       *[both] limit { $shares }
    }
sheet_axle =
    { $axle ->
        [front] Oś przednia
       *[rear] Oś tylna
    }
sheet_axle_from_cargo = od ładunku, maks. { $weight }
sheet_at_least = min. { $weight }
sheet_at_most = maks. { $weight }
sheet_floor_load = Nacisk na podłogę
sheet_floor_limit = maks. { $weight } na każdym odcinku { $length }

sheet_after_stop = Po rozładunku nr { $stop }
sheet_after_stop_figures = Po rozładunku nr { $stop }: { $figures }
sheet_leg_weight = zostaje { $weight }
sheet_leg_axle =
    { $axle ->
        [front] oś przednia { $weight } { $state }
       *[rear] oś tylna { $weight } { $state }
    }
sheet_leg_slide = ustaw osie tylne na { $distance }
sheet_leg_off_centre = wyważenie poprzeczne PONAD LIMIT

sheet_column_item = Pozycja
sheet_column_on_pallets = Na paletach
sheet_column_pieces = Sztuki
sheet_column_size = Dł. × szer. × wys., { $unit }
sheet_column_each = Masa szt.
sheet_column_handling = Obsługa
sheet_column_blocks = Bloki
sheet_column_from_front = Od przodu
sheet_column_from_left = Od lewej
sheet_column_base = Spód na wys.
sheet_column_number = Numer
sheet_column_equipment = Środek transportu
sheet_column_cargo_in_each = Ładunek w każdym
sheet_column_weight = Masa
sheet_column_full = Zapełn.
sheet_column_page = Strona
sheet_column_pallet = Paleta
sheet_column_cartons_on_each = Kartony na każdej
sheet_column_count = Liczba
sheet_column_gross = Brutto
sheet_column_container = Kontener
sheet_column_rule = Reguła
sheet_column_fault = Co jest nie tak
sheet_column_reason = Dlaczego zostaje
sheet_unnamed_item = Pozycja { $id }
sheet_all_containers = wszystkie

sheet_rule =
    { $rule ->
        [aboard] już załadowane
        [axles] osie
        [balance] wyważenie
        [bedding] podkłady
        [bounds] obrys
        [by_order] zamówienia osobno
        [clearance] luz
        [count] liczba
        [door] drzwi
        [equilibrium] równowaga
        [floor] podłoga
        [floor_only] tylko podłoga
        [forklift] wózek widłowy
        [gap] odstęp
        [group] grupa
        [hazard_access] dostęp do tow. niebezp.
        [legs] etapy trasy
        [light_on_heavy] lekkie na ciężkim
        [max_layers_above] warstwy na górze
        [max_load] masa na górze
        [max_stack_height] wysokość stosu
        [max_weight] ładowność
        [min_support] podparcie
        [multiple] wielokrotność
        [no_top] nic na górze
        [obstacles] przeszkody
        [order] kolejność
        [overlap] kolizja
        [own_kind_only] tylko takie same
        [pallet] paleta
        [pinned] przypięte
        [quantity] ilość
        [reach] zasięg
        [rotation] obracanie
        [securing] zabezpieczenie
        [segregation] segregacja
        [separate] rozdzielanie
        [set] komplet
        [slopes] skosy
        [stack_strength] wytrzymałość stosu
        [stop] rozładunek
        [units] jednostki
        [unplaced] niezaładowane
        [zones] strefy
       *[other] { $name }
    }
