the_piece = 第 { $piece } 件（{ $item }）
the_other_piece = 第 { $other } 件（{ $other_item }）
the_axle =
    { $axle ->
        [front] 前轴
       *[rear] 后轴
    }
more_names = 另外 { $count } 项

fault_rotation = { the_piece }的摆放尺寸不符合该货品的要求
fault_bounds = { the_piece }超出载具
fault_overhang = { the_piece }伸出过多，或在不必伸出处伸出
fault_deck_bounds = { the_piece }未完全位于同一载货层内
fault_wing_bounds = { the_piece }超出载具，或在侧翼垫料上已有货物时部分伸入侧翼
fault_rim = { the_piece }高出箱顶，却不在顶部开口范围内
fault_slope = { the_piece }与斜壁相碰
fault_openings = { the_piece }无法通过任何开口
fault_on_deck = { EQUIPMENT($deck) }：{ $fault }
fault_clearance = { the_piece }占用了预留空间
fault_door = { the_piece }无法通过箱门
fault_on_obstacle = { the_piece }压在障碍物 { $obstacle } 上
fault_in_obstacle = { the_piece }与障碍物 { $obstacle } 重叠
fault_overlap = { the_piece }与{ the_other_piece }重叠
fault_gap = { the_piece }与{ the_other_piece }的间距不足

fault_floor_only = { the_piece }未放在底板上
fault_min_support = { the_piece }的底面只有 { PERCENT($share, rounding: "down") } 得到支撑
fault_order = { the_piece }压在{ the_other_piece }上，却比它先装
fault_equilibrium = { the_piece }会自行倾倒，或连同其上的货物一起倾倒
fault_no_top = { the_piece }上方有{ the_other_piece }
fault_max_load = { the_piece }承重 { WEIGHT($weight, rounding: "up") }，上限为 { WEIGHT($limit, rounding: "down") }
fault_stack_strength = { the_piece }承重 { WEIGHT($weight, rounding: "up") }，堆码强度只允许 { WEIGHT($limit, rounding: "down") }
fault_max_layers_above = { the_piece }上方有 { $layers } 层，上限为 { $limit } 层
fault_light_on_heavy = { the_piece }过重，不能压在{ the_other_piece }上
fault_own_kind_only = { the_piece }压在{ the_other_piece }上，但其中一件仅限同类堆码
fault_max_stack_height = { the_piece }顶部距底板 { LENGTH($height, rounding: "up") }，而含 { $other_item } 的货堆限高 { LENGTH($limit, rounding: "down") }
fault_stop_over = { the_piece }上方有后卸的{ the_other_piece }
fault_stop_both_sides = { the_piece }两侧都有后卸的货物，且无法从尾部卸出
fault_stop_blocked = { the_piece }与箱门之间有后卸的{ the_other_piece }

fault_max_weight = 货物重 { WEIGHT($weight, rounding: "up") }，载重上限为 { WEIGHT($limit, rounding: "down") }
fault_balance =
    { $measure ->
        [width] 重心偏离中心达宽度的 { PERCENT($offset, rounding: "up") }，上限为 { PERCENT($limit) }
       *[length] 重心偏离中心达长度的 { PERCENT($offset, rounding: "up") }，上限为 { PERCENT($limit) }
    }
fault_axle_over = { the_axle }承重 { WEIGHT($weight, rounding: "up") }，上限为 { WEIGHT($limit, rounding: "down") }
fault_axle_under = { the_axle }承重 { WEIGHT($weight, rounding: "down") }，至少需要 { WEIGHT($limit, rounding: "up") }
fault_leg_axle = 在卸货点 { $stop } 卸货后，{ the_axle }承重 { WEIGHT($weight, rounding: "up") }，上限为 { WEIGHT($limit, rounding: "down") }
fault_leg_balance = 在卸货点 { $stop } 卸货后，剩余货物一侧过重
fault_floor = { DISTANCE($start) } 至 { DISTANCE($end) } 段的底板承重 { WEIGHT($weight, rounding: "up") }，上限为 { WEIGHT($limit, rounding: "down") }

