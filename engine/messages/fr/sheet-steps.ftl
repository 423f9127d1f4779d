sheet_separator = { ", " }
sheet_span = { $start } à { $end }
sheet_either = { $first } ou { $second }

sheet_step_title =
    { $of ->
        [deck] { $deck }, tranche { $first }
        [layers] Couche { $first }
       *[walls] Tranche { $first }
    }
sheet_steps_title =
    { $of ->
        [deck] { $deck }, tranches { $first } à { $last }
        [layers] Couches { $first } à { $last }
       *[walls] Tranches { $first } à { $last }
    }
sheet_pieces = { $count } colis
sheet_step_built_together = { $count } colis, tous les blocs montés ensemble, tranche par tranche
sheet_step_alike = { $repeats } identiques, de { $count } colis chacune
sheet_step_progress = { $step } ; total ensuite à bord : { $loaded } sur { $total }
sheet_step_already_loaded = { $step } ; déjà à bord
sheet_step_aboard = À BORD
sheet_step_second_view = Vu de dessus, porte à droite
sheet_step_second_view_open = Vu de dessus, arrière à droite
sheet_step_first_of_them = Dans la première

sheet_block_across = { $count } de front
sheet_block_high = { $count } en hauteur
sheet_block_deep = { $count } en profondeur
sheet_block_apart = espacés de { $gap }
sheet_block_nested = emboîtés
sheet_block_lying_across = couché, axe en travers
sheet_block_lying_along = couché, axe en long
sheet_block_chocked = calé
sheet_block_on_end = dressé sur un bout
sheet_block_each_wide = { $width } de large chacun
sheet_block_flat = à plat
sheet_block_on_side = sur le côté
sheet_block_long_side_forward = grand côté en long
sheet_block_long_side_across = grand côté en travers
sheet_block_hazard = MARCHANDISES DANGEREUSES
sheet_block_aboard = déjà à bord

sheet_at_over_the_edge = déborde de { $distance }
sheet_at_left_wall = paroi gauche
sheet_at_right_wall = paroi droite
sheet_at_left_edge = bord gauche
sheet_at_right_edge = bord droit
sheet_at_floor = plancher
sheet_at_deck = plateau

sheet_note_stop = arrêt { $stop }
sheet_note_by =
    { $handling ->
        [crane] à la grue
       *[forklift] au chariot
    }
sheet_note_fragile = fragile
sheet_note_no_top = ne rien poser dessus
sheet_note_floor_only = toujours au sol
sheet_note_layers_above =
    { $count ->
        [one] au plus { $count } couche dessus
       *[other] au plus { $count } couches dessus
    }
sheet_note_load_on_top = au plus { $weight } dessus
sheet_note_own_kind = ne gerber qu’avec le même article
sheet_note_stack_height = pile de { $height } au plus
sheet_note_gap = écart de { $gap }
sheet_note_upright = tenir debout
sheet_note_class = classe { $class }

sheet_when_first = D’abord
sheet_when_before = Avant la tranche { $wall }
sheet_when_from = À partir de la tranche { $wall }
sheet_when_after = Après la tranche { $wall }
sheet_when_and_what = { $when }. { $instruction }
