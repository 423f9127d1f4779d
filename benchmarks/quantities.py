"""Compares plans in whole sets and multiples with those of the same cargo as free "max" items.

Free items keep no ratio and no least quantity, so their volume is a yardstick and often out of reach. Where a job has
one set and nothing else, `bound` is the most sets that any plan can hold.
"""

import argparse
import random

import engine
from benchmarks.runner import Json, add_run_flags, solved
from engine.demands import demands_of
from engine.format.cargo import ORDER_FIELDS
from engine.quantities.bounds import most_lots

HIGH_CUBE = {"id": "40HC", "kind": "sea", "length": 12032, "width": 2352, "height": 2698, "max_weight": 26540}
HIGH_CUBE |= {"tare": 3940, "door": {"width": 2340, "height": 2585}, "count": 1}


def _item(name: str, size: tuple[int, int, int], weight: float, **more: object) -> Json:
    measures = dict(zip(("length", "width", "height"), size, strict=True))
    return {"id": name, **measures, "weight": weight, "quantity": "max", **more}


def tables_and_chairs() -> Json:
    """One table to three cartons of chairs."""
    items = [
        _item("table", (1650, 950, 140), 42, set="dining"),
        _item("chair x2", (620, 520, 900), 14, set="dining", per_set=3),
    ]
    return {"containers": [HIGH_CUBE], "items": items, "rules": {"light_on_heavy": 3}, "options": {"compact": "stable"}}


def _cargo(rng: random.Random, name: str, longest: int, density: float = 150, **more: object) -> Json:
    length, width, height = (rng.randrange(longest // 3, longest, 5) for _ in range(3))
    weight = round(length * width * height / 1e9 * density * rng.uniform(0.5, 1.5), 2)
    return _item(name, (length, width, height), weight, **more)


def _set(rng: random.Random, name: str, longest: int, density: float = 150) -> list[Json]:
    parts = range(rng.randint(2, 3))
    return [_cargo(rng, f"{name}{part}", longest, density, set=name, per_set=rng.randint(1, 4)) for part in parts]


def _cases(seed: int) -> dict[str, Json]:
    rng = random.Random(seed)

    def fixed(most: int) -> list[Json]:
        return [_cargo(rng, f"F{number}", 1000, quantity=rng.randint(most // 3, most)) for number in range(3)]

    ranges = [
        _cargo(rng, f"R{number}", 700, quantity=120, min_quantity=rng.choice((0, 12, 24)), multiple=rng.choice((6, 12)))
        for number in range(12)
    ]
    items = {
        "one set": _set(rng, "A", 1000),
        "three sets": [item for name in "ABC" for item in _set(rng, name, 1000)],
        "beside fixed and max": [*fixed(30), *_set(rng, "A", 1100), _cargo(rng, "filler", 450)],
        "weight-bound": [*_set(rng, "A", 900, 900), *_set(rng, "B", 900, 450)],
        "few large": [*_set(rng, "A", 2100), *_set(rng, "B", 2100)],
        "many small": _set(rng, "A", 240),
        "ranges and multiples": ranges,
    }
    jobs = {name: {"containers": [HIGH_CUBE], "items": each} for name, each in items.items()}
    several = {"containers": [HIGH_CUBE | {"count": 9}], "items": [*fixed(400), *_set(rng, "A", 900)]}
    return {f"{name} {seed}": job for name, job in (jobs | {"several containers": several}).items()}


def _freed(job: Json) -> Json:
    items = [
        {key: value for key, value in item.items() if key not in ORDER_FIELDS}
        | ({"quantity": "max"} if "min_quantity" in item else {})
        for item in job["items"]
    ]
    return job | {"items": items}


def _bound(job: Json) -> str:
    parsed = engine.parse_job(job)
    demand, *others = demands_of(parsed)
    is_alone = not others and len(demand.pieces) == len(parsed.items)
    return str(most_lots(parsed, demand, [(parsed.containers[0], 1)])) if is_alone else ""


def main(arguments: list[str] | None = None) -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.quantities", description=__doc__)
    parser.add_argument(
        "--seeds", type=int, default=0, metavar="N", help="of random jobs, besides the tables and chairs"
    )
    add_run_flags(parser)
    args = parser.parse_args(arguments)
    jobs = {"tables and chairs": tables_and_chairs()}
    for seed in range(args.seeds):
        jobs |= _cases(seed)
    free = {f"{name}, free": _freed(job) for name, job in jobs.items()}
    print("| job | sets | bound | m³ | m³ free | share | seconds |\n| --- | --- | --- | --- | --- | --- | --- |")
    for name, ours, theirs in zip(jobs, solved(jobs, args), solved(free, args), strict=True):
        volume, yardstick = (
            sum(loaded["summary"]["volume_m3"] for loaded in result.plan["containers"]) for result in (ours, theirs)
        )
        sets = " + ".join(str(each["count"]) for each in ours.plan.get("sets", ()))
        figures = f"{volume:.2f} | {yardstick:.2f} | {volume / yardstick:.1%} | {ours.seconds:.1f}"
        print(f"| {name} | {sets} | {_bound(jobs[name])} | {figures} |", flush=True)


if __name__ == "__main__":
    main()
