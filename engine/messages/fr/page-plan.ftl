stage_plan = Plan
stage_workbench = Zone de travail
stage_or_try_an_example = Ou essayez un exemple

progress_no_worker_is_running = Aucun processus de calcul ne tourne. Le calcul commencera dès qu’il y en aura un.
progress_in_queue = En attente : n° { $place } dans la file.
progress_compiling_the_engine = Compilation du moteur
progress_this_happens_once_on_the_first = Elle n’a lieu qu’une fois, au premier démarrage, et prend quelques minutes. Votre plan suivra automatiquement.
progress_planning = Calcul…
progress_waiting_for_the_search = En attente du début de la recherche.
progress_looking_for_a_first = Recherche d’un premier plan.
progress_planning_failed = Échec du calcul
progress_no_plan_yet = Pas encore de plan
progress_an_editor_of_this_workspace = Un éditeur de cet espace de travail peut en calculer un.
progress_stopped_before_a_first = Arrêté avant un premier plan
progress_press_plan_to_try = Appuyez sur Calculer pour réessayer.
progress_not_ready_to_plan = Pas prêt à calculer
progress_correct_what_is_marked = Corrigez ce qui est en rouge, puis appuyez sur Calculer.
progress_ready_to_plan = Prêt à calculer
progress_pick_the_equipment_and_press = Choisissez l’équipement et appuyez sur Calculer.
progress_will_it_fit = Est-ce que tout tient ?
progress_add_your_cargo_pick = Ajoutez votre marchandise, choisissez l’équipement et appuyez sur Calculer.
progress_looking_for_a_better = Recherche d’un meilleur plan. « Arrêter » conserve celui-ci.
progress_out_of_date = Périmé
progress_the_load_has_changed = Le chargement a changé depuis. Appuyez de nouveau sur Calculer.
progress_the_load_has_changed_since = Le chargement a changé depuis.
progress_filled_up = Complété.
progress_edited_by_hand = Modifié à la main.
progress_the_search_broke_off = La recherche s’est interrompue ; voici son meilleur plan.
progress_stopped_early_this_is_the_best = Arrêté avant la fin. Voici le meilleur plan trouvé.
progress_planned_in = Calculé en { $seconds } s.
progress_no_better_plan_is_possible = Aucun meilleur plan n’est possible.
progress_answer = Résultat
progress_the_connection_was_lost = Connexion perdue. Nouvel essai…
progress_search_time_used = Durée de recherche écoulée
progress_checking = Contrôle…
progress_verdict = <0>{ $answer } :</0> <1>{ $detail }</1>
view_end_back = Arrière
view_end_door = Porte
view_end_rear = Arrière
progress_total_cost = coût total { $cost }
progress_no_fewer_containers_are_possible = Impossible avec moins de conteneurs.
progress_no_cheaper_mix_is_possible = Aucune combinaison moins chère n’est possible.
alternative_best_overall = Meilleur compromis
alternative_fullest = Le plus rempli
alternative_best_balanced = Le mieux centré
alternative_tidiest = Le plus ordonné
alternative_even_weights = Poids répartis
alternative_another_way = Autre solution

plot_progress_of_the_search = Avancement de la recherche
plot_method = Méthode : { $method }
plot_series_fill = remplissage
plot_series_price = prix
plot_series_length = longueur
plot_series_height = hauteur
plot_series_cost = coût
plot_series_temperature = température

tabs_alternative_plans = Variantes du plan
tabs_alternatives_about =
    { $count ->
        [one] La recherche a trouvé { $count } plan intéressant. Le plan choisi est partagé et imprimé.
       *[other] La recherche a trouvé { $count } plans intéressants. Le plan choisi est partagé et imprimé.
    }
tabs_containers_on_show = Conteneurs affichés
tabs_range = { $from } à { $to }
tabs_container = Conteneur
tabs_side_by_side = Côte à côte
tabs_all_side_by_side = Tous, côte à côte
tabs_all = Tous
tabs_tab = { $number } : { $name }, rempli à { $percent }

view_the_3d_view_needs = La vue 3D nécessite WebGL.
view_view = Vue
view_no_equipment_to_show = Aucun équipement à afficher
view_pick_a_container_or_a_truck = Choisissez un conteneur ou un camion, ou indiquez la longueur, la largeur et la hauteur du vôtre.
view_from_3d = 3D
view_from_side = Côté
view_from_top = Dessus
view_from_door = Porte
view_give_its_length_width = Indiquez sa longueur, sa largeur et sa hauteur pour le voir.
view_top_of_pieces = Vue de dessus de { $count } colis
view_top_of_empty = Vue de dessus du conteneur vide
view_side_of_pieces = Vue de côté de { $count } colis
view_side_of_empty = Vue de côté du conteneur vide
view_side_view = Vue de côté
view_more_containers = et { $count } de plus, chacun sous son onglet
view_3d_of_pieces = Vue 3D de { $count } colis. Les flèches la font tourner, plus et moins règlent le zoom.
view_3d_of_empty = Vue 3D du conteneur vide. Les flèches la font tourner, plus et moins règlent le zoom.
view_centre_of_gravity_from = Centre de gravité, depuis la paroi avant
view_load_on_this_axle = Charge sur cet essieu
view_gap =
    { $to ->
        [left] { $gap } à gauche
        [right] { $gap } à droite
        [floor] { $gap } du plancher
        [roof] { $gap } du toit
        [top] { $gap } du haut
        [front] { $gap } de l’avant
        [door] { $gap } de la porte
       *[back] { $gap } de l’arrière
    }

