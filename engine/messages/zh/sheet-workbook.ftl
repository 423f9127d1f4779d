workbook_sheet_summary = 汇总
workbook_sheet_by_container = 按载具
workbook_sheet_placements = 摆放位置
workbook_sheet_securing = 加固
workbook_sheet_materials = 材料
workbook_sheet_pallets = 托盘
workbook_sheet_pallet_builds = 托盘码法
workbook_sheet_left_over = 未装货物
workbook_sheet_faults = 违规

workbook_with_unit = { $heading }（{ $unit }）
workbook_volume = 体积
workbook_payload_used = 载重利用率
workbook_with_tare = 含皮重
workbook_chargeable_weight = 计费重量
workbook_front_axle = 前轴
workbook_rear_axle = 后轴
workbook_free_length = 空余长度
workbook_centre_from_front = 重心距前端
workbook_centre_from_left = 重心距左侧
workbook_centre_height = 重心高度
workbook_loading_metres = 装载米
workbook_overwidth = 超宽
workbook_overheight = 超高
workbook_overlength = 超长
workbook_cost = 费用
workbook_warnings = 警告
workbook_letter = 代号
workbook_name = 名称
workbook_reference = 参考号
workbook_stop = 卸货点
workbook_order = 装载顺序
workbook_width = 宽
workbook_height = 高
workbook_length = 长
workbook_deck = 载货层
workbook_goes_in = 装入方向
workbook_hazard = 危险品
workbook_aboard = 已装
workbook_then_secure = 随后加固
workbook_warning = 警告
workbook_after_stop = 在此卸货点之后
workbook_mark = 标记
workbook_kind = 种类
workbook_after_piece = 在第几件之后
workbook_instruction = 操作说明
workbook_straps = 绑扎带
workbook_force = 受力
workbook_material = 材料
workbook_type = 类型
workbook_gross_weight = 毛重
workbook_pieces_on_each = 每托件数
workbook_revenue_tons = 计费吨

workbook_yes = 是
workbook_no = 否
workbook_handling =
    { $handling ->
        [crane] 吊装
        [forklift] 叉车
       *[hand] 人工
    }
workbook_means =
    { $kind ->
        [brace] 支挡
        [lashing] 绑扎
        [bedding] 垫梁
       *[dunnage] 填充物
    }
workbook_not_secured = 未加固
workbook_note = 说明
workbook_before_piece = 装此件之前：{ $instruction }
