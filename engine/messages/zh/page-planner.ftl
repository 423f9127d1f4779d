opening_packweb = 正在打开 Packweb…
opening_needs_javascript = 需要启用 JavaScript。
opening_description = 规划货物如何装入集装箱和货车。
opening_try_again = 重试
opening_that_load_was_deleted = 该任务已被删除，或您无权查看。
opening_this_is_a_new = 这是一个新任务。
opening_your_unsaved_edits_are_kept = 未保存的修改保留在此浏览器中，会随任务一起恢复。
opening_sign_in = 登录
opening_that_load_was_deleted_or_you = 该任务已被删除，或需要登录才能查看。

menu_loads = 任务
menu_containers = 载具
menu_catalogs = 商品库
menu_start_a_new_load = 新建任务
menu_sections = 栏目
menu_role =
    { $role ->
        [owner] 所有者
        [editor] 编辑者
       *[viewer] 查看者
    }
menu_account_and_api_keys = 账户与 API 密钥
menu_team_and_workspaces = 团队与工作区
menu_team = 团队
menu_sign_out = 退出登录
menu_sign_up = 注册
menu_keeps_what_you_have = 保留已有内容，在任何设备上使用
menu_sign_in = 登录
menu_viewer_in = 您是 { $name } 的查看者
menu_view_only = 仅可查看
menu_menu = 菜单
theme_system = 跟随系统
theme_light = 浅色
theme_dark = 深色
theme_theme = 主题

top_bar_choose_what_to_do = 选择如何处理
top_bar_choose_a_version = 选择版本
top_bar_not_saved = 未保存。
top_bar_not_saved_the_server = 未保存。无法连接服务器。
top_bar_the_server_cannot_be_reached = 无法连接服务器。其他人可能已修改此任务。
top_bar_without_an_account_your = 没有账户时，您的任务只能在此浏览器中使用
top_bar_sign_up_to_keep = 注册以保留
top_bar_saved = 已保存
top_bar_saving = 正在保存…
top_bar_plan_edits_unsaved = 方案修改未保存
top_bar_new = 新建
top_bar_empty_load = 空白任务
top_bar_start_from_your_own = 从您自己的货物开始
top_bar_examples = 示例
top_bar_add_cargo_first = 请先添加货物。
top_bar_share_hint = 发给现场或客户的链接
top_bar_share = 分享
top_bar_links = 链接
top_bar_name_of_this_load = 此任务的名称

export_language = 装载单语言
export_sheet_for_container = 载具 { $number } 的装载单
export_sheet_for_container_about = { $paper } 幅面 PDF，仅含当前显示的载具
export_sheet_on_paper = { $paper } 幅面装载单
export_sheet_on_paper_about = PDF；“装载单”按钮生成的是 { $paper } 幅面
export_excel_workbook = Excel 工作簿
export_summary_cargo_and_placements = 汇总、货物和摆放位置
export_placements_as_csv = 摆放位置（CSV）
export_one_row_for_each = 每件一行
export_picture_of_the_view = 视图图片
export_png_as_it_stands = PNG，当前画面
export_plan_as_json = 方案（JSON）
export_for_other_programs = 供其他程序使用
export_job_as_json = 作业（JSON）
export_cargo_equipment_and_rules = 货物、载具和规则
export_the_load_has_changed = 任务已有改动。请先重新配载。
export_plan_first = 请先配载。
export_downloads = 下载
export_a_pdf_for_the_dock = 供现场使用的 PDF
export_loading_sheet = 装载单
export_export = 导出
export_cargo_list_template = 货物清单模板
export_an_excel_workbook_to_fill = 填写后可导入的 Excel 工作簿
export_the_file_could_not = 未能生成文件。
export_someone_has_just_changed = 有人刚修改了此任务。请查看后重试。
export_the_3d_view_gave = 3D 视图未能生成图片。

plan_bar_pinned_problem = 请解除锁定，或更正此问题。锁定的货物：{ $problem }
plan_bar_problem = <0>{ $place }</0>：{ $problem }
plan_bar_more_mistakes = （另有 { $count } 处错误）
plan_bar_seconds = { $seconds } 秒
plan_bar_search_time = 搜索时间
plan_bar_keeps_the_best_plan = 保留目前的最佳方案
plan_bar_stop = 停止
plan_bar_ctrl_enter = Ctrl+Enter
plan_bar_plan = 配载
plan_bar_quick = 快速
plan_bar_standard = 标准
plan_bar_thorough = 深入

