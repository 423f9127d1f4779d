site_language = 语言
site_sections = 栏目
site_loads = 任务
site_containers = 载具
site_catalogs = 商品库
site_planner = 配载页
site_team = 团队
site_account = 账户
site_cancel = 取消
site_copy = 复制
site_copied = 已复制

site_refusal_title = 抱歉
site_refusal_heading = 操作未成功
site_refusal_way_on = 前往配载页
site_refusal_host = Packweb 不响应此主机名。请将其加入 { $setting }。
site_refusal_malformed = 请求格式有误或过大。
site_refusal_stale_form = 此表单已过期，或 Cookie 已禁用。请返回，刷新后重试。
site_refusal_too_many = 尝试次数过多。请等几分钟再试。

site_sign_in = 登录
site_sign_in_lead = 您在此浏览器中做过的配载会一并转入您的工作区。
site_sign_in_new = 还没有账户？<0>注册</0>
site_sign_up = 注册
site_sign_up_lead = 保留您做过的配载，在任何设备上打开，并与同事协作。
site_sign_up_known = 已有账户？<0>登录</0>
site_sign_up_closed = 注册已关闭
site_sign_up_closed_lead = 如需账户，请让同事邀请您。没有账户也可以配载。
site_password_help = 至少 10 个字符，且不易被猜到。
site_password_forgotten = 忘记密码？

site_address = 邮箱地址
site_address_current = 您的登录邮箱是 <0>{ $email }</0>。
site_address_once_confirmed = 打开发送到新邮箱的链接后，新邮箱即生效。
site_address_at_once = 新邮箱立即生效。
site_address_unconfirmed = { $email } 尚未验证。
site_address_link_sent = 用于验证 { $email } 的链接已发出。
site_address_send_again = 重新发送链接
site_address_keep = 保留原邮箱
site_address_change = 更换邮箱
site_address_taken = 此邮箱已被另一账户使用。

site_account_signing_in = 登录信息
site_account_signed_in = 您已用 <0>{ $email }</0> 登录。
site_account_password = 修改密码
site_account_address = 更换邮箱
site_account_admin = 系统管理
site_account_sign_out = 退出登录
site_keys = API 密钥
site_keys_lead = 程序可凭密钥在工作区 <0>{ $workspace }</0> 中执行您有权执行的操作。<1>浏览 API</1>
site_key_new = 新密钥
site_key_copy_now = 请立即复制密钥，之后不再显示。
site_key_is_read_only = 只读
site_key_last_used = 上次使用：{ DATE($date) }
site_key_never_used = 从未使用
site_key_revoke = 撤销
site_key_revoke_named = 撤销 { $name }
site_key_revoked = 密钥“{ $name }”已撤销。
site_key_name = 新密钥的名称
site_key_read_only = 只读
site_key_make = 创建密钥
site_key_limit = 密钥已达 { $count } 个的上限。请先撤销一个。
site_data = 您的数据
site_data_lead = 导出的 JSON 文件包含您的账户，以及您自己工作区中的全部任务、方案、载具和商品库。
site_data_export = 导出全部数据
site_data_delete = 删除账户…

site_delete_title = 删除账户
site_delete_heading = 要删除您的账户吗？
site_delete_loads = 这将永久删除您的工作区：{ $count } 个任务及其全部方案和链接，以及您的载具和商品库。
site_delete_colleagues = { $count } 位同事也将失去这些内容。
site_delete_elsewhere = 您在他人工作区中创建的内容会保留。
site_delete_export = 先导出全部数据
site_delete_confirm = 输入您的邮箱地址以确认
site_delete_wrong_address = 这不是此账户的邮箱。
site_delete_button = 删除我的账户
site_delete_keep = 保留我的账户
site_delete_done = 您的账户及其工作区中的全部内容已删除。

