editor_a_part_of_the_page = Una parte de la página no llegó.
editor_reload = Recárguela para editar planes a mano.
editor_save_and_finish = Guardar y terminar
editor_finish_editing = Terminar de editar
editor_move_turn_and_pin = Mover, girar y fijar bultos a mano (E)
editor_edit = Editar
editor_earlier_plans_of_this_load = Planes anteriores de esta carga (V)
editor_versions = Versiones
editor_keyboard_shortcuts = Atajos de teclado
editor_shortcuts_tooltip = Atajos de teclado (?)
editor_let_go_to_put = Suelte para dejarlo aquí. Esc cancela.
editor_too_little_support_here = Aquí falta apoyo.
editor_no_room_here = Aquí no hay espacio.
editor_let_go_to_take = Suelte para retirarlo.
editor_would_break = Aquí incumple una regla: { $rules }.
editor_not_checked_yet = Este cambio aún no se ha comprobado.
editor_click_a_container_to_edit = Haga clic en un contenedor para editarlo.
editor_click_or_drag_a_piece = Haga clic en un bulto o arrástrelo.
editor_selected = Selección: { $pieces }.
editor_editing = Edición
editor_put_one_back = Reponer uno
editor_put_back_one = Reponer uno de
editor_put_back_all = Reponer todo de { $name }
editor_put_back_as_many = Reponer todos los que quepan
editor_all = Todos
editor_tray = Bandeja
editor_drop_pieces_here = Suelte bultos aquí.
editor_these_are_loaded_already = Estos ya están cargados: el próximo plan los conserva y no pone nada detrás de ellos
editor_pin_up_to_this_step = Fijar hasta este paso
editor_count_aboard = { $count } a bordo
editor_count_pinned =
    { $count ->
        [one] { $count } fijado
       *[other] { $count } fijados
    }
editor_removed_the_pins = Se desfijaron los bultos.
editor_keeps_aboard =
    { $count ->
        [one] «Planificar» deja { $count } bulto fijado en su lugar y carga el resto después de lo que está a bordo.
       *[other] «Planificar» deja { $count } bultos fijados en su lugar y carga el resto después de lo que está a bordo.
    }
editor_keeps_pinned =
    { $count ->
        [one] «Planificar» deja { $count } bulto fijado en su lugar.
       *[other] «Planificar» deja { $count } bultos fijados en su lugar.
    }
editor_pins_elsewhere = El plan en pantalla no los tiene ahí.
editor_some_pins_elsewhere = El plan en pantalla no tiene ahí { $count } de ellos.
editor_remove_pins = Desfijar todo
editor_already_loading = ¿Ya está cargando?
editor_keep_this_plan_and_add = Conservar este plan y añadir el resto
editor_new_container = Nuevo: { $name }
editor_this_is_the_only = Este es el único contenedor que puede usar la carga. Para tener más, aumente «Cuántos» en el equipo y vuelva a planificar.
editor_edit_tools = Herramientas de edición
editor_undo_edit = Deshacer cambio
editor_ctrl_z = Ctrl+Z
editor_redo_edit = Rehacer cambio
editor_ctrl_y = Ctrl+Y
editor_select = Seleccionar
editor_the_whole_block = Todo el bloque
editor_double_click_or_b = Doble clic, o B
editor_all_of_this_item = Toda esta partida
editor_triple_click_or_a = Triple clic, o A
editor_all_in_this_container = Todo este contenedor
editor_ctrl_a = Ctrl+A
editor_turn = Girar
editor_a_quarter_turn_on_the_spot = Un cuarto de vuelta sobre su base (R)
editor_tip = Voltear
editor_lay_on_another_side = Apoyar sobre otra cara (Mayús+R)
editor_take_out = Retirar
editor_to_the_tray_del = A la bandeja (Supr)
editor_unpin = Desfijar
editor_pin = Fijar
editor_pinned_pieces_stay_in_place = Los bultos fijados no se mueven al volver a planificar (K)
editor_move_to = Mover a
editor_discard = Descartar
editor_as_a_new_version = Como versión nueva (Ctrl+S)
editor_save = Guardar
editor_pins_do_not_convert = Estas posiciones están en { $unit } y no se convierten con exactitud. Vuelva a esas unidades para fijarlas.
editor_another_plan_is_on_its_way = Hay otro plan en camino, así que este no se puede editar ahora.
editor_this_is_an_earlier = Esta es una versión anterior. Restáurela para editarla.
editor_done = { $edit }.
editor_discarded_with_pins =
    { $count ->
        [one] Ha descartado los cambios y desfijado { $count } bulto que el plan guardado no conserva
       *[other] Ha descartado los cambios y desfijado { $count } bultos que el plan guardado no conserva
    }
