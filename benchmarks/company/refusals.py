"""Goes just past each limit, on a web process that may use 1 GB, and prints how soon the refusal comes.

Exits with status 1 unless each comes within `--within` seconds and names its limit.
"""

import argparse
import io
import json
import resource
import sys
import time
import zipfile
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from dataclasses import dataclass
from functools import partial
from itertools import count
from pathlib import Path
from typing import Any
from urllib.error import HTTPError

from websockets import ConnectionClosedError

from benchmarks.company.installation import Installation, cartons
from benchmarks.runner import Json
from engine import limits as job_limits
from loads import limits
from loads.importing.files import limits as list_limits
from tests.server import PATIENCE_SECONDS, Packweb, Visitor

MEMORY_CAP = 2**30
MB = 2**20
LONGEST_NAME = 200  # as in the models, which only Django can import
JOB = cartons(1)
CUBE = {"length": 1, "width": 1, "height": 1}
UNITS = {"length": "mm", "weight": "kg"}


class Capped(Packweb):
    launcher = ("prlimit", f"--data={MEMORY_CAP}", *Packweb.launcher)


@dataclass(frozen=True)
class Trial:
    """`step` is taken until it is refused. It raises HTTPError, or returns the text of an answer."""

    name: str
    limit: int
    step: Callable[[], object]
    most_steps: int = 1


def main(arguments: list[str] | None = None) -> int:
    groups = {"requests": _requests, "jobs": _jobs, "lists": _lists, "stored": _stored, "rates": _rates, "runs": _runs}
    parser = argparse.ArgumentParser(prog="python -m benchmarks.company.refusals", description=__doc__)
    parser.add_argument("--groups", nargs="+", choices=list(groups), default=list(groups), metavar="NAME")
    parser.add_argument("--within", type=float, default=1, metavar="SECONDS")
    args = parser.parse_args(arguments)
    resource.setrlimit(resource.RLIMIT_NOFILE, (resource.getrlimit(resource.RLIMIT_NOFILE)[1],) * 2)
    misses = 0
    with Installation("sqlite") as site:
        site.command = Capped
        site.start(webs=1, workers=0)
        print(f"{'limit':<34}{'value':>18}{'tries':>7}{'ms':>7}")
        for trial in (trial for name in args.groups for trial in groups[name](site)):
            steps, seconds, answer = _until_refused(trial)
            miss = "" if _names(trial.limit, answer) else f"  NOT NAMED: {answer[:200]}"
            miss = miss or ("  SLOW" if seconds > args.within else "")
            print(f"{trial.name:<34}{trial.limit:>18,}{steps:>7}{seconds * 1000:>7.0f}{miss}", flush=True)
            misses += bool(miss)
        status = Path(f"/proc/{site.webs[0].process.pid}/status").read_text()
        print(f"peak memory of the web process: {int(status.split('VmHWM:')[1].split()[0]) // 1024} MB")
    return int(misses > 0)


def _until_refused(trial: Trial) -> tuple[int, float, str]:
    for steps in count(1):
        started = time.perf_counter()
        try:
            answer = trial.step()
        except HTTPError as refusal:
            answer = refusal.read().decode()
        text = answer if isinstance(answer, str) else ""
        if steps == trial.most_steps or _names(trial.limit, text):
            return steps, time.perf_counter() - started, text
    raise AssertionError


def _names(limit: int, answer: str) -> bool:
    return any(f" {figure}{end}" in answer for figure in (f"{limit:,}", limit) for end in (" ", ".", '"'))


def _posting(visitor: Visitor, path: str, body: object) -> Callable[[], object]:
    """The body is encoded now, off the clock."""
    encoded = body if isinstance(body, bytes) else json.dumps(body, separators=(",", ":")).encode()
    return partial(visitor.send, "POST", f"/api/v1/{path}", encoded)


