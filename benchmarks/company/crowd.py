"""Users who each save a load, start its run, watch it over a websocket and fetch the result, over and over.

Prints the API's response times as the users see them, and the memory of the processes as the runs go by.
"""

import argparse
import itertools
import json
import statistics
import sys
import threading
import time
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import psutil

from benchmarks.company.installation import Installation, add_database_flag, cartons, megabytes
from benchmarks.runner import Json
from tests.server import Visitor, read_until

ARRIVAL_SECONDS = 0.2  # between one user's first request and the next user's
MEMORY_READINGS = 5


def main(arguments: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.company.crowd", description=__doc__)
    add_database_flag(parser)
    parser.add_argument("--users", type=int, default=100, metavar="N")
    parser.add_argument("--runs", type=int, default=1000, metavar="N")
    parser.add_argument("--time", type=float, default=0.25, metavar="SECONDS", help="each run's time limit")
    parser.add_argument("--slots", type=int, default=1, metavar="N", help="of the one worker")
    args = parser.parse_args(arguments)
    with Installation(args.database) as site, ThreadPoolExecutor(args.users) as pool:
        site.start(webs=1, workers=1, slots=args.slots)
        crowd = Crowd(site, cartons(args.time), args.runs)
        started, cpu_before = time.monotonic(), _cpu_seconds(site)
        users = []
        for _ in range(args.users):
            users.append(pool.submit(crowd.use, site.visitor()))
            time.sleep(ARRIVAL_SECONDS)
        errors = [error for user in users if (error := user.exception())]
        seconds, cpu = time.monotonic() - started, _cpu_seconds(site) - cpu_before
        locked, logged = site.logs.count("database is locked"), site.logs.count(" ERROR ")
    print(f"{crowd.ended} runs by {args.users} users in {seconds:.0f} s; web process: {cpu / seconds:.0%} of a core")
    print(
        f'errors: {len(errors)} seen, {logged} logged; "database is locked": {locked}', *map(repr, errors[:3]), sep="\n"
    )
    print(f"{'request':<14}{'count':>7}{'p50 ms':>8}{'p95 ms':>8}{'max ms':>8}")
    for name, times in (crowd.times | {"all": list(itertools.chain(*crowd.times.values()))}).items():
        percentiles = statistics.quantiles(times, n=100, method="inclusive")
        print(f"{name:<14}{len(times):>7}{percentiles[49]:>8.0f}{percentiles[94]:>8.0f}{max(times):>8.0f}")
    print(f"{'after runs':<14}{'web MB':>7}{'worker MB':>11}")
    for runs, web, worker in crowd.memory:
        print(f"{runs:<14}{web:>7}{worker:>11}")
    return int(bool(errors or locked or logged))


class Crowd:
    def __init__(self, site: Installation, job: Json, runs: int) -> None:
        self._site, self._job = site, job
        self._tickets = threading.Semaphore(runs)
        self._runs_per_reading = max(runs // MEMORY_READINGS, 1)
        self._counting = threading.Lock()
        self.ended = 0
        self.times: defaultdict[str, list[float]] = defaultdict(list)
        self.memory: list[tuple[int, int, int]] = []

    def use(self, visitor: Visitor) -> None:
        load = self._ask(visitor, "create load", "POST", "loads/", {})["id"]
        while self._tickets.acquire(blocking=False):
            self._ask(visitor, "save load", "PATCH", f"loads/{load}/", {"job": self._job})
            run = self._ask(visitor, "start run", "POST", "runs/", {"load": load})["id"]
            with visitor.watch(run) as socket:
                last = read_until(socket, lambda message: message["status"] not in ("queued", "running"))
            assert last["status"] == "done", last
            assert self._ask(visitor, "fetch run", "GET", f"runs/{run}/")["plan"]
            self._ask(visitor, "list loads", "GET", "loads/")
            with self._counting:
                self.ended = ended = self.ended + 1
            if ended % self._runs_per_reading == 0:
                self.memory.append((ended, megabytes(self._site.webs), megabytes(self._site.workers)))

    def _ask(self, visitor: Visitor, name: str, method: str, path: str, body: Json | None = None) -> Any:
        started = time.perf_counter()
        answer = visitor.send(method, f"/api/v1/{path}", None if body is None else json.dumps(body).encode())
        self.times[name].append((time.perf_counter() - started) * 1000)
        return json.loads(answer)


def _cpu_seconds(site: Installation) -> float:
    times = psutil.Process(site.webs[0].process.pid).cpu_times()
    return times.user + times.system


if __name__ == "__main__":
    sys.exit(main())
