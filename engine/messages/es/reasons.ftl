reason_no_container = no hay ningún contenedor disponible: todas las cantidades son 0
reason_too_large = es más grande que cualquier contenedor; el mayor mide { SIZE($length, $width, $height) } por dentro
reason_too_large_even_open = es más grande que cualquier contenedor, aunque sobresalga; el máximo es { SIZE($length, $width, $height) }
reason_top_opening = no pasa por la puerta ni por la abertura del techo, que mide { SIZE($length, $width) }
reason_rotation = no cabe en ningún contenedor en las posiciones permitidas; cabría con otra orientación
reason_clearance = solo cabe si se reduce la holgura del contenedor
reason_door = no pasa por la puerta, que mide { SIZE($width, $height) } (ancho × alto)
reason_lift = demasiado alto para el montacargas, que necesita { LENGTH($lift) } libres por encima, en la puerta y bajo el techo
reason_side = demasiado ancho para el montacargas, que necesita { LENGTH($side) } libres a los lados
reason_too_heavy = pesa demasiado: un bulto pesa { WEIGHT($weight, rounding: "up") }, y la carga útil es { WEIGHT($limit, rounding: "down") }
reason_too_heavy_for_axles = pesa demasiado: un bulto pesa { WEIGHT($weight, rounding: "up") }, y los ejes admiten { WEIGHT($limit, rounding: "down") } en total
reason_too_heavy_for_floor = pesa demasiado: un bulto pesa { WEIGHT($weight, rounding: "up") }, y el piso entero admite { WEIGHT($limit, rounding: "down") }
reason_both = { $first }; además, { $second }

advice_type = Cabría en otro tipo: { EQUIPMENT($name) }.
advice_type_or_breakbulk = { advice_type } Como carga fraccionada son { $tons } toneladas de flete.
advice_breakbulk =
    Carga fraccionada, { $tons } toneladas de flete: no cabe en ningún { $mode ->
        [sea] contenedor marítimo
        [road] vehículo
       *[any] contenedor ni vehículo
    } predefinido.

the_group = el grupo { $group } ({ $items }) debe viajar en un solo contenedor
reason_group_misfits = { the_group }, y no es posible cargar { $misfits }
reason_group_separate = { the_group }, pero tiene clases que la regla «Separar» no deja juntar
reason_group_segregation = { the_group }, pero tiene mercancías peligrosas de clases incompatibles
reason_group_heavy = { the_group }, pero pesa { WEIGHT($weight) }, más que cualquier carga útil
reason_group_axles = { the_group }, pero pesa { WEIGHT($weight) }, más de lo que admiten los ejes
reason_group_large = { the_group }, y no cabe entero en ninguno

reason_time = el tiempo se agotó antes de colocar estos bultos; vuelva a planificar con más tiempo
reason_cancelled = la búsqueda se detuvo antes de colocar estos bultos; vuelva a planificar con más tiempo
reason_no_room = no queda espacio; permita otro contenedor o elija uno mayor
reason_no_room_even_so = no queda espacio, ni siquiera sin { $names }; permita otro contenedor o elija uno mayor
reason_no_place = no se le encontró lugar dentro de los límites del contenedor
reason_limits = no se encontró cómo cargarlo, ni siquiera en un contenedor vacío, con { $names }
reason_max_weight = la carga útil está agotada; permita otro contenedor
reason_axles = no se encontró cómo cargarlo dentro de los límites por eje
reason_balance = no se encontró cómo cargarlo dentro de los límites de equilibrio
reason_floor = no se encontró cómo cargarlo dentro del límite de carga del piso
reason_obstacles = no se le encontró lugar entre los obstáculos del contenedor
reason_group =
    { $group ->
        [none] un grupo que debe viajar en un solo contenedor ocupa el espacio que necesita; permita otro contenedor
       *[other] el grupo { $group } debe viajar en un solo contenedor, y no se encontró espacio para todo él
    }
reason_separate =
    { $class ->
        [none] cabría si las clases que van separadas pudieran compartir contenedor; permita otro contenedor
       *[other] la clase { $class } no puede viajar con la mercancía que va a bordo; permita otro contenedor
    }
