compare_count = Liczba
compare_volume = Objętość
compare_payload = Ładowność
compare_loading_metres = Metry ładowne
compare_the_same_cargo_in_other = Ten sam ładunek w innym środku transportu
compare_compare = Porównaj
compare_write_a_number_zero = Wpisz liczbę, zero lub więcej
compare_at_most = Najwyżej { $count }, jak podano w załadunku
compare_pieces_fit =
    { $count ->
        [one] Mieści się { $count } sztuka
        [few] Mieszczą się { $count } sztuki
        [many] Mieści się { $count } sztuk
       *[other] Mieści się { $count } sztuki
    }
compare_cannot_be_fully_secured = Nie da się w pełni zabezpieczyć
compare_best_mix = Najlepsza kombinacja
compare_best = Najlepszy
compare_no_mix_was_found = Nie znaleziono kombinacji lepszej niż jeden typ
compare_planning = Planowanie…
compare_cost = Koszt
compare_use_type = Użyj: { $name }
compare_use = Użyj
compare_custom_sizes = Własne wymiary
compare_types_to_compare = Typy do porównania
compare_the_cheapest_for_what = Wygrywa najtańszy w stosunku do tego, ile zabiera.
compare_the_cheapest_is_best = Wygrywa najtańszy.
compare_the_one_that_takes = Wygrywa ten, który zabiera najwięcej; podaj cenę każdego typu, aby znaleźć najtańszy.
compare_the_fewest_and_smallest = Wygrywa najmniejsza liczba i najmniejszy rozmiar; podaj cenę każdego typu, aby znaleźć najtańszy.
compare_about_without_pins = Ten sam ładunek i te same reguły w każdym typie, bez przypięć.
compare_about = Ten sam ładunek i te same reguły w każdym typie.
compare_compare_equipment = Porównaj środki transportu
compare_comparison = Porównanie
compare_equipment = Środek transportu
compare_now_in_mix = Ładunek pojedzie teraz w najlepszej kombinacji.
compare_now_in = Nowy środek transportu: { $name }.
compare_mix_needs_prices = Kombinacja wymaga ceny każdego typu albo żadnego. Podaj cenę lub odznacz: { $names }.
compare_the_search_ended_without = Szukanie nie dało planu.

filling_how_many_more_of_an_item = Ile sztuk danej pozycji jeszcze się zmieści?
filling_fill_up = Dopełnij
filling_looking_for_room = Szukanie miejsca…
filling_no_more = Przy obecnym ułożeniu reszty nic więcej się nie zmieści.
filling_no_more_because = Przy obecnym ułożeniu reszty nic więcej się nie zmieści: { $reason }.
filling_more_fit =
    { $count ->
        [one] Zmieści się jeszcze { $count } sztuka
        [few] Zmieszczą się jeszcze { $count } sztuki
        [many] Zmieści się jeszcze { $count } sztuk
       *[other] Zmieści się jeszcze { $count } sztuki
    }
filling_on_pallets =
    na { $count } { $count ->
        [1] palecie
       *[other] paletach
    }
filling_fill_up_with = Dopełnij pozycją
filling_room_for_more = Miejsce na więcej
filling_add = Dodaj { $count }
filling_cancel = Anuluj
filling_wait_for_the_plan = Poczekaj na plan lub zatrzymaj szukanie.
filling_the_load_has_changed = Załadunek się zmienił. Najpierw zaplanuj ponownie.
filling_put_the_broken_rules = Najpierw usuń naruszenia reguł.
filling_pieces_of_every_item = Z każdej pozycji zostały już niezaładowane sztuki.
filling_added = Dodano { $count } × { $name }.
