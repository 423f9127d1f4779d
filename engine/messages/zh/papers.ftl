container_number_form = 必须是四个字母加七位数字，第四个字母为 U、J 或 Z，如 CSQU 305438 3
container_number_check_digit = 与校验码不符。请对照箱体逐字核对 { $number }
container_number_taken = 已用于此任务的载具 { $position }
container_given_twice = 与前面的条目重复
container_changed = 任务已有新方案，现已属于另一载具

logo_too_many_bytes = 标志文件超过 { $megabytes } MB 的上限。
logo_too_many_pixels = 标志超过 { $megapixels } 百万像素的上限。请另存一份较小的图片。
logo_unreadable = 此文件不是 PNG、JPEG、GIF 或 WebP 图片，或已损坏。
logo_blank = 此标志印在白纸上看不见。请选择颜色较深的。

papers_too_many_containers = 此方案有 { $count } 个载具，而一个文件最多包含 { $most } 份声明。请每次只导出一个载具。
papers_too_many_lines = 此装箱单将有 { $count } 行，上限为 { $most } 行。请每次只导出一个载具。
papers_too_many_labels = 将生成 { $count } 张标签，上限为 { $most } 张。请将货物打托，或每次只导出一个载具。

papers_packing_list = 装箱单
papers_vgm = 总重声明（VGM）
papers_gross_mass = 总重声明
papers_labels = 托盘标签
papers_company = 公司
papers_customer = 客户
papers_booking = 订舱号
papers_shipper = 托运人
papers_consignee = 收货人
papers_equipment = 载具
papers_seal = 封号
papers_sealed = 封号 { $seal }
papers_number =
    { $kind ->
        [road] 车牌号或挂车号
        [van] 车牌号
        [air] 集装器号
        [pallet] 托盘号
        [carton] 纸箱号
       *[sea] 箱号
    }
papers_position =
    { $kind ->
        [road] 车辆 { $position }/{ $total }
        [van] 车辆 { $position }/{ $total }
        [air] 集装器 { $position }/{ $total }
        [pallet] 托盘 { $position }/{ $total }
        [carton] 纸箱 { $position }/{ $total }
       *[sea] 集装箱 { $position }/{ $total }
    }
