"""The language of the pages that the server draws, of its mail, and of what the API hands out."""

import lxml.html
import pytest

from engine.messages import PSEUDO
from loads.language import COOKIE
from loads.models import ApiKey
from tests.loads.conftest import Browser
from tests.loads.people import PASSWORD, SECRET, page_after
from tests.loads.reports.pseudo import untranslated
from tests.loads.reports.shipments import pages_of

# The product, what the team has typed, and the terms that django-allauth's own translations keep.
NAMES = f"""Packweb testserver
    {SECRET} Shipping Warehouse owner editor viewer apprentice new next example test
    email e-mail Email spam"""


def words_on(html):
    page = lxml.html.fromstring(html)
    for element in page.xpath("//script | //footer//option"):
        element.drop_tree()
    return " ".join(page.xpath("//text() | //@aria-label | //@placeholder | //@data-done"))


def language_of(response):
    return lxml.html.fromstring(response.text).get("lang")


@pytest.mark.parametrize(
    ("address", "cookie", "accepted", "language"),
    [
        ("", None, "", "en"),
        ("", None, "nl, de-AT;q=0.8, en;q=0.5", "de"),
        ("", None, "zh-CN,zh;q=0.9", "zh"),
        ("", None, "fr;q=0, nl", "en"),
        ("", "pl", "de", "pl"),
        ("", "../x", "es", "es"),
        ("?language=fr", "pl", "de", "fr"),
        ("?language=xx", None, ";;", "en"),
    ],
)
def test_the_address_outranks_the_switch_and_the_switch_the_browser(db, client, address, cookie, accepted, language):
    client.cookies.load({COOKIE: cookie} if cookie else {})

    response = client.get(f"/accounts/login/{address}", headers={"Accept-Language": accepted})

    assert language_of(response) == language
    assert ("Password" in response.text) == (language == "en")
    assert "Accept-Language" in response["Vary"]


def test_no_page_or_mail_has_untranslated_text(team, boss, editor, mailoutbox, settings):
    stranger, invitation = Browser(), f"/invitations/{team.invitation_token}/"
    for browser in (boss, editor, stranger):
        browser.cookies[COOKIE] = PSEUDO
    ApiKey.issue(team.editor.user_id, team.workspace, "Warehouse", read_only=True)
    leave, own = f"/team/members/{team.editor.id}/remove/", f"/team/{team.workspace.id}"
    page_after(boss, "/accounts/reauthenticate/", password=PASSWORD)
    visits = {
        boss: ["/team/", "/account/", "/account/delete/", "/accounts/email/", "/accounts/password/change/", leave],
        editor: ["/team/", leave, invitation],
        stranger: ["/accounts/login/", "/accounts/signup/", "/accounts/password/reset/", invitation, "/invitations/0/"],
    }

    pages = [browser.get(path).text for browser, paths in visits.items() for path in paths]
    pages += [
        stranger.get("/nowhere/").text,
        page_after(stranger, "/accounts/login/", login="new@example.test", password="1"),
        page_after(stranger, "/accounts/password/reset/", email="owner@example.test"),
        page_after(editor, f"{own}/rename/", name="1"),
        page_after(boss, f"{own}/invite/", email="editor@example.test", role=""),
        page_after(boss, f"{own}/invite/", email="next@example.test", role="viewer"),
        page_after(boss, "/account/delete/", email="1"),
        page_after(boss, "/account/", name="1"),
        page_after(boss, f"/account/keys/{team.key.id}/revoke/"),
        page_after(boss, "/accounts/email/", email="new@example.test", action_add=""),
    ]
    settings.SIGNUP_OPEN = False
    pages.append(stranger.get("/accounts/signup/").text)

    # The beginning of a key is random letters, and ends in an ellipsis.
    words = [word for page in pages for word in words_on(page).split() if not word.startswith("pw_")]
    assert untranslated(" ".join(words), NAMES) == []
    assert len(mailoutbox) == 3
    mailed = [word for mail in mailoutbox for word in f"{mail.subject} {mail.body}".split() if "://" not in word]
    assert untranslated(" ".join(mailed), NAMES) == []


def test_a_name_that_looks_like_a_mark_stays_text(team, boss):
    team.workspace.name = "</0><1><b>x</1>"
    team.workspace.save()

    assert "<strong>&lt;/0&gt;&lt;1&gt;&lt;b&gt;x&lt;/1&gt;</strong>" in boss.get("/account/").text


def test_the_api_answers_in_english_whatever_the_browser_prefers(team, editor):
    def answers():
        refused = editor.patch(f"/api/v1/loads/{team.load.id}/", {"name": ["x"]})
        return refused.json(), editor.get("/api/v1/nowhere/").json(), editor.get("/api/v1/export/").json()

    english = answers()
    editor.cookies[COOKIE] = PSEUDO
    editor.defaults["HTTP_ACCEPT_LANGUAGE"] = "de"

    assert answers() == english


def test_a_sheet_and_steps_have_the_language_that_is_asked_for(team, boss):
    boss.cookies[COOKIE] = "de"
    sheet = f"/api/v1/runs/{team.run.id}/sheet.pdf"

    english, other = (pages_of(boss.get(sheet + query).content)[0] for query in ("", f"?language={PSEUDO}"))
    steps = boss.post("/api/v1/steps/", {"run": team.run.id, "language": PSEUDO}).json()
    refused = boss.get(f"{sheet}?language=xx")

    assert "From above" in english
    assert "From above" not in other
    assert untranslated(steps["steps"][0]["title"]) == []
    assert (refused.status_code, refused.json()["errors"][0]["field"]) == (400, "language")
