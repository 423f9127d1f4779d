# Las filas, las columnas y las páginas llevan aquí su artículo.
import_rows =
    { $row_count ->
        [one] la fila { $rows }
       *[other] las filas { $rows }
    }
import_row_span = { $first } a { $last }
import_column = la columna { $letter }
import_page = la página { $number }
import_quoted = «{ $text }»
import_verbatim = { $text }
import_number = { NUMBER($value, useGrouping: 0) }
import_size = { $length } × { $width } × { $height }
import_unit =
    { $unit ->
        [short-ton] t cortas
       *[other] { $unit }
    }
import_amount = { $value } { import_unit }

import_sentences = { $first } { $second }
import_comma = { $first }, { $second }
import_semicolon = { $first }; { $second }
import_in_place = { $place }: { $sentence }

import_rule_no_top = nada encima
import_rule_stackable = apilable
import_rule_floor_only = solo en piso
import_rule_own_kind = solo con iguales
import_rule_fragile = frágil
import_rule_upright = siempre de pie
import_rule_may_tilt = se puede voltear
import_rule_no_turn = no girar
import_rule_may_turn = puede girar
import_rule_layers = máx. { $count } por pila
import_rule_load = máx. { $weight } kg encima
import_rule_hazard = mercancía peligrosa de la clase { $hazard_class }
import_rule_handling =
    { $means ->
        [forklift] se carga con montacargas
        [crane] se carga con grúa
       *[hand] se carga a mano
    }

import_heading_size = Medidas
import_heading_weight_each = Peso unitario
import_heading_total_weight = Peso total
import_heading_weight = Peso
import_heading_volume = Volumen
import_heading_handling = Manipulación

import_taken_for =
    { $role ->
        [name] nombre
        [length] largo
        [width] ancho
        [height] alto
        [size] medidas, L × An × Al
        [footprint] base, L × An
        [diameter] diámetro
        [quantity] cantidad
        [weight] peso de un bulto
        [row_weight] peso de la fila
        [max_load] peso encima
        [max_layers] capas por pila
        [max_layers_above] capas encima
       *[other] peso
    }

import_role_name = Nombre
import_role_id = Id o código
import_role_ref = Referencia
import_role_length = Largo
import_role_width = Ancho
import_role_height = Alto
import_role_length_inches = Largo, pulgadas restantes
import_role_width_inches = Ancho, pulgadas restantes
import_role_height_inches = Alto, pulgadas restantes
import_role_size = Medidas, L × An × Al
import_role_footprint = Base, L × An
import_role_diameter = Diámetro
import_role_quantity = Cantidad
import_role_min_quantity = Cargar al menos
import_role_multiple = Cargar en múltiplos de
import_role_set = Cargar como juego
import_role_per_set = Cargar por juego
import_role_numbers = Números de caja
import_role_last_number = Último número de caja
import_role_articles = Artículos contenidos
import_role_per_package = Artículos por bulto
import_role_packages_each = Cajas por artículo
import_role_weight = Peso de un bulto
import_role_row_weight = Peso de la fila
import_role_volume = Volumen, como control
import_role_length_unit = Unidad de longitud
import_role_weight_unit = Unidad de peso
import_role_stackable = Apilable
import_role_no_top = Nada encima
import_role_floor_only = Solo en piso
import_role_fragile = Frágil
import_role_upright = Siempre de pie
import_role_may_tilt = Se puede voltear
import_role_may_turn = Puede girar
import_role_no_turn = No girar
import_role_rotation = Orientación
import_role_forced_rotation = Orientación obligada
import_role_handling = Se carga con
import_role_by_forklift = Necesita montacargas
import_role_by_crane = Necesita grúa
import_role_max_layers = Capas por pila
import_role_max_layers_above = Capas encima
import_role_max_load = Peso encima
import_role_own_kind_only = Solo con iguales
import_role_max_stack_height = Altura de pila
import_role_nesting = Profundidad de encaje
import_role_gap = Separación
import_role_priority = Prioridad
import_role_stop = Parada
import_role_order = Pedido, embalado por separado
import_role_group = Grupo
import_role_consignee = Destinatario
import_role_class = Clase de mercancía
import_role_hazard_class = Clase de peligro
import_role_un_number = Número ONU
import_role_apart = Separar de
import_role_shape = Forma
import_role_color = Color
import_role_remarks = Notas de manipulación

