language_switch = Język

list_comma = ,{ " " }
list_colon = :{ " " }
list_more = jeszcze { $count }

percent_under_one = poniżej 1%
percent_full = zapełnienie { $percent }
count_pieces =
    { $count } { $count ->
        [one] sztuka
        [few] sztuki
        [many] sztuk
       *[other] sztuki
    }
count_items =
    { $count } { $count ->
        [one] pozycja
        [few] pozycje
        [many] pozycji
       *[other] pozycji
    }
count_pallets =
    { $count } { $count ->
        [one] paleta
        [few] palety
        [many] palet
       *[other] palety
    }
count_articles =
    { $count } { $count ->
        [one] artykuł
        [few] artykuły
        [many] artykułów
       *[other] artykułu
    }
count_pieces_left_over =
    { $count } { $count ->
        [one] sztuka niezaładowana
        [few] sztuki niezaładowane
        [many] sztuk niezaładowanych
       *[other] sztuki niezaładowanej
    }
