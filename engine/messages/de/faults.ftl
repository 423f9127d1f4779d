the_piece = Packstück { $piece } ({ $item })
the_other_piece = Packstück { $other } ({ $other_item })
the_axle =
    { $axle ->
        [front] die Vorderachse
       *[rear] die Hinterachse
    }
more_names = { $count } weitere

fault_rotation = { the_piece } hat Maße, die seine Position nicht zulässt
fault_bounds = { the_piece } ragt aus dem Container
fault_overhang = { the_piece } steht weiter über als erlaubt oder dort, wo es nicht nötig ist
fault_deck_bounds = { the_piece } liegt nicht innerhalb eines Decks
fault_wing_bounds = { the_piece } ragt aus dem Container oder liegt teils in einem Flügel, während Ladegut auf dem Unterbau eines Flügels steht
fault_rim = { the_piece } ragt oben heraus, steht aber nicht innerhalb der Dachöffnung
fault_slope = { the_piece } ragt in eine Wandschräge
fault_openings = { the_piece } passt durch keine der Öffnungen
fault_on_deck = { EQUIPMENT($deck) }: { $fault }
fault_clearance = { the_piece } ragt in den Freiraum
fault_door = { the_piece } passt nicht durch die Tür
fault_on_obstacle = { the_piece } steht auf Hindernis { $obstacle }
fault_in_obstacle = { the_piece } überschneidet sich mit Hindernis { $obstacle }
fault_overlap = { the_piece } überschneidet sich mit { the_other_piece }
fault_gap = { the_piece } braucht mehr Abstand zu { the_other_piece }

fault_floor_only = { the_piece } steht nicht auf dem Boden
fault_min_support = { the_piece } liegt mit { PERCENT($share, rounding: "down") } seiner Grundfläche auf
fault_order = { the_piece } wird früher geladen als { the_other_piece }, auf dem es steht
fault_equilibrium = { the_piece } würde kippen, allein oder mit dem, was es trägt
fault_no_top = { the_piece } hat { the_other_piece } über sich
fault_max_load = { the_piece } trägt { WEIGHT($weight, rounding: "up") }; zulässig sind { WEIGHT($limit, rounding: "down") }
fault_stack_strength = { the_piece } trägt { WEIGHT($weight, rounding: "up") }; die Stapelfestigkeit erlaubt { WEIGHT($limit, rounding: "down") }
fault_max_layers_above =
    { the_piece } hat { $layers } { $layers ->
        [one] Lage
       *[other] Lagen
    } über sich; die Grenze ist { $limit }
fault_light_on_heavy = { the_piece } ist zu schwer, um auf { the_other_piece } zu stehen
fault_own_kind_only = { the_piece } steht auf { the_other_piece }, obwohl eines davon nur sortenrein stapelbar ist
fault_max_stack_height = { the_piece } endet { LENGTH($height, rounding: "up") } über dem Boden; ein Stapel mit { $other_item } darf höchstens { LENGTH($limit, rounding: "down") } hoch sein
fault_stop_over = { the_piece } hat { the_other_piece } für einen späteren Stopp über sich
fault_stop_both_sides = { the_piece } hat beidseitig Ladegut für spätere Stopps neben sich und lässt sich nicht über das Heck entladen
fault_stop_blocked = zwischen { the_piece } und der Tür steht { the_other_piece } für einen späteren Stopp

fault_max_weight = das Ladegut wiegt { WEIGHT($weight, rounding: "up") }; die Nutzlast beträgt { WEIGHT($limit, rounding: "down") }
fault_balance =
    { $measure ->
        [width] der Schwerpunkt liegt um { PERCENT($offset, rounding: "up") } der Breite außermittig; zulässig sind { PERCENT($limit) }
       *[length] der Schwerpunkt liegt um { PERCENT($offset, rounding: "up") } der Länge außermittig; zulässig sind { PERCENT($limit) }
    }
fault_axle_over = { the_axle } trägt { WEIGHT($weight, rounding: "up") }; zulässig sind { WEIGHT($limit, rounding: "down") }
fault_axle_under = { the_axle } trägt { WEIGHT($weight, rounding: "down") }; nötig sind mindestens { WEIGHT($limit, rounding: "up") }
fault_leg_axle = nach Stopp { $stop } trägt { the_axle } { WEIGHT($weight, rounding: "up") }; zulässig sind { WEIGHT($limit, rounding: "down") }
fault_leg_balance = nach Stopp { $stop } ist das restliche Ladegut auf einer Seite zu schwer
fault_floor = der Boden trägt von { DISTANCE($start) } bis { DISTANCE($end) } eine Last von { WEIGHT($weight, rounding: "up") }; zulässig sind { WEIGHT($limit, rounding: "down") }

