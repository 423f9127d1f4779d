"""Asks for sheets of a plan with thousands of items and abandons them, while another client keeps using the API.

Prints that client's response times before and meanwhile, the web process's peak memory, and the work that goes on
after the last sheet is abandoned. Half of the sheets are asked for through a share link.
"""

import argparse
import itertools
import random
import socket
import statistics
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from urllib.parse import urlsplit

import psutil

from benchmarks.company.installation import Installation, add_database_flag
from benchmarks.runner import Json
from tests.server import Packweb, Visitor, read_until

REQUEST_PAUSE_SECONDS = 0.06  # keeps the other client within a visitor's rate
SETTLING_SECONDS = 6


def main(arguments: list[str] | None = None) -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.company.sheets", description=__doc__)
    add_database_flag(parser)
    parser.add_argument("--items", type=int, default=3000, metavar="N")
    parser.add_argument("--sheets", type=int, default=20, metavar="N")
    parser.add_argument("--patience", type=float, default=10, metavar="SECONDS", help="until each is abandoned")
    args = parser.parse_args(arguments)
    with Installation(args.database) as site, ThreadPoolExecutor(args.sheets + 1) as pool:
        site.start(webs=1, workers=1)
        planner, other = site.visitor(), site.visitor()
        paths = _sheet_paths(planner, args.items)
        other.post("/api/v1/loads/", {})
        web = psutil.Process(site.webs[0].process.pid)
        idle, _ = _sample(other, web, args.patience)

        for path in itertools.islice(itertools.cycle(paths), args.sheets):
            pool.submit(_abandon, planner, path, args.patience)
        busy, peak = _sample(other, web, args.patience + SETTLING_SECONDS / 2)
        time.sleep(SETTLING_SECONDS / 2)
        before = _cpu_seconds(site.webs + site.workers)
        time.sleep(2)
        afterwards = (_cpu_seconds(site.webs + site.workers) - before) / 2

        whole = [_seconds_to_get(planner, paths[-1].partition("?")[0]) for _ in range(2)]
    print(f"other requests, p95: {_p95(idle):.1f} ms idle, {_p95(busy):.1f} ms beside {args.sheets} sheets")
    print(f"web process: at most {peak / 2**20:.0f} MB resident")
    print(f"{SETTLING_SECONDS} s after they were abandoned, web process and worker use {afterwards:.0%} of a core")
    print(f"a sheet that is waited for: {whole[0]:.1f} s, and {whole[1]:.2f} s the second time")


def many_items(count: int) -> Json:
    rng = random.Random(0)
    sizes = ({name: rng.randint(150, 500) for name in ("length", "width", "height")} for _ in range(count))
    items = [{"id": f"I{number}", "name": f"Carton {number}", "weight": 4, **size} for number, size in enumerate(sizes)]
    container = {"id": "40HC", "length": 12032, "width": 2352, "height": 2698}
    return {"containers": [container], "items": items, "options": {"time_limit": 8}}


def _sheet_paths(planner: Visitor, items: int) -> list[str]:
    """Twenty sheets that all differ, so that none can be answered with another."""
    run_id = planner.plan(many_items(items))
    with planner.watch(run_id) as watching:
        assert read_until(watching, lambda message: message["status"] in ("done", "failed"))["status"] == "done"
    token = planner.post("/api/v1/shares/", {"load": planner.run(run_id)["load"]})["url"].split("/")[-2]
    choices = itertools.product(("mm", "cm", "m", "in", "ft"), ("a4", "letter"), (f"shared/{token}", f"runs/{run_id}"))
    return [f"/api/v1/{source}/sheet.pdf?length={length}&paper={paper}" for length, paper, source in choices]


def _abandon(planner: Visitor, path: str, seconds: float) -> None:
    with socket.create_connection(("127.0.0.1", urlsplit(planner.url).port or 80)) as line:
        line.sendall(f"GET {path} HTTP/1.1\r\nHost: localhost\r\nCookie: {planner.cookies}\r\n\r\n".encode())
        time.sleep(seconds)


def _sample(client: Visitor, web: psutil.Process, seconds: float) -> tuple[list[float], int]:
    """The seconds that each request took, and the web process's most resident bytes."""
    times: list[float] = []
    peak, deadline = 0, time.monotonic() + seconds
    while time.monotonic() < deadline or len(times) < 2:
        times.append(_seconds_to_get(client, "/api/v1/loads/"))
        peak = max(peak, web.memory_info().rss)
        time.sleep(REQUEST_PAUSE_SECONDS)
    return times, peak


def _seconds_to_get(client: Visitor, path: str) -> float:
    started = time.perf_counter()
    client.get(path)
    return time.perf_counter() - started


def _p95(seconds: list[float]) -> float:
    return statistics.quantiles(seconds, n=20, method="inclusive")[-1] * 1000


def _cpu_seconds(commands: list[Packweb]) -> float:
    total = 0.0
    for parent in (psutil.Process(command.process.pid) for command in commands):
        for process in (parent, *parent.children(recursive=True)):
            with suppress(psutil.NoSuchProcess):
                total += sum(process.cpu_times()[:2])
    return total


if __name__ == "__main__":
    main()
