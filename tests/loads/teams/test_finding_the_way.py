"""Where signing in leads, what a reload repeats, and what mail that cannot be sent gives away."""

import html
import re
import socket

import pytest
from django.core.mail.backends.smtp import EmailBackend

from loads.models import ApiKey, Invitation, Membership
from loads.models.tokens import digest_of
from tests.loads.conftest import Browser
from tests.loads.people import PASSWORD, browser_of, submit, user_called
from tests.loads.teams.test_accounts import EMAIL, link_in, me, sign_in, sign_up, with_new_token
from tests.server import PATIENCE_SECONDS, wait_for


def link_called(text, page):
    return html.unescape(re.search(f'href="([^"]+)">{text}', page.text)[1])


def test_signing_in_returns_to_the_last_workspace(team):
    def workspace_after_signing_in():
        browser = Browser()
        sign_in(browser, "editor@example.test")
        return me(browser)["workspace"]["id"]

    editor = browser_of(team.editor.user)
    editor.get(f"/loads/{team.load.id}/")
    assert workspace_after_signing_in() == str(team.workspace.id)

    submit(editor, f"/team/{team.editor.user.workspace.id}/switch/")
    assert workspace_after_signing_in() == str(team.editor.user.workspace.id)


def test_signing_in_from_an_invitations_sign_up_form_returns_to_the_invitation(team):
    user_called("clerk")
    browser, invitation = Browser(), f"/invitations/{team.invitation_token}/"
    submit(browser, invitation)

    assert sign_in(browser)["Location"] == invitation
    submit(browser, invitation)
    assert me(browser)["workspace"]["id"] == str(team.workspace.id)


def test_a_forgotten_password_still_leads_to_the_load_that_was_asked_for(team, mailoutbox):
    load, browser, elsewhere = f"/loads/{team.load.id}/", Browser(), Browser()
    reset = link_called("Forgot your password", browser.get(f"/accounts/login/?next={load}"))
    submit(browser, reset, email="editor@example.test")

    form = elsewhere.get(link_in(mailoutbox[0]))["Location"]
    done = with_new_token(elsewhere, submit(elsewhere, form, password1=PASSWORD * 2, password2=PASSWORD * 2))

    assert done["Location"] == load


def test_a_reset_link_leads_to_no_other_site(team, mailoutbox):
    submit(Browser(), "/accounts/password/reset/", email="editor@example.test", next="https://elsewhere.test/")

    assert "elsewhere" not in mailoutbox[0].body


@pytest.mark.parametrize(("model", "secret"), [(ApiKey, r'value="pw_'), (Invitation, r'value="http\S+/invitations/')])
def test_a_reload_neither_repeats_a_form_nor_shows_its_secret_again(team, boss, model, secret):
    path = "/account/" if model is ApiKey else f"/team/{team.workspace.id}/invite/"
    sent = submit(boss, path, name="ERP", email=EMAIL, role="viewer")
    assert sent.status_code == 302

    page, reloaded = boss.get(sent["Location"]), boss.get(sent["Location"])

    assert [bool(re.search(secret, each.text)) for each in (page, reloaded)] == [True, False]
    assert model.objects.count() == 2


@pytest.mark.parametrize(
    ("member", "offered", "is_used"),
    [("editor", "viewer", False), ("editor", "editor", False), ("viewer", "editor", True)],
)
def test_an_invitation_raises_a_role_and_never_lowers_one(team, member, offered, is_used):
    team.workspace.invitations.create(email="other@example.test", role=offered, digest=digest_of("passed-on"))
    browser = browser_of(getattr(team, member).user)

    assert ("keep your role" in browser.get("/invitations/passed-on/").text) != is_used
    submit(browser, "/invitations/passed-on/")

    assert me(browser)["workspace"] == {"id": str(team.workspace.id), "name": team.workspace.name, "role": "editor"}
    assert Invitation.objects.filter(email="other@example.test").exists() != is_used


def test_removing_a_colleague_or_leaving_asks_first(team, boss, editor):
    ApiKey.issue(team.editor.user_id, team.workspace, "ERP")
    address = f"/team/members/{team.editor.id}/remove/"

    assert f'href="{address}"' in boss.get("/team/").text
    assert "editor@example.test</strong> loses" in boss.get(address).text
    assert "Your API key for it is revoked" in editor.get(address).text
    assert browser_of(team.viewer.user).get(address).status_code == 403
    assert Browser().get(address).status_code == 302
    assert Membership.objects.filter(id=team.editor.id).exists()


@pytest.fixture
def mail_server(settings):
    """A port of this machine that refuses connections until it is told to listen, and never answers."""
    with socket.socket() as port:
        port.bind(("127.0.0.1", 0))
        settings.EMAIL_BACKEND = f"{EmailBackend.__module__}.EmailBackend"
        settings.EMAIL_HOST, settings.EMAIL_PORT = port.getsockname()
        settings.EMAIL_TIMEOUT = PATIENCE_SECONDS
        yield port


def test_with_mail_down_people_still_sign_up_and_invite(owner, mail_server, caplog):
    assert sign_up(owner)["Location"] == "/loads/"
    wait_for(lambda: "Could not send the mail" in caplog.text, "the log to tell the operator")

    submit(owner, f"/team/{me(owner)['workspace']['id']}/invite/", email="new@example.test", role="viewer")
    assert "The mail could not be sent" in owner.get("/team/").text


def test_a_reset_answers_alike_for_any_address_without_waiting_for_the_mail_server(owner, mail_server, caplog):
    user_called("clerk")
    mail_server.listen()

    known, unknown = (submit(owner, "/accounts/password/reset/", email=one) for one in (EMAIL, "no@example.test"))

    assert (known.status_code, known["Location"]) == (unknown.status_code, unknown["Location"])
    assert "Could not send" not in caplog.text
    mail_server.accept()[0].close()
    wait_for(lambda: "Could not send the mail" in caplog.text, "the log to tell the operator")
