link_record_loading = Permitir que el operario marque pasos y anote los números de contenedor y precinto
link_show_papers = Mostrar los datos y documentos de la carga
link_records_loading = Permite marcar
link_shows_papers = Muestra documentos
link_its_language = Idioma de este enlace
link_language = Idioma
link_readers_language = Automático
link_withheld = Este enlace permite marcar pasos, así que solo un editor ve su dirección.

link_details = Datos
link_customer = Cliente
link_booking = Referencia de reserva
link_shipper = Expedidor
link_notes = Notas
link_order = Pedido { $order }

recording_tick = Cargado
recording_ticked = Marcado
recording_undo = Deshacer
recording_step_ticked = ✓ { $step }
recording_steps_open =
    { $count ->
        [one] Queda { $count } paso sin marcar
       *[other] Quedan { $count } pasos sin marcar
    }
recording_go_to_step = Ir al paso { $number }
recording_other_container_open = El contenedor { $number } tiene pasos sin marcar.
recording_number = N.º de contenedor
recording_seal = N.º de precinto
recording_enter_number = Anote el número de contenedor
recording_save = Guardar
recording_number_problem = No se guardó. El número { $problem }.
recording_mark_refused = No se guardó «{ $value }» para el contenedor { $container }.
recording_ticks_refused =
    { $count ->
        [one] No se guardó { $count } marca. Informe de su avance a quien planifica.
       *[other] No se guardaron { $count } marcas. Informe de su avance a quien planifica.
    }
recording_dismiss = Cerrar
recording_never_sent =
    { $count ->
        [one] { $count } cambio de este teléfono no llegó a enviarse. Informe de su avance a quien planifica.
       *[other] { $count } cambios de este teléfono no llegaron a enviarse. Informe de su avance a quien planifica.
    }
recording_plan_changed = Deténgase: el plan ha cambiado.
recording_plan_on_its_way = El nuevo se abrirá en cuanto llegue.
recording_earlier = Las marcas del plan anterior no cuentan.
recording_earlier_advice =
    { $count ->
        [one] Se había marcado { $count } bulto en el contenedor { $containers }. Compárelo con este plan.
       *[other] Se habían marcado { $count } bultos en el contenedor { $containers }. Compárelos con este plan.
    }

recording_connection = Conexión
recording_no_connection = Sin conexión.
recording_waiting =
    { $count ->
        [one] { $count } cambio pendiente de envío.
       *[other] { $count } cambios pendientes de envío.
    }
recording_keep_open = No cierre esta página.
recording_sending = Enviando…
recording_saved = Todo guardado.
recording_plan_may_change = El plan puede haber cambiado.
offline_fetching = Obteniendo los pasos…
offline_ready = Funciona sin señal.
offline_ready_for =
    { $count ->
        [one] { $count } contenedor disponible sin señal.
       *[other] Los próximos { $count } contenedores están disponibles sin señal.
    }
offline_no_reload = No recargue la página.

progress_title = En el muelle
progress_none = El muelle aún no ha marcado nada
progress_so_far =
    { $count ->
        [one] Carga en curso: { $loaded } de { $count } bulto
       *[other] Carga en curso: { $loaded } de { $count } bultos
    }
progress_complete = Todo cargado
progress_steps =
    { $count ->
        [one] { $done } de { $count } paso
       *[other] { $done } de { $count } pasos
    }
progress_seal = precinto { $seal }
progress_last_heard = Último cambio: { $time }
progress_earlier =
    { $count ->
        [one] { $count } bulto del contenedor { $containers } se marcó con un plan anterior y no cuenta. Pregunte al muelle qué hay a bordo.
       *[other] { $count } bultos del contenedor { $containers } se marcaron con un plan anterior y no cuentan. Pregunte al muelle qué hay a bordo.
    }
progress_badge = { $percent } cargado
progress_badge_replanned = Replanificada durante la carga

replan_title = El muelle ya está cargando
replan_so_far =
    { $count ->
        [one] El muelle ha marcado { $loaded } de { $count } bulto.
       *[other] El muelle ha marcado { $loaded } de { $count } bultos.
    }
replan_consequence = El contenedor que cambie pierde sus marcas. Se avisa al operario, pero un teléfono sin señal seguirá mostrando el plan anterior.
replan_advice = Hable antes con el muelle. Para planificar respetando lo que está a bordo, avance paso a paso hasta ese punto y elija «Fijar hasta este paso».
replan_advice_orders = Hable antes con el muelle. El pedido que se embale igual que antes conserva sus marcas.
replan_go_on = Cambiar el plan
replan_keep = Conservar el plan
replan_kept = El muelle conserva el plan con el que está cargando.
