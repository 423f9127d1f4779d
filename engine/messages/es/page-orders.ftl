orders_in_the_list =
    { $count ->
        [one] «{ $heading }» indica { $count } pedido.
       *[other] «{ $heading }» indica { $count } pedidos.
    }
orders_choice = Cómo viajan los pedidos
orders_choice_together = Todos en una carga
orders_choice_apart = Cada pedido por separado
orders_pack_in = Embalar en
orders_own_cartons =
    { $count ->
        [one] Su propia caja
       *[other] Sus propias cajas, { $count } tamaños
    }
orders_standard_cartons =
    { $count ->
        [one] La caja estándar
       *[other] Cajas estándar, { $count } tamaños
    }
orders_import_and_plan =
    { $count ->
        [one] Planificar { $count } pedido
       *[other] Planificar { $count } pedidos
    }
orders_imported =
    { $count ->
        [one] Se importó { $count } pedido.
       *[other] Se importaron { $count } pedidos.
    }
orders_parcel_rules = En las cajas, los bultos pesados pueden ir sobre los ligeros. Puede prohibirlo en «Reglas de carga».

orders_line_apart =
    { $count ->
        [one] { $count } pedido, embalado por separado
       *[other] { $count } pedidos, embalados por separado
    }
orders_line_together =
    { $count ->
        [one] { $count } pedido en una carga
       *[other] { $count } pedidos en una carga
    }
orders_use_cartons = Usar cajas
orders_plan_together = Planificar juntos
orders_plan_apart = Embalar por separado
orders_now_in_cartons = Ahora los pedidos van en cajas.
orders_now_apart = Ahora cada pedido se embala por separado.
orders_now_together = Ahora los pedidos viajan como una sola carga.
orders_holds_lifted =
    { $count ->
        [one] { $count } pedido estaba retenido porque le faltaba una fila, y ahora se carga sin ella.
       *[other] { $count } pedidos estaban retenidos porque les faltaban filas, y ahora se cargan sin ellas.
    }
orders_released = El pedido { $order } ya no está retenido. Pulse «Planificar» para embalarlo.
orders_sizes_kept =
    { $count ->
        [one] Se conservó { $count } tamaño.
       *[other] Se conservaron { $count } tamaños.
    }

orders_progress = Pedidos planificados: { $done } de { $count }. «Detener» los conserva.
orders_stopped = Se detuvo antes de terminar. Vuelva a planificar para embalar los demás pedidos.
orders_all_proved = Ningún pedido admite una elección de cajas mejor.

orders_find = Buscar un pedido
orders_only_open =
    { $count ->
        [one] Solo el que está sin embalar
       *[other] Solo los { $count } sin embalar
    }
orders_packed_in = Embalado en
orders_gross = Peso bruto
orders_fill = Ocupación
orders_carton_count =
    { $count ->
        [one] { $count } caja
       *[other] { $count } cajas
    }
orders_container_count =
    { $count ->
        [one] { $count } contenedor
       *[other] { $count } contenedores
    }
orders_more_left_over =
    { $count ->
        [one] Queda { $count } partida más sin cargar.
       *[other] Quedan { $count } partidas más sin cargar.
    }
orders_show_more = Mostrar más ({ $count } por ver)
orders_none_found = Ningún pedido coincide.
orders_release = Liberar
orders_release_help = Añada o corrija antes las filas del pedido en la mercancía.
orders_on_show = Pedido { $order }
orders_own_sheet = Hoja de este pedido
orders_long_sheet = La hoja de todos los pedidos tiene unas { $pages } páginas. La lista de empaque es mucho más corta y también indica qué va dónde.
orders_long_sheet_all = Todos los pedidos
orders_workbook = Excel
orders_csv = CSV

orders_stock_button = Tamaños para el stock
orders_stock_title = ¿Qué tamaños conviene tener en stock?
orders_stock_by_cost = Los mejores tamaños de esta carga: los que admiten más pedidos al menor costo.
orders_stock_by_volume = Los mejores tamaños de esta carga: los que admiten más pedidos, en menos cajas y más pequeñas. Ponga precio a los tamaños para comparar por costo.
orders_stock_working = Embalando cada pedido en cada tamaño…
orders_stock_none = Ningún pedido cabe en ninguno de estos tamaños.
orders_size_count =
    { $count ->
        [one] { $count } tamaño
       *[other] { $count } tamaños
    }
orders_carton_volume = Volumen de cajas
orders_not_taken =
    { $count ->
        [one] No cabe { $count } pedido: { $orders }
       *[other] No caben { $count } pedidos: { $orders }
    }
orders_use = Usar
orders_use_sizes =
    { $count ->
        [one] Usar { $count } tamaño
       *[other] Usar { $count } tamaños
    }
orders_stock_enough = Con más tamaños no se encontró ninguna mejora.
orders_stock_proof = Todas las cifras proceden de embalajes comprobados. Si una elección es solo la mejor hallada, puede haber otra algo mejor.
orders_stock_held =
    { $count ->
        [one] { $count } pedido está retenido y no se cuenta.
       *[other] { $count } pedidos están retenidos y no se cuentan.
    }
