caution_do_not_load_as_shown = No cargue así.
caution_this_plan_was_edited = Este plan se editó a mano e incumple una regla.
caution_a_quote_not_for_loading = Es una cotización, no sirve para cargar.
caution_it_leaves_out_the_rules = No tiene en cuenta las reglas del muelle ni del viaje.
caution_not_secured = Sin sujetar.
caution_some_cargo_cannot_be_held = Parte de la mercancía no se puede sujetar tal como va. Pregunte antes de cargar.
caution_out_of_date = Desactualizado.
caution_the_load_has_changed = La carga ha cambiado desde este plan. Pregunte antes de cargar.
caution_this_is_a_new = Este plan es nuevo.
caution_check_it_against_anything = Compárelo con lo que ya esté cargado.

shared_metric = Métrico
shared_imperial = Imperial
shared_loading_sheet = Hoja de carga
shared_dock_mode = Modo muelle
shared_settings = Ajustes
shared_units = Unidades
shared_look_again = Reintentar
shared_answer = Respuesta
shared_edited_on = Editado a mano el { $time }.
shared_planned_on = Planificado el { $time }.
shared_works_until = Este enlace funciona hasta el { $time }.
shared_plan = Plan
shared_it_has_expired_or_was = Venció, se revocó o su dirección está incompleta. Pida otro a quien se lo envió.
shared_this_link_no_longer = Este enlace ya no funciona
shared_the_load_could_not = No se pudo abrir la carga
shared_no_plan_yet = Aún no hay plan
shared_this_link_will_show = Este enlace mostrará el plan en cuanto haya uno.
shared_loading_steps = Pasos de carga
shared_the_plan_has_changed = El plan ha cambiado.

dock_from_the_door = Desde la puerta
dock_from_the_rear = Desde atrás
dock_from_above_front_at_the_top = Vista superior, con el frente arriba
dock_blocks =
    { $count ->
        [one] { $count } bloque
       *[other] { $count } bloques
    }
dock_already_aboard = Ya a bordo
dock_step_picture = { $step }, con sus bloques numerados
dock_where_this_step_stands = Dónde queda este paso en la carga
dock_front = Frente
dock_not_loaded = Sin cargar
dock_more_items =
    { $count ->
        [one] y { $count } partida más
       *[other] y { $count } partidas más
    }
dock_container_loaded_but =
    { $count ->
        [one] Contenedor { $number } cargado; queda { $count } bulto sin cargar
       *[other] Contenedor { $number } cargado; quedan { $count } bultos sin cargar
    }
dock_container_loaded = Contenedor { $number } cargado
dock_loaded_but =
    { $count ->
        [one] Carga terminada; queda { $count } bulto sin cargar
       *[other] Carga terminada; quedan { $count } bultos sin cargar
    }
dock_complete = Carga terminada
dock_for_driver = Para el conductor, tras la parada { $stop }
dock_before_you_start = Antes de empezar
dock_have_ready_for_securing = Prepare para la sujeción
dock_container = Contenedor
dock_step = Paso
dock_step_of = Paso { $number } de { $count }
dock_loaded = Cargado
dock_title = { $name }: modo muelle
dock_leave_dock_mode = Salir del modo muelle
dock_back = Anterior
dock_finish = Terminar
dock_next_container = Siguiente contenedor
dock_next = Siguiente