fault_way_under = { the_piece } müsste unter { the_other_piece } gestaut werden, das vorher geladen wird
fault_way_blocked = { the_piece } müsste hinter { the_other_piece } gestaut werden, das vorher geladen wird
fault_no_way_in = { the_piece } hat weder von der Seite noch von oben freien Weg und lässt sich nicht über das Heck laden
fault_set_back = { the_piece } steht gegenüber { the_other_piece } um { LENGTH($distance, rounding: "up") } zurück; die Reichweite beträgt { LENGTH($limit, rounding: "down") }
fault_on_hand_piece = { the_piece } wird mit dem Stapler geladen und steht auf { the_other_piece }, das von Hand geladen wird
fault_lift_roof = { the_piece } hat unter dem Dach nicht die { LENGTH($lift) } Platz, die ein Stapler zum Anheben braucht
fault_lift_door = { the_piece } passt nicht durch die Tür, wenn ein Stapler es um { LENGTH($lift) } anhebt
fault_raise = { the_piece } steht zu nah an der Tür, als dass ein Stapler es innen hochheben könnte
fault_side_room = { the_piece } hat seitlich { LENGTH($room, rounding: "down") } Platz; ein Stapler braucht { LENGTH($limit, rounding: "up") }
fault_zones =
    { $by ->
        [stop] { the_piece } und { the_other_piece } gehören zu verschiedenen Stopps, deren Zonen sich überlappen
        [group] { the_piece } und { the_other_piece } gehören zu verschiedenen Gruppen, deren Zonen sich überlappen
       *[item] { the_piece } und { the_other_piece } gehören zu verschiedenen Positionen, deren Zonen sich überlappen
    }
fault_aboard_order = die bereits verladenen Packstücke stehen in der Ladereihenfolge nicht am Anfang
fault_aboard_blocked = { the_piece } steht hinter oder unter { the_other_piece }, das bereits verladen ist

fault_bedding_needless = Sicherungsmittel { $means } ist eine Bettung unter Packstücken, die auch ohne sie die zulässige Bodenlast einhalten
fault_bedding_short = Sicherungsmittel { $means } ist eine Bettung, die nicht über die ganze Länge ihrer Packstücke reicht
fault_bedding_outside = Sicherungsmittel { $means } ist eine Bettung, die aus dem Container ragt
fault_means_outside = Sicherungsmittel { $means } ragt aus dem Container
fault_means_in_cargo = Sicherungsmittel { $means } ragt in { the_piece }
fault_dunnage_wide = Sicherungsmittel { $means } ist Staumaterial in einer Lücke von { LENGTH($void, rounding: "up") }; Staumaterial füllt höchstens { LENGTH($limit, rounding: "down") }
fault_lashed_hand_piece = Sicherungsmittel { $means } ist eine Zurrung über { the_piece }, das von Hand geladen wird
fault_no_strap = Sicherungsmittel { $means } ist eine Zurrung ohne Zurrgurt

fault_separate = Klasse { $first } ist mit Klasse { $second } zusammengeladen
fault_segregation = { the_piece } der Gefahrgutklasse { $first } ist mit { the_other_piece } der Klasse { $second } zusammengeladen
fault_hazard_over = { the_piece } ist Gefahrgut und hat { the_other_piece } über sich
fault_hazard_blocked = { the_piece } ist Gefahrgut, und zwischen ihm und der Tür steht { the_other_piece }
fault_no_reason = für { $item } fehlt der Grund
fault_quantity = { $item }: { $placed } gestaut und { $unplaced } nicht gestaut, bei einer Menge von { $quantity }
fault_count = von { $container } sind { $used } eingesetzt, verfügbar: { $count }
fault_pinned = die fixierten Packstücke sind nicht beibehalten
fault_group = Gruppe { $group } ({ $items }) ist nicht zusammen verladen

fault_on_pallet = Palette { $pallet }: { $fault }
fault_pallet_bounds = { the_piece } ragt über den Stauraum der Palette hinaus
fault_pallet_quantity = { $item }: { $built } palettiert und { $others } nicht, bei einer Menge von { $quantity }
fault_pallet_pinned = Palette { $pallet } ist nicht so gepackt, wie sie fixiert wurde
fault_pallet_missing = { the_piece } muss auf Palette { $pallet } stehen
fault_pallet_type = { $item } ist nicht für Palette { $pallet } vorgesehen
fault_pallet_mixed = { $count } Positionen sind gemischt, was Palette { $pallet } nicht zulässt
fault_pallet_zones = { $count } Positionen sind gemischt, obwohl jede ihre eigene Zone hat
fault_pallet_routing = die Positionen unterscheiden sich in Stopp, Gruppe, Priorität, Warenklasse oder Gefahrgutklasse
