### The pages that the server draws, and its mail. <0>…</0> marks a link or a bold part: keep the marks around the right words.

## Every page

site_language = Language
site_sections = Sections
site_loads = Loads
site_containers = Containers
site_catalogs = Catalogs
site_planner = Planner
site_team = Team
site_account = Account
site_cancel = Cancel
site_copy = Copy
site_copied = Copied

## Refusals

site_refusal_title = Sorry
site_refusal_heading = That did not work
site_refusal_way_on = Go to the planner
site_refusal_host = Packweb does not answer to this host name. Add it to { $setting }.
site_refusal_malformed = The request is malformed or too large.
site_refusal_stale_form = This form is out of date, or cookies are off. Go back, reload it and try again.
site_refusal_too_many = Too many attempts. Wait a few minutes, then try again.

## Signing in and up

site_sign_in = Sign in
site_sign_in_lead = What you have planned in this browser comes along into your workspace.
site_sign_in_new = New here? <0>Sign up</0>
site_sign_up = Sign up
site_sign_up_lead = Keep what you have planned, open it on any device, and work with colleagues.
site_sign_up_known = Have an account? <0>Sign in</0>
site_sign_up_closed = Sign-up is closed
site_sign_up_closed_lead = To get an account here, ask a colleague to invite you. You can plan without one.
site_password_help = At least 10 characters, and not easy to guess.
site_password_forgotten = Forgot your password?

## Changing the email address

site_address = Email address
site_address_current = You sign in as <0>{ $email }</0>.
site_address_once_confirmed = A new address takes its place once you open the link that is sent there.
site_address_at_once = A new address takes its place at once.
site_address_unconfirmed = { $email } is not confirmed yet.
site_address_link_sent = A link to confirm { $email } is on its way.
site_address_send_again = Send the link again
site_address_keep = Keep the old address
site_address_change = Change address
site_address_taken = Another account has this address.

## The account

site_account_signing_in = Signing in
site_account_signed_in = You are signed in as <0>{ $email }</0>.
site_account_password = Change password
site_account_address = Change email address
site_account_admin = Administration
site_account_sign_out = Sign out
site_keys = API keys
site_keys_lead = A key lets a program do what you may do in the workspace <0>{ $workspace }</0>. <1>Browse the API</1>
site_key_new = The new key
site_key_copy_now = Copy the key now. It is not shown again.
site_key_is_read_only = read-only
site_key_last_used = last used { DATE($date) }
site_key_never_used = never used
site_key_revoke = Revoke
site_key_revoke_named = Revoke { $name }
site_key_revoked = The key “{ $name }” is revoked.
site_key_name = Name of a new key
site_key_read_only = May only read
site_key_make = Make key
site_key_limit = You have the limit of { $count } keys. Revoke one first.
site_data = Your data
site_data_lead = The export holds your account and all the loads, plans, containers and catalogs of your own workspace, as JSON.
site_data_export = Export all data
site_data_delete = Delete account…

## Deleting the account

site_delete_title = Delete account
site_delete_heading = Delete your account?
site_delete_loads =
    { $count ->
        [one] This deletes your workspace for good: { $count } load with all plans and links, your containers and your catalogs.
       *[other] This deletes your workspace for good: { $count } loads with all plans and links, your containers and your catalogs.
    }
site_delete_colleagues =
    { $count ->
        [one] { $count } colleague loses them too.
       *[other] { $count } colleagues lose them too.
    }
site_delete_elsewhere = What you made in other people's workspaces stays there.
site_delete_export = Export all data first
site_delete_confirm = Type your email address to confirm
site_delete_wrong_address = That is not this account's address.
site_delete_button = Delete my account
site_delete_keep = Keep my account
site_delete_done = Your account and all that was in its workspace are deleted.

## The team

