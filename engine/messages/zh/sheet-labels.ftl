sheet_untitled = 配载任务
sheet_out_of_date = { $title }（已过期）
sheet_document_title = { $title }：装载单
sheet_footer = Packweb 装载单，生成于 { DATE($date) }
sheet_page_number = 第 { $page } 页，共 { $pages } 页
sheet_label_one =
    { $kind ->
        [pallet] 托盘 { $numbers }/{ $total }
        [carton] 纸箱 { $numbers }/{ $total }
        [vehicle] 车辆 { $numbers }/{ $total }
       *[container] 集装箱 { $numbers }/{ $total }
    }
sheet_label_several =
    { $kind ->
        [pallet] 托盘 { $numbers }（共 { $total } 个）
        [carton] 纸箱 { $numbers }（共 { $total } 个）
        [vehicle] 车辆 { $numbers }（共 { $total } 辆）
       *[container] 集装箱 { $numbers }（共 { $total } 个）
    }
sheet_label_deck = { $container }：{ $deck }
sheet_label_pallet = 托盘 { $pallet }
sheet_unnamed_deck = 载货层 { $number }
sheet_loaded_pallet = { $pallet }：{ $cartons }
sheet_mixed_cartons = { $items } 项货品共 { $count } 件

sheet_heading_faults = 违规
sheet_heading_broken_rules = 违反的规则
sheet_heading_shipment = 整批货物
sheet_heading_loaded = 装载货物
sheet_heading_pallets = 需码放的托盘
sheet_heading_left_over = 未装货物
sheet_heading_securing = 加固
sheet_heading_materials = 需备材料
sheet_heading_on_the_road = 途中：每次卸货后重新加固

sheet_build = 照此码放 { $count } 个托盘：{ $figures }
sheet_build_height = 高 { $height }
sheet_build_gross = 毛重 { $weight }
sheet_equipment_inside = { $name }，内部尺寸 { $size }
sheet_equipment_overall = { $name }，总体尺寸 { $size }
sheet_equipment_room = { $name }，载货空间 { $size }
sheet_equipment_pallet = { $name }，{ $size }。高度从地面算起。
sheet_overhang =
    { $where ->
        [ends] 纸箱在两端各超出托盘 { $at_ends }。
        [sides] 纸箱在两侧各超出托盘 { $at_sides }。
       *[both] 纸箱在两端各超出托盘 { $at_ends }，在两侧各超出 { $at_sides }。
    }位置从纸箱边缘算起。
sheet_scan = 扫码查看 3D 视图和装载步骤
sheet_sign_container = 箱号或车牌号
sheet_sign_seal = 封号
sheet_sign_loaded_by = 装货人
sheet_sign_label = 标签号
sheet_sign_packed_by = 打包人
sheet_sign_date = 日期

sheet_view_above = 俯视
sheet_view_side = 从左侧看
sheet_end_front_wall = 前壁
sheet_end_door = 箱门
sheet_end_front = 前端
sheet_end_rear = 尾部
sheet_end_base = 底部
sheet_end_top = 顶部
sheet_axle_at =
    { $axle ->
        [front] 前轴位于 { $distance }
       *[rear] 后轴位于 { $distance }
    }
sheet_axle_ahead =
    { $axle ->
        [front] 前轴在前方 { $distance }
       *[rear] 后轴在前方 { $distance }
    }

sheet_state =
    { $state ->
        [over] 超标
        [under] 不足
       *[ok] 正常
    }
