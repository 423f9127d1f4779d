"""Rules between two pieces, and those on a piece's own level.

They are `no_top`, `stop`, `light_on_heavy`, `own_kind_only`, `max_stack_height`, `gap` and `floor_only`.
"""

from engine.compiled import Record, inlined, inner
from engine.placing.records import LoadState, Rules, rests_on, share_footprint, shift


@inlined
def _may_be_over(upper: Record, lower: Record, touching: bool, heavy_ratio: float) -> bool:
    too_heavy = touching and heavy_ratio > 0 and upper.weight > lower.weight * heavy_ratio * (1 + 1e-12)
    return not (lower.no_top or upper.stop > lower.stop or too_heavy)


@inlined
def _may_stack(rules: Rules, upper: Record, lower: Record) -> bool:
    """For two grids of which the first is over the second."""
    item, lower_item = rules.items[upper.item], rules.items[lower.item]
    touching = rests_on(upper, lower, rules.limits.level_tolerance)
    if touching and upper.item != lower.item and (item.own_kind_only or lower_item.own_kind_only):
        return False
    is_low_enough: bool = upper.y_end <= lower_item.max_stack_height
    return is_low_enough and _may_be_over(item, lower_item, touching, rules.limits.heavy_ratio)


@inlined
def _clearances(grid: Record, other: Record) -> tuple[int, int]:
    """Along x and along z; below zero where the spans overlap."""
    return max(grid.x - other.x_end, other.x - grid.x_end), max(grid.z - other.z_end, other.z - grid.z_end)


@inlined
def _may_be_beside(grid: Record, item: Record, other: Record, other_item: Record) -> bool:
    across, along = _clearances(grid, other)
    if max(across, along) < max(grid.gap, other.gap):
        return False
    nearer_the_door = grid.z > other.z
    return across >= 0 or bool(item.stop <= other_item.stop if nearer_the_door else other_item.stop <= item.stop)


@inner
def suits_neighbours(rules: Rules, load_state: LoadState, grids: int, index: int) -> bool:
    """Whether grid `index` goes with itself and with each other of the first `grids`, none of which it overlaps."""
    grid, ratio = load_state.grids[index], rules.limits.heavy_ratio
    item = rules.items[grid.item]
    if (item.floor_only or grid.y_end > item.max_stack_height) and (grid.y > 0 or grid.high > 1):
        return False
    if grid.high > 1 and not _may_be_over(item, item, grid.high > 1, ratio):
        return False
    for other_index in range(grids - 1, -1, -1):
        other = load_state.grids[other_index]
        if grid.y >= other.y_end:
            if share_footprint(grid, other) and not _may_stack(rules, grid, other):
                return False
        elif other.y >= grid.y_end:
            if share_footprint(grid, other) and not _may_stack(rules, other, grid):
                return False
        elif other_index != index and not _may_be_beside(grid, item, other, rules.items[other.item]):
            return False
    return True


@inner
def step_aside(load_state: LoadState, box: Record, own_gap: int, from_right: bool) -> None:
    """Moves a box on trial away from its corner until the gap to each neighbour on that side holds."""
    for _ in range(2):
        for index in range(load_state.tally.grids):
            other = load_state.grids[index]
            gap = max(own_gap, other.gap)
            across, along = _clearances(box, other)
            if box.y >= other.y_end or other.y >= box.y_end or not 0 <= max(across, along) < gap:
                continue
            on_corner_side = other.x >= box.x_end if from_right else other.x_end <= box.x
            in_front = other.z_end <= box.z
            sideways = on_corner_side and (across >= along or not in_front)
            aside = (across - gap if from_right else gap - across) * sideways
            shift(box, aside, 0, (gap - along) * (in_front and not sideways))
