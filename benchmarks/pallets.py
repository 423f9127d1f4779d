"""Plans seeded lists of cartons onto EUR pallets and into trailers, and prints the time, the pallets and their fill."""

import argparse
import json
import random
import time
from pathlib import Path

import engine
from benchmarks.random_jobs import Json

SAMPLE = Path(__file__).parent.parent / "docs" / "pallets.json"
MOST_OF_AN_ITEM = 200


def carton_list(items: int, *, mixed: bool, seconds: float) -> Json:
    dice, job = random.Random(items), json.loads(SAMPLE.read_text())
    cartons = [
        {
            "id": f"I{number}",
            **{"length": dice.randint(200, 600), "width": dice.randint(150, 400), "height": dice.randint(120, 400)},
            **{"weight": dice.randint(2, 15), "quantity": dice.randint(1, MOST_OF_AN_ITEM), "pallet": "EUR"},
        }
        for number in range(items)
    ]
    pallets = [job["pallets"][0] | {"mixed": mixed}]
    return {**job, "pallets": pallets, "items": cartons, "options": {"time_limit": seconds}}


def measure(document: Json) -> str:
    job = engine.parse_job(document)
    began = time.perf_counter()
    solved = engine.solve(job)
    seconds, plan = time.perf_counter() - began, solved.to_json()
    builds = plan.get("pallets", [])
    pallets = sum(build["item"]["quantity"] for build in builds)
    fill = sum(build["summary"]["fill"] * build["item"]["quantity"] for build in builds) / max(pallets, 1)
    return f"{seconds:.2f} s, pallets {fill:.1%} full, {len(engine.check_plan(job, plan))} faults; {solved}"


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.pallets", description=__doc__)
    parser.add_argument("--items", type=int, nargs="+", default=[20, 100, 300], metavar="N")
    parser.add_argument("--time", type=float, default=4.5, metavar="SECONDS")
    args = parser.parse_args()
    engine.warm_up()
    for items in args.items:
        for mixed in (False, True):
            result = measure(carton_list(items, mixed=mixed, seconds=args.time))
            print(f"{items} items, {'mixed' if mixed else 'one item a pallet'}: {result}", flush=True)


if __name__ == "__main__":
    main()
