stage_plan = Plan
stage_workbench = Pulpit roboczy
stage_or_try_an_example = Albo wypróbuj przykład

progress_no_worker_is_running = Nie działa żaden proces roboczy. Planowanie ruszy, gdy tylko któryś się uruchomi.
progress_in_queue = Oczekiwanie: miejsce { $place } w kolejce.
progress_compiling_the_engine = Kompilowanie silnika
progress_this_happens_once_on_the_first = Dzieje się to raz, przy pierwszym uruchomieniu, i trwa kilka minut. Potem plan powstanie sam.
progress_planning = Planowanie…
progress_waiting_for_the_search = Oczekiwanie na rozpoczęcie szukania.
progress_looking_for_a_first = Szukanie pierwszego planu.
progress_planning_failed = Planowanie nie powiodło się
progress_no_plan_yet = Nie ma jeszcze planu
progress_an_editor_of_this_workspace = Może go utworzyć edytor tego obszaru roboczego.
progress_stopped_before_a_first = Zatrzymano przed pierwszym planem
progress_press_plan_to_try = Naciśnij „Zaplanuj”, aby spróbować ponownie.
progress_not_ready_to_plan = Nie można jeszcze planować
progress_correct_what_is_marked = Popraw to, co zaznaczono na czerwono, i naciśnij „Zaplanuj”.
progress_ready_to_plan = Można planować
progress_pick_the_equipment_and_press = Wybierz środek transportu i naciśnij „Zaplanuj”.
progress_will_it_fit = Czy się zmieści?
progress_add_your_cargo_pick = Dodaj ładunek, wybierz środek transportu i naciśnij „Zaplanuj”.
progress_looking_for_a_better = Szukanie lepszego planu. „Zatrzymaj” zachowa obecny.
progress_out_of_date = Nieaktualny
progress_the_load_has_changed = Załadunek się zmienił. Naciśnij ponownie „Zaplanuj”.
progress_the_load_has_changed_since = Załadunek od tego czasu się zmienił.
progress_filled_up = Dopełniono.
progress_edited_by_hand = Zmieniono ręcznie.
progress_the_search_broke_off = Szukanie zostało przerwane; to najlepszy znaleziony plan.
progress_stopped_early_this_is_the_best = Zatrzymano wcześniej. To najlepszy dotychczasowy plan.
progress_planned_in = Zaplanowano w { $seconds } s.
progress_no_better_plan_is_possible = Lepszy plan nie jest możliwy.
progress_answer = Wynik
progress_the_connection_was_lost = Utracono połączenie. Ponawianie…
progress_search_time_used = Wykorzystany czas szukania
progress_checking = Sprawdzanie…
progress_verdict = <0>{ $answer }:</0> <1>{ $detail }</1>
view_end_back = Tył
view_end_door = Drzwi
view_end_rear = Tył
progress_total_cost = łączny koszt { $cost }
progress_no_fewer_containers_are_possible = Nie da się użyć mniej kontenerów.
progress_no_cheaper_mix_is_possible = Tańsza kombinacja nie jest możliwa.
alternative_best_overall = Najlepszy ogólnie
alternative_fullest = Najpełniejszy
alternative_best_balanced = Najlepiej wyważony
alternative_tidiest = Najrówniej ułożony
alternative_even_weights = Równe masy
alternative_another_way = Inny wariant

plot_progress_of_the_search = Postęp szukania
plot_method = Metoda: { $method }
plot_series_fill = zapełnienie
plot_series_price = cena
plot_series_length = długość
plot_series_height = wysokość
plot_series_cost = koszt
plot_series_temperature = temperatura

tabs_alternative_plans = Warianty planu
tabs_alternatives_about =
    Znaleziono { $count } { $count ->
        [one] plan wart
        [few] plany warte
        [many] planów wartych
       *[other] planu wartego
    } uwagi. Udostępniany i drukowany jest wybrany.
