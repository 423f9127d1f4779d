# Skrót „szt.” pasuje do każdego przypadka. Materiały ($parts, $beams) są w mianowniku i stoją po dwukropku.
securing_pieces = { $count } szt. z pozycji { $items }
securing_stretch = od { DISTANCE($start) } do { DISTANCE($end) } od przodu
securing_place = { DISTANCE($z) }
securing_level =
    { $raised ->
        [true] od { LENGTH($bottom) } do { LENGTH($top) } nad podłogą
       *[false] do wysokości { LENGTH($top) }
    }
securing_gap =
    lukę { LENGTH($gap) } { $place ->
        [left] przy lewej ścianie, { securing_stretch }
        [right] przy prawej ścianie, { securing_stretch }
        [along] wzdłuż ładunku, { LENGTH($left) } od lewej ściany, { securing_stretch }
        [front] przy ścianie przedniej, { securing_span }
        [door] przy drzwiach, { securing_span }
       *[across] w poprzek ładunku, { DISTANCE($start) } od przodu, { securing_span }
    }, { securing_level }
securing_span = od { LENGTH($left) } do { LENGTH($right) } od lewej
securing_must_take = Całość musi wytrzymać { FORCE($force, rounding: "up") }.
securing_growing =
    { $growing ->
        [true] { " " }Dokładaj w miarę załadunku.
       *[false] { "" }
    }
securing_face =
    { $direction ->
        [forward] przed ładunkiem (od strony ściany przedniej), { DISTANCE($end) } od przodu
        [backward] za ładunkiem (od strony drzwi), { DISTANCE($start) } od przodu
        [left] po lewej stronie ładunku, { securing_stretch }
        [right] po prawej stronie ładunku, { securing_stretch }
       *[both] między częściami ładunku, { DISTANCE($start) } od przodu
    }
# W bierniku, po „na”.
securing_rows =
    { $rows ->
        [1] rząd
       *[other] każdy z { $rows } rzędów
    } w odległości { $places } od przodu
securing_row_by_row =
    { $growing ->
        [true] { " " }Zamocuj każdy rząd, zanim wstawisz następny.
       *[false] { "" }
    }
securing_spacers =
    { $gapped ->
        [true] { " " }Wypełnij każdą lukę w rzędzie.
       *[false] { "" }
    }
securing_low_pieces =
    { $uneven ->
        [true] { " " }Niższe sztuki nadbuduj aż do pasa.
       *[false] { "" }
    }
securing_way =
    { $direction ->
        [forward] do przodu
        [backward] w stronę drzwi
        [left] w lewo
       *[right] w prawo
    }

securing_bags = Wypełnienie: wypełnij { securing_gap }. Materiał: { $parts }. { securing_must_take }{ securing_growing }
securing_boards = Wypełnienie: zamknij { securing_gap }. Materiał: { $parts }. { securing_must_take }{ securing_growing }
securing_pallets = Sztywne wypełnienie: wypełnij ciasno { securing_gap }. Materiał: { $parts }. { securing_must_take }{ securing_growing }
securing_spacer = Wypełnienie dystansowe: przed założeniem pasów wypełnij ciasno { securing_gap }, inaczej pasy ściągną stosy do siebie. Materiał: { $parts }.{ securing_growing }
securing_shoring = Rozpory: zablokuj { securing_gap }. Materiał: { $parts }. Zbij belki gwoździami w ramę i mocno zaklinuj. { securing_must_take }{ securing_growing }
securing_fence = Przegroda drewniana: od ściany do ściany { securing_face }, { securing_level }. Materiał: { $parts }. Końce osadź w przetłoczeniach ścian. { securing_must_take }
securing_bars = Drążki blokujące: od ściany do ściany { securing_face }, { securing_level }. Materiał: { $parts }. Zarygluj je w szynach ściennych. { securing_must_take }
securing_net =
    Siatka: rozepnij ją { securing_face }, { $crosswise ->
        [true] { securing_span }, { securing_level }
       *[false] { securing_level }
    }, i zaczep o cztery punkty mocowania. Materiał: { $parts }. { securing_must_take }
securing_chocks =
    Kliny: każdą sztukę najniższej warstwy ({ securing_pieces }, { securing_stretch }) od razu po wstawieniu podeprzyj { $each } { $each ->
        [1] klinem
       *[other] klinami
    } z każdej wolnej strony i przybij je gwoździami. Łącznie: { $parts }. Razem muszą wytrzymać { FORCE($force, rounding: "up") }.
securing_cover = Siatka: plandeki niczego nie utrzymają, więc naciągnij siatkę na ładunek { securing_stretch } i zaczep ją o każdy punkt mocowania po obu stronach. Materiał: { $parts }. { securing_must_take }

