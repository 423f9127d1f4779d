ordering_quantity_hint = 填数字、max（能装多少装多少），或 20-40、20+ 这样的范围
ordering_in_each_set = 每套 { $set } 含 { $count } 件
ordering_in_multiples = 按 { $multiple } 的倍数
ordering_sets_and_pieces = { $sets }：{ $pieces }
ordering_nothing = 这些货品均未装入。
ordering_more_lines = 工作簿中还有 { $count } 行。
ordering_freight_shared = { $cost }，按体积或重量分摊，以占载具比例较大者为准

ordering_more_sets_fit = 还能装 { $count } 套
ordering_add_sets = 添加 { $count } 套
ordering_added_sets = 已添加 { $count } 套 { $set }。

badge_multiple = 倍数
badge_set = 成套