reason_segregation =
    { $class ->
        [none] cabría de no ser por la segregación de las mercancías peligrosas y su lugar junto a la puerta; permita otro contenedor
       *[other] para las mercancías peligrosas de la clase { $class } no se encontró lugar junto a la puerta y lejos de las clases incompatibles; permita otro contenedor
    }
reason_aboard = el espacio que queda está detrás o debajo de mercancía ya cargada; permita otro contenedor
reason_stop = cabría, pero no en el orden de las paradas; cambie su parada o permita otro contenedor
reason_zones = cabría si las zonas pudieran solaparse; permita más solape u otro contenedor
reason_light_on_heavy = cabría si los bultos más pesados pudieran ir sobre los más ligeros; relaje «Ligero sobre pesado» o permita otro contenedor
reason_weightless = por «Ligero sobre pesado», nada que tenga peso puede ir sobre un bulto sin peso; indique el peso de { $items }
reason_max_load = un bulto frágil sin peso no puede llevar nada encima; indique el peso de { $items }
reason_stack_strength = cabría si los bultos soportaran más; indique cuánto soportan, aumente la resistencia al apilado o permita otro contenedor
reason_forklift = cabría, pero el montacargas no podría meterlo; cambie su manipulación o permita otro contenedor
reason_reach = cabría, pero fuera del alcance del operario; permita más alcance u otro contenedor
reason_rules = queda fuera por la suma de { $names }; permita otro contenedor

the_room_on_a_pallet =
    { $overhang ->
        [0] el palet { $pallet }, que admite { SIZE($length, $width, $height) }
       *[other] el palet { $pallet }, que admite { SIZE($length, $width, $height) } y { LENGTH($overhang) } de saliente
    }
reason_pallet_time = la búsqueda terminó antes de que estos bultos tuvieran palet; vuelva a planificar con más tiempo
reason_pallet_too_heavy = pesa demasiado para el palet { $pallet }, que admite { WEIGHT($limit) }
reason_pallet_rotation = necesitaría otra orientación para caber en { the_room_on_a_pallet }
reason_pallet_too_large = no cabe en { the_room_on_a_pallet }
reason_pallet_group = el grupo { $group } debe viajar en un solo contenedor, y no se encontró palet para { $item }

rule_max_weight = el límite de carga útil
rule_axles = los límites por eje
rule_balance = los límites de equilibrio
rule_floor = el límite de carga del piso
rule_group = la regla de no dividir los grupos
rule_separate = la separación de clases
rule_segregation = las reglas de mercancías peligrosas
rule_aboard = el estorbo de la mercancía ya cargada
rule_stop = el orden de las paradas
rule_zones = las zonas
rule_light_on_heavy = «Ligero sobre pesado»
rule_max_load = el límite de los bultos frágiles sin peso
rule_stack_strength = la resistencia al apilado
rule_forklift = el espacio para el montacargas
rule_reach = el límite de alcance del operario
rule_obstacles = los obstáculos

rule_cost =
    { $containers ->
        [1] Sin { $names }, bastaría un contenedor en lugar de { $used }.
       *[other] Sin { $names }, bastarían { $containers } contenedores en lugar de { $used }.
    }

pin_fault = { $fault } (regla: { $rule })
pin_fault_uncured = { pin_fault }, y no se encontró cómo corregirlo con otra mercancía
pins_resized =
    { $count ->
        [one] las medidas o la orientación de { $items } han cambiado desde que se fijó un bulto; desfíjelo o deshaga el cambio (regla: orientación)
       *[other] las medidas o la orientación de { $items } han cambiado desde que se fijaron { $count } bultos; desfíjelos o deshaga el cambio (regla: orientación)
    }
pin_faults = { $fault }; otros bultos fijados incumplen la misma regla (regla: { $rule })
pins_group_rest = no se encontró cómo cargar el resto de { $items } con los bultos fijados (regla: grupo)
pins_group_split = contiene { $item }, pero { $other_item }, del mismo grupo, está en pinned[{ $other }] (regla: grupo)
pins_group_no_pallet = contiene { $item }, pero { $reason } (regla: grupo)
pins_no_plan = no se encontró un plan válido con estos bultos en sus lugares
