library_loads_kept_here = Te załadunki są dostępne tylko w tej przeglądarce.
library_catalogs_kept_here = Te katalogi są dostępne tylko w tej przeglądarce.
library_sign_up = <0>Załóż konto</0>, aby mieć je na każdym urządzeniu i pracować z zespołem.
library_pages = Strony
library_page_range = { $from }–{ $to } z { $count }
library_previous = Wstecz
library_next = Dalej
library_untitled_load = Załadunek bez nazwy
library_you_have_been_signed = Nastąpiło wylogowanie.
library_this_browsers_session_has = Sesja tej przeglądarki wygasła.
library_this_load_was_deleted = Ten załadunek został usunięty.
library_you_are_no_longer = Nie należysz już do tego obszaru roboczego.
library_you_are_now_a_viewer = Jesteś teraz obserwatorem w tym obszarze roboczym.
library_changed_by = { $who } zmienił(a) ten załadunek.
library_changed_by_someone = Ktoś zmienił ten załadunek.
library_articles_added =
    Dodano { $count } { $count ->
        [one] artykuł
        [few] artykuły
        [many] artykułów
       *[other] artykułu
    }
library_articles_added_and_replaced = { library_articles_added } i zastąpiono { $replaced }
library_articles_replaced =
    Zastąpiono { $count } { $count ->
        [one] artykuł
        [few] artykuły
        [many] artykułów
       *[other] artykułu
    }
library_not_secured = niezabezpieczony
library_no_securing = nie zaplanowano zabezpieczenia
library_quote = wycena, nie do załadunku
library_not_planned_yet = Jeszcze bez planu
library_nothing_is_loaded = Nic nie załadowano
library_nothing_fits = Nic się nie mieści
library_breaks_a_rule = Narusza regułę
library_some_fit =
    { $count ->
        [one] Mieści
        [few] Mieszczą
        [many] Mieści
       *[other] Mieści
    } się { $count } z { $total } { $total ->
        [1] sztuki
       *[other] sztuk
    }
library_all_fit =
    { $count ->
        [one] Sztuka się mieści
        [2] Obie sztuki się mieszczą
        [few] Wszystkie { $count } sztuki się mieszczą
        [many] Wszystkie { $count } sztuk się mieści
       *[other] Wszystkie { $count } sztuki się mieści
    }

loads_saved = Zapisane
loads_deleted = Usunięte
loads_new_load = Nowy załadunek
loads_no_match = Żaden załadunek nie pasuje do „{ $search }”
loads_try_fewer_or_shorter = Wpisz mniej słów lub krótsze.
loads_no_deleted_loads = Brak usuniętych załadunków
loads_a_load_that_you = Usunięty załadunek można stąd przywrócić przez 30 dni.
loads_each_load_is_saved = Każdy załadunek zapisuje się tu na bieżąco, razem z planem. Zacznij od listy pakowej lub jednego z przykładów.
loads_no_loads_yet = Nie ma jeszcze załadunków
loads_your_colleagues_loads_will = Tu pojawią się załadunki Twojego zespołu.
loads_was_renamed = Zmieniono nazwę na „{ $name }”.
loads_was_copied = Skopiowano „{ $name }”.
loads_was_restored = Przywrócono „{ $name }”.
loads_was_deleted = Usunięto „{ $name }”.
loads_loads = Załadunki
loads_search_loads = Szukaj załadunków
loads_which_loads = Które załadunki
loads_the_load_has_changed = Załadunek zmienił się od czasu planowania
loads_out_of_date = Nieaktualny
loads_edited_by_hand = Zmieniony ręcznie
loads_shared = Udostępniony
loads_restore_named = Przywróć: { $name }
loads_restore = Przywróć
loads_actions_for = Działania: { $name }
loads_rename = Zmień nazwę
loads_copy = Kopiuj
loads_delete = Usuń
loads_new_name = Nowa nazwa
loads_left_work = Twoje zmiany w „{ $name }” z { $time } mogły nie zostać zapisane.
loads_open_them = Otwórz je
loads_discard_them = Odrzuć je

