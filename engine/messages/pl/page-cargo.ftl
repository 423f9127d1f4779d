cargo_metric = Metryczne
cargo_imperial = Imperialne
cargo_converted = Przeliczono z { $from } na { $unit }.
cargo_converted_unpinned = Przeliczono z { $from } na { $unit } i usunięto przypięcia.
cargo_convert_instead = Jednak przelicz z { $from }
cargo_same_figures = Te same liczby oznaczają teraz { $unit }.
cargo_the_clipboard_gave_no = W schowku nie ma tekstu.
cargo_copy_your_rows_then = Skopiuj wiersze i wklej je w pierwszej pustej komórce.
cargo_drop_your_packing_list = Upuść tu listę pakową
cargo_kinds_of_list = Plik Excel, OpenDocument lub CSV, bez żadnych przeróbek. Możesz też wkleić wiersze lub treść e-maila albo pisać w wierszu powyżej.
cargo_codes_suffice = Dla artykułów z Twoich katalogów wystarczą kody i ilości.
cargo_choose_a_file = Wybierz plik
cargo_paste_from_clipboard = Wklej ze schowka
cargo_download_a_template = Pobierz szablon
cargo_you_are_a_viewer = W tym obszarze roboczym jesteś obserwatorem
cargo_you_can_open_its_loads = Możesz otwierać załadunki, przeglądać plany krok po kroku i je drukować.
cargo_see_the_loads = Zobacz załadunki
cargo_totals = Sumy
cargo_pieces_and_max =
    { $count } { $count ->
        [one] sztuka
        [few] sztuki
        [many] sztuk
       *[other] sztuki
    } + max
cargo_import = Importuj
cargo_keep_these_items_as_articles = Zapisz te pozycje jako artykuły
cargo_to_catalog = Do katalogu
cargo_clear = Wyczyść
cargo_cargo = Ładunek
cargo_units = Jednostki
cargo_matching_articles = Pasujące artykuły
cargo_last_change = Ostatnia zmiana
cargo_dismiss = Zamknij
cargo_quoted = „{ $text }”
cargo_unknown_codes = Nieznane kody
cargo_not_in_catalogs = <0>Brak w Twoich katalogach: { $codes }.</0> Popraw kod lub podaj wymiary.
cargo_read_as = Odczytano „{ $text }” jako { $value }.
cargo_unclear_number = Niejasna liczba
cargo_what_means = Co oznacza „{ $text }”?
cargo_settles_others =
    Twoja odpowiedź dotyczy też { $count } { $count ->
        [1] innej komórki
       *[other] innych komórek
    }.
cargo_removed = Usunięto: { $name }.
cargo_duplicated = Powielono: { $name }.
cargo_cleared_the_cargo = Wyczyszczono ładunek.
cargo_removed_the_pins_and_switched = Usunięto przypięcia i zmieniono jednostki.
cargo_stays_in = Ten załadunek pozostaje w { $unit }.
cargo_the_places_of_its_pinned = Położenia przypiętych sztuk nie da się dokładnie przeliczyć.
cargo_remove_the_pins_and_switch = Usuń przypięcia i zmień
cargo_change_columns = Zmień kolumny
cargo_unit_of_length = Jednostka długości
cargo_unit_of_weight = Jednostka masy

grid_or_max = lub max
grid_weight_each = { $unit }/szt.
grid_key = Znak
grid_more = Więcej
grid_articles = Artykuły
grid_cargo = Ładunek
grid_in_row = { $label }, wiersz { $row }
grid_press_to_change = { $label }. Naciśnij, aby zmienić.
grid_new_code = Nowy kod…
grid_name_or_code = Nazwa lub kod…
grid_add_cargo = Dodaj…
grid_more_rules = Więcej reguł
grid_remove_numbered_row = Usuń wiersz { $row }
grid_remove_row = Usuń wiersz
grid_row = Wiersz { $row }
grid_keep_upright = Tylko pionowo
grid_may_turn_on_the_spot = Można obracać w miejscu, ale nigdy kłaść na boku.
grid_code = Kod

entry_not_yes_or_no = „{ $value }” to ani „tak”, ani „nie”
entry_unclear = może oznaczać { $large } lub { $small }
entry_not_number_or_word = musi być liczbą lub słowem „{ $word }”
entry_not_number = musi być liczbą
entry_not_whole = musi być liczbą całkowitą
entry_over_100_percent = może wynosić najwyżej 100%
entry_missing = brak wartości
entry_price_missing = brak wartości; podaj cenę każdego typu albo żadnego
entry_no_rows = dodaj co najmniej jeden wiersz
entry_no_types = wybierz co najmniej jeden typ
entry_field_of = { $place }, { LOWER($field) }
entry_row_with_id = Wiersz { $row } ({ $id })
entry_pallet = Paleta
entry_equipment = Środek transportu
entry_load_rules = Reguły załadunku
entry_pinned_pieces = Przypięte sztuki
entry_cargo = Ładunek
entry_pinned_resized = zmieniono wymiary lub obracanie pozycji { $names }

pallets_loose_on_no_pallet = Luzem, bez palety
pallets_choose_a_pallet = Wybierz paletę
pallets_your_cartons_go_on_it_you = Trafią na nią Twoje kartony. Potem możesz zmienić jej wymiary i limity, a część pozycji zostawić luzem.
pallets_remove_type = Usuń: { $name }
pallets_remove = Usuń
pallets_what_goes_on_them = Co na nie trafia
pallets_all_on = Wszystko na: { $name }
pallets_all_loose = Wszystko luzem
pallets_of_row = Paleta, wiersz { $row }
pallets_for_each_further_row = Dla dalszych wierszy wybierz paletę pod przyciskiem „Więcej reguł”.
pallets_a_rows_rules_hold = Reguły wiersza obowiązują też na palecie: przy „Nic na górze” lub „Tylko podłoga” kartony leżą w jednej warstwie.
pallets_add_type = Dodaj: { $name }
pallets_pallets = Palety
pallets_packweb_stacks_the_cartons = Packweb układa kartony na paletach, a potem ładuje palety z ich rzeczywistą wysokością i masą.
pallets_items_on =
    { $name }: { $count } { $count ->
        [one] pozycja
        [few] pozycje
        [many] pozycji
       *[other] pozycji
    }
pallets_put_on_pallets = Ułóż na paletach
pallets_all_cargo_travels_loose = Cały ładunek jedzie luzem
