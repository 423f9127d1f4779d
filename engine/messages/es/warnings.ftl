voids = Los huecos suman { $voids }. Rellénelos con material de estiba o bloquee la carga.
void_across = { LENGTH($length) } a lo ancho
void_along = { LENGTH($length) } a lo largo

off_centre =
    { $of ->
        [pallet] El centro de gravedad de las cajas se desvía un { PERCENT($offset, places: 0) } del centro del palet. Levántelo con cuidado.
       *[container] El centro de gravedad se desvía { $offsets }. Un límite de equilibrio lo mantendría a no más de un { PERCENT($limit) } del centro.
    }
offset_forward = un { PERCENT($offset) } del largo hacia la pared frontal
offset_backward = un { PERCENT($offset) } del largo hacia la puerta
offset_sideways = un { PERCENT($offset) } del ancho hacia un lado

dangerous_goods =
    A bordo: { $goods }. { $conflicts ->
        [none] { "" }
       *[other] Hay incompatibilidad con la clase { $conflicts } de este envío.{ " " }
    }Solo se aplicó el cuadro general de segregación. Haga que una persona capacitada revise la carga, su marcado y sus documentos.
hazard =
    { $un_number ->
        [none] clase { $class }
       *[other] clase { $class } UN { $un_number }
    }

out_of_gauge = La mercancía sobresale: { $amounts }. Acuérdelo con el transportista y tramite los permisos necesarios.
overwidth = sobreancho de { LENGTH($overwidth, rounding: "up") } ({ LENGTH($left, rounding: "up") } a la izquierda, { LENGTH($right, rounding: "up") } a la derecha)
overheight = sobrealtura de { LENGTH($overheight, rounding: "up") }
overlength = sobrelargo de { LENGTH($overlength, rounding: "up") }
wing_filler =
    Hay mercancía en el ala { $side ->
        [left] izquierda
       *[right] derecha
    }. Nivele antes su pendiente con un relleno firme, hasta { LENGTH($height) } sobre el piso.
sliding_axle =
    Sitúe los ejes traseros con su centro a { DISTANCE($position) } de la pared frontal: { $slid ->
        [0] totalmente hacia delante
       *[other] desplazados { LENGTH($slid) } hacia atrás
    }.