def _requests(site: Installation) -> Iterator[Trial]:
    post = partial(_posting, site.visitor(), "loads/")
    yield Trial("request body, MB", limits.REQUEST_BYTES // MB, post(bytes(limits.REQUEST_BYTES + 1)))
    nested = json.loads("[" * limits.NESTING + "]" * limits.NESTING)
    yield Trial("nesting", limits.NESTING, post({"job": {"items": nested}}))
    yield Trial("characters in a name", LONGEST_NAME, post({"name": "x" * (LONGEST_NAME + 1)}))


def _jobs(site: Installation) -> Iterator[Trial]:
    def trial(name: str, limit: int, **changes: object) -> Trial:
        return Trial(name, limit, _posting(site.visitor(), "runs/", {"job": JOB | changes}))

    def cubes(number: int, **fields: object) -> list[Json]:
        return [{"id": str(index), **CUBE, **fields} for index in range(number)]

    most = job_limits
    yield trial("items", most.ITEMS, items=cubes(most.ITEMS + 1))
    items = cubes(most.ITEMS, quantity=most.PIECES // most.ITEMS)
    items[-1]["quantity"] += 1
    yield trial("pieces", most.PIECES, items=items)
    yield trial("container types", most.CONTAINER_TYPES, containers=cubes(most.CONTAINER_TYPES + 1))
    yield trial("pallet types", most.PALLET_TYPES, pallets=cubes(most.PALLET_TYPES + 1))
    obstacles = [{"x": 0, "y": 0, "z": 0, **CUBE}] * (most.OBSTACLES + 1)
    yield trial("obstacles", most.OBSTACLES, containers=cubes(1, obstacles=obstacles))
    yield trial("measure", most.MEASURE, items=cubes(1, length=most.MEASURE + 1))
    yield trial("weight", most.AMOUNT, items=cubes(1, weight=most.AMOUNT + 1))
    yield trial("characters in a text", most.TEXT, items=cubes(1, name="x" * (most.TEXT + 1)))
    yield trial("seconds", limits.RUN_SECONDS, options={"time_limit": limits.RUN_SECONDS + 0.1})


def _lists(site: Installation) -> Iterator[Trial]:
    post, most = partial(_posting, site.visitor(), "imports/"), list_limits
    yield Trial("packing list, MB", most.BYTES // MB, post(b"1" * (most.BYTES + 1)))
    yield Trial("rows", most.ROWS, post(b"Crate,1200,800,600,4\n" * (most.ROWS + 1)))
    yield Trial("columns", most.COLUMNS, post((b"1," * most.COLUMNS + b"1\n") * 3))
    yield Trial("cells", most.CELLS, post((b"1," * 199 + b"1\n") * (most.CELLS // 200 + 1)))
    with zipfile.ZipFile(workbook := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/workbook.xml", bytes(most.UNPACKED_BYTES + 1))
    yield Trial("unpacked workbook, MB", most.UNPACKED_BYTES // MB, post(workbook.getvalue()))


def _stored(site: Installation) -> Iterator[Trial]:
    user, numbers = site.user(), count()

    def adding(name: str, limit: int, step: Callable[[], object]) -> Trial:
        return Trial(name, limit, step, limit + 1)

    def add_container() -> Any:
        return user.post("/api/v1/containers/", {"units": UNITS, "spec": {"id": f"C{next(numbers)}", **CUBE}})

    load = user.post("/api/v1/loads/", {})
    catalog = user.post("/api/v1/catalogs/", {"name": "Range"})["id"]
    articles = {"articles": [{"code": str(code), "item": CUBE} for code in range(limits.CATALOG_ARTICLES + 1)]}
    yield Trial("articles", limits.CATALOG_ARTICLES, _posting(user, f"catalogs/{catalog}/articles/", articles))
    yield adding("catalogs", limits.WORKSPACE_CATALOGS, _posting(user, "catalogs/", {"name": "Range"}))
    yield adding("containers", limits.WORKSPACE_CONTAINERS, add_container)
    yield adding("links", limits.LOAD_LINKS, _posting(user, "shares/", {"load": load["id"]}))
    yield adding("API keys", limits.USER_KEYS, partial(user.submit, "/account/", name="Script"))
    [(columns,)] = site.sql("SELECT group_concat(name) FROM pragma_table_info('loads_load') WHERE name != 'id'")
    # These two go straight into the database, since rates would make them take hours.
    site.sql(f"""
        WITH RECURSIVE n(i) AS (SELECT 2 UNION SELECT i + 1 FROM n WHERE i < {limits.WORKSPACE_LOADS})
        INSERT INTO loads_load (id, {columns}) SELECT printf('%032d', i), {columns} FROM n, loads_load""")
    yield Trial("loads", limits.WORKSPACE_LOADS, _posting(user, "loads/", {}))
    site.sql(f"""
        WITH RECURSIVE n(i) AS (SELECT 1 UNION SELECT i + 1 FROM n WHERE i < {limits.WORKSPACE_COLLEAGUES})
        INSERT INTO loads_invitation (id, created_at, workspace_id, email, role, digest, expires_at)
        SELECT printf('%032d', i), datetime(), '{load["workspace"].replace("-", "")}', i || '@example.test', 'viewer',
            i, datetime('now', '+1 day') FROM n""")
    invite = partial(user.submit, f"/team/{load['workspace']}/invite/", email="new@example.test", role="viewer")
    yield Trial("colleagues", limits.WORKSPACE_COLLEAGUES, invite)


def _rates(site: Installation) -> Iterator[Trial]:
    for who, caller in (("visitor", site.visitor()), ("user", site.user())):
        for what, path in (("requests", "checks/"), ("runs", "runs/"), ("files", "imports/")):
            limit = getattr(limits, f"{who}_{what}_PER_MINUTE".upper())
            # An empty request counts like any other. The count starts again as the minute turns.
            yield Trial(f"a {who}'s {what} a minute", limit, _posting(caller, path, {}), 2 * limit + 1)
    export = partial(site.user().get, "/api/v1/export.zip")
    yield Trial("exports a minute", limits.EXPORTS_PER_MINUTE, export, 2 * limits.EXPORTS_PER_MINUTE + 1)


def _runs(site: Installation) -> Iterator[Trial]:
    """With no worker, so that every run stays in flight and every socket open."""
    runs: dict[Visitor, str] = {}

    def start(visitor: Visitor) -> None:
        runs[visitor] = visitor.post("/api/v1/runs/", {"job": JOB})["id"]

    most = limits.VISITOR_RUNS_IN_FLIGHT
    yield Trial("a visitor's runs in flight", most, partial(start, site.visitor()), most + 1)
    own = limits.WORKSPACE_RUNS_IN_FLIGHT
    yield Trial("a workspace's runs in flight", own, partial(start, site.user()), own + 1)
    crowd = (visitor for visitor in iter(site.visitor, None) for _ in range(most))
    together = limits.ALL_VISITORS_RUNS_IN_FLIGHT
    yield Trial("all visitors' runs in flight", together, lambda: start(next(crowd)), together + 1)
    users = (user for user in iter(site.user, None) for _ in range(own))
    yield Trial("all runs in flight", limits.RUNS_IN_FLIGHT, lambda: start(next(users)), limits.RUNS_IN_FLIGHT + 1)

    def talk(visitor: Visitor) -> str:
        with visitor.watch(runs[visitor]) as socket:
            socket.send("x" * (limits.SOCKET_MESSAGE_BYTES + 1))
            try:
                return str(list(socket))
            except ConnectionClosedError as error:
                return str(error)

    first, *others = runs
    yield Trial("a socket's message, bytes", limits.SOCKET_MESSAGE_BYTES, partial(talk, first))
    with ExitStack() as sockets:

        def watch(visitor: Visitor) -> object:
            message = sockets.enter_context(visitor.watch(runs[visitor], max_queue=None)).recv(PATIENCE_SECONDS)
            return json.loads(message).get("refused")

        each = limits.SESSION_SOCKETS
        yield Trial("a browser's sockets", each, partial(watch, first), each + 1)
        watchers = (visitor for visitor in others for _ in range(each))
        yield Trial("a web process's sockets", limits.SOCKETS, lambda: watch(next(watchers)), limits.SOCKETS + 1)


if __name__ == "__main__":
    sys.exit(main())
