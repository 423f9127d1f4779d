language_switch = Langue

list_comma = ,{ " " }
list_colon = { "\u00A0" }:{ " " }
list_more =
    { $count ->
        [one] { $count } autre
       *[other] { $count } autres
    }

percent_under_one = moins de 1 %
percent_full = rempli à { $percent }
count_pieces = { $count } colis
count_items =
    { $count ->
        [one] { $count } article
       *[other] { $count } articles
    }
count_pallets =
    { $count ->
        [one] { $count } palette
       *[other] { $count } palettes
    }
count_articles =
    { $count ->
        [one] { $count } produit
       *[other] { $count } produits
    }
count_pieces_left_over =
    { $count ->
        [one] { $count } colis non chargé
       *[other] { $count } colis non chargés
    }
