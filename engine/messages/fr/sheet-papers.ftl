papers_document_title = { $title } : { $name }
papers_footer = { $name }, document établi avec Packweb le { DATE($date) }
papers_stop = Arrêt { $stop }
papers_order = Commande { $order }
papers_weight_in = Poids, { $unit }
papers_numbers_and_seals = Numéros et scellés
papers_place_in_plan = N°
papers_alarm_not_current = PÉRIMÉ : le chargement a changé depuis ce plan, ou en a un autre.
papers_nothing_loaded = Ce plan ne charge rien.
papers_nothing_to_label = Il n’y a ici aucune palette à étiqueter.

packing_item = Article
packing_size = L × l × H, { $unit }
packing_pieces = Colis
packing_weight_each = Unitaire, { $unit }
packing_weight = Brut, { $unit }
packing_volume = Volume, { $unit }
packing_pallets =
    { $count ->
        [one] { $count } palette : { $type }
       *[other] { $count } palettes : { $type }
    }
packing_with_pads =
    { $count ->
        [one] { $type } avec { $count } intercalaire
       *[other] { $type } avec { $count } intercalaires
    }
packing_shared_pallets = Palettes communes à plusieurs destinataires
packing_no_consignee = Destinataire non indiqué
packing_subtotal = Sous-total
packing_total = Total
packing_whole_shipment = Expédition entière
packing_no_weight = non indiqué
packing_at_least = au moins { $weight }
packing_weights_missing = Certains poids ne sont pas indiqués : les totaux de poids sont donc incomplets.
packing_left_over =
    { $count ->
        [one] { $count } colis de ce chargement n’a pas été chargé et ne figure pas sur cette liste.
       *[other] { $count } colis de ce chargement n’ont pas été chargés et ne figurent pas sur cette liste.
    }
packing_how_weighed = Les poids bruts comprennent l’emballage et les palettes, mais ni le matériel d’arrimage ni la tare. Les volumes sont ceux des dimensions hors tout des colis.

vgm_title = Déclaration de masse brute vérifiée (VGM)
vgm_title_draft = Calcul provisoire de la masse brute
vgm_method = Convention SOLAS, chapitre VI, règle 2. Méthode 2 : masses de tout le contenu, ajoutées à la tare.
vgm_method_other = Par calcul : masses de tout le contenu, ajoutées à la tare.
vgm_alarm = NON VÉRIFIÉ. Ne signez pas cette page et ne l’envoyez pas à un transporteur.
vgm_part = Élément
vgm_basis = Source
vgm_cargo = Marchandise et son emballage, { $count } colis
vgm_pallets =
    { $count ->
        [0] Palettes
        [one] { $count } palette
       *[other] { $count } palettes
    }
vgm_securing = Matériel de calage et d’arrimage
vgm_tare = Tare
vgm_basis_cargo = Poids bruts de la liste des marchandises
vgm_basis_pallets = Poids saisis pour le type de palette à vide et les éventuels intercalaires
vgm_basis_no_pallets = Aucune, hormis celles comprises dans les poids de la marchandise
vgm_basis_securing = Saisi par le chargeur
vgm_basis_securing_unused = Déclaré nul, alors que le plan en prévoit
vgm_basis_tare = Relevée sur le marquage de l’équipement
vgm_basis_incomplete = INCOMPLET : des poids manquent
vgm_basis_estimate = ESTIMATION d’après le plan d’arrimage
vgm_basis_usual_tare = Valeur HABITUELLE pour ce type
vgm_basis_missing = NON INDIQUÉ
vgm_total = Masse brute vérifiée
vgm_total_draft = Somme provisoire, non vérifiée
vgm_maximum = Masse brute maximale de ce type : { WEIGHT($maximum, rounding: "down") }. Seule fait foi la valeur inscrite sur la plaque de l’équipement.
vgm_no_maximum = Aucune masse brute maximale n’est connue pour ce type. Comparez le total à la plaque de l’équipement.
vgm_unusual_tare = La tare est loin des { WEIGHT($usual) } habituels pour ce type. Vérifiez la valeur et son unité.
vgm_obstacles = Avant de pouvoir signer
vgm_quote = Ce plan n’est qu’une cotation. Calculez le chargement avec ses règles.
vgm_faults = Ce plan enfreint une règle. Corrigez-le, ou recalculez.
vgm_not_current = Le chargement a changé depuis ce plan, ou a un autre plan. Imprimez la déclaration de son plan actuel.
vgm_no_cargo_weight = Saisissez un poids pour : { $items }.
vgm_no_pallet_weight = Saisissez le poids à vide de ces types de palette : { $types }.
vgm_no_securing_weight = Pesez le matériel de calage et d’arrimage, et saisissez son poids dans les détails de l’expédition. Saisissez 0 s’il n’y en a pas.
vgm_no_tare = Relevez la tare sur ce conteneur ou ce véhicule même, et saisissez-la dans les détails de l’expédition.
vgm_above_maximum = La masse brute dépasse de { WEIGHT($excess, rounding: "up") } le maximum. Retirez de la marchandise.
vgm_statement = Au nom du chargeur, je déclare que ce conteneur renferme ce qui est énuméré ci-dessus et rien d’autre, que ces masses ont été obtenues selon la méthode 2, telle qu’approuvée par l’autorité compétente de l’État où il a été empoté, et que leur somme est sa masse brute vérifiée.
vgm_statement_other = Au nom du chargeur, je déclare que cet équipement renferme ce qui est énuméré ci-dessus et rien d’autre, et que ces masses sont exactes.
vgm_place = Lieu
vgm_date = Date
vgm_name = Nom de la personne autorisée, en majuscules
vgm_signature = Signature

label_count = { $number } sur { $total }
label_count_of_consignee = { $number } sur { $total } pour ce destinataire
label_built = Palette { $id }
label_contents = Contenu : { $count } colis
label_more_items =
    { $count ->
        [one] et { $count } autre article
       *[other] et { $count } autres articles
    }
label_gross_weight = Poids brut
label_booking = Réservation { $booking }
