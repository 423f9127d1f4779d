"""Plans a season's shipment of cartons into 40 ft containers, and prints fill, time and memory for each size."""

import argparse
import json
import random
import resource
import time
from concurrent.futures import ProcessPoolExecutor
from statistics import fmean

import engine
from benchmarks.archive import add_save_flag, save
from benchmarks.runner import Json

FORTY_FOOT = {"id": "40 ft", "length": 12032, "width": 2352, "height": 2393, "max_weight": 26700}
DOOR = {"width": 2340, "height": 2280}
SIDES = {"length": (300, 800), "width": (200, 600), "height": (150, 500)}  # mm
DENSITIES = (80, 300)  # kg/m³


def season(pieces: int, kinds: int, rotation: str, seed: int) -> Json:
    draw = random.Random(seed)
    items: list[Json] = []
    for number in range(1, kinds + 1):
        size = {side: draw.randint(*bounds) for side, bounds in SIDES.items()}
        weight = round(size["length"] * size["width"] * size["height"] / 1e9 * draw.uniform(*DENSITIES), 1)
        items.append({"id": f"carton {number}", **size, "weight": weight, "rotation": rotation, "quantity": 1})
    for item in draw.choices(items, [draw.uniform(1, 10) for _ in items], k=pieces - kinds):
        item["quantity"] += 1
    return {"containers": [FORTY_FOOT | {"door": DOOR}], "items": items}


def main(arguments: list[str] | None = None) -> None:
    args = _parser().parse_args(arguments)
    engine.warm_up()
    headings = ("pieces", "left", "containers", "bound", "fill %", "all in at s", "seconds", "peak MB")
    print("".join(f"{heading:>12}" for heading in headings))
    for pieces in args.pieces:
        # A process of its own, so that the peak is this size's.
        with ProcessPoolExecutor(1, initializer=engine.warm_up) as pool:
            print("".join(f"{figure:>12}" for figure in pool.submit(_figures, pieces, args).result()), flush=True)


def _figures(pieces: int, args: argparse.Namespace) -> tuple[object, ...]:
    """The fill is the mean outside the last container. The time runs from the decoded job to the encoded plan."""
    job = season(pieces, args.kinds, args.rotation, args.seed) | {"options": {"time_limit": args.time}}
    whole_at = []

    def note(progress: engine.Progress) -> None:
        if progress.plan and not progress.plan.layout.unplaced:
            whole_at.append(f"{progress.seconds:.2f}")

    started = time.perf_counter()
    plan = engine.solve(engine.parse_job(job), on_progress=note, effort=args.effort).to_json()
    json.dumps(plan)
    seconds = time.perf_counter() - started
    save(args.save, f"season-{pieces}", job, plan)
    fills = [100 * loaded["summary"]["fill"] for loaded in plan["containers"]]
    return (
        pieces,
        sum(line["quantity"] for line in plan["unplaced"]),
        len(fills),
        plan["search"]["bound"]["containers"],
        f"{fmean(fills[:-1] or fills):.2f}",
        whole_at[0] if whole_at else "-",
        f"{seconds:.2f}",
        resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024,
    )


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.season", description=__doc__)
    parser.add_argument("--pieces", type=int, nargs="+", default=[10_000, 100_000], metavar="N")
    parser.add_argument("--kinds", type=int, default=200, metavar="N")
    parser.add_argument("--rotation", choices=("upright", "any"), default="upright")
    parser.add_argument("--seed", type=int, default=0, metavar="N")
    parser.add_argument("--time", type=float, default=25.0, metavar="SECONDS")
    parser.add_argument("--effort", type=int, metavar="N", help="trial loads, instead of --time")
    add_save_flag(parser)
    return parser


if __name__ == "__main__":
    main()
