# W miejscowniku: zawsze po „w” lub „o”.
import_rows =
    { $row_count ->
        [1] wierszu { $rows }
       *[other] wierszach { $rows }
    }
import_row_span = { $first }–{ $last }
# Sama litera: słowo „kolumna” stoi w każdym zdaniu, w odpowiednim przypadku.
import_column = { $letter }
import_page = strona { $number }
import_quoted = „{ $text }”
import_verbatim = { $text }
import_number = { NUMBER($value, useGrouping: 0) }
import_size = { $length } × { $width } × { $height }
import_unit =
    { $unit ->
        [short-ton] t amer.
       *[other] { $unit }
    }
import_amount = { $value } { import_unit }

import_sentences = { $first } { $second }
import_comma = { $first }, { $second }
import_semicolon = { $first }; { $second }
import_in_place = { $place }: { $sentence }

import_rule_no_top = nic na górze
import_rule_stackable = można piętrzyć
import_rule_floor_only = tylko podłoga
import_rule_own_kind = tylko z takimi samymi
import_rule_fragile = kruche
import_rule_upright = tylko pionowo
import_rule_may_tilt = można kłaść
import_rule_no_turn = nie obracać
import_rule_may_turn = można obracać
import_rule_layers = maks. { $count } szt. w stosie
import_rule_load = maks. { $weight } kg na górze
import_rule_hazard = towar niebezpieczny klasy { $hazard_class }
import_rule_handling =
    { $means ->
        [forklift] załadunek wózkiem widłowym
        [crane] załadunek dźwigiem
       *[hand] załadunek ręczny
    }

import_heading_size = Wymiary
import_heading_weight_each = Masa sztuki
import_heading_total_weight = Masa łączna
import_heading_weight = Masa
import_heading_volume = Objętość
import_heading_handling = Obsługa

import_taken_for =
    { $role ->
        [name] nazwa
        [length] długość
        [width] szerokość
        [height] wysokość
        [size] wymiary, dł. × szer. × wys.
        [footprint] podstawa, dł. × szer.
        [diameter] średnica
        [quantity] ilość
        [weight] masa jednej sztuki
        [row_weight] masa całego wiersza
        [max_load] masa na górze
        [max_layers] warstwy w stosie
        [max_layers_above] warstwy na górze
       *[other] masa
    }

import_role_name = Nazwa
import_role_id = Id lub kod
import_role_ref = Referencja
import_role_length = Długość
import_role_width = Szerokość
import_role_height = Wysokość
import_role_length_inches = Długość, reszta w calach
import_role_width_inches = Szerokość, reszta w calach
import_role_height_inches = Wysokość, reszta w calach
import_role_size = Dł. × szer. × wys.
import_role_footprint = Podstawa, dł. × szer.
import_role_diameter = Średnica
import_role_quantity = Ilość
import_role_min_quantity = Ładuj co najmniej
import_role_multiple = Ładuj wielokrotność
import_role_set = Ładuj jako komplet
import_role_per_set = Ładuj na komplet
import_role_numbers = Numery kartonów
import_role_last_number = Numer ostatniego kartonu
import_role_articles = Artykuły w środku
import_role_per_package = Artykułów w opakowaniu
import_role_packages_each = Kartonów na artykuł
import_role_weight = Masa jednej sztuki
import_role_row_weight = Masa całego wiersza
import_role_volume = Objętość, do kontroli
import_role_length_unit = Jednostka długości
import_role_weight_unit = Jednostka masy
import_role_stackable = Można piętrzyć
import_role_no_top = Nic na górze
import_role_floor_only = Tylko podłoga
import_role_fragile = Kruche
import_role_upright = Tylko pionowo
import_role_may_tilt = Można kłaść
import_role_may_turn = Można obracać
import_role_no_turn = Nie obracać
import_role_rotation = Obracanie
import_role_forced_rotation = Wymuszone ustawienie
import_role_handling = Obsługa
import_role_by_forklift = Wymaga wózka widłowego
import_role_by_crane = Wymaga dźwigu
import_role_max_layers = Warstwy w stosie
import_role_max_layers_above = Warstwy na górze
import_role_max_load = Masa na górze
import_role_own_kind_only = Tylko takie same
import_role_max_stack_height = Wysokość stosu
import_role_nesting = Zagłębienie
import_role_gap = Odstęp
import_role_priority = Priorytet
import_role_stop = Rozładunek
import_role_order = Zamówienie, pakowane osobno
import_role_group = Grupa
import_role_consignee = Odbiorca
import_role_class = Klasa towaru
import_role_hazard_class = Klasa zagrożenia
import_role_un_number = Numer UN
import_role_apart = Z dala od
import_role_shape = Kształt
import_role_color = Kolor
import_role_remarks = Uwagi o obsłudze

