securing_pieces = { $count } 件 { $items }
securing_stretch = 距前端 { DISTANCE($start) } 至 { DISTANCE($end) }
securing_place = { DISTANCE($z) }
securing_level =
    { $raised ->
        [true] 距底板 { LENGTH($bottom) } 至 { LENGTH($top) }
       *[false] 高至 { LENGTH($top) }
    }
securing_gap =
    { LENGTH($gap) } 的空隙（{ $place ->
        [left] 靠左壁，{ securing_stretch }
        [right] 靠右壁，{ securing_stretch }
        [along] 货物间纵向，距左壁 { LENGTH($left) }，{ securing_stretch }
        [front] 靠前壁，{ securing_span }
        [door] 靠箱门，{ securing_span }
       *[across] 货物间横向，距前端 { DISTANCE($start) }，{ securing_span }
    }，{ securing_level }）
securing_span = 距左侧 { LENGTH($left) } 至 { LENGTH($right) }
securing_must_take = 须能承受 { FORCE($force, rounding: "up") }。
securing_growing =
    { $growing ->
        [true] 边装货边加设。
       *[false] { "" }
    }
securing_face =
    { $direction ->
        [forward] 货物朝前壁的一面，距前端 { DISTANCE($end) }
        [backward] 货物朝箱门的一面，距前端 { DISTANCE($start) }
        [left] 货物左侧，{ securing_stretch }
        [right] 货物右侧，{ securing_stretch }
       *[both] 货物之间，距前端 { DISTANCE($start) }
    }
securing_rows =
    距前端 { $places } 处的{ $rows ->
        [1] 横排，
       *[other] { " " }{ $rows } 个横排，每个横排
    }
securing_row_by_row =
    { $growing ->
        [true] 绑好一个横排，再装下一个。
       *[false] { "" }
    }
securing_spacers =
    { $gapped ->
        [true] 横排内的空隙必须全部填实。
       *[false] { "" }
    }
securing_low_pieces =
    { $uneven ->
        [true] 较矮的货物上方须垫至贴紧绑扎带。
       *[false] { "" }
    }
securing_way =
    { $direction ->
        [forward] 向前壁
        [backward] 向箱门
        [left] 向左
       *[right] 向右
    }

securing_bags = 填充物：填满 { securing_gap }。用料：{ $parts }。{ securing_must_take }{ securing_growing }
securing_boards = 填充物：塞紧 { securing_gap }。用料：{ $parts }。{ securing_must_take }{ securing_growing }
securing_pallets = 硬质填充：填实 { securing_gap }。用料：{ $parts }。{ securing_must_take }{ securing_growing }
securing_spacer = 隔垫：绑扎前先填实 { securing_gap }，否则绑扎带会把货堆拉拢。用料：{ $parts }。{ securing_growing }
securing_shoring = 木撑：撑住 { securing_gap }，钉成框架并楔紧。用料：{ $parts }。{ securing_must_take }{ securing_growing }
securing_fence = 木挡栏：设在{ securing_face }，{ securing_level }，两端抵到箱壁，卡入波纹槽内。用料：{ $parts }。{ securing_must_take }
securing_bars = 撑杆：设在{ securing_face }，{ securing_level }，两端抵到箱壁，锁入壁轨。用料：{ $parts }。{ securing_must_take }
securing_net =
    货网：张设在{ securing_face }，{ $crosswise ->
        [true] { securing_span }，{ securing_level }
       *[false] { securing_level }
    }，钩在四个绑扎点上。用料：{ $parts }。{ securing_must_take }
securing_chocks = 三角木：最底层的 { securing_pieces }（{ securing_stretch }），每装入一件，就在其每个无依靠的侧面塞 { $each } 块三角木并钉牢。用料共计：{ $parts }。合计须能承受 { FORCE($force, rounding: "up") }。
securing_cover = 货网：侧帘不能受力，须用货网罩住{ securing_stretch } 的货物，并钩在两侧的每个绑扎点上。用料：{ $parts }。{ securing_must_take }

securing_top_over = 下压绑扎：{ securing_rows }用 { $number } 根绑扎带从顶部压过，充分拉紧。{ securing_row_by_row }{ securing_low_pieces }{ securing_spacers }
securing_half_loop = 半环绑扎：{ securing_rows }用 { $number } 对绑扎带环绕，每对中左右两侧各拉一根。装货前先把绑扎带铺在底板上。每个横排的绑扎带须能承受 { FORCE($force, rounding: "up") }。{ securing_row_by_row }{ securing_spacers }
securing_spring =
    兜头绑扎：{ securing_rows }在朝{ $direction ->
        [forward] 前壁
       *[backward] 箱门
    }的一面横放木板，用 { $number } 根绑扎带兜住木板，钩在左右两侧、从该面向{ $direction ->
        [forward] 箱门
       *[backward] 前壁
    }方向 { DISTANCE($run) } 处。趁绑扎点还够得着时先挂钩。{ securing_must_take }{ $uneven ->
        [true] 须把该面垫平。
       *[false] { "" }
    }
securing_bedding =
    垫梁：在 { securing_pieces }（{ WEIGHT($weight) }）下方纵向铺设，{ securing_stretch }。用料：{ $beams }。{ $is_tight ->
        [true] 请确认货物垫高后仍不碰箱门和箱顶。
       *[false] { "" }
    }

