cargo_metric = Métrico
cargo_imperial = Imperial
cargo_converted = Se convirtió de { $from } a { $unit }.
cargo_converted_unpinned = Se convirtió de { $from } a { $unit } y se desfijaron los bultos.
cargo_convert_instead = Convertir desde { $from }
cargo_same_figures = Las mismas cifras ahora son { $unit }.
cargo_the_clipboard_gave_no = El portapapeles no tiene texto.
cargo_copy_your_rows_then = Copie sus filas y péguelas en la primera celda vacía.
cargo_drop_your_packing_list = Suelte aquí su lista de empaque
cargo_kinds_of_list = Un archivo de Excel, OpenDocument o CSV, tal cual. O pegue filas o las líneas de un correo, o escriba en la fila de arriba.
cargo_codes_suffice = Para los artículos de sus catálogos bastan códigos y cantidades.
cargo_choose_a_file = Elegir un archivo
cargo_paste_from_clipboard = Pegar del portapapeles
cargo_download_a_template = Descargar una plantilla
cargo_you_are_a_viewer = Usted es lector en este espacio de trabajo
cargo_you_can_open_its_loads = Puede abrir sus cargas, ver los planes paso a paso e imprimirlos.
cargo_see_the_loads = Ver las cargas
cargo_totals = Totales
cargo_pieces_and_max =
    { $count ->
        [one] { $count } bulto + max
       *[other] { $count } bultos + max
    }
cargo_import = Importar
cargo_keep_these_items_as_articles = Guardar estas partidas como artículos
cargo_to_catalog = Al catálogo
cargo_clear = Vaciar
cargo_cargo = Mercancía
cargo_units = Unidades
cargo_matching_articles = Artículos coincidentes
cargo_last_change = Último cambio
cargo_dismiss = Cerrar
cargo_quoted = «{ $text }»
cargo_unknown_codes = Códigos desconocidos
cargo_not_in_catalogs = <0>No está en sus catálogos: { $codes }.</0> Corrija el código o indique las medidas.
cargo_read_as = «{ $text }» se leyó como { $value }.
cargo_unclear_number = Número ambiguo
cargo_what_means = ¿Qué significa «{ $text }»?
cargo_settles_others =
    { $count ->
        [one] Su respuesta también resuelve { $count } celda más.
       *[other] Su respuesta también resuelve { $count } celdas más.
    }
cargo_removed = Se quitó { $name }.
cargo_duplicated = Se duplicó { $name }.
cargo_cleared_the_cargo = Se vació la lista de mercancía.
cargo_removed_the_pins_and_switched = Se desfijaron los bultos y se cambiaron las unidades.
cargo_stays_in = Esta carga sigue en { $unit }.
cargo_the_places_of_its_pinned = Las posiciones de sus bultos fijados no se pueden convertir con exactitud.
cargo_remove_the_pins_and_switch = Desfijar y cambiar
cargo_change_columns = Cambiar columnas
cargo_unit_of_length = Unidad de longitud
cargo_unit_of_weight = Unidad de peso

grid_or_max = o max
grid_weight_each = { $unit } c/u
grid_key = Clave
grid_more = Más
grid_articles = Artículos
grid_cargo = Mercancía
grid_in_row = { $label }, fila { $row }
grid_press_to_change = { $label }. Pulse para cambiar.
grid_new_code = Nuevo código…
grid_name_or_code = Nombre o código…
grid_add_cargo = Añadir…
grid_more_rules = Más reglas
grid_remove_numbered_row = Quitar la fila { $row }
grid_remove_row = Quitar fila
grid_row = Fila { $row }
grid_keep_upright = Siempre de pie
grid_may_turn_on_the_spot = Puede girar sobre su base, pero nunca se acuesta.
grid_code = Código

entry_not_yes_or_no = «{ $value }» no es ni sí ni no
entry_unclear = puede ser { $large } o { $small }
entry_not_number_or_word = debe ser un número o «{ $word }»
entry_not_number = debe ser un número
entry_not_whole = debe ser un número entero
entry_over_100_percent = debe ser como máximo 100 %
entry_missing = falta el dato
entry_price_missing = falta el dato; ponga precio a todos los tipos o a ninguno
entry_no_rows = añada al menos una fila
entry_no_types = elija al menos un tipo
entry_field_of = { $place }, { LOWER($field) }
entry_row_with_id = Fila { $row } ({ $id })
entry_pallet = Palet
entry_equipment = Equipo
entry_load_rules = Reglas de carga
entry_pinned_pieces = Bultos fijados
entry_cargo = Mercancía
entry_pinned_resized = las medidas o la orientación de { $names } han cambiado

pallets_loose_on_no_pallet = Suelto, sin palet
pallets_choose_a_pallet = Elegir un palet
pallets_your_cartons_go_on_it_you = Sus cajas irán sobre él. Después podrá cambiar sus medidas y límites, y dejar partidas sueltas.
pallets_remove_type = Quitar { $name }
pallets_remove = Quitar
pallets_what_goes_on_them = Qué va en ellos
pallets_all_on = Todo en { $name }
pallets_all_loose = Todo suelto
pallets_of_row = Palet, fila { $row }
pallets_for_each_further_row = Para las demás filas, elíjalo en «Más reglas» de cada una.
pallets_a_rows_rules_hold = Las reglas de una fila también valen en el palet: con «Nada encima» o «Solo en piso», sus cajas van en una sola capa.
pallets_add_type = Añadir { $name }
pallets_pallets = Palets
pallets_packweb_stacks_the_cartons = Packweb apila las cajas en palets y luego los carga con su altura y su peso reales.
pallets_items_on =
    { $count ->
        [one] { $count } partida en { $name }
       *[other] { $count } partidas en { $name }
    }
pallets_put_on_pallets = Paletizar
pallets_all_cargo_travels_loose = Toda la mercancía viaja suelta