import_answer_yes = Sí
import_answer_no = No

import_sheets_ask = Varias hojas tienen filas con medidas: { $sheets }. ¿Cuáles hay que cargar?
import_sheet_with_count = { $sheet } ({ $count })
import_answer_all_sheets = Todas
import_parts_unread_ask = No hay texto legible en { $parts }, donde podría figurar mercancía.
import_answer_go_on = Seguir sin eso
import_outside_ask = Hay mercancía fuera de la tabla, en { import_rows }: { $text }. ¿Hay que cargarla también?
import_quoted_cargo_ask = Hay mercancía tanto en el mensaje como en el texto que cita ({ import_rows }). ¿Hay que cargar también la mercancía citada?
import_answer_load_too = Cargarla también
import_answer_leave_cargo_out = Omitirla
import_label_too_long = Un nombre o rótulo de { import_rows } supera el límite de { $most } caracteres.
import_answer_cut = Cortarlo ahí

import_measures_ask = Faltan las medidas: no se encontró columna para { $measures }. Si la lista las tiene, ¿en qué columnas están?
import_noted_size_ask = Faltan las medidas: no se encontró columna para { $measures }. La fila { $row } indica { $size }. ¿Son esas las medidas de todas las filas?
import_column_as = { $letter }: { $role }
import_answer_hidden_columns = Leer las columnas ocultas
import_which_column_ask =
    { $role ->
        [size] Varias columnas podrían indicar las medidas, L × An × Al. ¿Cuál vale?
        [height] Varias columnas podrían indicar el alto. ¿Cuál vale?
       *[quantity] Varias columnas podrían indicar la cantidad. ¿Cuál vale?
    }
import_codes_ask = Ninguna fila tiene código ni nombre. ¿Qué columna indica los códigos?
import_yes_means_ask = ¿Qué significa un sí en { $column }?
import_cells_not_understood_ask = No se entienden las celdas de { $column }. ¿Cómo hay que leer la columna?
import_answer_ignore_column = Ignorar la columna
import_answer_strictest = Aplicarles la regla más estricta

import_cartons_or_pallets_ask = La lista indica cajas y palets. ¿Qué se carga, con las medidas indicadas?
import_reels_or_pallets_ask = La lista indica bobinas o tambores y también palets. ¿Qué se carga, con las medidas indicadas?
import_answer_cartons = Las cajas
import_answer_reels = Las bobinas o tambores
import_answer_pallets = Los palets
import_answer_both = Ambos
import_count_or_numbers_ask = El valor de { $column } sube en uno en cada fila. ¿Cuenta los bultos o los numera?
import_answer_count = Los cuenta
import_answer_numbers = Los numera
import_counted_ask_both = Un encabezado menciona piezas y bultos a la vez. ¿Qué cuenta { $column }?
import_counted_ask_pallet = Las medidas son las de un palet. ¿Qué cuenta { $column }?
import_counted_ask_package = Las medidas son las de un bulto, y ninguna columna cuenta bultos. ¿Qué cuenta { $column }?
import_counted_ask_numbered = Cada fila tiene un solo número en { $other }. ¿Qué cuenta { $column }?
import_counted_ask_bulk = En { $other } no se mencionan bultos. ¿Qué cuenta { $column }?
import_answer_pieces_to_load = Bultos que cargar
import_answer_contents = Lo que contiene cada uno
import_which_counts_loaded_ask = Varias columnas podrían indicar la cantidad. ¿Cuál cuenta lo que se carga?
import_is_quantity_ask = Ningún encabezado indica una cantidad. ¿Es { $column } el número de bultos?
import_which_quantity_ask = Ningún encabezado indica una cantidad. ¿Qué columna da el número de bultos?
import_answer_no_column = Ninguna

