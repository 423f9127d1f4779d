sheet_alarm_faults =
    NICHT SO VERLADEN: Dieser Plan wurde von Hand bearbeitet und hat { $count } { $count ->
        [one] Verstoß
       *[other] Verstöße
    }
sheet_alarm_quote = NUR ANGEBOT, NICHT ZUM VERLADEN: ohne Schwerpunkt, Handhabung und Sicherung geplant
sheet_alarm_unsecured = NICHT SO VERSENDEN: Ein Teil des Ladeguts lässt sich nicht sichern

sheet_first_fault = Regelverstoß: { $fault }. Die Seite „Verstöße“ nennt alle.
sheet_load_alike =
    { $kind ->
        [pallet] { $count } Paletten genau so packen: { $numbers }.
        [carton] { $count } Kartons genau so packen: { $numbers }.
        [vehicle] { $count } Fahrzeuge genau so beladen: { $numbers }.
       *[container] { $count } Container genau so beladen: { $numbers }.
    }
sheet_build_pallets_first = Zuerst die Paletten packen. Jede Art hat weiter hinten eine eigene Seite.
sheet_not_loaded =
    Nicht verladen: { $count } { $count ->
        [one] Packstück
       *[other] Packstücke
    }, aufgeführt am Ende dieser Ladeanweisung.
sheet_without_walls = Die Sendung ist zu groß, um sie Reihe für Reihe zu drucken. Diese Seiten stehen in der Ladeanweisung für einen einzelnen Container.
sheet_without_layers = Es sind zu viele Paletten, um alle lagenweise zu drucken.
sheet_as_outline = Die Ladung hat zu viele Blöcke zum Zeichnen, daher zeigen die Ansichten nur ihren Umriss.
sheet_cut_short = Diese Ladeanweisung bietet nicht genug Platz für die Seiten aller Container und Paletten. Was unten keine Seite hat, steht in der Ladeanweisung für einen einzelnen Container und in der Arbeitsmappe.
sheet_standoff = Mit { $distance } Abstand zur Stirnwand beginnen, nicht direkt an ihr.
sheet_obstacles = Die dunklen Kästen sind feste Teile, etwa Radkästen. Nichts darauf stellen.
sheet_aboard =
    { $count ->
        [one] Ein Packstück ist bereits an Bord. Es ist weiß gezeichnet.
       *[other] { $count } Packstücke sind bereits an Bord. Sie sind weiß gezeichnet.
    }
sheet_see_securing = Vor Beginn den Sicherungsplan auf der nächsten Seite lesen.
sheet_no_means_needed = Wird wie gezeigt formschlüssig gestaut, braucht die Ladung keine weitere Sicherung.
sheet_how_to_read =
    { $by ->
        [walls] Von der Stirnwand (vorn) zur Tür und von unten nach oben stauen. „Links“ heißt: von der Tür aus gesehen.
        [open] Von vorn zum Heck und von unten nach oben stauen. „Links“ heißt: vom Heck aus gesehen.
       *[layers] Lage für Lage packen. „Links“ heißt: mit Blick nach vorn.
    } Lange Seite längs: Sie verläuft in Längsrichtung.

sheet_way_in =
    { $way ->
        [from_side] von der Seite
        [from_above] von oben
       *[rear] vom Heck
    }
sheet_see_decks = { $decks } folgen auf eigenen Seiten. Dort zählen Abstände jeweils ab deren Vorderkante und Boden.
sheet_see_deck = { $decks } folgt auf eigenen Seiten. Dort zählen Abstände ab der eigenen Vorderkante und dem eigenen Boden.
sheet_breakbulk =
    { $count } { $count ->
        [one] Packstück passt
       *[other] Packstücke passen
    } in kein Equipment dieser Ladung. Als Breakbulk sind das { $tons } Frachttonnen, je Packstück nach Maß oder Gewicht, je nachdem, was mehr ergibt.
sheet_hazard =
    { $un_number ->
        [none] GEFAHRGUT Klasse { $class }
       *[other] GEFAHRGUT Klasse { $class } UN { $un_number }
    }

sheet_reason_with_advice = { $reason }. { $advice }
sheet_all_taken_out = Von Hand entnommen.
sheet_some_taken_out = { $count } von Hand entnommen. Der Rest: { $reason }

sheet_steps_key =
    Ansicht { $by ->
        [walls] von der Tür
        [open] vom Heck
       *[layers] von oben, vorn ist im Bild oben
    }. Neue Packstücke sind getönt und je Schritt in Ladereihenfolge nummeriert. Die übrigen sind blass.
sheet_steps_in_tables = Diese Ladung hat zu viele Schritte zum Zeichnen. Ihre Blöcke sind Reihe für Reihe in Ladereihenfolge aufgeführt.
sheet_too_many_blocks = Diese Ladung hat zu viele verschiedene Blöcke, um alle zu drucken. Die Arbeitsmappe nennt jedes Packstück in Ladereihenfolge.

sheet_securing_key = Schraffiert: Staumaterial oder Netz. Graue Balken: Abstützungen, nur skizziert; die richtige Anzahl steht im Text. Gestrichelte Bänder: Zurrgurte. Schwarz: Bettung.
sheet_carry_on =
    { $kind ->
        [dunnage] Das Staumaterial
       *[brace] Die Abstützung
    } entlang dieser Packstücke fortsetzen.
sheet_strap_now =
    Jetzt { $count ->
        [one] den Zurrgurt
       *[other] die { $count } Zurrgurte
    } bei { $places } ab Stirnwand anbringen.
sheet_lay_straps =
    { $count ->
        [one] Einen Zurrgurt
       *[other] { $count } Zurrgurte
    } bei { $places } ab Stirnwand quer auf dem Boden auslegen. Das Ladegut daraufstellen, danach die Seitenschlingen schließen.
sheet_nothing_to_resecure = Nichts muss neu gesichert werden.
sheet_alarm_lists_faults = { $alarm }. Siehe das Blatt „Verstöße“.
