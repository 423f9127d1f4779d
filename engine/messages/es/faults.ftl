# Los bultos van sin artículo: cada frase pone «el», «del» o «al».
the_piece = bulto { $piece } ({ $item })
the_other_piece = bulto { $other } ({ $other_item })
the_axle =
    { $axle ->
        [front] el eje delantero
       *[rear] el eje trasero
    }
more_names = { $count } más

fault_rotation = el { the_piece } tiene unas medidas que su partida no permite
fault_bounds = el { the_piece } sobresale del contenedor
fault_overhang = el { the_piece } sobresale más de lo permitido, o donde no hace falta
fault_deck_bounds = el { the_piece } no queda dentro de una sola plataforma
fault_wing_bounds = el { the_piece } sobresale del contenedor, o queda en parte en un ala mientras hay mercancía sobre el relleno de un ala
fault_rim = el { the_piece } sobresale por arriba, pero no queda dentro de la abertura del techo
fault_slope = el { the_piece } invade una pared inclinada
fault_openings = el { the_piece } no pasa por ninguna abertura
fault_on_deck = { EQUIPMENT($deck) }: { $fault }
fault_clearance = el { the_piece } invade la holgura
fault_door = el { the_piece } no pasa por la puerta
fault_on_obstacle = el { the_piece } se apoya en el obstáculo { $obstacle }
fault_in_obstacle = el { the_piece } se solapa con el obstáculo { $obstacle }
fault_overlap = el { the_piece } se solapa con el { the_other_piece }
fault_gap = el { the_piece } necesita más separación del { the_other_piece }

fault_floor_only = el { the_piece } no está en el piso
fault_min_support = el { the_piece } tiene apoyado el { PERCENT($share, rounding: "down") } de su base
fault_order = el { the_piece } se carga antes que el { the_other_piece }, sobre el que se apoya
fault_equilibrium = el { the_piece } volcaría, solo o con lo que lleva encima
fault_no_top = el { the_piece } tiene encima el { the_other_piece }
fault_max_load = el { the_piece } soporta { WEIGHT($weight, rounding: "up") }; su límite es { WEIGHT($limit, rounding: "down") }
fault_stack_strength = el { the_piece } soporta { WEIGHT($weight, rounding: "up") }; la resistencia al apilado permite { WEIGHT($limit, rounding: "down") }
fault_max_layers_above = el { the_piece } tiene { $layers } encima; su límite es { $limit }
fault_light_on_heavy = el { the_piece } pesa demasiado para ir sobre el { the_other_piece }
fault_own_kind_only = el { the_piece } se apoya en el { the_other_piece }, aunque uno de ellos solo se apila con sus iguales
fault_max_stack_height = el { the_piece } llega a { LENGTH($height, rounding: "up") } del piso; una pila con { $other_item } puede medir hasta { LENGTH($limit, rounding: "down") } de alto
fault_stop_over = el { the_piece } tiene encima el { the_other_piece }, de una parada posterior
fault_stop_both_sides = el { the_piece } tiene mercancía de paradas posteriores a ambos lados y no puede salir por atrás
fault_stop_blocked = entre el { the_piece } y la puerta está el { the_other_piece }, de una parada posterior

fault_max_weight = la mercancía pesa { WEIGHT($weight, rounding: "up") }; la carga útil es { WEIGHT($limit, rounding: "down") }
fault_balance =
    { $measure ->
        [width] el centro de gravedad se desvía del centro un { PERCENT($offset, rounding: "up") } del ancho; el límite es { PERCENT($limit) }
       *[length] el centro de gravedad se desvía del centro un { PERCENT($offset, rounding: "up") } del largo; el límite es { PERCENT($limit) }
    }
fault_axle_over = { the_axle } soporta { WEIGHT($weight, rounding: "up") }; su límite es { WEIGHT($limit, rounding: "down") }
fault_axle_under = { the_axle } soporta { WEIGHT($weight, rounding: "down") }; necesita al menos { WEIGHT($limit, rounding: "up") }
fault_leg_axle = tras la parada { $stop }, { the_axle } soporta { WEIGHT($weight, rounding: "up") }; su límite es { WEIGHT($limit, rounding: "down") }
fault_leg_balance = tras la parada { $stop }, la mercancía que queda pesa demasiado en un lado
fault_floor = el piso entre { DISTANCE($start) } y { DISTANCE($end) } soporta { WEIGHT($weight, rounding: "up") }; su límite es { WEIGHT($limit, rounding: "down") }

