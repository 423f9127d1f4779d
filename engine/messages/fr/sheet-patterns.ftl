sheet_step_on_a_pad = D’abord un intercalaire, puis { $pieces }
sheet_pads_in_all =
    { $count ->
        [one] Matériel : { $count } intercalaire de { $size }.
       *[other] Matériel : { $count } intercalaires de { $size }.
    }
workbook_layer_pad = Intercalaire
