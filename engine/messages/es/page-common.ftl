language_switch = Idioma

list_comma = ,{ " " }
list_colon = :{ " " }
list_more = { $count } más

percent_under_one = menos del 1 %
percent_full = { $percent } ocupado
count_pieces =
    { $count ->
        [one] { $count } bulto
       *[other] { $count } bultos
    }
count_items =
    { $count ->
        [one] { $count } partida
       *[other] { $count } partidas
    }
count_pallets =
    { $count ->
        [one] { $count } palet
       *[other] { $count } palets
    }
count_articles =
    { $count ->
        [one] { $count } artículo
       *[other] { $count } artículos
    }
count_pieces_left_over =
    { $count ->
        [one] { $count } bulto sin cargar
       *[other] { $count } bultos sin cargar
    }
