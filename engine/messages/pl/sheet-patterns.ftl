sheet_step_on_a_pad = Najpierw przekładka, potem { $pieces }
sheet_pads_in_all =
    Materiały: { $count } { $count ->
        [one] przekładka
        [few] przekładki
        [many] przekładek
       *[other] przekładki
    } { $size }.
workbook_layer_pad = Przekładka
