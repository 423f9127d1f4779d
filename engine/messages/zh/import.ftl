import_rows = 第 { $rows } 行
import_row_span = { $first }–{ $last }
import_column = { $letter } 列
import_page = 第 { $number } 页
import_quoted = “{ $text }”
import_verbatim = { $text }
import_number = { NUMBER($value, useGrouping: 0) }
import_size = { $length } × { $width } × { $height }
import_unit =
    { $unit ->
        [short-ton] 短吨
       *[other] { $unit }
    }
import_amount = { $value } { import_unit }

import_sentences = { $first }{ $second }
import_comma = { $first }，{ $second }
import_semicolon = { $first }；{ $second }
import_in_place = { $place }：{ $sentence }

import_rule_no_top = 上方禁压
import_rule_stackable = 可堆码
import_rule_floor_only = 只放底层
import_rule_own_kind = 仅同类堆码
import_rule_fragile = 易碎
import_rule_upright = 保持正放
import_rule_may_tilt = 可放倒
import_rule_no_turn = 不可转向
import_rule_may_turn = 可转向
import_rule_layers = 最多码 { $count } 层
import_rule_load = 顶部最多承重 { $weight } kg
import_rule_hazard = { $hazard_class } 类危险品
import_rule_handling =
    { $means ->
        [forklift] 叉车装载
        [crane] 吊装
       *[hand] 人工装载
    }

import_heading_size = 尺寸
import_heading_weight_each = 单件重量
import_heading_total_weight = 总重量
import_heading_weight = 重量
import_heading_volume = 体积
import_heading_handling = 装卸要求

import_taken_for =
    { $role ->
        [name] 名称
        [length] 长
        [width] 宽
        [height] 高
        [size] 尺寸（长×宽×高）
        [footprint] 底面（长×宽）
        [diameter] 直径
        [quantity] 数量
        [weight] 单件重量
        [row_weight] 整行重量
        [max_load] 顶部承重
        [max_layers] 堆码总层数
        [max_layers_above] 上方层数
       *[other] 重量
    }

import_role_name = 名称
import_role_id = 编号或编码
import_role_ref = 参考号
import_role_length = 长
import_role_width = 宽
import_role_height = 高
import_role_length_inches = 长（英寸零头）
import_role_width_inches = 宽（英寸零头）
import_role_height_inches = 高（英寸零头）
import_role_size = 尺寸（长×宽×高）
import_role_footprint = 底面（长×宽）
import_role_diameter = 直径
import_role_quantity = 数量
import_role_min_quantity = 最少装载量
import_role_multiple = 装载倍数
import_role_set = 所属套装
import_role_per_set = 每套件数
import_role_numbers = 纸箱号
import_role_last_number = 末尾纸箱号
import_role_articles = 内装商品数
import_role_per_package = 每件内装数
import_role_packages_each = 每个商品的箱数
import_role_weight = 单件重量
import_role_row_weight = 整行重量
import_role_volume = 体积（用于核对）
import_role_length_unit = 长度单位
import_role_weight_unit = 重量单位
import_role_stackable = 可堆码
import_role_no_top = 上方禁压
import_role_floor_only = 只放底层
import_role_fragile = 易碎
import_role_upright = 保持正放
import_role_may_tilt = 可放倒
import_role_may_turn = 可转向
import_role_no_turn = 不可转向
import_role_rotation = 摆放方向
import_role_forced_rotation = 指定朝向
import_role_handling = 装卸方式
import_role_by_forklift = 需用叉车
import_role_by_crane = 需吊装
import_role_max_layers = 堆码总层数
import_role_max_layers_above = 上方层数
import_role_max_load = 顶部承重
import_role_own_kind_only = 仅同类堆码
import_role_max_stack_height = 堆码高度
import_role_nesting = 套叠深度
import_role_gap = 间距
import_role_priority = 优先级
import_role_stop = 卸货点
import_role_order = 订单（分别装箱）
import_role_group = 分组
import_role_consignee = 收货人
import_role_class = 货物类别
import_role_hazard_class = 危险品类别
import_role_un_number = UN 编号
import_role_apart = 禁止混装对象
import_role_shape = 形状
import_role_color = 颜色
import_role_remarks = 装卸备注

