voids = Die Lücken ergeben zusammen { $voids }. Mit Staumaterial ausfüllen oder die Ladung abstützen.
void_across = { LENGTH($length) } in der Breite
void_along = { LENGTH($length) } in der Länge

off_centre =
    { $of ->
        [pallet] Der Schwerpunkt der Kartons liegt { PERCENT($offset, places: 0) } neben der Palettenmitte. Vorsichtig anheben.
       *[container] Der Schwerpunkt ist um { $offsets } verschoben. Mit einer Grenze für die Schwerpunktlage bliebe er höchstens { PERCENT($limit) } von der Mitte entfernt.
    }
offset_forward = { PERCENT($offset) } der Länge zur Stirnwand
offset_backward = { PERCENT($offset) } der Länge zur Tür
offset_sideways = { PERCENT($offset) } der Breite zur Seite

dangerous_goods =
    An Bord: { $goods }. { $conflicts ->
        [none] { "" }
       *[other] Unverträglich mit Klasse { $conflicts } dieser Sendung.{ " " }
    }Nur die allgemeine Trenntabelle wurde angewendet. Ladung, Kennzeichnung und Papiere von einer sachkundigen Person prüfen lassen.
hazard =
    { $un_number ->
        [none] Klasse { $class }
       *[other] Klasse { $class } UN { $un_number }
    }

out_of_gauge = Das Ladegut steht über: { $amounts }. Mit dem Beförderer abstimmen und nötige Genehmigungen einholen.
overwidth = Überbreite { LENGTH($overwidth, rounding: "up") } ({ LENGTH($left, rounding: "up") } links, { LENGTH($right, rounding: "up") } rechts)
overheight = Überhöhe { LENGTH($overheight, rounding: "up") }
overlength = Überlänge { LENGTH($overlength, rounding: "up") }
wing_filler =
    Im { $side ->
        [left] linken
       *[right] rechten
    } Flügel steht Ladegut. Zuerst die Schräge mit einem festen Unterbau ausgleichen, bis { LENGTH($height) } über dem Boden.
sliding_axle =
    Hinterachsen mit ihrer Mitte auf { DISTANCE($position) } ab Stirnwand einstellen: { $slid ->
        [0] ganz nach vorn geschoben
       *[other] um { LENGTH($slid) } nach hinten geschoben
    }.
