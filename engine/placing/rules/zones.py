"""`zones`: of any two zones, one has no piece more than the overlap nearer the door than a piece of the other.

A problem numbers its zones in the order in which they are to follow each other, and each new grid keeps to that order.
Otherwise a zone's first piece could take a niche that makes it the earlier zone, and leave no room for its others. The
grids at the start may stand in another order, so the rule itself is tested too.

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
        other_zone = rules.items[other.item].zone
        if other_zone == zone:
            first, last = min(first, first_centre(other)), max(last, last_centre(other))
            continue
        earlier, later = (other, grid) if other_zone < zone else (grid, other)
        if last_centre(earlier) - first_centre(later) > overlap:
            return False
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
