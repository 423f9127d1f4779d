"""Plans random jobs whose equipment or cargo is not a plain box, and counts invalid plans, crashes and false proofs.

python -m benchmarks.equipment --jobs 1000
"""

import argparse
import traceback
from collections import Counter
from collections.abc import Iterator

import engine
from benchmarks.random_jobs import Json, random_dock_job, random_job, with_equipment, with_pins, with_shapes


def equipped_job(seed: int) -> Json:
    """Of three jobs, one has special equipment, one has round and nesting cargo, and one has both."""
    job = random_dock_job(seed) if seed % 2 else random_job(seed)
    job = with_shapes(job, seed) if seed % 3 else job
    return job if seed % 3 == 2 else with_equipment(job, seed)


def findings(seed: int, effort: int) -> Iterator[str]:
    """A second search with another method puts the first one's bounds to the test. Every fourth job is pinned too."""
    data = equipped_job(seed)
    method = engine.METHODS[seed % len(engine.METHODS)]
    jobs = [data, data | {"options": data["options"] | {"method": method, "seed": seed + 1}}]
    plans = [engine.solve(engine.parse_job(job), effort=effort).to_json() for job in jobs]
    left = [sum(line["quantity"] for line in plan["unplaced"]) for plan in plans]
    for one, other in ((0, 1), (1, 0)):
        bound = plans[one]["search"]["bound"]
        if bound["reached"] and (left[other], len(plans[other]["containers"])) < (left[one], bound["containers"]):
            yield "false proof"
    if seed % 4 < 2 and plans[0]["containers"]:
        jobs.append(with_pins(data, plans[0], seed))
        try:
            plans.append(engine.solve(engine.parse_job(jobs[-1]), effort=effort).to_json())
        except engine.JobError:  # A part of a load may be out of balance for good.
            jobs.pop()
    for job, plan in zip(jobs, plans, strict=True):
        for arrangement in (plan, *plan.get("alternatives", ())):
            yield from ("invalid plan" for _ in engine.check_plan(engine.parse_job(job), arrangement)[:1])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--jobs", type=int, default=1000)
    parser.add_argument("--first", type=int, default=0, help="the first job's seed")
    parser.add_argument("--effort", type=int, default=4)
    arguments = parser.parse_args()
    counts = Counter(dict.fromkeys(("invalid plan", "crash", "false proof"), 0))
    for seed in range(arguments.first, arguments.first + arguments.jobs):
        try:
            found = list(findings(seed, arguments.effort))
        except Exception:
            found = ["crash"]
            traceback.print_exc(limit=-3)
        counts.update(found)
        if found:
            print(f"seed {seed}: {', '.join(found)}", flush=True)
    print(f"{arguments.jobs:,} jobs: " + ", ".join(f"{what}: {count}" for what, count in counts.items()))


if __name__ == "__main__":
    main()
