sheet_untitled = Chargement
sheet_out_of_date = { $title } (périmé)
sheet_document_title = { $title } : fiche de chargement
sheet_footer = Fiche de chargement Packweb, établie le { DATE($date) }
sheet_page_number = Page { $page } sur { $pages }
sheet_label_one =
    { $kind ->
        [pallet] Palette { $numbers } sur { $total }
        [carton] Carton { $numbers } sur { $total }
        [vehicle] Véhicule { $numbers } sur { $total }
       *[container] Conteneur { $numbers } sur { $total }
    }
sheet_label_several =
    { $kind ->
        [pallet] Palettes { $numbers } sur { $total }
        [carton] Cartons { $numbers } sur { $total }
        [vehicle] Véhicules { $numbers } sur { $total }
       *[container] Conteneurs { $numbers } sur { $total }
    }
sheet_label_deck = { $container } : { $deck }
sheet_label_pallet = Palette { $pallet }
sheet_unnamed_deck = Niveau { $number }
sheet_loaded_pallet = { $pallet } : { $cartons }
sheet_mixed_cartons = { $count } colis de { $items } articles

sheet_heading_faults = Anomalies
sheet_heading_broken_rules = Règles enfreintes
sheet_heading_shipment = Expédition
sheet_heading_loaded = Chargé
sheet_heading_pallets = Palettes à monter
sheet_heading_left_over = Non chargé
sheet_heading_securing = Arrimage
sheet_heading_materials = Matériel à préparer
sheet_heading_on_the_road = En route : arrimez de nouveau après chaque arrêt

sheet_build =
    { $count ->
        [one] Montez { $count } palette ainsi : { $figures }
       *[other] Montez { $count } palettes ainsi : { $figures }
    }
sheet_build_height = { $height } de haut
sheet_build_gross = { $weight } brut
sheet_equipment_inside = { $name }, intérieur { $size }
sheet_equipment_overall = { $name }, hors tout { $size }
sheet_equipment_room = { $name }, espace utile { $size }
sheet_equipment_pallet = { $name }, { $size }. Les hauteurs partent du sol.
sheet_overhang =
    { $where ->
        [ends] Les cartons débordent du plateau de { $at_ends } à chaque bout.
        [sides] Les cartons débordent du plateau de { $at_sides } de chaque côté.
       *[both] Les cartons débordent du plateau de { $at_ends } à chaque bout et de { $at_sides } de chaque côté.
    } Les positions partent de leur bord.
sheet_scan = Scannez pour la vue 3D et les étapes de chargement
sheet_sign_container = N° de conteneur ou véhicule
sheet_sign_seal = N° de scellé
sheet_sign_loaded_by = Chargé par
sheet_sign_label = N° d’étiquette
sheet_sign_packed_by = Préparé par
sheet_sign_date = Date

sheet_view_above = Vu de dessus
sheet_view_side = Vu du côté gauche
sheet_end_front_wall = Paroi avant
sheet_end_door = Porte
sheet_end_front = Avant
sheet_end_rear = Arrière
sheet_end_base = Base
sheet_end_top = Haut
sheet_axle_at =
    { $axle ->
        [front] Essieu avant à { $distance }
       *[rear] Essieu arrière à { $distance }
    }
sheet_axle_ahead =
    { $axle ->
        [front] Essieu avant, { $distance } en avant
       *[rear] Essieu arrière, { $distance } en avant
    }

sheet_state =
    { $state ->
        [over] EXCÈS
        [under] TROP PEU
       *[ok] OK
    }
sheet_under_share = moins de { $share }
sheet_cargo = Marchandise
sheet_cargo_volume = { $volume }, rempli à { $share }
sheet_cargo_pallets =
    { $count ->
        [one] { $count } palette
       *[other] { $count } palettes
    }
sheet_cargo_items =
    { $count ->
        [one] { $count } article
       *[other] { $count } articles
    }
