securing_pieces = { $count } colis de { $items }
securing_stretch = entre { DISTANCE($start) } et { DISTANCE($end) } de l’avant
securing_place = { DISTANCE($z) }
securing_level =
    { $raised ->
        [true] entre { LENGTH($bottom) } et { LENGTH($top) } du plancher
       *[false] jusqu’à { LENGTH($top) } de haut
    }
securing_gap =
    le vide de { LENGTH($gap) } { $place ->
        [left] contre la paroi gauche, { securing_stretch }
        [right] contre la paroi droite, { securing_stretch }
        [along] le long du chargement, à { LENGTH($left) } de la paroi gauche, { securing_stretch }
        [front] contre la paroi avant, { securing_span }
        [door] côté porte, { securing_span }
       *[across] en travers du chargement, à { DISTANCE($start) } de l’avant, { securing_span }
    }, { securing_level }
securing_span = entre { LENGTH($left) } et { LENGTH($right) } depuis la gauche
securing_must_take = Effort à reprendre : { FORCE($force, rounding: "up") }.
securing_growing =
    { $growing ->
        [true] { " " }À monter au fur et à mesure du chargement.
       *[false] { "" }
    }
securing_face =
    { $direction ->
        [forward] en avant de la marchandise, à { DISTANCE($end) } de l’avant
        [backward] en arrière de la marchandise, à { DISTANCE($start) } de l’avant
        [left] à gauche de la marchandise, { securing_stretch }
        [right] à droite de la marchandise, { securing_stretch }
       *[both] entre les colis, à { DISTANCE($start) } de l’avant
    }
securing_rows =
    { $rows ->
        [one] la rangée située
       *[other] chacune des { $rows } rangées situées
    } à { $places } de l’avant
securing_row_by_row =
    { $growing ->
        [true] { " " }Sanglez chaque rangée avant de charger la suivante.
       *[false] { "" }
    }
securing_spacers =
    { $gapped ->
        [true] { " " }Comblez tous les vides à l’intérieur d’une rangée.
       *[false] { "" }
    }
securing_low_pieces =
    { $uneven ->
        [true] { " " }Sur les colis plus bas, comblez jusqu’à la sangle.
       *[false] { "" }
    }
securing_way =
    { $direction ->
        [forward] vers l’avant
        [backward] vers la porte
        [left] vers la gauche
       *[right] vers la droite
    }

securing_bags = Calage : comblez { securing_gap }, avec { $parts }. { securing_must_take }{ securing_growing }
securing_boards = Calage : fermez { securing_gap }, avec { $parts }. { securing_must_take }{ securing_growing }
securing_pallets = Comblement rigide : remplissez { securing_gap }, avec { $parts }. { securing_must_take }{ securing_growing }
securing_spacer = Entretoise : avant de sangler, remplissez { securing_gap }, avec { $parts }, sinon les sangles rapprocheront les piles.{ securing_growing }
securing_shoring = Étayage : étayez { securing_gap }, avec { $parts }. Clouez le tout en cadre et serrez avec des coins. { securing_must_take }{ securing_growing }
securing_fence = Barrière en bois : d’une paroi à l’autre, { securing_face }, { securing_level }, avec { $parts }. Logez ses extrémités dans les ondulations des parois. { securing_must_take }
securing_bars = Barres de blocage : d’une paroi à l’autre, { securing_face }, { securing_level }, avec { $parts }. Verrouillez-les dans les rails des parois. { securing_must_take }
securing_net =
    Filet : tendez { $parts } { securing_face }, { $crosswise ->
        [true] { securing_span }, { securing_level }
       *[false] { securing_level }
    }, et accrochez-le à quatre points d’arrimage. { securing_must_take }
securing_chocks = Cales : au chargement de chaque colis du bas ({ securing_pieces }, { securing_stretch }), placez { $each } cales de chaque côté libre et clouez-les : { $parts } en tout. Effort total à reprendre : { FORCE($force, rounding: "up") }.
securing_cover = Filet : les bâches ne retiennent rien. Tendez donc { $parts } sur la marchandise, { securing_stretch }, et accrochez-le à chaque point d’arrimage des deux côtés. { securing_must_take }