sheet_under_share = 不足 { $share }
sheet_cargo = 货物
sheet_cargo_volume = { $volume }，装载率 { $share }
sheet_cargo_pallets = { $count } 个托盘
sheet_cargo_items = { $count } 项货品
sheet_weight = 重量
sheet_weight_not_given = 未填
sheet_weight_no_limit = 未设载重上限
sheet_weight_share = 占 { $limit } 的 { $share }
sheet_weight_with_tare = 含皮重 { $weight }
sheet_load_height = 装载高度
sheet_load_height_of = 上限 { $limit }
sheet_load_length = 装载长度
sheet_free_at_door = 箱门处空余 { $length }
sheet_free_at_rear = 尾部空余 { $length }
sheet_loading_metres = { $metres } 装载米
sheet_centre = 重心
sheet_centre_middle = 居中
sheet_centre_midway = 横向居中
sheet_centre_offset =
    { $toward ->
        [left] 偏左 { $share }
        [right] 偏右 { $share }
        [forward] 偏前 { $share }
       *[back] 偏后 { $share }
    }
sheet_centre_limit =
    { $way ->
        [sideways] 横向上限 { $shares }
        [lengthways] 纵向上限 { $shares }
       *[both] 上限 { $shares }
    }
sheet_axle =
    { $axle ->
        [front] 前轴
       *[rear] 后轴
    }
sheet_axle_from_cargo = 仅计货物，最多 { $weight }
sheet_at_least = 至少 { $weight }
sheet_at_most = 最多 { $weight }
sheet_floor_load = 底板载荷
sheet_floor_limit = 任意 { $length } 内最多 { $weight }

sheet_after_stop = 卸货点 { $stop } 之后
sheet_after_stop_figures = 卸货点 { $stop } 之后：{ $figures }
sheet_leg_weight = 剩余货重 { $weight }
sheet_leg_axle =
    { $axle ->
        [front] 前轴 { $weight } { $state }
       *[rear] 后轴 { $weight } { $state }
    }
sheet_leg_slide = 将后轴组调至 { $distance }
sheet_leg_off_centre = 横向偏载超标

sheet_column_item = 货品
sheet_column_on_pallets = 托盘上的货物
sheet_column_pieces = 件数
sheet_column_size = 长×宽×高（{ $unit }）
sheet_column_each = 单件重
sheet_column_handling = 装卸要求
sheet_column_blocks = 货垛
sheet_column_from_front = 距前端
sheet_column_from_left = 距左侧
sheet_column_base = 底面高度
sheet_column_number = 序号
sheet_column_equipment = 载具
sheet_column_cargo_in_each = 每个所装货物
sheet_column_weight = 重量
sheet_column_full = 装载率
sheet_column_page = 页码
sheet_column_pallet = 托盘
sheet_column_cartons_on_each = 每托纸箱
sheet_column_count = 数量
sheet_column_gross = 毛重
sheet_column_container = 载具
sheet_column_rule = 规则
sheet_column_fault = 问题
sheet_column_reason = 未装原因
sheet_unnamed_item = 货品 { $id }
sheet_all_containers = 全部

sheet_rule =
    { $rule ->
        [aboard] 已装货物
        [axles] 轴荷
        [balance] 重心
        [bedding] 垫梁
        [bounds] 边界
        [by_order] 订单分装
        [clearance] 预留空间
        [count] 可用数量
        [door] 箱门
        [equilibrium] 稳定性
        [floor] 底板
        [floor_only] 只放底层
        [forklift] 叉车
        [gap] 间距
        [group] 分组
        [hazard_access] 危险品通道
        [legs] 各运段
        [light_on_heavy] 重不压轻
        [max_layers_above] 上方层数
        [max_load] 顶部承重
        [max_stack_height] 堆码高度
        [max_weight] 载重
        [min_support] 支撑率
        [multiple] 倍数
        [no_top] 上方禁压
        [obstacles] 障碍物
        [order] 装载顺序
        [overlap] 重叠
        [own_kind_only] 仅同类堆码
        [pallet] 托盘
        [pinned] 锁定
        [quantity] 数量
        [reach] 伸入距离
        [rotation] 摆放方向
        [securing] 加固
        [segregation] 危险品隔离
        [separate] 禁止混装
        [set] 成套
        [slopes] 斜壁
        [stack_strength] 堆码强度
        [stop] 卸货点
        [units] 单位
        [unplaced] 未装
        [zones] 区段
       *[other] { $name }
    }
