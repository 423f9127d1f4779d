"""Plans seeded shipping loads, or a file of cases, and tries each with its securing in a physics engine.

A load holds if no piece over 30 kg gets loose, and at most 3% of its weight. Needs the `physics` extra.
"""

import argparse
import json
from pathlib import Path
from typing import NamedTuple

from benchmarks.physics import loose_pieces, piece_masses
from benchmarks.runner import Json, add_run_flags, solved
from benchmarks.shipping_jobs import shipping_job

HEAVIEST_LOOSE, MOST_LOOSE = 30, 0.03


class Outcome(NamedTuple):
    most_means: int  # in one container
    is_secured: bool  # as the plan says
    heaviest_loose: float  # kg
    loose_share: float

    @property
    def holds(self) -> bool:
        return self.heaviest_loose <= HEAVIEST_LOOSE and self.loose_share <= MOST_LOOSE


def main(arguments: list[str] | None = None) -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.securing", description=__doc__)
    parser.add_argument("--loads", type=int, default=100, metavar="N", help="default: 100")
    parser.add_argument("--first", type=int, default=0, metavar="SEED")
    parser.add_argument("--cases", type=Path, metavar="FILE", help="JSON Lines of `name` and `job`, instead of seeds")
    parser.add_argument("--time", type=float, default=4.5, metavar="SECONDS")
    parser.add_argument("--bare", action="store_true", help="try the loads without their securing")
    add_run_flags(parser)
    args = parser.parse_args(arguments)
    jobs = {f"load-{seed}": shipping_job(seed) for seed in range(args.first, args.first + args.loads)}
    if args.cases:
        jobs = {case["name"]: case["job"] for case in map(json.loads, args.cases.read_text().splitlines())}
    jobs = {name: job | {"options": job.get("options", {}) | {"time_limit": args.time}} for name, job in jobs.items()}
    outcomes = []
    for name, result in zip(jobs, solved(jobs, args), strict=True):
        outcomes.append(outcome := tried(jobs[name], result.plan, args.bare))
        print(
            f"{name}: {'holds' if outcome.holds else 'FAILS'}, {outcome.most_means} means, "
            f"{outcome.loose_share:.1%} loose{'' if outcome.is_secured else ', reported as unsecured'}",
            flush=True,
        )
    print(f"{sum(each.holds for each in outcomes)} of {len(outcomes)} loads hold")
    print(f"reported as unsecured: {sum(not each.is_secured for each in outcomes)}")
    print(f"heaviest loose piece: {max(each.heaviest_loose for each in outcomes):.0f} kg")
    print(f"most means in a container: {max(each.most_means for each in outcomes)}")


def tried(job: Json, plan: Json, is_bare: bool = False) -> Outcome:
    containers, total, loose = plan["containers"], 0.0, [0.0]
    for loaded in containers:
        masses = piece_masses(job, loaded)
        total += sum(masses)
        loose += [masses[piece] for piece in loose_pieces(job, loaded | {"securing": []} if is_bare else loaded)]
    return Outcome(
        max((len(loaded["securing"]) for loaded in containers), default=0),
        not any(loaded["securing_report"]["unsecured"] for loaded in containers),
        max(loose),
        sum(loose) / total if total else 0,
    )


if __name__ == "__main__":
    main()
