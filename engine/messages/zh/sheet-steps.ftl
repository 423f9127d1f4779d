sheet_separator = ，
sheet_span = { $start } 至 { $end }
sheet_either = { $first }或{ $second }

sheet_step_title =
    { $of ->
        [deck] { $deck }，第 { $first } 排
        [layers] 第 { $first } 层
       *[walls] 第 { $first } 排
    }
sheet_steps_title =
    { $of ->
        [deck] { $deck }，第 { $first } 至 { $last } 排
        [layers] 第 { $first } 至 { $last } 层
       *[walls] 第 { $first } 至 { $last } 排
    }
sheet_pieces = { $count } 件
sheet_step_built_together = { $count } 件，各垛同步逐排码放
sheet_step_alike = 同样码 { $repeats } 次，每次 { $count } 件
sheet_step_progress = { $step }；完成后累计 { $loaded }/{ $total } 件
sheet_step_already_loaded = { $step }；已装
sheet_step_aboard = 已装
sheet_step_second_view = 俯视，箱门在右
sheet_step_second_view_open = 俯视，尾部在右
sheet_step_first_of_them = 以第一次为例

sheet_block_across = 横向 { $count } 件
sheet_block_high = 高 { $count } 层
sheet_block_deep = 纵向 { $count } 件
sheet_block_apart = 间隔 { $gap }
sheet_block_nested = 套叠
sheet_block_lying_across = 卧放，端面朝两侧
sheet_block_lying_along = 卧放，端面朝前
sheet_block_chocked = 塞三角木
sheet_block_on_end = 竖放
sheet_block_each_wide = 每件宽 { $width }
sheet_block_flat = 平放
sheet_block_on_side = 侧放
sheet_block_long_side_forward = 长边顺放
sheet_block_long_side_across = 长边横放
sheet_block_hazard = 危险品
sheet_block_aboard = 已装

sheet_at_over_the_edge = 伸出边缘 { $distance }
sheet_at_left_wall = 靠左壁
sheet_at_right_wall = 靠右壁
sheet_at_left_edge = 靠左边
sheet_at_right_edge = 靠右边
sheet_at_floor = 底板
sheet_at_deck = 托盘面

sheet_note_stop = 卸货点 { $stop }
sheet_note_by =
    { $handling ->
        [crane] 吊装
       *[forklift] 叉车装卸
    }
sheet_note_fragile = 易碎
sheet_note_no_top = 上方禁压
sheet_note_floor_only = 只放底层
sheet_note_layers_above = 上方最多 { $count } 层
sheet_note_load_on_top = 顶部最多承重 { $weight }
sheet_note_own_kind = 仅同类堆码
sheet_note_stack_height = 堆码限高 { $height }
sheet_note_gap = 间距 { $gap }
sheet_note_upright = 此面向上
sheet_note_class = 类别：{ $class }

sheet_when_first = 本步装货前
sheet_when_before = 装第 { $wall } 排之前
sheet_when_from = 从第 { $wall } 排起
sheet_when_after = 装完第 { $wall } 排后
sheet_when_and_what = 【{ $when }】{ $instruction }
