"""Compares `auto` with the three mix methods by mean cost, on orders generated as by Ertek and Kilic (2006).

The paper gives the items' sides, and says of its six boxes only that their volumes are about evenly spread and that
they cost a power of their volume. The boxes and the power here are the project's own.
"""

import argparse
import random
from itertools import islice, product
from statistics import fmean

from benchmarks.runner import Json, Solved, add_run_flags, solved

BOXES = ((40, 35, 35), (55, 45, 40), (65, 50, 45), (70, 55, 50), (80, 60, 50), (80, 60, 60))  # cm
COST_PER_LITRE, COST_POWER = 0.06, 0.7
ORDER_SIZES = (20, 40, 60)
SIDES = ((10, 25), (15, 30), (20, 35))
METHODS = ("auto", "mix-greedy", "mix-beam", "mix-tree")


def order(items: int, sides: tuple[int, int], number: int) -> Json:
    draw = random.Random(f"{items} {sides} {number}")
    return {
        "units": {"length": "cm"},
        "containers": [
            {"id": f"box {place}", "length": length, "width": width, "height": height}
            | {"cost": round(COST_PER_LITRE * (length * width * height / 1000) ** COST_POWER, 2)}
            for place, (length, width, height) in enumerate(BOXES, 1)
        ],
        "items": [
            {"id": f"item {place}", "rotation": "any"}
            | {side: draw.randint(*sides) for side in ("length", "width", "height")}
            for place in range(1, items + 1)
        ],
    }


def main(arguments: list[str] | None = None) -> None:
    args = _parser().parse_args(arguments)
    groups = list(product(args.items, SIDES))
    jobs = {
        f"{items}-{sides[0]}-{method}-{number}": order(items, sides, number)
        | {"options": {"method": method, "time_limit": args.auto_time if method == "auto" else args.time}}
        for (items, sides), method, number in product(groups, args.methods, range(args.orders))
    }
    results = solved(jobs, args)
    print(f"{'items':>5}{'sides':>8}" + "".join(f"{method:>12}{'seconds':>9}" for method in args.methods))
    for items, (least, most) in groups:
        cells = [_cell(list(islice(results, args.orders)), jobs) for _ in args.methods]
        print(f"{items:>5}{f'{least}-{most}':>8}" + "".join(cells), flush=True)


def _cell(results: list[Solved], jobs: dict[str, Json]) -> str:
    """An order with a piece left behind has no cost to compare, and shows as inf."""
    prices = {box["id"]: box["cost"] for box in next(iter(jobs.values()))["containers"]}
    costs = [
        float("inf") if plan["unplaced"] else sum(prices[loaded["container"]] for loaded in plan["containers"])
        for plan in (result.plan for result in results)
    ]
    return f"{fmean(costs):>12.3f}{fmean(result.seconds for result in results):>9.2f}"


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.mix", description=__doc__)
    parser.add_argument("--orders", type=int, default=10, metavar="N", help="in each group; default: 10")
    parser.add_argument("--items", type=int, nargs="+", default=ORDER_SIZES, metavar="N")
    parser.add_argument("--methods", nargs="+", choices=METHODS, default=METHODS, metavar="NAME")
    parser.add_argument("--auto-time", type=float, default=1.0, metavar="SECONDS")
    parser.add_argument("--time", type=float, default=10.0, metavar="SECONDS", help="for the mix methods")
    add_run_flags(parser)
    return parser


if __name__ == "__main__":
    main()
