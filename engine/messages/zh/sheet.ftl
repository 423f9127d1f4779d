sheet_alarm_faults = 禁止按图装货：此方案经手动编辑，有 { $count } 处违规
sheet_alarm_quote = 仅供报价，不可用于装货：未考虑重心、装卸和加固
sheet_alarm_unsecured = 禁止按图发运：部分货物无法加固

sheet_first_fault = 违反规则：{ $fault }。全部问题见“违规”页。
sheet_load_alike =
    { $kind ->
        [pallet] 以下 { $count } 个托盘完全照此装载：{ $numbers }。
        [carton] 以下 { $count } 个纸箱完全照此装载：{ $numbers }。
        [vehicle] 以下 { $count } 辆车完全照此装载：{ $numbers }。
       *[container] 以下 { $count } 个集装箱完全照此装载：{ $numbers }。
    }
sheet_build_pallets_first = 请先码好托盘。每种码法在后面各有一页。
sheet_not_loaded = 未装：{ $count } 件，列于本单末尾。
sheet_without_walls = 整批货物太多，无法逐排打印。单个载具的装载单中有这些页面。
sheet_without_layers = 托盘太多，无法逐个分层打印。
sheet_as_outline = 货垛太多，无法逐一绘出，图中只显示轮廓。
sheet_cut_short = 本单篇幅有限，未包含所有载具和托盘的页面。下面没有页码的，请查看单个载具的装载单或工作簿。
sheet_standoff = 从距前壁 { $distance } 处开始装，不要紧靠前壁。
sheet_obstacles = 深色方块是轮罩等固定部件，其上不得放货。
sheet_aboard = 已装 { $count } 件，图中以白色表示。
sheet_see_securing = 开始前请先阅读下一页的加固方案。
sheet_no_means_needed = 按图紧密码放即可，无需另行加固。
sheet_how_to_read =
    { $by ->
        [walls] 从前壁（最里端）向箱门、自下而上装货。左右以从箱门向里看为准。
        [open] 从前端向尾部、自下而上装货。左右以从尾部向前看为准。
       *[layers] 逐层码放。左右以面朝前端时为准。
    }“长边顺放”指长边沿长度方向。

sheet_way_in =
    { $way ->
        [from_side] 从侧面装入
        [from_above] 从上方装入
       *[rear] 从尾部装入
    }
sheet_see_decks = { $decks }见后面各自的页面，其中的距离从各自的前端和底板算起。
sheet_see_deck = { $decks }见后面单独的页面，其中的距离从其自身的前端和底板算起。
sheet_breakbulk = 有 { $count } 件货物装不进此任务的任何载具。按件杂货运输为 { $tons } 计费吨，每件按重量或体积择大计算。
sheet_hazard =
    { $un_number ->
        [none] 危险品 { $class } 类
       *[other] 危险品 { $class } 类 UN { $un_number }
    }

sheet_reason_with_advice = { $reason }。{ $advice }
sheet_all_taken_out = 已手动取出。
sheet_some_taken_out = { $count } 件已手动取出。其余：{ $reason }

sheet_steps_key =
    { $by ->
        [walls] 从箱门向里看
        [open] 从尾部向前看
       *[layers] 俯视，前端在上
    }。新装的货物带底色，并在每一步内按装载顺序编号。其余货物为浅色。
sheet_steps_in_tables = 步骤太多，无法逐一绘出。各垛按装载顺序逐排列出。
sheet_too_many_blocks = 不同的货垛太多，无法全部打印。工作簿按装载顺序列出了每件货物。

sheet_securing_key = 斜线：填充物或货网。灰条：支挡（仅为示意，实际数量以文字为准）。虚线带：绑扎带。黑色：垫梁。
sheet_carry_on =
    沿这些货物继续加设{ $kind ->
        [dunnage] 填充物
       *[brace] 支挡
    }。
sheet_strap_now = 现在绑上距前端 { $places } 处的 { $count } 根绑扎带。
sheet_lay_straps = 在距前端 { $places } 处的底板上横向铺好 { $count } 根绑扎带。货物放上去之后，再收紧半环。
sheet_nothing_to_resecure = 无需重新加固。
sheet_alarm_lists_faults = { $alarm }。详见“违规”工作表。
