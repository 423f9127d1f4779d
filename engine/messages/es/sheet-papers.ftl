papers_document_title = { $title }: { $name }
papers_footer = { $name }. Documento creado con Packweb el { DATE($date) }
papers_stop = Parada { $stop }
papers_order = Pedido { $order }
papers_weight_in = Peso, { $unit }
papers_numbers_and_seals = Números y precintos
papers_place_in_plan = N.º
papers_alarm_not_current = DESACTUALIZADO: la carga ha cambiado desde este plan, o tiene otro.
papers_nothing_loaded = Este plan no carga nada.
papers_nothing_to_label = Aquí no hay ningún palet que etiquetar.

packing_item = Partida
packing_size = L × An × Al, { $unit }
packing_pieces = Bultos
packing_weight_each = C/u, { $unit }
packing_weight = Bruto, { $unit }
packing_volume = Volumen, { $unit }
packing_pallets =
    { $count ->
        [one] { $count } palet: { $type }
       *[other] { $count } palets: { $type }
    }
packing_with_pads =
    { $count ->
        [one] { $type } con { $count } lámina separadora
       *[other] { $type } con { $count } láminas separadoras
    }
packing_shared_pallets = Palets compartidos por varios destinatarios
packing_no_consignee = Sin destinatario indicado
packing_subtotal = Subtotal
packing_total = Total
packing_whole_shipment = Todo el envío
packing_no_weight = sin indicar
packing_at_least = al menos { $weight }
packing_weights_missing = Faltan algunos pesos, así que los totales de peso están incompletos.
packing_left_over =
    { $count ->
        [one] { $count } bulto de esta carga quedó sin cargar y no figura en esta lista.
       *[other] { $count } bultos de esta carga quedaron sin cargar y no figuran en esta lista.
    }
packing_how_weighed = Los pesos brutos incluyen embalaje y palets, pero no el material de sujeción ni la tara. Los volúmenes corresponden a las medidas exteriores de los bultos.

vgm_title = Declaración de masa bruta verificada (VGM)
vgm_title_draft = Borrador del cálculo de la masa bruta
vgm_method = Convenio SOLAS, capítulo VI, regla 2. Método 2: los pesos de todo el contenido, sumados a la tara.
vgm_method_other = Por cálculo: los pesos de todo el contenido, sumados a la tara.
vgm_alarm = NO VERIFICADA. No firme esta página ni la envíe a un transportista.
vgm_part = Concepto
vgm_basis = Origen del dato
vgm_cargo =
    { $count ->
        [one] Mercancía con su embalaje, { $count } bulto
       *[other] Mercancía con su embalaje, { $count } bultos
    }
vgm_pallets =
    { $count ->
        [0] Palets
        [one] { $count } palet
       *[other] { $count } palets
    }
vgm_securing = Material de estiba y de sujeción
vgm_tare = Tara
vgm_basis_cargo = Pesos brutos de la lista de mercancía
vgm_basis_pallets = Peso propio indicado para el tipo de palet y sus láminas, si las hay
vgm_basis_no_pallets = Ninguno, salvo los incluidos en el peso de la mercancía
vgm_basis_securing = Indicado por el expedidor
vgm_basis_securing_unused = Indicado como cero, aunque el plan prevé material
vgm_basis_tare = Tomada del marcado del propio equipo
vgm_basis_incomplete = INCOMPLETO: faltan pesos
vgm_basis_estimate = ESTIMACIÓN según el plan de sujeción
vgm_basis_usual_tare = Valor TÍPICO de este tipo
vgm_basis_missing = SIN INDICAR
vgm_total = Masa bruta verificada
vgm_total_draft = Suma provisional, no verificada
vgm_maximum = Masa bruta máxima de este tipo: { WEIGHT($maximum, rounding: "down") }. La cifra que vale es la de la placa del propio equipo.
vgm_no_maximum = No se conoce la masa bruta máxima de este tipo. Compare el total con la placa del propio equipo.
vgm_unusual_tare = La tara se aleja mucho de la típica de este tipo, { WEIGHT($usual) }. Compruebe la cifra y su unidad.
vgm_obstacles = Antes de poder firmar
vgm_quote = Este plan es solo una cotización. Planifique la carga con sus reglas.
vgm_faults = Este plan incumple una regla. Corríjalo o vuelva a planificar.
vgm_not_current = La carga ha cambiado desde este plan, o tiene otro. Imprima la declaración de su plan actual.
vgm_no_cargo_weight = Indique el peso de: { $items }.
vgm_no_pallet_weight = Indique el peso propio de estos tipos de palet: { $types }.
vgm_no_securing_weight = Pese el material de estiba y de sujeción, y anote el peso en «Datos del envío». Escriba 0 si no se usa ninguno.
vgm_no_tare = Lea la tara en este mismo contenedor o vehículo y anótela en «Datos del envío».
vgm_above_maximum = La masa bruta supera el máximo en { WEIGHT($excess, rounding: "up") }. Retire mercancía.
vgm_statement = En nombre del expedidor, declaro que este contenedor contiene lo indicado arriba y nada más, que estos pesos se obtuvieron por el método 2, según lo aprobado por la autoridad competente del Estado en el que se llenó, y que su suma es su masa bruta verificada.
vgm_statement_other = En nombre del expedidor, declaro que este equipo contiene lo indicado arriba y nada más, y que estos pesos son veraces.
vgm_place = Lugar
vgm_date = Fecha
vgm_name = Nombre de la persona autorizada, en mayúsculas
vgm_signature = Firma

label_count = { $number } de { $total }
label_count_of_consignee = { $number } de { $total } para este destinatario
label_built = Palet { $id }
label_contents =
    { $count ->
        [one] Contenido: { $count } bulto
       *[other] Contenido: { $count } bultos
    }
label_more_items =
    { $count ->
        [one] y { $count } partida más
       *[other] y { $count } partidas más
    }
label_gross_weight = Peso bruto
label_booking = Reserva { $booking }
