"""The routes of the account and team pages."""

from django.urls import include, path

from loads.accounts import account, team

urlpatterns = [
    path("accounts/", include("allauth.urls")),
    path("account/", account.account, name="account"),
    path("account/keys/<uuid:pk>/revoke/", account.revoke_key, name="key-revoke"),
    path("account/export.zip", account.export, name="account-export"),
    path("account/delete/", account.delete, name="account-delete"),
    path("team/", team.team, name="team"),
    path("team/<uuid:pk>/invite/", team.send_invitation, name="team-invite"),
    path("team/<uuid:pk>/rename/", team.rename, name="team-rename"),
    path("team/<uuid:pk>/switch/", team.switch, name="team-switch"),
    path("team/members/<uuid:pk>/role/", team.change_role, name="member-role"),
    path("team/members/<uuid:pk>/remove/", team.remove_member, name="member-remove"),
    path("team/invitations/<uuid:pk>/withdraw/", team.withdraw_invitation, name="invitation-withdraw"),
    path("invitations/<slug:token>/", team.invitation, name="invitation"),
]