import_decimal_ask = ¿Qué significa { $text } en la fila { $row }?
import_length_ask = La lista no indica unidad de longitud. ¿En qué unidad está { $size }?
import_length_doubted =
    { $doubt ->
        [volume] Fila { $row }: { $size } { $unit } no cuadra con su volumen. ¿En qué unidad están las medidas?
        [weight] Fila { $row }: { $size } { $unit } es inverosímil para { $weight }. ¿En qué unidad están las medidas?
       *[size] Fila { $row }: { $size } { $unit } es inverosímil. ¿En qué unidad están las medidas?
    }
import_answer_unit_as_written = { $unit }, como está escrito
import_tons_ask = Las medidas son imperiales. ¿En qué toneladas están los pesos?
import_answer_short_tons = Toneladas cortas de 2000 lb
import_answer_tonnes = Toneladas de 1000 kg
import_weight_doubted = Fila { $row }: { $size } { $unit } es inverosímil para { $weight }. ¿En qué unidad están los pesos?
import_weight_doubted_by_size = Fila { $row }: { $size } { $unit } es inverosímil. ¿En qué unidad están los pesos?
import_denser_than_lead = Fila { $row }: { $size } { $unit } con { $weight } kg es más denso que el plomo.
import_see_also = Vea también { import_rows }.
import_answer_leave_out = Omitir
import_answer_keep = Dejar como está

import_same_weight_ask = En { $column } figura el mismo peso, { $weight }, en { import_rows }, para mercancías distintas. ¿A qué corresponde ese peso?
import_column_weight_ask = ¿A qué corresponde el peso de { $column }?
import_row_weight_ask =
    { $count ->
        [one] La fila { $row } indica { $weight } en { $column } para { $count } bulto. ¿A qué corresponde ese peso?
       *[other] La fila { $row } indica { $weight } en { $column } para { $count } bultos. ¿A qué corresponde ese peso?
    }
import_line_weight_ask =
    { $count ->
        [one] La fila { $row } indica { $weight } para { $count } bulto. ¿A qué corresponde ese peso?
       *[other] La fila { $row } indica { $weight } para { $count } bultos. ¿A qué corresponde ese peso?
    }
import_answer_one_piece = A un bulto
import_answer_one_package = A un bulto
import_answer_one_article = A un artículo de su interior
import_answer_each_row = A cada fila
import_answer_whole_row = A toda la fila
import_answer_rows_together = A esas filas juntas
import_answer_shipment = A las filas de un envío juntas

import_encoding_guessed = El archivo no es UTF-8 y se lee como { $encoding }. Si los nombres se ven mal, indique su codificación.
import_xlsb = En un xlsb no se ven las filas ocultas, los errores ni las unidades de los formatos numéricos. Un xlsx es más seguro.
import_parts_unread = Sin leer: { $parts }.
import_sheet_unread = La hoja { $sheet } no se lee. { $reason }
import_sheets_unread = Hojas sin leer, por estar ocultas o no tener medidas: { $sheets }.
import_hidden_rows = No se lee lo oculto o filtrado: { import_rows }.
import_hidden_columns =
    { $count ->
        [one] No se lee lo oculto o filtrado: la columna { $columns }.
       *[other] No se lee lo oculto o filtrado: las columnas { $columns }.
    }
import_hidden_rows_and_columns =
    { $count ->
        [one] No se lee lo oculto o filtrado: { import_rows }; la columna { $columns }.
       *[other] No se lee lo oculto o filtrado: { import_rows }; las columnas { $columns }.
    }
import_answer_read_hidden = Leerlo también
import_hidden_column = { $letter } ({ $text })
import_turned = La lista tiene los encabezados a un lado, así que sus columnas se leen como filas.
import_equipment_rows = Se toma como el equipo, y no como mercancía, lo indicado en { import_rows }.
import_table_unread = Sin leer, porque su encabezado no indica medidas: { import_rows }.
import_comments = De los comentarios de { import_rows } solo se leen las reglas de manipulación: { $texts }.
import_struck = Hay texto tachado en { import_rows }, y se lee de todos modos.

import_quantity_and_contents = En { $quantity } se cuenta lo que se carga, y en { $contents }, lo que va dentro.
import_no_quantities = La lista no indica cantidades, así que cada fila es un bulto.
import_column_numbers = Los bultos se cuentan a partir de los números de { $column }.
import_column_per_package = Los bultos son los artículos divididos por { $column }, redondeando hacia arriba.
import_column_packages_each = La cantidad de artículos se multiplica por { $column }.
import_column_group = Las filas con el mismo valor en { $column } viajan en un solo contenedor.
import_column_priority = Un valor más alto en { $column } se carga primero.
import_column_numbers_packages = Se entiende que { $column } numera los bultos, no que los cuenta.
import_answer_it_counts = Los cuenta
import_heading_partly_known = No se conocen todas las palabras de { $column }. Se toma como: { $role }.
import_net_measure = La medida de { $column } no incluye el embalaje ni el palet, y no se le suman.
import_wound_length = Se entiende que { $column } es el largo de lo enrollado en una bobina, y no se usa.
import_other_height = El alto es el de { $column }. No se le suma { $other }.
import_measures_from_names = Las medidas se toman de { $column }. Compruebe que incluyen el embalaje.
import_columns_not_understood = Sin entender y sin usar: { $columns }.
import_columns_unused = Sin usar: { $columns }.

import_all_from_catalogs = Todas las filas: completadas con sus catálogos, según { $column }.
import_rows_from_catalogs =
    { $row_count ->
        [one] Fila { $rows }: completada con sus catálogos, según { $column }.
       *[other] Filas { $rows }: completadas con sus catálogos, según { $column }.
    }
import_codes_unknown = Ningún catálogo tiene códigos de { $column }, así que las medidas no se toman de ellos.
import_codes_from_names = Ninguna columna indica códigos, así que el nombre de cada artículo es su código.
import_codes_from_references = Ninguna columna indica códigos, así que la referencia de cada artículo es su código.
import_catalog_drops_separation = Un catálogo guarda las clases de mercancía, pero no cuáles viajan separadas. Márquelo en cada carga.

import_decimal_read = { $text }, en la fila { $row }, se lee como { $value }, a juzgar por las demás cifras.
import_length_by_volume = La lista no indica unidad de longitud. Sus volúmenes muestran que es { $unit }.
import_length_assumed = La lista no indica unidad de longitud. Se lee en { $unit }, la única razonable para mercancía.
import_length_corrected = La lista dice { $stated }, pero sus volúmenes muestran que las medidas están en { $unit }. Se lee en { $unit }.
import_weight_assumed = La lista no indica unidad de peso. Se lee en { $unit }.
import_unlikely_rows = Revise { import_rows }: las medidas, o el peso para esas medidas, son poco probables.
import_volume_unlike = Revise { import_rows }: el volumen indicado se aleja mucho del que dan las medidas y la cantidad.

import_no_weights = La lista no indica pesos, así que no se comprueba ningún límite de peso.
import_rows_without_weight = No hay peso en { import_rows }.
import_net_weight_column = El peso de { $column } es neto, así que no se cuenta el embalaje.
import_net_weight_rows = El peso de { import_rows } es neto, así que no se cuenta el embalaje.
import_weight_shared = El peso único de { import_rows } se reparte por volumen.
import_weights_disagree = En { import_rows }, { $each } por la cantidad no da { $whole }. Se toma el peso mayor.
import_weight_basis_of_column =
    { $reading ->
        [piece_by_total] Se toma { $column } como peso de un bulto, según muestra el total de la lista.
        [piece_by_density] Se toma { $column } como peso de un bulto, porque toda la fila no puede pesar tan poco.
        [row_by_total] Se toma { $column } como peso de toda la fila, según muestra el total de la lista.
        [row_by_density] Se toma { $column } como peso de toda la fila, porque un bulto no puede pesar tanto.
       *[piece] Se toma { $column } como peso de un bulto.
    }
