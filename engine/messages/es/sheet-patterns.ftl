sheet_step_on_a_pad = Primero una lámina separadora, luego { $pieces }
sheet_pads_in_all =
    { $count ->
        [one] Materiales: { $count } lámina separadora de { $size }.
       *[other] Materiales: { $count } láminas separadoras de { $size }.
    }
workbook_layer_pad = Lámina separadora
