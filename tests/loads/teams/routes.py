"""Every route with each method that it takes: what to send, and who may. test_access.py holds it to the URL table."""

from typing import NamedTuple

from loads.api.downloads import CATALOG_FILES
from loads.reports.exports import EXPORTS, SHIPPING_PAPERS
from tests.loads.people import CRATE, JOB, logo_file, plan

OWNER = {"owner"}
OWNER_AND_KEY = OWNER | {"owner's key"}
TEAM_IN_BROWSERS = OWNER | {"editor", "viewer"}
WRITERS = OWNER_AND_KEY | {"editor"}
READERS = WRITERS | {"viewer", "viewer's key", "read-only key"}
USERS_IN_BROWSERS = TEAM_IN_BROWSERS | {"another workspace"}
LIVE_LINKS = {"live link", "dock link", "papers link"}  # The second records loading, and the third shows papers.
LINK_BEARERS = LIVE_LINKS | {"expired link", "revoked link"}
OUTSIDERS = {"another workspace", "another workspace's key", "editor's key to their own", "visitor", "newcomer"}
OUTSIDERS |= LINK_BEARERS
EVERYONE = READERS | OUTSIDERS
# These store something in the caller's current workspace, which a viewer has made the team's.
STORERS = EVERYONE - (READERS - WRITERS)


class Attempt(NamedTuple):
    method: str
    allowed: set
    row: str = ""  # The attribute of the team whose id is in the address, or a token.
    body: object = None  # A function of the team.
    query: str = ""


def listing(**queries):
    """Anyone may list, and sees only their own: also with the team's ids for filters."""
    queries = ["", "?workspace={team.workspace.id}", *(f"?{name}={value}" for name, value in queries.items())]
    return [Attempt("get", EVERYONE, query=query) for query in queries]


def creating(body):
    named = Attempt("post", WRITERS, body=lambda team: body | {"workspace": team.workspace.id})
    return [Attempt("post", STORERS, body=lambda team: body), named]


def detail(row, change):
    return [
        Attempt("get", READERS, row),
        Attempt("patch", WRITERS, row, lambda team: change),
        Attempt("delete", WRITERS, row),
    ]


def page(allowed=EVERYONE, row=""):
    return [Attempt("get", allowed, row)]


def form(allowed, row="", **fields):
    return [Attempt("submit", allowed, row, lambda team: fields)]


def loading(team):
    return {"planned_at": team.run.created_at, "container": 1, "ticks": [{"step": 1, "done": True}], "seal": "7"}


SPEC = {"id": "NEW", **CRATE}
PLAIN_JOB = {"containers": [SPEC], "items": [SPEC]}
IN_TEAM = "?workspace={team.workspace.id}"
PALLET_JOB = PLAIN_JOB | {
    "items": [SPEC | {"pallet": "P"}],
    "pallets": [{"id": "P", "length": 1, "width": 1, "deck_height": 0, "max_height": 1}],
}
BY_LOAD = {"load": "{team.load.id}"}