import_weight_basis_of_rows =
    { $reading ->
        [piece_by_total] El peso de { import_rows } se toma como el de un bulto, según muestra el total de la lista.
        [piece_by_density] El peso de { import_rows } se toma como el de un bulto, porque toda la fila no puede pesar tan poco.
        [row_by_total] El peso de { import_rows } se toma como el de toda la fila, según muestra el total de la lista.
        [row_by_density] El peso de { import_rows } se toma como el de toda la fila, porque un bulto no puede pesar tanto.
       *[piece] El peso de { import_rows } se toma como el de un bulto.
    }
import_noted_weight_each = El peso de { $weight } de la fila { $row } se aplica a cada bulto de { import_rows }.
import_noted_weight_shared = El peso de { $weight } de la fila { $row } se reparte por volumen entre los bultos de { import_rows }.

import_total_no_sum = El total de { $total } de la fila { $row }, en { $column }, no es la suma de las filas.
import_total_weight_no_sum = El peso total de { $total } de la fila { $row } no es la suma de las filas.
import_pieces_differ =
    { $read ->
        [one] Las filas suman { $read } bulto, pero el total de la lista es { $stated }.
       *[other] Las filas suman { $read } bultos, pero el total de la lista es { $stated }.
    }
import_weight_differs = Las filas suman { $read } kg, pero el total de la lista es { $stated }.
import_volume_differs = Las filas suman { $read } m³, pero el total de la lista es { $stated }.
import_note_total_differs =
    { $pieces ->
        [one] La fila { $row }, { $text }, no cuadra con las filas: { $pieces } bulto y { $weight } kg.
       *[other] La fila { $row }, { $text }, no cuadra con las filas: { $pieces } bultos y { $weight } kg.
    }

import_assumed_one_piece = No hay cantidad en { import_rows }, así que se toma un bulto.
import_assumed_merged_quantity = La cantidad está en una celda combinada que abarca { import_rows }, y se aplica a cada una.
import_assumed_same_package = El bulto de { import_rows } tiene el número y las medidas del anterior, y se toma por el mismo.
import_assumed_other_party = El bulto de { import_rows } tiene el número del anterior, pero otro destinatario u otra referencia. Se cuenta aparte.
import_answer_same_package = Es el mismo bulto
import_assumed_count_word = La palabra que sigue a la cantidad en { import_rows } no se conoce, y se toma por un tipo de bulto.
import_assumed_upper_figure = Del intervalo de { import_rows } se toma la cifra mayor.
import_assumed_split_number = Un número de { import_rows } tiene un espacio tras el separador decimal, y se lee sin él.
import_assumed_other_weight = Un peso de { import_rows } es una fórmula sin resultado, así que se toma el otro.
import_assumed_reel = El diámetro y el ancho de { import_rows } se leen como una bobina apoyada en su cara plana.
import_assumed_not_ticked = «Apilable» no está marcado en { import_rows }, así que no va nada encima.
import_assumed_not_answered = «Apilable» está en blanco en { import_rows }, así que puede ir otra mercancía encima.
import_assumed_name = El nombre de { import_rows } parece una regla. La lista tiene una columna para esa regla, y solo cuenta la columna.
import_assumed_no_hazard_class = Puede haber mercancías peligrosas en { import_rows }. Sin clase de peligro, no se tratan como tales.
import_assumed_stricter = Dos reglas de { import_rows } se contradicen. Vale la más estricta.
import_assumed_contents_weight = El peso de { import_rows } se suma al bulto anterior.
import_label_cut = Un nombre o rótulo de { import_rows } supera el límite de { $most } caracteres, y se corta ahí.