import_answer_yes = 是
import_answer_no = 否

import_sheets_ask = 多个工作表含有带尺寸的行：{ $sheets }。要装载哪些？
import_sheet_with_count = { $sheet }（{ $count }）
import_answer_all_sheets = 全部
import_parts_unread_ask = { $parts }中没有可读取的文字，但其中可能列有货物。
import_answer_go_on = 跳过并继续
import_outside_ask = 表格之外的{ import_rows }还有货物：{ $text }。是否一并装载？
import_quoted_cargo_ask = 邮件正文和引用部分（{ import_rows }）都有货物。引用部分的货物是否一并装载？
import_answer_load_too = 一并装载
import_answer_leave_cargo_out = 不装载
import_label_too_long = { import_rows }的名称或标签超过 { $most } 个字符的上限。
import_answer_cut = 截断

import_measures_ask = 缺少尺寸：未找到{ $measures }所在的列。如果清单中有，是哪几列？
import_noted_size_ask = 缺少尺寸：未找到{ $measures }所在的列。第 { $row } 行写有 { $size }。每一行都是这个尺寸吗？
import_column_as = { $letter }：{ $role }
import_answer_hidden_columns = 读取隐藏的列
import_which_column_ask =
    { $role ->
        [size] 有多列可能是尺寸（长×宽×高）。以哪一列为准？
        [height] 有多列可能是高度。以哪一列为准？
       *[quantity] 有多列可能是数量。以哪一列为准？
    }
import_codes_ask = 所有行都没有编码或名称。哪一列是编码？
import_yes_means_ask = { $column }中的“是”表示什么？
import_cells_not_understood_ask = 无法识别{ $column }的单元格。这一列应如何读取？
import_answer_ignore_column = 忽略此列
import_answer_strictest = 按最严格的规则处理

import_cartons_or_pallets_ask = 清单中既有纸箱数也有托盘数。按所给尺寸装载的是哪一种？
import_reels_or_pallets_ask = 清单中既有卷盘或桶的数量，也有托盘数。按所给尺寸装载的是哪一种？
import_answer_cartons = 纸箱
import_answer_reels = 卷盘或桶
import_answer_pallets = 托盘
import_answer_both = 两者都装
import_count_or_numbers_ask = { $column }逐行加一。它是件数还是序号？
import_answer_count = 件数
import_answer_numbers = 序号
import_counted_ask_both = 表头同时提到个数和包装件数。{ $column }是什么的数量？
import_counted_ask_pallet = 尺寸是托盘的尺寸。{ $column }是什么的数量？
import_counted_ask_package = 尺寸是包装的尺寸，但没有包装件数列。{ $column }是什么的数量？
import_counted_ask_numbered = 每行在{ $other }中只有一个序号。{ $column }是什么的数量？
import_counted_ask_bulk = { $other }不是按件计的。{ $column }是什么的数量？
import_answer_pieces_to_load = 要装的件数
import_answer_contents = 一件的内装数
import_which_counts_loaded_ask = 有多列可能是数量。哪一列是要装的件数？
import_is_quantity_ask = 表头中没有数量。{ $column }是件数吗？
import_which_quantity_ask = 表头中没有数量。哪一列是件数？
import_answer_no_column = 都不是

import_decimal_ask = 第 { $row } 行的{ $text }表示多少？
import_length_ask = 清单未注明长度单位。{ $size } 的单位是什么？
import_length_doubted =
    { $doubt ->
        [volume] 第 { $row } 行：{ $size } { $unit } 与其体积不符。尺寸的单位是什么？
        [weight] 第 { $row } 行：{ $size } { $unit } 与 { $weight } 不相称。尺寸的单位是什么？
       *[size] 第 { $row } 行：{ $size } { $unit } 不合常理。尺寸的单位是什么？
    }
