# Sans article : chaque phrase met « le » ou « du ».
the_piece = colis { $piece } ({ $item })
the_other_piece = colis { $other } ({ $other_item })
the_axle =
    { $axle ->
        [front] l’essieu avant
       *[rear] l’essieu arrière
    }
more_names =
    { $count ->
        [one] { $count } autre
       *[other] { $count } autres
    }

fault_rotation = le { the_piece } a des dimensions que son article ne permet pas
fault_bounds = le { the_piece } dépasse du conteneur
fault_overhang = le { the_piece } dépasse plus que permis, ou sans nécessité
fault_deck_bounds = le { the_piece } ne tient pas dans les limites d’un seul niveau
fault_wing_bounds = le { the_piece } dépasse du conteneur, ou se trouve en partie dans une aile alors que de la marchandise repose sur le comblement d’une aile
fault_rim = le { the_piece } dépasse en hauteur, mais ne se trouve pas dans l’ouverture du toit
fault_slope = le { the_piece } empiète sur un pan coupé
fault_openings = le { the_piece } ne passe par aucune des ouvertures
fault_on_deck = { EQUIPMENT($deck) } : { $fault }
fault_clearance = le { the_piece } empiète sur le dégagement
fault_door = le { the_piece } ne passe pas par la porte
fault_on_obstacle = le { the_piece } repose sur l’obstacle { $obstacle }
fault_in_obstacle = le { the_piece } empiète sur l’obstacle { $obstacle }
fault_overlap = le { the_piece } empiète sur le { the_other_piece }
fault_gap = le { the_piece } doit être plus écarté du { the_other_piece }

fault_floor_only = le { the_piece } n’est pas au sol
fault_min_support = le { the_piece } n’a que { PERCENT($share, rounding: "down") } de sa base en appui
fault_order = le { the_piece } est chargé avant le { the_other_piece }, sur lequel il repose
fault_equilibrium = le { the_piece } basculerait, seul ou avec ce qu’il porte
fault_no_top = le { the_piece } a le { the_other_piece } au-dessus de lui
fault_max_load = le { the_piece } supporte { WEIGHT($weight, rounding: "up") } ; sa limite est de { WEIGHT($limit, rounding: "down") }
fault_stack_strength = le { the_piece } supporte { WEIGHT($weight, rounding: "up") } ; la résistance au gerbage permet { WEIGHT($limit, rounding: "down") }
fault_max_layers_above =
    le { the_piece } a { $layers ->
        [one] { $layers } couche
       *[other] { $layers } couches
    } au-dessus de lui ; sa limite est de { $limit }
fault_light_on_heavy = le { the_piece } est trop lourd pour reposer sur le { the_other_piece }
fault_own_kind_only = le { the_piece } repose sur le { the_other_piece }, alors que l’un des deux ne se gerbe qu’avec le même article
fault_max_stack_height = le { the_piece } culmine à { LENGTH($height, rounding: "up") } du plancher ; une pile contenant { $other_item } ne doit pas dépasser { LENGTH($limit, rounding: "down") }
fault_stop_over = le { the_piece } a au-dessus de lui le { the_other_piece }, d’un arrêt ultérieur
fault_stop_both_sides = le { the_piece } a de la marchandise d’arrêts ultérieurs des deux côtés, et ne peut pas sortir par l’arrière
fault_stop_blocked = le { the_piece } est séparé de la porte par le { the_other_piece }, d’un arrêt ultérieur

fault_max_weight = la marchandise pèse { WEIGHT($weight, rounding: "up") } ; la charge utile est de { WEIGHT($limit, rounding: "down") }
fault_balance =
    { $measure ->
        [width] le centre de gravité s’écarte du milieu de { PERCENT($offset, rounding: "up") } de la largeur ; la limite est de { PERCENT($limit) }
       *[length] le centre de gravité s’écarte du milieu de { PERCENT($offset, rounding: "up") } de la longueur ; la limite est de { PERCENT($limit) }
    }
fault_axle_over = { the_axle } porte { WEIGHT($weight, rounding: "up") } ; sa limite est de { WEIGHT($limit, rounding: "down") }
fault_axle_under = { the_axle } porte { WEIGHT($weight, rounding: "down") } ; il lui faut au moins { WEIGHT($limit, rounding: "up") }
fault_leg_axle = après l’arrêt { $stop }, { the_axle } porte { WEIGHT($weight, rounding: "up") } ; sa limite est de { WEIGHT($limit, rounding: "down") }
fault_leg_balance = après l’arrêt { $stop }, la marchandise restante pèse trop d’un côté
fault_floor = entre { DISTANCE($start) } et { DISTANCE($end) }, le plancher porte { WEIGHT($weight, rounding: "up") } ; sa limite est de { WEIGHT($limit, rounding: "down") }

