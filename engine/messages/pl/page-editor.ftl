editor_a_part_of_the_page = Część strony się nie wczytała.
editor_reload = Odśwież ją, aby edytować plany ręcznie.
editor_save_and_finish = Zapisz i zakończ
editor_finish_editing = Zakończ edycję
editor_move_turn_and_pin = Ręcznie przesuwaj, obracaj i przypinaj sztuki (E)
editor_edit = Edytuj
editor_earlier_plans_of_this_load = Wcześniejsze plany tego załadunku (V)
editor_versions = Wersje
editor_keyboard_shortcuts = Skróty klawiszowe
editor_shortcuts_tooltip = Skróty klawiszowe (?)
editor_let_go_to_put = Puść, aby tu postawić. Esc anuluje.
editor_too_little_support_here = Tu jest za mało podparcia.
editor_no_room_here = Tu nie ma miejsca.
editor_let_go_to_take = Puść, aby wyjąć.
editor_would_break = Tu narusza regułę: { $rules }.
editor_not_checked_yet = Tej zmiany jeszcze nie sprawdzono.
editor_click_a_container_to_edit = Kliknij kontener, aby go edytować.
editor_click_or_drag_a_piece = Kliknij lub przeciągnij sztukę.
editor_selected = Zaznaczono: { $pieces }.
editor_editing = Edycja
editor_put_one_back = Włóż jedną z powrotem
editor_put_back_one = Włóż jedną
editor_put_back_all = Włóż wszystkie: { $name }
editor_put_back_as_many = Włóż tyle, ile się zmieści
editor_all = Wszystkie
editor_tray = Pole odkładcze
editor_drop_pieces_here = Tu upuść sztuki.
editor_these_are_loaded_already = Te są już załadowane: następny plan je zachowa i nic za nimi nie postawi
editor_pin_up_to_this_step = Przypnij do tego kroku
editor_count_aboard = załadowane: { $count }
editor_count_pinned = przypięte: { $count }
editor_removed_the_pins = Usunięto przypięcia.
editor_keeps_aboard =
    „Zaplanuj” zostawi na miejscu { $count } { $count ->
        [one] przypiętą sztukę
        [few] przypięte sztuki
        [many] przypiętych sztuk
       *[other] przypiętej sztuki
    }, a resztę załaduje po tym, co już jest w środku.
editor_keeps_pinned =
    „Zaplanuj” zostawi na miejscu { $count } { $count ->
        [one] przypiętą sztukę
        [few] przypięte sztuki
        [many] przypiętych sztuk
       *[other] przypiętej sztuki
    }.
editor_pins_elsewhere = W wyświetlanym planie nie ma ich w tych miejscach.
editor_some_pins_elsewhere = W wyświetlanym planie { $count } z nich nie ma w tych miejscach.
editor_remove_pins = Usuń przypięcia
editor_already_loading = Załadunek już trwa?
editor_keep_this_plan_and_add = Zachowaj ten plan i dodaj resztę
editor_new_container = Nowy: { $name }
editor_this_is_the_only = To jedyny kontener dostępny dla tego załadunku. Aby mieć więcej, zwiększ pole „Liczba” przy środku transportu i zaplanuj ponownie.
editor_edit_tools = Narzędzia edycji
editor_undo_edit = Cofnij zmianę
editor_ctrl_z = Ctrl+Z
editor_redo_edit = Ponów zmianę
editor_ctrl_y = Ctrl+Y
editor_select = Zaznacz
editor_the_whole_block = Cały blok
editor_double_click_or_b = Dwa kliknięcia lub B
editor_all_of_this_item = Wszystko z tej pozycji
editor_triple_click_or_a = Trzy kliknięcia lub A
editor_all_in_this_container = Wszystko w tym kontenerze
editor_ctrl_a = Ctrl+A
editor_turn = Obróć
editor_a_quarter_turn_on_the_spot = Obrót w miejscu o 90° (R)
editor_tip = Przewróć
editor_lay_on_another_side = Połóż na innym boku (Shift+R)
editor_take_out = Wyjmij
editor_to_the_tray_del = Na pole odkładcze (Del)
editor_unpin = Odepnij
editor_pin = Przypnij
editor_pinned_pieces_stay_in_place = Przypięte sztuki zostają na miejscu przy ponownym planowaniu (K)
editor_move_to = Przenieś do
editor_discard = Odrzuć
editor_as_a_new_version = Jako nową wersję (Ctrl+S)
editor_save = Zapisz
editor_pins_do_not_convert = Te położenia są w { $unit } i nie da się ich dokładnie przeliczyć. Aby je przypiąć, wróć do poprzednich jednostek.
editor_another_plan_is_on_its_way = Powstaje inny plan, więc tego nie można teraz edytować.
editor_this_is_an_earlier = To wcześniejsza wersja. Przywróć ją, aby edytować.
editor_done = { $edit }.
editor_discarded_with_pins =
    Odrzucono zmiany oraz { $count } { $count ->
        [one] przypięcie, którego
        [few] przypięcia, których
        [many] przypięć, których
       *[other] przypięcia, których
    } zapisany plan nie zachowuje