site_team_people = People in this workspace
site_team_people_named = People in { $workspace }
site_team_roles = An editor changes and shares loads, containers and catalogs. A viewer sees them all, prices too, and changes nothing.
site_role_label = Role
site_role =
    { $role ->
        [owner] Owner
        [editor] Editor
       *[viewer] Viewer
    }
site_make_editor = Make editor
site_make_editor_named = Make editor: { $email }
site_make_viewer = Make viewer
site_make_viewer_named = Make viewer: { $email }
site_team_remove = Remove…
site_team_remove_named = Remove { $email }
site_team_leave = Leave…
site_team_name = Name
site_team_name_label = Name of this workspace
site_team_name_save = Save
site_team_name_saved = The name is saved.
site_team_others = Your other workspaces
site_team_switch = Switch
site_team_switch_named = Switch to { $workspace }

## Inviting

site_invite = Invite
site_invite_address = Colleague's email address
site_invite_is_member = This person is in the workspace already.
site_invite_limit = A workspace has at most { $count } members and invitations.
site_invite_link = The invitation's link
site_invite_mailed = { $email } is invited. If no mail arrives, pass this link on yourself. It works once.
site_invite_not_mailed = The mail could not be sent. Pass this link on yourself. It works once.
site_invited_as =
    { $role ->
        [editor] Invited as editor
       *[viewer] Invited as viewer
    }
site_invited_expired = expired
site_invited_until = until { DATE($date) }
site_invited_withdraw = Withdraw
site_invited_withdraw_named = Withdraw the invitation of { $email }

## Following an invitation

site_invitation = Invitation
site_invitation_gone = This invitation is no longer valid
site_invitation_gone_lead = It was used or withdrawn, or it has expired. Ask your colleague for a new one.
site_invitation_joined = Joined already? <0>See your workspaces</0>
site_invitation_join = Join a workspace
site_invitation_join_named = Join { $workspace }
site_invitation_lead =
    { $role ->
        [editor] { $owner } invites { $email } to see and change the workspace's loads, containers and catalogs.
       *[viewer] { $owner } invites { $email } to see the workspace's loads, containers and catalogs.
    }
site_invitation_own = This is your own workspace. Pass the link on to your colleague.
site_invitation_is_member = You are in this workspace already, and keep your role.
site_invitation_open = Open the workspace
site_invitation_join_as = Join as { $email }
site_invitation_sign_up = Sign up and join

## Leaving a workspace, and removing a colleague

site_leave_title = Leave the workspace
site_leave_heading = Leave this workspace?
site_leave_lead = You lose the loads, containers and catalogs of <0>{ $workspace }</0> at once. Only a new invitation lets you back in.
site_leave_stays = What you made stays in the workspace, and its share links stay live.
site_leave_keys =
    { $count ->
        [one] Your API key for it is revoked.
       *[other] Your { $count } API keys for it are revoked.
    }
site_leave_button = Leave
site_remove_title = Remove a colleague
site_remove_heading = Remove this colleague?
site_remove_lead = <0>{ $email }</0> loses the workspace's loads, containers and catalogs at once. Only a new invitation lets them back in.
site_remove_stays = What they made stays in the workspace, and its share links stay live.
site_remove_keys =
    { $count ->
        [one] Their API key for it is revoked.
       *[other] Their { $count } API keys for it are revoked.
    }
site_remove_button = Remove
site_remove_done = { $email } is no longer in “{ $workspace }”.

## Mail. The mails that confirm an address or reset a password come with django-allauth, in its own translations.

site_mail_greeting = Hello,
site_mail_signature = Packweb at { $domain }
site_mail_invitation_subject = You are invited to plan loads in Packweb
site_mail_invitation =
    { $role ->
        [editor] { $owner } invites you to a workspace in Packweb, the load planner, as editor.
       *[viewer] { $owner } invites you to a workspace in Packweb, the load planner, as viewer.
    }
site_mail_invitation_link = This link works once, until { DATE($date, style: "long") }:
