sheet_alarm_faults =
    NO CARGUE ASÍ: este plan se editó a mano y tiene { $count } { $count ->
        [one] infracción
       *[other] infracciones
    }
sheet_alarm_quote = SOLO COTIZACIÓN, NO CARGAR: planificado sin equilibrio, manipulación ni sujeción
sheet_alarm_unsecured = NO DESPACHE ASÍ: parte de la mercancía no se puede sujetar

sheet_first_fault = Regla incumplida: { $fault }. La página «Infracciones» las enumera todas.
sheet_load_alike =
    { $kind ->
        [pallet] Cargue { $count } palets exactamente así: { $numbers }.
        [carton] Llene { $count } cajas exactamente así: { $numbers }.
        [vehicle] Cargue { $count } vehículos exactamente así: { $numbers }.
       *[container] Cargue { $count } contenedores exactamente así: { $numbers }.
    }
sheet_build_pallets_first = Arme primero los palets. Cada modelo tiene su página más adelante.
sheet_not_loaded =
    Sin cargar: { $count } { $count ->
        [one] bulto, que figura
       *[other] bultos, que figuran
    } al final de este documento.
sheet_without_walls = El envío es demasiado grande para imprimirlo tramo por tramo. La hoja de un solo contenedor incluye esas páginas.
sheet_without_layers = Hay demasiados palets para imprimir cada uno capa por capa.
sheet_as_outline = La carga tiene demasiados bloques para dibujarlos, así que las vistas solo muestran su contorno.
sheet_cut_short = En esta hoja no caben las páginas de todos los contenedores y palets. Los que abajo no tienen página están en la hoja de un solo contenedor y en el libro de Excel.
sheet_standoff = Empiece a { $distance } de la pared frontal, no contra ella.
sheet_obstacles = Los recuadros oscuros son partes fijas, como los pasos de rueda. No se apoya nada en ellas.
sheet_aboard =
    { $count ->
        [one] Ya hay un bulto a bordo. Está dibujado en blanco.
       *[other] Ya hay { $count } bultos a bordo. Están dibujados en blanco.
    }
sheet_see_securing = Antes de empezar, lea el plan de sujeción de la página siguiente.
sheet_no_means_needed = La carga no necesita más sujeción que ir estibada bien ajustada, como se muestra.
sheet_how_to_read =
    { $by ->
        [walls] Cargue desde la pared frontal (al fondo) hacia la puerta, y de abajo arriba. La izquierda es la que se ve desde la puerta.
        [open] Cargue de delante hacia atrás, y de abajo arriba. La izquierda es la que se ve desde atrás.
       *[layers] Cargue capa por capa. La izquierda es la que se ve mirando hacia el frente.
    } Lado largo longitudinal: paralelo a los laterales.

sheet_way_in =
    { $way ->
        [from_side] por el lateral
        [from_above] por arriba
       *[rear] por atrás
    }
sheet_see_decks = { $decks } siguen en páginas propias. En ellas, las distancias se miden desde su frente y su piso respectivos.
sheet_see_deck = { $decks } sigue en páginas propias. En ellas, las distancias se miden desde su propio frente y su propio piso.
sheet_breakbulk =
    { $count } { $count ->
        [one] bulto no cabe
       *[other] bultos no caben
    } en ningún equipo de esta carga. Como carga fraccionada son { $tons } toneladas de flete, según el peso o el volumen de cada bulto, el que sea mayor.
sheet_hazard =
    { $un_number ->
        [none] MERCANCÍA PELIGROSA clase { $class }
       *[other] MERCANCÍA PELIGROSA clase { $class } UN { $un_number }
    }

sheet_reason_with_advice = { $reason }. { $advice }
sheet_all_taken_out = Retirado a mano.
sheet_some_taken_out = Retirados a mano: { $count }. El resto: { $reason }

sheet_steps_key =
    Vista { $by ->
        [walls] desde la puerta
        [open] desde atrás
       *[layers] desde arriba, con el frente en la parte superior
    }. Los bultos nuevos van sombreados y numerados en orden de carga en cada paso. Los demás, atenuados.
sheet_steps_in_tables = Esta carga tiene demasiados pasos para dibujarlos. Sus bloques se enumeran tramo por tramo, en orden de carga.
sheet_too_many_blocks = Esta carga tiene demasiados bloques distintos para imprimirlos todos. El libro de Excel enumera cada bulto en orden de carga.

sheet_securing_key = Rayado: relleno o red. Barras grises: bloqueos, en esquema; el texto da su número real. Bandas discontinuas: cintas. Negro: durmientes.
sheet_carry_on =
    Continúe el { $kind ->
        [dunnage] relleno
       *[brace] bloqueo
    } a lo largo de estos bultos.
sheet_strap_now =
    Coloque ahora { $count ->
        [one] la cinta
       *[other] las { $count } cintas
    } a { $places } del frente.
sheet_lay_straps =
    Tienda { $count ->
        [one] una cinta
       *[other] { $count } cintas
    } a lo ancho del piso, a { $places } del frente. La mercancía va encima y los medios lazos se cierran después.
sheet_nothing_to_resecure = No hay que volver a sujetar nada.
sheet_alarm_lists_faults = { $alarm }. Véase la hoja «Infracciones».
