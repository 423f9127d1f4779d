"""Runs `packweb pack` on jobs of several shapes with each method, and prints the search's time, the rest, and memory.

The rest is all else that the command takes: starting, loading its kernels, reading the job and writing the plan.
"""

import argparse
import json
import os
import subprocess
import sys
import time

import engine
from benchmarks.archive import add_save_flag, save
from benchmarks.cartons import CARTONS
from benchmarks.mix import order
from benchmarks.runner import Json
from benchmarks.season import season


def jobs() -> dict[str, Json]:
    return {
        "cartons": json.loads(CARTONS.read_text()),
        "order": order(40, (15, 30), 0),
        "many-kinds": season(1000, 1000, "any", 0),
        "many-containers": season(10_000, 50, "upright", 0),
    }


def main(arguments: list[str] | None = None) -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.limits", description=__doc__)
    parser.add_argument("--time", type=float, default=1.5, metavar="SECONDS")
    parser.add_argument("--jobs", nargs="+", choices=list(jobs()), default=list(jobs()), metavar="NAME")
    parser.add_argument("--methods", nargs="+", choices=engine.METHODS, default=engine.METHODS, metavar="NAME")
    add_save_flag(parser)
    args = parser.parse_args(arguments)
    engine.warm_up()
    print(f"{'job':<16}{'method':<12}{'left':>7}{'search s':>10}{'rest s':>8}{'peak MB':>9}")
    for name in args.jobs:
        for method in args.methods:
            job = jobs()[name] | {"options": {"method": method, "time_limit": args.time}}
            plan, seconds, megabytes = _packed(job)
            save(args.save, f"{name}-{method}", job, plan)
            left, searched = sum(line["quantity"] for line in plan["unplaced"]), plan["search"]["seconds"]
            print(f"{name:<16}{method:<12}{left:>7}{searched:>10.2f}{seconds - searched:>8.2f}{megabytes:>9}")


def _packed(job: Json) -> tuple[Json, float, int]:
    started = time.perf_counter()
    command = [sys.executable, "-m", "packweb", "pack", "-"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        assert process.stdin
        assert process.stdout
        process.stdin.write(json.dumps(job).encode())
        process.stdin.close()
        output = process.stdout.read()
        usage = os.wait4(process.pid, 0)[2]
    seconds = time.perf_counter() - started
    return json.loads(output), seconds, usage.ru_maxrss // 1024


if __name__ == "__main__":
    main()