import_answer_yes = Tak
import_answer_no = Nie

import_sheets_ask = Kilka arkuszy ma wiersze z wymiarami: { $sheets }. Które załadować?
import_sheet_with_count = { $sheet } ({ $count })
import_answer_all_sheets = Wszystkie
import_parts_unread_ask = Brak czytelnego tekstu w miejscu, w którym może być wymieniony ładunek: { $parts }.
import_answer_go_on = Kontynuuj bez tego
import_outside_ask = Poza tabelą, w { import_rows }, jest ładunek: { $text }. Czy też go załadować?
import_quoted_cargo_ask = Ładunek jest i w wiadomości, i w cytowanym tekście (w { import_rows }). Czy załadować też ładunek z cytatu?
import_answer_load_too = Też załaduj
import_answer_leave_cargo_out = Pomiń
import_label_too_long = Nazwa lub oznaczenie w { import_rows } przekracza limit { $most } znaków.
import_answer_cut = Skróć do limitu

import_measures_ask = Brakuje wymiarów. Nie znaleziono kolumn: { $measures }. Jeśli są na liście, które to kolumny?
import_noted_size_ask = Brakuje wymiarów. Nie znaleziono kolumn: { $measures }. Wiersz { $row } podaje { $size }. Czy to wymiary dla każdego wiersza?
import_column_as = { $letter }: { $role }
import_answer_hidden_columns = Odczytaj ukryte kolumny
import_which_column_ask =
    { $role ->
        [size] Kilka kolumn może podawać wymiary (dł. × szer. × wys.). Która jest właściwa?
        [height] Kilka kolumn może podawać wysokość. Która jest właściwa?
       *[quantity] Kilka kolumn może podawać ilość. Która jest właściwa?
    }
import_codes_ask = Żaden wiersz nie ma kodu ani nazwy. Która kolumna podaje kody?
import_yes_means_ask = Co oznacza „tak” w kolumnie { $column }?
import_cells_not_understood_ask = Nie rozpoznano komórek w kolumnie { $column }. Jak ją odczytać?
import_answer_ignore_column = Pomiń kolumnę
import_answer_strictest = Przyjmij dla nich najsurowszą regułę

import_cartons_or_pallets_ask = Lista podaje i kartony, i palety. Co jest ładowane i ma podane wymiary?
import_reels_or_pallets_ask = Lista podaje i szpule lub bębny, i palety. Co jest ładowane i ma podane wymiary?
import_answer_cartons = Kartony
import_answer_reels = Szpule lub bębny
import_answer_pallets = Palety
import_answer_both = Jedno i drugie
import_count_or_numbers_ask = Kolumna { $column } rośnie o jeden w każdym wierszu. Czy to liczba opakowań, czy ich numery?
import_answer_count = Liczba
import_answer_numbers = Numery
import_counted_ask_both = Nagłówek wymienia i sztuki, i opakowania. Co liczy kolumna { $column }?
import_counted_ask_pallet = Wymiary dotyczą palety. Co liczy kolumna { $column }?
import_counted_ask_package = Wymiary dotyczą opakowania, a żadna kolumna nie liczy opakowań. Co liczy kolumna { $column }?
import_counted_ask_numbered = Każdy wiersz ma jeden numer w kolumnie { $other }. Co liczy kolumna { $column }?
import_counted_ask_bulk = Kolumna { $other } nie wymienia sztuk. Co liczy kolumna { $column }?
import_answer_pieces_to_load = Sztuki do załadowania
import_answer_contents = Zawartość jednej sztuki
import_which_counts_loaded_ask = Kilka kolumn może podawać ilość. Która liczy to, co jest ładowane?
import_is_quantity_ask = Żaden nagłówek nie wskazuje ilości. Czy kolumna { $column } to liczba sztuk?
import_which_quantity_ask = Żaden nagłówek nie wskazuje ilości. Która kolumna podaje liczbę sztuk?
import_answer_no_column = Żadna