editor_discarded_the_edits = Ha descartado los cambios
editor_someone_has_made_a_newer = Alguien ha hecho un plan más reciente. Guarde de nuevo para que rija el de usted; el otro queda en «Versiones».
editor_saved_as_a_new = Guardado como versión nueva.
editor_not_saved = Los cambios no están guardados.
editor_not_saved_yet = Los cambios aún no están guardados. Pulse «Guardar».
editor_your_edits_could_not = No se pudieron guardar antes sus cambios.

edit_pinned_pieces_stay_where = Los bultos fijados no se mueven. Desfíjelos primero.
edit_no_room = Ahí no hay espacio para { $pieces }.
edit_moved = Ha movido { $pieces }
edit_no_further = No es posible mover más { $pieces } en esa dirección.
edit_nudged = Ha movido un poco { $pieces }
edit_may_not_turn =
    { $how ->
        [tip] Las reglas no permiten voltear { $pieces }.
       *[turn] Las reglas no permiten girar { $pieces }.
    }
edit_no_room_to_turn =
    { $how ->
        [tip] Aquí no hay espacio para voltear { $pieces }.
       *[turn] Aquí no hay espacio para girar { $pieces }.
    }
edit_turned = Ha girado { $pieces }
edit_tipped = Ha volteado { $pieces }
edit_took_out = Ha retirado { $pieces }
edit_no_more_containers_of_that_type = No se pueden usar más contenedores de ese tipo.
edit_no_place = No se encontró lugar libre para { $name } en este contenedor.
edit_put_back_some = Ha repuesto { $pieces }; no se encontró lugar para { $count } más
edit_put_back = Ha repuesto { $pieces }
edit_that_is_the_container = Ya están en ese contenedor.
edit_place_for_some =
    { $count ->
        [one] Allí solo se encontró lugar libre para { $found } de { $count } bulto.
       *[other] Allí solo se encontró lugar libre para { $found } de los { $count } bultos.
    }
edit_no_place_there = Allí no se encontró lugar libre para { $pieces }.
edit_moved_to = Ha movido { $pieces } al contenedor { $number }
edit_pinned_with_supports =
    { $count ->
        [one] Ha fijado { $pieces } y { $count } bulto de debajo
       *[other] Ha fijado { $pieces } y { $count } bultos de debajo
    }
edit_pinned = Ha fijado { $pieces }
edit_pinned_like_others = { $pinned }, como ya a bordo, igual que los demás fijados
edit_pinned_aboard_and_unpinned =
    { $count ->
        [one] Ha fijado { $pieces } como ya a bordo y desfijado { $count } bulto de pasos posteriores
       *[other] Ha fijado { $pieces } como ya a bordo y desfijado { $count } bultos de pasos posteriores
    }
edit_pinned_aboard = Ha fijado { $pieces } como ya a bordo
edit_nothing_of_this_is_pinned = Nada de esto está fijado.
edit_unpinned = Ha desfijado { $pieces }
edit_pinned_all_that_is_loaded = Ha fijado todo lo cargado
edit_undone = Deshecho: «{ $edit }»
edit_redone = Rehecho: «{ $edit }»

broken_behind_what_is_aboard = Detrás de lo ya cargado
broken_sticks_out = Sobresale
broken_in_the_clearance = Invade la holgura
broken_too_large_for_the_door = No pasa por la puerta
broken_would_tip_over = Volcaría
broken_too_heavy_for_the_floor = Demasiado peso para el piso
broken_floor_only = Solo en piso
broken_no_way_for_the_forklift = Sin paso para el montacargas
broken_needs_a_gap = Necesita separación
broken_dangerous_goods_are_blocked = Mercancía peligrosa sin acceso
broken_too_heavy_on_top = Demasiado peso encima
broken_too_many_on_top = Demasiadas capas encima
broken_bears_too_much = Soporta demasiado
broken_stacked_too_high = Pila demasiado alta
broken_too_little_support = Falta apoyo
broken_nothing_may_go_on_top = No admite nada encima
broken_on_an_obstacle = Sobre un obstáculo
broken_out_of_order = Fuera de orden
broken_overlaps = Se solapa
broken_only_with_its_own = Solo con iguales
broken_out_of_reach = Fuera de alcance
broken_wrong_way_up = Orientación no permitida
broken_hazard_classes_conflict = Clases de peligro incompatibles
broken_in_a_sloped_wall = Invade una pared inclinada
broken_crushes_the_stack = Aplasta la pila
broken_blocked_by_a_later = Tapado por una parada posterior
broken_outside_its_zone = Fuera de su zona