editor_discarded_the_edits = Odrzucono zmiany
editor_someone_has_made_a_newer = Ktoś utworzył nowszy plan. Zapisz ponownie, aby Twój był najnowszy; tamten zostanie w oknie „Wersje”.
editor_saved_as_a_new = Zapisano jako nową wersję.
editor_not_saved = Zmiany nie są zapisane.
editor_not_saved_yet = Zmiany nie są jeszcze zapisane. Naciśnij „Zapisz”.
editor_your_edits_could_not = Nie udało się najpierw zapisać Twoich zmian.

# $pieces jest w mianowniku, więc stoi po dwukropku lub w nawiasie.
edit_pinned_pieces_stay_where = Przypięte sztuki zostają na miejscu. Najpierw je odepnij.
edit_no_room = Tam nie ma miejsca ({ $pieces }).
edit_moved = Przeniesiono: { $pieces }
edit_no_further = { $pieces }: dalej w tę stronę się nie da.
edit_nudged = Przesunięto: { $pieces }
edit_may_not_turn =
    { $how ->
        [tip] { $pieces }: reguły nie pozwalają przewracać.
       *[turn] { $pieces }: reguły nie pozwalają obracać.
    }
edit_no_room_to_turn =
    { $how ->
        [tip] { $pieces }: tu nie ma miejsca, by przewrócić.
       *[turn] { $pieces }: tu nie ma miejsca, by obrócić.
    }
edit_turned = Obrócono: { $pieces }
edit_tipped = Przewrócono: { $pieces }
edit_took_out = Wyjęto: { $pieces }
edit_no_more_containers_of_that_type = Nie można użyć więcej kontenerów tego typu.
edit_no_place = { $name }: w tym kontenerze nie znaleziono wolnego miejsca.
edit_put_back_some = Włożono: { $pieces }; dla reszty ({ $count } szt.) nie znaleziono miejsca
edit_put_back = Włożono: { $pieces }
edit_that_is_the_container = Są już w tym kontenerze.
edit_place_for_some =
    Znaleziono tam miejsce tylko dla { $found } z { $count } { $count ->
        [1] sztuki
       *[other] sztuk
    }.
edit_no_place_there = { $pieces }: nie znaleziono tam wolnego miejsca.
edit_moved_to = Przeniesiono do kontenera { $number }: { $pieces }
edit_pinned_with_supports =
    Przypięto: { $pieces } oraz { $count } { $count ->
        [one] sztuka
        [few] sztuki
        [many] sztuk
       *[other] sztuki
    } pod spodem
edit_pinned = Przypięto: { $pieces }
edit_pinned_like_others = { $pinned }, jako już załadowane, tak jak inne przypięte
edit_pinned_aboard_and_unpinned =
    Przypięto jako już załadowane: { $pieces }; odpięto { $count } { $count ->
        [one] sztukę
        [few] sztuki
        [many] sztuk
       *[other] sztuki
    } z dalszych kroków
edit_pinned_aboard = Przypięto jako już załadowane: { $pieces }
edit_nothing_of_this_is_pinned = Nic z tego nie jest przypięte.
edit_unpinned = Odpięto: { $pieces }
edit_pinned_all_that_is_loaded = Przypięto wszystko, co załadowano
edit_undone = Cofnięto zmianę „{ $edit }”
edit_redone = Ponowiono zmianę „{ $edit }”

broken_behind_what_is_aboard = Za już załadowanymi
broken_sticks_out = Wystaje
broken_in_the_clearance = W wymaganym luzie
broken_too_large_for_the_door = Nie przejdzie przez drzwi
broken_would_tip_over = Przewróci się
broken_too_heavy_for_the_floor = Za ciężka na podłogę
broken_floor_only = Tylko podłoga
broken_no_way_for_the_forklift = Brak dojazdu dla wózka
broken_needs_a_gap = Wymaga odstępu
broken_dangerous_goods_are_blocked = Towar niebezpieczny zastawiony
broken_too_heavy_on_top = Za ciężka na górę
broken_too_many_on_top = Za dużo warstw na górze
broken_bears_too_much = Za dużo dźwiga
broken_stacked_too_high = Za wysoki stos
broken_too_little_support = Za mało podparcia
broken_nothing_may_go_on_top = Nic nie może być na górze
broken_on_an_obstacle = Na przeszkodzie
broken_out_of_order = Zła kolejność
broken_overlaps = Kolizja
broken_only_with_its_own = Tylko z takimi samymi
broken_out_of_reach = Poza zasięgiem
broken_wrong_way_up = Złe ustawienie
broken_hazard_classes_conflict = Niezgodne klasy zagrożenia
broken_in_a_sloped_wall = W skośnej ścianie
broken_crushes_the_stack = Zgniata stos
broken_blocked_by_a_later = Blokuje ją późniejszy rozładunek
broken_outside_its_zone = Poza swoją strefą

