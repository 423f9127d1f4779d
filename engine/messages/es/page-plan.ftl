stage_plan = Plan
stage_workbench = Área de trabajo
stage_or_try_an_example = O pruebe un ejemplo

progress_no_worker_is_running = No hay ningún proceso de cálculo activo. La planificación empezará en cuanto haya uno.
progress_in_queue = En espera: número { $place } de la cola.
progress_compiling_the_engine = Compilando el motor
progress_this_happens_once_on_the_first = Ocurre una sola vez, en el primer inicio, y tarda unos minutos. Su plan seguirá automáticamente.
progress_planning = Planificando…
progress_waiting_for_the_search = Esperando a que empiece la búsqueda.
progress_looking_for_a_first = Buscando un primer plan.
progress_planning_failed = La planificación falló
progress_no_plan_yet = Aún no hay plan
progress_an_editor_of_this_workspace = Un editor de este espacio de trabajo puede hacer uno.
progress_stopped_before_a_first = Se detuvo antes del primer plan
progress_press_plan_to_try = Pulse «Planificar» para volver a intentarlo.
progress_not_ready_to_plan = Aún no se puede planificar
progress_correct_what_is_marked = Corrija lo marcado en rojo y pulse «Planificar».
progress_ready_to_plan = Listo para planificar
progress_pick_the_equipment_and_press = Elija el equipo y pulse «Planificar».
progress_will_it_fit = ¿Cabrá?
progress_add_your_cargo_pick = Añada su mercancía, elija el equipo y pulse «Planificar».
progress_looking_for_a_better = Buscando un plan mejor. «Detener» conserva este.
progress_out_of_date = Desactualizado
progress_the_load_has_changed = La carga ha cambiado desde entonces. Pulse «Planificar» de nuevo.
progress_the_load_has_changed_since = La carga ha cambiado desde entonces.
progress_filled_up = Completado.
progress_edited_by_hand = Editado a mano.
progress_the_search_broke_off = La búsqueda se interrumpió, y este es su mejor plan.
progress_stopped_early_this_is_the_best = Se detuvo antes de terminar. Este es el mejor plan hasta ahora.
progress_planned_in = Planificado en { $seconds } s.
progress_no_better_plan_is_possible = No es posible un plan mejor.
progress_answer = Respuesta
progress_the_connection_was_lost = Se perdió la conexión. Reintentando…
progress_search_time_used = Tiempo de búsqueda usado
progress_checking = Comprobando…
progress_verdict = <0>{ $answer }:</0> <1>{ $detail }</1>
view_end_back = Atrás
view_end_door = Puerta
view_end_rear = Atrás
progress_total_cost = costo total { $cost }
progress_no_fewer_containers_are_possible = No es posible usar menos contenedores.
progress_no_cheaper_mix_is_possible = No es posible una combinación más barata.
alternative_best_overall = El mejor en conjunto
alternative_fullest = El más lleno
alternative_best_balanced = El más equilibrado
alternative_tidiest = El más ordenado
alternative_even_weights = Pesos parejos
alternative_another_way = Otra forma

plot_progress_of_the_search = Avance de la búsqueda
plot_method = Método: { $method }
plot_series_fill = ocupación
plot_series_price = precio
plot_series_length = largo
plot_series_height = alto
plot_series_cost = costo
plot_series_temperature = temperatura

tabs_alternative_plans = Planes alternativos
tabs_alternatives_about =
    { $count ->
        [one] La búsqueda encontró { $count } plan de interés. El elegido es el que se comparte y se imprime.
       *[other] La búsqueda encontró { $count } planes de interés. El elegido es el que se comparte y se imprime.
    }
tabs_containers_on_show = Contenedores en pantalla
tabs_range = { $from } a { $to }
tabs_container = Contenedor
tabs_side_by_side = Lado a lado
tabs_all_side_by_side = Todos, lado a lado
tabs_all = Todos
tabs_tab = { $number }: { $name }, { $percent } ocupado

view_the_3d_view_needs = La vista 3D necesita WebGL.
view_view = Vista
view_no_equipment_to_show = No hay equipo que mostrar
view_pick_a_container_or_a_truck = Elija un contenedor o un camión, o indique el largo, el ancho y el alto del suyo.
view_from_3d = 3D
view_from_side = Lado
view_from_top = Arriba
view_from_door = Puerta
view_give_its_length_width = Indique su largo, ancho y alto para verlo.
view_top_of_pieces =
    { $count ->
        [one] Vista superior de { $count } bulto
       *[other] Vista superior de { $count } bultos
    }
view_top_of_empty = Vista superior del contenedor vacío
view_side_of_pieces =
    { $count ->
        [one] Vista lateral de { $count } bulto
       *[other] Vista lateral de { $count } bultos
    }
view_side_of_empty = Vista lateral del contenedor vacío
view_side_view = Vista lateral
view_more_containers = y { $count } más, cada uno en su pestaña
view_3d_of_pieces =
    { $count ->
        [one] Vista 3D de { $count } bulto. Las flechas la giran; las teclas más y menos la acercan y alejan.
       *[other] Vista 3D de { $count } bultos. Las flechas la giran; las teclas más y menos la acercan y alejan.
    }
