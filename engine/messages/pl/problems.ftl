empty_document = dokument jest pusty
not_json = nieprawidłowy JSON w wierszu { NUMBER($line, useGrouping: 0) }, kolumnie { NUMBER($column, useGrouping: 0) }: { $detail }
not_json_in_line = nieprawidłowy JSON w kolumnie { NUMBER($column, useGrouping: 0) }: { $detail }
not_utf8 = to nie jest tekst UTF-8; zapisz plik jako UTF-8
line_not_utf8 = wiersz { NUMBER($line, useGrouping: 0) } nie jest tekstem UTF-8; zapisz plik jako UTF-8
nested_too_deeply = JSON jest zbyt głęboko zagnieżdżony
too_many_digits = JSON zawiera liczbę o zbyt wielu cyfrach
field_given_twice = pole { $name } podano dwa razy w jednym obiekcie

document_not_an_object = dokument musi być obiektem, a nie { $value }
not_an_object = musi być obiektem, a nie { $value }
not_a_list = musi być listą, a nie { $value }
not_a_number = musi być liczbą, a nie { $value }
not_a_whole_number = musi być liczbą całkowitą, a nie { $value }
not_a_flag = musi mieć wartość true lub false, a nie { $value }
not_a_text = musi być tekstem w cudzysłowie, a nie { $value }
not_a_colour = musi mieć postać #1a7f64, a nie { $value }
not_a_choice = musi być jedną z wartości { $choices }, a nie { $value }
not_a_list_of_choices = musi zawierać co najmniej jedną z wartości { $choices }
not_a_rotation = musi mieć wartość "fixed", "upright" lub "any" albo być listą wartości "length", "width" i "height"
not_a_pair = musi zawierać dwie różne klasy, np. ["food", "toxic"]
not_an_index = musi być liczonym od 0 indeksem jednej ze sztuk w kontenerze (ich liczba: { $count }), a nie { $value }
field_required = pole wymagane
field_unknown = nieznane pole
field_misspelt = nieznane pole; czy chodzi o "{ $known }"?
number_negative = musi wynosić zero lub więcej
number_not_above_zero = musi wynosić więcej niż zero
number_too_small = musi wynosić co najmniej { NUMBER($least, maximumFractionDigits: 6) }
number_too_large = może wynosić najwyżej { $most }
text_empty = pole nie może być puste
text_too_long =
    może mieć najwyżej { $most } { $most ->
        [one] znak
        [few] znaki
        [many] znaków
       *[other] znaku
    }
text_unprintable = zawiera znak, który nie jest tekstem
list_empty = musi mieć co najmniej jeden wpis
list_too_long = liczba wpisów wynosi { $count }; limit to { $most }

id_used_twice = { $id } występuje dwa razy; identyfikatory nie mogą się powtarzać
id_taken = { $id } jest już identyfikatorem pozycji lub innej palety
no_such_item = w zadaniu nie ma pozycji { $id }
no_such_container = w zadaniu nie ma kontenera { $id }
no_such_pallet = w zadaniu nie ma palety { $id }
not_a_hazard_class = musi być klasą zagrożenia z podklasą, np. 3, 2.1, 1.4S lub 6.1 (8), a nie { $value }
not_a_un_number = musi mieć cztery cyfry, np. 1263, a nie { $value }
hazard_class_missing = pole wymagane, bo pozycja ma numer UN
cost_missing = pole wymagane, bo inny kontener ma podany koszt
clearance_fills_container = nie zostawia miejsca na ładunek
nesting_too_deep = musi wynosić mniej niż wysokość
axis_against_extents = dla walca o tych wymiarach musi mieć wartość { $axis }
one_axle = potrzebne są dwa wpisy, najpierw oś przednia
axles_out_of_order = musi wynosić więcej niż dla osi przedniej
front_axle_slides = musi wynosić 0; przesuwać można tylko oś tylną
slide_step_too_fine = dzieli przesuw na zbyt wiele skoków; limit to { $most }
axles_of_deck_and_container = trzeba pominąć, bo osie ma już cały kontener
deck_outside = pokład wychodzi poza wymiary kontenera, które muszą obejmować wszystkie pokłady
decks_overlap = ten pokład nachodzi na pokład { $other }
needs_open_top = wymaga środka transportu ładowanego górą
needs_open_sides = wymaga środka transportu ładowanego bokiem lub górą
overhang_through_wall = ściana w tym miejscu musi mieć zerową wytrzymałość, bo ładunek nie może wystawać przez ścianę
overhang_too_long = może wynosić najwyżej połowę długości podłogi
slopes_with_decks = nie można podać razem z pokładami ani ponadgabarytem
slope_given_twice = wskazuje naroże ścięte już przez inny skos
slopes_too_large = nie zostawia podłogi lub nachodzi na inny skos
least_load_above_most = nie może przekraczać max_load
height_limit_within_deck = musi przekraczać wysokość samej palety, którą obejmuje
overhang_too_wide = może wynosić najwyżej ćwierć krótszego boku palety
deck_of_other_size = ma inne wymiary niż paleta { $id }
too_many_pieces = zadanie przekracza przez to limit { $most } sztuk
max_could_be_too_many = „max” może przekroczyć limit { $most } sztuk; podaj liczbę
too_many_cartons = łączna liczba kartonów wynosi { $count }; limit to { $most }
pins_past_count = używa { NUMBER($used, useGrouping: 0) } × kontener { $id }, a dostępna liczba to { NUMBER($count, useGrouping: 0) }
pins_past_quantity = zawiera { NUMBER($pieces, useGrouping: 0) } szt. z pozycji { $id }, której ilość wynosi { NUMBER($quantity, useGrouping: 0) }
pin_off_pallet = zawiera pozycję { $id } luzem, a musi ona być na palecie
not_in_this_plan = dla tego planu może wynosić najwyżej { NUMBER($most, useGrouping: 0) }

not_of_an_article = dotyczy pozycji załadunku, a nie artykułu
code_used_twice = ten sam kod ma też { $other }
too_many_articles = oznacza przekroczenie limitu { $most } artykułów w katalogu