securing_top_over =
    Arrimage couvrant : { $number } { $number ->
        [one] sangle tendue
       *[other] sangles tendues
    } à fond par-dessus { securing_rows }.{ securing_row_by_row }{ securing_low_pieces }{ securing_spacers }
securing_half_loop =
    Demi-boucles : { $number } { $number ->
        [one] paire
       *[other] paires
    } de sangles autour de { securing_rows }, une sangle de la paire vers chaque côté. Posez-les d’abord sur le plancher. Effort à reprendre : { FORCE($force, rounding: "up") } par rangée.{ securing_row_by_row }{ securing_spacers }
securing_spring =
    Arrimage frontal : { $number } { $number ->
        [one] sangle
       *[other] sangles
    } sur des planches, en travers de la face { $direction ->
        [forward] avant
       *[backward] arrière
    } de { securing_rows }, à accrocher des deux côtés { DISTANCE($run) } plus près de { $direction ->
        [forward] la porte
       *[backward] l’avant
    }. Accrochez tant que les points sont accessibles. { securing_must_take }{ $uneven ->
        [true] { " " }Comblez pour rendre la face plane.
       *[false] { "" }
    }
securing_bedding =
    Assise de répartition : sous { securing_pieces } ({ WEIGHT($weight) }), posez en long, { securing_stretch }, { $beams }.{ $is_tight ->
        [true] { " " }Vérifiez qu’ainsi surélevée, la marchandise passe encore sous la porte et le toit.
       *[false] { "" }
    }

material_bags =
    { $count } { $count ->
        [one] coussin
       *[other] coussins
    } de calage de { SIZE($width, $length) } (éclatement au-delà de { $bar } bar, { $psi } psi)
material_boards =
    { $count } { $count ->
        [one] planche
       *[other] planches
    } de { LENGTH($gap) } d’épaisseur
material_packs =
    { $count } { $count ->
        [one] paquet
       *[other] paquets
    } de palettes vides, de bois ou de carton alvéolaire, de { LENGTH($gap) } d’épaisseur
material_sheets =
    { $count } { $count ->
        [one] panneau
       *[other] panneaux
    } de contreplaqué contre les cartons
material_timber =
    { $count } { $count ->
        [one] pièce
       *[other] pièces
    } de bois de { SIZE($width, $height, $length) }
material_struts = { $count } étais de { SIZE($width, $height, $length) } entre la barrière et les montants d’angle
material_light_fill = { VOLUME($count) } de palettes vides, de carton alvéolaire ou de cartons vides rigides
material_chocks = { $count } cales de { LENGTH($height) } de haut
material_bearers = { $count } madriers de { SIZE($width, $height, $length) }
material_bars =
    { $count } { $count ->
        [one] barre
       *[other] barres
    } de blocage d’une capacité de { FORCE($rating) }
material_nets =
    { $count } { $count ->
        [one] filet
       *[other] filets
    } d’arrimage d’une capacité de { FORCE($rating) }
material_straps =
    { $count } { $count ->
        [one] sangle
       *[other] sangles
    } (LC { FORCE($capacity) }, STF { FORCE($tension) } ou plus)
material_edge_protectors = { $count } cornières de protection
material_steel = { $count } poutrelles d’acier à larges ailes de { SIZE($width, $height, $length) }

unsecured_cargo =
    { securing_pieces } ({ WEIGHT($weight) }, { securing_stretch }) { $count ->
        [one] peut
       *[other] peuvent
    } se déplacer { securing_way }
unsecured_wall =
    { unsecured_cargo } : la { $direction ->
        [forward] paroi avant
        [backward] porte
       *[other] paroi latérale
    } subirait { FORCE($force, rounding: "up") } et ne résiste qu’à { FORCE($strength, rounding: "down") }. { $heavy_by_hand ->
        [true] Réglez la manutention des colis lourds sur « Au chariot », pour qu’ils puissent être sanglés.
       *[false] Utilisez des tapis antiglisse en indiquant leur frottement, une caisse plus résistante ou un chargement plus léger.
    }
