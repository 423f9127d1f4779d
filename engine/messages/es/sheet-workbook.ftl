workbook_sheet_summary = Resumen
workbook_sheet_by_container = Por contenedor
workbook_sheet_placements = Posiciones
workbook_sheet_securing = Sujeción
workbook_sheet_materials = Materiales
workbook_sheet_pallets = Palets
workbook_sheet_pallet_builds = Armado de palets
workbook_sheet_left_over = Sin cargar
workbook_sheet_faults = Infracciones

workbook_with_unit = { $heading } ({ $unit })
workbook_volume = Volumen
workbook_payload_used = Carga útil usada
workbook_with_tare = Con tara
workbook_chargeable_weight = Peso facturable
workbook_front_axle = Eje delantero
workbook_rear_axle = Eje trasero
workbook_free_length = Largo libre
workbook_centre_from_front = Centro de gravedad desde el frente
workbook_centre_from_left = Centro de gravedad desde la izquierda
workbook_centre_height = Altura del centro de gravedad
workbook_loading_metres = Metros lineales
workbook_overwidth = Sobreancho
workbook_overheight = Sobrealtura
workbook_overlength = Sobrelargo
workbook_cost = Costo
workbook_warnings = Avisos
workbook_letter = Letra
workbook_name = Nombre
workbook_reference = Referencia
workbook_stop = Parada
workbook_order = Orden
workbook_width = Ancho
workbook_height = Alto
workbook_length = Largo
workbook_deck = Plataforma
workbook_goes_in = Entra
workbook_hazard = Mercancía peligrosa
workbook_aboard = A bordo
workbook_then_secure = Después, sujetar
workbook_warning = Aviso
workbook_after_stop = Tras la parada
workbook_mark = Marca
workbook_kind = Medio
workbook_after_piece = Tras el bulto
workbook_instruction = Instrucción
workbook_straps = Cintas
workbook_force = Fuerza
workbook_material = Material
workbook_type = Tipo
workbook_gross_weight = Peso bruto
workbook_pieces_on_each = Bultos en cada uno
workbook_revenue_tons = Toneladas de flete

workbook_yes = sí
workbook_no = no
workbook_handling =
    { $handling ->
        [crane] grúa
        [forklift] montacargas
       *[hand] a mano
    }
workbook_means =
    { $kind ->
        [brace] bloqueo
        [lashing] amarre
        [bedding] durmientes
       *[dunnage] relleno
    }
workbook_not_secured = SIN SUJETAR
workbook_note = nota
workbook_before_piece = Antes de este bulto: { $instruction }
