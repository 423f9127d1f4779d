sheet_separator = { ", " }
sheet_span = { $start } bis { $end }
sheet_either = { $first } oder { $second }

sheet_step_title =
    { $of ->
        [deck] { $deck }, Reihe { $first }
        [layers] Lage { $first }
       *[walls] Reihe { $first }
    }
sheet_steps_title =
    { $of ->
        [deck] { $deck }, Reihen { $first } bis { $last }
        [layers] Lagen { $first } bis { $last }
       *[walls] Reihen { $first } bis { $last }
    }
sheet_pieces =
    { $count ->
        [one] { $count } Packstück
       *[other] { $count } Packstücke
    }
sheet_step_built_together =
    { $count ->
        [one] { $count } Packstück, alle Blöcke gemeinsam Reihe für Reihe stauen
       *[other] { $count } Packstücke, alle Blöcke gemeinsam Reihe für Reihe stauen
    }
sheet_step_alike =
    { $count ->
        [one] { $repeats } gleiche, je { $count } Packstück
       *[other] { $repeats } gleiche, je { $count } Packstücke
    }
sheet_step_progress = { $step }; danach { $loaded } von { $total } verladen
sheet_step_already_loaded = { $step }; bereits verladen
sheet_step_aboard = AN BORD
sheet_step_second_view = Von oben, Tür rechts
sheet_step_second_view_open = Von oben, Heck rechts
sheet_step_first_of_them = In der ersten davon

sheet_block_across = { $count } breit
sheet_block_high = { $count } hoch
sheet_block_deep = { $count } tief
sheet_block_apart = { $gap } Abstand
sheet_block_nested = ineinander
sheet_block_lying_across = liegend, Achse quer
sheet_block_lying_along = liegend, Achse längs
sheet_block_chocked = verkeilt
sheet_block_on_end = hochkant
sheet_block_each_wide = je { $width } breit
sheet_block_flat = flach liegend
sheet_block_on_side = auf der Seite
sheet_block_long_side_forward = lange Seite längs
sheet_block_long_side_across = lange Seite quer
sheet_block_hazard = GEFAHRGUT
sheet_block_aboard = bereits an Bord

sheet_at_over_the_edge = { $distance } Überstand
sheet_at_left_wall = linke Wand
sheet_at_right_wall = rechte Wand
sheet_at_left_edge = linke Kante
sheet_at_right_edge = rechte Kante
sheet_at_floor = Boden
sheet_at_deck = Palette

sheet_note_stop = Stopp { $stop }
sheet_note_by =
    { $handling ->
        [crane] mit Kran
       *[forklift] mit Stapler
    }
sheet_note_fragile = zerbrechlich
sheet_note_no_top = nichts obenauf
sheet_note_floor_only = nur am Boden
sheet_note_layers_above =
    { $count ->
        [one] höchstens { $count } Lage obenauf
       *[other] höchstens { $count } Lagen obenauf
    }
sheet_note_load_on_top = höchstens { $weight } Auflast
sheet_note_own_kind = nur sortenrein stapeln
sheet_note_stack_height = höchstens { $height } hoch stapeln
sheet_note_gap = { $gap } Abstand
sheet_note_upright = aufrecht halten
sheet_note_class = Warenklasse { $class }

sheet_when_first = Vor diesem Schritt
sheet_when_before = Bevor Reihe { $wall } steht
sheet_when_from = Ab Reihe { $wall }
sheet_when_after = Nach Reihe { $wall }
sheet_when_and_what = { $when }. { $instruction }