import_decimal_ask = Co oznacza { $text } w wierszu { $row }?
import_length_ask = Lista nie podaje jednostki długości. W jakiej jednostce jest { $size }?
import_length_doubted =
    { $doubt ->
        [volume] Wiersz { $row }: wymiary { $size } { $unit } nie pasują do objętości. W jakiej są jednostce?
        [weight] Wiersz { $row }: wymiary { $size } { $unit } są mało prawdopodobne przy masie { $weight }. W jakiej są jednostce?
       *[size] Wiersz { $row }: wymiary { $size } { $unit } są mało prawdopodobne. W jakiej są jednostce?
    }
import_answer_unit_as_written = { $unit }, jak na liście
import_tons_ask = Wymiary są w jednostkach imperialnych. W jakich tonach podano masy?
import_answer_short_tons = Tony amerykańskie (2000 lb)
import_answer_tonnes = Tony metryczne (1000 kg)
import_weight_doubted = Wiersz { $row }: wymiary { $size } { $unit } są mało prawdopodobne przy masie { $weight }. W jakiej jednostce są masy?
import_weight_doubted_by_size = Wiersz { $row }: wymiary { $size } { $unit } są mało prawdopodobne. W jakiej jednostce są masy?
import_denser_than_lead = Wiersz { $row }: { $size } { $unit } przy { $weight } kg to gęstość większa niż ołowiu.
import_see_also = Podobnie w { import_rows }.
import_answer_leave_out = Pomiń
import_answer_keep = Zostaw bez zmian

import_same_weight_ask = Kolumna { $column } podaje tę samą masę { $weight } w { import_rows }, dla różnych towarów. Czego dotyczy ta masa?
import_column_weight_ask = Czego dotyczy masa w kolumnie { $column }?
import_row_weight_ask =
    Wiersz { $row } podaje w kolumnie { $column } masę { $weight } dla { $count } { $count ->
        [1] sztuki
       *[other] sztuk
    }. Czego dotyczy ta masa?
import_line_weight_ask =
    Wiersz { $row } podaje masę { $weight } dla { $count } { $count ->
        [1] sztuki
       *[other] sztuk
    }. Czego dotyczy ta masa?
import_answer_one_piece = Jednej sztuki
import_answer_one_package = Jednego opakowania
import_answer_one_article = Jednego artykułu w środku
import_answer_each_row = Każdego wiersza
import_answer_whole_row = Całego wiersza
import_answer_rows_together = Tych wierszy łącznie
import_answer_shipment = Wierszy jednej wysyłki łącznie

import_encoding_guessed = Plik nie jest w UTF-8; odczytano go jako { $encoding }. Jeśli nazwy wyglądają źle, wskaż kodowanie.
import_xlsb = W pliku xlsb nie widać ukrytych wierszy, błędów ani jednostek w formatach liczb. Bezpieczniejszy jest xlsx.
import_parts_unread = Nie odczytano: { $parts }.
import_sheet_unread = Nie odczytano arkusza { $sheet }. { $reason }
import_sheets_unread = Arkusze nieodczytane, bo są ukryte lub nie mają wymiarów: { $sheets }.
import_hidden_rows = Nie odczytano ukrytych lub odfiltrowanych danych w { import_rows }.
import_hidden_columns =
    Nie odczytano ukrytych lub odfiltrowanych danych w { $count ->
        [1] kolumnie
       *[other] kolumnach
    } { $columns }.
import_hidden_rows_and_columns =
    Nie odczytano ukrytych lub odfiltrowanych danych w { import_rows } oraz w { $count ->
        [1] kolumnie
       *[other] kolumnach
    } { $columns }.
import_answer_read_hidden = Też je odczytaj
import_hidden_column = { $letter } ({ $text })
import_turned = Lista ma nagłówki z boku, więc jej kolumny odczytano jako wiersze.
import_equipment_rows = Dane w { import_rows } uznano za środek transportu, a nie za ładunek.
import_table_unread = Nie odczytano danych w { import_rows }, bo ich nagłówek nie wymienia wymiarów.
import_comments = Z komentarzy w { import_rows } odczytano tylko reguły obsługi: { $texts }.
import_struck = Tekst w { import_rows } jest przekreślony, ale mimo to go odczytano.

