patterns_best = Automático
patterns_button = Patrón: { $name }
patterns_button_of_row = Patrón: { $name }, fila { $row }
patterns_for = Patrones para { $name }
patterns_working = Calculando los patrones…
patterns_none = Estas cajas no caben en este palet.
patterns_mend_first = Para los patrones hacen falta las medidas de esta fila, las del palet y un contenedor, sin errores.
patterns_too_small = En un palet caben tantas de estas cajas que no se comparan patrones.
patterns_try_again = Reintentar
patterns_not_among_the_best = El patrón elegido, { $name }, ya no está entre los mejores para estas cajas. Elija otro.
patterns_count =
    { $count ->
        [one] { $count } caja, { $layer } por capa
       *[other] { $count } cajas, { $layer } por capa
    }
patterns_count_by_turns = { $count } cajas, en capas de { $layer } y { $other }
patterns_columns_only = No se traba
patterns_interlocks = Trabado: { PERCENT($share, places: 0) }
patterns_interlocks_with_fewer =
    { $count ->
        [one] Trabado: { PERCENT($share, places: 0) }, con { $count } caja
       *[other] Trabado: { PERCENT($share, places: 0) }, con { $count } cajas
    }
patterns_key = Las capas de un palet completo, desde arriba. El porcentaje es el de cajas que cubren una junta.
patterns_key_of_columns = Una capa de un palet completo, desde arriba. El porcentaje es el de cajas que cubrirían una junta si «Apilado» fuera «Trabado».
patterns_share_on_two = El { PERCENT($share, places: 0) } se apoya en dos o más

badge_pallet_layers = Capas del palet
patterns_finding = { $pallets }: { $warning }
