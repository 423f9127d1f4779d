### Maße gelten „ab Stirnwand“: „von vorn“ ließe sich an der Tür falsch verstehen. Material steht im Nominativ.

securing_pieces =
    { $count } { $count ->
        [one] Packstück
       *[other] Packstücke
    } von { $items }
securing_stretch = { DISTANCE($start) } bis { DISTANCE($end) } ab Stirnwand
securing_place = { DISTANCE($z) }
securing_level =
    { $raised ->
        [true] { LENGTH($bottom) } bis { LENGTH($top) } über dem Boden
       *[false] bis { LENGTH($top) } Höhe
    }
securing_gap =
    Lücke von { LENGTH($gap) } { $place ->
        [left] an der linken Wand ({ securing_stretch }, { securing_level })
        [right] an der rechten Wand ({ securing_stretch }, { securing_level })
        [along] längs in der Ladung ({ LENGTH($left) } von der linken Wand, { securing_stretch }, { securing_level })
        [front] an der Stirnwand ({ securing_span }, { securing_level })
        [door] an der Tür ({ securing_span }, { securing_level })
       *[across] quer in der Ladung (bei { DISTANCE($start) } ab Stirnwand, { securing_span }, { securing_level })
    }
securing_span = { LENGTH($left) } bis { LENGTH($right) } von links
securing_must_take = Muss { FORCE($force, rounding: "up") } aufnehmen.
securing_growing =
    { $growing ->
        [true] { " " }Beim Beladen nach und nach einbauen.
       *[false] { "" }
    }
securing_face =
    { $direction ->
        [forward] an der Stirnwandseite des Ladeguts, bei { DISTANCE($end) } ab Stirnwand
        [backward] an der Türseite des Ladeguts, bei { DISTANCE($start) } ab Stirnwand
        [left] links vom Ladegut, { securing_stretch }
        [right] rechts vom Ladegut, { securing_stretch }
       *[both] zwischen dem Ladegut, bei { DISTANCE($start) } ab Stirnwand
    }
securing_rows =
    { $rows ->
        [one] die Stapelreihe
       *[other] jede der { $rows } Stapelreihen
    } bei { $places } ab Stirnwand
securing_row_by_row =
    { $growing ->
        [true] { " " }Jede Stapelreihe zurren, bevor die nächste geladen wird.
       *[false] { "" }
    }
securing_spacers =
    { $gapped ->
        [true] { " " }Jede Lücke innerhalb einer Stapelreihe ausfüllen.
       *[false] { "" }
    }
securing_low_pieces =
    { $uneven ->
        [true] { " " }Niedrigere Packstücke bis zum Gurt auffüttern.
       *[false] { "" }
    }
securing_way =
    { $direction ->
        [forward] zur Stirnwand
        [backward] zur Tür
        [left] nach links
       *[right] nach rechts
    }

securing_bags = Staumaterial: { securing_gap } ausfüllen mit: { $parts }. { securing_must_take }{ securing_growing }
securing_boards = Staumaterial: { securing_gap } schließen mit: { $parts }. { securing_must_take }{ securing_growing }
securing_pallets = Feste Füllung: { securing_gap } ausfüllen mit: { $parts }. { securing_must_take }{ securing_growing }
securing_spacer = Abstandhalter: vor dem Zurren { securing_gap } ausfüllen mit: { $parts }. Sonst ziehen die Gurte die Stapel zusammen.{ securing_growing }
securing_shoring = Absteifung: { securing_gap } aussteifen mit: { $parts }. Zu einem Rahmen vernageln und fest verkeilen. { securing_must_take }{ securing_growing }
securing_fence = Holzgatter: von Wand zu Wand { securing_face }, { securing_level }. Material: { $parts }. Die Enden in die Sicken der Wände setzen. { securing_must_take }
securing_bars = Sperrbalken: von Wand zu Wand { securing_face }, { securing_level }. Material: { $parts }. In den Wandschienen einrasten. { securing_must_take }
securing_net =
    Netz: { $parts } spannen, { securing_face }, { $crosswise ->
        [true] { securing_span }, { securing_level }
       *[false] { securing_level }
    }. An vier Zurrpunkten einhaken. { securing_must_take }
