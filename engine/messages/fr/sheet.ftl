sheet_alarm_faults =
    NE PAS CHARGER AINSI : ce plan, modifié à la main, présente { $count } { $count ->
        [one] anomalie
       *[other] anomalies
    }
sheet_alarm_quote = SIMPLE COTATION, NE PAS CHARGER : calcul sans centrage, manutention ni arrimage
sheet_alarm_unsecured = NE PAS EXPÉDIER AINSI : une partie de la marchandise ne peut pas être arrimée

sheet_first_fault = Règle enfreinte : { $fault }. La page « Anomalies » les indique toutes.
sheet_load_alike =
    { $kind ->
        [pallet] Chargez { $count } palettes exactement ainsi : { $numbers }.
        [carton] Remplissez { $count } cartons exactement ainsi : { $numbers }.
        [vehicle] Chargez { $count } véhicules exactement ainsi : { $numbers }.
       *[container] Chargez { $count } conteneurs exactement ainsi : { $numbers }.
    }
sheet_build_pallets_first = Montez d’abord les palettes. Chaque modèle a sa page plus loin.
sheet_not_loaded = Non chargé : { $count } colis, voir la liste à la fin de cette fiche.
sheet_without_walls = L’expédition est trop grande pour être imprimée tranche par tranche. Ces pages figurent dans la fiche de chaque conteneur.
sheet_without_layers = Il y a trop de palettes pour imprimer chacune couche par couche.
sheet_as_outline = Le chargement a trop de blocs pour être dessiné : les vues n’en montrent que le contour.
sheet_cut_short = Cette fiche ne peut pas contenir les pages de tous les conteneurs et palettes. Ceux qui n’ont pas de page ci-dessous figurent dans la fiche de leur conteneur et dans le classeur.
sheet_standoff = Commencez à { $distance } de la paroi avant, pas contre elle.
sheet_obstacles = Les volumes sombres sont des parties fixes, comme les passages de roue. Rien ne repose dessus.
sheet_aboard =
    { $count ->
        [one] { $count } colis est déjà à bord. Il est dessiné en blanc.
       *[other] { $count } colis sont déjà à bord. Ils sont dessinés en blanc.
    }
sheet_see_securing = Lisez le plan d’arrimage à la page suivante avant de commencer.
sheet_no_means_needed = Aucun arrimage n’est nécessaire si la marchandise est chargée serrée, comme indiqué.
sheet_how_to_read =
    { $by ->
        [walls] Chargez de la paroi avant (le fond) vers la porte, et de bas en haut. La gauche s’entend vue de la porte.
        [open] Chargez de l’avant vers l’arrière, et de bas en haut. La gauche s’entend vue de l’arrière.
       *[layers] Procédez couche par couche. La gauche s’entend en regardant vers l’avant.
    } Grand côté en long : il suit la longueur.

sheet_way_in =
    { $way ->
        [from_side] par le côté
        [from_above] par le haut
       *[rear] par l’arrière
    }
sheet_see_decks = { $decks } ont leurs propres pages, plus loin. Les distances y partent de l’avant et du plancher de chacun.
sheet_see_deck = { $decks } a ses propres pages, plus loin. Les distances y partent de son avant et de son plancher.
sheet_breakbulk =
    { $count } { $count ->
        [one] colis ne tient
       *[other] colis ne tiennent
    } dans aucun équipement de ce chargement. Unités payantes en conventionnel : { $tons }, au plus élevé du poids ou du volume de chaque colis.
sheet_hazard =
    { $un_number ->
        [none] MARCHANDISES DANGEREUSES classe { $class }
       *[other] MARCHANDISES DANGEREUSES classe { $class } UN { $un_number }
    }

sheet_reason_with_advice = { $reason }. { $advice }
sheet_all_taken_out = Retiré à la main.
sheet_some_taken_out =
    { $count ->
        [one] { $count } retiré
       *[other] { $count } retirés
    } à la main. Le reste : { $reason }

sheet_steps_key =
    Vu { $by ->
        [walls] de la porte
        [open] de l’arrière
       *[layers] de dessus, l’avant en haut
    }. Les nouveaux colis sont grisés et numérotés dans l’ordre de chargement de chaque étape. Les autres sont estompés.
sheet_steps_in_tables = Ce chargement a trop d’étapes pour être dessiné. Ses blocs sont listés tranche par tranche, dans l’ordre de chargement.
sheet_too_many_blocks = Ce chargement a trop de blocs différents pour tous les imprimer. Le classeur liste chaque colis dans l’ordre de chargement.

sheet_securing_key = Hachures : calage ou filet. Barres grises : blocages, schématisés ; le texte en donne le nombre réel. Bandes en tirets : sangles. Noir : assise.
sheet_carry_on =
    Prolongez le { $kind ->
        [dunnage] calage
       *[brace] blocage
    } le long de ces colis.
sheet_strap_now =
    Posez maintenant { $count ->
        [one] la sangle
       *[other] les { $count } sangles
    } à { $places } de l’avant.
sheet_lay_straps =
    Posez { $count ->
        [one] une sangle
       *[other] { $count } sangles
    } en travers du plancher, à { $places } de l’avant. La marchandise vient dessus, puis les demi-boucles sont fermées.
sheet_nothing_to_resecure = Rien n’est à arrimer de nouveau.
sheet_alarm_lists_faults = { $alarm }. La feuille Anomalies en donne la liste.
