"""Takes a backup while users save loads, articles and links and a worker plans, and restores it elsewhere.

Exits with status 1 unless all that was finished before the backup began reads the same from the restored installation,
through the API and with the same cookies, and the runs that were under way end there.
"""

import argparse
import json
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from itertools import count

from benchmarks.company.installation import DATABASES, Installation, add_database_flag, cartons
from benchmarks.runner import Json
from tests.server import Visitor, read_until, wait_for

USERS = 4
JOB = cartons(0.2)


def main(arguments: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.company.backup", description=__doc__)
    add_database_flag(parser)
    parser.add_argument("--into", choices=DATABASES, default="postgresql")
    parser.add_argument("--loads", type=int, default=60, metavar="N", help="finished before the backup begins")
    args = parser.parse_args(arguments)
    with Installation(args.database) as site, Installation(args.into) as new_site:
        site.start(webs=1, workers=1)
        file = site.folder / "backup.zip"
        finished: list[tuple[Visitor, dict[str, Json]]] = []
        enough = threading.Event()
        with ThreadPoolExecutor(USERS) as pool:
            try:
                callers = [site.user() if number % 2 else site.visitor() for number in range(USERS)]
                users = [pool.submit(_work, caller, finished, enough) for caller in callers]
                wait_for(lambda: len(finished) >= args.loads or any(user.done() for user in users), "the loads")
                before = finished.copy()
                seconds = site.run("backup", str(file))
            finally:
                enough.set()
        for user in users:
            user.result()
        print(f"backup: {seconds:.1f} s, {file.stat().st_size / 2**20:.2f} MB")
        print(f"loads finished before it: {len(before)}; while it ran: {len(finished) - len(before)}")
        print(f"restore: {new_site.run('restore', str(file)):.1f} s")
        unended = "SELECT count(*) FROM loads_run WHERE status <> 'done'"
        print(f"runs under way in it: {new_site.sql(unended)[0][0]}")
        new_site.start(webs=1, workers=1)
        differences = 0
        for visitor, records in before:
            visitor.url = new_site.webs[0].url
            differences += sum(_read(visitor, path) != record for path, record in records.items())
        wait_for(lambda: new_site.sql(unended) == [(0,)], "the restored runs to end")
        print(f"records compared: {sum(len(records) for _, records in before)}; different: {differences}")
    return int(differences > 0)


def _work(visitor: Visitor, finished: list[tuple[Visitor, dict[str, Json]]], enough: threading.Event) -> None:
    for number in count():
        if enough.is_set():
            return
        load = visitor.post("/api/v1/loads/", {"name": f"Woche {number} 整箱", "job": JOB})["id"]
        run = visitor.post("/api/v1/runs/", {"load": load})["id"]
        catalog = visitor.post("/api/v1/catalogs/", {"name": f"Range {number}"})["id"]
        articles = [{"code": f"K-{n}", "item": {"length": 0.1 + n, "width": 20, "height": 30}} for n in range(20)]
        visitor.post(f"/api/v1/catalogs/{catalog}/articles/", {"articles": articles})
        link = visitor.post("/api/v1/shares/", {"load": load})
        with visitor.watch(run) as socket:
            read_until(socket, lambda message: message["status"] == "done")
        paths = [f"loads/{load}/", f"plans/{run}/", f"catalogs/{catalog}/", f"articles/?catalog={catalog}"]
        paths += [f"shares/{link['id']}/", f"shared/{link['url'].split('/')[-2]}/"]
        finished.append((visitor, {path: _read(visitor, path) for path in paths}))


def _read(visitor: Visitor, path: str) -> Json:
    record: Json = json.loads(visitor.get(f"/api/v1/{path}").decode().replace(visitor.url, ""))
    return record


if __name__ == "__main__":
    sys.exit(main())
