reason_no_container = kein Container verfügbar: Jede Anzahl ist 0
reason_too_large = größer als jeder Container; der größte misst innen { SIZE($length, $width, $height) }
reason_too_large_even_open = größer als jeder Container, selbst mit Übermaß; möglich sind höchstens { SIZE($length, $width, $height) }
reason_top_opening = passt weder durch die Tür noch durch die Dachöffnung von { SIZE($length, $width) }
reason_rotation = in der erlaubten Ausrichtung für jeden Container zu groß; anders ausgerichtet würde es passen
reason_clearance = passt nur, wenn der Freiraum des Containers verkleinert wird
reason_door = passt nicht durch die Tür von { SIZE($width, $height) } (Breite × Höhe)
reason_lift = zu hoch für einen Stapler, der darüber { LENGTH($lift) } Platz braucht, in der Tür und unter dem Dach
reason_side = zu breit für einen Stapler, der seitlich { LENGTH($side) } Platz braucht
reason_too_heavy = zu schwer: Ein Packstück wiegt { WEIGHT($weight, rounding: "up") }, die Nutzlast beträgt { WEIGHT($limit, rounding: "down") }
reason_too_heavy_for_axles = zu schwer: Ein Packstück wiegt { WEIGHT($weight, rounding: "up") }, die Achsen tragen zusammen { WEIGHT($limit, rounding: "down") }
reason_too_heavy_for_floor = zu schwer: Ein Packstück wiegt { WEIGHT($weight, rounding: "up") }, der ganze Boden trägt { WEIGHT($limit, rounding: "down") }
reason_both = { $first }; außerdem: { $second }

advice_type = Ein anderer Typ würde passen: { EQUIPMENT($name) }.
advice_type_or_breakbulk = { advice_type } Als Breakbulk sind es { $tons } Frachttonnen.
advice_breakbulk =
    Breakbulk, { $tons } Frachttonnen: Es passt in { $mode ->
        [sea] keinen vordefinierten Seecontainer
        [road] kein vordefiniertes Fahrzeug
       *[any] keinen der vordefinierten Container und in kein Fahrzeug
    }.

the_group = Gruppe { $group } ({ $items }) muss in einen einzigen Container
reason_group_misfits = { the_group }, und Folgendes lässt sich nicht verladen: { $misfits }
reason_group_separate = { the_group }, enthält aber Klassen, die die Regel „Getrennt halten“ trennt
reason_group_segregation = { the_group }, enthält aber Gefahrgut unverträglicher Klassen
reason_group_heavy = { the_group }, wiegt aber { WEIGHT($weight) }, mehr als jede Nutzlast
reason_group_axles = { the_group }, wiegt aber { WEIGHT($weight) }, mehr als die Achsen tragen
reason_group_large = { the_group }, und keiner ist groß genug für die ganze Gruppe

reason_time = die Zeit lief ab, bevor diese Packstücke gestaut waren; mit mehr Zeit neu planen
reason_cancelled = die Suche wurde angehalten, bevor diese Packstücke gestaut waren; mit mehr Zeit neu planen
reason_no_room = kein Platz mehr; weiteren Container zulassen oder einen größeren wählen
reason_no_room_even_so = kein Platz mehr, auch ohne { $names }; weiteren Container zulassen oder einen größeren wählen
reason_no_place = innerhalb der Grenzwerte des Containers fand sich kein Platz dafür
reason_limits = mit Rücksicht auf { $names } fand sich selbst im leeren Container keine Staumöglichkeit
reason_max_weight = die Nutzlast ist ausgeschöpft; weiteren Container zulassen
reason_axles = innerhalb der zulässigen Achslasten fand sich keine Staumöglichkeit
reason_balance = innerhalb der zulässigen Schwerpunktlage fand sich keine Staumöglichkeit
reason_floor = innerhalb der zulässigen Bodenlast fand sich keine Staumöglichkeit
reason_obstacles = zwischen den Hindernissen im Container fand sich kein Platz dafür
reason_group =
    { $group ->
        [none] eine Gruppe, die in einen einzigen Container muss, belegt den nötigen Platz; weiteren Container zulassen
       *[other] Gruppe { $group } muss in einen einzigen Container, und für die ganze Gruppe fand sich kein Platz
    }
reason_separate =
    { $class ->
        [none] es würde passen, wenn die getrennten Klassen in denselben Container dürften; weiteren Container zulassen
       *[other] Klasse { $class } darf nicht mit dem Ladegut an Bord zusammengeladen werden; weiteren Container zulassen
    }
reason_segregation =
    { $class ->
        [none] es würde passen, müsste Gefahrgut nicht getrennt und an der Tür stehen; weiteren Container zulassen
       *[other] für Gefahrgut der Klasse { $class } fand sich kein Platz an der Tür und getrennt von unverträglichen Klassen; weiteren Container zulassen
    }