site_team_people = 此工作区的成员
site_team_people_named = { $workspace } 的成员
site_team_roles = 编辑者可以修改和分享任务、载具和商品库。查看者可以查看全部内容（含价格），但不能修改。
site_role_label = 角色
site_role =
    { $role ->
        [owner] 所有者
        [editor] 编辑者
       *[viewer] 查看者
    }
site_make_editor = 设为编辑者
site_make_editor_named = 设为编辑者：{ $email }
site_make_viewer = 设为查看者
site_make_viewer_named = 设为查看者：{ $email }
site_team_remove = 移除…
site_team_remove_named = 移除 { $email }
site_team_leave = 退出…
site_team_name = 名称
site_team_name_label = 此工作区的名称
site_team_name_save = 保存
site_team_name_saved = 名称已保存。
site_team_others = 您的其他工作区
site_team_switch = 切换
site_team_switch_named = 切换到 { $workspace }

site_invite = 邀请
site_invite_address = 同事的邮箱地址
site_invite_is_member = 此人已在工作区中。
site_invite_limit = 一个工作区的成员和邀请合计最多 { $count } 个。
site_invite_link = 邀请链接
site_invite_mailed = 已邀请 { $email }。如对方未收到邮件，请自行转发此链接。链接只能使用一次。
site_invite_not_mailed = 邮件未能发出。请自行转发此链接。链接只能使用一次。
site_invited_as =
    { $role ->
        [editor] 已邀请为编辑者
       *[viewer] 已邀请为查看者
    }
site_invited_expired = 已过期
site_invited_until = 有效期至 { DATE($date) }
site_invited_withdraw = 撤回
site_invited_withdraw_named = 撤回对 { $email } 的邀请

site_invitation = 邀请
site_invitation_gone = 此邀请已失效
site_invitation_gone_lead = 邀请已被使用、撤回或已过期。请让同事重新邀请。
site_invitation_joined = 已经加入？<0>查看您的工作区</0>
site_invitation_join = 加入工作区
site_invitation_join_named = 加入 { $workspace }
site_invitation_lead =
    { $role ->
        [editor] { $owner } 邀请 { $email } 查看和修改此工作区的任务、载具和商品库。
       *[viewer] { $owner } 邀请 { $email } 查看此工作区的任务、载具和商品库。
    }
site_invitation_own = 这是您自己的工作区。请把链接转给同事。
site_invitation_is_member = 您已在此工作区中，角色保持不变。
site_invitation_open = 打开工作区
site_invitation_join_as = 以 { $email } 加入
site_invitation_sign_up = 注册并加入

site_leave_title = 退出工作区
site_leave_heading = 要退出此工作区吗？
site_leave_lead = 您将立即无法访问 <0>{ $workspace }</0> 的任务、载具和商品库。只有再次受邀才能重新加入。
site_leave_stays = 您创建的内容会留在工作区中，其分享链接继续有效。
site_leave_keys = 您在此工作区的 { $count } 个 API 密钥将被撤销。
site_leave_button = 退出
site_remove_title = 移除同事
site_remove_heading = 要移除这位同事吗？
site_remove_lead = <0>{ $email }</0> 将立即无法访问此工作区的任务、载具和商品库。只有再次受邀才能重新加入。
site_remove_stays = 对方创建的内容会留在工作区中，其分享链接继续有效。
site_remove_keys = 对方在此工作区的 { $count } 个 API 密钥将被撤销。
site_remove_button = 移除
site_remove_done = { $email } 已不在“{ $workspace }”中。

site_mail_greeting = 您好：
site_mail_signature = Packweb（{ $domain }）
site_mail_invitation_subject = 邀请您使用 Packweb 配载
site_mail_invitation =
    { $role ->
        [editor] { $owner } 邀请您以编辑者身份加入配载工具 Packweb 的工作区。
       *[viewer] { $owner } 邀请您以查看者身份加入配载工具 Packweb 的工作区。
    }
site_mail_invitation_link = 此链接只能使用一次，有效期至 { DATE($date, style: "long") }：
