equipment_no_size_yet = Aún sin medidas
equipment_payload = carga útil { $weight }
equipment_axle_limits = límites por eje
equipment_balanced = equilibrado
equipment_clearance = holgura
equipment_edited = modificado
equipment_fewer_limits = menos límites que el estándar
equipment_equipment = Equipo
equipment_search_the_types = Buscar entre los tipos
equipment_search = Buscar
equipment_mix_several_types = Combinar varios tipos
equipment_own_copy = { $name }, como en esta carga
equipment_custom_size = A medida
equipment_limits = Límites
equipment_change_types = Cambiar tipos
equipment_change = Cambiar
equipment_size_and_limits = Medidas y límites
equipment_remove_type = Quitar { $name }
equipment_custom_name = contenedor a medida
equipment_edited_name = { $name }, con cambios

equipment_group_sea_containers = Contenedores marítimos
equipment_group_open_tops_and_flat = Open tops y flat racks
equipment_group_trucks_and_trailers = Camiones y tráileres
equipment_group_flatbeds = Plataformas abiertas
equipment_group_vans = Furgonetas
equipment_group_air_containers_and_pallets = Contenedores y palets aéreos (ULD)
equipment_group_pallets = Palets
equipment_group_parcel_cartons = Cajas de paquetería
equipment_group_your_own = Propios
equipment_group_other = Otros
equipment_trait_flat = plano, sobredimensión
equipment_trait_open_top = techo abierto
equipment_trait_side_loading = carga lateral
equipment_trait_out_of_gauge = sobredimensión
equipment_trait_decks =
    { $count ->
        [one] { $count } plataforma
       *[other] { $count } plataformas
    }
equipment_trait_bodies =
    { $count ->
        [one] { $count } carrocería
       *[other] { $count } carrocerías
    }
equipment_trait_contoured = con contorno
equipment_trait_sliding_axles = ejes deslizantes

container_form_optional = opcional
container_form_any = Cualquiera
container_form_front_axle = Delantero: { LOWER($field) }
container_form_rear_axle = Trasero: { LOWER($field) }
container_form_axle_limits = Límites por eje
container_form_the_cargos_weight_on_each = El peso de la mercancía sobre cada eje. Las posiciones se miden desde la pared frontal: el kingpin de un semirremolque queda detrás de ella; el eje direccional de un camión rígido es negativo.
container_form_axles_of_its_own = Ejes propios
container_form_wheel_arches_a_cooling = Pasos de rueda, una unidad de frío: nada los invade ni se apoya en ellos. Cada uno se sitúa por su esquina más cercana al frente, a la pared izquierda y al piso.
container_form_openings_decks_and_contours = Aberturas, plataformas y contornos
container_form_obstacles_one = Obstáculo { $number }
container_form_obstacles_remove = Quitar el obstáculo { $number }
container_form_obstacles_add = Añadir un obstáculo
container_form_decks_one = Plataforma { $number }
container_form_decks_remove = Quitar la plataforma { $number }
container_form_decks_add = Añadir una plataforma
container_form_slopes_one = Pared inclinada { $number }
container_form_slopes_remove = Quitar la pared inclinada { $number }
container_form_slopes_add = Añadir una pared inclinada