rules_line_quote = 仅供报价，不可用于装货
rules_line_zones =
    { $by ->
        [stop] 按卸货点集中
        [group] 按票集中
       *[item] 按货品集中
    }
rules_line_light_on_heavy = 上层重量最多为下层的 { $times } 倍
rules_line_any_weight = 上层重量不限
rules_line_support = 支撑率 { $percent }
rules_line_may_float = 货物可悬空
rules_line_kept_apart = { $count } 对类别禁止混装
rules_line_low = 尽量码低
rules_line_stable = 低而稳
rules_line_load_rules = 装载规则

trip_road = 公路
trip_secured_road = 按公路加固
trip_road_and_rail = 公路和铁路
trip_secured_rail = 按公路和铁路加固
trip_baltic_mediterranean = 波罗的海、地中海
trip_secured_sea_a = 按公路和遮蔽海域加固
trip_north_sea_channel = 北海、英吉利海峡
trip_secured_sea_b = 按公路和北海加固
trip_any_ocean = 无限航区
trip_secured_sea_c = 按公路和远洋加固
trip_secured_other = 按{ $modes }加固

example_cartons = 730 个纸箱
example_two_carton_sizes_in_a_40 = 两种纸箱装入 40 英尺高箱
example_large_carton = 大纸箱
example_flat_carton = 扁纸箱
example_mixed_export = 出口杂货
example_crates_drums_and_cartons = 木箱、桶和纸箱，重心平衡
example_pump_crate = 水泵木箱
example_spare_parts = 备件
example_filters = 过滤器
example_oil_drum_200_l = 200 升油桶
example_valves_on_pallet = 阀门（托盘装）
example_hose_sets = 软管组件
example_control_panel = 控制柜
example_gaskets = 密封垫
example_three_stop_trailer = 三点卸货的挂车
example_pallets_in_drop_order = 托盘按卸货顺序装载，轴荷不超标
example_lyon_drinks = 里昂，饮料
example_valence_paper = 瓦朗斯，纸张
example_valence_tiles = 瓦朗斯，瓷砖
example_marseille_tins = 马赛，罐头
example_cartons_on_pallets = 纸箱打托
example_stacked_on_eur_pallets = 先码上欧标托盘，再装入挂车
example_olive_oil = 橄榄油
example_pasta = 意大利面
example_biscuits = 饼干
example_display_stand = 展示架
example_furniture_order = 家具订单
example_the_cheapest_mix_of_three = 三种集装箱的最省组合
example_sofa = 沙发
example_armchair = 扶手椅
example_table_flat_pack = 桌子（平板包装）
example_chairs_pair = 椅子（两把装）
example_lamp = 灯具

notice_undo = 撤销
notice_brought_back_your_edits = 已恢复您未保存的修改。
saving_someone_else_has_changed = 其他人修改了此任务。
saving_this_is_the_latest = 这是最新版本。
saving_renamed_by = { $who } 已将此任务重命名为“{ $name }”。
saving_renamed_by_someone = 有人已将此任务重命名为“{ $name }”。
saving_your_edits_stand = 您的修改仍然有效。
saving_your_name_for_it_came = 您的命名在后，以您的为准。
saving_my_version = 我的版本
saving_this_is_their_version = 这是对方的版本。
saving_yours_is_under = 您的版本在“任务”中，名为“{ $name }”。
saving_their_version = 对方的版本
saving_kept_your_version = 已保留您的版本。
saving_theirs_is_under = 对方的版本在“任务”中，名为“{ $name }”。
saving_you_are_now_working = 您现在编辑的是副本。
saving_the_load_that_you = 您原先打开的任务保存的是对方的版本。
saving_kept_in_workspace = 已保存在 { $workspace } 的工作区中，名为“{ $name }”。
saving_kept_for_browser = 已保存，名为“{ $name }”，只能在此浏览器中使用。
saving_you_are_now_working_in_a_new = 您现在编辑的是新任务。
saving_restored_this_load = 已恢复此任务。