versions_planned = Planificado
versions_edited_by_hand = Editado a mano
versions_filled_up = Completado
versions_planning_failed = La planificación falló
versions_no_plan = Sin plan
versions_pieces_in =
    { $count ->
        [one] { $count } bulto en { $equipment }
       *[other] { $count } bultos en { $equipment }
    }
versions_chosen_alternative = Alternativa elegida
versions_latest = Última
versions_breaks_a_rule = Incumple una regla
versions_show = Ver
versions_restore = Restaurar
versions_newer = Más recientes
versions_older = Más antiguas
versions_versions = Versiones
versions_restoring_one_makes_a_copy = Al restaurar una, su copia pasa a ser la última, así que no se pierde ninguna.
versions_version = Versión
versions_links_and_the_list = Los enlaces y la lista de cargas aún muestran el plan anterior a esta búsqueda.
versions_someone_has_made_a_newer = Alguien ha hecho un plan más reciente, que es el que muestran ahora los enlaces. Pulse «Guardar» para que rija el de usted, o «Descartar» para ver el otro.
versions_this_is_an_alternative = Esta es una alternativa. Los enlaces muestran el plan que eligió un editor.
versions_this_is_an_earlier = Esta es una versión anterior.
versions_restore_it = Restaurarla
versions_back_to_the_latest = Volver a la última
versions_pins_removed =
    { $count ->
        [one] Se desfijó { $count } bulto que este plan no conserva.
       *[other] Se desfijaron { $count } bultos que este plan no conserva.
    }
versions_pins_brought_back =
    { $count ->
        [one] Se volvió a fijar { $count } bulto, como cuando se planificó.
       *[other] Se volvieron a fijar { $count } bultos, como cuando se planificó.
    }
versions_someone_has_just_changed = Alguien acaba de cambiar esta carga. Revísela y vuelva a intentarlo.
versions_nothing_was_undone = No se deshizo nada.
versions_restored_that_version = Se restauró esa versión.
versions_its_cargo_and_equipment = Con ella volvieron su mercancía y su equipo.
versions_chose_another_plan = Se eligió otro plan.
versions_that_plan_was_not = Ese plan no quedó elegido.

shortcuts_plan = Planificar
shortcuts_paste_a_packing_list = Pegar una lista de empaque
shortcuts_edit_by_hand_or_save = Editar a mano, o guardar y terminar
shortcuts_versions = Versiones
shortcuts_this_list = Esta lista
shortcuts_add_a_piece_or_leave = Incluir o excluir un bulto
shortcuts_next_or_previous_piece = Bulto siguiente o anterior
shortcuts_the_whole_block = Todo el bloque
shortcuts_all_of_this_item = Toda esta partida
shortcuts_all_in_this_container = Todo este contenedor
shortcuts_select_nothing_or_cancel = Quitar la selección o cancelar el arrastre
shortcuts_nudge = Mover un poco
shortcuts_slide_all_the_way = Deslizar hasta el tope y luego subir encima
shortcuts_drag_without_snapping = Arrastrar sin ajuste automático
shortcuts_turn = Girar
shortcuts_tip_over = Voltear
shortcuts_take_out = Retirar
shortcuts_pin_or_unpin = Fijar o desfijar
shortcuts_undo = Deshacer
shortcuts_redo = Rehacer
shortcuts_save_as_a_new = Guardar como versión nueva
shortcuts_or = o
shortcuts_keyboard_shortcuts = Atajos de teclado
shortcuts_letters_work_while_you = Las letras funcionan mientras no esté escribiendo en un campo.
shortcuts_shortcuts = Atajos
shortcuts_group_planning = Planificación
shortcuts_group_viewing = Vista
shortcuts_group_selecting = Selección
shortcuts_group_editing = Edición
shortcuts_turn_the_view_while = Girar la vista, si tiene el foco
shortcuts_zoom_while_the_view = Acercar o alejar la vista, si tiene el foco
shortcuts_step_through_the_loading = Ver la carga paso a paso
shortcuts_previous_step = Paso anterior
shortcuts_next_step = Paso siguiente
shortcuts_play_or_pause_the_steps = Reproducir o pausar los pasos
shortcuts_labels = Etiquetas
shortcuts_measures = Medidas
shortcuts_cut_plane = Plano de corte
shortcuts_view_3d = Vista 3D
shortcuts_view_side = Vista lateral
shortcuts_view_top = Vista superior
shortcuts_view_door = Vista desde la puerta

key_alt = Alt
key_backspace = Retroceso
key_click = Clic
key_delete = Supr
key_drag = Arrastrar
key_enter = Enter
key_escape = Esc
key_shift = Mayús
key_space = Espacio
key_ctrl = Ctrl
