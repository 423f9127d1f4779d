"""Everyday loads, with the figures that a change to the engine must not spoil.

`python -m tests.engine.scenarios` prints today's figures beside the baselines; `--write` makes them the baselines.
"""

import argparse
import json
from pathlib import Path

from tests.engine.loading import at, box, extent, holding, job_of, placements, planned

SEED, EFFORT = 42, 200
METHODS = ("auto", "anneal", "multistart")
BASELINES = Path(__file__).with_name("baselines.json")

TWENTY = box("20ft", 5900, 2350, 2390, max_weight=28000, count=1)
VAN = box("van", 3200, 1750, 1850, max_weight=1300, count=1)
PALLET = box("pallet", 1200, 1000, 1600, count=1)
TRAILER = box("trailer", 13600, 2450, 2700, max_weight=24000, count=1)
LOW = {"compact": "height"}
ARCH = {"y": 0, "z": 1700, "width": 220, "height": 350, "length": 850}
HOUSEHOLD = [
    box("wardrobe", 1000, 600, 1800, quantity=2, weight=60),
    box("sofa", 1900, 850, 750, weight=55),
    box("washer", 600, 600, 850, quantity=2, weight=70),
    box("books", 400, 330, 340, quantity=14, weight=18),
    box("linen", 650, 350, 370, quantity=10, weight=7, rotation="any"),
]

SCENARIOS = {
    "one carton that tiles": job_of(PALLET, box("A", 400, 250, 200, quantity=60), options=LOW),
    "two cartons in bulk": job_of(
        TWENTY, box("A", 590, 390, 410, quantity=110), box("B", 480, 310, 270, quantity=160, rotation="any")
    ),
    "twenty unlike crates": job_of(
        TWENTY,
        *(box(f"n{n}", 500 + n * 370 % 700, 400 + n * 230 % 600, 350 + n * 190 % 550) for n in range(20)),
    ),
    "long thin pieces among cartons": job_of(
        VAN, box("rail", 2900, 120, 90, quantity=12, rotation="any"), box("A", 520, 410, 330, quantity=24)
    ),
    "a household move": job_of(VAN, *HOUSEHOLD),
    "a door and wheel arches": job_of(
        VAN | {"door": {"width": 1500, "height": 1820}, "obstacles": [{"x": 0} | ARCH, {"x": 1530} | ARCH]}, *HOUSEHOLD
    ),
    "more than fits": job_of(
        PALLET, *(box(f"n{n}", 250 + 47 * n, 430 - 31 * n, 210 + 29 * n, quantity=14, rotation="any") for n in range(6))
    ),
    "priorities with too little room": job_of(
        PALLET,
        box("stock", 600, 500, 400, quantity=12),
        box("urgent", 450, 380, 310, quantity=11, priority=2, rotation="any"),
        box("due", 330, 240, 260, quantity=18, priority=1, rotation="any"),
    ),
    "floor_only and no_top compete for the floor": job_of(
        VAN,
        box("motor", 800, 580, 600, quantity=10, floor_only=True),
        box("screen", 750, 550, 500, quantity=9, no_top=True),
        box("A", 400, 290, 300, quantity=16),
        options=LOW,
    ),
    "unequal gaps collapse": job_of(
        VAN,
        box("hot", 500, 500, 900, quantity=5, gap=100),
        box("warm", 450, 400, 600, quantity=9, gap=30),
        box("A", 400, 350, 450, quantity=12),
    ),
    "layer limits call for turning pieces on end": job_of(
        PALLET | {"height": 1500}, box("A", 500, 300, 200, quantity=60, rotation="any", max_layers_above=2)
    ),
    "compaction must not slide a slab off its posts": job_of(
        VAN,
        box("wall", 1500, 300, 700, floor_only=True, no_top=True),
        box("post", 700, 650, 900, quantity=4, floor_only=True),
        box("slab", 1450, 720, 150, quantity=6),
    ),
    "fragile and weak cartons": job_of(
        PALLET,
        box("tins", 400, 300, 250, quantity=20, weight=16, max_load=80),
        box("glass", 400, 330, 300, quantity=7, weight=9, fragile=True),
        box("crisps", 500, 300, 280, quantity=8, weight=2, max_load=4),
        options=LOW,
    ),
    "light on heavy with full support": job_of(VAN, *HOUSEHOLD, rules={"light_on_heavy": True, "min_support": 1}),
    "three stops with weak cartons": job_of(
        VAN,
        *(
            box(f"n{n}", 380 + 60 * n, 520 - 40 * n, 400, quantity=9, weight=12, max_load=40, stop=n % 3 + 1)
            for n in range(6)
        ),
    ),
    "drums within a balance limit": job_of(
        TWENTY | {"balance": {"length": 0.05, "width": 0.05}},
        box("drum", 585, 585, 880, quantity=22, weight=210, shape="cylinder", max_layers_above=1),
        box("foam", 1100, 750, 700, quantity=10, weight=15),
    ),
    "heavy and light pallets between two axles": job_of(
        TRAILER | {"axles": [{"position": 1600, "max_load": 9000}, {"position": 9300, "max_load": 18000}]},
        box("tiles", 1200, 800, 900, quantity=14, weight=1100, no_top=True),
        box("tissue", 1200, 800, 2100, quantity=12, weight=180),
    ),
    "groups around a pinned machine": job_of(
        VAN,
        machine := box("machine", 1100, 800, 1200, weight=400, no_top=True),
        box("A", 600, 400, 400, quantity=16, group="order 1"),
        box("B", 450, 450, 600, quantity=9, group="order 2"),
        box("D", 2600, 1000, 900, group="order 3"),
        pinned=[holding(VAN, at(machine, x=475, z=900))],
    ),
}


def plan_for(name, method):
    return planned(SCENARIOS[name], method, EFFORT, seed=SEED)


def figures(name, plan):
    """Pieces placed, extent along the axis kept short, and the share of their bounding box that they fill."""
    pieces = placements(plan)
    width, height, length = (extent(pieces, axis) for axis in "xyz")
    volume = sum(each["width"] * each["height"] * each["length"] for each in pieces)
    shortened = height if SCENARIOS[name].get("options") == LOW else length
    return [len(pieces), shortened, round(volume / (width * height * length), 3)]


def baselines():
    return json.loads(BASELINES.read_text())


def main():
    parser = argparse.ArgumentParser(prog="python -m tests.engine.scenarios", description=__doc__)
    parser.add_argument("--write", action="store_true")
    write, old, lines = parser.parse_args().write, baselines(), []
    for name in SCENARIOS:
        fresh = {method: figures(name, plan_for(name, method)) for method in METHODS}
        lines.append(f"  {json.dumps(name)}: {json.dumps(fresh)}")
        for method, now in fresh.items():
            before = old.get(name, {}).get(method)
            print(f"{name:<48}{method:<12}{now}" + ("" if now == before else f"  was {before}"))
    if write:
        BASELINES.write_text("{\n" + ",\n".join(lines) + "\n}\n")


if __name__ == "__main__":
    main()