import_answer_unit_as_written = { $unit }（按原文）
import_tons_ask = 尺寸为英制。重量用的是哪种吨？
import_answer_short_tons = 短吨（2,000 lb）
import_answer_tonnes = 公吨（1,000 kg）
import_weight_doubted = 第 { $row } 行：{ $size } { $unit } 与 { $weight } 不相称。重量的单位是什么？
import_weight_doubted_by_size = 第 { $row } 行：{ $size } { $unit } 不合常理。重量的单位是什么？
import_denser_than_lead = 第 { $row } 行：{ $size } { $unit } 重 { $weight } kg，密度比铅还大。
import_see_also = 另见{ import_rows }。
import_answer_leave_out = 不导入
import_answer_keep = 按原文保留

import_same_weight_ask = { $column }在{ import_rows }对不同货物都写着 { $weight }。这是什么的重量？
import_column_weight_ask = { $column }是什么的重量？
import_row_weight_ask = 第 { $row } 行有 { $count } 件，{ $column }为 { $weight }。这是什么的重量？
import_line_weight_ask = 第 { $row } 行有 { $count } 件，重量为 { $weight }。这是什么的重量？
import_answer_one_piece = 单件
import_answer_one_package = 一个包装件
import_answer_one_article = 内装的一个商品
import_answer_each_row = 每一行
import_answer_whole_row = 整行
import_answer_rows_together = 这些行合计
import_answer_shipment = 同一批货的各行合计

import_encoding_guessed = 文件不是 UTF-8，已按 { $encoding } 读取。如名称出现乱码，请指定字符编码。
import_xlsb = 无法识别 xlsb 文件中的隐藏行、错误值和数字格式里的单位。使用 xlsx 更可靠。
import_parts_unread = 未读取：{ $parts }。
import_sheet_unread = 未读取工作表 { $sheet }。{ $reason }
import_sheets_unread = 以下工作表已隐藏或没有尺寸，未读取：{ $sheets }。
import_hidden_rows = 已隐藏或被筛选掉，未读取：{ import_rows }。
import_hidden_columns = 已隐藏或被筛选掉，未读取：{ $columns } 列。
import_hidden_rows_and_columns = 已隐藏或被筛选掉，未读取：{ import_rows }；{ $columns } 列。
import_answer_read_hidden = 一并读取
import_hidden_column = { $letter }（{ $text }）
import_turned = 清单的表头是竖排的，因此将列当作行读取。
import_equipment_rows = 视为载具而非货物：{ import_rows }。
import_table_unread = 表头中没有尺寸，未读取：{ import_rows }。
import_comments = { import_rows }的批注中只读取了装卸规则：{ $texts }。
import_struck = { import_rows }有带删除线的文字，仍照常读取。

import_quantity_and_contents = { $quantity }是要装的件数，{ $contents }是内装数。
import_no_quantities = 清单中没有数量，每行按一件计。
import_column_numbers = 件数根据{ $column }中的序号算出。
import_column_per_package = 件数为商品数除以{ $column }，向上取整。
import_column_packages_each = 商品数量已乘以{ $column }。
import_column_group = { $column }相同的行装在同一载具内。
import_column_priority = { $column }越大越优先装载。
import_column_numbers_packages = { $column }视为包装序号，而非件数。
import_answer_it_counts = 它是件数
import_heading_partly_known = { $column }中有些词无法识别。此列视为：{ $role }。
import_net_measure = { $column }是不含包装或托盘的尺寸，未另行加上。
import_wound_length = { $column }视为卷盘上所绕材料的长度，未使用。
import_other_height = 高度取自{ $column }，未加上{ $other }。
import_measures_from_names = 尺寸取自{ $column }。请确认其中包含包装。
import_columns_not_understood = 无法识别，未使用：{ $columns }。
import_columns_unused = 未使用：{ $columns }。

