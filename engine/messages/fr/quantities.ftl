set_missing = est obligatoire, car l’article a un nombre de colis par ensemble
quantity_below_least = doit valoir au moins { $least }, le minimum à charger ; sinon, écrivez « max »
quantity_not_a_multiple = doit être un multiple de { $multiple } ; sinon, écrivez « max »
range_without_a_multiple = ne laisse aucun multiple de { $multiple } entre { $least } et { $most }
quantity_against_set =
    { $sets ->
        [one] doit permettre { $pieces }, car { $other } demande { $sets } ensemble { $set } ; sinon, écrivez « max »
       *[other] doit permettre { $pieces }, car { $other } demande { $sets } ensembles { $set } ; sinon, écrivez « max »
    }
demand_by_order = ne peut être ni une plage, ni un multiple, ni une partie d’un ensemble quand chaque commande est calculée à part
pins_lots_rest = aucune place trouvée autour des colis épinglés pour des ensembles complets ou des multiples de { $items }

fault_below_least = { $item } compte { $placed } colis à bord et { $unplaced } à quai, pour un minimum de { $least }
fault_above_most = { $item } compte { $placed } colis à bord et { $unplaced } à quai, pour un maximum de { $most }
fault_multiple = { $item } compte { $placed } colis à bord, ce qui n’est pas un multiple de { $multiple }
fault_set =
    { $sets ->
        [0] l’ensemble { $set } est incomplet : il n’a que { $spare }
        [one] l’ensemble { $set } est incomplet : il a { $spare } en plus de { $sets } ensemble complet
       *[other] l’ensemble { $set } est incomplet : il a { $spare } en plus de { $sets } ensembles complets
    }
pieces_of_item = { $count } × { $item }

reason_set = le reste de l’ensemble { $set } ne tient pas, et seuls les ensembles complets sont chargés

detail_sets =
    { $count ->
        [one] { $count } ensemble
       *[other] { $count } ensembles
    }

ordering_title = À commander
freight_title = Fret
freight_title_by_consignment = Fret par envoi
freight_title_by_container = Fret par conteneur
freight_of_stop = Arrêt { $stop }
freight_of_other_cargo = Autres marchandises
ordering_column_item = Article
ordering_column_name = Nom
ordering_column_reference = Référence
ordering_column_pieces = Colis
ordering_column_least = Au moins
ordering_column_most = Au plus
ordering_column_set = Ensemble
ordering_column_per_set = Colis par ensemble
ordering_column_sets = Ensembles
ordering_column_container = Conteneur
ordering_column_consignment = Envoi
ordering_column_freight_each = Fret unitaire
ordering_column_freight = Fret
ordering_sets =
    { $count ->
        [one] { $count } ensemble « { $set } »
       *[other] { $count } ensembles « { $set } »
    }