securing_chocks = Keile: unterste Lage ({ securing_pieces }, { securing_stretch }) beim Laden Stück für Stück verkeilen, an jeder freien Seite mit { $each } Keilen, und diese festnageln. Insgesamt: { $parts }. Sie müssen zusammen { FORCE($force, rounding: "up") } aufnehmen.
securing_cover = Netz: Die Planen halten nichts, daher { $parts } über das Ladegut ziehen ({ securing_stretch }) und beidseitig an jedem Zurrpunkt einhaken. { securing_must_take }

securing_top_over =
    Niederzurrung: { $number } { $number ->
        [one] Zurrgurt
       *[other] Zurrgurte
    } über { securing_rows } legen und voll spannen.{ securing_row_by_row }{ securing_low_pieces }{ securing_spacers }
securing_half_loop = Seitenschlingen: { $number } Paar Zurrgurte um { securing_rows } legen, je Paar einen Gurt zu jeder Seite. Die Gurte vorher auf dem Boden auslegen. Sie müssen je Stapelreihe { FORCE($force, rounding: "up") } aufnehmen.{ securing_row_by_row }{ securing_spacers }
securing_spring =
    Kopfschlinge: { securing_rows } an ihrer { $direction ->
        [forward] Stirnwandseite
       *[backward] Türseite
    } mit { $number } { $number ->
        [one] Zurrgurt
       *[other] Zurrgurten
    } quer über Bretter sichern. Beidseitig { DISTANCE($run) } näher zur { $direction ->
        [forward] Tür
       *[backward] Stirnwand
    } einhaken, solange die Zurrpunkte erreichbar sind. { securing_must_take }{ $uneven ->
        [true] { " " }Diese Seite zu einer ebenen Fläche auffüttern.
       *[false] { "" }
    }
securing_bedding =
    Bettung: unter { securing_pieces } ({ WEIGHT($weight) }) von { securing_stretch } in Längsrichtung legen: { $beams }.{ $is_tight ->
        [true] { " " }Prüfen, ob das Ladegut darauf noch durch die Tür und unter das Dach passt.
       *[false] { "" }
    }

material_bags = { $count } Staupolster { SIZE($width, $length) } (Berstdruck über { $bar } bar, { $psi } psi)
material_boards =
    { $count } { $count ->
        [one] Brett
       *[other] Bretter
    }, { LENGTH($gap) } dick
material_packs =
    { $count } { $count ->
        [one] Paket
       *[other] Pakete
    } aus Leerpaletten, Holz oder Wabenplatten, { LENGTH($gap) } dick
material_sheets =
    { $count } { $count ->
        [one] Sperrholzplatte
       *[other] Sperrholzplatten
    } an den Kartons
material_timber =
    { $count } { $count ->
        [one] Kantholz
       *[other] Kanthölzer
    } { SIZE($width, $height, $length) }
material_struts = { $count } Streben { SIZE($width, $height, $length) } vom Gatter zu den Eckpfosten
material_light_fill = { VOLUME($count) } Leerpaletten, Wabenplatten oder feste Leerkartons
material_chocks = { $count } Keile, { LENGTH($height) } hoch
material_bearers = { $count } Unterleghölzer { SIZE($width, $height, $length) }
material_bars = { $count } Sperrbalken für je { FORCE($rating) }
material_nets =
    { $count ->
        [one] { $count } Zurrnetz für { FORCE($rating) }
       *[other] { $count } Zurrnetze für je { FORCE($rating) }
    }
material_straps =
    { $count } { $count ->
        [one] Zurrgurt
       *[other] Zurrgurte
    } (mindestens LC { FORCE($capacity) }, STF { FORCE($tension) })
material_edge_protectors = { $count } Kantenschoner
material_steel = { $count } Breitflanschträger aus Stahl { SIZE($width, $height, $length) }

unsecured_cargo =
    { securing_pieces } ({ WEIGHT($weight) }, { securing_stretch }) { $count ->
        [one] kann
       *[other] können
    } sich { securing_way } verschieben
unsecured_wall =
    { unsecured_cargo }: Die { $direction ->
        [forward] Stirnwand
        [backward] Tür
       *[other] Seitenwand
    } müsste { FORCE($force, rounding: "up") } aufnehmen und hält nur { FORCE($strength, rounding: "down") }. { $heavy_by_hand ->
        [true] Für schwere Packstücke die Handhabung „Mit Stapler“ wählen, damit sie gezurrt werden können.
       *[false] Antirutschmatten verwenden und deren Reibbeiwert angeben, einen festeren Aufbau wählen oder leichter laden.
    }
