voids = 空隙合计：{ $voids }。请用填充物填实，或加设支挡。
void_across = 横向 { LENGTH($length) }
void_along = 纵向 { LENGTH($length) }

off_centre =
    { $of ->
        [pallet] 纸箱重心偏离托盘中心 { PERCENT($offset, places: 0) }。起升时请小心。
       *[container] 重心偏移：{ $offsets }。设置重心限制可使其偏离中心不超过 { PERCENT($limit) }。
    }
offset_forward = 向前壁偏长度的 { PERCENT($offset) }
offset_backward = 向箱门偏长度的 { PERCENT($offset) }
offset_sideways = 向一侧偏宽度的 { PERCENT($offset) }

dangerous_goods =
    装有危险品：{ $goods }。{ $conflicts ->
        [none] { "" }
       *[other] 它们与本批货物中的 { $conflicts } 类不相容。
    }仅按通用隔离表作了检查。请由具备资质的人员核查货物、标志和单证。
hazard =
    { $un_number ->
        [none] { $class } 类
       *[other] { $class } 类 UN { $un_number }
    }

out_of_gauge = 货物超限：{ $amounts }。请与承运人确认，并办理所需许可。
overwidth = 超宽 { LENGTH($overwidth, rounding: "up") }（左 { LENGTH($left, rounding: "up") }，右 { LENGTH($right, rounding: "up") }）
overheight = 超高 { LENGTH($overheight, rounding: "up") }
overlength = 超长 { LENGTH($overlength, rounding: "up") }
wing_filler =
    { $side ->
        [left] 左
       *[right] 右
    }侧翼内有货物。请先用结实的垫料将斜面垫平，垫至距底板 { LENGTH($height) }。
sliding_axle =
    将后轴组中心调至距前壁 { DISTANCE($position) } 处：{ $slid ->
        [0] 滑到最前
       *[other] 向后滑 { LENGTH($slid) }
    }。
