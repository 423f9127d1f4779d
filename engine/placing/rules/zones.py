"""`zones`: of any two zones, one has no piece more than the overlap nearer the door than a piece of the other.

Centres are doubled here, which keeps them whole numbers.
"""

from engine.compiled import Record, inlined, inner
from engine.placing.records import LoadState, Rules


@inlined
def first_centre(grid: Record) -> int:
    return int(2 * grid.z + grid.length)


@inlined
def last_centre(grid: Record) -> int:
    return int(2 * grid.z_end - grid.length)


@inner
def keeps_zones(rules: Rules, load_state: LoadState, grids: int, index: int) -> bool:
    """Whether the zone of grid `index`, with that grid, stays apart from the other zones of the first `grids`."""
    grid, overlap = load_state.grids[index], rules.limits.doubled_overlap
    zone, first, last = rules.items[grid.item].zone, first_centre(grid), last_centre(grid)
    for other in load_state.grids[:grids]:
        if rules.items[other.item].zone == zone:
            first, last = min(first, first_centre(other)), max(last, last_centre(other))
    cleared = zone
    for other in load_state.grids[:grids]:
        other_zone = rules.items[other.item].zone
        if other_zone not in (zone, cleared) and last_centre(other) - first > overlap:
            # That zone cannot come first, so this one must.
            for each in load_state.grids[:grids]:
                if rules.items[each.item].zone == other_zone and last - first_centre(each) > overlap:
                    return False
            cleared = other_zone
    return True
