opening_packweb = Otwieranie Packweb…
opening_needs_javascript = Wymaga JavaScriptu.
opening_description = Zaplanuj rozmieszczenie ładunku w kontenerach i ciężarówkach.
opening_try_again = Spróbuj ponownie
opening_that_load_was_deleted = Ten załadunek został usunięty albo nie masz do niego dostępu.
opening_this_is_a_new = Otwarto nowy.
opening_your_unsaved_edits_are_kept = Twoje niezapisane zmiany są w tej przeglądarce i wrócą razem z nim.
opening_sign_in = Zaloguj się
opening_that_load_was_deleted_or_you = Ten załadunek został usunięty albo musisz się zalogować, aby go zobaczyć.

menu_loads = Załadunki
menu_containers = Kontenery
menu_catalogs = Katalogi
menu_start_a_new_load = Zacznij nowy załadunek
menu_sections = Działy
menu_role =
    { $role ->
        [owner] właściciel
        [editor] edytor
       *[viewer] obserwator
    }
menu_account_and_api_keys = Konto i klucze API
menu_team_and_workspaces = Zespół i obszary robocze
menu_team = Zespół
menu_sign_out = Wyloguj się
menu_sign_up = Załóż konto
menu_keeps_what_you_have = Zachowa Twoją pracę na każdym urządzeniu
menu_sign_in = Zaloguj się
menu_viewer_in = Jesteś obserwatorem w obszarze { $name }
menu_view_only = Tylko podgląd
menu_menu = Menu
theme_system = Systemowy
theme_light = Jasny
theme_dark = Ciemny
theme_theme = Motyw

top_bar_choose_what_to_do = Wybierz, co zrobić
top_bar_choose_a_version = Wybierz wersję
top_bar_not_saved = Nie zapisano.
top_bar_not_saved_the_server = Nie zapisano. Brak połączenia z serwerem.
top_bar_the_server_cannot_be_reached = Brak połączenia z serwerem. Inni mogli w tym czasie zmienić ten załadunek.
top_bar_without_an_account_your = Bez konta Twoje załadunki są dostępne tylko w tej przeglądarce
top_bar_sign_up_to_keep = Zachowaj na koncie
top_bar_saved = Zapisano
top_bar_saving = Zapisywanie…
top_bar_plan_edits_unsaved = Niezapisane zmiany planu
top_bar_new = Nowy
top_bar_empty_load = Pusty załadunek
top_bar_start_from_your_own = Zacznij od własnego ładunku
top_bar_examples = Przykłady
top_bar_add_cargo_first = Najpierw dodaj ładunek.
top_bar_share_hint = Link dla rampy lub klienta
top_bar_share = Udostępnij
top_bar_links = Linki
top_bar_name_of_this_load = Nazwa tego załadunku

export_language = Język karty
export_sheet_for_container = Karta załadunku kontenera { $number }
export_sheet_for_container_about = PDF w formacie { $paper }, dla wyświetlanego kontenera
export_sheet_on_paper = Karta załadunku w formacie { $paper }
export_sheet_on_paper_about = PDF; przycisk „Karta załadunku” daje format { $paper }
export_excel_workbook = Skoroszyt Excela
export_summary_cargo_and_placements = Podsumowanie, ładunek i rozmieszczenie
export_placements_as_csv = Rozmieszczenie jako CSV
export_one_row_for_each = Jeden wiersz na sztukę
export_picture_of_the_view = Obraz widoku
export_png_as_it_stands = PNG, tak jak teraz widać
export_plan_as_json = Plan jako JSON
export_for_other_programs = Dla innych programów
export_job_as_json = Zadanie jako JSON
export_cargo_equipment_and_rules = Ładunek, środki transportu i reguły
export_the_load_has_changed = Załadunek się zmienił. Najpierw zaplanuj ponownie.
export_plan_first = Najpierw zaplanuj.
export_downloads = Pliki do pobrania
export_a_pdf_for_the_dock = PDF dla rampy
export_loading_sheet = Karta załadunku
export_export = Eksport
export_cargo_list_template = Szablon listy ładunku
export_an_excel_workbook_to_fill = Skoroszyt Excela do wypełnienia i importu
export_the_file_could_not = Nie udało się utworzyć pliku.
export_someone_has_just_changed = Ktoś właśnie zmienił ten załadunek. Przejrzyj go i spróbuj ponownie.
export_the_3d_view_gave = Nie udało się pobrać obrazu z widoku 3D.

plan_bar_pinned_problem = Usuń przypięcia lub to popraw. Przypięty ładunek: { $problem }
plan_bar_problem = <0>{ $place }</0>: { $problem }
plan_bar_more_mistakes =
    (i jeszcze { $count } { $count ->
        [one] błąd
        [few] błędy
        [many] błędów
       *[other] błędu
    })
