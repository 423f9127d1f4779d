### pattern: Packmuster · layer pad: Zwischenlage · columns: Säulen · interlocked: Verbund · joint: Fuge

pallet_pads =
    { $every ->
        [1] Zwischen alle Lagen eine Zwischenlage { SIZE($length, $width, $height) } legen: { $count } je Palette, { $total } insgesamt.
       *[other] Nach jeweils { $every } Lagen eine Zwischenlage { SIZE($length, $width, $height) } legen, aber nicht obenauf: { $count } je Palette, { $total } insgesamt.
    }
pallet_interlocked = Die Lagen liegen im Verbund: { PERCENT($share, places: 0) } der Kartons über der ersten Lage liegen auf zwei oder mehr Kartons. Im Verbund tragen Kartons bis zur Hälfte weniger als in Säulen.
pallet_interlocked_top = Die obersten zwei Lagen halten die Säulen zusammen: { PERCENT($share, places: 0) } ihrer Kartons liegen auf zwei oder mehr Kartons.

pallet_not_interlocked =
    { $pattern ->
        [chosen] Die Kartons stehen in Säulen: In der verfügbaren Zeit fand sich für das gewählte Packmuster kein Verbund, der nicht zu viele Kartons kostet oder gegen eine Regel verstößt. Nur Zwischenlagen oder Stretchfolie halten sie zusammen.
       *[any] Die Kartons stehen in Säulen: In der verfügbaren Zeit fand sich kein Verbund, der nicht zu viele Kartons kostet oder gegen eine Regel verstößt. Nur Zwischenlagen oder Stretchfolie halten sie zusammen.
    }
pallet_weakly_interlocked = Der Verbund ist schwach: Nur { PERCENT($share, places: 0) } der Kartons überdecken eine Fuge mit einem Zehntel ihrer Grundfläche. Zusätzlich sind Zwischenlagen oder Stretchfolie nötig.
pallet_holds_fewer = Wie gewünscht gepackt, fasst diese Palette { $count } Kartons. Das vollste Packmuster fasst { $most }, in Säulen.
pallet_pattern_missing = Das gewählte Packmuster ist mit diesen Kartons auf dieser Palette nicht möglich, daher wird das beste andere verwendet.
pallet_mixed_without_layers = Das ist eine Mischpalette. Stapelart, Packmuster und Zwischenlagen gelten nur für sortenreine Paletten.
pallet_not_boxes = Runde und ineinander stapelbare Packstücke folgen keinem Packmuster und bilden keinen Verbund; zwischen ineinanderstehende kommt keine Zwischenlage.
pallet_kept_as_pinned = Diese Palette wird so gepackt, wie sie fixiert wurde, unabhängig von der jetzigen Wahl von Packmuster und Stapelart.

pattern_without_pallet = erfordert eine Palette für die Position
pads_of_other_kind = sind nicht die Zwischenlagen, die Palette { $id } verlangt
patterns_need_pallet = muss die ID einer Position sein, die auf eine Palette kommt
patterns_too_many_cartons = könnte mehr als { $most } Kartons auf einer Palette ergeben, zu viele für einen Vergleich der Packmuster