view_3d_of_empty = Vista 3D del contenedor vacío. Las flechas la giran; las teclas más y menos la acercan y alejan.
view_centre_of_gravity_from = Centro de gravedad, desde la pared frontal
view_load_on_this_axle = Carga sobre este eje
view_gap =
    { $to ->
        [left] { $gap } a la izquierda
        [right] { $gap } a la derecha
        [floor] { $gap } al piso
        [roof] { $gap } al techo
        [top] { $gap } hasta arriba
        [front] { $gap } al frente
        [door] { $gap } a la puerta
       *[back] { $gap } hasta atrás
    }

display_by_item = Por partida
display_by_stop = Por parada
display_by_consignment = Por remesa
display_by_weight = Por peso
display_from_the_door = Desde la puerta
display_cut_from_front = a { $distance } del frente
display_from_the_top = Desde arriba
display_cut_above_floor = a { $distance } del piso
display_from_the_side = Desde el lado
display_cut_from_left = a { $distance } de la izquierda
display_for_one_container_at_a_time = Solo para un contenedor a la vez
display_labels = Etiquetas
display_each_items_name_on_its_pieces = El nombre de cada partida en sus bultos
display_measures = Medidas
display_to_the_walls_and_the_door = Hasta las paredes y la puerta
display_cut_plane = Plano de corte
display_look_inside_the_load = Ver el interior de la carga
display_securing = Sujeción
display_dunnage_braces_straps_and_bedding = Relleno, bloqueos, cintas y durmientes
display_balance = Equilibrio
display_centre_of_gravity_and_axles = Centro de gravedad y ejes
display_show = Mostrar
display_colour_by = Colorear por
display_cut_from = Cortar desde
display_place_of_the_cut = Posición del corte
display_remove_the_cut = Quitar el corte

legend_show = Mostrar { $name }
legend_hide = Ocultar { $name }
legend_show_only_this = Mostrar solo esto
legend_show_only = Mostrar solo { $name }
legend_legend = Leyenda
legend_more = y { $count } más
legend_show_all = Mostrar todo
legend_weights = { $least } a { $most }
legend_no_stop = Sin parada
legend_stop = Parada { $stop }
legend_no_consignment = Sin remesa

card_holds = Contiene
card_as_it_stands = Tal como va
card_weight = Peso
card_from_front_wall = Desde la pared frontal
card_above_floor = Sobre el piso
card_loading_order = Orden de carga
card_place_in_order = { $number } de { $count }
card_handling = Manipulación
card_stop = Parada
card_consignment = Remesa
card_reference = Referencia
card_fill = Ocupación
card_price = Precio

findings_show = Ver
findings_in_container = Contenedor { $number }: { $finding }
findings_in_containers =
    { $count ->
        [1] En el contenedor { $numbers }.
       *[other] En los contenedores { $numbers }.
    }
findings_in_every_container = En todos los contenedores.
findings_by_hand = retirado a mano
findings_with_advice = { $reason }. { $advice }
findings_some_by_hand =
    { $count ->
        [one] { $count } retirado a mano; para el resto, { $reason }
       *[other] { $count } retirados a mano; para el resto, { $reason }
    }
findings_in_container_after_stop = Contenedor { $number }, tras la parada { $stop }: { $finding }
findings_after_stop = Tras la parada { $stop }: { $finding }
findings_breakbulk = Carga fraccionada
findings_too_large = Demasiado grande
findings_fit_none_with_tons =
    { $count ->
        [one] { $count } bulto no cabe en ningún equipo de esta carga: { $tons } toneladas de flete.
       *[other] { $count } bultos no caben en ningún equipo de esta carga: { $tons } toneladas de flete.
    }
findings_fit_none =
    { $count ->
        [one] { $count } bulto no cabe en ningún equipo de esta carga.
       *[other] { $count } bultos no caben en ningún equipo de esta carga.
    }
findings_left_over_and_warnings = Bultos sin cargar y avisos
findings_more_faults =
    { $count ->
        [one] y { $count } infracción más
       *[other] y { $count } infracciones más
    }
findings_unsecured = Sin sujetar
findings_left_over = Sin cargar
findings_more_left_over =
    { $count ->
        [one] y { $count } partida más sin cargar
       *[other] y { $count } partidas más sin cargar
    }
findings_cost_of_a_rule = Costo de una regla
findings_plan_with = Planificar también con { $names }
findings_plan_in_balance_and_secured = Planificar con equilibrio y sujeción

