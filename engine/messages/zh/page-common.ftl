language_switch = 语言

list_comma = ，
list_colon = ：
list_more = 另外 { $count } 项

percent_under_one = 不足 1%
percent_full = 装载率 { $percent }
count_pieces = { $count } 件
count_items = { $count } 项货品
count_pallets = { $count } 个托盘
count_articles = { $count } 个商品
count_pieces_left_over = { $count } 件未装