import_quantity_and_contents = Kolumna { $quantity } liczy to, co jest ładowane, a kolumna { $contents } zawartość.
import_no_quantities = Lista nie podaje ilości, więc każdy wiersz to jedna sztuka.
import_column_numbers = Sztuki policzono z numerów w kolumnie { $column }.
import_column_per_package = Liczba sztuk to liczba artykułów podzielona przez kolumnę { $column } i zaokrąglona w górę.
import_column_packages_each = Ilość artykułów pomnożono przez kolumnę { $column }.
import_column_group = Wiersze z tą samą wartością w kolumnie { $column } jadą w jednym kontenerze.
import_column_priority = Wyższa wartość w kolumnie { $column } ma pierwszeństwo załadunku.
import_column_numbers_packages = Przyjęto, że kolumna { $column } podaje numery opakowań, a nie ich liczbę.
import_answer_it_counts = To ich liczba
import_heading_partly_known = Nie rozpoznano wszystkich słów w nagłówku kolumny { $column }. Odczytano ją jako: { $role }.
import_net_measure = Kolumna { $column } to wymiar bez opakowania lub palety, których nie doliczono.
import_wound_length = Kolumnę { $column } uznano za długość tego, co nawinięto na szpulę, i nie użyto jej.
import_other_height = Wysokość wzięto z kolumny { $column }. Nie dodano do niej kolumny { $other }.
import_measures_from_names = Wymiary wzięto z kolumny { $column }. Sprawdź, czy obejmują opakowanie.
import_columns_not_understood = Kolumny nierozpoznane i nieużyte: { $columns }.
import_columns_unused = Nieużyte kolumny: { $columns }.

import_all_from_catalogs = Wszystkie wiersze uzupełniono z Twoich katalogów według kolumny { $column }.
import_rows_from_catalogs =
    { $row_count ->
        [1] Wiersz
       *[other] Wiersze
    } { $rows } uzupełniono z Twoich katalogów według kolumny { $column }.
import_codes_unknown = Żaden katalog nie zawiera kodów z kolumny { $column }, więc wymiarów nie wzięto z katalogu.
import_codes_from_names = Żadna kolumna nie podaje kodów, więc kodem każdego artykułu jest jego nazwa.
import_codes_from_references = Żadna kolumna nie podaje kodów, więc kodem każdego artykułu jest jego referencja.
import_catalog_drops_separation = Katalog zapamiętuje klasy towarów, ale nie to, które z nich jadą osobno. Zaznacz to w każdym załadunku.

import_decimal_read = { $text } w wierszu { $row } odczytano jako { $value }, na podstawie pozostałych liczb.
import_length_by_volume = Lista nie podaje jednostki długości. Z objętości wynika, że to { $unit }.
import_length_assumed = Lista nie podaje jednostki długości. Przyjęto { $unit }, jedyną, która pasuje do ładunku.
import_length_corrected = Lista podaje { $stated }, ale z objętości wynika, że wymiary są w { $unit }. Przyjęto { $unit }.
import_weight_assumed = Lista nie podaje jednostki masy. Przyjęto { $unit }.
import_unlikely_rows = Sprawdź dane w { import_rows }: wymiary lub masa przy tych wymiarach są mało prawdopodobne.
import_volume_unlike = Sprawdź dane w { import_rows }: podana objętość znacznie odbiega od tej, która wynika z wymiarów i ilości.

import_no_weights = Lista nie podaje mas, więc żaden limit masy nie jest sprawdzany.
import_rows_without_weight = Brak masy w { import_rows }.
import_net_weight_column = Kolumna { $column } to masa netto, więc opakowanie nie jest wliczone.
import_net_weight_rows = Masa w { import_rows } to masa netto, więc opakowanie nie jest wliczone.
import_weight_shared = Wspólną masę w { import_rows } rozdzielono według objętości.
import_weights_disagree = W { import_rows } kolumna { $each } razy ilość nie równa się kolumnie { $whole }. Przyjęto większą masę.
import_weight_basis_of_column =
    { $reading ->
        [piece_by_total] Kolumnę { $column } uznano za masę jednej sztuki, na co wskazuje suma na liście.
        [piece_by_density] Kolumnę { $column } uznano za masę jednej sztuki, bo cały wiersz nie może być tak lekki.
        [row_by_total] Kolumnę { $column } uznano za masę całego wiersza, na co wskazuje suma na liście.
        [row_by_density] Kolumnę { $column } uznano za masę całego wiersza, bo jedna sztuka nie może być tak ciężka.
       *[piece] Kolumnę { $column } uznano za masę jednej sztuki.
    }