containers_containers = Kontenery
containers_your_own = Własne
containers_none_yet_copy_a_built = Jeszcze nie ma. Skopiuj wbudowany i go zmień albo utwórz nowy.
containers_pick_a_container = Wybierz kontener
containers_its_measures_limits_and_picture = Tu pojawią się jego wymiary, limity i rysunek.
containers_back_to_the_list = Wróć do listy
containers_new_container = Nowy kontener
containers_built_in = Wbudowany
containers_delete = Usuń
containers_copy_to_change = Skopiuj i zmień
containers_copy = Kopiuj
containers_save = Zapisz
containers_description = Opis
containers_the_equipment_that_the_planner = Środki transportu dostępne w planerze: kontenery, ciężarówki, busy i palety.
containers_not_saved = Nie zapisano zmian w „{ $name }”.
containers_new_not_saved = Nie zapisano zmian w nowym kontenerze.
containers_name_of_copy = { $name }, kopia
containers_code_taken = należy do innego kontenera
containers_the_planner_offers_it_under = W planerze znajdziesz go w polu „Środek transportu”.
containers_it_also_has_the_changes = Zawiera też zmiany, które w tym czasie wprowadził ktoś z zespołu.
containers_was_saved = Zapisano „{ $name }”.
containers_a_colleague_has_deleted = Ktoś z zespołu usunął ten kontener. Naciśnij „Zapisz” jeszcze raz, aby zachować swój jako nowy.
containers_problem = { $place }: { $problem }.
containers_was_deleted = Usunięto „{ $name }”.

catalogs_keep_your_articles_measures = Trzymaj tu wymiary, masy i reguły swoich artykułów. W załadunku wystarczy wtedy kod i ilość.
catalogs_numbered_name = Artykuły { $number }
catalogs_articles = Artykuły
catalogs_new_catalog = Nowy katalog
catalogs_catalogs = Katalogi
catalogs_no_catalogs_yet = Nie ma jeszcze katalogów

catalog_cancel = Anuluj
catalog_delete_the_catalog = Usuń katalog
catalog_ask_to_delete = Usunąć „{ $name }”?
catalog_goes_for_good =
    Zniknie na zawsze, razem z { $count } { $count ->
        [1] artykułem
       *[other] artykułami
    }. Załadunki zachowają wzięte z niego pozycje.
catalog_export_first = Najpierw <0>wyeksportuj go do Excela</0>, aby móc go ponownie zaimportować.
catalog_more = Więcej
catalog_export_to_excel = Eksportuj do Excela
catalog_all_articles_it_imports = Wszystkie artykuły; importuje się bez zmian
catalog_export_as_csv = Eksportuj jako CSV
catalog_rename = Zmień nazwę
catalog_delete = Usuń
catalog_no_match = Żaden artykuł nie pasuje do „{ $search }”
catalog_codes_and_names_are_searched = Przeszukiwane są kody i nazwy.
catalog_no_articles_yet = Nie ma jeszcze artykułów
catalog_an_editor_of_this_workspace = Może je dodać edytor tego obszaru roboczego.
catalog_an_excel_opendocument_or_csv = Plik Excel, OpenDocument lub CSV z kodem i trzema wymiarami w każdym wierszu. Możesz też wkleić wiersze albo pisać w wierszu powyżej.
catalog_drop_your_article_list = Upuść tu listę artykułów
catalog_choose_a_file = Wybierz plik
catalog_not_saved = Nie zapisano.
catalog_rows_with_a_red = Wiersze z czerwoną komórką nie są jeszcze zapisane.
catalog_a_row_is_saved = Wiersz zapisuje się, gdy ma kod i wymiary.
catalog_saved = Zapisano
catalog_saving = Zapisywanie…
catalog_catalogs = Katalogi
catalog_name_of_this_catalog = Nazwa tego katalogu
catalog_search_articles = Szukaj artykułów
catalog_import = Importuj
catalog_new_article = Nowy artykuł
catalog_articles = Artykuły
catalog_it_comes_back_once = Wróci po poprawieniu jego wiersza.
catalog_your_edit_has_brought = Twoja zmiana go przywróciła.
catalog_colleague_deleted = Ktoś z zespołu usunął artykuł „{ $code }”.
catalog_further_article = Kolejny artykuł { $problem }.
catalog_this_catalog_was_deleted = Ten katalog został usunięty.
catalog_importing =
    Importowanie… { $done } z { $count } { $count ->
        [1] artykułu
       *[other] artykułów
    }.
catalog_imported = { $stored }.
catalog_the_import_broke_off = Import został przerwany.
catalog_that_catalog_was_deleted = Ten katalog został usunięty lub należy do kogoś innego.
catalog_first_stored =
    { $count ->
        [one] Zapisano { $count } pierwszy artykuł.
        [few] Zapisano pierwsze { $count } artykuły.
        [many] Zapisano pierwszych { $count } artykułów.
       *[other] Zapisano pierwsze artykuły ({ $count }).
    }
