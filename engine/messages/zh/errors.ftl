error_in_field = { $field }：{ $problem }
error_field =
    { $field ->
        [name] 名称
        [code] 编码
        [units] 单位
        [load] 任务
        [run] 计算
        [plan] 方案
        [catalog] 商品库
        [workspace] 工作区
        [container] 载具
        [articles] 商品
        [expires_at] 有效期
        [customer] 客户
        [booking] 订舱号
        [notes] 备注
        [number] 编号
        [seal] 封号
       *[other] { $field }
    }
error_in_article = “{ $code }”：{ $problem }

error_unreachable = 无法连接服务器。
error_no_answer = 服务器未能响应（{ $status }）。
error_failed = Packweb 未能响应。详情见服务器日志。
error_disk_full = 服务器磁盘已满，无法保存。请通知 Packweb 管理员，然后重试。
error_no_database = Packweb 无法连接数据库。请稍后重试。
error_not_found = 未找到。
error_too_large = 请求过大。
error_larger_than_megabytes = 请求超过 { $most } MB 的上限。
error_larger_than_kilobytes = 请求超过 { $most } kB 的上限。

error_not_owner = 只有工作区所有者可以执行此操作。
error_viewer = 您是此工作区的查看者，不能做任何修改。所有者可以将您设为编辑者。
error_built_in = 内置载具不能修改。请先复制一份。
error_forbidden = 您无权执行此操作。
error_stale_page = 此页面已过期，或 Cookie 已禁用。请刷新页面。
error_read_only_link = 此链接不能记录装货进度。
error_not_yours =
    { $kind ->
        [load] 不是您的任务
        [run] 不是您发起的计算
        [catalog] 不是您的商品库
        [workspace] 不是您的工作区
       *[other] 不属于您
    }

error_rate =
    { $what ->
        [runs] 已超过每分钟 { $most } 次计算的上限。
        [files] 已超过每分钟 { $most } 个文件的上限。
        [exports] 已超过每分钟 { $most } 次导出的上限。
        [changes] 已超过每分钟 { $most } 次修改的上限。
       *[requests] 已超过每分钟 { $most } 次请求的上限。
    }
error_wait = { $reason }请在 { $seconds } 秒后重试。
error_too_many_loads = 一个工作区最多保存 { $most } 个任务。请先删除一些。
error_too_many_catalogs = 一个工作区最多保存 { $most } 个商品库。
error_too_many_containers = 一个工作区最多保存 { $most } 种自有载具。
error_too_many_links = 有效链接已达 { $most } 个的上限，请先撤销一个
error_too_many_entries = 超过 { $most } 项的上限
error_workspace_runs = 此工作区同时进行的计算已达 { $most } 个的上限。请停止一个，或等待其结束。
error_visitors_runs = 访客同时进行的计算已达 { $most } 个的上限。请登录，或稍后重试。
error_all_runs = Packweb 同时进行的计算已达 { $most } 个的上限。请稍后重试。
error_time_limit = 此处不得超过 { $most } 秒；`packweb pack` 允许更长时间

error_no_plan = 此次计算没有方案。
error_waiting_for_run = 等待此类文件或校验的请求已达 { $most } 个的上限。
error_waiting_on_server = 此服务器上等待文件或校验的请求已达 { $most } 个的上限。
error_waited = 排队等待已达 { $seconds } 秒的上限。请稍后重试。
error_work_too_slow = 处理此方案的用时超过 { $seconds } 秒的上限。请每次只处理一个载具、分批配载，或使用 `packweb` 命令。
error_work_too_large = 处理此方案所需内存超过 { $megabytes } MB 的上限。请每次只处理一个载具、分批配载，或使用 `packweb` 命令。

error_run_refused = { $problems }
error_run_problem = { $field }：{ $problem }
error_run_fault = Packweb 内部出错，配载失败。详情见服务器日志。
error_run_out_of_memory = 服务器内存不足，无法处理此任务。请分批配载。
error_run_too_large = 配载所需内存超过 { $megabytes } MB 的上限。请分批配载。
error_run_too_slow = 配载超时 { $seconds } 秒，已被终止。
error_run_deaths = 此任务已两次导致计算进程退出，不再重试。详情见服务器日志。
error_run_stopped = 计算在得出方案之前已被停止。

error_invalid = 无效
error_article_code_taken = 已被此商品库中的另一商品使用
error_container_id_taken = 已被另一载具使用，请换一个
error_catalog_units = 商品库中有商品后不能再修改
error_not_in_future = 必须是将来的时间
error_outside_calendar = 超出日期范围
error_out_of_date = 已过期：任务当前为第 { NUMBER($revision, useGrouping: 0) } 次修订
error_run_without_plan = 没有方案
error_unknown_plan = 不对应此任务的任何方案
error_not_in_this_container = 对此载具不得大于 { NUMBER($most, useGrouping: 0) }
error_not_one_of = 必须是以下之一：{ $choices }
error_unstorable_text = 不得包含 NUL 字符或不完整的代理对
error_not_finite = 必须是有限的数值

error_unknown_key = 此 API 密钥不存在或已被撤销。
error_read_only_key = 只读 API 密钥不能执行此操作。
error_length_required = 请求须带有 Content-Length 标头。
error_file_in_form = 请直接将文件作为请求体发送，不要使用表单。
error_request_not_object = 请求必须是 JSON 对象
error_not_object = 必须是 JSON 对象
error_alternative_not_object = 必须是对象
error_nested = 嵌套超过 { $most } 层
error_unknown_parameter = 不是已知参数
error_run_or_job = 此项与 job 必须提供一个，且只能提供一个
error_load_required = 未提供 job 时必填
error_plan_required_with_job = 提供 job 时必填
error_plan_required_with_filling = 提供 filled_from 时必填
error_not_with_plan = 不能与 plan 同时提供
error_not_with_container = 不能与 container 同时提供
error_browser_sockets = 此浏览器打开的套接字已达 { $most } 个的上限。请改用轮询获取计算状态。
error_server_sockets = 此服务器打开的套接字已达 { $most } 个的上限。请改用轮询获取计算状态。