import_weight_basis_of_rows =
    { $reading ->
        [piece_by_total] Masę w { import_rows } uznano za masę jednej sztuki, na co wskazuje suma na liście.
        [piece_by_density] Masę w { import_rows } uznano za masę jednej sztuki, bo cały wiersz nie może być tak lekki.
        [row_by_total] Masę w { import_rows } uznano za masę całego wiersza, na co wskazuje suma na liście.
        [row_by_density] Masę w { import_rows } uznano za masę całego wiersza, bo jedna sztuka nie może być tak ciężka.
       *[piece] Masę w { import_rows } uznano za masę jednej sztuki.
    }
import_noted_weight_each = Masę { $weight } z wiersza { $row } przyjęto dla każdej sztuki w { import_rows }.
import_noted_weight_shared = Masę { $weight } z wiersza { $row } rozdzielono według objętości między sztuki w { import_rows }.

import_total_no_sum = Suma { $total } w wierszu { $row }, w kolumnie { $column }, nie zgadza się z sumą wierszy.
import_total_weight_no_sum = Suma masy { $total } w wierszu { $row } nie zgadza się z sumą wierszy.
import_pieces_differ =
    Wiersze dają łącznie { $read } { $read ->
        [one] sztukę
        [few] sztuki
        [many] sztuk
       *[other] sztuki
    }, ale suma na liście to { $stated }.
import_weight_differs = Wiersze dają łącznie { $read } kg, ale suma na liście to { $stated }.
import_volume_differs = Wiersze dają łącznie { $read } m³, ale suma na liście to { $stated }.
import_note_total_differs =
    Wiersz { $row }, { $text }, nie zgadza się z sumą wierszy: { $pieces } { $pieces ->
        [one] sztuka
        [few] sztuki
        [many] sztuk
       *[other] sztuki
    } i { $weight } kg.

import_assumed_one_piece = Brak ilości w { import_rows }, więc przyjęto jedną sztukę.
import_assumed_merged_quantity = Ilość w { import_rows } jest w scalonej komórce; przyjęto ją dla każdego z nich.
import_assumed_same_package = Opakowanie w { import_rows } ma numer i wymiary opakowania powyżej, więc uznano je za to samo.
import_assumed_other_party = Opakowanie w { import_rows } ma numer opakowania powyżej, ale innego odbiorcę lub inną referencję. Policzono je osobno.
import_answer_same_package = To jest to samo opakowanie
import_assumed_count_word = Nie rozpoznano słowa po ilości w { import_rows }; uznano je za rodzaj opakowania.
import_assumed_upper_figure = Z zakresu w { import_rows } przyjęto górną wartość.
import_assumed_split_number = Liczba w { import_rows } ma spację po separatorze dziesiętnym; odczytano ją bez tej spacji.
import_assumed_other_weight = Jedna z mas w { import_rows } to formuła bez wyniku, więc przyjęto drugą.
import_assumed_reel = Średnicę i szerokość w { import_rows } odczytano jako szpulę stojącą na płaskim boku.
import_assumed_not_ticked = W { import_rows } nie zaznaczono „Można piętrzyć”, więc nic nie trafi na górę.
import_assumed_not_answered = W { import_rows } pole „Można piętrzyć” jest puste, więc na górę może trafić inny ładunek.
import_assumed_name = Nazwa w { import_rows } brzmi jak reguła. Lista ma kolumnę dla tej reguły i liczy się tylko ta kolumna.
import_assumed_no_hazard_class = W { import_rows } mogą być towary niebezpieczne. Bez klasy zagrożenia nie są tak traktowane.
import_assumed_stricter = Dwie reguły w { import_rows } są sprzeczne. Obowiązuje surowsza.
import_assumed_contents_weight = Masę w { import_rows } doliczono do opakowania powyżej.
import_label_cut = Nazwa lub oznaczenie w { import_rows } przekracza limit { $most } znaków; tekst skrócono.

import_skipped_totals = Pominięto sumy w { import_rows }.
import_skipped_notes = Nie użyto tytułów ani uwag w { import_rows }.
import_skipped_contents = Dane w { import_rows } uznano za dalszą zawartość opakowania powyżej.
import_left_out_unmeasured = Pominięto pozycje bez wymiarów ({ $count }) w { import_rows }.
import_left_out_zero = Pominięto pozycje o zerowej ilości w { import_rows }.
import_left_out_heavy = Pominięto pozycje za ciężkie jak na swoje wymiary w { import_rows }.
import_left_out_unreadable = Pominięto nieczytelne pozycje ({ $count }) w { import_rows }.
import_left_out_uncoded = Pominięto pozycje bez kodu ({ $count }) w { import_rows }.
import_left_out_same_code = Pominięto pozycje z kodem, który wystąpił już wcześniej ({ $count }), w { import_rows }.
import_left_out_outside = Pominięto ładunek poza tabelą w { import_rows }.
import_left_out_quoted = Pominięto cytat z wcześniejszej wiadomości w { import_rows }.

