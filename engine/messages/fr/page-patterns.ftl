patterns_best = Automatique
patterns_button = Schéma : { $name }
patterns_button_of_row = Schéma : { $name }, ligne { $row }
patterns_for = Schémas pour { $name }
patterns_working = Calcul des schémas…
patterns_none = Ces cartons ne tiennent pas sur cette palette.
patterns_mend_first = Pour les schémas, il faut les dimensions de cette ligne, celles de la palette et un conteneur, sans erreur.
patterns_too_small = Il en tient tant sur une palette que les schémas ne sont pas comparés.
patterns_try_again = Réessayer
patterns_not_among_the_best = Le schéma choisi, { $name }, n’est plus parmi les meilleurs pour ces cartons. Choisissez-en un autre.
patterns_count =
    { $count ->
        [one] { $count } carton, { $layer } par couche
       *[other] { $count } cartons, { $layer } par couche
    }
patterns_count_by_turns = { $count } cartons, en couches de { $layer } et de { $other }
patterns_columns_only = Ne se croise pas
patterns_interlocks = Croisement : { PERCENT($share, places: 0) }
patterns_interlocks_with_fewer =
    { $count ->
        [one] Croisement : { PERCENT($share, places: 0) }, avec { $count } carton
       *[other] Croisement : { PERCENT($share, places: 0) }, avec { $count } cartons
    }
patterns_key = Les couches d’une palette complète, vues de dessus. Le pourcentage est celui des cartons à cheval sur un joint.
patterns_key_of_columns = Une couche d’une palette complète, vue de dessus. Le pourcentage est celui des cartons qui seraient à cheval sur un joint si le Gerbage était « Croisé ».
patterns_share_on_two = { PERCENT($share, places: 0) } reposent sur deux cartons ou plus

badge_pallet_layers = Couches de palette
patterns_finding = { $pallets } : { $warning }