material_bags = 充气袋 { $count } 个（{ SIZE($width, $length) }，爆破压力高于 { $bar } bar，即 { $psi } psi）
material_boards = 木板 { $count } 块（厚 { LENGTH($gap) }）
material_packs = 空托盘、木料或蜂窝板 { $count } 组（厚 { LENGTH($gap) }）
material_sheets = 胶合板 { $count } 张（贴靠纸箱）
material_timber = 方木 { $count } 根（{ SIZE($width, $height, $length) }）
material_struts = 撑木 { $count } 根（{ SIZE($width, $height, $length) }，从挡栏撑到角柱）
material_light_fill = 空托盘、蜂窝板或硬质空纸箱 { VOLUME($count) }
material_chocks = 三角木 { $count } 块（高 { LENGTH($height) }）
material_bearers = 垫木 { $count } 根（{ SIZE($width, $height, $length) }）
material_bars = 撑杆 { $count } 根（额定 { FORCE($rating) }）
material_nets = 货网 { $count } 张（额定 { FORCE($rating) }）
material_straps = 绑扎带 { $count } 根（不低于 LC { FORCE($capacity) }、STF { FORCE($tension) }）
material_edge_protectors = 护角 { $count } 个
material_steel = 宽翼缘 H 型钢 { $count } 根（{ SIZE($width, $height, $length) }）

unsecured_cargo = { securing_pieces }（{ WEIGHT($weight) }，{ securing_stretch }）可能{ securing_way }移动
unsecured_wall =
    { unsecured_cargo }：{ $direction ->
        [forward] 前壁
        [backward] 箱门
       *[other] 侧壁
    }将受力 { FORCE($force, rounding: "up") }，但只能承受 { FORCE($strength, rounding: "down") }。{ $heavy_by_hand ->
        [true] 请把重货的装卸方式设为叉车，以便绑扎。
       *[false] 请使用防滑垫并填写其摩擦系数、换用更坚固的箱体，或减轻货重。
    }
unsecured_no_wall =
    { unsecured_cargo }：该处箱壁不能受力，也无法用绑扎带或货网代替。{ $heavy_by_hand ->
        [true] 请把重货的装卸方式设为叉车，以便绑扎。
       *[false] 请在箱顶下为货网留出空间、将货物打托，或换用硬壁箱体。
    }
unsecured_block =
    { unsecured_cargo }：支挡将受力 { FORCE($force, rounding: "up") }，但放得下的最强支挡只能承受 { FORCE($strength, rounding: "down") }。{ $heavy_by_hand ->
        [true] 请把重货的装卸方式设为叉车，以便绑扎。
       *[false] 请紧靠箱壁码放，或使用防滑垫并填写其摩擦系数。
    }
unsecured_row = { unsecured_cargo }：绑扎带将受力 { FORCE($force, rounding: "up") }，但绑扎点只允许 { FORCE($strength, rounding: "down") }。请紧靠箱壁码放，或请专业人员设计绑扎方案。
unsecured_void =
    { unsecured_cargo }：没有适用的填充物、支挡或绑扎带。{ $heavy_by_hand ->
        [true] 请把重货的装卸方式设为叉车，以便绑扎。
       *[false] 请码放得更紧密，或请专业人员设计加固方案。
    }
unsecured_ragged = { unsecured_cargo }：零散空隙太多，无法逐一列出。请码平码紧，或边装货边填实每处空隙。

securing_loose_fill = 用纸、泡沫或空纸箱塞满 { securing_pieces }（{ WEIGHT($weight) }，{ securing_stretch }）周围的小空隙。
securing_trip = 按{ $modes }计算，摩擦系数取 { $friction }。
securing_mode =
    { $mode ->
        [rail] 铁路
        [sea_a] 海运 A 海区
        [sea_b] 海运 B 海区
        [sea_c] 海运 C 海区
       *[road] 公路
    }
securing_wall =
    { $wall ->
        [front] 前壁 { FORCE($strength, rounding: "down") }
        [rear] 箱门 { FORCE($strength, rounding: "down") }
       *[side] 每面侧壁 { FORCE($strength, rounding: "down") }
    }
securing_assumed_walls =
    箱壁强度为假定值，参照 { $container ->
        [true] ISO 集装箱
       *[false] EN 12642 L 级厢体
    }：{ $walls }。
securing_on_deck = { EQUIPMENT($deck) }（从其自身前端量起）：{ $said }
securing_curtains =
    { $known ->
        [true] 侧壁不能受力，因此用绑扎带或货网把货物固定在底板上。
       *[false] 侧壁可能是侧帘，因此能绑扎的货物全部绑扎。未绑扎的货物需要硬质侧壁。
    }
securing_assumed_straps = 假定绑扎点可承受 { FORCE($point) }，绑扎带预紧至 { FORCE($tension) }。
securing_assumed_weights = { $count } 件货物未填重量，假定每 { VOLUME($volume) } 重 { WEIGHT($weight) }。
securing_later_stops = 从卸货点 { $stop } 起未计算加固：每次卸货后，请封挡剩余货物的敞开面。
securing_lying_cylinders = 用三角木或托架固定卧放的圆柱形货物（{ $items }），防止滚动。
securing_unit_load = 用缠绕膜或打包带把货物固定在托盘或纸箱上；运输加固在所装的载具内进行。
securing_responsibility = 本加固方案仅为辅助计算。货物加固仍由装货方负责。
