sheet_untitled = Carga
sheet_out_of_date = { $title } (plan desactualizado)
sheet_document_title = { $title }: hoja de carga
sheet_footer = Hoja de carga de Packweb, creada el { DATE($date) }
sheet_page_number = Página { $page } de { $pages }
sheet_label_one =
    { $kind ->
        [pallet] Palet { $numbers } de { $total }
        [carton] Caja { $numbers } de { $total }
        [vehicle] Vehículo { $numbers } de { $total }
       *[container] Contenedor { $numbers } de { $total }
    }
sheet_label_several =
    { $kind ->
        [pallet] Palets { $numbers } de { $total }
        [carton] Cajas { $numbers } de { $total }
        [vehicle] Vehículos { $numbers } de { $total }
       *[container] Contenedores { $numbers } de { $total }
    }
sheet_label_deck = { $container }: { $deck }
sheet_label_pallet = Palet { $pallet }
sheet_unnamed_deck = Plataforma { $number }
sheet_loaded_pallet = { $pallet }: { $cartons }
sheet_mixed_cartons = { $count } bultos de { $items } partidas

sheet_heading_faults = Infracciones
sheet_heading_broken_rules = Reglas incumplidas
sheet_heading_shipment = Envío
sheet_heading_loaded = Cargado
sheet_heading_pallets = Palets que armar
sheet_heading_left_over = Sin cargar
sheet_heading_securing = Sujeción
sheet_heading_materials = Materiales que preparar
sheet_heading_on_the_road = En ruta: vuelva a sujetar tras cada parada

sheet_build =
    { $count ->
        [one] Arme { $count } palet así: { $figures }
       *[other] Arme { $count } palets así: { $figures }
    }
sheet_build_height = { $height } de alto
sheet_build_gross = { $weight } brutos
sheet_equipment_inside = { $name }, interior { $size }
sheet_equipment_overall = { $name }, en total { $size }
sheet_equipment_room = { $name }, espacio de carga { $size }
sheet_equipment_pallet = { $name }, { $size }. Las alturas se miden desde el suelo.
sheet_overhang =
    { $where ->
        [ends] Las cajas sobresalen de la base { $at_ends } por cada extremo.
        [sides] Las cajas sobresalen de la base { $at_sides } por cada lado.
       *[both] Las cajas sobresalen de la base { $at_ends } por cada extremo y { $at_sides } por cada lado.
    } Las posiciones se miden desde el borde de las cajas.
sheet_scan = Escanee para ver el 3D y los pasos de carga
sheet_sign_container = N.º de contenedor o vehículo
sheet_sign_seal = N.º de precinto
sheet_sign_loaded_by = Cargado por
sheet_sign_label = N.º de etiqueta
sheet_sign_packed_by = Embalado por
sheet_sign_date = Fecha

sheet_view_above = Desde arriba
sheet_view_side = Desde el lado izquierdo
sheet_end_front_wall = Pared frontal
sheet_end_door = Puerta
sheet_end_front = Frente
sheet_end_rear = Atrás
sheet_end_base = Base
sheet_end_top = Arriba
sheet_axle_at =
    { $axle ->
        [front] Eje delantero a { $distance }
       *[rear] Eje trasero a { $distance }
    }
sheet_axle_ahead =
    { $axle ->
        [front] Eje delantero { $distance } por delante
       *[rear] Eje trasero { $distance } por delante
    }

sheet_state =
    { $state ->
        [over] EXCESO
        [under] FALTA
       *[ok] OK
    }
sheet_under_share = menos del { $share }
sheet_cargo = Mercancía
sheet_cargo_volume = { $volume }, { $share } ocupado
sheet_cargo_pallets =
    { $count ->
        [one] { $count } palet
       *[other] { $count } palets
    }
sheet_cargo_items =
    { $count ->
        [one] { $count } partida
       *[other] { $count } partidas
    }
