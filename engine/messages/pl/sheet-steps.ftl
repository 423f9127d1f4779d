sheet_separator = { ", " }
sheet_span = { $start }–{ $end }
sheet_either = { $first } lub { $second }

sheet_step_title =
    { $of ->
        [deck] { $deck }, sekcja { $first }
        [layers] Warstwa { $first }
       *[walls] Sekcja { $first }
    }
sheet_steps_title =
    { $of ->
        [deck] { $deck }, sekcje { $first }–{ $last }
        [layers] Warstwy { $first }–{ $last }
       *[walls] Sekcje { $first }–{ $last }
    }
sheet_pieces =
    { $count ->
        [one] { $count } sztuka
        [few] { $count } sztuki
        [many] { $count } sztuk
       *[other] { $count } sztuki
    }
sheet_step_built_together = { sheet_pieces }, wszystkie bloki układaj razem, sekcja po sekcji
sheet_step_alike =
    { $repeats } { $repeats ->
        [one] jednakowa
        [few] jednakowe
        [many] jednakowych
       *[other] jednakowej
    }, w każdej { sheet_pieces }
sheet_step_progress = { $step }; po tym kroku załadowano { $loaded } z { $total }
sheet_step_already_loaded = { $step }; już załadowano
sheet_step_aboard = ZAŁADOWANE
sheet_step_second_view = Z góry, drzwi po prawej
sheet_step_second_view_open = Z góry, tył po prawej
sheet_step_first_of_them = W pierwszej z nich

sheet_block_across = { $count } na szerokość
sheet_block_high = { $count } na wysokość
sheet_block_deep = { $count } w głąb
sheet_block_apart = w odstępach { $gap }
sheet_block_nested = jedna w drugiej
sheet_block_lying_across = na leżąco, denkami do boków
sheet_block_lying_along = na leżąco, denkiem do przodu
sheet_block_chocked = zaklinowane
sheet_block_on_end = na sztorc
sheet_block_each_wide = każda o szer. { $width }
sheet_block_flat = na płasko
sheet_block_on_side = na boku
sheet_block_long_side_forward = długi bok wzdłuż
sheet_block_long_side_across = długi bok w poprzek
sheet_block_hazard = TOWAR NIEBEZPIECZNY
sheet_block_aboard = już załadowane

sheet_at_over_the_edge = { $distance } poza krawędź
sheet_at_left_wall = lewa ściana
sheet_at_right_wall = prawa ściana
sheet_at_left_edge = lewa krawędź
sheet_at_right_edge = prawa krawędź
sheet_at_floor = podłoga
sheet_at_deck = paleta

sheet_note_stop = rozładunek { $stop }
sheet_note_by =
    { $handling ->
        [crane] dźwigiem
       *[forklift] wózkiem widłowym
    }
sheet_note_fragile = kruche
sheet_note_no_top = nie piętrzyć
sheet_note_floor_only = tylko na podłodze
sheet_note_layers_above =
    maks. { $count } { $count ->
        [one] warstwa
        [few] warstwy
        [many] warstw
       *[other] warstwy
    } na górze
sheet_note_load_on_top = maks. { $weight } na górze
sheet_note_own_kind = piętrzyć tylko z takimi samymi
sheet_note_stack_height = stos maks. { $height } wys.
sheet_note_gap = odstęp { $gap }
sheet_note_upright = tą stroną do góry
sheet_note_class = klasa { $class }

sheet_when_first = Najpierw
sheet_when_before = Przed sekcją { $wall }
sheet_when_from = Od sekcji { $wall }
sheet_when_after = Po sekcji { $wall }
sheet_when_and_what = { $when }. { $instruction }
