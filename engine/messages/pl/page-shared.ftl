caution_do_not_load_as_shown = Nie ładuj według tego planu.
caution_this_plan_was_edited = Ten plan zmieniono ręcznie i narusza regułę.
caution_a_quote_not_for_loading = Wycena, nie do załadunku.
caution_it_leaves_out_the_rules = Pomija reguły rampy i trasy.
caution_not_secured = Ładunek niezabezpieczony.
caution_some_cargo_cannot_be_held = W tym układzie części ładunku nie da się unieruchomić. Zapytaj przed załadunkiem.
caution_out_of_date = Plan nieaktualny.
caution_the_load_has_changed = Załadunek zmienił się od czasu tego planu. Zapytaj, zanim zaczniesz ładować.
caution_this_is_a_new = To nowy plan.
caution_check_it_against_anything = Porównaj go z tym, co już załadowano.

shared_metric = Metryczne
shared_imperial = Imperialne
shared_loading_sheet = Karta załadunku
shared_dock_mode = Tryb rampy
shared_settings = Ustawienia
shared_units = Jednostki
shared_look_again = Sprawdź ponownie
shared_answer = Wynik
shared_edited_on = Zmieniono ręcznie { $time }.
shared_planned_on = Zaplanowano { $time }.
shared_works_until = Ten link działa do { $time }.
shared_plan = Plan
shared_it_has_expired_or_was = Wygasł, został wycofany albo jego adres jest niepełny. Poproś nadawcę o nowy.
shared_this_link_no_longer = Ten link już nie działa
shared_the_load_could_not = Nie udało się otworzyć załadunku
shared_no_plan_yet = Nie ma jeszcze planu
shared_this_link_will_show = Ten link pokaże plan, gdy tylko powstanie.
shared_loading_steps = Kroki załadunku
shared_the_plan_has_changed = Plan się zmienił.

dock_from_the_door = Od drzwi
dock_from_the_rear = Od tyłu
dock_from_above_front_at_the_top = Z góry, przód u góry
dock_blocks =
    { $count } { $count ->
        [one] blok
        [few] bloki
        [many] bloków
       *[other] bloku
    }
dock_already_aboard = Już załadowane
dock_step_picture = { $step }, z ponumerowanymi blokami
dock_where_this_step_stands = Miejsce tego kroku w ładunku
dock_front = Przód
dock_not_loaded = Niezaładowane
dock_more_items =
    i jeszcze { $count } { $count ->
        [one] pozycja
        [few] pozycje
        [many] pozycji
       *[other] pozycji
    }
dock_container_loaded_but =
    Kontener { $number } załadowany, ale { $count ->
        [one] { $count } sztuka nie weszła
        [few] { $count } sztuki nie weszły
        [many] { $count } sztuk nie weszło
       *[other] { $count } sztuki nie weszło
    }
dock_container_loaded = Kontener { $number } załadowany
dock_loaded_but =
    Załadowano, ale { $count ->
        [one] { $count } sztuka nie weszła
        [few] { $count } sztuki nie weszły
        [many] { $count } sztuk nie weszło
       *[other] { $count } sztuki nie weszło
    }
dock_complete = Załadunek zakończony
dock_for_driver = Dla kierowcy, po rozładunku nr { $stop }
dock_before_you_start = Zanim zaczniesz
dock_have_ready_for_securing = Przygotuj do zabezpieczenia
dock_container = Kontener
dock_step = Krok
dock_step_of = Krok { $number } z { $count }
dock_loaded = Załadowano
dock_title = { $name }: tryb rampy
dock_leave_dock_mode = Wyjdź z trybu rampy
dock_back = Wstecz
dock_finish = Zakończ
dock_next_container = Następny kontener
dock_next = Dalej
