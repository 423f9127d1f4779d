"""Plans loads on two web processes and two workers while they are killed, and PostgreSQL and Redis crash.

Exits with status 1 unless every accepted run ends exactly once with a valid plan, and every saved load is there.
"""

import argparse
import itertools
import json
import random
import statistics
import sys
import time
from collections import Counter
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from http.client import HTTPException
from typing import Any
from urllib.error import HTTPError

import engine
from benchmarks.company.installation import Installation, add_database_flag, cartons
from tests.server import PATIENCE_SECONDS, Visitor, wait_for

VISITORS = 10
SLOTS = 2
JOB = cartons(0.5)
ENDED = "('done', 'stopped', 'failed')"
UNENDED = f"SELECT count(*) FROM loads_run WHERE status NOT IN {ENDED}"

# The database itself notes each write that leaves a run ended. A second, such as a late worker's, would show.
NOTE_ENDINGS_IN_SQLITE = f"""
    CREATE TRIGGER note_ending AFTER UPDATE ON loads_run WHEN NEW.status IN {ENDED} OR OLD.status IN {ENDED}
    BEGIN INSERT INTO endings VALUES (NEW.id); END"""
NOTE_ENDINGS_IN_POSTGRESQL = f"""
    CREATE FUNCTION note_ending() RETURNS trigger LANGUAGE plpgsql
    AS 'BEGIN INSERT INTO endings VALUES (NEW.id); RETURN NULL; END';
    CREATE TRIGGER note_ending AFTER UPDATE ON loads_run
    FOR EACH ROW WHEN (NEW.status IN {ENDED} OR OLD.status IN {ENDED}) EXECUTE FUNCTION note_ending()"""


def main(arguments: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.company.faults", description=__doc__)
    add_database_flag(parser)
    parser.add_argument("--runs", type=int, default=200, metavar="N")
    parser.add_argument("--faults", type=int, default=12, metavar="N", help="at most; none comes after the last run")
    parser.add_argument("--pause", type=float, default=2, metavar="SECONDS", help="between faults")
    args = parser.parse_args(arguments)
    with Installation(args.database, PACKWEB_SILENCE_SECONDS="4") as site, ThreadPoolExecutor(VISITORS) as pool:
        site.start(webs=2, workers=2, slots=SLOTS)
        site.sql("CREATE TABLE endings (run text)")
        site.sql(NOTE_ENDINGS_IN_SQLITE if site.is_sqlite else NOTE_ENDINGS_IN_POSTGRESQL)
        started = time.monotonic()
        visitors = [site.visitor() for _ in range(VISITORS)]
        shares = [len(range(index, args.runs, VISITORS)) for index in range(VISITORS)]
        planners = [pool.submit(_plan, site, *each) for each in zip(visitors, shares, strict=True)]
        faults: Counter[str] = Counter()
        for name, fault in itertools.islice(_faults(site), args.faults):
            time.sleep(args.pause)
            if all(planner.done() for planner in planners) and site.sql(UNENDED) == [(0,)]:
                break
            fault()
            faults[name] += 1
        accepted = [(v, run) for v, planner in zip(visitors, planners, strict=True) for run in planner.result()]
        wait_for(lambda: site.sql(UNENDED) == [(0,)], "the runs to end")
        print(f"{len(accepted)} runs accepted and ended in {time.monotonic() - started:.0f} s")
        print("faults:", ", ".join(f"{count} × {name}" for name, count in faults.items()))
        print("runs attempted more than once:", site.sql("SELECT count(*) FROM loads_run WHERE attempts > 1")[0][0])
        findings = _findings(site, accepted)
        for name, count in findings.items():
            print(f"{name}: {count}")
    return int(any(findings.values()))


def _plan(site: Installation, visitor: Visitor, count: int) -> list[str]:
    """Keeps two runs in flight, so that saving and starting go on for as long as the faults do."""
    runs: list[str] = []
    for _ in range(count):
        runs.append(_insist(site, visitor, partial(visitor.plan, JOB)))
        deadline = time.monotonic() + PATIENCE_SECONDS
        while len(runs) > 1 and _insist(site, visitor, partial(visitor.run, runs[-2]))["status"] == "queued":
            assert time.monotonic() < deadline, "a run never started"
            time.sleep(0.5)
    return runs


def _insist(site: Installation, visitor: Visitor, request: Callable[[], Any]) -> Any:
    """Tries one web process after another, as a load balancer would. A refusal is an error."""

    def attempt() -> Any:
        try:
            visitor.url = random.choice(site.webs).url
            return request()
        except (OSError, HTTPException) as error:
            if isinstance(error, HTTPError) and error.code < 500:
                raise
            time.sleep(0.2)
            return None

    return wait_for(attempt, "an answer")


def _faults(site: Installation) -> Iterator[tuple[str, Callable[[], None]]]:
    def kill_worker(index: int) -> None:
        worker = site.workers[index]
        worker.wait_until_ready()
        worker.process.kill()
        site.workers[index] = site.new_worker(SLOTS)

    def kill_web(index: int) -> None:
        web, successor = site.webs[index], site.new_web()
        web.process.kill()
        successor.wait_for_output("Packweb is at")
        site.webs[index] = successor

    def crash(name: str) -> None:
        for worker in site.workers:  # One that starts while the database is away would exit, for its manager to retry.
            worker.wait_until_ready()
        service = getattr(site, name)
        service.crash()
        time.sleep(1)
        service.start()

    for index in itertools.cycle((0, 1)):
        yield "worker killed", partial(kill_worker, index)
        yield "web process killed", partial(kill_web, index)
        if not site.is_sqlite:
            yield "Redis crashed", partial(crash, "redis")
            yield "PostgreSQL crashed", partial(crash, "postgresql")


def _findings(site: Installation, accepted: list[tuple[Visitor, str]]) -> dict[str, int]:
    endings = Counter(run_id.replace("-", "") for (run_id,) in site.sql("SELECT run FROM endings"))
    job = engine.parse_job(JOB)
    findings = dict.fromkeys(["not ended exactly once", "not done", "without a valid plan", "loads changed"], 0)
    fills = []
    for visitor, run_id in accepted:
        run = _insist(site, visitor, partial(visitor.run, run_id))
        load = json.loads(_insist(site, visitor, partial(visitor.get, f"/api/v1/loads/{run['load']}/")))
        findings["not ended exactly once"] += endings[run_id.replace("-", "")] != 1
        findings["not done"] += run["status"] != "done"
        findings["without a valid plan"] += not run["plan"] or bool(engine.check_plan(job, run["plan"]))
        fills.append(run["outcome"]["fill"] if run["plan"] else 0)
        findings["loads changed"] += load["job"] != JOB
    print(f"fill: at least {min(fills):.1%}, median {statistics.median(fills):.1%}")
    return findings | {'"database is locked"': site.logs.count("database is locked")}


if __name__ == "__main__":
    sys.exit(main())
