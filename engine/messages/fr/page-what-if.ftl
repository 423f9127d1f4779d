compare_count = Nombre
compare_volume = Volume
compare_payload = Charge utile
compare_loading_metres = Mètres de plancher
compare_the_same_cargo_in_other = La même marchandise dans d’autres équipements
compare_compare = Comparer
compare_write_a_number_zero = Saisissez un nombre, zéro ou plus
compare_at_most = Au plus { $count }, comme fixé dans le chargement
compare_pieces_fit =
    { $count ->
        [one] { $count } colis tient
       *[other] { $count } colis tiennent
    }
compare_cannot_be_fully_secured = Arrimage complet impossible
compare_best_mix = Meilleure combinaison
compare_best = Meilleur
compare_no_mix_was_found = Aucune combinaison trouvée ne fait mieux qu’un seul type
compare_planning = Calcul…
compare_cost = Coût
compare_use_type = Utiliser { $name }
compare_use = Utiliser
compare_custom_sizes = Sur mesure
compare_types_to_compare = Types à comparer
compare_the_cheapest_for_what = Le moins cher pour ce qu’il emporte est le meilleur.
compare_the_cheapest_is_best = Le moins cher est le meilleur.
compare_the_one_that_takes = Celui qui emporte le plus est le meilleur ; donnez un prix à chaque type pour trouver le moins cher.
compare_the_fewest_and_smallest = Les moins nombreux et les plus petits sont les meilleurs ; donnez un prix à chaque type pour trouver le moins cher.
compare_about_without_pins = La même marchandise et les mêmes règles dans chaque type, sans les épingles.
compare_about = La même marchandise et les mêmes règles dans chaque type.
compare_compare_equipment = Comparer les équipements
compare_comparison = Comparaison
compare_equipment = Équipement
compare_now_in_mix = Le chargement utilise maintenant la meilleure combinaison.
compare_now_in = Le chargement utilise maintenant : { $name }.
compare_mix_needs_prices = Une combinaison exige un prix pour tous les types, ou pour aucun. Donnez un prix ou décochez : { $names }.
compare_the_search_ended_without = La recherche n’a donné aucun plan.

filling_how_many_more_of_an_item = Combien de colis d’un article tiennent encore ?
filling_fill_up = Compléter
filling_looking_for_room = Recherche de place…
filling_no_more = Rien de plus ne tient sans déplacer le reste.
filling_no_more_because = Rien de plus ne tient sans déplacer le reste : { $reason }.
filling_more_fit = Place pour { $count } de plus
filling_on_pallets =
    { $count ->
        [one] sur { $count } palette
       *[other] sur { $count } palettes
    }
filling_fill_up_with = Compléter avec
filling_room_for_more = Place restante
filling_add = Ajouter { $count }
filling_cancel = Annuler
filling_wait_for_the_plan = Attendez le plan, ou arrêtez la recherche.
filling_the_load_has_changed = Le chargement a changé. Recalculez d’abord.
filling_put_the_broken_rules = Corrigez d’abord ce qui enfreint les règles.
filling_pieces_of_every_item = Chaque article a déjà des colis non chargés.
filling_added = Ajout de { $count } × { $name }.
