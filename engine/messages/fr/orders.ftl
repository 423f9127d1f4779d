needs_by_order = exige options.by_order
order_missing = est obligatoire quand chaque commande est calculée à part
pallet_by_order = est inutilisable quand chaque commande est calculée à part ; choisissez plutôt une palette comme équipement
pins_by_order = est inutilisable quand chaque commande est calculée à part
spans_orders = { $name } figure aussi dans une autre commande, or deux commandes ne partagent jamais un conteneur
too_many_orders = { $count } commandes, pour une limite de { $most } ; calculez la liste en plusieurs parties
too_many_stock_types = compare au plus { $most } formats
too_many_stock_orders = compare { $types } formats pour { $most } commandes au plus ; prenez un échantillon des commandes, ou moins de formats
no_such_order = n’est pas une commande de ce plan

fault_orders = contient des colis de plusieurs commandes : { $orders }
reason_order_held = la commande est en attente : { $reason }
reason_order_not_reached = le calcul a été arrêté avant cette commande ; recalculez
reason_order_waits = cette commande n’est pas encore calculée

answer_all_orders =
    { $count ->
        [1] La commande tient { $where }
       *[other] Les { $count } commandes tiennent { $where }
    }
answer_some_orders =
    { $count ->
        [one] { $count } commande sur { $total } est entièrement emballée
       *[other] { $count } commandes sur { $total } sont entièrement emballées
    }
orders_in_cartons =
    { $count ->
        [one] dans { $count } carton
       *[other] dans { $count } cartons
    }

orders_column_order = Commande
orders_column_state = État
orders_column_cartons = Cartons
orders_column_carton = Carton
orders_column_sizes = Formats
orders_column_size = Format
orders_column_pieces = Colis
orders_column_left = Non chargés
orders_column_gross_weight = Poids brut ({ $unit })
orders_column_length = Longueur intérieure ({ $unit })
orders_column_width = Largeur intérieure ({ $unit })
orders_column_height = Hauteur intérieure ({ $unit })
orders_column_fill = Rempli (%)
orders_column_cost = Coût
orders_column_reason = Motif
orders_column_item = Article
orders_column_reference = Référence
orders_column_stocked = Formats en stock
orders_column_volume = Volume des cartons ({ $unit })
orders_column_orders_left = Commandes exclues
orders_column_which_left = Lesquelles
orders_column_proof = Choix
orders_total = Total
orders_state_packed = Emballée
orders_state_partly = Emballée en partie
orders_state_not_packed = Non emballée
orders_state_held = En attente
orders_state_fault = Enfreint une règle
orders_size_used = { $count } × { $name }
orders_left_over = { $count } × { $item } : { $reason }
orders_proved = Optimum prouvé
orders_best_found = Meilleur trouvé
orders_sheet_title = Commande { $order } · { $title }

orders_sheet_orders = Commandes
orders_sheet_cartons = Cartons
orders_sheet_contents = Contenu
orders_sheet_stock = Formats à stocker
