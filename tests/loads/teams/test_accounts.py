import json
import re
from io import BytesIO
from zipfile import ZipFile

import pytest
from django.apps import apps
from django.contrib.auth import get_user_model
from django.urls import reverse

from engine.built_in import built_in_specs
from loads.models import ApiKey, Container, Load, Membership, Workspace
from tests.loads.conftest import Browser
from tests.loads.people import (
    CRATE,
    JOB,
    PASSWORD,
    browser_of,
    page_after,
    plan,
    program_of,
    program_with,
    submit,
    user_called,
)

EMAIL = "clerk@example.test"


def with_new_token(browser, response):
    """Signing in or out renews the CSRF token, which the page reads anew for each request."""
    browser.get("/")
    browser.credentials(HTTP_X_CSRFTOKEN=browser.cookies["csrftoken"].value)
    return response


def sign_up(browser, email=EMAIL, password=PASSWORD):
    return with_new_token(browser, submit(browser, "/accounts/signup/", email=email, password1=password))


def sign_in(browser, email=EMAIL, password=PASSWORD):
    return with_new_token(browser, submit(browser, "/accounts/login/", login=email, password=password))


def me(browser):
    return browser.get("/api/v1/me/").json()


def link_in(mail):
    return re.search(r"http://testserver(/\S+)", mail.body)[1]


def test_signing_up_keeps_all_that_a_visitor_made(owner, load_id, run_id):
    link = owner.post("/api/v1/shares/", {"load": load_id}).json()["url"]
    owner.post("/api/v1/catalogs/", {"name": "Range"})
    owner.post("/api/v1/containers/", {"spec": {"id": "OURS", **CRATE}})

    assert sign_up(owner)["Location"] == "/loads/"

    elsewhere = Browser()
    sign_in(elsewhere)
    lists = ("loads/", "runs/", "shares/", "catalogs/", "containers/?builtin=false")
    assert [elsewhere.get(f"/api/v1/{name}").json()["count"] for name in lists] == [1] * 5
    assert Browser().get(link).status_code == 200
    assert me(elsewhere)["workspace"] == {"id": str(Workspace.objects.get().id), "name": EMAIL, "role": "owner"}


def test_signing_in_adds_a_visitors_work_and_signing_out_leaves_none(owner, load_id):
    user = user_called("clerk")
    for browser in (owner, browser_of(user)):
        browser.post("/api/v1/containers/", {"spec": {"id": "OURS", **CRATE}})

    sign_in(owner)

    assert Load.objects.get(id=load_id).workspace == user.workspace
    assert sorted(one.spec["id"] for one in Container.objects.exclude(workspace=None)) == ["OURS", "OURS-2"]
    submit(owner, "/accounts/logout/")
    assert owner.get(f"/api/v1/loads/{load_id}/").status_code == 404


@pytest.mark.parametrize("password", ["short", "1234567890123", "qwertyuiop"])
def test_a_weak_password_is_refused(owner, password):
    assert 'role="alert"' in sign_up(owner, password=password).text
    assert me(owner)["user"] is None


def test_a_password_is_reset_by_mail_and_changed_in_the_page(owner, mailoutbox):
    user = user_called("clerk")
    old_session, old_program = browser_of(user), program_of(user)
    submit(owner, "/accounts/password/reset/", email=EMAIL)
    form = owner.get(link_in(mailoutbox[0]))["Location"]

    with_new_token(owner, submit(owner, form, password1="twelve pallets", password2="twelve pallets"))
    new = {"password1": "thirteen pallets", "password2": "thirteen pallets"}
    changed = submit(owner, "/accounts/password/change/", oldpassword="twelve pallets", **new)

    assert changed["Location"] == "/account/"
    assert (me(old_session)["user"], old_program.get("/api/v1/me/").status_code) == (None, 401)
    assert sign_in(Browser(), password="thirteen pallets").status_code == 302


def test_a_new_address_replaces_an_unconfirmed_one_at_once_and_a_confirmed_one_by_mail(team, mailoutbox):
    browser = Browser()
    sign_up(browser, "typo@example.test")
    submit(browser, "/accounts/reauthenticate/", password=PASSWORD)

    def change_to(email):
        submit(browser, "/accounts/email/", email=email, action_add="")
        return me(browser)["user"]["email"]

    assert change_to(team.owner.email) == "typo@example.test"
    assert change_to(EMAIL) == EMAIL
    submit(browser, link_in(mailoutbox[-1]))
    assert change_to("next@example.test") == EMAIL
    submit(browser, link_in(mailoutbox[-1]))
    assert me(browser)["user"]["email"] == "next@example.test"