securing_top_over =
    Mocowanie opasujące od góry: { $number } { $number ->
        [one] pas
        [few] pasy
        [many] pasów
       *[other] pasa
    } na { securing_rows }, z pełnym napięciem.{ securing_row_by_row }{ securing_low_pieces }{ securing_spacers }
securing_half_loop =
    Mocowanie półpętlowe: { $number } { $number ->
        [one] para
        [few] pary
        [many] par
       *[other] pary
    } pasów na { securing_rows }. Opasz nimi rząd dookoła, po jednym pasie z pary do każdego boku. Najpierw rozłóż je na podłodze. Muszą wytrzymać { FORCE($force, rounding: "up") } na rząd.{ securing_row_by_row }{ securing_spacers }
securing_spring =
    Mocowanie szpringowe: { $number } { $number ->
        [one] pas
        [few] pasy
        [many] pasów
       *[other] pasa
    } na { securing_rows }. Prowadź pasy po deskach w poprzek { $direction ->
        [forward] przedniej
       *[backward] tylnej
    } strony rzędu i zaczep po obu bokach, o { DISTANCE($run) } bliżej { $direction ->
        [forward] drzwi
       *[backward] przodu
    }. Zaczep je, póki jest dostęp do punktów mocowania. { securing_must_take }{ $uneven ->
        [true] { " " }Wyrównaj tę stronę rzędu wypełnieniem.
       *[false] { "" }
    }
securing_bedding =
    Podkłady: pod { securing_pieces } ({ WEIGHT($weight) }) ułóż wzdłuż, { securing_stretch }. Materiał: { $beams }.{ $is_tight ->
        [true] { " " }Sprawdź, czy ładunek na podkładach nadal mieści się w drzwiach i pod dachem.
       *[false] { "" }
    }

material_bags =
    { $count } { $count ->
        [one] worek sztauerski
        [few] worki sztauerskie
        [many] worków sztauerskich
       *[other] worka sztauerskiego
    } { SIZE($width, $length) } (ciśnienie rozrywające powyżej { $bar } bar, { $psi } psi)
material_boards =
    { $count } { $count ->
        [one] deska
        [few] deski
        [many] desek
       *[other] deski
    } o grubości { LENGTH($gap) }
material_packs =
    { $count } { $count ->
        [one] pakiet
        [few] pakiety
        [many] pakietów
       *[other] pakietu
    } z pustych palet, drewna lub płyt „plaster miodu” o grubości { LENGTH($gap) }
material_sheets =
    { $count } { $count ->
        [one] arkusz
        [few] arkusze
        [many] arkuszy
       *[other] arkusza
    } sklejki od strony kartonów
material_timber =
    { $count } { $count ->
        [one] kantówka
        [few] kantówki
        [many] kantówek
       *[other] kantówki
    } { SIZE($width, $height, $length) }
material_struts =
    { $count } { $count ->
        [one] rozpora
        [few] rozpory
        [many] rozpór
       *[other] rozpory
    } { SIZE($width, $height, $length) } od przegrody do słupków narożnych
material_light_fill = { VOLUME($count) } pustych palet, płyt „plaster miodu” lub sztywnych pustych kartonów
material_chocks =
    { $count } { $count ->
        [one] klin
        [few] kliny
        [many] klinów
       *[other] klina
    } o wysokości { LENGTH($height) }
material_bearers =
    { $count } { $count ->
        [one] legar
        [few] legary
        [many] legarów
       *[other] legara
    } { SIZE($width, $height, $length) }
material_bars =
    { $count } { $count ->
        [one] drążek blokujący
        [few] drążki blokujące
        [many] drążków blokujących
       *[other] drążka blokującego
    } o wytrzymałości { FORCE($rating) }
material_nets =
    { $count } { $count ->
        [one] siatka ładunkowa
        [few] siatki ładunkowe
        [many] siatek ładunkowych
       *[other] siatki ładunkowej
    } o wytrzymałości { FORCE($rating) }
material_straps =
    { $count } { $count ->
        [one] pas
        [few] pasy
        [many] pasów
       *[other] pasa
    } (co najmniej LC { FORCE($capacity) }, STF { FORCE($tension) })
material_edge_protectors =
    { $count } { $count ->
        [one] narożnik ochronny
        [few] narożniki ochronne
        [many] narożników ochronnych
       *[other] narożnika ochronnego
    }
material_steel =
    { $count } { $count ->
        [one] stalowy dwuteownik szerokostopowy
        [few] stalowe dwuteowniki szerokostopowe
        [many] stalowych dwuteowników szerokostopowych
       *[other] stalowego dwuteownika szerokostopowego
    } { SIZE($width, $height, $length) }

unsecured_cargo =
    { securing_pieces } ({ WEIGHT($weight) }, { securing_stretch }) { $count ->
        [one] może
        [few] mogą
        [many] może
       *[other] może
    } się przesunąć { securing_way }
