sheet_separator = { ", " }
sheet_span = { $start } a { $end }
sheet_either = { $first } o { $second }

sheet_step_title =
    { $of ->
        [deck] { $deck }, tramo { $first }
        [layers] Capa { $first }
       *[walls] Tramo { $first }
    }
sheet_steps_title =
    { $of ->
        [deck] { $deck }, tramos { $first } a { $last }
        [layers] Capas { $first } a { $last }
       *[walls] Tramos { $first } a { $last }
    }
sheet_pieces =
    { $count ->
        [one] { $count } bulto
       *[other] { $count } bultos
    }
sheet_step_built_together =
    { $count ->
        [one] { $count } bulto, todos los bloques a la vez, tramo por tramo
       *[other] { $count } bultos, todos los bloques a la vez, tramo por tramo
    }
sheet_step_alike =
    { $count ->
        [one] { $repeats } iguales, de { $count } bulto c/u
       *[other] { $repeats } iguales, de { $count } bultos c/u
    }
sheet_step_progress = { $step }; al terminar van { $loaded } de { $total }
sheet_step_already_loaded = { $step }; ya a bordo
sheet_step_aboard = A BORDO
sheet_step_second_view = Desde arriba, puerta a la derecha
sheet_step_second_view_open = Desde arriba, parte trasera a la derecha
sheet_step_first_of_them = En la primera repetición

sheet_block_across = { $count } a lo ancho
sheet_block_high = { $count } a lo alto
sheet_block_deep = { $count } a lo largo
sheet_block_apart = a { $gap } entre sí
sheet_block_nested = encajados
sheet_block_lying_across = acostado, extremos hacia los lados
sheet_block_lying_along = acostado, extremo hacia el frente
sheet_block_chocked = con calzos
sheet_block_on_end = sobre un extremo
sheet_block_each_wide = { $width } de ancho c/u
sheet_block_flat = en plano
sheet_block_on_side = de costado
sheet_block_long_side_forward = lado largo longitudinal
sheet_block_long_side_across = lado largo transversal
sheet_block_hazard = MERCANCÍA PELIGROSA
sheet_block_aboard = ya a bordo

sheet_at_over_the_edge = sobresale { $distance }
sheet_at_left_wall = pared izq.
sheet_at_right_wall = pared der.
sheet_at_left_edge = borde izq.
sheet_at_right_edge = borde der.
sheet_at_floor = piso
sheet_at_deck = palet

sheet_note_stop = parada { $stop }
sheet_note_by =
    { $handling ->
        [crane] con grúa
       *[forklift] con montacargas
    }
sheet_note_fragile = frágil
sheet_note_no_top = no apilar
sheet_note_floor_only = solo en piso
sheet_note_layers_above =
    { $count ->
        [one] máx. { $count } capa encima
       *[other] máx. { $count } capas encima
    }
sheet_note_load_on_top = máx. { $weight } encima
sheet_note_own_kind = apilar solo con iguales
sheet_note_stack_height = pila de máx. { $height } de alto
sheet_note_gap = { $gap } de separación
sheet_note_upright = este lado arriba
sheet_note_class = clase { $class }

sheet_when_first = Primero
sheet_when_before = Antes del tramo { $wall }
sheet_when_from = A partir del tramo { $wall }
sheet_when_after = Después del tramo { $wall }
sheet_when_and_what = { $when }. { $instruction }