def test_merely_opening_an_invitation_joins_nothing(team):
    browser = Browser()
    browser.get(f"/invitations/{team.invitation_token}/")

    sign_up(browser)

    assert [workspace["role"] for workspace in me(browser)["workspaces"]] == ["owner"]


def test_a_key_is_made_in_the_workspace_that_its_page_named(team, editor):
    own = team.editor.user.workspace

    submit(editor, "/account/", name="ERP", workspace=own.id)
    refused = submit(editor, "/account/", name="Other", workspace=team.viewer.user.workspace.id)

    assert (ApiKey.objects.get(user=own.owner).workspace, refused.status_code) == (own, 404)


def test_guessing_passwords_is_cut_short(owner):
    user_called("clerk")
    for guess in range(5):
        sign_in(owner, password=f"guess {guess}")

    assert "Too many failed login attempts" in sign_in(owner).text
    assert me(owner)["user"] is None


def test_asking_for_reset_after_reset_is_cut_short(owner):
    answers = [submit(owner, "/accounts/password/reset/", email=EMAIL).status_code for _ in range(6)]

    assert answers == [302] * 5 + [429]


def test_a_closed_sign_up_admits_only_one_person_for_each_invitation(team, settings):
    settings.SIGNUP_OPEN = False
    stranger, invited, second = Browser(), Browser(), Browser()
    draft = invited.save({})
    for browser in (invited, second):
        submit(browser, f"/invitations/{team.invitation_token}/")
    stranger.get(f"/invitations/{team.invitation_token}/")

    for number, browser in enumerate((stranger, invited, second)):
        sign_up(browser, f"person{number}@example.test")

    assert [me(browser)["user"] is not None for browser in (stranger, invited, second)] == [False, True, False]
    assert me(invited)["workspace"] == {"id": str(team.workspace.id), "name": team.workspace.name, "role": "editor"}
    assert Load.objects.get(id=draft).workspace.owner.email == "person1@example.test"


def test_a_colleague_is_invited_promoted_and_removed(team, boss, mailoutbox):
    clerk, load = user_called("clerk"), f"/api/v1/loads/{team.load.id}/"
    browser = browser_of(clerk)

    page = page_after(boss, f"/team/{team.workspace.id}/invite/", email=EMAIL, role="viewer")
    link = link_in(mailoutbox[0])
    assert (mailoutbox[0].to, link in page) == ([EMAIL], True)
    assert "your own workspace" in submit(boss, link).text
    assert submit(browser, link).status_code == 302
    assert submit(browser_of(user_called("late")), link).status_code == 404
    assert (browser.get(load).status_code, browser.patch(load, {}).status_code) == (200, 403)

    member = Membership.objects.get(user=clerk).id
    submit(boss, f"/team/members/{member}/role/", role="owner")
    assert me(browser)["workspace"]["role"] == "viewer"
    submit(boss, f"/team/members/{member}/role/", role="editor")
    program = program_with(re.search(r'value="(pw_[^"]+)"', page_after(browser, "/account/", name="ERP"))[1])
    assert (browser.patch(load, {}).status_code, program.patch(load, {}).status_code) == (200, 200)

    submit(boss, f"/team/members/{member}/remove/")
    assert (browser.get(load).status_code, program.get(load).status_code) == (404, 401)


def test_an_expired_invitation_admits_nobody(team):
    team.workspace.invitations.update(expires_at=team.expired.expires_at)

    assert submit(browser_of(user_called("late")), f"/invitations/{team.invitation_token}/").status_code == 404


def test_a_member_is_not_invited_again_and_may_leave(team, boss, editor):
    again = submit(boss, f"/team/{team.workspace.id}/invite/", email="EDITOR@example.test", role="viewer")
    submit(editor, f"/team/members/{team.editor.id}/remove/")

    assert "in the workspace already" in again.text
    assert [workspace["role"] for workspace in me(editor)["workspaces"]] == ["owner"]


