"""The order in which a method should take the items, and what each piece is worth to it."""

import numpy as np

from engine.compiled import Floats, Ints, Records
from engine.placing.cargo import Cargo
from engine.placing.container_space import ContainerSpace
from engine.placing.zone_order import zone_order

# From the lowest tier to the highest, worth grows by no more than this, so that floats still tell loads apart.
WORTH_RANGE = 1e9
WORTH_PER_TIER = 1e4
WEIGHT_CLASSES = 4


def ranks(*keys: np.ndarray) -> Ints:
    """0 for the rows that sort first by the keys, 1 for the next, and so on."""
    rank = np.zeros(len(keys[0]), np.int64)
    for key in keys:
        if (key != key[:1]).any():
            rank = np.unique(rank * len(key) + np.unique(key, return_inverse=True)[1], return_inverse=True)[1]
    return rank


def worth_by_tier(base: Floats, tiers: Ints) -> Floats:
    factor = min(WORTH_RANGE ** (1 / max(tiers.max(), 1)), WORTH_PER_TIER)
    worth: Floats = base * factor**tiers
    return worth


def stagings(
    cargo: Cargo,
    kinds: Ints,
    quantities: Ints,
    tiers: Ints,
    might_all_fit: bool,
    payload: float | None,
    space: ContainerSpace | None = None,
    start: Records | None = None,
) -> list[Ints]:
    """A loose order, and a strict one if the rules suggest any: neither is always the better.

    `payload` is given where it decides what stays behind. `space`, and the grids at its `start`, order the zones.
    """
    items = cargo.items[kinds]
    last_stop_first = -items["stop"]
    loose_tiers = tiers * (not might_all_fit)
    loose = ranks(zone_order(cargo, kinds, quantities, loose_tiers, space, start), last_stop_first, -loose_tiers)
    bears_nothing = items["no_top"] | (items["max_layers"] == 0)
    strict = ranks(
        zone_order(cargo, kinds, quantities, tiers, space, start),
        last_stop_first,
        -tiers,
        _too_dense(cargo.volumes[kinds], items["weight"], quantities, payload),
        items["by_hand"] & items["by_forklift"].any(),
        ~items["floor_only"],
        bears_nothing,
        _weight_classes(items, cargo.job.rules.light_on_heavy),
    )
    return [loose] if np.array_equal(loose, strict) else [loose, strict]


def _too_dense(volumes: Floats, weights: Floats, quantities: Ints, payload: float | None) -> Ints:
    """0 for the lightest items that the payload takes whole, 1 for the next, 2 for all denser ones."""
    density_class = np.zeros(len(volumes), np.int64)
    if payload is not None:
        order = np.argsort(weights / volumes, kind="stable")
        density_class[order] = np.minimum(np.cumsum(np.cumsum((weights * quantities)[order]) > payload), 2)
    return density_class


def _weight_classes(items: Records, ratio: float | None) -> Ints:
    """0 for the heaviest pieces, 1 for those too light to carry them, and so on."""
    classes = np.zeros(len(items), np.int64)
    for _ in range(WEIGHT_CLASSES - 1 if ratio else 0):
        lightest_class = classes == classes.max()
        classes += lightest_class & (items["weight"] * max(ratio or 1, 1) < items["weight"][lightest_class].max())
    return classes
