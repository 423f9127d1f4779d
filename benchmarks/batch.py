"""Runs seeded parcel orders through `packweb pack` as one batch, and prints the pace, the cost and the cartons."""

import argparse
import json
import random
import subprocess
import sys
import tempfile
import time
from collections import Counter
from pathlib import Path

import engine
from benchmarks.archive import add_save_flag, save
from benchmarks.random_jobs import Json

MOST_PIECES = 15
ARTICLES = 300
# Inside length, width and height in mm, payload in kg, and the price of the carton with its postage.
CARTONS = {
    "XS": (200, 150, 100, 5, 3.2),
    "S": (300, 200, 150, 10, 4.1),
    "M": (400, 300, 200, 15, 5.6),
    "L": (500, 350, 300, 20, 7.9),
    "XL": (600, 400, 400, 30, 10.5),
    "XXL": (800, 600, 400, 31.5, 16.0),
}


def orders(count: int, seed: int) -> list[Json]:
    """Each has 1 to 15 pieces, all as likely, of a few articles from one shop's range."""
    dice = random.Random(seed)
    articles = [_article(dice, number) for number in range(ARTICLES)]
    fields = ("length", "width", "height", "max_weight", "cost")
    cartons = [{"id": name, "kind": "carton", **dict(zip(fields, row, strict=True))} for name, row in CARTONS.items()]
    jobs = []
    for _ in range(count):
        pieces = dice.randint(1, MOST_PIECES)
        picked = Counter(dice.choices(dice.sample(range(ARTICLES), dice.randint(1, pieces)), k=pieces))
        items = [articles[number] | {"quantity": quantity} for number, quantity in picked.items()]
        jobs.append({"containers": cartons, "items": items})
    return jobs


def _article(dice: random.Random, number: int) -> Json:
    length, width, height = dice.randint(60, 350), dice.randint(40, 250), dice.randint(15, 180)
    litres = length * width * height / 1e6
    return {
        "id": f"SKU{number}",
        "length": length,
        "width": width,
        "height": height,
        "weight": round(litres * dice.uniform(0.1, 0.6), 3),
        "rotation": "upright" if dice.random() < 0.2 else "any",
    }


def main(arguments: list[str] | None = None) -> None:
    parser = argparse.ArgumentParser(
        prog="python -m benchmarks.batch",
        description=__doc__,
        epilog="Other flags, such as --threads and --time, go to `packweb pack`.",
        allow_abbrev=False,
    )
    parser.add_argument("--orders", type=int, default=1000, metavar="N")
    parser.add_argument("--order-seed", type=int, default=0, metavar="N")
    add_save_flag(parser)
    args, pack_flags = parser.parse_known_args(arguments)
    jobs = orders(args.orders, args.order_seed)
    engine.warm_up()
    plans, seconds = _pack(jobs, pack_flags)
    for number, (job, plan) in enumerate(zip(jobs, plans, strict=True), 1):
        save(args.save, f"order-{number}", job, plan)
    used = Counter(loaded["container"] for plan in plans for loaded in plan["containers"])
    left = sum(line["quantity"] for plan in plans for line in plan["unplaced"])
    print(f"{len(jobs):,} orders in {seconds:.1f} s, start-up included: {len(jobs) / seconds:.1f} a second")
    print(f"cost {sum(CARTONS[name][-1] * count for name, count in used.items()):,.2f}, {left} pieces left over")
    print(f"{used.total():,} cartons: " + ", ".join(f"{used[name]} {name}" for name in CARTONS))
    print(f"{sum(plan['search']['proved'] for plan in plans):,} choices of cartons proved")


def _pack(jobs: list[Json], flags: list[str]) -> tuple[list[Json], float]:
    with tempfile.TemporaryDirectory() as folder:
        batch = Path(folder) / "orders.jsonl"
        batch.write_text("".join(json.dumps(job) + "\n" for job in jobs))
        started = time.perf_counter()
        output = subprocess.check_output([sys.executable, "-m", "packweb", "pack", str(batch), *flags])
        return list(map(json.loads, output.splitlines())), time.perf_counter() - started


if __name__ == "__main__":
    main()
