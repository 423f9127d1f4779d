"""Each route of the URL table, and the websocket, as each kind of caller."""

import re
from contextlib import contextmanager
from io import BytesIO
from zipfile import ZipFile

import pytest
from allauth.account.internal.flows import reauthentication
from asgiref.sync import sync_to_async
from channels.testing import WebsocketCommunicator
from django.core.cache import cache
from django.db import connection, transaction
from django.urls import URLResolver, get_resolver, resolve, reverse

from loads.api import solve
from loads.models import (
    ApiKey,
    Article,
    ContainerDetails,
    Invitation,
    Letterhead,
    Load,
    Membership,
    Run,
    Share,
    Workspace,
)
from loads.models.run import StoredPlan
from packweb import sockets
from packweb.asgi import application
from tests.loads.conftest import Browser
from tests.loads.people import CRATE, SECRET, Team, browser_of, program_of, program_with, submit, user_called
from tests.loads.teams.routes import EVERYONE, LIVE_LINKS, OUTSIDERS, ROUTES, TEAM_IN_BROWSERS, WRITERS
from tests.server import PATIENCE_SECONDS

# These say nothing of any workspace; tests/packweb covers them.
OPERATIONS = "packweb.operations"
INVALID = {"code": "invalid", "params": {}}
NOT_FOUND = {"field": None, "message": "Not found.", "code": "not_found", "params": {}}


def url_table(resolver=None, prefix="", owner=""):
    """Each route's address, its pattern, and the namespace or module that it was included from."""
    for entry in (resolver or get_resolver()).url_patterns:
        if isinstance(entry, URLResolver):
            module = getattr(entry.urlconf_name, "__name__", "")
            source = owner if owner.startswith(("admin", "allauth")) else entry.namespace or module
            yield from url_table(entry, prefix + str(entry.pattern), source)
        else:
            yield prefix + str(entry.pattern), entry, owner


OWN = {
    pattern.name: pattern
    for _, pattern, source in url_table()
    if not source.startswith(("admin", "allauth", OPERATIONS))
}


def callers_around(team):
    stranger, visitor = user_called("stranger"), Browser()
    visitor.save({})
    callers = {
        "owner": browser_of(team.owner),
        "editor": browser_of(team.editor.user, team.workspace),
        "viewer": browser_of(team.viewer.user, team.workspace),
        "owner's key": program_of(team.owner),
        "read-only key": program_of(team.owner, read_only=True),
        "viewer's key": program_of(team.viewer.user, team.workspace),
        "editor's key to their own": program_of(team.editor.user),
        "another workspace": browser_of(stranger),
        "another workspace's key": program_of(stranger),
        "visitor": visitor,
        "newcomer": Browser(),
    }
    for state in ("live", "dock", "papers", "expired", "revoked"):
        callers[f"{state} link"] = Browser()
        callers[f"{state} link"].get(getattr(team, state).path)
    assert set(callers) == EVERYONE
    return callers


@pytest.fixture
def callers(team, monkeypatch):
    monkeypatch.setattr(reauthentication, "is_reauthentication_required", lambda *_, **__: False)
    monkeypatch.setattr(solve, "_wait_for", lambda run, seconds: None)
    return callers_around(team)


def holdings_of(team):
    workspace = team.workspace
    tables = [
        Workspace.objects.filter(id=workspace.id),
        *(rows.all() for rows in (workspace.memberships, workspace.invitations, workspace.containers)),
        *(rows.all() for rows in (workspace.catalogs, workspace.loads, workspace.runs)),
        ApiKey.objects.filter(id=team.key.id),
        Article.objects.filter(catalog__workspace=workspace),
        Share.objects.filter(load__workspace=workspace),
        Letterhead.objects.filter(workspace=workspace),
        ContainerDetails.objects.filter(load__workspace=workspace),
        StoredPlan.objects.filter(run__workspace=workspace),
        team.load.ticks.all(),
        team.load.container_details.all(),
    ]
    return [list(rows.order_by("pk").values()) for rows in tables]


@contextmanager
def noting_writes():
    writes = []

    def execute(run, sql, *rest):
        if not sql.startswith("SELECT"):
            writes.append(sql)
        return run(sql, *rest)

    with connection.execute_wrapper(execute):
        yield writes


def text_of(response):
    if response.content.startswith(b"PK"):
        archive = ZipFile(BytesIO(response.content))
        return "".join(archive.read(name).decode(errors="replace") for name in archive.namelist())
    return response.content.decode(errors="replace")


