"""Runs a set of real loads or orders, and compares each plan with the set's own figure.

A set is JSON Lines, gzipped or not, with `name`, `job`, and `best_known` or `lower_bound`.
"""

import argparse
import gzip
import json
import math
from itertools import islice
from pathlib import Path

from benchmarks.runner import Json, add_run_flags, solved

MEASURES = ("length", "whole", "containers")


def read_set(path: Path, first: int | None = None, every: int = 1) -> list[Json]:
    with gzip.open(path, "rt") if path.suffix == ".gz" else path.open() as lines:
        return [json.loads(line) for line in islice(lines, 0, first, every)]


def main(arguments: list[str] | None = None) -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.trucks", description=__doc__)
    parser.add_argument("set", type=Path)
    parser.add_argument("measure", choices=MEASURES, help="what the set's figure is, or `whole` to count whole loads")
    parser.add_argument("--time", type=float, default=1.0, metavar="SECONDS")
    parser.add_argument("--first", type=int, metavar="N")
    parser.add_argument("--every", type=int, default=1, metavar="N")
    add_run_flags(parser)
    args = parser.parse_args(arguments)
    cases = read_set(args.set, args.first, args.every)
    jobs = {case["name"]: case["job"] | {"options": {"time_limit": args.time}} for case in cases}
    plans = [result.plan for result in solved(jobs, args)]
    short = [case["name"] for case, plan in zip(cases, plans, strict=True) if plan["unplaced"]]
    print(f"{len(cases) - len(short)} of {len(cases)} loaded whole", *short[:20], sep="; not ")
    if args.measure == "whole":
        return
    references = [case.get("best_known") or case["lower_bound"] for case in cases]
    if args.measure == "containers":
        references = [max(each, fewest_for_pallets(case["job"])) for each, case in zip(references, cases, strict=True)]
    figures = [_length(plan) if args.measure == "length" else len(plan["containers"]) for plan in plans]
    over = [case["name"] for case, ours, theirs in zip(cases, figures, references, strict=True) if ours > theirs]
    print(f"{args.measure}: {sum(figures):,} in all, against {sum(references):,}; more in {len(over)}:", *over[:20])


def fewest_for_pallets(job: Json) -> int:
    """A bound for cartons on one type of pallet in one type of truck: by weight with the decks, and by floor area."""
    if len(job.get("pallets", [])) != 1 or len(job["containers"]) != 1:
        return 0
    [pallet], [truck], items = job["pallets"], job["containers"], job["items"]
    volume = sum(item["length"] * item["width"] * item["height"] * item["quantity"] for item in items)
    weight = sum(item["weight"] * item["quantity"] for item in items)
    area = math.prod(pallet[side] + 2 * pallet.get("overhang", 0) for side in ("length", "width"))
    pallets = math.ceil(volume / area / (pallet["max_height"] - pallet["deck_height"]))
    stacks = math.ceil(volume / area / (truck["height"] - pallet["deck_height"]))
    sides = pallet["length"], pallet["width"]
    places = _spanned(truck["length"], *sides) * _spanned(truck["width"], *sides) // math.prod(sides)
    return int(max(math.ceil((weight + pallets * pallet["tare"]) / truck["max_weight"]), math.ceil(stacks / places)))


def _spanned(room: float, one: float, other: float) -> float:
    """The most of the room that a line of these two lengths takes. Pushed into a corner, pallets use no more."""
    return max(count * one + (room - count * one) // other * other for count in range(int(room // one) + 1))


def _length(plan: Json) -> float:
    return float(sum(loaded["summary"]["length"] for loaded in plan["containers"]))


if __name__ == "__main__":
    main()
