pallet_pads =
    { $every ->
        [1] Coloque una lámina de { SIZE($length, $width, $height) } entre capa y capa: { $count } por palet, { $total } en total.
       *[other] Coloque una lámina de { SIZE($length, $width, $height) } cada { $every } capas, pero no sobre la última: { $count } por palet, { $total } en total.
    }
pallet_interlocked = Las capas van trabadas: por encima de la primera, el { PERCENT($share, places: 0) } de las cajas se apoya en dos o más. Las cajas trabadas soportan hasta un 50 % menos que en columnas.
pallet_interlocked_top = Las dos capas superiores unen las columnas: el { PERCENT($share, places: 0) } de sus cajas se apoya en dos o más.

pallet_not_interlocked =
    { $pattern ->
        [chosen] Las cajas van en columnas: en el tiempo dado no se encontró cómo trabar el patrón elegido sin perder demasiadas cajas ni incumplir una regla. Solo las láminas separadoras o el film las mantienen unidas.
       *[any] Las cajas van en columnas: en el tiempo dado no se encontró cómo trabarlas sin perder demasiadas cajas ni incumplir una regla. Solo las láminas separadoras o el film las mantienen unidas.
    }
pallet_weakly_interlocked = Las capas quedan poco trabadas: solo el { PERCENT($share, places: 0) } de las cajas rebasa una junta en una décima parte de su base. Necesitan además láminas separadoras o film.
pallet_holds_fewer = Armado como se pide, este palet lleva { $count } cajas. El patrón más lleno lleva { $most }, en columnas.
pallet_pattern_missing = El patrón elegido no se puede armar con estas cajas en este palet, así que se usa el mejor de los demás.
pallet_mixed_without_layers = Este palet es mixto. El apilado, los patrones y las láminas separadoras solo se aplican a palets de una sola partida.
pallet_not_boxes = Los bultos redondos y los encajables no siguen ningún patrón ni se traban, y entre bultos encajados no va ninguna lámina.
pallet_kept_as_pinned = Este palet se arma tal como se fijó, sean cuales sean el patrón y el apilado que se pidan ahora.

pattern_without_pallet = requiere un palet sobre el que vaya la partida
pads_of_other_kind = no son las láminas separadoras que pide el palet { $id }
patterns_need_pallet = debe ser el id de una partida que va en palet
patterns_too_many_cartons = podría dar más de { $most } cajas en un palet, demasiadas para comparar patrones