fault_way_under = el { the_piece } tendría que entrar debajo del { the_other_piece }, que se carga antes
fault_way_blocked = el { the_piece } tendría que entrar detrás del { the_other_piece }, que se carga antes
fault_no_way_in = el { the_piece } no tiene paso libre por un lateral ni por arriba, y no puede entrar por atrás
fault_set_back = el { the_piece } queda { LENGTH($distance, rounding: "up") } más adentro que el { the_other_piece }; el alcance es { LENGTH($limit, rounding: "down") }
fault_on_hand_piece = el { the_piece } se carga con montacargas y se apoya en el { the_other_piece }, que se carga a mano
fault_lift_roof = el { the_piece } no deja bajo el techo el espacio de { LENGTH($lift) } que necesita el montacargas para levantarlo
fault_lift_door = el { the_piece } no pasa por la puerta cuando el montacargas lo levanta { LENGTH($lift) }
fault_raise = el { the_piece } está demasiado cerca de la puerta para que el montacargas lo eleve dentro
fault_side_room = el { the_piece } tiene { LENGTH($room, rounding: "down") } libres a los lados; el montacargas necesita { LENGTH($limit, rounding: "up") }
fault_zones =
    { $by ->
        [stop] el { the_piece } y el { the_other_piece } son de paradas distintas, cuyas zonas se solapan
        [group] el { the_piece } y el { the_other_piece } son de grupos distintos, cuyas zonas se solapan
       *[item] el { the_piece } y el { the_other_piece } son de partidas distintas, cuyas zonas se solapan
    }
fault_aboard_order = los bultos ya cargados no van primero en el orden de carga
fault_aboard_blocked = el { the_piece } queda detrás o debajo del { the_other_piece }, que ya está cargado

fault_bedding_needless = el medio de sujeción { $means } pone durmientes bajo bultos que cumplen el límite del piso sin ellos
fault_bedding_short = los durmientes del medio de sujeción { $means } no cubren el largo de sus bultos
fault_bedding_outside = los durmientes del medio de sujeción { $means } sobresalen del contenedor
fault_means_outside = el medio de sujeción { $means } sobresale del contenedor
fault_means_in_cargo = el medio de sujeción { $means } invade el { the_piece }
fault_dunnage_wide = el medio de sujeción { $means } es relleno en un hueco de { LENGTH($void, rounding: "up") }; el relleno cubre como máximo { LENGTH($limit, rounding: "down") }
fault_lashed_hand_piece = el medio de sujeción { $means } es un amarre sobre el { the_piece }, que se carga a mano
fault_no_strap = el medio de sujeción { $means } es un amarre sin cinta

fault_separate = la clase { $first } viaja con la clase { $second }
fault_segregation = el { the_piece }, de la clase de peligro { $first }, viaja con el { the_other_piece }, de la clase { $second }
fault_hazard_over = el { the_piece } es mercancía peligrosa y tiene encima el { the_other_piece }
fault_hazard_blocked = el { the_piece } es mercancía peligrosa, y entre él y la puerta está el { the_other_piece }
fault_no_reason = falta el motivo de { $item }
fault_quantity = { $item } tiene { $placed } en el plan y { $unplaced } sin cargar, de { $quantity }
fault_count = de { $container } se usan { $used }, y hay { $count }
fault_pinned = no se respetan los bultos fijados
fault_group = el grupo { $group } ({ $items }) no viaja junto

fault_on_pallet = en el palet { $pallet }, { $fault }
fault_pallet_bounds = el { the_piece } sobresale del espacio del palet
fault_pallet_quantity = { $item } tiene { $built } en palets y { $others } fuera de ellos, de { $quantity }
fault_pallet_pinned = el palet { $pallet } no está armado como se fijó
fault_pallet_missing = el { the_piece } debe ir en el palet { $pallet }
fault_pallet_type = { $item } no corresponde al palet { $pallet }
fault_pallet_mixed = se mezclan { $count } partidas, y el palet { $pallet } no lo permite
fault_pallet_zones = se mezclan { $count } partidas, aunque cada una tiene su propia zona
fault_pallet_routing = las partidas difieren en parada, grupo, prioridad, clase o peligro
