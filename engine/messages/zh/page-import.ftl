import_drop = 松开即可导入清单
import_title_cargo = 导入货物
import_title_articles = 导入商品
import_pasted_text = 粘贴的文字
import_edit_text = 编辑文字
import_read_again = 重新读取
import_reading = 正在读取清单…
import_remembered = 各列沿用您上次对此表头的设置。点击“重新开始”可清除。
import_replaces_articles = 编码已在商品库中的商品会替换原有商品。
import_whole_job = 这是一份完整的作业。除非只追加其货物，否则其载具和规则也会一并导入。
import_failed = { $failure }未作任何更改。
import_file_unopened = 无法打开文件。它可能是文件夹，或在选定后有改动。

import_part_question = 问题
import_part_warnings = 警告
import_part_offers = 建议
import_part_notes = 说明
import_part_rows = 清单各行
import_part_list = 清单
import_part_totals = 清单合计

import_correct_cell = 点击单元格可更正。
import_correct_line = 点击某一行可更正。
import_show_unused = 显示未使用的 { $count } 列
import_table_row = 行
import_table_line = 行
import_table_skipped = 已跳过
import_table_as_written = 原文
import_table_column = { $letter } 列
import_table_unused = 不使用
import_table_more = 另有 { $count } 行

import_sum_pieces = 件数
import_sum_weight = 重量
import_sum_volume = 体积
import_sum_agrees = 与清单一致
import_sum_differs = 清单为 { $total }

import_setting_choose = 请选择
import_setting_sheet = 工作表
import_setting_all_sheets = 全部工作表
import_setting_sheet_hidden = { $name }（隐藏）
import_setting_sheet_rows = { $name }（{ $count } 行）
import_setting_header = 表头行
import_setting_no_header = 无
import_setting_length = 尺寸单位
import_setting_weight = 重量单位
import_setting_encoding = 字符编码
import_encoding_name =
    { $encoding ->
        [cp1252] 西欧语言
        [cp1250] 中欧语言
        [cp1251] 西里尔文
        [cp1254] 土耳其文
        [gb18030] 简体中文
        [big5hkscs] 繁体中文
        [cp932] 日文
        [cp949] 韩文
        [mac-roman] 旧版 Mac
        [cp850] DOS
        [utf-8] UTF-8
       *[other] { $encoding }
    }

import_cancel = 取消
import_start_over = 重新开始
import_replace = 替换现有货物
import_add = 追加到现有货物
import_take = 导入
import_take_items = 导入 { $count } 项货品
import_take_articles = 导入 { $count } 个商品

import_done = 已导入 { $count } 项货品。
import_done_from_file = 已从 { $name } 导入 { $count } 项货品。
import_nothing = 未导入任何内容。
import_one_file = 每次只能导入一个文件。
import_text_left = 粘贴的文字未导入。
import_open_again = 重新打开

paste_done = 已粘贴 { $count } 行。
paste_done_over = 已粘贴 { $pasted }，覆盖了原有的 { $count } 行。
paste_rows = { $count } 行
paste_nothing = 未粘贴任何内容。
paste_too_many = 一个任务最多 { $most } 行，这样会达到 { $count } 行。
paste_columns = 没有表头行，已依次读作：{ $columns }。
paste_decimal = 参照其他数字，已将“{ $text }”读作 { NUMBER($value, useGrouping: 0) }。
paste_check = 请核对粘贴的行：
paste_check_why = 重量与尺寸和单位不相称。
paste_check_again = 重新检查
