"""Plans seeded random jobs that mix all rules, with each method in turn, and counts what went wrong."""

import argparse
from collections import Counter
from collections.abc import Iterator, Sequence

import engine
from benchmarks.archive import add_save_flag, save
from benchmarks.easy_loads import easy_load_left
from benchmarks.random_jobs import Json, random_dock_job, random_job, with_pins

PINNED_EVERY = 5


def planned(
    seed: int, effort: int, methods: Sequence[str] = engine.METHODS, for_the_dock: bool = False
) -> Iterator[tuple[Json, Json]]:
    """The seed's job with its plan; for some seeds, also the job with a part of that plan pinned."""
    job = random_dock_job(seed) if for_the_dock else random_job(seed)
    job["options"]["method"] = methods[seed % len(methods)]
    plan = engine.solve(engine.parse_job(job), effort=effort).to_json()
    yield job, plan
    if seed % PINNED_EVERY == 0 and plan["containers"]:
        job = with_pins(job, plan, seed)
        yield job, engine.solve(engine.parse_job(job), effort=effort).to_json()


def complaints(job: Json, plan: Json) -> dict[str, str]:
    parsed = engine.parse_job(job)
    faults = [fault for each in (plan, *plan.get("alternatives", [])) for fault in engine.check_plan(parsed, each)]
    found = {"invalid": str(faults[0]) if faults else None, "easy load left": easy_load_left(job, plan)}
    return {kind: message for kind, message in found.items() if message}


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.rules", description=__doc__)
    parser.add_argument("--jobs", type=int, default=2000, metavar="N")
    parser.add_argument("--first-seed", type=int, default=0, metavar="N")
    parser.add_argument("--effort", type=int, default=100, metavar="N")
    parser.add_argument("--methods", nargs="+", choices=engine.METHODS, default=engine.METHODS, metavar="NAME")
    parser.add_argument("--dock", action="store_true", help="also mix in the rules of the dock and the trip")
    add_save_flag(parser)
    args = parser.parse_args()
    totals = Counter({"plans": 0, "invalid": 0, "easy load left": 0, "pins refused": 0})
    for seed in range(args.first_seed, args.first_seed + args.jobs):
        try:
            for job, plan in planned(seed, args.effort, args.methods, args.dock):
                save(args.save, f"{seed}{'-pinned' * ('pinned' in job)}", job, plan)
                totals["plans"] += 1
                for kind, message in complaints(job, plan).items():
                    totals[kind] += 1
                    print(f"seed {seed}: {kind}: {message}", flush=True)
        except engine.JobError as error:
            totals["pins refused"] += 1
            print(f"seed {seed}: pins refused: {error.problems[0]}", flush=True)
    print(", ".join(f"{count} {kind}" for kind, count in totals.items()))
    raise SystemExit(bool(totals["invalid"] or totals["easy load left"]))


if __name__ == "__main__":
    main()
