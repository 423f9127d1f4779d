import_drop = Upuść listę
import_title_cargo = Import ładunku
import_title_articles = Import artykułów
import_pasted_text = Wklejony tekst
import_edit_text = Edytuj tekst
import_read_again = Odczytaj ponownie
import_reading = Odczytywanie listy…
import_remembered = Kolumny ustawiono tak, jak ostatnio dla tego nagłówka. „Od nowa” usuwa to ustawienie.
import_replaces_articles = Artykuł z kodem, który już jest w katalogu, zastąpi dotychczasowy.
import_whole_job = To całe zadanie. Wczytają się też jego środki transportu i reguły, chyba że tylko dodasz ładunek.
import_failed = { $failure } Niczego nie zmieniono.
import_file_unopened = Nie można otworzyć pliku. Może to folder albo plik zmienił się po wybraniu.

import_part_question = Pytanie
import_part_warnings = Ostrzeżenia
import_part_offers = Propozycje
import_part_notes = Uwagi
import_part_rows = Wiersze listy
import_part_list = Lista
import_part_totals = Sumy listy

import_correct_cell = Kliknij komórkę, aby ją poprawić.
import_correct_line = Kliknij wiersz, aby go poprawić.
import_show_unused =
    Pokaż { $count } { $count ->
        [one] nieużytą kolumnę
        [few] nieużyte kolumny
        [many] nieużytych kolumn
       *[other] nieużytej kolumny
    }
import_table_row = Wiersz
import_table_line = Wiersz
import_table_skipped = Pominięto
import_table_as_written = Jak na liście
import_table_column = Kolumna { $letter }
import_table_unused = Nieużywana
import_table_more =
    i jeszcze { $count } { $count ->
        [one] wiersz
        [few] wiersze
        [many] wierszy
       *[other] wiersza
    }

import_sum_pieces = Sztuki
import_sum_weight = Masa
import_sum_volume = Objętość
import_sum_agrees = zgodnie z listą
import_sum_differs = na liście: { $total }

import_setting_choose = Wybierz
import_setting_sheet = Arkusz
import_setting_all_sheets = Wszystkie arkusze
import_setting_sheet_hidden = { $name } (ukryty)
import_setting_sheet_rows =
    { $name } ({ $count } { $count ->
        [one] wiersz
        [few] wiersze
        [many] wierszy
       *[other] wiersza
    })
import_setting_header = Wiersz nagłówka
import_setting_no_header = Brak
import_setting_length = Wymiary w
import_setting_weight = Masy w
import_setting_encoding = Kodowanie
import_encoding_name =
    { $encoding ->
        [cp1252] Zachodnioeuropejskie
        [cp1250] Środkowoeuropejskie
        [cp1251] Cyrylica
        [cp1254] Tureckie
        [gb18030] Chińskie uproszczone
        [big5hkscs] Chińskie tradycyjne
        [cp932] Japońskie
        [cp949] Koreańskie
        [mac-roman] Stary Mac
        [cp850] DOS
        [utf-8] UTF-8
       *[other] { $encoding }
    }

import_cancel = Anuluj
import_start_over = Od nowa
import_replace = Zastąp ładunek
import_add = Dodaj do ładunku
import_take = Importuj
import_take_items =
    Importuj { $count } { $count ->
        [one] pozycję
        [few] pozycje
        [many] pozycji
       *[other] pozycji
    }
import_take_articles =
    Importuj { $count } { $count ->
        [one] artykuł
        [few] artykuły
        [many] artykułów
       *[other] artykułu
    }

import_done =
    Zaimportowano { $count } { $count ->
        [one] pozycję
        [few] pozycje
        [many] pozycji
       *[other] pozycji
    }.
import_done_from_file =
    Zaimportowano { $count } { $count ->
        [one] pozycję
        [few] pozycje
        [many] pozycji
       *[other] pozycji
    } z pliku { $name }.
import_nothing = Niczego nie zaimportowano.
import_one_file = Dodawaj po jednym pliku.
import_text_left = Nie zaimportowano wklejonego tekstu.
import_open_again = Otwórz ponownie

paste_done = Wklejono { paste_rows }.
paste_done_over =
    Wklejono { $pasted } w miejsce { $count } { $count ->
        [1] istniejącego wiersza
       *[other] istniejących wierszy
    }.
paste_rows =
    { $count } { $count ->
        [one] wiersz
        [few] wiersze
        [many] wierszy
       *[other] wiersza
    }
paste_nothing = Niczego nie wklejono.
paste_too_many = Limit wierszy w załadunku wynosi { $most }, a byłoby ich { $count }.
paste_columns = Brak wiersza nagłówka, więc odczytano jako: { LOWER($columns) }.
paste_decimal = Odczytano „{ $text }” jako { NUMBER($value, useGrouping: 0) }, na podstawie pozostałych liczb.
paste_check = Sprawdź wklejone wiersze:
paste_check_why = ich masy nie pasują do wymiarów i jednostek.
paste_check_again = Sprawdź ponownie
