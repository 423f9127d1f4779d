ordering_quantity_hint = Liczba, max (ile się zmieści) albo zakres, np. 20-40 lub 20+
ordering_in_each_set = { $count } szt. w każdym komplecie „{ $set }”
ordering_in_multiples = Wielokrotność { $multiple }
ordering_sets_and_pieces = { $sets }: { $pieces }
ordering_nothing = Nie załadowano żadnej z tych pozycji.
ordering_more_lines =
    Skoroszyt ma jeszcze { $count } { $count ->
        [one] wiersz
        [few] wiersze
        [many] wierszy
       *[other] wiersza
    }.
ordering_freight_shared = { $cost }, podział według objętości lub masy, zależnie od tego, co bardziej wykorzystuje kontener

ordering_more_sets_fit =
    { $count ->
        [one] Zmieści się jeszcze { $count } komplet
        [few] Zmieszczą się jeszcze { $count } komplety
        [many] Zmieści się jeszcze { $count } kompletów
       *[other] Zmieści się jeszcze { $count } kompletu
    }
ordering_add_sets =
    Dodaj { $count } { $count ->
        [one] komplet
        [few] komplety
        [many] kompletów
       *[other] kompletu
    }
ordering_added_sets =
    Dodano { $count } { $count ->
        [one] komplet
        [few] komplety
        [many] kompletów
       *[other] kompletu
    } „{ $set }”.

badge_multiple = Wielokrotność
badge_set = Komplet
