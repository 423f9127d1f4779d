### Glossaire. On vouvoie le lecteur. Espace insécable avant les signes doubles et dans les guillemets.
###
### load = chargement · cargo = marchandise · item = article · piece = colis · article (catalog) = produit
### set = ensemble · order = commande · consignment = envoi · shipment = expédition · stop = arrêt
### to plan = calculer · run = calcul · job = tâche · quote = cotation · left over = non chargé · fault = anomalie
### equipment = équipement · payload = charge utile · floor = plancher · front wall = paroi avant (opposée à la porte)
### deck = niveau (véhicule), pont (avion), plateau (palette) · out of gauge = hors gabarit · breakbulk = conventionnel
### wall (of cargo) = tranche · row = rangée · layer = couche · stack = pile, gerber · support = appui
### balance = centrage · clearance = dégagement · gap = écart · void = vide · reach = portée · to pin = épingler
### securing = arrimage · dunnage = calage · brace = blocage · shoring = étayage · chock = cale · bedding = assise
### strap = sangle · top-over = arrimage couvrant · half loop = demi-boucle · spring lashing = arrimage frontal
### shipper = chargeur · loader = manutentionnaire · forklift = chariot · to tick off = pointer · seal = scellé
### loading sheet = fiche de chargement · packing list = liste de colisage · workbook = classeur
### loading metres = mètres de plancher (MPL) · revenue tons = unités payantes
### pattern = schéma · interlocked = croisé · layer pad = intercalaire
### workspace = espace de travail · owner, editor, viewer = propriétaire, éditeur, lecteur

verdict = { $answer } : { $detail }
verdict_ready = { verdict }
verdict_left_over = { verdict }
verdict_no_securing = { verdict }
verdict_off_centre = { verdict }
verdict_quote = { verdict }
verdict_no_cargo = { verdict }
verdict_unsecured = { verdict }
verdict_nothing_loaded = { verdict }
verdict_faults = { verdict }

answer_all_fit =
    { $count ->
        [1] Le colis tient { $where }
        [2] Les deux colis tiennent { $where }
       *[other] Les { $count } colis tiennent { $where }
    }
answer_most_fit =
    { $count ->
        [one] { $count } colis tient { $where }
       *[other] { $count } colis tiennent { $where }
    }
answer_some_fit =
    { $count ->
        [one] { $count } colis sur { $total } tient { $where }
       *[other] { $count } colis sur { $total } tiennent { $where }
    }
answer_nothing_loaded = Rien ne peut être chargé
answer_no_cargo = Rien à charger
answer_faults = Enfreint les règles de chargement

in_equipment = dans { $equipment }
on_equipment = sur { $equipment }
equipment_used = { $count } × { EQUIPMENT($name) }
equipment_of_many_types = { $count } conteneurs de { $types } types

details = { $first }, { $second }
detail_quote = simple cotation, ne pas charger
detail_unsecured = une partie ne peut pas être arrimée
detail_off_centre = décentré
detail_no_securing = arrimage non calculé
detail_fill = rempli à { PERCENT($fill, places: 0) }
detail_nearly_empty = rempli à moins de 1 %
detail_pallets =
    { $count ->
        [one] { $count } palette
       *[other] { $count } palettes
    }
detail_left =
    { $count ->
        [one] { $count } non chargé
       *[other] { $count } non chargés
    }
detail_pieces_left =
    { $count ->
        [one] { $count } colis non chargé
       *[other] { $count } colis non chargés
    }
detail_floor_free = { DISTANCE($length, places: 1) } de plancher libre
detail_floor_free_in_last = { DISTANCE($length, places: 1) } de plancher libre dans le dernier
detail_loaded = { $count } colis { $where }
detail_empty = vide
detail_none_fits = aucun colis ne tient
detail_no_cargo = toutes les quantités sont à 0