import_skipped_totals = Se omiten los totales: { import_rows }.
import_skipped_notes = Sin usar, por tratarse de títulos o notas: { import_rows }.
import_skipped_contents = Se toma como más contenido del bulto anterior lo indicado en { import_rows }.
import_left_out_unmeasured = Se omite lo que no tiene medidas ({ $count }): { import_rows }.
import_left_out_zero = Se omite lo que tiene cantidad cero: { import_rows }.
import_left_out_heavy = Se omite lo que pesa demasiado para sus medidas: { import_rows }.
import_left_out_unreadable = Se omite lo ilegible ({ $count }): { import_rows }.
import_left_out_uncoded = Se omite lo que no tiene código ({ $count }): { import_rows }.
import_left_out_same_code = Se omite lo que repite el código de una fila anterior ({ $count }): { import_rows }.
import_left_out_outside = Se omite la mercancía que está fuera de la tabla: { import_rows }.
import_left_out_quoted = Se omite lo citado de un mensaje anterior: { import_rows }.

import_rules_from_words = Se leyeron reglas de manipulación en el texto de { import_rows }.
import_words_read_strictly = { $text }, en { import_rows }, no se entiende del todo. Por seguridad se lee como: { $rules }.
import_words_not_understood = { $text }, en { import_rows }, no se entiende y no se usa.
import_more_words_read_strictly = En { import_rows } hay más palabras que no se entienden del todo y se leen en sentido estricto.
import_words_may_change_cargo = El texto de { $column } en { import_rows } podría cambiar una cantidad, unas medidas o un peso, y no se usa para eso.
import_words_unread = Algunas palabras de { $column } en { import_rows } no se entienden y no se usan: { $words }.
import_remarks_unchecked = Hay demasiadas observaciones en { import_rows } para buscar en ellas palabras que no se entiendan.
import_no_top_may_stand = La mercancía de { import_rows } no lleva nada encima, pero sí puede ir sobre otra mercancía.
import_answer_floor = Dejarla además en el piso
import_kept_apart = Se separan, como clases de mercancía: { $pairs }.
import_class_pair = { $first } de { $second }
import_apart_unmet = No se separa nada de { $names }, que no corresponde a ninguna otra fila ni clase.

import_note_read = La fila { $row }, { $text }, se lee para { import_rows } como: { $rules }.
import_note_read_strictly = La fila { $row }, { $text }, no se entiende del todo. Por seguridad se lee para { import_rows } como: { $rules }.
import_note_at_odds = La fila { $row }, { $text }, contradice otro texto sobre { import_rows }. Vale la regla más estricta.
import_note_not_understood = La fila { $row }, { $text }, no se entiende y no se usa.
import_note_figures_unused = La fila { $row }, { $text }, tiene cifras que no se usan.
import_notes_unchecked = Las notas de { import_rows } son demasiadas o demasiado largas para revisarlas.
import_notes_unread = Sin entender y sin usar, en { import_rows }: { $texts }.
import_figures_unused = Sin entender y sin usar, en la fila { $row }: { $texts }.
import_no_rule_read = No se lee ninguna regla en estas palabras de { import_rows }: { $words }.
import_same_size = La fila { $row } se lee con las medidas de la fila { $other }, y sin sus reglas.
import_same_rule = La fila { $row } remite a la regla anterior, y se lee como: { $rules }.
import_may_replace = Puede que la fila { $row } reemplace a otra. Se leen las dos; elimine la que ya no valga.
import_cargo_repeated = En { import_rows } se vuelve a leer la misma mercancía de más arriba.

import_no_stop = No hay parada en { import_rows }.
import_stops_from_rows = Las paradas se toman de { import_rows }.
import_stops_ordered = Las paradas no tienen número, y se toman en este orden de descarga: { $stops }.
import_stop = { $number } { $name }
import_taken_for_stops = Se toman como paradas: { $names }.
import_answer_no_stops = No son paradas
import_taken_for_titles = Se toman como títulos: { $names }.
import_taken_for_names = Se toman como nombres: { $names }.
import_answer_stops = Son paradas
import_two_stops = La fila { $row }, { $text }, se lee como dos paradas: ese lugar y todo lo demás.
import_loading_order_unused = La fila { $row }, { $text }, podría indicar un orden de carga, y no se usa.
import_unloading_order_unused = La fila { $row }, { $text }, podría indicar un orden de descarga, y no se usa.

