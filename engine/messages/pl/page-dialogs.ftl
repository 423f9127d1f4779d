dialog_close = Zamknij
dialog_done = Gotowe

to_catalog_articles = Artykuły
to_catalog_stored = { $stored } w katalogu „{ $name }”.
to_catalog_type_a_code_as_a_rows = Wpisz kod jako nazwę wiersza, aby go wypełnić.
to_catalog_add =
    Dodaj { $count } { $count ->
        [one] artykuł
        [few] artykuły
        [many] artykułów
       *[other] artykułu
    }
to_catalog_measures_weight_colour_and_handling = Zapisywane są wymiary, masa, kolor i reguły obsługi. Artykuł o tym samym kodzie zostanie zastąpiony.
to_catalog_add_to_a_catalog = Dodaj do katalogu
to_catalog_catalog = Katalog
to_catalog_a_new_catalog = Nowy katalog
to_catalog_its_name = Jego nazwa
to_catalog_codes = Kody
to_catalog_a_row_without_a_code = Wiersz bez kodu zostanie pominięty.
to_catalog_replaces = Zastąpi: { $name }, { $size }
to_catalog_code_of = Kod: { $name }
to_catalog_more_rows =
    I jeszcze { $count } { $count ->
        [one] wiersz
        [few] wiersze
        [many] wierszy
       *[other] wiersza
    } z kodem nadanym tak samo.

conflict_take_theirs = Weź tamtą
conflict_go_on_with_their = Pracuj dalej na tamtej wersji. Twoja zostanie jako kopia.
conflict_keep_mine = Zostaw moją
conflict_go_on_with_your = Pracuj dalej na swojej wersji. Tamta zostanie jako kopia.
conflict_save_mine_as_a_copy = Zapisz moją jako kopię
conflict_go_on_in_a_new = Pracuj dalej w nowym załadunku, a ten zostaw drugiej osobie.
conflict_saved_by = { $who } zapisał(a) go { $time }, w trakcie Twojej edycji.
conflict_saved_by_someone = Ktoś zapisał go { $time }, w trakcie Twojej edycji.
conflict_this_load_has_two = Ten załadunek ma dwie wersje
conflict_extents = Tamta wersja: { $theirs }. Twoja, jeszcze niezapisana: { $yours }.

unsaved_decide_later = Zdecyduj później
lost_access_sign_in = Zaloguj się
lost_access_you_come_back_to_this_load = Wrócisz do tego załadunku ze swoimi zmianami.
lost_access_restore_the_load = Przywróć załadunek
lost_access_it_comes_back_with_its_plans = Wróci z planami, linkami i Twoimi zmianami.
lost_access_save_as_a_new = Zapisz jako nowy załadunek
lost_access_go_on_in_a_copy = Pracuj dalej na kopii tego, co jest na tej stronie.
lost_access_save_in_my_own = Zapisz w moim obszarze roboczym
lost_access_discard_my_edits = Odrzuć moje zmiany
lost_access_show_the_load_as_it_is_stored = Pokaż załadunek w zapisanej postaci.
lost_access_the_stored_load_is_as_you = Zapisany załadunek jest taki, jak po Twoim ostatnim zapisie.
lost_access_without_an_account_that_session = Bez konta tylko tamta sesja dawała dostęp do zapisanego załadunku.
lost_access_it_stays_under_loads = Przez 30 dni będzie w dziale „Załadunki”, na liście „Usunięte”.
lost_access_the_stored_load_stays = Zapisany załadunek zostaje w tamtym zespole.
lost_access_its_owner_can_make = Właściciel może ponownie nadać Ci rolę edytora.
lost_access_your_latest_edits_are_not = Twoje ostatnie zmiany nie są zapisane. Ta przeglądarka przechowa je przez 30 dni.

container_rules_saved = Zapisano „{ $name }” w dziale „Kontenery”.
container_rules_every_load_can_now = Można go teraz użyć w każdym załadunku.
container_rules_reset_to_standard = Przywróć standard
container_rules_save_as_my_own = Zapisz jako własny
container_rules_limits_for_this_load = Limity dla tego załadunku