def gives_away(response, team):
    return any(secret in text_of(response) for secret in (SECRET, team.live.token, team.dock.token, str(team.run.id)))


def is_granted(response):
    return response.status_code < 400 and not response.get("Location", "").startswith("/accounts/")


def try_route(name, attempt, team, who, client):
    if attempt.row == "link":
        arguments = [getattr(team, who.split()[0]).token if who.endswith("link") else team.live.id]
    else:
        arguments = [getattr(team, attempt.row).id] if attempt.row else []
    address = reverse(name, args=arguments) + attempt.query.format(team=team)
    body = attempt.body(team) if attempt.body else None
    if attempt.method == "submit":
        return submit(client, address, **body)
    if attempt.method == "upload":
        return client.post(address, body, content_type="text/csv")
    return getattr(client, attempt.method)(address, body)


def test_every_route_and_method_is_listed():
    assert set(OWN) == set(ROUTES)
    for name, pattern in OWN.items():
        if view := getattr(pattern.callback, "cls", None):
            handled = getattr(pattern.callback, "actions", None) or dir(view)
            taken = set(handled) & set(view.http_method_names) - {"head", "options"}
            assert {attempt.method.replace("upload", "post") for attempt in ROUTES[name]} == taken, name
    assert [str(route.pattern) for route in sockets._patterns] == ["ws/runs/<str:run_id>/", ""]


@pytest.mark.parametrize("group", range(4))
def test_nobody_reads_or_changes_what_is_not_theirs(team, callers, group):
    before, faults = holdings_of(team), []
    attempts = [(name, attempt) for name in list(ROUTES)[group::4] for attempt in ROUTES[name]]
    for name, attempt in attempts:
        for who, client in callers.items():
            cache.clear()
            cookies = {key: morsel.value for key, morsel in client.cookies.items()}
            with transaction.atomic():
                with noting_writes() as writes:
                    response = try_route(name, attempt, team, who, client)
                may_write = who in WRITERS or (who, name, attempt.method) == ("dock link", "shared-loading", "post")
                is_changed = writes and not may_write and holdings_of(team) != before
                transaction.set_rollback(True)
            client.cookies.clear()
            client.cookies.load(cookies)
            is_let_in = who in attempt.allowed and attempt.allowed <= LIVE_LINKS
            is_deleted = name == "account-delete" and response.status_code == 302 and who == "owner"
            if (is_granted(response) or is_deleted) != (who in attempt.allowed) or response.status_code >= 500:
                faults.append(f"{who}: {attempt.method} {name}{attempt.query} answers {response.status_code}")
            if is_changed or (who in OUTSIDERS and not is_let_in and gives_away(response, team)):
                faults.append(f"{who}: {attempt.method} {name}{attempt.query} {'changes' if is_changed else 'leaks'}")
    assert faults == []


def test_the_test_of_leaks_can_fail(team, boss):
    for address in ("/api/v1/loads/", "/api/v1/shares/", "/api/v1/export.zip", "/team/"):
        assert gives_away(boss.get(address), team), address


def test_the_admin_is_for_operators_and_the_sign_in_pages_tell_nothing(team, callers):
    before = holdings_of(team)
    routes = [(route, source) for route, _, source in url_table() if source.startswith(("admin", "allauth"))]
    assert {source.partition(".")[0] for _, source in routes} == {"admin", "allauth"}
    for route, source in routes:
        address = "/" + re.sub(r"\(\?P<\w+>[^)]*\)|<[^>]*>", str(team.load.id.int), route).replace("^", "").rstrip("$")
        for who in ("owner", "another workspace", "live link") if source == "admin" else ("newcomer", "live link"):
            response = callers[who].get(address)
            assert not gives_away(response, team), (who, address)
            assert response.status_code < 500
            if source == "admin":
                assert response.status_code in (302, 403), (who, address)
    assert holdings_of(team) == before


