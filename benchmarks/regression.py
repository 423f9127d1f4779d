"""Plans the same jobs at a fixed effort here and in another checkout, and compares placements and processor time.

python -m benchmarks.regression OTHER_CHECKOUT [--sets br.jsonl.gz orders.jsonl.gz]
"""

import argparse
import json
import os
import subprocess
import sys
from itertools import cycle
from pathlib import Path
from typing import Any

import engine
from benchmarks.trucks import read_set

HERE = Path(__file__).parent.parent
# Run in each checkout, so it may use only what every release has.
SOLVER = """
import json, sys, time
import engine
engine.warm_up()
for line in sys.stdin:
    job, began = engine.parse_job(json.loads(line)), time.process_time()
    plan = engine.solve(job, effort=int(sys.argv[1])).to_json()
    loads = [[each["container"], each["placements"]] for each in plan["containers"]]
    print(json.dumps([loads, time.process_time() - began]), flush=True)
"""
# The other checkout makes the random jobs, so that they have no field which it does not know.
GENERATOR = """
import json, sys
from benchmarks.random_jobs import random_job
print(json.dumps([random_job(seed) for seed in range(int(sys.argv[1]))]))
"""
JOBS_FROM_A_SET = 5


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("other", type=Path)
    parser.add_argument("--sets", type=Path, nargs="*", default=[], help=f"each gives {JOBS_FROM_A_SET} of the jobs")
    parser.add_argument("--jobs", type=int, default=60)
    parser.add_argument("--effort", type=int, default=600)
    arguments = parser.parse_args()
    jobs = [job for path in arguments.sets for job in _spread_over(path)]
    made = subprocess.check_output([sys.executable, "-c", GENERATOR, str(arguments.jobs)], **_within(arguments.other))
    for job, method in zip(json.loads(made), cycle(("auto", *engine.METHODS))):
        jobs.append(job | {"options": job["options"] | {"method": method}})
    command = [sys.executable, "-c", SOLVER, str(arguments.effort)]
    pipes: dict[str, Any] = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    different, ours, theirs = [], 0.0, 0.0
    with (
        subprocess.Popen(command, **pipes, **_within(HERE)) as here,
        subprocess.Popen(command, **pipes, **_within(arguments.other)) as there,
    ):
        for number, job in enumerate(jobs[: arguments.jobs]):
            (our_loads, our_seconds), (their_loads, their_seconds) = _solved(here, job), _solved(there, job)
            ours, theirs = ours + our_seconds, theirs + their_seconds
            different += [number] * (our_loads != their_loads)
    print(f"{arguments.jobs - len(different)} of {arguments.jobs} plans are the same", *different, sep="; job ")
    print(f"{ours:.2f} s here and {theirs:.2f} s there: {ours / theirs - 1:+.1%}")
    return bool(different)


def _within(checkout: Path) -> dict[str, Any]:
    return {"cwd": checkout, "env": os.environ | {"PYTHONPATH": str(checkout.resolve())}}


def _spread_over(path: Path) -> list[dict[str, Any]]:
    cases = read_set(path)
    return [case["job"] for case in cases[:: max(len(cases) // JOBS_FROM_A_SET, 1)][:JOBS_FROM_A_SET]]


def _solved(solver: "subprocess.Popen[str]", job: dict[str, Any]) -> Any:
    assert solver.stdin
    assert solver.stdout
    print(json.dumps(job), file=solver.stdin, flush=True)
    return json.loads(solver.stdout.readline())


if __name__ == "__main__":
    sys.exit(main())
