pallet_pads =
    { $every ->
        [1] 每两层之间都铺一张 { SIZE($length, $width, $height) } 的隔板：每托 { $count } 张，共 { $total } 张。
       *[other] 每码 { $every } 层铺一张 { SIZE($length, $width, $height) } 的隔板，顶面不铺：每托 { $count } 张，共 { $total } 张。
    }
pallet_interlocked = 各层交错码放：第一层以上的纸箱有 { PERCENT($share, places: 0) } 压在至少两箱上。交错码放的承重能力比对齐码放最多低一半。
pallet_interlocked_top = 最上面两层交错，把各列连成整体：其中 { PERCENT($share, places: 0) } 的纸箱压在至少两箱上。

pallet_not_interlocked =
    { $pattern ->
        [chosen] 纸箱为对齐码放：在给定时间内，未能为所选排布找到既不少装太多、又不违反规则的交错码法。只能靠隔板或缠绕膜固定。
       *[any] 纸箱为对齐码放：在给定时间内，未能找到既不少装太多、又不违反规则的交错码法。只能靠隔板或缠绕膜固定。
    }
pallet_weakly_interlocked = 各层交错不足：只有 { PERCENT($share, places: 0) } 的纸箱压缝达到底面的十分之一。还需加隔板或缠绕膜。
pallet_holds_fewer = 按要求码放，此托盘可放 { $count } 箱。最满的排布采用对齐码放，可放 { $most } 箱。
pallet_pattern_missing = 这些纸箱在此托盘上无法按所选排布码放，已改用其余排布中最好的一种。
pallet_mixed_without_layers = 此托盘为混码。堆码方式、排布和隔板只适用于单一货品的托盘。
pallet_not_boxes = 圆形和套叠的货物不按排布码放，也不交错；套叠的货物之间不铺隔板。
pallet_kept_as_pinned = 此托盘保持锁定时的码法，不受当前排布和堆码方式设置的影响。

pattern_without_pallet = 需要先为该货品指定托盘
pads_of_other_kind = 不是托盘 { $id } 要求的隔板
patterns_need_pallet = 必须是需要打托的货品的编号
patterns_too_many_cartons = 一个托盘上可能超过 { $most } 箱，数量太多，无法比较排布