def test_ids_in_a_body_neither_fetch_nor_move_anything(team, callers):
    before, stranger = holdings_of(team), callers["another workspace"]
    load = stranger.save({})
    catalog = stranger.post("/api/v1/catalogs/", {"name": "Mine"}).json()["id"]
    container = stranger.post("/api/v1/containers/", {"spec": {"id": "X", **CRATE}}).json()["id"]
    article = stranger.post("/api/v1/articles/", {"catalog": catalog, "code": "X", "item": CRATE}).json()["id"]
    share = stranger.post("/api/v1/shares/", {"load": load}).json()["id"]

    adopted = stranger.post("/api/v1/plans/", {"load": load, "run": team.run.id})
    moves = [
        stranger.patch(f"/api/v1/loads/{load}/", {"workspace": team.workspace.id, "id": team.load.id}),
        stranger.patch(f"/api/v1/catalogs/{catalog}/", {"workspace": team.workspace.id}),
        stranger.patch(f"/api/v1/containers/{container}/", {"workspace": team.workspace.id}),
        stranger.patch(f"/api/v1/articles/{article}/", {"catalog": team.catalog.id}),
        stranger.patch(f"/api/v1/shares/{share}/", {"load": team.load.id}),
    ]

    assert adopted.json() == {"errors": [{"field": "run", "message": "is not one of your runs", **INVALID}]}
    assert [response.status_code for response in moves] == [200] * 5
    assert moves[-1].json()["load"] == load
    assert holdings_of(team) == before


def test_an_outsider_cannot_tell_a_row_from_none(team, callers):
    stranger = callers["another workspace"]
    for load in (team.load.id, team.run.id):
        refusal = stranger.delete(f"/api/v1/loads/{load}/")
        assert (refusal.status_code, refusal.json()) == (404, {"errors": [NOT_FOUND]})


def test_a_session_that_names_a_workspace_opens_it_only_while_one_is_a_member(team, editor):
    assert editor.get("/api/v1/loads/").json()["count"] == 1

    Membership.objects.filter(id=team.editor.id).delete()

    assert editor.get("/api/v1/loads/").json()["count"] == 0
    assert Load.objects.get(id=editor.save({})).workspace == team.editor.user.workspace


def test_a_visitors_session_never_opens_a_users_workspace(team):
    visitor = Browser()
    session = visitor.session
    session["workspace"] = str(team.workspace.id)
    session.save()

    assert visitor.get(f"/api/v1/loads/{team.load.id}/").status_code == 404


def test_no_token_serves_as_another_kind(team):
    for secret in (team.live.token, team.invitation_token, team.key.digest, ""):
        assert program_with(secret).get("/api/v1/loads/").status_code == 401
    assert Browser().get(f"/api/v1/shared/{team.invitation_token}/").status_code == 404
    assert Invitation.objects.count() == 1


def test_built_in_equipment_is_nobodys_to_change(boss):
    builtin = boss.get("/api/v1/containers/?builtin=true").json()["results"][0]

    for response in (getattr(boss, method)(f"/api/v1/containers/{builtin['id']}/") for method in ("patch", "delete")):
        assert response.status_code == 403
        assert "Make a copy" in response.json()["errors"][0]["message"]


@pytest.mark.parametrize("is_signed_in", [False, True])
def test_a_change_from_a_browser_needs_the_csrf_token(team, is_signed_in):
    browser = browser_of(team.owner) if is_signed_in else Browser()
    load = browser.save({})
    browser.credentials()

    response = browser.patch(f"/api/v1/loads/{load}/", {"name": "Forged"})

    assert (response.status_code, "CSRF" in response.text) == (403, True)
    assert submit(browser, f"/team/{team.workspace.id}/rename/", name="Forged").status_code == 403
    assert resolve("/api/v1/loads/").func.csrf_exempt  # So the check that refused was the API's own.
    assert Load.objects.get(id=load).name == "Week 12"


async def first_word(client, run, origin="http://localhost:8000"):
    cookies = "; ".join(f"{name}={cookie.value}" for name, cookie in client.cookies.items())
    headers = [(b"host", b"localhost:8000"), (b"origin", origin.encode()), (b"cookie", cookies.encode())]
    socket = WebsocketCommunicator(application, f"/ws/runs/{run.id}/", headers)
    is_open, _ = await socket.connect(PATIENCE_SECONDS)
    event = await socket.receive_output(PATIENCE_SECONDS) if is_open else {"code": "denied"}
    await socket.disconnect(timeout=PATIENCE_SECONDS)
    return event.get("code") or ("the plan" if '"placements"' in event["text"] else event["text"])


@pytest.mark.django_db(transaction=True)
async def test_the_socket_speaks_to_the_team_alone_and_from_our_own_pages():
    team = await sync_to_async(Team.founded)()
    callers = await sync_to_async(callers_around)(team)

    heard = {who: await first_word(client, team.run) for who, client in callers.items()}

    assert heard == {who: "the plan" if who in TEAM_IN_BROWSERS else 4404 for who in EVERYONE}
    assert await first_word(callers["owner"], team.run, "http://localhost:9000") == "denied"
    assert await Run.objects.acount() == 1
