"""Times the first plan of jobs with thousands of kinds or stops, or compares `auto` with the single methods."""

import argparse
import random
import resource
from collections.abc import Iterator, Sequence
from itertools import islice

from benchmarks.runner import Json, add_run_flags, solved

HIGH_CUBE = {"id": "40HC", "length": 12032, "width": 2352, "height": 2698}
VAN = {"id": "van", "length": 4300, "width": 1786, "height": 1940}
SMALL_VAN = {"id": "small van", "length": 2400, "width": 1500, "height": 1300}
SINGLE_METHODS = ("beam", "anneal", "multistart", "shuffle", "gasp")


def parcels(count: int, container: Json, seed: int, stops: int = 0, has_max_load: bool = False) -> Json:
    """All different, with sides of 150 to 450 mm."""
    draw, items = random.Random(seed), []
    for number in range(count):
        item: Json = {"id": f"P{number}", **{side: draw.randint(150, 450) for side in ("length", "width", "height")}}
        item |= {"weight": draw.randint(1, 12)} | ({"max_load": draw.randint(20, 120)} if has_max_load else {})
        items.append(item | ({"stop": number % stops + 1} if stops else {}))
    return {"containers": [container], "items": items}


def varied_job(seed: int) -> Json:
    """Many kinds, with or without stops, under a few rules."""
    draw = random.Random(f"varied {seed}")
    count = draw.choice((30, 60, 120, 180, 300, 600))
    stops = draw.choice((0, 0, 3, 10, count // 4, count))
    job = parcels(count, VAN if count > 150 else SMALL_VAN, seed, stops, draw.random() < 0.3)
    rules = {"rotation": "any", "no_top": True, "fragile": True, "quantity": 4}
    shares = {name: draw.choice((0, 0, 0.1 if name in ("no_top", "fragile") else 0.6)) for name in rules}
    for item in job["items"]:
        item |= {name: value for name, value in rules.items() if draw.random() < shares[name]}
    return job | {"rules": draw.choice(({}, {}, {"light_on_heavy": 3}, {"min_support": 0.9}, {"reach": 800}))}


def _large(args: argparse.Namespace) -> None:
    jobs = {
        "1,000 kinds": parcels(1000, HIGH_CUBE, 0),
        "10,000 kinds": parcels(10_000, HIGH_CUBE, 0),
        "10,000 kinds with max_load": parcels(10_000, HIGH_CUBE, 0, has_max_load=True),
        "2,000 for 1,000 stops": parcels(2000, HIGH_CUBE, 0, stops=1000),
        "180 for 180 stops": parcels(180, VAN, 0, stops=180),
    }
    for name, (plan, seconds, fills) in zip(jobs, solved(jobs, args), strict=True):
        left, megabytes = sum(line["quantity"] for line in plan["unplaced"]), _peak_megabytes()
        print(
            f"{name}: first plan after {fills[0][0]:.2f} s; {len(plan['containers'])} containers and {left} pieces "
            f"left after {seconds:.1f} s; {megabytes:.0f} MB so far",
            flush=True,
        )


def _peak_megabytes() -> float:
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024


def _against_single_methods(args: argparse.Namespace) -> None:
    """No method can beat a plan that reaches the lower bound, so the others run only where `auto` does not."""

    def plans(seeds: Sequence[int], methods: Sequence[str]) -> Iterator[Json]:
        jobs = {
            f"varied-{seed}-{method}": varied_job(seed) | {"options": {"method": method, "time_limit": args.time}}
            for seed in seeds
            for method in methods
        }
        return (each.plan for each in solved(jobs, args))

    def needs(plan: Json) -> tuple[bool, int]:
        return bool(plan["unplaced"]), len(plan["containers"])

    seeds = range(args.first, args.first + args.varied)
    by_auto = zip(seeds, plans(seeds, ["auto"]), strict=True)
    unproved = {seed: needs(plan) for seed, plan in by_auto if not plan["search"]["bound"]["reached"]}
    print(f"auto reaches the lower bound in {args.varied - len(unproved)}", flush=True)
    singles, lost = plans(list(unproved), args.methods), 0
    for seed, auto in unproved.items():
        others = [needs(plan) for plan in islice(singles, len(args.methods))]
        if auto > min(others):
            lost += 1
            print(f"job {seed}: auto {auto},", dict(zip(args.methods, others, strict=True)), flush=True)
    print(f"auto needs no more containers than the best single method in {args.varied - lost} of {args.varied}")


def main(arguments: list[str] | None = None) -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.many_kinds", description=__doc__)
    parser.add_argument("--varied", type=int, metavar="N", help="compare the methods on so many jobs instead")
    parser.add_argument("--first", type=int, default=0, metavar="SEED")
    parser.add_argument("--methods", nargs="+", default=SINGLE_METHODS)
    parser.add_argument("--time", type=float, default=2.0, metavar="SECONDS", help="for each varied job")
    add_run_flags(parser)
    args = parser.parse_args(arguments)
    (_against_single_methods if args.varied else _large)(args)


if __name__ == "__main__":
    main()
