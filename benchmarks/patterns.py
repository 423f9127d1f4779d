"""Measures how pallets are stacked, from the plans' JSON alone.

`interlock` builds seeded cartons on EUR, industrial and US pallets, in columns and interlocked.
`mixed` plans seeded orders for a shop, or the jobs named, on mixed pallets.
"""

import argparse
import json
import random
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np

import engine
from benchmarks.random_jobs import Json

METRIC, US = {"length": "mm", "weight": "kg"}, {"length": "in", "weight": "lb"}
PALLETS = {
    "EUR": (METRIC, {"length": 1200, "width": 800, "deck_height": 144, "max_height": 1800}),
    "industrial": (METRIC, {"length": 1200, "width": 1000, "deck_height": 144, "max_height": 1800}),
    "US": (US, {"length": 48, "width": 40, "deck_height": 6, "max_height": 71}),
}
# What the page sets for a new load, as far as it bears on stacking.
PAGE_RULES = {"light_on_heavy": 3, "stack_strength": 1.5, "level_tolerance": 10}
INTERLOCKED, BRIDGE = 0.8, 0.1


class Stacked(NamedTuple):
    """Of one pallet: its cartons above the first layer, and the most that any bears, over its own weight."""

    upper: int
    on_two: int
    bridging: int  # with a tenth of the base or more beside the carton that carries most
    strain: float


def stacked(job: Json, pallet: Json) -> Stacked:
    """For a pallet without pads."""
    cartons, tolerance = pallet["placements"], job.get("rules", {}).get("level_tolerance", 0)
    weight_of = {item["id"]: item["weight"] for item in job["items"]}
    weights = np.array([weight_of[carton["item"]] for carton in cartons], float)
    low = np.array([[carton[axis] for axis in "xyz"] for carton in cartons], float)
    size = np.array([[carton[side] for side in ("width", "height", "length")] for carton in cartons], float)
    spans = (np.minimum((low + size)[:, None], low + size) - np.maximum(low[:, None], low)).round(6)
    drops = (low[:, None, 1] - (low + size)[:, 1]).round(6)
    shares = spans[..., ::2].clip(0).prod(axis=2) * ((drops >= 0) & (drops <= tolerance))
    shares /= size[:, ::2].prod(axis=1)[:, None]
    resting, borne = shares.sum(axis=1), np.zeros(len(cartons))
    for carton in np.argsort(-low[:, 1]):
        borne += (borne[carton] + weights[carton]) * shares[carton] / (resting[carton] or 1)
    on_two, bridging = (shares > 0).sum(axis=1) > 1, resting - shares.max(axis=1) >= BRIDGE - 1e-9
    return Stacked(int((resting > 0).sum()), int(on_two.sum()), int(bridging.sum()), float((borne / weights).max()))


def one_carton(seed: int, name: str, **layers: object) -> Json:
    """As many as fit of one carton, in a container that takes one pallet."""
    dice, (units, pallet) = random.Random(f"{name} {seed}"), PALLETS[name]
    length = dice.uniform(180, 620)
    millimetres = {"length": length, "width": length * dice.uniform(0.4, 1), "height": dice.uniform(120, 400)}
    unit, step = (25.4, 0.25) if units == US else (1, dice.choice((1, 5, 10)))
    size = {side: round(measure / unit / step) * step for side, measure in millimetres.items()}
    return {
        "units": units,
        "containers": [
            {"id": "C", "length": pallet["length"], "width": pallet["width"], "height": pallet["max_height"]}
        ],
        "pallets": [{"id": name, **pallet, **layers}],
        "items": [{"id": "A", **size, "weight": 5, "quantity": "max", "pallet": name}],
    }


def shop_order(seed: int) -> Json:
    """Eight to fourteen articles, from crisps to bottled water, for two or three pallets."""
    dice, items = random.Random(seed), []
    for number in range(dice.randint(8, 14)):
        size = {"length": dice.randrange(250, 601, 10), "width": dice.randrange(170, 401, 10)}
        size["height"] = dice.randrange(110, 381, 10)
        litres = size["length"] * size["width"] * size["height"] / 1e6
        weight = round(min(litres * dice.choice((0.04, 0.1, 0.2, 0.45, 0.65)), 18) + 0.3, 1)
        items.append({"id": f"I{number}", **size, "weight": weight, "quantity": dice.randint(2, 16), "pallet": "EUR"})
    return {
        "containers": [{"id": "truck", "length": 6100, "width": 2450, "height": 2350}],
        "pallets": [{"id": "EUR", **PALLETS["EUR"][1], "max_weight": 900, "mixed": True}],
        "items": items,
        "rules": {"light_on_heavy": 3},
    }