unsecured_no_wall =
    { unsecured_cargo } : de ce côté, la paroi ne retient rien, et ni sangle ni filet ne peut la remplacer. { $heavy_by_hand ->
        [true] Réglez la manutention des colis lourds sur « Au chariot », pour qu’ils puissent être sanglés.
       *[false] Laissez la place d’un filet sous le toit, palettisez la marchandise, ou utilisez une caisse à parois rigides.
    }
unsecured_block =
    { unsecured_cargo } : un blocage subirait { FORCE($force, rounding: "up") }, et le plus solide possible ne résiste qu’à { FORCE($strength, rounding: "down") }. { $heavy_by_hand ->
        [true] Réglez la manutention des colis lourds sur « Au chariot », pour qu’ils puissent être sanglés.
       *[false] Placez cette marchandise contre une paroi, ou utilisez des tapis antiglisse en indiquant leur frottement.
    }
unsecured_row = { unsecured_cargo } : les sangles subiraient { FORCE($force, rounding: "up") }, et les points d’arrimage n’admettent que { FORCE($strength, rounding: "down") }. Placez cette marchandise contre une paroi, ou faites étudier son arrimage.
unsecured_void =
    { unsecured_cargo } : aucun calage, blocage ni sanglage ne convient. { $heavy_by_hand ->
        [true] Réglez la manutention des colis lourds sur « Au chariot », pour qu’ils puissent être sanglés.
       *[false] Chargez plus serré, ou faites étudier son arrimage.
    }
unsecured_ragged = { unsecured_cargo } : le chargement a trop de vides distincts pour les énumérer. Chargez de niveau et serré, ou comblez chaque vide au fur et à mesure.

securing_loose_fill = Bourrez les petits vides autour de { securing_pieces } ({ WEIGHT($weight) }, { securing_stretch }) de papier, de mousse ou de cartons vides.
securing_trip = Calculé pour { $modes }, avec un coefficient de frottement de { $friction }.
securing_mode =
    { $mode ->
        [rail] le rail
        [sea_a] la zone maritime A
        [sea_b] la zone maritime B
        [sea_c] la zone maritime C
       *[road] la route
    }
securing_wall =
    { $wall ->
        [front] { FORCE($strength, rounding: "down") } pour la paroi avant
        [rear] { FORCE($strength, rounding: "down") } pour la porte
       *[side] { FORCE($strength, rounding: "down") } pour chaque côté
    }
securing_assumed_walls =
    La résistance des parois est supposée être celle { $container ->
        [true] d’un conteneur ISO
       *[false] d’un fourgon EN 12642 L
    } : { $walls }.
securing_on_deck = { EQUIPMENT($deck) }, mesures prises depuis son propre avant : { $said }
securing_curtains =
    { $known ->
        [true] Les côtés ne retiennent rien : la marchandise est donc arrimée au plancher par sangles ou filets.
       *[false] Les côtés peuvent être des bâches : tout ce qui peut être sanglé l’est donc. La marchandise non sanglée exige des parois rigides.
    }
securing_assumed_straps = Les points d’arrimage sont supposés résister à { FORCE($point) }, et les sangles être tendues à { FORCE($tension) }.
securing_assumed_weights =
    { $count } { $count ->
        [one] colis n’a
       *[other] colis n’ont
    } pas de poids : on suppose { WEIGHT($weight) } pour { VOLUME($volume) }.
securing_later_stops = À partir de l’arrêt { $stop }, l’arrimage n’est pas calculé : après chaque arrêt, bloquez la face libre de ce qui reste.
securing_lying_cylinders = Empêchez les cylindres couchés ({ $items }) de rouler, avec des cales ou un berceau.
securing_unit_load = Filmez ou cerclez la charge sur sa palette ou son carton ; elle sera arrimée dans l’engin qui la transporte.
securing_responsibility = Ce plan d’arrimage est une aide au calcul. Celui qui effectue le chargement reste responsable de son arrimage.
