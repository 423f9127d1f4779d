### Layer pads on paper and in the loading steps. A "layer pad" is a sheet of board between two layers of cartons.

# $pieces is such as "8 pieces".
sheet_step_on_a_pad = First a layer pad, then { $pieces }
sheet_pads_in_all =
    { $count ->
        [one] Materials: { $count } layer pad of { $size }.
       *[other] Materials: { $count } layer pads of { $size }.
    }
workbook_layer_pad = Layer pad
