set_missing = ist erforderlich, da die Position eine Stückzahl je Set hat
quantity_below_least = muss mindestens die Mindestmenge { $least } sein; oder „max“ eintragen
quantity_not_a_multiple = muss ein Vielfaches von { $multiple } sein; oder „max“ eintragen
range_without_a_multiple = lässt von { $least } bis { $most } kein Vielfaches von { $multiple } zu
quantity_against_set =
    { $sets ->
        [one] muss { $pieces } zulassen, da { $other } { $sets } Set { $set } verlangt; oder „max“ eintragen
       *[other] muss { $pieces } zulassen, da { $other } { $sets } Sets { $set } verlangt; oder „max“ eintragen
    }
demand_by_order = kann keine Spanne, kein Vielfaches und kein Teil eines Sets sein, solange jeder Auftrag einzeln geplant wird
pins_lots_rest = neben den fixierten Packstücken fand sich kein Platz für ganze Sets oder Vielfache von { $items }

fault_below_least = { $item }: { $placed } gestaut und { $unplaced } nicht gestaut, bei mindestens { $least }
fault_above_most = { $item }: { $placed } gestaut und { $unplaced } nicht gestaut, bei höchstens { $most }
fault_multiple = { $item }: { $placed } gestaut, das ist kein Vielfaches von { $multiple }
fault_set =
    { $sets ->
        [0] Set { $set } ist unvollständig: Es enthält nur { $spare }
        [one] Set { $set } ist unvollständig: Neben { $sets } ganzen Set gibt es noch { $spare }
       *[other] Set { $set } ist unvollständig: Neben { $sets } ganzen Sets gibt es noch { $spare }
    }
pieces_of_item = { $count } × { $item }

reason_set = der Rest von Set { $set } passt nicht, und nur ganze Sets werden verladen

detail_sets =
    { $count ->
        [one] { $count } Set
       *[other] { $count } Sets
    }

ordering_title = Bestellmengen
freight_title = Fracht
freight_title_by_consignment = Fracht je Partie
freight_title_by_container = Fracht je Container
freight_of_stop = Stopp { $stop }
freight_of_other_cargo = Sonstiges Ladegut
ordering_column_item = Position
ordering_column_name = Name
ordering_column_reference = Referenz
ordering_column_pieces = Stück
ordering_column_least = Mindestens
ordering_column_most = Höchstens
ordering_column_set = Set
ordering_column_per_set = Stück je Set
ordering_column_sets = Sets
ordering_column_container = Container
ordering_column_consignment = Partie
ordering_column_freight_each = Fracht je Stück
ordering_column_freight = Fracht
ordering_sets =
    { $count ->
        [one] { $count } Set { $set }
       *[other] { $count } Sets { $set }
    }