import_all_from_catalogs = 所有行：已根据{ $column }从您的商品库补全。
import_rows_from_catalogs = 第 { $rows } 行：已根据{ $column }从您的商品库补全。
import_codes_unknown = 商品库中没有{ $column }里的任何编码，因此未从商品库取尺寸。
import_codes_from_names = 没有编码列，以商品名称作为编码。
import_codes_from_references = 没有编码列，以商品的参考号作为编码。
import_catalog_drops_separation = 商品库保存货物类别，但不保存哪些类别禁止混装。请在每个任务中勾选。

import_decimal_read = 参照其他数字，第 { $row } 行的{ $text }按 { $value } 读取。
import_length_by_volume = 清单未注明长度单位。根据体积判断为 { $unit }。
import_length_assumed = 清单未注明长度单位。只有 { $unit } 符合货物的常理，已按此读取。
import_length_corrected = 清单写的是 { $stated }，但根据体积判断，尺寸单位是 { $unit }。已按 { $unit } 读取。
import_weight_assumed = 清单未注明重量单位。已按 { $unit } 读取。
import_unlikely_rows = 请核对{ import_rows }：尺寸不合常理，或重量与尺寸不相称。
import_volume_unlike = 请核对{ import_rows }：所写体积与按尺寸和数量算出的相差很大。

import_no_weights = 清单中没有重量，因此不检查任何重量限制。
import_rows_without_weight = { import_rows }没有重量。
import_net_weight_column = { $column }是净重，未计入包装。
import_net_weight_rows = { import_rows }的重量是净重，未计入包装。
import_weight_shared = { import_rows }共用一个重量，已按体积分摊。
import_weights_disagree = { import_rows }中，{ $each }乘以数量不等于{ $whole }。已取较重者。
import_weight_basis_of_column =
    { $reading ->
        [piece_by_total] 根据清单合计，{ $column }视为单件重量。
        [piece_by_density] { $column }视为单件重量，因为整行不可能这么轻。
        [row_by_total] 根据清单合计，{ $column }视为整行重量。
        [row_by_density] { $column }视为整行重量，因为单件不可能这么重。
       *[piece] { $column }视为单件重量。
    }
import_weight_basis_of_rows =
    { $reading ->
        [piece_by_total] 根据清单合计，{ import_rows }的重量视为单件重量。
        [piece_by_density] { import_rows }的重量视为单件重量，因为整行不可能这么轻。
        [row_by_total] 根据清单合计，{ import_rows }的重量视为整行重量。
        [row_by_density] { import_rows }的重量视为整行重量，因为单件不可能这么重。
       *[piece] { import_rows }的重量视为单件重量。
    }
import_noted_weight_each = 第 { $row } 行的 { $weight } 视为{ import_rows }每件的重量。
import_noted_weight_shared = 第 { $row } 行的 { $weight } 已按体积分摊到{ import_rows }的各件。

import_total_no_sum = 第 { $row } 行{ $column }下的合计 { $total } 不等于各行之和。
import_total_weight_no_sum = 第 { $row } 行的重量合计 { $total } 不等于各行之和。
import_pieces_differ = 各行相加为 { $read } 件，但清单合计为 { $stated }。
import_weight_differs = 各行相加为 { $read } kg，但清单合计为 { $stated }。
import_volume_differs = 各行相加为 { $read } m³，但清单合计为 { $stated }。
import_note_total_differs = 第 { $row } 行{ $text }与各行之和不符：各行共 { $pieces } 件、{ $weight } kg。