import_rules_from_words = Reguły obsługi odczytano z tekstu w { import_rows }.
import_words_read_strictly = Tekst { $text } w { import_rows } rozpoznano tylko częściowo. Dla bezpieczeństwa odczytano go jako: { $rules }.
import_words_not_understood = Tekstu { $text } w { import_rows } nie rozpoznano i nie użyto.
import_more_words_read_strictly = Także w { import_rows } tekst rozpoznano tylko częściowo i przyjęto surowsze reguły.
import_words_may_change_cargo = Tekst w kolumnie { $column } w { import_rows } może zmieniać ilość, wymiary lub masę, ale nie użyto go do tego.
import_words_unread = Niektórych słów w kolumnie { $column } w { import_rows } nie rozpoznano i nie użyto: { $words }.
import_remarks_unchecked = Uwag w { import_rows } jest za dużo, by sprawdzić, czy zawierają nierozpoznane słowa.
import_no_top_may_stand = Na ładunek w { import_rows } nic nie trafi, ale on sam może stać na innym ładunku.
import_answer_floor = Stawiaj go też tylko na podłodze
import_kept_apart = Rozdzielane jako klasy towarów: { $pairs }.
import_class_pair = { $first } z dala od { $second }
import_apart_unmet = Niczego nie oddzielono od { $names }, bo nie ma takiego innego wiersza ani klasy.

import_note_read = Wiersz { $row }, { $text }, odczytano dla ładunku w { import_rows } jako: { $rules }.
import_note_read_strictly = Wiersz { $row }, { $text }, rozpoznano tylko częściowo. Dla bezpieczeństwa odczytano go dla ładunku w { import_rows } jako: { $rules }.
import_note_at_odds = Wiersz { $row }, { $text }, jest sprzeczny z innym tekstem o { import_rows }. Obowiązuje surowsza reguła.
import_note_not_understood = Wiersza { $row }, { $text }, nie rozpoznano i nie użyto.
import_note_figures_unused = Wiersz { $row }, { $text }, zawiera liczby, których nie użyto.
import_notes_unchecked = Uwagi w { import_rows } są zbyt liczne lub za długie, by je sprawdzić.
import_notes_unread = Nie rozpoznano i nie użyto w { import_rows }: { $texts }.
import_figures_unused = Nie rozpoznano i nie użyto w wierszu { $row }: { $texts }.
import_no_rule_read = Z tych słów w { import_rows } nie odczytano żadnej reguły: { $words }.
import_same_size = Wiersz { $row } odczytano z wymiarami wiersza { $other }, ale bez jego reguł.
import_same_rule = Wiersz { $row } odsyła do reguły powyżej i odczytano go jako: { $rules }.
import_may_replace = Wiersz { $row } może zastępować inny. Odczytano oba; usuń nieaktualny.
import_cargo_repeated = W { import_rows } ponownie odczytano taki sam ładunek jak wyżej.

import_no_stop = Nie podano rozładunku w { import_rows }.
import_stops_from_rows = Rozładunki odczytano w { import_rows }.
import_stops_ordered = Rozładunki nie mają numerów; przyjęto taką kolejność: { $stops }.
import_stop = { $number } { $name }
import_taken_for_stops = { $names } uznano za miejsca rozładunku.
import_answer_no_stops = To nie są rozładunki
import_taken_for_titles = { $names } uznano za tytuły.
import_taken_for_names = { $names } uznano za nazwy.
import_answer_stops = To są rozładunki
import_two_stops = Wiersz { $row }, { $text }, odczytano jako dwa rozładunki: to miejsce i całą resztę.
import_loading_order_unused = Wiersz { $row }, { $text }, może podawać kolejność załadunku, ale go nie użyto.
import_unloading_order_unused = Wiersz { $row }, { $text }, może podawać kolejność rozładunku, ale go nie użyto.

