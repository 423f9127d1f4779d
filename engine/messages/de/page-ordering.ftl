ordering_quantity_hint = Eine Zahl, max für so viele wie passen, oder eine Spanne wie 20-40 oder 20+
ordering_in_each_set = { $count } je Set { $set }
ordering_in_multiples = In Vielfachen von { $multiple }
ordering_sets_and_pieces = { $sets }: { $pieces }
ordering_nothing = Keine dieser Positionen wird verladen.
ordering_more_lines =
    { $count ->
        [one] Die Arbeitsmappe enthält { $count } weitere Zeile.
       *[other] Die Arbeitsmappe enthält { $count } weitere Zeilen.
    }
ordering_freight_shared = { $cost }, umgelegt nach Volumen oder Gewicht, je nachdem, was den Container stärker auslastet

ordering_more_sets_fit =
    { $count ->
        [one] Noch { $count } Set passt
       *[other] Noch { $count } Sets passen
    }
ordering_add_sets =
    { $count ->
        [one] { $count } Set hinzufügen
       *[other] { $count } Sets hinzufügen
    }
ordering_added_sets =
    { $count ->
        [one] { $count } Set { $set } hinzugefügt.
       *[other] { $count } Sets { $set } hinzugefügt.
    }

badge_multiple = Vielfaches
badge_set = Set
