reason_no_container = aucun conteneur n’est disponible : tous les nombres sont à 0
reason_too_large = plus grand que tous les conteneurs ; le plus grand mesure { SIZE($length, $width, $height) } à l’intérieur
reason_too_large_even_open = plus grand que tous les conteneurs, même hors gabarit ; le maximum est de { SIZE($length, $width, $height) }
reason_top_opening = ne passe ni par la porte ni par l’ouverture du toit, qui mesure { SIZE($length, $width) }
reason_rotation = trop grand pour tous les conteneurs dans les sens permis ; il tiendrait s’il pouvait être orienté autrement
reason_clearance = ne tient que si le dégagement du conteneur est réduit
reason_door = ne passe pas par la porte, qui mesure { SIZE($width, $height) } (largeur × hauteur)
reason_lift = trop haut pour un chariot, qui demande { LENGTH($lift) } de jeu au-dessus du colis, à la porte et sous le toit
reason_side = trop large pour un chariot, qui demande { LENGTH($side) } de jeu sur les côtés du colis
reason_too_heavy = trop lourd : un colis pèse { WEIGHT($weight, rounding: "up") }, et la charge utile est de { WEIGHT($limit, rounding: "down") }
reason_too_heavy_for_axles = trop lourd : un colis pèse { WEIGHT($weight, rounding: "up") }, et les essieux admettent { WEIGHT($limit, rounding: "down") } en tout
reason_too_heavy_for_floor = trop lourd : un colis pèse { WEIGHT($weight, rounding: "up") }, et le plancher entier admet { WEIGHT($limit, rounding: "down") }
reason_both = { $first } ; de plus, { $second }

advice_type = Un autre type l’accepterait : { EQUIPMENT($name) }.
advice_type_or_breakbulk = { advice_type } Unités payantes en conventionnel : { $tons }.
advice_breakbulk =
    Conventionnel (unités payantes : { $tons }) : aucun { $mode ->
        [sea] conteneur maritime
        [road] véhicule
       *[any] conteneur ou véhicule
    } prédéfini ne l’accepte.

the_group = le groupe { $group } ({ $items }) doit voyager dans un seul conteneur
reason_group_misfits = { the_group }, et il est impossible de charger { $misfits }
reason_group_separate = { the_group }, mais contient des classes que la règle `separate` sépare
reason_group_segregation = { the_group }, mais contient des marchandises dangereuses de classes incompatibles
reason_group_heavy = { the_group }, mais pèse { WEIGHT($weight) }, plus que toute charge utile
reason_group_axles = { the_group }, mais pèse { WEIGHT($weight) }, plus que n’admettent les essieux
reason_group_large = { the_group }, et aucun n’est assez grand pour le contenir en entier

reason_time = le temps s’est écoulé avant le placement de ces colis ; recalculez avec plus de temps
reason_cancelled = la recherche a été arrêtée avant le placement de ces colis ; recalculez avec plus de temps
reason_no_room = il ne reste pas de place ; autorisez un autre conteneur ou choisissez-en un plus grand
reason_no_room_even_so = il ne reste pas de place, même sans { $names } ; autorisez un autre conteneur ou choisissez-en un plus grand
reason_no_place = aucune place trouvée dans les limites du conteneur
reason_limits = aucun moyen trouvé de le charger, même dans un conteneur vide, avec { $names }
reason_max_weight = la charge utile est atteinte ; autorisez un autre conteneur
reason_axles = aucun moyen trouvé de le charger dans les limites par essieu
reason_balance = aucun moyen trouvé de le charger dans les limites de centrage
reason_floor = aucun moyen trouvé de le charger dans la limite de charge du plancher
reason_obstacles = aucune place trouvée entre les obstacles du conteneur
reason_group =
    { $group ->
        [none] un groupe qui doit voyager dans un seul conteneur prend la place nécessaire ; autorisez un autre conteneur
       *[other] le groupe { $group } doit voyager dans un seul conteneur, et aucune place n’a été trouvée pour le groupe entier
    }
reason_separate =
    { $class ->
        [none] tiendrait si les classes séparées pouvaient partager un conteneur ; autorisez un autre conteneur
       *[other] la classe { $class } ne doit pas voyager avec la marchandise à bord ; autorisez un autre conteneur
    }