import_too_large = Plik przekracza limit { $megabytes } MB.
import_unpacks_too_large = Plik po rozpakowaniu przekracza limit { $megabytes } MB.
import_too_long = Lista przekracza limit { $most } wierszy. Podziel ją lub usuń to, co nie jest ładunkiem.
import_too_wide = Lista przekracza limit { $columns } kolumn lub { $cells } komórek. Usuń to, co nie jest ładunkiem.
import_text_too_long = Tekst w wierszu { $row } przekracza limit { $most } znaków. Podziel go.
import_too_many_pages = Plik PDF przekracza limit { $most } stron. Zapisz same strony z ładunkiem.
import_too_slow = Plik nie otworzył się w ciągu { $seconds } s. Zapisz osobno sam ładunek.
import_password = Plik jest chroniony hasłem. Zapisz kopię bez hasła.
import_damaged = Plik jest uszkodzony lub nie jest skoroszytem. Otwórz go w programie, w którym powstał, i zapisz ponownie.
import_damaged_pdf = Plik PDF jest uszkodzony. Poproś o niego ponownie albo o arkusz kalkulacyjny.
import_scan = Ten PDF to skan: ma obrazy, a nie tekst. Poproś o arkusz kalkulacyjny lub wpisz wiersze do tabeli.
import_other_xml = Ten XML nie jest arkuszem kalkulacyjnym. Wyeksportuj listę jako xlsx lub CSV.
import_old_word = To stary dokument Worda. Zapisz go jako .docx albo skopiuj i wklej jego tabelę.
import_unknown_kind = Nie można odczytać pliku tego rodzaju. Packweb czyta skoroszyty, CSV, tekst, PDF, docx i zadania JSON.
import_mixed_encoding = Nie cały plik jest tekstem w kodowaniu { $encoding }. Zapisz go ponownie jako UTF-8.
import_unknown_encoding = Nieznane kodowanie: { $encoding }.
import_mail_encoding = E-mail podaje nieznane kodowanie. Zamiast pliku wklej jego tekst.
import_no_measured_row = Plik nie zawiera ładunku: żaden wiersz pod nagłówkiem nie ma wymiarów.
import_no_size = Plik nie zawiera ładunku: nie ma wymiarów takich jak 120 × 80 × 100 cm.
import_no_rows = Plik nie zawiera ładunku: pod nagłówkiem nie ma wierszy.
import_size_in_words_beside_table = Wiersz { $row } podaje wymiary w tekście, ale tabeli w { import_rows } nie da się odczytać. Wpisz każdy rozmiar opakowania w osobnym wierszu, pod nagłówkami takimi jak Ilość, Wymiary i Masa.

import_option_unknown = { $name } nie jest opcją. Dostępne opcje: { $options }.
import_option_value = { $name } nie może mieć wartości { $value }. Dozwolone: { $values }.
import_option_column = column musi mieć postać C=length. Dostępne role: { $roles }.
import_option_cell = cell musi mieć postać B4=12 lub Sheet1!B4=12.
import_option_size = size musi zawierać trzy wymiary, np. 60x40x30 cm.
import_option_header_row = header-row musi być numerem wiersza lub 0.
import_no_such_cell = Nie ma komórki { $cell }.
import_no_such_column = Nie ma kolumny { $column }.
import_no_such_sheet = Nie ma arkusza { $sheet }.

import_fault = Wiersz { $row }: { $reason }.
import_fault_in_cell = Wiersz { $row }: { $reason } (komórka { $cell }).
import_more_faults = Błędy są też w { import_rows }.
import_answer_leave_rows_out =
    { $count ->
        [one] Pomiń ten wiersz
        [few] Pomiń te { $count } wiersze
        [many] Pomiń te { $count } wierszy
       *[other] Pomiń te wiersze ({ $count })
    }

import_cell_not_number = { $cell } w kolumnie { $column } nie jest liczbą
import_cell_too_large = { $cell } w kolumnie { $column } to za dużo
import_cell_not_footprint = { $cell } w kolumnie { $column } to nie dwa wymiary, np. 120 × 80
import_cell_not_size = { $cell } w kolumnie { $column } to nie trzy wymiary, np. 60 × 40 × 30
import_cell_not_range = { $cell } w kolumnie { $column } nie jest zakresem numerów kartonów, np. 1-25
import_cell_not_above_zero = { $cell } w kolumnie { $column } musi wynosić więcej niż zero
import_cell_negative = { $cell } w kolumnie { $column } musi wynosić zero lub więcej
import_cell_not_length = { $cell } w kolumnie { $column } nie jest długością
import_cell_not_weight = { $cell } w kolumnie { $column } nie jest masą
import_cell_not_whole = { $cell } w kolumnie { $column } musi być liczbą całkowitą
import_cell_count_negative = { $cell } w kolumnie { $column } musi wynosić 0 lub więcej
import_cell_count_below_one = { $cell } w kolumnie { $column } musi wynosić 1 lub więcej
import_cell_no_result = { $cell } w kolumnie { $column } to formuła bez zapisanego wyniku
import_cell_error = { $cell } w kolumnie { $column } to błąd formuły
import_cell_not_un_number = { $cell } w kolumnie { $column } nie jest numerem UN, np. 1263
import_cell_not_hazard_class = { $cell } w kolumnie { $column } nie jest klasą, np. 3 lub 6.1