reason_aboard = der restliche Platz liegt hinter oder unter bereits verladenem Ladegut; weiteren Container zulassen
reason_stop = es würde passen, aber nicht in der Reihenfolge der Stopps; Stopp ändern oder weiteren Container zulassen
reason_zones = es würde passen, wenn sich die Zonen überlappen dürften; mehr Überlappung oder weiteren Container zulassen
reason_light_on_heavy = es würde passen, wenn schwerere Packstücke auf leichteren stehen dürften; „Leicht auf schwer“ lockern oder weiteren Container zulassen
reason_weightless = wegen „Leicht auf schwer“ darf nichts mit Gewicht auf einem Packstück ohne Gewicht stehen; Gewicht für { $items } eintragen
reason_max_load = ein zerbrechliches Packstück ohne Gewicht darf nichts tragen; Gewicht für { $items } eintragen
reason_stack_strength = es würde passen, wenn die Packstücke mehr tragen könnten; ihre Auflast eintragen, die Stapelfestigkeit erhöhen oder weiteren Container zulassen
reason_forklift = es würde passen, aber ein Stapler bekäme es nicht hinein; Handhabung ändern oder weiteren Container zulassen
reason_reach = es würde passen, aber außer Reichweite des Ladepersonals; größere Reichweite oder weiteren Container zulassen
reason_rules = durch { $names } zusammen ausgeschlossen; weiteren Container zulassen

the_room_on_a_pallet =
    { $overhang ->
        [0] Palette { $pallet } mit Platz für { SIZE($length, $width, $height) }
       *[other] Palette { $pallet } mit Platz für { SIZE($length, $width, $height) } und { LENGTH($overhang) } Überstand
    }
reason_pallet_time = die Suche endete, bevor diese Packstücke eine Palette hatten; mit mehr Zeit neu planen
reason_pallet_too_heavy = zu schwer für Palette { $pallet }, die { WEIGHT($limit) } trägt
reason_pallet_rotation = würde nur anders ausgerichtet auf { the_room_on_a_pallet } passen
reason_pallet_too_large = passt nicht auf { the_room_on_a_pallet }
reason_pallet_group = Gruppe { $group } muss in einen einzigen Container, und für { $item } fand sich keine Palette

# Die Namen der Regeln stehen im Akkusativ, nach „ohne“, „durch“ oder „auf“.
rule_max_weight = die Nutzlastgrenze
rule_axles = die Achslastgrenzen
rule_balance = die Grenzen der Schwerpunktlage
rule_floor = die Bodenlastgrenze
rule_group = das Zusammenhalten von Gruppen
rule_separate = die Trennung von Klassen
rule_segregation = die Gefahrgutregeln
rule_aboard = das bereits verladene Ladegut im Weg
rule_stop = die Reihenfolge der Stopps
rule_zones = die Zonen
rule_light_on_heavy = „Leicht auf schwer“
rule_max_load = die Auflastgrenze zerbrechlicher Packstücke ohne Gewicht
rule_stack_strength = die Stapelfestigkeit
rule_forklift = den Platzbedarf des Staplers
rule_reach = die begrenzte Reichweite von Hand
rule_obstacles = die Hindernisse

rule_cost =
    { $containers ->
        [1] Ohne { $names } würde ein Container statt { $used } genügen.
       *[other] Ohne { $names } würden { $containers } Container statt { $used } genügen.
    }

pin_fault = { $fault } (Regel: { $rule })
pin_fault_uncured = { pin_fault }, und mit anderem Ladegut ließ sich das nicht beheben
pins_resized =
    { $count ->
        [one] Maße oder Ausrichtung von { $items } wurden geändert, seit ein Packstück fixiert wurde; Fixierung lösen oder Änderung zurücknehmen (Regel: Ausrichtung)
       *[other] Maße oder Ausrichtung von { $items } wurden geändert, seit { $count } Packstücke fixiert wurden; Fixierungen lösen oder Änderung zurücknehmen (Regel: Ausrichtung)
    }
pin_faults = { $fault }; weitere fixierte Packstücke verstoßen gegen dieselbe Regel (Regel: { $rule })
pins_group_rest = der Rest von { $items } ließ sich nicht mit den fixierten Packstücken verladen (Regel: Gruppe)
pins_group_split = enthält { $item }, aber { $other_item } aus derselben Gruppe steht in pinned[{ $other }] (Regel: Gruppe)
pins_group_no_pallet = enthält { $item }, aber: { $reason } (Regel: Gruppe)
pins_no_plan = mit diesen Packstücken an ihren Plätzen fand sich kein gültiger Plan
