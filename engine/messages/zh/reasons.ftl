reason_no_container = 没有可用载具：可用数量均为 0
reason_too_large = 比所有载具都大；最大载具的内部尺寸为 { SIZE($length, $width, $height) }
reason_too_large_even_open = 即使允许伸出，也比所有载具都大；最大可装 { SIZE($length, $width, $height) }
reason_top_opening = 既无法通过箱门，也无法通过 { SIZE($length, $width) } 的顶部开口
reason_rotation = 按允许的摆放方向，任何载具都装不下；若能换个方向则装得下
reason_clearance = 只有减少载具的预留空间才装得下
reason_door = 无法通过 { SIZE($width, $height) }（宽 × 高）的箱门
reason_lift = 太高，叉车无法装入：在箱门处和箱顶下，货物上方需留出 { LENGTH($lift) }
reason_side = 太宽，叉车无法装入：两侧共需留出 { LENGTH($side) }
reason_too_heavy = 过重：单件重 { WEIGHT($weight, rounding: "up") }，载重上限为 { WEIGHT($limit, rounding: "down") }
reason_too_heavy_for_axles = 过重：单件重 { WEIGHT($weight, rounding: "up") }，各轴合计只能承受 { WEIGHT($limit, rounding: "down") }
reason_too_heavy_for_floor = 过重：单件重 { WEIGHT($weight, rounding: "up") }，整个底板只能承受 { WEIGHT($limit, rounding: "down") }
reason_both = { $first }；此外，{ $second }

advice_type = 可改用另一种载具：{ EQUIPMENT($name) }。
advice_type_or_breakbulk = { advice_type }按件杂货运输为 { $tons } 计费吨。
advice_breakbulk =
    件杂货，{ $tons } 计费吨：内置的{ $mode ->
        [sea] 海运集装箱
        [road] 车辆
       *[any] 集装箱和车辆
    }都装不下。

the_group = 分组 { $group }（{ $items }）必须装在同一载具内
reason_group_misfits = { the_group }，而 { $misfits } 无法装载
reason_group_separate = { the_group }，但含有按 `separate` 规则禁止混装的类别
reason_group_segregation = { the_group }，但含有类别不相容的危险品
reason_group_heavy = { the_group }，但重达 { WEIGHT($weight) }，超过所有载具的载重
reason_group_axles = { the_group }，但重达 { WEIGHT($weight) }，超过轴荷限制
reason_group_large = { the_group }，而没有一个载具装得下整组

reason_time = 时间已到，这些货物尚未排入；请延长时间重新配载
reason_cancelled = 搜索已停止，这些货物尚未排入；请延长时间重新配载
reason_no_room = 没有剩余空间；请增加载具或换用更大的载具
reason_no_room_even_so = 即使不考虑{ $names }，也没有剩余空间；请增加载具或换用更大的载具
reason_no_place = 在载具的各项限制内找不到位置
reason_limits = 受{ $names }约束，即使装入空载具也找不到可行的装法
reason_max_weight = 载重已用尽；请增加载具
reason_axles = 在轴荷限制内找不到可行的装法
reason_balance = 在重心限制内找不到可行的装法
reason_floor = 在底板限载内找不到可行的装法
reason_obstacles = 在载具的障碍物之间找不到位置
reason_group =
    { $group ->
        [none] 所需空间被一个必须装在同一载具内的分组占用；请增加载具
       *[other] 分组 { $group } 必须装在同一载具内，但找不到容纳整组的空间
    }
reason_separate =
    { $class ->
        [none] 空间够用，但禁止混装的类别不能共用载具；请增加载具
       *[other] { $class } 类不得与载具内的货物混装；请增加载具
    }
reason_segregation =
    { $class ->
        [none] 空间够用，但危险品须隔离并靠箱门放置；请增加载具
       *[other] { $class } 类危险品找不到既靠箱门又与不相容类别隔离的位置；请增加载具
    }
reason_aboard = 剩余空间在已装货物的里侧或下方；请增加载具
reason_stop = 空间够用，但无法满足卸货顺序；请修改其卸货点或增加载具
reason_zones = 若区段可以交叠则装得下；请加大允许交叠的长度或增加载具
reason_light_on_heavy = 若重货可以压在轻货上则装得下；请放宽“重不压轻”或增加载具
reason_weightless = 按“重不压轻”，有重量的货物不能压在未填重量的货物上；请填写 { $items } 的重量
reason_max_load = 未填重量的易碎品上不能放任何货物；请填写 { $items } 的重量
reason_stack_strength = 若货物能承受更多重量则装得下；请填写顶部承重、提高堆码强度或增加载具
reason_forklift = 空间够用，但叉车无法送入；请修改其装卸方式或增加载具
reason_reach = 空间够用，但装卸工够不到；请加大伸入距离或增加载具
reason_rules = 受{ $names }共同约束而无法装入；请增加载具

the_room_on_a_pallet =
    { $overhang ->
        [0] 托盘 { $pallet }（码放空间 { SIZE($length, $width, $height) }）
       *[other] 托盘 { $pallet }（码放空间 { SIZE($length, $width, $height) }，允许超边 { LENGTH($overhang) }）
    }
reason_pallet_time = 搜索已结束，这些货物尚未排上托盘；请延长时间重新配载
reason_pallet_too_heavy = 过重，托盘 { $pallet } 限重 { WEIGHT($limit) }
reason_pallet_rotation = 须换个摆放方向才能放上{ the_room_on_a_pallet }
reason_pallet_too_large = 放不上{ the_room_on_a_pallet }
reason_pallet_group = 分组 { $group } 必须装在同一载具内，而 { $item } 未能排上托盘

rule_max_weight = 载重限制
rule_axles = 轴荷限制
rule_balance = 重心限制
rule_floor = 底板限载
rule_group = 同组同装
rule_separate = 禁止混装
rule_segregation = 危险品规则
rule_aboard = 已装货物的阻挡
rule_stop = 卸货顺序
rule_zones = 区段划分
rule_light_on_heavy = “重不压轻”
rule_max_load = 未填重量的易碎品的承重限制
rule_stack_strength = 堆码强度
rule_forklift = 叉车作业空间
rule_reach = 人工伸入距离
rule_obstacles = 障碍物

rule_cost = 若不考虑{ $names }，只需 { $containers } 个载具，而不是 { $used } 个。

pin_fault = { $fault }（规则：{ $rule }）
pin_fault_uncured = { pin_fault }，且未能用其他货物加以纠正
pins_resized = 锁定 { $count } 件货物之后，{ $items } 的尺寸或摆放方向有改动；请解锁，或撤销改动（规则：rotation）
pin_faults = { $fault }；其他锁定货物也违反同一规则（规则：{ $rule }）
pins_group_rest = 未能把 { $items } 的其余部分与锁定货物装在一起（规则：group）
pins_group_split = 含 { $item }，但同组的 { $other_item } 在 pinned[{ $other }] 中（规则：group）
pins_group_no_pallet = 含 { $item }，但{ $reason }（规则：group）
pins_no_plan = 这些货物保持原位时，找不到有效方案