display_by_item = Par article
display_by_stop = Par arrêt
display_by_consignment = Par envoi
display_by_weight = Par poids
display_from_the_door = Depuis la porte
display_cut_from_front = { $distance } de l’avant
display_from_the_top = Depuis le haut
display_cut_above_floor = { $distance } du plancher
display_from_the_side = Depuis le côté
display_cut_from_left = { $distance } depuis la gauche
display_for_one_container_at_a_time = Pour un conteneur à la fois
display_labels = Libellés
display_each_items_name_on_its_pieces = Le nom de chaque article sur ses colis
display_measures = Cotes
display_to_the_walls_and_the_door = Jusqu’aux parois et à la porte
display_cut_plane = Coupe
display_look_inside_the_load = Voir l’intérieur du chargement
display_securing = Arrimage
display_dunnage_braces_straps_and_bedding = Calages, blocages, sangles et assises
display_balance = Centrage
display_centre_of_gravity_and_axles = Centre de gravité et essieux
display_show = Afficher
display_colour_by = Couleurs
display_cut_from = Sens de la coupe
display_place_of_the_cut = Position de la coupe
display_remove_the_cut = Retirer la coupe

legend_show = Afficher { $name }
legend_hide = Masquer { $name }
legend_show_only_this = N’afficher que ceci
legend_show_only = Afficher seulement { $name }
legend_legend = Légende
legend_more = et { $count } de plus
legend_show_all = Tout afficher
legend_weights = { $least } à { $most }
legend_no_stop = Aucun arrêt
legend_stop = Arrêt { $stop }
legend_no_consignment = Hors envoi

card_holds = Contient
card_as_it_stands = Tel que posé
card_weight = Poids
card_from_front_wall = Depuis la paroi avant
card_above_floor = Depuis le plancher
card_loading_order = Ordre de chargement
card_place_in_order = { $number } sur { $count }
card_handling = Manutention
card_stop = Arrêt
card_consignment = Envoi
card_reference = Référence
card_fill = Remplissage
card_price = Prix

findings_show = Voir
findings_in_container = Conteneur { $number } : { $finding }
findings_in_containers =
    { $count ->
        [1] Dans le conteneur { $numbers }.
       *[other] Dans les conteneurs { $numbers }.
    }
findings_in_every_container = Dans tous les conteneurs.
findings_by_hand = retiré à la main
findings_with_advice = { $reason }. { $advice }
findings_some_by_hand =
    { $count ->
        [one] { $count } retiré
       *[other] { $count } retirés
    } à la main ; pour le reste, { $reason }
findings_in_container_after_stop = Conteneur { $number }, après l’arrêt { $stop } : { $finding }
findings_after_stop = Après l’arrêt { $stop } : { $finding }
findings_breakbulk = Conventionnel
findings_too_large = Trop grand
findings_fit_none_with_tons =
    { $count ->
        [one] { $count } colis ne tient dans aucun équipement de ce chargement. Unités payantes : { $tons }.
       *[other] { $count } colis ne tiennent dans aucun équipement de ce chargement. Unités payantes : { $tons }.
    }
findings_fit_none =
    { $count ->
        [one] { $count } colis ne tient dans aucun équipement de ce chargement.
       *[other] { $count } colis ne tiennent dans aucun équipement de ce chargement.
    }
findings_left_over_and_warnings = Colis non chargés et avertissements
findings_more_faults =
    { $count ->
        [one] et { $count } autre anomalie
       *[other] et { $count } autres anomalies
    }
findings_unsecured = Non arrimé
findings_left_over = Non chargé
findings_more_left_over =
    { $count ->
        [one] et { $count } autre article non chargé
       *[other] et { $count } autres articles non chargés
    }
findings_cost_of_a_rule = Coût d’une règle
findings_plan_with = Calculer aussi avec { $names }
findings_plan_in_balance_and_secured = Calculer avec centrage et arrimage