def test_a_colleagues_address_of_a_load_switches_to_its_workspace(team):
    browser = browser_of(team.viewer.user)

    browser.get(f"/loads/{team.load.id}/")

    assert me(browser)["workspace"]["id"] == str(team.workspace.id)


def test_a_key_is_shown_once_stored_hashed_and_revocable(team, boss):
    secret = re.search(r'value="(pw_[^"]+)"', page_after(boss, "/account/", name="<b>ERP</b>"))[1]
    key, program = ApiKey.objects.get(name="<b>ERP</b>"), program_with(secret)

    assert secret not in str(list(ApiKey.objects.values()))
    assert program.get("/api/v1/loads/").json()["count"] == 1
    page = boss.get("/account/").text
    assert (secret in page, "<b>ERP" in page, "&lt;b&gt;ERP" in page, "last used" in page) == (False, False, True, True)
    submit(boss, f"/account/keys/{key.id}/revoke/")
    assert program.get("/api/v1/loads/").status_code == 401


def test_a_blocked_users_key_and_session_open_nothing(team, boss):
    program = program_with(ApiKey.issue(team.owner.pk, team.workspace, "ERP")[1])
    get_user_model().objects.update(is_active=False)

    assert [one.get(f"/api/v1/loads/{team.load.id}/").status_code for one in (boss, program)] == [404, 401]


def test_the_export_holds_everything_and_no_secret(team, boss):
    archive = ZipFile(BytesIO(boss.get("/account/export.zip").content))
    files = {name: json.loads(archive.read(name)) for name in archive.namelist()}

    assert files["account.json"]["email"] == "owner@example.test"
    assert len(files["workspace.json"]["members"]) == 3
    assert files["containers.json"][0]["spec"] == team.container.spec
    assert files[f"catalogs/{team.catalog.id}.json"]["articles"] == [{"code": "K-1", "item": team.article.item}]
    assert files[f"loads/{team.load.id}/load.json"]["job"] == JOB
    assert files[f"loads/{team.load.id}/runs/{team.run.id}.json"]["plan"] == plan()
    assert files[f"loads/{team.deleted_load.id}/load.json"]["deleted_at"]
    assert not any(secret in str(files) for secret in (team.live.token, team.key.digest))


def test_deleting_the_account_takes_the_password_and_leaves_nothing(team, editor):
    boss, theirs = browser_of(team.owner), team.editor.user.workspace.loads.create(updated_by=team.owner)
    boss.get(f"/api/v1/runs/{team.run.id}/thumbnail.png")

    assert "reauthenticate" in submit(boss, "/account/delete/", email=team.owner.email)["Location"]
    submit(boss, "/accounts/reauthenticate/", password=PASSWORD)
    assert "not this account" in submit(boss, "/account/delete/", email=EMAIL).text
    submit(boss, "/account/delete/", email=team.owner.email)

    counts = {model.__name__: model.objects.count() for model in apps.get_app_config("loads").get_models()}
    left = {"Workspace": 3, "Load": 1, "Container": len(built_in_specs())}
    assert {name: count for name, count in counts.items() if count} == left
    assert [load["id"] for load in editor.get("/api/v1/loads/").json()["results"]] == [str(theirs.id)]


def test_an_operator_sees_each_kind_of_row_but_no_secret_and_revokes_a_link(team):
    operator = browser_of(get_user_model().objects.create_superuser("operator", "operator@example.test"))
    rows = (team.workspace, team.invitation, team.key, team.container, team.catalog, team.article)

    for row in (*rows, team.load, team.run, team.live):
        name = f"admin:loads_{row._meta.model_name}"
        for address in (reverse(f"{name}_changelist") + "?q=a", reverse(f"{name}_change", args=[row.id])):
            page = operator.get(address)
            assert page.status_code == 200, address
            assert team.live.token not in page.text
    submit(operator, "/admin/loads/share/", action="revoke", _selected_action=team.live.id)
    submit(operator, f"/admin/loads/workspace/{team.workspace.id}/delete/", post="yes")

    assert Browser().get(team.live.path).status_code == 404
    assert Workspace.objects.filter(id=team.workspace.id).exists()
    submit(operator, f"/admin/auth/user/{team.owner.pk}/delete/", post="yes")
    assert not Workspace.objects.filter(id=team.workspace.id).exists()
