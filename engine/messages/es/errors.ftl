error_in_field = { $field }: { $problem }
error_field =
    { $field ->
        [name] nombre
        [code] código
        [units] unidades
        [load] carga
        [run] cálculo
        [plan] plan
        [catalog] catálogo
        [workspace] espacio de trabajo
        [container] contenedor
        [articles] artículos
        [expires_at] vencimiento
        [customer] cliente
        [booking] reserva
        [notes] notas
        [number] número
        [seal] precinto
       *[other] { $field }
    }
error_in_article = «{ $code }»: { $problem }

error_unreachable = No hay conexión con el servidor.
error_no_answer = El servidor no pudo responder ({ $status }).
error_failed = Packweb no pudo responder. Los detalles están en el registro del servidor.
error_disk_full = El disco del servidor está lleno y no se puede guardar nada. Avise a quien administra Packweb y vuelva a intentarlo.
error_no_database = Packweb no puede acceder a su base de datos. Vuelva a intentarlo en un momento.
error_not_found = No se encontró.
error_too_large = La solicitud es demasiado grande.
error_larger_than_megabytes = La solicitud supera el límite de { $most } MB.
error_larger_than_kilobytes = La solicitud supera el límite de { $most } kB.

error_not_owner = Solo el propietario del espacio de trabajo puede hacer esto.
error_viewer = Como lector de este espacio de trabajo, no puede cambiar nada. El propietario puede hacerle editor.
error_built_in = Los equipos predefinidos no se pueden cambiar. Haga una copia.
error_forbidden = No tiene permiso para hacer esto.
error_stale_page = Esta página está desactualizada o las cookies están desactivadas. Recárguela.
error_read_only_link = Este enlace no registra el avance de la carga.
error_not_yours =
    { $kind ->
        [load] no es una de sus cargas
        [run] no es uno de sus cálculos
        [catalog] no es uno de sus catálogos
        [workspace] no es uno de sus espacios de trabajo
       *[other] no le pertenece
    }

error_rate =
    { $what ->
        [runs] Se ha superado el límite de { $most } cálculos por minuto.
        [files] Se ha superado el límite de { $most } archivos por minuto.
        [exports] Se ha superado el límite de { $most } exportaciones por minuto.
        [changes] Se ha superado el límite de { $most } cambios por minuto.
       *[requests] Se ha superado el límite de { $most } solicitudes por minuto.
    }
error_wait =
    { $seconds ->
        [one] { $reason } Vuelva a intentarlo en { $seconds } segundo.
       *[other] { $reason } Vuelva a intentarlo en { $seconds } segundos.
    }
error_too_many_loads = Un espacio de trabajo guarda como máximo { $most } cargas. Elimine antes algunas.
error_too_many_catalogs = Un espacio de trabajo guarda como máximo { $most } catálogos.
error_too_many_containers = Un espacio de trabajo guarda como máximo { $most } contenedores propios.
error_too_many_links = ya tiene el máximo de { $most } enlaces activos; revoque uno
error_too_many_entries = supera el límite de { $most } entradas
error_workspace_runs = Este espacio de trabajo está en su límite de { $most } cálculos en curso. Detenga uno o espere a que termine.
error_visitors_runs = Los visitantes están en su límite de { $most } cálculos en curso. Inicie sesión o inténtelo más tarde.
error_all_runs = Packweb está en su límite de { $most } cálculos en curso. Inténtelo más tarde.
error_time_limit = aquí debe ser como máximo de { $most } segundos; `packweb pack` permite más

error_no_plan = Este cálculo no tiene plan.
error_waiting_for_run = Ya hay { $most } solicitudes, el máximo, esperando archivos o comprobaciones de este tipo.
error_waiting_on_server = Este servidor está en su límite de { $most } solicitudes a la espera de archivos o comprobaciones.
error_waited = La solicitud agotó su límite de { $seconds } s de espera tras otras tareas. Inténtelo más tarde.
error_work_too_slow = Procesar este plan supera el límite de { $seconds } s. Pida los contenedores de uno en uno, planifique la carga por partes o use el comando `packweb`.
error_work_too_large = Procesar este plan supera el límite de { $megabytes } MB de memoria. Pida los contenedores de uno en uno, planifique la carga por partes o use el comando `packweb`.

error_run_refused = { $problems }
error_run_problem = { $field }: { $problem }
error_run_fault = La planificación falló por un error de Packweb. Los detalles están en el registro del servidor.
error_run_out_of_memory = El servidor se quedó sin memoria con esta carga. Planifíquela por partes.
error_run_too_large = La planificación superó el límite de { $megabytes } MB de memoria. Planifique la carga por partes.
error_run_too_slow = La planificación excedió en { $seconds } s su tiempo límite y se interrumpió.
error_run_deaths = Planificar esta carga hizo caer dos veces el proceso de cálculo, así que no se reintenta. Los detalles están en el registro del servidor.
error_run_stopped = El cálculo se detuvo antes de tener un plan.

error_invalid = el valor no es válido
error_article_code_taken = es el código de otro artículo de este catálogo
error_container_id_taken = es el id de otro contenedor; elija uno distinto
error_catalog_units = no admite cambios una vez que el catálogo tiene artículos
error_not_in_future = debe ser una fecha futura
error_outside_calendar = está fuera del calendario
error_out_of_date = ya no está al día: la carga va por la revisión { NUMBER($revision, useGrouping: 0) }
error_run_without_plan = no tiene plan
error_unknown_plan = no corresponde a ningún plan de esta carga
error_not_in_this_container = debe ser como máximo { NUMBER($most, useGrouping: 0) } para este contenedor
error_not_one_of = debe ser uno de estos valores: { $choices }
error_unstorable_text = no debe contener un carácter NUL ni medio par sustituto
error_not_finite = debe ser un número finito

error_unknown_key = Esta clave de API es desconocida o fue revocada.
error_read_only_key = Una clave de API de solo lectura no puede hacer esto.
error_length_required = Envíe la solicitud con un encabezado Content-Length.
error_file_in_form = Envíe el propio archivo como cuerpo, no un formulario.
error_request_not_object = la solicitud debe ser un objeto JSON
error_not_object = debe ser un objeto JSON
error_alternative_not_object = debe ser un objeto
error_nested = tiene más de { $most } niveles de anidamiento
error_unknown_parameter = no es un parámetro conocido
error_run_or_job = se requiere este campo o un trabajo, pero no ambos
error_load_required = es obligatorio, salvo que se indique un trabajo
error_plan_required_with_job = es obligatorio con un trabajo
error_plan_required_with_filling = es obligatorio con filled_from
error_not_with_plan = no se puede indicar junto con un plan
error_not_with_container = no se puede indicar junto con un contenedor
error_browser_sockets = Este navegador está en su límite de { $most } sockets abiertos. En su lugar, consulte el cálculo periódicamente.
error_server_sockets = Este servidor está en su límite de { $most } sockets abiertos. En su lugar, consulte el cálculo periódicamente.
