"""In which order the zones of a load follow each other from the front wall."""

import numpy as np

from engine.compiled import Floats, Ints, Records
from engine.placing.cargo import Cargo
from engine.placing.container_space import ContainerSpace
from engine.placing.rules.centre import allowed_along

# The estimated centre of gravity is brought into this middle part of its window, since the real one will differ.
PART_OF_WINDOW = 0.4


def zone_order(
    cargo: Cargo, kinds: Ints, quantities: Ints, tiers: Ints, space: ContainerSpace | None, start: Records | None
) -> Ints:
    """For each of the kinds, its zone's place.

    Later stops go first, zones that have begun keep their order, and higher tiers go first. Otherwise the denser goes
    first, since the next zone stands on its last wall, unless that would spoil the balance.
    """
    items = cargo.items[kinds]
    if not np.ptp(items["zone"]):
        return np.zeros(len(kinds), np.int64)
    zones, zone_of_kind = np.unique(items["zone"], return_inverse=True)
    volumes = np.bincount(zone_of_kind, quantities * cargo.volumes[kinds])
    weights = np.bincount(zone_of_kind, quantities * items["weight"]).astype(float)
    stops = np.bincount(zone_of_kind, np.unique(items["stop"], return_inverse=True)[1]) / np.bincount(zone_of_kind)
    highest_tiers, places = np.zeros(len(zones)), np.zeros(len(zones))
    np.maximum.at(highest_tiers, zone_of_kind, tiers)
    if space and start is not None and len(start):
        places = _places_beside(start, np.searchsorted(zones, cargo.items["zone"][start["item"]]), len(zones), space)
    order = np.lexsort((-weights / np.maximum(volumes, 1), -highest_tiers, places, -stops))
    if space and space.checks_centre and weights.any() and not places.any():
        classes = list(zip(stops.tolist(), highest_tiers.tolist(), strict=True))
        order = _balanced(
            order.tolist(), volumes / volumes.sum(), weights / weights.sum(), classes, _window(space, weights)
        )
    return np.argsort(order)[zone_of_kind]


def _places_beside(start: Records, zone_of_grid: Ints, zones: int, space: ContainerSpace) -> Floats:
    """The middle of each zone that has begun. The others go behind those, or in front if there is more room there."""
    first, last = np.full(zones, np.inf), np.zeros(zones)
    np.minimum.at(first, zone_of_grid, start["z"] + start["length"] / 2)
    np.maximum.at(last, zone_of_grid, start["z_end"] - start["length"] / 2)
    is_roomier_in_front = start["z"].min() > space.room.z_end - start["z_end"].max() and not start["is_aboard"].any()
    places: Floats = np.where(np.isinf(first), -np.inf if is_roomier_in_front else np.inf, (first + last) / 2)
    return places


def _window(space: ContainerSpace, weights: Floats) -> tuple[float, float]:
    """Where the centre of gravity should lie, in shares of the length."""
    centre = space.centre(space.cargo.step)
    low, high = np.divide(allowed_along(centre, min(float(weights.sum()), space.payload)), centre["length"])
    margin = (high - low) * (1 - PART_OF_WINDOW) / 2
    return float(low + margin), float(high - margin)


def _balanced(
    order: list[int], lengths: Floats, shares: Floats, classes: list[tuple[float, float]], window: tuple[float, float]
) -> Ints:
    """Exchanges neighbours of one class while that brings the centre nearer the window. Zones fill the whole length."""

    def miss(centre: float) -> float:
        return max(window[0] - centre, centre - window[1], 0.0)

    centre = float(shares[order] @ (np.cumsum(lengths[order]) - lengths[order] / 2))
    for _ in order:
        before = centre
        for place in range(len(order) - 1):
            first, second = order[place : place + 2]
            exchanged = centre + shares[first] * lengths[second] - shares[second] * lengths[first]
            if classes[first] == classes[second] and miss(exchanged) < miss(centre):
                order[place : place + 2], centre = (second, first), exchanged
        if centre == before:
            break
    return np.array(order)
