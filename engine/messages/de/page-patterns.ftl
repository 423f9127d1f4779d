patterns_best = Automatisch
patterns_button = Packmuster: { $name }
patterns_button_of_row = Packmuster: { $name }, Zeile { $row }
patterns_for = Packmuster für { $name }
patterns_working = Packmuster werden berechnet…
patterns_none = Diese Kartons passen nicht auf diese Palette.
patterns_mend_first = Packmuster brauchen die Maße dieser Zeile und der Palette sowie einen Container, alles fehlerfrei.
patterns_too_small = Davon passen so viele auf eine Palette, dass keine Packmuster verglichen werden.
patterns_try_again = Erneut versuchen
patterns_not_among_the_best = Das gewählte Packmuster „{ $name }“ gehört für diese Kartons nicht mehr zu den besten. Wählen Sie ein anderes.
patterns_count =
    { $count ->
        [one] { $count } Karton, { $layer } je Lage
       *[other] { $count } Kartons, { $layer } je Lage
    }
patterns_count_by_turns = { $count } Kartons, in Lagen zu { $layer } und { $other }
patterns_columns_only = Kein Verbund
patterns_interlocks = Verbund: { PERCENT($share, places: 0) }
patterns_interlocks_with_fewer =
    { $count ->
        [one] Verbund: { PERCENT($share, places: 0) }, mit { $count } Karton
       *[other] Verbund: { PERCENT($share, places: 0) }, mit { $count } Kartons
    }
patterns_key = Die Lagen einer vollen Palette, von oben. Der Prozentwert ist der Anteil der Kartons, die eine Fuge überdecken.
patterns_key_of_columns = Eine Lage einer vollen Palette, von oben. Der Prozentwert ist der Anteil der Kartons, die bei der Stapelart „Verbund“ eine Fuge überdecken würden.
patterns_share_on_two = { PERCENT($share, places: 0) } liegen auf zwei oder mehr

badge_pallet_layers = Palettenlagen
patterns_finding = { $pallets }: { $warning }