unsecured_wall =
    { unsecured_cargo }: napór na { $direction ->
        [forward] ścianę przednią
        [backward] drzwi
       *[other] ścianę boczną
    } wyniósłby { FORCE($force, rounding: "up") } przy wytrzymałości { FORCE($strength, rounding: "down") }. { $heavy_by_hand ->
        [true] Ustaw dla ciężkich sztuk obsługę wózkiem widłowym, aby można je było mocować pasami.
       *[false] Użyj mat antypoślizgowych i podaj ich tarcie, wybierz mocniejsze nadwozie albo zmniejsz masę ładunku.
    }
unsecured_no_wall =
    { unsecured_cargo }: ściana z tej strony niczego nie utrzyma i nie zastąpi jej żaden pas ani siatka. { $heavy_by_hand ->
        [true] Ustaw dla ciężkich sztuk obsługę wózkiem widłowym, aby można je było mocować pasami.
       *[false] Zostaw pod dachem miejsce na siatkę, ułóż ładunek na paletach albo użyj nadwozia ze sztywnymi ścianami.
    }
unsecured_block =
    { unsecured_cargo }: napór na blokadę wyniósłby { FORCE($force, rounding: "up") }, a najmocniejsza, która się mieści, wytrzymuje { FORCE($strength, rounding: "down") }. { $heavy_by_hand ->
        [true] Ustaw dla ciężkich sztuk obsługę wózkiem widłowym, aby można je było mocować pasami.
       *[false] Dosuń ładunek do ściany albo użyj mat antypoślizgowych i podaj ich tarcie.
    }
unsecured_row = { unsecured_cargo }: pasy musiałyby przenieść { FORCE($force, rounding: "up") }, a punkty mocowania pozwalają na { FORCE($strength, rounding: "down") }. Dosuń ładunek do ściany albo zleć projekt mocowania.
unsecured_void =
    { unsecured_cargo }: nie pasuje żadne wypełnienie, blokada ani pas. { $heavy_by_hand ->
        [true] Ustaw dla ciężkich sztuk obsługę wózkiem widłowym, aby można je było mocować pasami.
       *[false] Ułóż ładunek ciaśniej albo zleć projekt zabezpieczenia.
    }
unsecured_ragged = { unsecured_cargo }: ładunek ma zbyt wiele osobnych luk, by je wymienić. Układaj go równo i ciasno albo wypełniaj każdą lukę podczas załadunku.

securing_loose_fill = Małe luki wokół { securing_pieces } ({ WEIGHT($weight) }, { securing_stretch }) wypełnij papierem, pianką lub pustymi kartonami.
securing_trip = Obliczono dla { $modes }, przy współczynniku tarcia { $friction }.
securing_mode =
    { $mode ->
        [rail] transportu kolejowego
        [sea_a] akwenu A
        [sea_b] akwenu B
        [sea_c] akwenu C
       *[road] transportu drogowego
    }
securing_wall =
    { $wall ->
        [front] ściana przednia { FORCE($strength, rounding: "down") }
        [rear] drzwi { FORCE($strength, rounding: "down") }
       *[side] każda ściana boczna { FORCE($strength, rounding: "down") }
    }
securing_assumed_walls =
    Przyjęto wytrzymałość ścian jak dla { $container ->
        [true] kontenera ISO
       *[false] nadwozia furgonowego według EN 12642 L
    }: { $walls }.
securing_on_deck = { EQUIPMENT($deck) }, licząc od przodu tej części: { $said }
securing_curtains =
    { $known ->
        [true] Boki niczego nie utrzymają, więc ładunek mocuje się do podłogi pasami lub siatką.
       *[false] Boki mogą być z plandeki, więc pasami mocuje się wszystko, co się da. Ładunek bez pasów wymaga sztywnych boków.
    }
securing_assumed_straps = Przyjęto, że punkty mocowania wytrzymują { FORCE($point) }, a pasy są napięte siłą { FORCE($tension) }.
securing_assumed_weights =
    { $count } { $count ->
        [one] sztuka nie ma
        [few] sztuki nie mają
        [many] sztuk nie ma
       *[other] sztuki nie ma
    } podanej masy; przyjęto { WEIGHT($weight) } na { VOLUME($volume) }.
securing_later_stops = Od rozładunku nr { $stop } zabezpieczenie nie jest obliczone: po każdym rozładunku zablokuj odsłoniętą stronę pozostałego ładunku.
securing_lying_cylinders = Leżące walce ({ $items }) zabezpiecz przed toczeniem klinami lub kołyską.
securing_unit_load = Przymocuj ładunek folią lub taśmą do palety albo kartonu; całość zabezpiecza się w środku transportu, którym pojedzie.
securing_responsibility = Ten plan zabezpieczenia jest pomocą obliczeniową. Za zabezpieczenie ładunku nadal odpowiada ten, kto go ładuje.