fault_way_under = le { the_piece } devrait être glissé sous le { the_other_piece }, chargé avant lui
fault_way_blocked = le { the_piece } devrait être placé derrière le { the_other_piece }, chargé avant lui
fault_no_way_in = le { the_piece } n’a de passage libre ni par le côté ni par le haut, et ne peut pas entrer par l’arrière
fault_set_back = le { the_piece } est en retrait de { LENGTH($distance, rounding: "up") } du { the_other_piece } ; la portée est de { LENGTH($limit, rounding: "down") }
fault_on_hand_piece = le { the_piece }, chargé au chariot, repose sur le { the_other_piece }, chargé à la main
fault_lift_roof = le { the_piece } n’a pas sous le toit les { LENGTH($lift) } qu’il faut à un chariot pour le lever
fault_lift_door = le { the_piece } ne passe pas par la porte quand un chariot le lève de { LENGTH($lift) }
fault_raise = le { the_piece } est trop près de la porte pour qu’un chariot le monte à l’intérieur
fault_side_room = le { the_piece } a { LENGTH($room, rounding: "down") } de jeu sur les côtés ; il faut { LENGTH($limit, rounding: "up") } à un chariot
fault_zones =
    { $by ->
        [stop] le { the_piece } et le { the_other_piece } sont destinés à des arrêts différents, dont les zones se chevauchent
        [group] le { the_piece } et le { the_other_piece } sont de groupes différents, dont les zones se chevauchent
       *[item] le { the_piece } et le { the_other_piece } sont d’articles différents, dont les zones se chevauchent
    }
fault_aboard_order = les colis déjà chargés ne viennent pas en premier dans l’ordre de chargement
fault_aboard_blocked = le { the_piece } est derrière ou sous le { the_other_piece }, déjà chargé

fault_bedding_needless = le dispositif { $means } est une assise sous des colis qui respectent sans elle la limite du plancher
fault_bedding_short = le dispositif { $means } est une assise qui ne couvre pas la longueur de ses colis
fault_bedding_outside = le dispositif { $means } est une assise qui dépasse du conteneur
fault_means_outside = le dispositif { $means } dépasse du conteneur
fault_means_in_cargo = le dispositif { $means } empiète sur le { the_piece }
fault_dunnage_wide = le dispositif { $means } est un calage dans un vide de { LENGTH($void, rounding: "up") } ; un calage comble au plus { LENGTH($limit, rounding: "down") }
fault_lashed_hand_piece = le dispositif { $means } est un sanglage sur le { the_piece }, chargé à la main
fault_no_strap = le dispositif { $means } est un sanglage sans sangle

fault_separate = la classe { $first } voyage avec la classe { $second }
fault_segregation = le { the_piece }, de classe de danger { $first }, voyage avec le { the_other_piece }, de classe { $second }
fault_hazard_over = le { the_piece } est une marchandise dangereuse, et a le { the_other_piece } au-dessus de lui
fault_hazard_blocked = le { the_piece } est une marchandise dangereuse, et le { the_other_piece } le sépare de la porte
fault_no_reason = aucun motif n’est donné pour { $item }
fault_quantity = { $item } compte { $placed } colis à bord et { $unplaced } à quai, sur { $quantity }
fault_count = le plan utilise { $used } × { $container }, sur { $count }
fault_pinned = les colis épinglés ne sont pas restés en place
fault_group = le groupe { $group } ({ $items }) ne voyage pas ensemble

fault_on_pallet = sur la palette { $pallet }, { $fault }
fault_pallet_bounds = le { the_piece } dépasse du gabarit de la palette
fault_pallet_quantity = { $item } compte { $built } colis sur palette et { $others } hors palette, sur { $quantity }
fault_pallet_pinned = la palette { $pallet } n’est pas montée comme elle a été épinglée
fault_pallet_missing = le { the_piece } doit être sur la palette { $pallet }
fault_pallet_type = l’article { $item } n’est pas prévu pour la palette { $pallet }
fault_pallet_mixed = { $count } articles sont mélangés, ce que la palette { $pallet } ne permet pas
fault_pallet_zones = { $count } articles sont mélangés, alors que chacun a sa propre zone
fault_pallet_routing = les articles diffèrent par l’arrêt, le groupe, la priorité, la classe ou le danger
