language_switch = Sprache

list_comma = ,{ " " }
list_colon = :{ " " }
list_more = { $count } weitere

percent_under_one = unter 1 %
percent_full = { $percent } voll
count_pieces =
    { $count ->
        [one] { $count } Packstück
       *[other] { $count } Packstücke
    }
count_items =
    { $count ->
        [one] { $count } Position
       *[other] { $count } Positionen
    }
count_pallets =
    { $count ->
        [one] { $count } Palette
       *[other] { $count } Paletten
    }
count_articles = { $count } Artikel
count_pieces_left_over =
    { $count ->
        [one] { $count } Packstück übrig
       *[other] { $count } Packstücke übrig
    }
