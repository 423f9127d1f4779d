set_missing = pole wymagane, bo pozycja ma podaną liczbę sztuk w komplecie
quantity_below_least = musi wynosić co najmniej { $least }, bo tyle trzeba załadować; możesz też wpisać „max”
quantity_not_a_multiple = musi być wielokrotnością { $multiple }; możesz też wpisać „max”
range_without_a_multiple = między { $least } a { $most } nie ma wielokrotności { $multiple }
quantity_against_set =
    musi dopuszczać { $pieces } szt., bo pozycja { $other } wymaga { $sets } { $sets ->
        [1] kompletu
       *[other] kompletów
    } { $set }; możesz też wpisać „max”
demand_by_order = nie może być zakresem, wielokrotnością ani częścią kompletu, gdy każde zamówienie jest planowane osobno
pins_lots_rest = wokół przypiętych sztuk nie znaleziono miejsca na pełne komplety lub wielokrotności pozycji { $items }

fault_below_least = pozycja { $item } ma { $placed } szt. rozmieszczonych i { $unplaced } nierozmieszczonych, przy minimum { $least }
fault_above_most = pozycja { $item } ma { $placed } szt. rozmieszczonych i { $unplaced } nierozmieszczonych, przy maksimum { $most }
fault_multiple = z pozycji { $item } rozmieszczono { $placed } szt., co nie jest wielokrotnością { $multiple }
fault_set =
    { $sets ->
        [0] komplet { $set } jest niepełny: ma tylko { $spare }
        [1] komplet { $set } jest niepełny: ma { $spare } poza { $sets } pełnym kompletem
       *[other] komplet { $set } jest niepełny: ma { $spare } poza { $sets } pełnymi kompletami
    }
pieces_of_item = { $count } × { $item }

reason_set = reszta kompletu { $set } się nie mieści, a ładowane są tylko pełne komplety

detail_sets =
    { $count } { $count ->
        [one] komplet
        [few] komplety
        [many] kompletów
       *[other] kompletu
    }

ordering_title = Co zamówić
freight_title = Fracht
freight_title_by_consignment = Fracht według przesyłek
freight_title_by_container = Fracht według kontenerów
freight_of_stop = Rozładunek { $stop }
freight_of_other_cargo = Pozostały ładunek
ordering_column_item = Pozycja
ordering_column_name = Nazwa
ordering_column_reference = Referencja
ordering_column_pieces = Sztuki
ordering_column_least = Co najmniej
ordering_column_most = Najwyżej
ordering_column_set = Komplet
ordering_column_per_set = Sztuk w komplecie
ordering_column_sets = Komplety
ordering_column_container = Kontener
ordering_column_consignment = Przesyłka
ordering_column_freight_each = Fracht za szt.
ordering_column_freight = Fracht
ordering_sets =
    { $count } { $count ->
        [one] komplet
        [few] komplety
        [many] kompletów
       *[other] kompletu
    } „{ $set }”