badge_aboard = À bord
badge_axles = Essieux
badge_balance = Centrage
badge_bedding = Assise
badge_bounds = Dépassement
badge_by_order = Commandes à part
badge_clearance = Dégagement
badge_count = Nombre
badge_door = Porte
badge_equilibrium = Stabilité
badge_floor = Plancher
badge_floor_only = Toujours au sol
badge_forklift = Chariot
badge_gap = Écart
badge_group = Groupe
badge_hazard_access = Accès march. dangereuses
badge_legs = Entre arrêts
badge_light_on_heavy = Léger sur lourd
badge_max_layers_above = Couches max. dessus
badge_max_load = Charge max.
badge_max_stack_height = Hauteur de pile max.
badge_max_weight = Poids max.
badge_min_support = Appui min.
badge_no_top = Rien dessus
badge_obstacles = Obstacles
badge_order = Ordre
badge_overlap = Chevauchement
badge_own_kind_only = Même article seulement
badge_pallet = Palette
badge_pinned = Épinglé
badge_quantity = Quantité
badge_reach = Portée
badge_rotation = Orientation
badge_securing = Arrimage
badge_segregation = Séparation des dangers
badge_separate = Séparation
badge_slopes = Pans coupés
badge_stack_strength = Résistance au gerbage
badge_stop = Arrêt
badge_unplaced = Non chargé
badge_zones = Zones
badge_dangerous_goods = Marchandises dangereuses
badge_off_centre = Décentré
badge_out_of_gauge = Hors gabarit
badge_sliding_axle = Essieu coulissant
badge_voids = Vides
badge_wing_filler = Comblement d’aile

summary_front_axle = Essieu avant
summary_rear_axle = Essieu arrière
summary_against_limit =
    { $state ->
        [over] dépasse { $limit }
        [under] n’atteint pas { $limit }
       *[ok] sur { $limit }
    }
summary_middle = Centré
summary_forward = { $percent } en avant
summary_back = { $percent } en arrière
summary_sideways = { $percent } en largeur
summary_limit_sideways = limite { $limits } en largeur
summary_limit = limite { $limits }
summary_centre_of_gravity = Centre de gravité
summary_over_after_stop = hors limite après l’arrêt { $stop }
summary_deck = Niveau { $number }
summary_axles = essieux { $weights }
summary_floor_load = Charge au plancher
summary_on_span = sur { $distance }
summary_heaviest_stretch = Le tronçon de plancher le plus chargé commence à { $distance } de la paroi avant
summary_volume = Volume
summary_weight = Poids
summary_no_payload_limit = sans limite de charge
summary_of_payload = { $percent } de la charge utile
summary_chargeable = { $weight } taxables
summary_volumetric = Poids volumétrique : { $weight }
summary_load_length = Longueur chargée
summary_free = reste { $distance }
summary_loading_metres = { $metres } MPL
summary_loading_metres_about = MPL : mètres de plancher, soit la surface occupée divisée par 2,4 m
summary_load_height = Hauteur chargée
summary_loose = { $count } en vrac

mix_equipment_to_book = Équipements à réserver
mix_to_book = À réserver
mix_count = Nombre
mix_pieces = Colis
mix_weight = Poids
mix_fill = Rempli
mix_price_each = Prix unitaire
mix_cost = Coût
mix_total = Total

securing_list_bedding = assises
securing_list_dunnage = calages
securing_list_braces = blocages
securing_list_straps = sangles
securing_list_securing = Arrimage
securing_list_open_a_container_to_see = Ouvrez un conteneur pour voir son arrimage.
securing_list_working_it_out_again = Nouveau calcul…
securing_list_none_prescribed = Aucun prescrit
securing_list_used_again = { $means }, à refaire après des arrêts.
securing_list_used = { $means }.
securing_list_a_calculation_aid_the_packer = Une aide au calcul : celui qui charge reste responsable.
securing_list_after_stop = Après l’arrêt { $stop }
securing_list_materials = Matériel
securing_list_notes = Notes

stepper_step_through = Pas à pas
stepper_step_by = Type d’étape
stepper_load_by_wall = Charger par tranche
stepper_load_by_layer = Charger par couche
stepper_load_by_block = Charger par bloc
stepper_unload_by_stop = Décharger par arrêt
stepper_securing_at_this_step = Arrimage à cette étape
stepper_steps = Étapes
stepper_pause = Pause
stepper_play = Lecture
stepper_previous_step = Étape précédente
stepper_step = Étape
stepper_next_step = Étape suivante
stepper_this_step = Cette étape
stepper_place = { $number } sur { $count }
stepper_block_of = { $wall }, bloc { $number }
stepper_unload = décharger { $count } colis
stepper_leave_aboard = en laisser { $count } à bord
stepper_last_stop = Dernier arrêt
stepper_from_the_front = Depuis l’avant
stepper_from_the_left = Depuis la gauche
stepper_base_at = Base à
stepper_first_put_in = À poser d’abord
stepper_in_the_first_of_them = Dans la première :
stepper_secure = Arrimer
stepper_already_aboard = déjà à bord
stepper_with_securing = arrimage
stepper_working_out_the_steps = Calcul des étapes…
stepper_try_again = Réessayer

builds_pallet_builds = Palettisation
builds_about =
    { $count ->
        [one] { $pallets }, selon { $count } schéma
       *[other] { $pallets }, selon { $count } schémas
    }
builds_pallet = Palette
builds_choice =
    { $count ->
        [one] { $id } : { $count } palette de { $contents }
       *[other] { $id } : { $count } palettes de { $contents }
    }