sheet_weight = Peso
sheet_weight_not_given = Sin indicar
sheet_weight_no_limit = sin límite de carga útil
sheet_weight_share = { $share } de { $limit }
sheet_weight_with_tare = { $weight } con tara
sheet_load_height = Alto de la carga
sheet_load_height_of = de { $limit }
sheet_load_length = Largo de la carga
sheet_free_at_door = { $length } libres en la puerta
sheet_free_at_rear = { $length } libres atrás
sheet_loading_metres = { $metres } metros lineales
sheet_centre = Centro de gravedad
sheet_centre_middle = Centrado
sheet_centre_midway = centrado a lo ancho
sheet_centre_offset =
    { $toward ->
        [left] { $share } a la izquierda
        [right] { $share } a la derecha
        [forward] { $share } adelante
       *[back] { $share } atrás
    }
sheet_centre_limit =
    { $way ->
        [sideways] límite { $shares } a lo ancho
        [lengthways] límite { $shares } a lo largo
       *[both] límite { $shares }
    }
sheet_axle =
    { $axle ->
        [front] Eje delantero
       *[rear] Eje trasero
    }
sheet_axle_from_cargo = de la mercancía, máx. { $weight }
sheet_at_least = mín. { $weight }
sheet_at_most = máx. { $weight }
sheet_floor_load = Carga del piso
sheet_floor_limit = máx. { $weight } por cada { $length }

sheet_after_stop = Tras la parada { $stop }
sheet_after_stop_figures = Tras la parada { $stop }: { $figures }
sheet_leg_weight = { $weight } a bordo
sheet_leg_axle =
    { $axle ->
        [front] eje delantero { $weight } { $state }
       *[rear] eje trasero { $weight } { $state }
    }
sheet_leg_slide = sitúe los ejes traseros a { $distance }
sheet_leg_off_centre = desequilibrio lateral EXCESIVO

sheet_column_item = Partida
sheet_column_on_pallets = En los palets
sheet_column_pieces = Bultos
sheet_column_size = L × An × Al, { $unit }
sheet_column_each = Peso c/u
sheet_column_handling = Manipulación
sheet_column_blocks = Bloques
sheet_column_from_front = Desde el frente
sheet_column_from_left = Desde la izq.
sheet_column_base = Base a
sheet_column_number = Número
sheet_column_equipment = Equipo
sheet_column_cargo_in_each = Mercancía en cada uno
sheet_column_weight = Peso
sheet_column_full = Ocup.
sheet_column_page = Pág.
sheet_column_pallet = Palet
sheet_column_cartons_on_each = Cajas en cada uno
sheet_column_count = Cant.
sheet_column_gross = Bruto
sheet_column_container = Contenedor
sheet_column_rule = Regla
sheet_column_fault = Qué está mal
sheet_column_reason = Por qué no se carga
sheet_unnamed_item = Partida { $id }
sheet_all_containers = todos

sheet_rule =
    { $rule ->
        [aboard] a bordo
        [axles] ejes
        [balance] equilibrio
        [bedding] durmientes
        [bounds] sobresale
        [by_order] pedidos separados
        [clearance] holgura
        [count] número de equipos
        [door] puerta
        [equilibrium] estabilidad
        [floor] piso
        [floor_only] solo en piso
        [forklift] montacargas
        [gap] separación
        [group] grupo
        [hazard_access] acceso a peligrosas
        [legs] trayectos
        [light_on_heavy] ligero sobre pesado
        [max_layers_above] máx. capas encima
        [max_load] máx. peso encima
        [max_stack_height] máx. altura de pila
        [max_weight] peso máximo
        [min_support] apoyo mínimo
        [multiple] múltiplo
        [no_top] nada encima
        [obstacles] obstáculos
        [order] orden de carga
        [overlap] solape
        [own_kind_only] solo con iguales
        [pallet] palet
        [pinned] bultos fijados
        [quantity] cantidad
        [reach] alcance
        [rotation] orientación
        [securing] sujeción
        [segregation] segregación
        [separate] clases separadas
        [set] juego
        [slopes] paredes inclinadas
        [stack_strength] resistencia al apilado
        [stop] parada
        [units] unidades
        [unplaced] sin cargar
        [zones] zonas
       *[other] { $name }
    }