def planned(document: Json, effort: int | None) -> list[Json]:
    job = engine.parse_job(document)
    plan = engine.solve(job, effort=effort).to_json()
    if faults := engine.check_plan(job, plan):
        raise SystemExit(f"invalid plan: {faults[0]}")
    return list(plan.get("pallets", []))


def mirror_interlocks(job: Json, columns: Json) -> bool:
    """Whether these columns would interlock, with their support, if every other layer were mirrored."""
    layer = [carton for carton in columns["placements"] if carton["y"] == columns["deck"]["height"]]
    for axes in ("x", "z", "xz"):
        sides = {axis: "width" if axis == "x" else "length" for axis in axes}
        flips = [{axis: columns["deck"][side] - c[axis] - c[side] for axis, side in sides.items()} for c in layer]
        second = [c | flip | {"y": c["y"] + c["height"]} for c, flip in zip(layer, flips, strict=True)]
        found = stacked(job, {"placements": layer + second})
        plan = {"containers": [], "pallets": [columns | {"placements": layer + second}]}
        plan["unplaced"] = [{"item": columns["id"], "quantity": 1, "reason": "on trial"}]
        if found.on_two >= INTERLOCKED * len(layer) and not engine.check_plan(engine.parse_job(job), plan):
            return True
    return False


def interlock(name: str, cartons: int) -> str:
    tally, upper = Counter[str](), []
    for seed in range(cartons):
        [columns] = planned(one_carton(seed, name, stacking="columns"), 1)
        [woven] = planned(job := one_carton(seed, name, stacking="interlocked"), 1)
        found, loses = stacked(job, woven), len(woven["placements"]) < len(columns["placements"])
        interlocks = found.on_two >= INTERLOCKED * found.upper
        tally["with a loss" if loses else "without" if interlocks else "not"] += 1
        tally["silent"] += (loses or not interlocks) and not woven["warnings"]
        if mirror_interlocks(one_carton(seed, name), columns):
            tally.update({"mirrored": 1, "met": interlocks and not loses})
        upper += [found[:3]] * interlocks
    above, on_two, bridging = np.sum(upper, axis=0)
    return (
        f"{name}: of {cartons} cartons, {tally['without']} interlock with no loss, {tally['with a loss']} with one, "
        f"{tally['not']} do not, and {tally['silent']} fall short without a warning; {tally['met']} of the "
        f"{tally['mirrored']} that can be mirrored interlock with no loss; where they interlock, {on_two / above:.1%} "
        f"rest on two or more and {bridging / above:.1%} bridge"
    )


def mixed(jobs: list[Json], effort: int | None) -> str:
    found = [
        [stacked(job, pallet) for pallet in planned(job, effort) for _ in range(pallet["item"]["quantity"])]
        for job in jobs
    ]
    above, on_two, bridging = np.sum([each[:3] for pallets in found for each in pallets], axis=0)
    strains = [max(each.strain for each in pallets) for pallets in found]
    return (
        f"{sum(map(len, found))} pallets; a job's worst carton bears {np.median(strains):.1f} times its weight, at "
        f"most {max(strains):.1f}; {on_two / above:.0%} rest on two or more and {bridging / above:.0%} bridge"
    )


def lines(args: argparse.Namespace) -> Iterator[str]:
    if args.measure == "interlock":
        yield from (interlock(name, args.count or 200) for name in PALLETS)
        return
    jobs = [json.loads(path.read_text()) for path in args.jobs] or list(map(shop_order, range(args.count or 20)))
    yield f"as given: {mixed(jobs, args.effort)}"
    yield f"with the page's rules: {mixed([job | {'rules': PAGE_RULES} for job in jobs], args.effort)}"


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.patterns", description=__doc__)
    parser.add_argument("measure", choices=("interlock", "mixed"))
    parser.add_argument("jobs", nargs="*", type=Path, metavar="JOB.json", help="in millimetres, with weights")
    parser.add_argument("--count", type=int, metavar="N", help="of seeded cartons or orders")
    parser.add_argument("--effort", type=int, metavar="N", help="for mixed pallets, in place of the time limit")
    for line in lines(parser.parse_args()):
        print(line, flush=True)


if __name__ == "__main__":
    main()
