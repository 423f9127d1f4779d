"""Runs jobs whose right answers are known, and names each that is missed.

A file of cases is JSON Lines: `name`, `job` and `expect`. That may give `unplaced` (pieces), `placed_at_least`,
`containers_at_most`, `container_ids` (sorted), `cost_at_most`, `from_front_wall`, or `refused`.
"""

import argparse
import json
import operator
from pathlib import Path

import engine
from benchmarks.runner import Json, add_run_flags, solved


def main(arguments: list[str] | None = None) -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.cases", description=__doc__)
    parser.add_argument("cases", type=Path)
    parser.add_argument("--time", type=float, default=1.5, metavar="SECONDS")
    add_run_flags(parser)
    args = parser.parse_args(arguments)
    cases = {case["name"]: case for case in map(json.loads, args.cases.read_text().splitlines())}
    refused = {name for name, case in cases.items() if _is_refused(case["job"])}
    misses = {name: ["refused"] for name, case in cases.items() if (name in refused) != ("refused" in case["expect"])}
    jobs = {
        name: case["job"] | {"options": case["job"].get("options", {}) | {"time_limit": args.time}}
        for name, case in cases.items()
        if name not in refused and name not in misses
    }
    for name, result in zip(jobs, solved(jobs, args), strict=True):
        if missed := _missed(jobs[name], result.plan, cases[name]["expect"]):
            misses[name] = missed
    for name, missed in misses.items():
        print(f"{name}: {', '.join(missed)}")
    print(f"{len(cases) - len(misses)} of {len(cases)} cases hold")


def _is_refused(job: Json) -> bool:
    try:
        engine.solve(engine.parse_job(job), effort=1)
    except engine.JobError:
        return True
    return False


def _missed(job: Json, plan: Json, expect: Json) -> list[str]:
    ids = sorted(loaded["container"] for loaded in plan["containers"])
    costs = {container["id"]: container.get("cost") or 0 for container in job["containers"]}
    found = {
        "unplaced": sum(line["quantity"] for line in plan["unplaced"]),
        "placed_at_least": sum(len(loaded["placements"]) for loaded in plan["containers"]),
        "containers_at_most": len(ids),
        "container_ids": ids,
        "from_front_wall": all(min(each["z"] for each in loaded["placements"]) == 0 for loaded in plan["containers"]),
        "cost_at_most": round(sum(costs[each] for each in ids), 6),
    }

    def holds(key: str) -> bool:
        compare = operator.ge if key.endswith("at_least") else operator.le if key.endswith("at_most") else operator.eq
        return bool(compare(found[key], expect[key]))

    return [f"{key} {expect[key]}, but {found[key]}" for key in expect if not holds(key)]


if __name__ == "__main__":
    main()