plan_bar_seconds = { $seconds } s
plan_bar_search_time = Czas szukania
plan_bar_keeps_the_best_plan = Zachowuje najlepszy dotychczasowy plan
plan_bar_stop = Zatrzymaj
plan_bar_ctrl_enter = Ctrl+Enter
plan_bar_plan = Zaplanuj
plan_bar_quick = Szybko
plan_bar_standard = Normalnie
plan_bar_thorough = Dokładnie

rules_line_quote = tylko wycena, nie do załadunku
rules_line_zones =
    { $by ->
        [stop] razem według rozładunków
        [group] razem według przesyłek
       *[item] razem według pozycji
    }
rules_line_light_on_heavy = na górze najwyżej { $times }× cięższe
rules_line_any_weight = dowolna masa na górze
rules_line_support = podparcie { $percent }
rules_line_may_float = sztuki mogą wisieć w powietrzu
rules_line_kept_apart =
    { $count } { $count ->
        [one] rozdzielana para
        [few] rozdzielane pary
        [many] rozdzielanych par
       *[other] rozdzielanej pary
    }
rules_line_low = niski ładunek
rules_line_stable = niski i stabilny
rules_line_load_rules = Reguły załadunku

trip_road = Droga
trip_secured_road = zabezpieczenie na drogę
trip_road_and_rail = Droga i kolej
trip_secured_rail = zabezpieczenie na drogę i kolej
trip_baltic_mediterranean = Bałtyk, M. Śródziemne
trip_secured_sea_a = zabezpieczenie na drogę i morza osłonięte
trip_north_sea_channel = M. Północne, La Manche
trip_secured_sea_b = zabezpieczenie na drogę i Morze Północne
trip_any_ocean = Każdy ocean
trip_secured_sea_c = zabezpieczenie na drogę i ocean
trip_secured_other = zabezpieczenie na trasę: { $modes }

example_cartons = 730 kartonów
example_two_carton_sizes_in_a_40 = Dwa rozmiary kartonów w 40' high cube
example_large_carton = Duży karton
example_flat_carton = Płaski karton
example_mixed_export = Eksport mieszany
example_crates_drums_and_cartons = Skrzynie, beczki i kartony, z wyważeniem
example_pump_crate = Skrzynia z pompą
example_spare_parts = Części zamienne
example_filters = Filtry
example_oil_drum_200_l = Beczka oleju, 200 l
example_valves_on_pallet = Zawory na palecie
example_hose_sets = Komplety węży
example_control_panel = Szafa sterownicza
example_gaskets = Uszczelki
example_three_stop_trailer = Naczepa, trzy rozładunki
example_pallets_in_drop_order = Palety w kolejności dostaw, w limitach osi
example_lyon_drinks = Lyon, napoje
example_valence_paper = Valence, papier
example_valence_tiles = Valence, płytki
example_marseille_tins = Marsylia, konserwy
example_cartons_on_pallets = Kartony na paletach
example_stacked_on_eur_pallets = Na palety EUR, a potem na naczepę
example_olive_oil = Oliwa
example_pasta = Makaron
example_biscuits = Herbatniki
example_display_stand = Ekspozytor
example_furniture_order = Zamówienie mebli
example_the_cheapest_mix_of_three = Najtańsza kombinacja trzech typów kontenerów
example_sofa = Sofa
example_armchair = Fotel
example_table_flat_pack = Stół w paczce
example_chairs_pair = Krzesła, para
example_lamp = Lampa

notice_undo = Cofnij
notice_brought_back_your_edits = Przywrócono Twoje niezapisane zmiany.
saving_someone_else_has_changed = Ktoś inny zmienił ten załadunek.
saving_this_is_the_latest = To najnowsza wersja.
saving_renamed_by = { $who } zmienił(a) nazwę tego załadunku na „{ $name }”.
saving_renamed_by_someone = Ktoś zmienił nazwę tego załadunku na „{ $name }”.
saving_your_edits_stand = Twoje zmiany pozostają.
saving_your_name_for_it_came = Twoja nazwa jest późniejsza i pozostaje.
saving_my_version = moja wersja
saving_this_is_their_version = To wersja drugiej osoby.
saving_yours_is_under = Twoja jest w dziale „Załadunki” jako „{ $name }”.
saving_their_version = wersja drugiej osoby
saving_kept_your_version = Zachowano Twoją wersję.
saving_theirs_is_under = Tamta jest w dziale „Załadunki” jako „{ $name }”.
saving_you_are_now_working = Pracujesz teraz na kopii.
saving_the_load_that_you = Pierwotny załadunek zawiera wersję drugiej osoby.
saving_kept_in_workspace = Zapisano go w obszarze roboczym { $workspace } jako „{ $name }”.
saving_kept_for_browser = Zapisano go dla tej przeglądarki jako „{ $name }”.
saving_you_are_now_working_in_a_new = Pracujesz teraz w nowym załadunku.
saving_restored_this_load = Przywrócono ten załadunek.