import_assumed_one_piece = { import_rows }没有数量，按一件计。
import_assumed_merged_quantity = { import_rows }的数量是合并单元格，每行均按此数量计。
import_assumed_same_package = { import_rows }的包装序号和尺寸与上一件相同，视为同一件。
import_assumed_other_party = { import_rows }的包装序号与上一件相同，但收货人或参考号不同，已单独计数。
import_answer_same_package = 是同一件
import_assumed_count_word = { import_rows }数量后面的词无法识别，视为包装种类。
import_assumed_upper_figure = { import_rows }给的是范围，已取上限。
import_assumed_split_number = { import_rows }有数字的小数点后带空格，已忽略空格。
import_assumed_other_weight = { import_rows }有一个重量是没有结果的公式，已取另一个重量。
import_assumed_reel = { import_rows }的直径和宽度按平面着地的卷盘读取。
import_assumed_not_ticked = { import_rows }未勾选“可堆码”，因此上方不放货物。
import_assumed_not_answered = { import_rows }的“可堆码”为空，因此上方可以放其他货物。
import_assumed_name = { import_rows }的名称看起来像规则。清单中有该规则的专列，只以该列为准。
import_assumed_no_hazard_class = { import_rows }可能有危险品。没有危险品类别，就不会按危险品处理。
import_assumed_stricter = { import_rows }有两条规则相互矛盾，以较严格的为准。
import_assumed_contents_weight = { import_rows }的重量已加到上一件。
import_label_cut = { import_rows }的名称或标签超过 { $most } 个字符的上限，已截断。

import_skipped_totals = 合计行，已跳过：{ import_rows }。
import_skipped_notes = 标题或备注，未使用：{ import_rows }。
import_skipped_contents = 视为上一件的其他内装物：{ import_rows }。
import_left_out_unmeasured = 缺少尺寸，未导入（{ $count }）：{ import_rows }。
import_left_out_zero = 数量为零，未导入：{ import_rows }。
import_left_out_heavy = 相对尺寸过重，未导入：{ import_rows }。
import_left_out_unreadable = 无法读取，未导入（{ $count }）：{ import_rows }。
import_left_out_uncoded = 缺少编码，未导入（{ $count }）：{ import_rows }。
import_left_out_same_code = 编码与前面的行重复，未导入（{ $count }）：{ import_rows }。
import_left_out_outside = 表格之外的货物，未导入：{ import_rows }。
import_left_out_quoted = 引用自先前的邮件，未导入：{ import_rows }。

import_rules_from_words = 已从{ import_rows }的文字中读取装卸规则。
import_words_read_strictly = { import_rows }的{ $text }未能完全识别。为安全起见，按以下规则处理：{ $rules }。
import_words_not_understood = { import_rows }的{ $text }无法识别，未使用。
import_more_words_read_strictly = { import_rows }还有文字未能完全识别，已从严处理。
import_words_may_change_cargo = { import_rows }{ $column }下的文字可能改变数量、尺寸或重量，但未据此修改。
import_words_unread = { import_rows }{ $column }下有些文字无法识别，未使用：{ $words }。
import_remarks_unchecked = { import_rows }的备注太多，未检查其中是否有无法识别的文字。
import_no_top_may_stand = { import_rows }的货物上方不放货，但它本身可以放在其他货物上。
import_answer_floor = 同时只放底层
import_kept_apart = 按货物类别禁止混装：{ $pairs }。
import_class_pair = { $first }与{ $second }
import_apart_unmet = { $names }不对应任何其他行或类别，因此没有货物与其分开装载。

import_note_read = 第 { $row } 行{ $text }已作为以下规则用于{ import_rows }：{ $rules }。
import_note_read_strictly = 第 { $row } 行{ $text }未能完全识别。为安全起见，已作为以下规则用于{ import_rows }：{ $rules }。
import_note_at_odds = 第 { $row } 行{ $text }与有关{ import_rows }的其他文字矛盾，以较严格的规则为准。
import_note_not_understood = 第 { $row } 行{ $text }无法识别，未使用。
import_note_figures_unused = 第 { $row } 行{ $text }中有数字未使用。
import_notes_unchecked = { import_rows }的备注太多或太长，未作检查。
import_notes_unread = { import_rows }中无法识别、未使用的内容：{ $texts }。
import_figures_unused = 第 { $row } 行中无法识别、未使用的内容：{ $texts }。
import_no_rule_read = 未从{ import_rows }的以下文字中读出规则：{ $words }。
import_same_size = 第 { $row } 行沿用第 { $other } 行的尺寸，但不沿用其规则。
import_same_rule = 第 { $row } 行引用了上面的规则，读取为：{ $rules }。
import_may_replace = 第 { $row } 行可能是用来替换另一行的。两行均已读取，请删除不再有效的一行。
import_cargo_repeated = { import_rows }的货物与上文相同，已再次读取。