reason_segregation =
    { $class ->
        [none] tiendrait sans la séparation des marchandises dangereuses et leur place près de la porte ; autorisez un autre conteneur
       *[other] les marchandises dangereuses de classe { $class } n’ont pas trouvé de place près de la porte et à l’écart des classes incompatibles ; autorisez un autre conteneur
    }
reason_aboard = la place restante est derrière ou sous la marchandise déjà chargée ; autorisez un autre conteneur
reason_stop = tiendrait, mais pas dans l’ordre des arrêts ; changez son arrêt ou autorisez un autre conteneur
reason_zones = tiendrait si les zones pouvaient se chevaucher ; autorisez plus de chevauchement ou un autre conteneur
reason_light_on_heavy = tiendrait si des colis lourds pouvaient reposer sur de plus légers ; assouplissez « léger sur lourd » ou autorisez un autre conteneur
reason_weightless = selon « léger sur lourd », rien de pesant ne peut reposer sur un colis sans poids ; saisissez le poids de { $items }
reason_max_load = un colis fragile sans poids ne peut rien porter ; saisissez le poids de { $items }
reason_stack_strength = tiendrait si les colis supportaient davantage ; saisissez ce qu’ils supportent, augmentez la résistance au gerbage, ou autorisez un autre conteneur
reason_forklift = tiendrait, mais un chariot ne pourrait pas le mettre en place ; changez sa manutention ou autorisez un autre conteneur
reason_reach = tiendrait, mais hors de portée d’un manutentionnaire ; autorisez une portée plus longue ou un autre conteneur
reason_rules = exclu à la fois par { $names } ; autorisez un autre conteneur

the_room_on_a_pallet =
    { $overhang ->
        [0] la palette { $pallet }, qui offre { SIZE($length, $width, $height) }
       *[other] la palette { $pallet }, qui offre { SIZE($length, $width, $height) } et { LENGTH($overhang) } de débord
    }
reason_pallet_time = la recherche s’est terminée avant que ces colis aient une palette ; recalculez avec plus de temps
reason_pallet_too_heavy = trop lourd pour la palette { $pallet }, qui admet { WEIGHT($limit) }
reason_pallet_rotation = devrait être orienté autrement pour tenir sur { the_room_on_a_pallet }
reason_pallet_too_large = ne tient pas sur { the_room_on_a_pallet }
reason_pallet_group = le groupe { $group } doit voyager dans un seul conteneur, et { $item } n’a pas trouvé de palette

rule_max_weight = la limite de charge utile
rule_axles = les limites par essieu
rule_balance = les limites de centrage
rule_floor = la limite de charge du plancher
rule_group = l’obligation de garder les groupes réunis
rule_separate = la séparation des classes
rule_segregation = les règles des marchandises dangereuses
rule_aboard = la gêne de la marchandise déjà chargée
rule_stop = l’ordre des arrêts
rule_zones = les zones
rule_light_on_heavy = « léger sur lourd »
rule_max_load = la limite des colis fragiles sans poids
rule_stack_strength = la résistance au gerbage
rule_forklift = la place nécessaire au chariot
rule_reach = la limite de portée à la main
rule_obstacles = les obstacles

rule_cost =
    { $containers ->
        [1] Sans { $names }, un seul conteneur suffirait au lieu de { $used }.
       *[other] Sans { $names }, { $containers } conteneurs suffiraient au lieu de { $used }.
    }

pin_fault = { $fault } (règle : { $rule })
pin_fault_uncured = { pin_fault }, et aucun moyen n’a été trouvé d’y remédier avec d’autres colis
pins_resized =
    { $count ->
        [one] les dimensions ou l’orientation de { $items } ont changé depuis qu’un colis a été épinglé ; désépinglez-le, ou annulez la modification (règle : rotation)
       *[other] les dimensions ou l’orientation de { $items } ont changé depuis que { $count } colis ont été épinglés ; désépinglez-les, ou annulez la modification (règle : rotation)
    }
pin_faults = { $fault } ; d’autres colis épinglés enfreignent la même règle (règle : { $rule })
pins_group_rest = aucun moyen trouvé de charger le reste de { $items } avec les colis épinglés (règle : group)
pins_group_split = contient { $item }, mais { $other_item }, du même groupe, est dans pinned[{ $other }] (règle : group)
pins_group_no_pallet = contient { $item }, mais { $reason } (règle : group)
pins_no_plan = aucun plan valide n’a été trouvé avec ces colis à leur place