import_too_large = El archivo supera el límite de { $megabytes } MB.
import_unpacks_too_large = El archivo, descomprimido, supera el límite de { $megabytes } MB.
import_too_long = La lista supera el límite de { $most } filas. Divídala o elimine lo que no sea mercancía.
import_too_wide = La lista supera el límite de { $columns } columnas o { $cells } celdas. Elimine lo que no sea mercancía.
import_text_too_long = La fila { $row } tiene un texto que supera el límite de { $most } caracteres. Divídalo.
import_too_many_pages = El PDF supera el límite de { $most } páginas. Guarde solo las páginas de la mercancía.
import_too_slow = El archivo no se abrió en { $seconds } segundos. Guarde solo la mercancía.
import_password = El archivo está protegido con contraseña. Guarde una copia sin ella.
import_damaged = El archivo está dañado o no es una hoja de cálculo. Ábralo en el programa que lo creó y vuelva a guardarlo.
import_damaged_pdf = El PDF está dañado. Pídalo de nuevo, o pida la hoja de cálculo.
import_scan = El PDF es un escaneo: tiene imágenes, pero no texto. Pida la hoja de cálculo o escriba las filas en la tabla.
import_other_xml = Este XML no es una hoja de cálculo. Exporte la lista como xlsx o CSV.
import_old_word = Es un documento de Word antiguo. Guárdelo como .docx, o copie su tabla y péguela.
import_unknown_kind = No se puede leer este tipo de archivo. Packweb lee hojas de cálculo, CSV, texto, PDF, docx y trabajos en JSON.
import_mixed_encoding = No todo el archivo es texto { $encoding }. Vuelva a guardarlo como UTF-8.
import_unknown_encoding = { $encoding } no es una codificación conocida.
import_mail_encoding = El correo indica una codificación desconocida. Pegue su texto en su lugar.
import_no_measured_row = El archivo no contiene mercancía: ninguna fila bajo el encabezado tiene medidas.
import_no_size = El archivo no contiene mercancía: no hay medidas como 120 × 80 × 100 cm.
import_no_rows = El archivo no contiene mercancía: no hay filas bajo el encabezado.
import_size_in_words_beside_table = La fila { $row } da unas medidas en el texto, pero no se puede leer la tabla de { import_rows }. Ponga cada tamaño de bulto en una fila, con encabezados como Cantidad, Medidas y Peso.

import_option_unknown = { $name } no es una opción. Las opciones son { $options }.
import_option_value = { $name } no puede ser { $value }. Admite { $values }.
import_option_column = column debe tener la forma C=length. Los usos posibles son { $roles }.
import_option_cell = cell debe tener la forma B4=12 o Sheet1!B4=12.
import_option_size = size debe tener tres medidas, como 60x40x30 cm.
import_option_header_row = header-row debe ser el número de una fila, o 0.
import_no_such_cell = No existe la celda { $cell }.
import_no_such_column = No existe la columna { $column }.
import_no_such_sheet = No existe la hoja { $sheet }.

import_fault = Fila { $row }: { $reason }.
import_fault_in_cell = Fila { $row }: { $reason } (celda { $cell }).
import_more_faults = También hay errores en { import_rows }.
import_answer_leave_rows_out =
    { $count ->
        [one] Omitirla
       *[other] Omitir estas { $count } filas
    }