import_no_stop = { import_rows }没有卸货点。
import_stops_from_rows = 卸货点取自{ import_rows }。
import_stops_ordered = 卸货点没有序号，按以下顺序卸货：{ $stops }。
import_stop = { $number } { $name }
import_taken_for_stops = { $names }视为卸货点。
import_answer_no_stops = 不是卸货点
import_taken_for_titles = { $names }视为标题。
import_taken_for_names = { $names }视为名称。
import_answer_stops = 是卸货点
import_two_stops = 第 { $row } 行{ $text }按两个卸货点读取：该地点为一个，其余全部为另一个。
import_loading_order_unused = 第 { $row } 行{ $text }可能是装货顺序，未使用。
import_unloading_order_unused = 第 { $row } 行{ $text }可能是卸货顺序，未使用。

import_too_large = 文件超过 { $megabytes } MB 的上限。
import_unpacks_too_large = 文件解压后超过 { $megabytes } MB 的上限。
import_too_long = 清单超过 { $most } 行的上限。请拆分，或删除货物以外的内容。
import_too_wide = 清单超过 { $columns } 列或 { $cells } 个单元格的上限。请删除货物以外的内容。
import_text_too_long = 第 { $row } 行有文字超过 { $most } 个字符的上限。请拆分。
import_too_many_pages = PDF 超过 { $most } 页的上限。请单独保存列有货物的页面。
import_too_slow = 文件未能在 { $seconds } 秒内打开。请单独保存货物部分。
import_password = 文件有密码保护。请另存一份不带密码的副本。
import_damaged = 文件已损坏，或不是工作簿。请用原程序打开并重新保存。
import_damaged_pdf = PDF 已损坏。请对方重发，或索取电子表格。
import_scan = 此 PDF 是扫描件，只有图片，没有文字。请索取电子表格，或在表格中手动输入。
import_other_xml = 此 XML 不是电子表格。请将清单导出为 xlsx 或 CSV。
import_old_word = 这是旧版 Word 文档。请另存为 .docx，或复制其中的表格后粘贴。
import_unknown_kind = 无法读取此类文件。Packweb 可读取工作簿、CSV、文本、PDF、docx 和作业 JSON。
import_mixed_encoding = 文件并非全部是 { $encoding } 文本。请另存为 UTF-8。
import_unknown_encoding = { $encoding } 不是已知的字符编码。
import_mail_encoding = 邮件使用了未知的字符编码。请改为粘贴其文字。
import_no_measured_row = 文件中没有货物：表头下没有带尺寸的行。
import_no_size = 文件中没有货物：找不到 120 × 80 × 100 cm 这样的尺寸。
import_no_rows = 文件中没有货物：表头下没有任何行。
import_size_in_words_beside_table = 第 { $row } 行用文字给出了尺寸，但{ import_rows }的表格无法读取。请每种包装尺寸占一行，并使用“数量”“尺寸”“重量”等表头。

import_option_unknown = { $name } 不是有效选项。可用选项：{ $options }。
import_option_value = { $name } 不能是 { $value }。可取值：{ $values }。
import_option_column = column 的格式应如 C=length。可用的列用途：{ $roles }。
import_option_cell = cell 的格式应如 B4=12 或 Sheet1!B4=12。
import_option_size = size 必须是三个尺寸，如 60x40x30 cm。
import_option_header_row = header-row 必须是行号或 0。
import_no_such_cell = 没有单元格 { $cell }。
import_no_such_column = 没有 { $column } 列。
import_no_such_sheet = 没有工作表 { $sheet }。

import_fault = 第 { $row } 行：{ $reason }。
import_fault_in_cell = 第 { $row } 行：{ $reason }（单元格 { $cell }）。
import_more_faults = { import_rows }也有错误。
import_answer_leave_rows_out = 不导入这 { $count } 行