import_row_measure_missing =
    { $measure ->
        [length] Brak długości
        [width] Brak szerokości
       *[height] Brak wysokości
    }
import_row_no_per_package = Kolumna { $column } jest pusta, więc nie da się policzyć opakowań
import_row_too_many_cells = Ma więcej komórek niż nagłówek; komórka z przecinkiem wymaga cudzysłowu
import_row_too_few_cells = Ma mniej komórek niż inne wiersze, więc liczby mogły się przesunąć
import_row_code_unknown = Kodu { $code } nie ma w żadnym katalogu
import_row_no_code = Brak kodu
import_row_size_merged = Wymiary są scalone z wierszem powyżej, więc mogą to być kolejne sztuki albo część tej samej
import_row_no_measures = Brak wymiarów
import_row_no_measures_or_code = Brak wymiarów, a kodu { $code } nie ma w żadnym katalogu
import_row_may_change_cargo = { $text } może zmieniać ładunek
import_row_cargo_without_size = { $text } mówi o ładunku, ale nie podaje wymiarów
import_row_other_weight = { $text } podaje masę, która nie jest masą tego ładunku

import_line_not_size = Podany rozmiar to nie trzy wymiary, np. 60 × 40 × 30
import_line_no_count = Nie podaje liczby sztuk
import_line_two_sizes = Podaje dwa rozmiary; wpisz każdy w osobnym wierszu
import_line_two_weights = Podaje dwie masy
import_line_two_counts = Przed wymiarami podaje dwie ilości; zostaw tylko to, co jest ładowane
import_line_four_figures = Nie wiadomo, która z czterech liczb to ilość; zapisz ją jako „3 szt.”
import_line_weight_without_unit = Masa { $text } nie ma jednostki
import_line_count_unclear = Nie wiadomo, czy { $text } to ilość; zapisz ilość jako „3 szt.”
import_line_count_per_set = Ilość może dotyczyć każdego z kilku kompletów; podaj ilość łączną
import_line_number_unclear = Nie wiadomo, czy { $text } to jedna liczba
import_line_weight_unclear = Nie wiadomo, czy { $text } to masa; podaj jednostkę
import_line_too_long = Zdanie przekracza limit { $most } znaków; wpisz każdą pozycję w osobnym wierszu
import_line_count_differs = Podaje { $count } szt., ale liczba rozmiarów to { $sizes }; podaj ilość przy każdym

import_skip_above_header = Nad nagłówkiem
import_skip_header = Nagłówek
import_skip_header_again = Powtórzony nagłówek
import_skip_no_cargo = Bez własnego ładunku
import_skip_note = Uwaga
import_skip_total = Suma
import_skip_rule = Odczytany jako reguła
import_skip_stop = Odczytany jako rozładunek
import_skip_contents = W opakowaniu powyżej
import_skip_zero_measures = Zerowe wymiary
import_skip_zero_quantity = Zerowa ilość
import_skip_too_heavy = Za ciężkie na te wymiary

import_which_orders = Która kolumna wskazuje zamówienia?
import_order_row_left_out = Pominięto wiersz { $row } listy. { $reason }
import_order_missing = Wiersz { $row } listy nie wskazuje zamówienia, które da się odczytać
import_orders_carried_down = Wiersz z pustą kolumną { $title } należy do zamówienia powyżej.
import_orders_held =
    { $count ->
        [1] Zamówienie { $orders } ma wiersz, którego nie da się użyć. Wstrzymano je, aby nie wyjechało niekompletne.
       *[other] Zamówienia { $orders } mają wiersze, których nie da się użyć. Wstrzymano je, aby żadne nie wyjechało niekompletne.
    }
import_answer_pack_incomplete = Pakuj bez tych wierszy
