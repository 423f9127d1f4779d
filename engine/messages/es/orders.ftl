needs_by_order = requiere options.by_order
order_missing = es obligatorio si cada pedido se planifica por separado
pallet_by_order = no se puede usar si cada pedido se planifica por separado; elija en su lugar un palet como equipo
pins_by_order = no se puede usar si cada pedido se planifica por separado
spans_orders = { $name } también está en otro pedido, y los pedidos nunca comparten contenedor
too_many_orders = hay { $count } pedidos, y el límite es { $most }; planifique la lista por partes
too_many_stock_types = compara como máximo { $most } tamaños
too_many_stock_orders = compara { $types } tamaños para un máximo de { $most } pedidos; use una muestra de los pedidos o menos tamaños
no_such_order = no es un pedido de este plan

fault_orders = contiene bultos de más de un pedido: { $orders }
reason_order_held = el pedido está retenido: { $reason }
reason_order_not_reached = la planificación se detuvo antes de este pedido; vuelva a planificar
reason_order_waits = este pedido aún no se ha planificado

answer_all_orders =
    { $count ->
        [1] El pedido va embalado { $where }
       *[other] Los { $count } pedidos van embalados { $where }
    }
answer_some_orders =
    { $count ->
        [one] { $count } de { $total } pedidos va embalado por completo
       *[other] { $count } de { $total } pedidos van embalados por completo
    }
orders_in_cartons =
    { $count ->
        [one] en { $count } caja
       *[other] en { $count } cajas
    }

orders_column_order = Pedido
orders_column_state = Estado
orders_column_cartons = Cajas
orders_column_carton = Caja
orders_column_sizes = Tamaños
orders_column_size = Tamaño
orders_column_pieces = Bultos
orders_column_left = Sin cargar
orders_column_gross_weight = Peso bruto ({ $unit })
orders_column_length = Largo interior ({ $unit })
orders_column_width = Ancho interior ({ $unit })
orders_column_height = Alto interior ({ $unit })
orders_column_fill = Ocupación (%)
orders_column_cost = Costo
orders_column_reason = Motivo
orders_column_item = Partida
orders_column_reference = Referencia
orders_column_stocked = Tamaños en stock
orders_column_volume = Volumen de cajas ({ $unit })
orders_column_orders_left = Pedidos que no caben
orders_column_which_left = Cuáles
orders_column_proof = Elección
orders_total = Total
orders_state_packed = Embalado
orders_state_partly = Embalado en parte
orders_state_not_packed = Sin embalar
orders_state_held = Retenido
orders_state_fault = Incumple una regla
orders_size_used = { $count } × { $name }
orders_left_over = { $count } × { $item }: { $reason }
orders_proved = Óptima demostrada
orders_best_found = La mejor hallada
orders_sheet_title = Pedido { $order } · { $title }

orders_sheet_orders = Pedidos
orders_sheet_cartons = Cajas
orders_sheet_contents = Contenido
orders_sheet_stock = Tamaños para el stock