tabs_containers_on_show = Wyświetlane kontenery
tabs_range = { $from }–{ $to }
tabs_container = Kontener
tabs_side_by_side = Obok siebie
tabs_all_side_by_side = Wszystkie obok siebie
tabs_all = Wszystkie
tabs_tab = { $number }: { $name }, zapełnienie { $percent }

view_the_3d_view_needs = Widok 3D wymaga WebGL.
view_view = Widok
view_no_equipment_to_show = Brak środka transportu
view_pick_a_container_or_a_truck = Wybierz kontener lub ciężarówkę albo podaj własną długość, szerokość i wysokość.
view_from_3d = 3D
view_from_side = Bok
view_from_top = Góra
view_from_door = Drzwi
view_give_its_length_width = Podaj długość, szerokość i wysokość, aby go zobaczyć.
view_top_of_pieces =
    Widok { $count } { $count ->
        [1] sztuki
       *[other] sztuk
    } z góry
view_top_of_empty = Widok pustego kontenera z góry
view_side_of_pieces =
    Widok { $count } { $count ->
        [1] sztuki
       *[other] sztuk
    } z boku
view_side_of_empty = Widok pustego kontenera z boku
view_side_view = Widok z boku
view_more_containers = i jeszcze { $count }, każdy w swojej zakładce
view_3d_of_pieces =
    Widok 3D: { $count } { $count ->
        [one] sztuka
        [few] sztuki
        [many] sztuk
       *[other] sztuki
    }. Strzałki obracają, plus i minus przybliżają i oddalają.
view_3d_of_empty = Widok 3D pustego kontenera. Strzałki obracają, plus i minus przybliżają i oddalają.
view_centre_of_gravity_from = Środek ciężkości, od ściany przedniej
view_load_on_this_axle = Nacisk na tę oś
view_gap =
    { $to ->
        [left] { $gap } od lewej
        [right] { $gap } od prawej
        [floor] { $gap } od podłogi
        [roof] { $gap } od dachu
        [top] { $gap } od góry
        [front] { $gap } od przodu
        [door] { $gap } od drzwi
       *[back] { $gap } od tyłu
    }

display_by_item = Wg pozycji
display_by_stop = Wg rozładunków
display_by_consignment = Wg przesyłek
display_by_weight = Wg masy
display_from_the_door = Od drzwi
display_cut_from_front = { $distance } od przodu
display_from_the_top = Z góry
display_cut_above_floor = { $distance } nad podłogą
display_from_the_side = Z boku
display_cut_from_left = { $distance } od lewej
display_for_one_container_at_a_time = Tylko dla pojedynczego kontenera
display_labels = Podpisy
display_each_items_name_on_its_pieces = Nazwa pozycji na jej sztukach
display_measures = Wymiary
display_to_the_walls_and_the_door = Do ścian i drzwi
display_cut_plane = Przekrój
display_look_inside_the_load = Zajrzyj do środka ładunku
display_securing = Zabezpieczenie
display_dunnage_braces_straps_and_bedding = Wypełnienia, blokady, pasy i podkłady
display_balance = Wyważenie
display_centre_of_gravity_and_axles = Środek ciężkości i osie
display_show = Pokaż
display_colour_by = Kolorowanie
display_cut_from = Strona przekroju
display_place_of_the_cut = Miejsce przekroju
display_remove_the_cut = Usuń przekrój

legend_show = Pokaż: { $name }
legend_hide = Ukryj: { $name }
legend_show_only_this = Pokaż tylko to
legend_show_only = Pokaż tylko: { $name }
legend_legend = Legenda
legend_more = i jeszcze { $count }
legend_show_all = Pokaż wszystko
legend_weights = od { $least } do { $most }
legend_no_stop = Bez nr. rozładunku
legend_stop = Rozładunek { $stop }
legend_no_consignment = Poza przesyłkami

card_holds = Zawartość
card_as_it_stands = W tym ustawieniu
card_weight = Masa
card_from_front_wall = Od ściany przedniej
card_above_floor = Nad podłogą
card_loading_order = Kolejność załadunku
card_place_in_order = { $number } z { $count }
card_handling = Obsługa
card_stop = Rozładunek
card_consignment = Przesyłka
card_reference = Referencja
card_fill = Zapełnienie
card_price = Cena

