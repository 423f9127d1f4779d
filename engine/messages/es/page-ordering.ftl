ordering_quantity_hint = Un número, max para todos los que quepan, o un intervalo como 20-40 o 20+
ordering_in_each_set = { $count } en cada juego de { $set }
ordering_in_multiples = En múltiplos de { $multiple }
ordering_sets_and_pieces = { $sets }: { $pieces }
ordering_nothing = No se carga ninguna de estas partidas.
ordering_more_lines =
    { $count ->
        [one] El libro de Excel tiene { $count } línea más.
       *[other] El libro de Excel tiene { $count } líneas más.
    }
ordering_freight_shared = { $cost }, prorrateado por volumen o por peso, según cuál use más del contenedor

ordering_more_sets_fit =
    { $count ->
        [one] Cabe { $count } juego más
       *[other] Caben { $count } juegos más
    }
ordering_add_sets =
    { $count ->
        [one] Añadir { $count } juego
       *[other] Añadir { $count } juegos
    }
ordering_added_sets =
    { $count ->
        [one] Ha añadido { $count } juego de { $set }.
       *[other] Ha añadido { $count } juegos de { $set }.
    }

badge_multiple = Múltiplo
badge_set = Juego
