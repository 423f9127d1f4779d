needs_by_order = 需要启用 options.by_order
order_missing = 按订单分别配载时必填
pallet_by_order = 按订单分别配载时不能使用；请改为选择托盘作为载具
pins_by_order = 按订单分别配载时不能使用
spans_orders = { $name } 也出现在另一订单中，而不同订单不能共用载具
too_many_orders = 含 { $count } 个订单，上限为 { $most } 个；请分批配载
too_many_stock_types = 最多比较 { $most } 种箱型
too_many_stock_orders = 比较 { $types } 种箱型时最多支持 { $most } 个订单；请抽取部分订单，或减少箱型
no_such_order = 不是此方案中的订单

fault_orders = 装有多个订单的货物：{ $orders }
reason_order_held = 订单已暂扣：{ $reason }
reason_order_not_reached = 配载在轮到此订单前已停止；请重新配载
reason_order_waits = 此订单尚未配载

answer_all_orders =
    { $count ->
        [1] 该订单已{ $where }
       *[other] 全部 { $count } 个订单已{ $where }
    }
answer_some_orders = { $total } 个订单中有 { $count } 个已全部装箱
orders_in_cartons = 装入 { $count } 个纸箱

orders_column_order = 订单
orders_column_state = 状态
orders_column_cartons = 箱数
orders_column_carton = 纸箱序号
orders_column_sizes = 箱型
orders_column_size = 箱型
orders_column_pieces = 件数
orders_column_left = 未装
orders_column_gross_weight = 毛重（{ $unit }）
orders_column_length = 内长（{ $unit }）
orders_column_width = 内宽（{ $unit }）
orders_column_height = 内高（{ $unit }）
orders_column_fill = 装载率（%）
orders_column_cost = 费用
orders_column_reason = 原因
orders_column_item = 货品
orders_column_reference = 参考号
orders_column_stocked = 备货箱型数
orders_column_volume = 纸箱体积（{ $unit }）
orders_column_orders_left = 装不下的订单数
orders_column_which_left = 具体订单
orders_column_proof = 选型结果
orders_total = 合计
orders_state_packed = 已装箱
orders_state_partly = 部分装箱
orders_state_not_packed = 未装箱
orders_state_held = 暂扣
orders_state_fault = 违反规则
orders_size_used = { $count } × { $name }
orders_left_over = { $count } × { $item }：{ $reason }
orders_proved = 已证明最优
orders_best_found = 目前最优
orders_sheet_title = 订单 { $order } · { $title }

orders_sheet_orders = 订单
orders_sheet_cartons = 纸箱
orders_sheet_contents = 箱内明细
orders_sheet_stock = 备货箱型
