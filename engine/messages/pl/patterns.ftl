pallet_pads =
    Kładź przekładkę { SIZE($length, $width, $height) } { $every ->
        [one] między wszystkimi warstwami
        [few] co { $every } warstwy, ale nie na wierzchu
        [many] co { $every } warstw, ale nie na wierzchu
       *[other] co { $every } warstwy, ale nie na wierzchu
    }: { $count } na paletę, łącznie { $total }.
pallet_interlocked = Warstwy są przewiązane: { PERCENT($share, places: 0) } kartonów powyżej pierwszej warstwy leży na co najmniej dwóch. Przewiązane kartony dźwigają nawet o połowę mniej niż w kolumnach.
pallet_interlocked_top = Dwie górne warstwy wiążą kolumny: { PERCENT($share, places: 0) } ich kartonów leży na co najmniej dwóch.

pallet_not_interlocked =
    Kartony stoją w kolumnach: w danym czasie nie udało się { $pattern ->
        [chosen] przewiązać wybranego wzoru
       *[any] ich przewiązać
    } bez utraty zbyt wielu kartonów lub naruszenia reguły. Razem utrzymają je tylko przekładki lub folia.
pallet_weakly_interlocked = Warstwy są słabo przewiązane: tylko { PERCENT($share, places: 0) } kartonów zachodzi za styk jedną dziesiątą podstawy. Potrzebne są też przekładki lub folia.
pallet_holds_fewer =
    Ułożona według ustawień paleta mieści { $count } { $count ->
        [one] karton
        [few] kartony
        [many] kartonów
       *[other] kartonu
    }. Najpełniejszy wzór mieści { $most }, w kolumnach.
pallet_pattern_missing = Wybranego wzoru nie da się ułożyć z tych kartonów na tej palecie, więc użyto najlepszego z pozostałych.
pallet_mixed_without_layers = To paleta mieszana. Sposób układania, wzory i przekładki dotyczą tylko palet z jedną pozycją.
pallet_not_boxes = Sztuk okrągłych i wchodzących jedna w drugą nie układa się według wzoru ani nie przewiązuje, a między te wsunięte w siebie nie kładzie się przekładek.
pallet_kept_as_pinned = Ta paleta jest ułożona tak, jak ją przypięto, niezależnie od obecnie wybranego wzoru i sposobu układania.

pattern_without_pallet = wymaga wskazania palety dla tej pozycji
pads_of_other_kind = to nie są przekładki, których wymaga paleta { $id }
patterns_need_pallet = musi być identyfikatorem pozycji układanej na palecie
patterns_too_many_cartons = liczba kartonów na jednej palecie może przekroczyć { $most }, a to za dużo, by porównywać wzory
