### 术语表。使用大陆货代用语和全角标点。每条消息写在一行内，因为 Fluent 会保留换行。
###
### load 任务 · job 作业 · run 计算 · plan 方案，（动词）配载 · quote 报价 · fault 违规 · left over 未装
### item 货品（项） · piece 件 · article 商品 · catalog 商品库 · set 套 · order 订单 · group 分组 · consignment 票
### equipment、泛指的 container 载具 · sea container 集装箱 · carton 纸箱 · pallet 托盘 · deck 载货层
### front wall 前壁（远离箱门的一端） · front 前端 · rear 尾部 · door 箱门 · floor 底板 · roof 箱顶
### wall（货物的一个横切片） 排 · row（绑扎） 横排 · layer 层 · block 垛 · stop 卸货点 · zone 区段
### payload 载重 · tare 皮重 · gross 毛重 · VGM 核实总重 · axle load 轴荷 · LDM 装载米 · breakbulk 件杂货
### clearance 预留空间 · gap 间距 · void 空隙 · reach 伸入距离 · light on heavy 重不压轻 · pin 锁定 · tray 暂存区
### securing 加固 · dunnage 填充物 · dunnage bag 充气袋 · brace 支挡 · bedding 垫梁 · chock 三角木
### lashing 绑扎 · strap 绑扎带 · top-over 下压绑扎 · half loop 半环绑扎 · spring 兜头绑扎
### pattern 排布 · pallet build 码法 · columns 对齐码放 · interlocked 交错码放 · layer pad 隔板
### loading sheet 装载单 · packing list 装箱单 · dock 现场 · tick off 勾选 · seal 封号 · workspace 工作区

verdict = { $answer }：{ $detail }
verdict_ready = { verdict }
verdict_left_over = { verdict }
verdict_no_securing = { verdict }
verdict_off_centre = { verdict }
verdict_quote = { verdict }
verdict_no_cargo = { verdict }
verdict_unsecured = { verdict }
verdict_nothing_loaded = { verdict }
verdict_faults = { verdict }

answer_all_fit =
    { $count ->
        [1] 这件货物可{ $where }
       *[other] 全部 { $count } 件可{ $where }
    }
answer_most_fit = { $count } 件可{ $where }
answer_some_fit = { $total } 件中有 { $count } 件可{ $where }
answer_nothing_loaded = 一件也无法装载
answer_no_cargo = 没有要装的货物
answer_faults = 违反装载规则

in_equipment = 装入 { $equipment }
on_equipment = 装上 { $equipment }
equipment_used = { $count } × { EQUIPMENT($name) }
equipment_of_many_types = { $count } 个载具（{ $types } 种）

details = { $first }，{ $second }
detail_quote = 仅供报价，不可用于装货
detail_unsecured = 部分货物无法加固
detail_off_centre = 重心偏移
detail_no_securing = 未规划加固
detail_fill = 装载率 { PERCENT($fill, places: 0) }
detail_nearly_empty = 装载率不足 1%
detail_pallets = { $count } 个托盘
detail_left = { $count } 件未装
detail_pieces_left = { $count } 件未装
detail_floor_free = 底板空余 { DISTANCE($length, places: 1) }
detail_floor_free_in_last = 最后一个载具底板空余 { DISTANCE($length, places: 1) }
detail_loaded = { $count } 件{ $where }
detail_empty = 空载
detail_none_fits = 一件也装不下
detail_no_cargo = 所有数量均为 0
