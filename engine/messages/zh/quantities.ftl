set_missing = 该货品填了每套件数，因此必填
quantity_below_least = 不得小于最少装载量 { $least }；也可填“max”
quantity_not_a_multiple = 必须是 { $multiple } 的倍数；也可填“max”
range_without_a_multiple = { $least } 至 { $most } 之间没有 { $multiple } 的倍数
quantity_against_set = 必须够 { $pieces } 件，因为 { $other } 要求 { $sets } 套 { $set }；也可填“max”
demand_by_order = 按订单分别配载时，不能使用范围、倍数或成套装载
pins_lots_rest = 锁定货物周围找不到空间按整套或整倍数装载 { $items }

fault_below_least = { $item } 至少应有 { $least } 件，现已装 { $placed } 件，未装 { $unplaced } 件
fault_above_most = { $item } 最多 { $most } 件，现已装 { $placed } 件，未装 { $unplaced } 件
fault_multiple = { $item } 已装 { $placed } 件，不是 { $multiple } 的倍数
fault_set =
    { $sets ->
        [0] 套装 { $set } 不成套：只有 { $spare }
       *[other] 套装 { $set } 不成套：{ $sets } 整套之外还多出 { $spare }
    }
pieces_of_item = { $count } × { $item }

reason_set = 套装 { $set } 的其余部分装不下，而只能整套装载

detail_sets = { $count } 套

ordering_title = 订货数量
freight_title = 运费
freight_title_by_consignment = 各票运费
freight_title_by_container = 各载具运费
freight_of_stop = 卸货点 { $stop }
freight_of_other_cargo = 其他货物
ordering_column_item = 货品
ordering_column_name = 名称
ordering_column_reference = 参考号
ordering_column_pieces = 件数
ordering_column_least = 最少
ordering_column_most = 最多
ordering_column_set = 套装
ordering_column_per_set = 每套件数
ordering_column_sets = 套数
ordering_column_container = 载具
ordering_column_consignment = 票
ordering_column_freight_each = 每件运费
ordering_column_freight = 运费
ordering_sets = { $set } { $count } 套