import_cell_not_number = { $column }中的{ $cell }不是数字
import_cell_too_large = { $column }中的{ $cell }过大
import_cell_not_footprint = { $column }中的{ $cell }不是 120 × 80 这样的两个尺寸
import_cell_not_size = { $column }中的{ $cell }不是 60 × 40 × 30 这样的三个尺寸
import_cell_not_range = { $column }中的{ $cell }不是 1-25 这样的纸箱号范围
import_cell_not_above_zero = { $column }中的{ $cell }必须大于 0
import_cell_negative = { $column }中的{ $cell }不得小于 0
import_cell_not_length = { $column }中的{ $cell }不是长度
import_cell_not_weight = { $column }中的{ $cell }不是重量
import_cell_not_whole = { $column }中的{ $cell }必须是整数
import_cell_count_negative = { $column }中的{ $cell }不得小于 0
import_cell_count_below_one = { $column }中的{ $cell }不得小于 1
import_cell_no_result = { $column }中的{ $cell }是未保存结果的公式
import_cell_error = { $column }中的{ $cell }是公式错误值
import_cell_not_un_number = { $column }中的{ $cell }不是 1263 这样的 UN 编号
import_cell_not_hazard_class = { $column }中的{ $cell }不是 3 或 6.1 这样的危险品类别

import_row_measure_missing =
    { $measure ->
        [length] 缺少长度
        [width] 缺少宽度
       *[height] 缺少高度
    }
import_row_no_per_package = { $column }为空，无法算出件数
import_row_too_many_cells = 单元格比表头多；含逗号的单元格须加引号
import_row_too_few_cells = 单元格比其他行少，数字可能错位
import_row_code_unknown = 商品库中没有{ $code }
import_row_no_code = 没有编码
import_row_size_merged = 尺寸与上一行合并，可能是另外几件，也可能是同一件的一部分
import_row_no_measures = 没有尺寸
import_row_no_measures_or_code = 没有尺寸，商品库中也没有{ $code }
import_row_may_change_cargo = { $text }可能改变货物内容
import_row_cargo_without_size = { $text }提到了货物，但没有尺寸
import_row_other_weight = { $text }给出的重量不是该货物的重量

import_line_not_size = 尺寸不是 60 × 40 × 30 这样的三个数
import_line_no_count = 未写明件数
import_line_two_sizes = 写了两个尺寸；请各写一行
import_line_two_weights = 写了两个重量
import_line_two_counts = 尺寸前有两种数量；请只保留要装的件数
import_line_four_figures = 无法判断四个数中哪个是件数；请写成“3 pcs”
import_line_weight_without_unit = 重量{ $text }没有单位
import_line_count_unclear = 无法判断{ $text }是否为件数；请把件数写成“3 pcs”
import_line_count_per_set = 件数可能是多套中每套的件数；请写总件数
import_line_number_unclear = 无法判断{ $text }是否为一个数
import_line_weight_unclear = 无法判断{ $text }是否为重量；请写上单位
import_line_too_long = 有一句话超过 { $most } 个字符；请每项货品写一行
import_line_count_differs = 写的是 { $count } 件，后面却有 { $sizes } 个尺寸；请分别写明件数

import_skip_above_header = 在表头之上
import_skip_header = 表头
import_skip_header_again = 重复的表头
import_skip_no_cargo = 本行没有货物
import_skip_note = 备注
import_skip_total = 合计
import_skip_rule = 按规则读取
import_skip_stop = 按卸货点读取
import_skip_contents = 装在上一件内
import_skip_zero_measures = 尺寸为零
import_skip_zero_quantity = 数量为零
import_skip_too_heavy = 相对尺寸过重

import_which_orders = 哪一列是订单号？
import_order_row_left_out = 清单第 { $row } 行未导入。{ $reason }
import_order_missing = 清单第 { $row } 行没有可读取的订单号
import_orders_carried_down = { $title }为空的行归入上面的订单。
import_orders_held = 订单 { $orders } 中有无法使用的行，已暂扣，以免缺件发货。
import_answer_pack_incomplete = 不含这些行，照常装箱