badge_aboard = A bordo
badge_axles = Ejes
badge_balance = Equilibrio
badge_bedding = Durmientes
badge_bounds = Sobresale
badge_by_order = Pedidos separados
badge_clearance = Holgura
badge_count = Número de equipos
badge_door = Puerta
badge_equilibrium = Estabilidad
badge_floor = Piso
badge_floor_only = Solo en piso
badge_forklift = Montacargas
badge_gap = Separación
badge_group = Grupo
badge_hazard_access = Acceso a peligrosas
badge_legs = Trayectos
badge_light_on_heavy = Ligero sobre pesado
badge_max_layers_above = Máx. capas encima
badge_max_load = Máx. peso encima
badge_max_stack_height = Máx. altura de pila
badge_max_weight = Peso máximo
badge_min_support = Apoyo mínimo
badge_no_top = Nada encima
badge_obstacles = Obstáculos
badge_order = Orden de carga
badge_overlap = Solape
badge_own_kind_only = Solo con iguales
badge_pallet = Palet
badge_pinned = Bultos fijados
badge_quantity = Cantidad
badge_reach = Alcance
badge_rotation = Orientación
badge_securing = Sujeción
badge_segregation = Segregación
badge_separate = Clases separadas
badge_slopes = Paredes inclinadas
badge_stack_strength = Resistencia al apilado
badge_stop = Parada
badge_unplaced = Sin cargar
badge_zones = Zonas
badge_dangerous_goods = Mercancía peligrosa
badge_off_centre = Descentrada
badge_out_of_gauge = Sobredimensión
badge_sliding_axle = Eje deslizante
badge_voids = Huecos
badge_wing_filler = Relleno de ala

summary_front_axle = Eje delantero
summary_rear_axle = Eje trasero
summary_against_limit =
    { $state ->
        [over] supera { $limit }
        [under] no llega a { $limit }
       *[ok] de { $limit }
    }
summary_middle = Centrado
summary_forward = { $percent } adelante
summary_back = { $percent } atrás
summary_sideways = { $percent } a un lado
summary_limit_sideways = límite { $limits } a lo ancho
summary_limit = límite { $limits }
summary_centre_of_gravity = Centro de gravedad
summary_over_after_stop = exceso tras la parada { $stop }
summary_deck = Plataforma { $number }
summary_axles = ejes { $weights }
summary_floor_load = Carga del piso
summary_on_span = en { $distance }
summary_heaviest_stretch = La franja más cargada del piso empieza a { $distance } de la pared frontal
summary_volume = Volumen
summary_weight = Peso
summary_no_payload_limit = sin límite de carga útil
summary_of_payload = { $percent } de la carga útil
summary_chargeable = { $weight } facturables
summary_volumetric = Peso volumétrico: { $weight }
summary_load_length = Largo de la carga
summary_free = { $distance } libres
summary_loading_metres = { $metres } LDM
summary_loading_metres_about = LDM: metros lineales, la superficie de piso ocupada dividida por 2,4 m
summary_load_height = Alto de la carga
summary_loose =
    { $count ->
        [one] { $count } suelto
       *[other] { $count } sueltos
    }

mix_equipment_to_book = Equipos que reservar
mix_to_book = Reservar
mix_count = Cantidad
mix_pieces = Bultos
mix_weight = Peso
mix_fill = Ocupación
mix_price_each = Precio unit.
mix_cost = Costo
mix_total = Total

securing_list_bedding = durmientes
securing_list_dunnage = relleno
securing_list_braces = bloqueos
securing_list_straps = cintas
securing_list_securing = Sujeción
securing_list_open_a_container_to_see = Abra un contenedor para ver cómo se sujeta.
securing_list_working_it_out_again = Recalculando…
securing_list_none_prescribed = No se prescribe ninguna
securing_list_used_again = { $means }, y de nuevo tras las paradas.
securing_list_used = { $means }.
securing_list_a_calculation_aid_the_packer = Es una ayuda de cálculo: quien estiba sigue siendo responsable.
securing_list_after_stop = Tras la parada { $stop }
securing_list_materials = Materiales
securing_list_notes = Notas

stepper_step_through = Paso a paso
stepper_step_by = Avanzar por
stepper_load_by_wall = Cargar por tramos
stepper_load_by_layer = Cargar por capas
stepper_load_by_block = Cargar por bloques
stepper_unload_by_stop = Descargar por paradas
stepper_securing_at_this_step = Sujeción en este paso
stepper_steps = Pasos
stepper_pause = Pausar
stepper_play = Reproducir
stepper_previous_step = Paso anterior
stepper_step = Paso
stepper_next_step = Paso siguiente
stepper_this_step = Este paso
stepper_place = { $number } de { $count }
stepper_block_of = { $wall }, bloque { $number }
stepper_unload =
    { $count ->
        [one] descargue { $count } bulto
       *[other] descargue { $count } bultos
    }
stepper_leave_aboard = deje { $count } a bordo
stepper_last_stop = Última parada
stepper_from_the_front = Desde el frente
stepper_from_the_left = Desde la izquierda
stepper_base_at = Base a
stepper_first_put_in = Coloque primero
stepper_in_the_first_of_them = En la primera repetición:
stepper_secure = Sujetar
stepper_already_aboard = ya a bordo
stepper_with_securing = sujeción
stepper_working_out_the_steps = Calculando los pasos…
stepper_try_again = Reintentar

builds_pallet_builds = Armado de palets
builds_about =
    { $count ->
        [one] { $pallets }, con { $count } forma de armado
       *[other] { $pallets }, con { $count } formas de armado
    }
builds_pallet = Palet
builds_choice =
    { $count ->
        [one] { $id }: { $count } palet de { $contents }
       *[other] { $id }: { $count } palets de { $contents }
    }
