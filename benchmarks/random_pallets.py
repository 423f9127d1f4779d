"""Seeded random jobs in which some of the cargo goes on pallets. The tests use them too."""

import random

from benchmarks.random_jobs import Json, random_job


def random_pallet_job(seed: int) -> Json:
    """A job of `random_job`, with its cargo made smaller and more plentiful where it goes on a pallet."""
    dice, job = random.Random(seed), random_job(seed)
    pallets = [_pallet(dice, f"T{number}", job["containers"][0]) for number in range(dice.choice((1, 1, 2)))]
    for row, item in enumerate(job["items"]):
        if row == 0 or dice.random() < 0.7:
            item |= {side: round(item[side] / 2, 6) for side in ("length", "width", "height")}
            item["pallet"] = dice.choice(pallets)["id"]
            if item["quantity"] != "max":
                item["quantity"] *= dice.choice((1, 3))
    return job | {"pallets": pallets}


def _pallet(dice: random.Random, name: str, container: Json) -> Json:
    def share(measure: str, least: float, most: float) -> float:
        return float(f"{container[measure] * dice.uniform(least, most):.3g}")

    pallet = {
        "id": name,
        "length": share("width", 0.5, 0.9),
        "width": share("width", 0.35, 0.5),
        "deck_height": dice.choice((0, 1, 1, 1)) * share("height", 0.03, 0.08),
        "max_height": share("height", 0.3, 1.1),
    }
    options = {
        "tare": dice.randint(1, 9),
        "max_weight": dice.randint(50, 400),
        "overhang": share("width", 0.01, 0.08),
        "mixed": True,
        "stackable": True,
    }
    return pallet | {field: value for field, value in options.items() if dice.random() < 0.5}