versions_planned = Zaplanowano
versions_edited_by_hand = Zmieniono ręcznie
versions_filled_up = Dopełniono
versions_planning_failed = Planowanie nieudane
versions_no_plan = Brak planu
versions_pieces_in =
    { $count } { $count ->
        [one] sztuka
        [few] sztuki
        [many] sztuk
       *[other] sztuki
    }, { $equipment }
versions_chosen_alternative = Wybrany wariant
versions_latest = Najnowsza
versions_breaks_a_rule = Narusza regułę
versions_show = Pokaż
versions_restore = Przywróć
versions_newer = Nowsze
versions_older = Starsze
versions_versions = Wersje
versions_restoring_one_makes_a_copy = Kopia przywróconej wersji staje się najnowszą, więc żadna nie ginie.
versions_version = Wersja
versions_links_and_the_list = Linki i lista załadunków nadal pokazują plan sprzed tego szukania.
versions_someone_has_made_a_newer = Ktoś utworzył nowszy plan i to jego pokazują teraz linki. Naciśnij „Zapisz”, aby Twój był najnowszy, lub „Odrzuć”, aby zobaczyć tamten.
versions_this_is_an_alternative = To inny wariant. Linki pokazują plan wybrany przez edytora.
versions_this_is_an_earlier = To wcześniejsza wersja.
versions_restore_it = Przywróć ją
versions_back_to_the_latest = Wróć do najnowszej
versions_pins_removed =
    Usunięto { $count } { $count ->
        [one] przypięcie, którego
        [few] przypięcia, których
        [many] przypięć, których
       *[other] przypięcia, których
    } ten plan nie zachowuje.
versions_pins_brought_back =
    Przywrócono { $count } { $count ->
        [one] przypięcie, z którym
        [few] przypięcia, z którymi
        [many] przypięć, z którymi
       *[other] przypięcia, z którymi
    } powstał ten plan.
versions_someone_has_just_changed = Ktoś właśnie zmienił ten załadunek. Przejrzyj go i spróbuj ponownie.
versions_nothing_was_undone = Niczego nie cofnięto.
versions_restored_that_version = Przywrócono tę wersję.
versions_its_cargo_and_equipment = Wróciły też jej ładunek i środek transportu.
versions_chose_another_plan = Wybrano inny plan.
versions_that_plan_was_not = Nie wybrano tego planu.

shortcuts_plan = Zaplanuj
shortcuts_paste_a_packing_list = Wklej listę pakową
shortcuts_edit_by_hand_or_save = Edytuj ręcznie albo zapisz i zakończ
shortcuts_versions = Wersje
shortcuts_this_list = Ta lista
shortcuts_add_a_piece_or_leave = Dodaj sztukę lub ją odznacz
shortcuts_next_or_previous_piece = Następna lub poprzednia sztuka
shortcuts_the_whole_block = Cały blok
shortcuts_all_of_this_item = Wszystko z tej pozycji
shortcuts_all_in_this_container = Wszystko w tym kontenerze
shortcuts_select_nothing_or_cancel = Odznacz lub anuluj przeciąganie
shortcuts_nudge = Przesuń trochę
shortcuts_slide_all_the_way = Dosuń do oporu, potem przeskocz
shortcuts_drag_without_snapping = Przeciągaj bez przyciągania
shortcuts_turn = Obróć
shortcuts_tip_over = Przewróć
shortcuts_take_out = Wyjmij
shortcuts_pin_or_unpin = Przypnij lub odepnij
shortcuts_undo = Cofnij
shortcuts_redo = Ponów
shortcuts_save_as_a_new = Zapisz jako nową wersję
shortcuts_or = lub
shortcuts_keyboard_shortcuts = Skróty klawiszowe
shortcuts_letters_work_while_you = Litery działają, gdy nie piszesz w żadnym polu.
shortcuts_shortcuts = Skróty
shortcuts_group_planning = Planowanie
shortcuts_group_viewing = Widok
shortcuts_group_selecting = Zaznaczanie
shortcuts_group_editing = Edycja
shortcuts_turn_the_view_while = Obróć widok, gdy jest aktywny
shortcuts_zoom_while_the_view = Przybliż lub oddal aktywny widok
shortcuts_step_through_the_loading = Załadunek krok po kroku
shortcuts_previous_step = Poprzedni krok
shortcuts_next_step = Następny krok
shortcuts_play_or_pause_the_steps = Odtwórz lub wstrzymaj kroki
shortcuts_labels = Podpisy
shortcuts_measures = Wymiary
shortcuts_cut_plane = Przekrój
shortcuts_view_3d = Widok 3D
shortcuts_view_side = Widok z boku
shortcuts_view_top = Widok z góry
shortcuts_view_door = Widok od drzwi

key_alt = Alt
key_backspace = Backspace
key_click = Kliknij
key_delete = Del
key_drag = Przeciągnij
key_enter = Enter
key_escape = Esc
key_shift = Shift
key_space = Spacja
key_ctrl = Ctrl