ROUTES = {
    **{name: page() for name in ("planner", "loads-page", "containers-page", "catalogs-page")},
    **{name: page() for name in ("me", "template", "schema", "api-browser")},
    "messages": [Attempt("get", EVERYONE, query="?language=de")],
    "load-page": page(row="load"),
    "catalog-page": page(row="catalog"),
    "share-page": page(LIVE_LINKS, "link"),
    "shared": page(LIVE_LINKS, "link"),
    "shared-sheet": page(LIVE_LINKS, "link"),
    **{f"shared-{name}": page({"papers link"}, "link") for name in SHIPPING_PAPERS},
    "shared-steps": [Attempt("get", LIVE_LINKS, "link", query="?container=1")],
    "shared-loading": [Attempt("get", {"dock link"}, "link"), Attempt("post", {"dock link"}, "link", loading)],
    "load-loading": page(READERS, "load"),
    "service-worker": page(),
    "article-list": [
        *listing(catalog="{team.catalog.id}", code="K-1"),
        Attempt("post", WRITERS, body=lambda team: {"catalog": team.catalog.id, "code": "K-2", "item": CRATE}),
    ],
    "article-detail": detail("article", {"code": "K-3"}),
    "article-lookup": [
        Attempt("post", EVERYONE, body=lambda team: {"codes": ["K-1"]}),
        Attempt("post", READERS, body=lambda team: {"codes": ["K-1"], "workspace": team.workspace.id}),
        Attempt("post", READERS, body=lambda team: {"codes": ["K-1"], "catalog": team.catalog.id}),
    ],
    "catalog-list": [*listing(), *creating({"name": "New"})],
    "catalog-detail": detail("catalog", {"name": "Renamed"}),
    "catalog-articles": [
        Attempt("post", WRITERS, "catalog", lambda team: {"articles": [{"code": "K-1", "item": CRATE}]})
    ],
    **{f"catalog-{name}": page(READERS, "catalog") for name in CATALOG_FILES},
    "container-list": [*listing(), *creating({"spec": SPEC})],
    "container-codes": [Attempt("get", EVERYONE), Attempt("get", READERS, query="?workspace={team.workspace.id}")],
    "container-detail": detail("container", {"spec": SPEC}),
    "load-list": [*listing(deleted="true"), *creating({"name": "New"})],
    "load-detail": detail("load", {"name": "Renamed"}),
    "load-details": detail("load", {"customer": "New", "containers": [{"position": 1, "seal": "S1"}]})[:2],
    "letterhead": [
        Attempt("get", EVERYONE),
        Attempt("get", READERS, query=IN_TEAM),
        Attempt("patch", STORERS, body=lambda team: {"company": "New"}),
        Attempt("patch", WRITERS, body=lambda team: {"company": "New"}, query=IN_TEAM),
    ],
    "letterhead-logo": [
        Attempt(method, allowed, body=body, query=query)
        for method, body in (("upload", lambda team: logo_file()), ("delete", None))
        for allowed, query in ((STORERS, ""), (WRITERS, IN_TEAM))
    ],
    "load-copy": [Attempt("post", WRITERS, "load")],
    "load-restore": [Attempt("post", WRITERS, "deleted_load")],
    "run-list": [
        *listing(**BY_LOAD),
        Attempt("post", WRITERS, body=lambda team: {"load": team.load.id}),
        Attempt("post", STORERS, body=lambda team: {"job": PLAIN_JOB}),
    ],
    "run-detail": page(READERS, "run"),
    "run-stop": [Attempt("post", WRITERS, "run")],
    "run-thumbnail": page(READERS, "run"),
    **{f"run-{name}": page(READERS, "run") for name in EXPORTS},
    "plan-list": [
        *listing(**BY_LOAD),
        Attempt("post", WRITERS, body=lambda team: {"load": team.load.id, "run": team.run.id}),
        Attempt("post", WRITERS, body=lambda team: {"load": team.load.id, "job": JOB, "plan": plan()}),
    ],
    "plan-detail": page(READERS, "run"),
    "checks": [Attempt("post", READERS, body=lambda team: {"run": team.run.id, "plan": plan()})],
    "patterns": [Attempt("post", EVERYONE, body=lambda team: {"job": PALLET_JOB, "item": "NEW"})],
    "steps": [Attempt("post", READERS, body=lambda team: {"run": team.run.id, "container": 1})],
    "solve": [Attempt("post", STORERS, body=lambda team: PLAIN_JOB)],
    "share-list": [*listing(**BY_LOAD), Attempt("post", WRITERS, body=lambda team: {"load": team.load.id})],
    "share-detail": detail("live", {"shows_costs": True}),
    "imports": [
        Attempt("upload", allowed, body=lambda team: b"Code,Quantity\nK-1,5\n", query=query)
        for allowed, query in ((EVERYONE, ""), (READERS, "?workspace={team.workspace.id}"))
    ],
    "export": page(EVERYONE - (READERS - OWNER_AND_KEY) - LINK_BEARERS - {"newcomer"}),
    "account": [*page(USERS_IN_BROWSERS), *form(USERS_IN_BROWSERS, name="Script")],
    "account-export": page(USERS_IN_BROWSERS),
    "account-delete": [*page(USERS_IN_BROWSERS), *form(USERS_IN_BROWSERS, email="owner@example.test")],
    "key-revoke": form(OWNER, "key"),
    "team": page(USERS_IN_BROWSERS),
    "team-invite": form(OWNER, "workspace", email="friend@example.test", role="editor"),
    "team-rename": form(OWNER, "workspace", name="Renamed"),
    "team-switch": form(TEAM_IN_BROWSERS, "workspace"),
    "member-role": form(OWNER, "viewer", role="editor"),
    "member-remove": form(OWNER, "apprentice"),
    "invitation-withdraw": form(OWNER, "invitation"),
    # Its id, like a share link's token, is not the invitation's token.
    "invitation": [*page(set(), "invitation"), *form(set(), "invitation"), *page(set(), "link")],
}
