### Glosario. Español válido para España y América Latina; al usuario se le trata de usted.
###
### load: carga · cargo: mercancía · item: partida · piece: bulto · article: artículo · set: juego
### order: pedido · consignment: remesa · shipment: envío · stop: parada · leg: trayecto
### job: trabajo · run: cálculo · plan: plan, planificar · quote: cotización · fault: infracción
### left over: sin cargar · fill: ocupación · pin: fijar · tick off: marcar · dock: muelle
### equipment: equipo · team: colaboradores · workspace: espacio de trabajo · viewer: lector
### front wall: pared frontal, frente (el extremo opuesto a la puerta) · rear: atrás · floor: piso · deck: plataforma
### wall (de la carga): tramo · layer: capa · row: fila · block: bloque · stretch (del piso): franja
### pallet: palet · carton: caja · forklift: montacargas · payload: carga útil · breakbulk: carga fraccionada
### pattern: patrón · interlocked: trabado · layer pad: lámina separadora
### clearance: holgura · gap: separación · void: hueco · turn: girar · tip: voltear · tip over: volcar
### securing: sujeción · dunnage: relleno · brace: bloqueo · shoring: apuntalamiento · chock: calzo
### lashing: amarre · strap: cinta · bedding: durmientes · seal: precinto
### shipper: expedidor · consignee: destinatario · packing list: lista de empaque · loading sheet: hoja de carga

verdict = { $answer }: { $detail }
verdict_ready = { verdict }
verdict_left_over = { verdict }
verdict_no_securing = { verdict }
verdict_off_centre = { verdict }
verdict_quote = { verdict }
verdict_no_cargo = { verdict }
verdict_unsecured = { verdict }
verdict_nothing_loaded = { verdict }
verdict_faults = { verdict }

answer_all_fit =
    { $count ->
        [1] El bulto cabe { $where }
        [2] Los dos bultos caben { $where }
       *[other] Los { $count } bultos caben { $where }
    }
answer_most_fit =
    { $count ->
        [one] Cabe { $count } bulto { $where }
       *[other] Caben { $count } bultos { $where }
    }
answer_some_fit =
    { $count ->
        [one] Cabe { $count } de { $total } bultos { $where }
       *[other] Caben { $count } de { $total } bultos { $where }
    }
answer_nothing_loaded = No se puede cargar nada
answer_no_cargo = Nada que cargar
answer_faults = Incumple las reglas de carga

in_equipment = en { $equipment }
on_equipment = sobre { $equipment }
# Sin «un» ni «una»: el género del nombre no se conoce.
equipment_used = { $count } × { EQUIPMENT($name) }
equipment_of_many_types = { $count } contenedores de { $types } tipos

details = { $first }, { $second }
detail_quote = solo cotización, no sirve para cargar
detail_unsecured = parte de la mercancía no se puede sujetar
detail_off_centre = carga descentrada
detail_no_securing = sujeción sin planificar
detail_fill = { PERCENT($fill, places: 0) } ocupado
detail_nearly_empty = menos del 1 % ocupado
detail_pallets =
    { $count ->
        [one] { $count } palet
       *[other] { $count } palets
    }
detail_left = { $count } sin cargar
detail_pieces_left =
    { $count ->
        [one] { $count } bulto sin cargar
       *[other] { $count } bultos sin cargar
    }
detail_floor_free = { DISTANCE($length, places: 1) } de piso libre
detail_floor_free_in_last = { DISTANCE($length, places: 1) } de piso libre en el último
detail_loaded =
    { $count ->
        [one] { $count } bulto { $where }
       *[other] { $count } bultos { $where }
    }
detail_empty = vacío
detail_none_fits = no cabe ningún bulto
detail_no_cargo = todas las cantidades son 0