sheet_weight = Poids
sheet_weight_not_given = Non indiqué
sheet_weight_no_limit = sans limite de charge
sheet_weight_share = { $share } de { $limit }
sheet_weight_with_tare = { $weight } avec la tare
sheet_load_height = Hauteur chargée
sheet_load_height_of = sur { $limit }
sheet_load_length = Longueur chargée
sheet_free_at_door = { $length } de libre à la porte
sheet_free_at_rear = { $length } de libre à l’arrière
sheet_loading_metres = { $metres } MPL
sheet_centre = Centre de gravité
sheet_centre_middle = Centré
sheet_centre_midway = centré en largeur
sheet_centre_offset =
    { $toward ->
        [left] { $share } à gauche
        [right] { $share } à droite
        [forward] { $share } en avant
       *[back] { $share } en arrière
    }
sheet_centre_limit =
    { $way ->
        [sideways] limite { $shares } en largeur
        [lengthways] limite { $shares } en longueur
       *[both] limite { $shares }
    }
sheet_axle =
    { $axle ->
        [front] Essieu avant
       *[rear] Essieu arrière
    }
sheet_axle_from_cargo = marchandise seule, au plus { $weight }
sheet_at_least = au moins { $weight }
sheet_at_most = au plus { $weight }
sheet_floor_load = Charge au plancher
sheet_floor_limit = au plus { $weight } par tronçon de { $length }

sheet_after_stop = Après l’arrêt { $stop }
sheet_after_stop_figures = Après l’arrêt { $stop } : { $figures }
sheet_leg_weight = { $weight } à bord
sheet_leg_axle =
    { $axle ->
        [front] essieu avant { $weight } { $state }
       *[rear] essieu arrière { $weight } { $state }
    }
sheet_leg_slide = réglez les essieux arrière à { $distance }
sheet_leg_off_centre = centrage en largeur HORS LIMITE

sheet_column_item = Article
sheet_column_on_pallets = Sur les palettes
sheet_column_pieces = Colis
sheet_column_size = L × l × H, { $unit }
sheet_column_each = Poids unit.
sheet_column_handling = Manutention
sheet_column_blocks = Blocs
sheet_column_from_front = Depuis l’avant
sheet_column_from_left = Depuis la gauche
sheet_column_base = Base à
sheet_column_number = Numéro
sheet_column_equipment = Équipement
sheet_column_cargo_in_each = Contenu de chacun
sheet_column_weight = Poids
sheet_column_full = Rempli
sheet_column_page = Page
sheet_column_pallet = Palette
sheet_column_cartons_on_each = Cartons par palette
sheet_column_count = Nombre
sheet_column_gross = Brut
sheet_column_container = Conteneur
sheet_column_rule = Règle
sheet_column_fault = Anomalie
sheet_column_reason = Pourquoi il reste à quai
sheet_unnamed_item = Article { $id }
sheet_all_containers = tous

sheet_rule =
    { $rule ->
        [aboard] à bord
        [axles] essieux
        [balance] centrage
        [bedding] assise
        [bounds] dépassement
        [by_order] commandes à part
        [clearance] dégagement
        [count] nombre
        [door] porte
        [equilibrium] stabilité
        [floor] plancher
        [floor_only] toujours au sol
        [forklift] chariot
        [gap] écart
        [group] groupe
        [hazard_access] accès march. dangereuses
        [legs] entre arrêts
        [light_on_heavy] léger sur lourd
        [max_layers_above] couches max. dessus
        [max_load] charge max.
        [max_stack_height] hauteur de pile max.
        [max_weight] poids max.
        [min_support] appui min.
        [multiple] multiple
        [no_top] rien dessus
        [obstacles] obstacles
        [order] ordre
        [overlap] chevauchement
        [own_kind_only] même article seulement
        [pallet] palette
        [pinned] épinglé
        [quantity] quantité
        [reach] portée
        [rotation] orientation
        [securing] arrimage
        [segregation] séparation des dangers
        [separate] séparation
        [set] ensemble
        [slopes] pans coupés
        [stack_strength] résistance au gerbage
        [stop] arrêt
        [units] unités
        [unplaced] non chargé
        [zones] zones
       *[other] { $name }
    }
