set_missing = es obligatorio, porque la partida indica bultos por juego
quantity_below_least = debe ser al menos { $least }, el mínimo que se debe cargar; o escriba «max»
quantity_not_a_multiple = debe ser múltiplo de { $multiple }; o escriba «max»
range_without_a_multiple = no deja ningún múltiplo de { $multiple } entre { $least } y { $most }
quantity_against_set =
    { $sets ->
        [one] debe permitir { $pieces }, porque { $other } pide { $sets } juego de { $set }; o escriba «max»
       *[other] debe permitir { $pieces }, porque { $other } pide { $sets } juegos de { $set }; o escriba «max»
    }
demand_by_order = no puede ser un intervalo, un múltiplo ni parte de un juego si cada pedido se planifica por separado
pins_lots_rest = junto a los bultos fijados no se encontró espacio para juegos completos o múltiplos de { $items }

fault_below_least = { $item } tiene { $placed } en el plan y { $unplaced } sin cargar, de un mínimo de { $least }
fault_above_most = { $item } tiene { $placed } en el plan y { $unplaced } sin cargar, de un máximo de { $most }
fault_multiple = { $item } tiene { $placed } en el plan, que no es múltiplo de { $multiple }
fault_set =
    { $sets ->
        [0] el juego { $set } no está completo: solo tiene { $spare }
        [one] el juego { $set } no está completo: tiene { $spare } además de { $sets } juego completo
       *[other] el juego { $set } no está completo: tiene { $spare } además de { $sets } juegos completos
    }
pieces_of_item = { $count } × { $item }

reason_set = el resto del juego { $set } no cabe, y solo se cargan juegos completos

detail_sets =
    { $count ->
        [one] { $count } juego
       *[other] { $count } juegos
    }

ordering_title = Qué pedir
freight_title = Flete
freight_title_by_consignment = Flete por remesa
freight_title_by_container = Flete por contenedor
freight_of_stop = Parada { $stop }
freight_of_other_cargo = Otra mercancía
ordering_column_item = Partida
ordering_column_name = Nombre
ordering_column_reference = Referencia
ordering_column_pieces = Bultos
ordering_column_least = Mínimo
ordering_column_most = Máximo
ordering_column_set = Juego
ordering_column_per_set = Bultos por juego
ordering_column_sets = Juegos
ordering_column_container = Contenedor
ordering_column_consignment = Remesa
ordering_column_freight_each = Flete unitario
ordering_column_freight = Flete
ordering_sets =
    { $count ->
        [one] { $count } juego de { $set }
       *[other] { $count } juegos de { $set }
    }