findings_show = Pokaż
findings_in_container = Kontener { $number }: { $finding }
findings_in_containers =
    { $count ->
        [1] W kontenerze { $numbers }.
       *[other] W kontenerach { $numbers }.
    }
findings_in_every_container = W każdym kontenerze.
findings_by_hand = wyjęto ręcznie
findings_with_advice = { $reason }. { $advice }
findings_some_by_hand = { $count } szt. wyjęto ręcznie; reszta: { $reason }
findings_in_container_after_stop = Kontener { $number }, po rozładunku nr { $stop }: { $finding }
findings_after_stop = Po rozładunku nr { $stop }: { $finding }
findings_breakbulk = Drobnica konwencjonalna
findings_too_large = Za duże
findings_fit_none_with_tons = { findings_fit_none } Tony frachtowe: { $tons }.
findings_fit_none =
    { $count } { $count ->
        [one] sztuka nie mieści
        [few] sztuki nie mieszczą
        [many] sztuk nie mieści
       *[other] sztuki nie mieści
    } się w żadnym środku transportu tego załadunku.
findings_left_over_and_warnings = Niezaładowane i ostrzeżenia
findings_more_faults =
    i jeszcze { $count } { $count ->
        [one] naruszenie
        [few] naruszenia
        [many] naruszeń
       *[other] naruszenia
    }
findings_unsecured = Niezabezpieczone
findings_left_over = Niezaładowane
findings_more_left_over =
    i jeszcze { $count } { $count ->
        [one] niezaładowana pozycja
        [few] niezaładowane pozycje
        [many] niezaładowanych pozycji
       *[other] niezaładowanej pozycji
    }
findings_cost_of_a_rule = Koszt reguły
findings_plan_with = Dodaj i zaplanuj: { $names }
findings_plan_in_balance_and_secured = Zaplanuj z wyważeniem i zabezpieczeniem

badge_aboard = Już załadowane
badge_axles = Osie
badge_balance = Wyważenie
badge_bedding = Podkłady
badge_bounds = Obrys
badge_by_order = Zamówienia osobno
badge_clearance = Luz
badge_count = Liczba
badge_door = Drzwi
badge_equilibrium = Równowaga
badge_floor = Podłoga
badge_floor_only = Tylko podłoga
badge_forklift = Wózek widłowy
badge_gap = Odstęp
badge_group = Grupa
badge_hazard_access = Dostęp do tow. niebezp.
badge_legs = Etapy trasy
badge_light_on_heavy = Lekkie na ciężkim
badge_max_layers_above = Warstwy na górze
badge_max_load = Masa na górze
badge_max_stack_height = Wysokość stosu
badge_max_weight = Ładowność
badge_min_support = Podparcie
badge_no_top = Nic na górze
badge_obstacles = Przeszkody
badge_order = Kolejność
badge_overlap = Kolizja
badge_own_kind_only = Tylko takie same
badge_pallet = Paleta
badge_pinned = Przypięte
badge_quantity = Ilość
badge_reach = Zasięg
badge_rotation = Obracanie
badge_securing = Zabezpieczenie
badge_segregation = Segregacja
badge_separate = Rozdzielanie
badge_slopes = Skosy
badge_stack_strength = Wytrzymałość stosu
badge_stop = Rozładunek
badge_unplaced = Niezaładowane
badge_zones = Strefy
badge_dangerous_goods = Towary niebezpieczne
badge_off_centre = Niewyważony
badge_out_of_gauge = Ponadgabaryt
badge_sliding_axle = Oś przesuwna
badge_voids = Luki
badge_wing_filler = Wypełnienie skrzydła

summary_front_axle = Oś przednia
summary_rear_axle = Oś tylna
summary_against_limit =
    { $state ->
        [over] ponad { $limit }
        [under] poniżej { $limit }
       *[ok] z { $limit }
    }
