"""`balance` and `axles`: both say where the centre of gravity may lie.

With `transport` they also limit what is left after each stop. They hold for the whole load and not for each step, so a
search cannot refuse a piece for them. It marks down a finished load by how far it misses, even when slid as a whole.
"""

import math

from engine.compiled import Record, Records, inner, kernel
from engine.placing.records import UNLIMITED, LoadState, Rules

MARKDOWN_FOR_ANY_MISS = 0.97


@kernel
def allowed_along(centre: Record, weight: float) -> tuple[float, float]:
    """The stretch of z that is right for a cargo of this weight; its end is before its start if there is none."""
    low, high = centre.z_low, centre.z_high
    if centre.has_axles:
        least_on_rear = max(centre.rear_min, weight - centre.front_max)
        most_on_rear = min(centre.rear_max, weight - centre.front_min)
        low = max(low, centre.front + (centre.rear - centre.front) * least_on_rear / weight)
        high = min(high, centre.front + (centre.rear - centre.front) * most_on_rear / weight)
    return low, high


@kernel
def slides_allowed_by_legs(centre: Record, items: Records, grids: Records) -> tuple[float, float, float, float]:
    """The least and the greatest slide of the whole load, across and then along, that suits every later leg."""
    least_x = least_z = -math.inf
    most_x = most_z = math.inf
    stop, total = -1, 0.0
    while stop < UNLIMITED:
        weight = x = z = 0.0
        next_stop = UNLIMITED
        for grid in grids:
            item = items[grid.item]
            if item.stop > stop:
                own, next_stop = item.weight * grid.across * grid.high * grid.deep, min(next_stop, item.stop)
                weight, x, z = weight + own, x + own * (grid.x + grid.x_end) / 2, z + own * (grid.z + grid.z_end) / 2
        if weight == 0:
            break
        if stop < 0:
            total = weight
        else:
            offset = (centre.x_low + centre.x_high) / 2 - x / weight
            play = (centre.x_high - centre.x_low) / 2 * total / weight
            least_x, most_x = max(least_x, offset - play), min(most_x, offset + play)
            if centre.has_axles:
                lever = (centre.rear - centre.front) / weight
                least_z = max(least_z, centre.front + lever * (weight - centre.front_max) - z / weight)
                most_z = min(most_z, centre.front + lever * centre.rear_max - z / weight)
        stop = next_stop
    return least_x, most_x, least_z, most_z


@inner
def _miss(middle: float, start: float, end: float, span: float, low: float, high: float) -> float:
    """How far out of [low, high] the centre stays when a load from `start` to `end` slides within `span`."""
    return max(low - (middle + span - end), middle - start - high, low - high, 0.0) / span


@kernel
def value_of(rules: Rules, load_state: LoadState) -> float:
    """The worth of the load, less the markdown for a centre of gravity that cannot be brought into place."""
    tally, centre = load_state.tally, rules.centre
    if not rules.limits.checks_centre or tally.weight == 0:
        return float(tally.worth)
    x = z = x_end = z_end = 0.0
    x_start = z_start = math.inf
    for grid in load_state.grids[: tally.grids]:
        share = rules.items[grid.item].weight * grid.across * grid.high * grid.deep / tally.weight
        x, z = x + share * (grid.x + grid.x_end) / 2, z + share * (grid.z + grid.z_end) / 2
        x_start, x_end = min(x_start, grid.x), max(x_end, grid.x_end)
        z_start, z_end = min(z_start, grid.z), max(z_end, grid.z_end)
    z_low, z_high = allowed_along(centre, tally.weight)
    x_low, x_high = centre.x_low, centre.x_high
    if centre.checks_legs:
        least_x, most_x, least_z, most_z = slides_allowed_by_legs(centre, rules.items, load_state.grids[: tally.grids])
        x_low, x_high = max(x_low, x + least_x), min(x_high, x + most_x)
        z_low, z_high = max(z_low, z + least_z), min(z_high, z + most_z)
    miss = _miss(x, x_start, x_end, centre.width, x_low, x_high)
    miss += _miss(z, z_start, z_end, centre.length, z_low, z_high)
    return float(tally.worth if miss < 1e-12 else tally.worth * MARKDOWN_FOR_ANY_MISS / (1 + 4 * miss))