import_cell_not_number = { $cell } en { $column } no es un número
import_cell_too_large = { $cell } en { $column } es demasiado grande
import_cell_not_footprint = { $cell } en { $column } no son dos medidas, como 120 × 80
import_cell_not_size = { $cell } en { $column } no son tres medidas, como 60 × 40 × 30
import_cell_not_range = { $cell } en { $column } no es un intervalo de números de caja, como 1-25
import_cell_not_above_zero = { $cell } en { $column } debe ser mayor que cero
import_cell_negative = { $cell } en { $column } debe ser cero o más
import_cell_not_length = { $cell } en { $column } no es una longitud
import_cell_not_weight = { $cell } en { $column } no es un peso
import_cell_not_whole = { $cell } en { $column } debe ser un número entero
import_cell_count_negative = { $cell } en { $column } debe ser 0 o más
import_cell_count_below_one = { $cell } en { $column } debe ser 1 o más
import_cell_no_result = { $cell } en { $column } es una fórmula sin resultado guardado
import_cell_error = { $cell } en { $column } es un error de fórmula
import_cell_not_un_number = { $cell } en { $column } no es un número ONU, como 1263
import_cell_not_hazard_class = { $cell } en { $column } no es una clase, como 3 o 6.1

import_row_measure_missing =
    { $measure ->
        [length] Le falta el largo
        [width] Le falta el ancho
       *[height] Le falta el alto
    }
import_row_no_per_package = No tiene nada en { $column }, así que no se pueden contar sus bultos
import_row_too_many_cells = Tiene más celdas que el encabezado; una celda con una coma debe ir entre comillas
import_row_too_few_cells = Tiene menos celdas que las demás filas, así que sus cifras pueden haberse desplazado
import_row_code_unknown = { $code } no está en ningún catálogo
import_row_no_code = No tiene código
import_row_size_merged = Sus medidas están combinadas con la fila anterior, así que pueden ser más bultos o parte del mismo
import_row_no_measures = No tiene medidas
import_row_no_measures_or_code = No tiene medidas, y { $code } no está en ningún catálogo
import_row_may_change_cargo = { $text } podría cambiar la mercancía
import_row_cargo_without_size = { $text } habla de mercancía, pero no da medidas
import_row_other_weight = { $text } da un peso que no es el de su mercancía

import_line_not_size = No da tres medidas, como 60 × 40 × 30
import_line_no_count = No dice cuántos hay
import_line_two_sizes = Da dos tamaños; ponga cada uno en su propia línea
import_line_two_weights = Da dos pesos
import_line_two_counts = Cuenta dos cosas antes de las medidas; deje solo lo que se carga
import_line_four_figures = No queda claro cuál de sus cuatro cifras es la cantidad; escríbala como «3 pcs»
import_line_weight_without_unit = El peso { $text } no tiene unidad
import_line_count_unclear = No queda claro si { $text } es la cantidad; escriba la cantidad como «3 pcs»
import_line_count_per_set = Su cantidad podría ser la de cada uno de varios juegos; escriba la cantidad total
import_line_number_unclear = No queda claro si { $text } es un solo número
import_line_weight_unclear = No queda claro si { $text } es el peso; indique su unidad
import_line_too_long = Tiene una frase de más de { $most } caracteres; ponga cada partida en una línea
import_line_count_differs = Cuenta { $count } bultos, pero siguen { $sizes } tamaños; indique la cantidad de cada uno

import_skip_above_header = Antes del encabezado
import_skip_header = Encabezado
import_skip_header_again = Encabezado repetido
import_skip_no_cargo = Sin mercancía propia
import_skip_note = Nota
import_skip_total = Total
import_skip_rule = Leída como regla
import_skip_stop = Leída como parada
import_skip_contents = En el bulto anterior
import_skip_zero_measures = Sus medidas son cero
import_skip_zero_quantity = Su cantidad es cero
import_skip_too_heavy = Pesa demasiado para su tamaño

import_which_orders = ¿Qué columna indica los pedidos?
import_order_row_left_out = Se omitió la fila { $row } de la lista. { $reason }
import_order_missing = La fila { $row } de la lista no indica ningún pedido legible
import_orders_carried_down = Una fila sin nada en { $title } pertenece al pedido anterior.
import_orders_held =
    { $count ->
        [one] El pedido { $orders } tiene una fila que no se puede usar. Queda retenido para que no salga incompleto.
       *[other] Los pedidos { $orders } tienen filas que no se pueden usar. Quedan retenidos para que ninguno salga incompleto.
    }
import_answer_pack_incomplete = Embalar sin esas filas