unsecured_no_wall =
    { unsecured_cargo }: Die Wand dort hält nichts, und weder Gurt noch Netz kann sie ersetzen. { $heavy_by_hand ->
        [true] Für schwere Packstücke die Handhabung „Mit Stapler“ wählen, damit sie gezurrt werden können.
       *[false] Unter dem Dach Platz für ein Netz lassen, das Ladegut palettieren oder einen Aufbau mit festen Wänden wählen.
    }
unsecured_block =
    { unsecured_cargo }: Eine Abstützung müsste { FORCE($force, rounding: "up") } aufnehmen, und die stärkste passende hält nur { FORCE($strength, rounding: "down") }. { $heavy_by_hand ->
        [true] Für schwere Packstücke die Handhabung „Mit Stapler“ wählen, damit sie gezurrt werden können.
       *[false] Formschlüssig an eine Wand stauen oder Antirutschmatten verwenden und deren Reibbeiwert angeben.
    }
unsecured_row = { unsecured_cargo }: Die Gurte müssten { FORCE($force, rounding: "up") } aufnehmen, und die Zurrpunkte erlauben nur { FORCE($strength, rounding: "down") }. Formschlüssig an eine Wand stauen oder eigens eine Zurrung berechnen lassen.
unsecured_void =
    { unsecured_cargo }: Weder Staumaterial noch Abstützung noch Gurt passt. { $heavy_by_hand ->
        [true] Für schwere Packstücke die Handhabung „Mit Stapler“ wählen, damit sie gezurrt werden können.
       *[false] Dichter stauen oder die Sicherung eigens berechnen lassen.
    }
unsecured_ragged = { unsecured_cargo }: Die Ladung hat zu viele einzelne Lücken, um sie aufzulisten. Eben und dicht stauen oder jede Lücke beim Laden ausfüllen.

securing_loose_fill = Die kleinen Lücken rund um { securing_pieces } ({ WEIGHT($weight) }, { securing_stretch }) mit Papier, Schaumstoff oder Leerkartons ausstopfen.
securing_trip = Berechnet für { $modes }, mit einem Reibbeiwert von { $friction }.
securing_mode =
    { $mode ->
        [rail] Schiene
        [sea_a] Seegebiet A
        [sea_b] Seegebiet B
        [sea_c] Seegebiet C
       *[road] Straße
    }
securing_wall =
    { $wall ->
        [front] Stirnwand { FORCE($strength, rounding: "down") }
        [rear] Tür { FORCE($strength, rounding: "down") }
       *[side] je Seitenwand { FORCE($strength, rounding: "down") }
    }
securing_assumed_walls =
    Die Wandfestigkeiten sind angenommen, wie bei einem { $container ->
        [true] ISO-Container
       *[false] Kofferaufbau nach EN 12642 L
    }: { $walls }.
securing_on_deck = { EQUIPMENT($deck) } (als Stirnwand gilt die eigene Vorderkante): { $said }
securing_curtains =
    { $known ->
        [true] Die Seiten halten nichts, daher wird das Ladegut mit Gurten oder Netzen am Boden verzurrt.
       *[false] Die Seiten können Planen sein, daher wird alles gezurrt, was sich zurren lässt. Nicht gezurrtes Ladegut braucht feste Seitenwände.
    }
securing_assumed_straps = Angenommen sind Zurrpunkte für { FORCE($point) } und Gurte, die auf { FORCE($tension) } vorgespannt werden.
securing_assumed_weights =
    { $count } { $count ->
        [one] Packstück hat
       *[other] Packstücke haben
    } keine Gewichtsangabe; angenommen sind { WEIGHT($weight) } je { VOLUME($volume) }.
securing_later_stops = Ab Stopp { $stop } ist die Sicherung nicht berechnet: nach jedem Stopp die offene Seite der Restladung sichern.
securing_lying_cylinders = Die liegenden Zylinder ({ $items }) mit Keilen oder einem Sattelgestell gegen Wegrollen sichern.
securing_unit_load = Die Ladung mit ihrer Palette oder ihrem Karton umwickeln oder umreifen; gesichert wird sie im Transportmittel.
securing_responsibility = Dieser Sicherungsplan ist eine Berechnungshilfe. Wer die Ladung staut, bleibt für ihre Sicherung verantwortlich.