fault_way_under = { the_piece }须装到先装的{ the_other_piece }下面，无法装入
fault_way_blocked = { the_piece }须装到先装的{ the_other_piece }里侧，无法装入
fault_no_way_in = { the_piece }从侧面或上方均无通道，也无法从尾部装入
fault_set_back = { the_piece }比{ the_other_piece }靠里 { LENGTH($distance, rounding: "up") }，而伸入距离只有 { LENGTH($limit, rounding: "down") }
fault_on_hand_piece = { the_piece }由叉车装载，却压在人工装载的{ the_other_piece }上
fault_lift_roof = { the_piece }距箱顶不足叉车起升所需的 { LENGTH($lift) }
fault_lift_door = { the_piece }被叉车抬起 { LENGTH($lift) } 后无法通过箱门
fault_raise = { the_piece }离箱门太近，叉车无法在箱内将其举起
fault_side_room = { the_piece }两侧空余 { LENGTH($room, rounding: "down") }，叉车需要 { LENGTH($limit, rounding: "up") }
fault_zones =
    { $by ->
        [stop] { the_piece }与{ the_other_piece }属于不同卸货点，其区段相互交叠
        [group] { the_piece }与{ the_other_piece }属于不同分组，其区段相互交叠
       *[item] { the_piece }与{ the_other_piece }属于不同货品，其区段相互交叠
    }
fault_aboard_order = 已装货物未排在装载顺序的最前面
fault_aboard_blocked = { the_piece }位于已装的{ the_other_piece }里侧或下方

fault_bedding_needless = 加固措施 { $means } 为垫梁，但其上的货物不用垫梁也未超过底板限载
fault_bedding_short = 加固措施 { $means } 为垫梁，但未覆盖其上货物的全长
fault_bedding_outside = 加固措施 { $means } 为垫梁，且超出载具
fault_means_outside = 加固措施 { $means } 超出载具
fault_means_in_cargo = 加固措施 { $means } 与{ the_piece }重叠
fault_dunnage_wide = 加固措施 { $means } 为填充物，所在空隙达 { LENGTH($void, rounding: "up") }，而填充物最多可填 { LENGTH($limit, rounding: "down") }
fault_lashed_hand_piece = 加固措施 { $means } 为绑扎，却绑在人工装载的{ the_piece }上
fault_no_strap = 加固措施 { $means } 为绑扎，却没有绑扎带

fault_separate = { $first } 类与 { $second } 类混装
fault_segregation = { $first } 类危险品{ the_piece }与 { $second } 类的{ the_other_piece }混装
fault_hazard_over = { the_piece }是危险品，其上方有{ the_other_piece }
fault_hazard_blocked = { the_piece }是危险品，它与箱门之间有{ the_other_piece }
fault_no_reason = { $item } 未注明原因
fault_quantity = { $item } 共 { $quantity } 件，已装 { $placed } 件，未装 { $unplaced } 件
fault_count = { $container } 可用 { $count } 个，却用了 { $used } 个
fault_pinned = 锁定的货物未保持原位
fault_group = 分组 { $group }（{ $items }）未装在一起

fault_on_pallet = 托盘 { $pallet } 上，{ $fault }
fault_pallet_bounds = { the_piece }超出托盘的码放范围
fault_pallet_quantity = { $item } 共 { $quantity } 件，已打托 { $built } 件，未打托 { $others } 件
fault_pallet_pinned = 托盘 { $pallet } 的码法与锁定时不同
fault_pallet_missing = { the_piece }必须放在托盘 { $pallet } 上
fault_pallet_type = { $item } 不应放在托盘 { $pallet } 上
fault_pallet_mixed = 混码了 { $count } 项货品，而托盘 { $pallet } 不允许混码
fault_pallet_zones = 混码了 { $count } 项货品，而每项货品应有各自的区段
fault_pallet_routing = 各货品的卸货点、分组、优先级、类别或危险性不同
