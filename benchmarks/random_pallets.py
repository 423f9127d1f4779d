"""Seeded random jobs in which some of the cargo goes on pallets. The tests use them too."""

import random

from benchmarks.random_jobs import Json, random_job
from engine.format.cargo import ITEM, PALLET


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
    # With dice of their own, so that the rest of a seed's job does not depend on the layers.
    layers = random.Random(f"layers {seed}")
    for item in job["items"]:
        if "pallet" in item and layers.random() < 0.2:
            item["pattern"] = layers.choice(list(ITEM["pattern"].choices))
    return job | {"pallets": [pallet | _layers(layers, pallet) for pallet in pallets]}


def _layers(dice: random.Random, pallet: Json) -> Json:
    thickness = float(f"{pallet['max_height'] * dice.uniform(0.002, 0.03):.2g}")
    options = {
        "stacking": dice.choice(list(PALLET["stacking"].choices)),
        "pads": {"thickness": thickness, "weight": dice.choice((0, 0.5, 3)), "every": dice.choice((1, 1, 2, 3))},
    }
    return {field: value for field, value in options.items() if dice.random() < 0.5}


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
