sheet_step_on_a_pad = Erst eine Zwischenlage, dann { $pieces }
sheet_pads_in_all =
    { $count ->
        [one] Material: { $count } Zwischenlage { $size }.
       *[other] Material: { $count } Zwischenlagen { $size }.
    }
workbook_layer_pad = Zwischenlage
