ordering_quantity_hint = Un nombre, max pour en charger autant que possible, ou une plage comme 20-40 ou 20+
ordering_in_each_set = { $count } par ensemble « { $set } »
ordering_in_multiples = Par multiples de { $multiple }
ordering_sets_and_pieces = { $sets } : { $pieces }
ordering_nothing = Aucun de ces articles n’est chargé.
ordering_more_lines =
    { $count ->
        [one] Le classeur contient { $count } ligne de plus.
       *[other] Le classeur contient { $count } lignes de plus.
    }
ordering_freight_shared = { $cost }, répartis au volume ou au poids, selon ce qui occupe la plus grande part du conteneur

ordering_more_sets_fit =
    { $count ->
        [one] Place pour { $count } ensemble de plus
       *[other] Place pour { $count } ensembles de plus
    }
ordering_add_sets =
    { $count ->
        [one] Ajouter { $count } ensemble
       *[other] Ajouter { $count } ensembles
    }
ordering_added_sets =
    { $count ->
        [one] { $count } ensemble « { $set } » ajouté.
       *[other] { $count } ensembles « { $set } » ajoutés.
    }

badge_multiple = Multiple
badge_set = Ensemble
