orders_in_the_list =
    { $count ->
        [one] « { $heading } » désigne { $count } commande.
       *[other] « { $heading } » désigne { $count } commandes.
    }
orders_choice = Comment voyagent les commandes
orders_choice_together = En un seul chargement
orders_choice_apart = Chacune à part
orders_pack_in = Emballer dans
orders_own_cartons =
    { $count ->
        [one] Votre carton
       *[other] Vos cartons, { $count } formats
    }
orders_standard_cartons =
    { $count ->
        [one] Le carton standard
       *[other] Cartons standard, { $count } formats
    }
orders_import_and_plan =
    { $count ->
        [one] Calculer { $count } commande
       *[other] Calculer { $count } commandes
    }
orders_imported =
    { $count ->
        [one] { $count } commande importée.
       *[other] { $count } commandes importées.
    }
orders_parcel_rules = Dans les cartons, le lourd peut reposer sur le léger. Les Règles de chargement peuvent l’interdire.

orders_line_apart =
    { $count ->
        [one] { $count } commande, emballée à part
       *[other] { $count } commandes, emballées chacune à part
    }
orders_line_together =
    { $count ->
        [one] { $count } commande en un seul chargement
       *[other] { $count } commandes en un seul chargement
    }
orders_use_cartons = Utiliser des cartons
orders_plan_together = Charger ensemble
orders_plan_apart = Emballer à part
orders_now_in_cartons = Les commandes vont maintenant dans des cartons.
orders_now_apart = Chaque commande est maintenant emballée à part.
orders_now_together = Les commandes voyagent maintenant en un seul chargement.
orders_holds_lifted =
    { $count ->
        [one] { $count } commande était en attente pour une ligne manquante ; elle est maintenant chargée sans cette ligne.
       *[other] { $count } commandes étaient en attente pour des lignes manquantes ; elles sont maintenant chargées sans ces lignes.
    }
orders_released = La commande { $order } n’est plus en attente. Appuyez sur Calculer pour l’emballer.
orders_sizes_kept =
    { $count ->
        [one] { $count } format conservé.
       *[other] { $count } formats conservés.
    }

orders_progress = Commandes calculées : { $done } sur { $count }. « Arrêter » les conserve.
orders_stopped = Arrêté avant la fin. Recalculez pour emballer les autres commandes.
orders_all_proved = Aucune commande n’a de meilleur choix de cartons.

orders_find = Chercher une commande
orders_only_open =
    { $count ->
        [one] Seulement celle qui n’est pas emballée
       *[other] Seulement les { $count } non emballées
    }
orders_packed_in = Emballage
orders_gross = Poids brut
orders_fill = Rempli
orders_carton_count =
    { $count ->
        [one] { $count } carton
       *[other] { $count } cartons
    }
orders_container_count =
    { $count ->
        [one] { $count } conteneur
       *[other] { $count } conteneurs
    }
orders_more_left_over =
    { $count ->
        [one] { $count } autre article n’est pas chargé.
       *[other] { $count } autres articles ne sont pas chargés.
    }
orders_show_more = Afficher plus (encore { $count })
orders_none_found = Aucune commande ne correspond.
orders_release = Débloquer
orders_release_help = Ajoutez ou corrigez d’abord les lignes de la commande dans la marchandise.
orders_on_show = Commande { $order }
orders_own_sheet = Fiche de cette commande
orders_long_sheet = La fiche de toutes les commandes compte environ { $pages } pages. La liste de colisage, bien plus courte, indique aussi ce qui va où.
orders_long_sheet_all = Toutes les commandes
orders_workbook = Excel
orders_csv = CSV

orders_stock_button = Formats à stocker
orders_stock_title = Quels formats stocker ?
orders_stock_by_cost = Les meilleurs formats de ce chargement : ceux qui acceptent le plus de commandes, au moindre coût.
orders_stock_by_volume = Les meilleurs formats de ce chargement : ceux qui acceptent le plus de commandes, dans les cartons les moins nombreux et les plus petits. Donnez un prix aux formats pour comparer les coûts.
orders_stock_working = Essai de chaque commande dans chaque format…
orders_stock_none = Aucun de ces formats n’accepte la moindre commande.
orders_size_count =
    { $count ->
        [one] { $count } format
       *[other] { $count } formats
    }
orders_carton_volume = Volume des cartons
orders_not_taken =
    { $count ->
        [one] { $count } commande ne tient pas : { $orders }
       *[other] { $count } commandes ne tiennent pas : { $orders }
    }
orders_use = Utiliser
orders_use_sizes =
    { $count ->
        [one] Utiliser { $count } format
       *[other] Utiliser { $count } formats
    }
orders_stock_enough = Aucun gain trouvé avec davantage de formats.
orders_stock_proof = Tous les chiffres viennent d’emballages contrôlés. Quand un choix n’est que le meilleur trouvé, un autre peut être légèrement meilleur.
orders_stock_held =
    { $count ->
        [one] { $count } commande est en attente et n’est pas comptée.
       *[other] { $count } commandes sont en attente et ne sont pas comptées.
    }