picker_search_equipment = Szukaj środka transportu
picker_search_such_as_40 = Szukaj, np. 40 flat rack, firanka lub LD3
picker_no_match = Brak wyników dla „{ $query }”. Własne wymiary mogą być dowolne.
picker_custom_size = Własne wymiary
picker_choose_equipment = Wybierz środek transportu
picker_tick_what_you_can = Zaznacz, co możesz zamówić. Plan użyje jak najmniej kontenerów, a przy podanych cenach najtańszej kombinacji. Na otwarte typy trafia tylko to, czego nie zabierze żaden zamknięty.
picker_equipment_types = Typy środków transportu
picker_custom_sizes = Własne wymiary

item_rules_on_pallets = Na paletach
item_rules_pallet_sizes_and_limits = Wymiary i limity palet
item_rules_choose_a_pallet = Wybierz paletę
item_rules_duplicate_row = Powiel wiersz
item_rules_remove_row = Usuń wiersz
item_rules_about = Reguły dla każdej sztuki z wiersza { $row }

load_rules_keep_apart = Rozdzielaj
load_rules_ticked_goods_classes_never = Zaznaczone klasy towarów nigdy nie jadą w jednym kontenerze.
load_rules_give_two_rows_different = Aby je tu wybrać, nadaj dwóm wierszom różne klasy w ich regułach.
load_rules_first_classes =
    { $count ->
        [one] Pokazano { $count } pierwszą klasę.
        [few] Pokazano pierwsze { $count } klasy.
        [many] Pokazano pierwszych { $count } klas.
       *[other] Pokazano pierwsze klasy ({ $count }).
    }
load_rules_the_load_is_secured = Ładunek jest zabezpieczany na tę trasę. Trasa morska obejmuje dojazd do portu.
load_rules_no_securing = Bez zabezpieczenia
load_rules_mix_freely = Mieszaj dowolnie
load_rules_the_trip = Trasa
load_rules_securing_balance_stack_strength = Zabezpieczenie, wyważenie, wytrzymałość stosu, zasięg i zapas dla wózka, jeśli ten załadunek ich nie ma
load_rules_add_the_recommended_rules = Dodaj zalecane reguły
load_rules_load_rules = Reguły załadunku
load_rules_these_hold_for_all = Dotyczą całego ładunku

share_never = Nigdy
share_after_a_day = Po 1 dniu
share_after_a_week = Po tygodniu
share_after_30_days = Po 30 dniach
share_after_90_days = Po 90 dniach
share_link = Link
share_copied = Skopiowano
share_copy = Kopiuj
share_expires_at = Wygasa { $time }
share_never_expires = Nie wygasa
share_shows_costs = Pokazuje koszty
share_open = Otwórz
share_revoke = Unieważnij
share_a_link_was_revoked = Unieważniono link.
share_expired_at = Link wygasł { $time }.
share_expires = Wygasa
share_show_costs = Pokaż koszty
share_make_a_link = Utwórz link
share_the_link_shows_the_latest = Link pokazuje najnowszy plan, a nie wyświetlaną wcześniejszą wersję.
share_the_link_shows_the_chosen = Link pokazuje wybrany plan, a nie wyświetlany wariant.
share_the_link_shows_the_new = Link pokaże nowy plan po zakończeniu szukania.
share_this_load_has_no = Ten załadunek nie ma jeszcze planu. Link pokaże go zaraz po zaplanowaniu.
share_the_last_search_ended = Ostatnie szukanie nie dało planu. Link pokazuje poprzedni plan, jeśli taki jest.
share_the_plan_breaks_a_rule = Plan narusza regułę i link o tym informuje.
share_the_plan_is_out = Plan jest nieaktualny i link o tym informuje, dopóki nie zaplanujesz ponownie.
share_loopback = <0>Ten link otwiera się tylko na tym komputerze,</0> a nie na telefonie. Aby działał u innych w Twojej sieci, uruchom Packweb poleceniem <1>{ $command }</1> i otwórz go pod adresem, który wyświetli dla współpracowników. Do tego czasu wysyłaj kartę załadunku.
share_anyone_with_the_link = Każdy, kto ma link, widzi najnowszy plan, kroki i kartę załadunku. Nie potrzebuje konta i nie może zmienić planu.
share_share_this_load = Udostępnij ten załadunek
share_an_editor_of_this_workspace = Linki może tworzyć i unieważniać edytor tego obszaru roboczego.
share_links = Linki
share_no_link_to_this_load = Obecnie nie działa żaden link do tego załadunku.