summary_middle = Pośrodku
summary_forward = { $percent } do przodu
summary_back = { $percent } do tyłu
summary_sideways = { $percent } w bok
summary_limit_sideways = limit { $limits } w bok
summary_limit = limit { $limits }
summary_centre_of_gravity = Środek ciężkości
summary_over_after_stop = ponad limit po rozładunku nr { $stop }
summary_deck = Pokład { $number }
summary_axles = osie { $weights }
summary_floor_load = Nacisk na podłogę
summary_on_span = na { $distance }
summary_heaviest_stretch = Najbardziej obciążony odcinek podłogi zaczyna się { $distance } od ściany przedniej
summary_volume = Objętość
summary_weight = Masa
summary_no_payload_limit = bez limitu ładowności
summary_of_payload = { $percent } ładowności
summary_chargeable = masa płatna { $weight }
summary_volumetric = Masa objętościowa: { $weight }
summary_load_length = Długość ładunku
summary_free = wolne { $distance }
summary_loading_metres = { $metres } LDM
summary_loading_metres_about = LDM: metry ładowne, czyli zajęta powierzchnia podłogi podzielona przez 2,4 m
summary_load_height = Wysokość ładunku
summary_loose = { $count } luzem

mix_equipment_to_book = Środki transportu do zamówienia
mix_to_book = Do zamówienia
mix_count = Liczba
mix_pieces = Sztuki
mix_weight = Masa
mix_fill = Zapełnienie
mix_price_each = Cena za 1
mix_cost = Koszt
mix_total = Razem

securing_list_bedding = podkłady
securing_list_dunnage = wypełnienia
securing_list_braces = blokady
securing_list_straps = pasy
securing_list_securing = Zabezpieczenie
securing_list_open_a_container_to_see = Otwórz kontener, aby zobaczyć jego zabezpieczenie.
securing_list_working_it_out_again = Ponowne obliczanie…
securing_list_none_prescribed = Nie przewidziano
securing_list_used_again = { $means }, także ponownie po rozładunkach.
securing_list_used = { $means }.
securing_list_a_calculation_aid_the_packer = To pomoc obliczeniowa: odpowiada nadal ten, kto ładuje.
securing_list_after_stop = Po rozładunku nr { $stop }
securing_list_materials = Materiały
securing_list_notes = Uwagi

stepper_step_through = Krok po kroku
stepper_step_by = Rodzaj kroków
stepper_load_by_wall = Ładuj sekcjami
stepper_load_by_layer = Ładuj warstwami
stepper_load_by_block = Ładuj blokami
stepper_unload_by_stop = Kolejne rozładunki
stepper_securing_at_this_step = Zabezpieczenie w tym kroku
stepper_steps = Kroki
stepper_pause = Wstrzymaj
stepper_play = Odtwórz
stepper_previous_step = Poprzedni krok
stepper_step = Krok
stepper_next_step = Następny krok
stepper_this_step = Ten krok
stepper_place = { $number } z { $count }
stepper_block_of = { $wall }, blok { $number }
stepper_unload =
    wyładuj { $count } { $count ->
        [one] sztukę
        [few] sztuki
        [many] sztuk
       *[other] sztuki
    }
stepper_leave_aboard = zostaw { $count } szt.
stepper_last_stop = Ostatni rozładunek
stepper_from_the_front = Od przodu
stepper_from_the_left = Od lewej
stepper_base_at = Spód na wys.
stepper_first_put_in = Najpierw włóż
stepper_in_the_first_of_them = W pierwszej z nich:
stepper_secure = Zabezpiecz
stepper_already_aboard = już załadowane
stepper_with_securing = zabezpieczenie
stepper_working_out_the_steps = Wyznaczanie kroków…
stepper_try_again = Spróbuj ponownie

builds_pallet_builds = Układy palet
builds_about =
    { $pallets }, { $count } { $count ->
        [one] układ
        [few] układy
        [many] układów
       *[other] układu
    }
builds_pallet = Paleta
builds_choice =
    { $id }: { $count } { $count ->
        [one] paleta
        [few] palety
        [many] palet
       *[other] palety
    } ({ $contents })
