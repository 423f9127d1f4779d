equipment_no_size_yet = Dimensions à saisir
equipment_payload = charge utile { $weight }
equipment_axle_limits = limites par essieu
equipment_balanced = centrage
equipment_clearance = dégagement
equipment_edited = modifié
equipment_fewer_limits = moins de limites que le standard
equipment_equipment = Équipement
equipment_search_the_types = Rechercher un type
equipment_search = Chercher
equipment_mix_several_types = Combiner des types
equipment_own_copy = { $name }, comme dans ce chargement
equipment_custom_size = Sur mesure
equipment_limits = Limites
equipment_change_types = Changer de types
equipment_change = Changer
equipment_size_and_limits = Dimensions et limites
equipment_remove_type = Retirer { $name }
equipment_custom_name = conteneur sur mesure
equipment_edited_name = { $name }, type modifié

equipment_group_sea_containers = Conteneurs maritimes
equipment_group_open_tops_and_flat = Open tops et flat racks
equipment_group_trucks_and_trailers = Camions et remorques
equipment_group_flatbeds = Plateaux
equipment_group_vans = Utilitaires
equipment_group_air_containers_and_pallets = Conteneurs et palettes avion (ULD)
equipment_group_pallets = Palettes
equipment_group_parcel_cartons = Cartons d’expédition
equipment_group_your_own = Les vôtres
equipment_group_other = Autres
equipment_trait_flat = plateau, hors gabarit
equipment_trait_open_top = toit ouvert
equipment_trait_side_loading = chargement latéral
equipment_trait_out_of_gauge = hors gabarit
equipment_trait_decks =
    { $count ->
        [one] { $count } niveau
       *[other] { $count } niveaux
    }
equipment_trait_bodies =
    { $count ->
        [one] { $count } caisse
       *[other] { $count } caisses
    }
equipment_trait_contoured = à pans coupés
equipment_trait_sliding_axles = essieux coulissants

container_form_optional = facultatif
container_form_any = Indifférent
container_form_front_axle = Avant : { LOWER($field) }
container_form_rear_axle = Arrière : { LOWER($field) }
container_form_axle_limits = Limites par essieu
container_form_the_cargos_weight_on_each = Le poids de la marchandise sur chaque essieu. Les positions partent de la paroi avant : le pivot d’attelage d’une semi est en arrière de celle-ci, l’essieu directeur d’un porteur a une position négative.
container_form_axles_of_its_own = Ses propres essieux
container_form_wheel_arches_a_cooling = Passages de roue, groupe frigorifique : rien n’y empiète ni n’y repose. Chacun est situé par son coin le plus proche de l’avant, de la paroi gauche et du plancher.
container_form_openings_decks_and_contours = Ouvertures, niveaux et pans coupés
container_form_obstacles_one = Obstacle { $number }
container_form_obstacles_remove = Supprimer l’obstacle { $number }
container_form_obstacles_add = Ajouter un obstacle
container_form_decks_one = Niveau { $number }
container_form_decks_remove = Supprimer le niveau { $number }
container_form_decks_add = Ajouter un niveau
container_form_slopes_one = Pan coupé { $number }
container_form_slopes_remove = Supprimer le pan coupé { $number }
container_form_slopes_add = Ajouter un pan coupé
