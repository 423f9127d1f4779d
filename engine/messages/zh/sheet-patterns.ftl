sheet_step_on_a_pad = 先铺一张隔板，再码 { $pieces }
sheet_pads_in_all = 材料：隔板 { $count } 张（{ $size }）。
workbook_layer_pad = 隔板
