"""`floor`: no stretch of floor carries more than its limit.

Each grid's weight is taken to lie evenly on the floor under it, or on its bedding. That is exact where stacks are
aligned. Where overhangs hand weight elsewhere and the checker refuses the load, it is built again to a lower limit.
"""

from engine.compiled import Record, inlined, inner
from engine.placing.records import LoadState, Rules, shift


@inlined
def _loaded_stretch(rules: Rules, grid: Record) -> tuple[float, float, float]:
    """Its start, its end and the weight on it. Bedding is centred under its piece, as far as the end walls allow."""
    limits, pieces = rules.limits, grid.across * grid.high * grid.deep
    weight, start, length = rules.items[grid.item].weight * pieces, float(grid.z), float(grid.z_end - grid.z)
    if pieces == 1 and grid.y == 0 and weight * min(limits.floor_span / length, 1.0) > limits.floor_load:
        length = min(max(weight * limits.bedding_per_weight, length), limits.floor_length)
        start = min(max((grid.z + grid.z_end - length) / 2, 0.0), limits.floor_length - length)
    return start, start + length, weight


@inlined
def _weight_from(rules: Rules, load_state: LoadState, grids: int, z: float) -> float:
    """On one span of floor."""
    total, z_end = 0.0, z + rules.limits.floor_span
    for grid in load_state.grids[:grids]:
        start, end, weight = _loaded_stretch(rules, grid)
        total += weight * max(min(end, z_end) - max(start, z), 0.0) / (end - start)
    return total


@inner
def floor_holds(rules: Rules, load_state: LoadState, grids: int, index: int) -> bool:
    """Around grid `index`, one of the first `grids`. The heaviest span begins or ends where some grid's weight does."""
    own_start, own_end, own_weight = _loaded_stretch(rules, load_state.grids[index])
    span = rules.limits.floor_span
    for other in load_state.grids[: grids * (own_weight > 0)]:
        start, end, _ = _loaded_stretch(rules, other)
        for z in (start, end - span):
            if own_start - span < z < own_end and _weight_from(rules, load_state, grids, z) > rules.limits.floor_load:
                return False
    return True


@inner
def space_out(rules: Rules, load_state: LoadState, z_end: int) -> None:
    """Moves a staged piece doorward, up to `z_end`, until the floor holds it; if it is on the floor behind the load."""
    index = load_state.tally.grids
    piece = load_state.grids[index]
    for other in load_state.grids[:index]:
        if other.z_end > piece.z:
            return
    if piece.y > 0 or floor_holds(rules, load_state, index + 1, index):
        return
    too_near, far_enough = piece.z, z_end - piece.length
    while far_enough - too_near > 1:
        shift(piece, 0, 0, (too_near + far_enough) // 2 - piece.z)
        if floor_holds(rules, load_state, index + 1, index):
            far_enough = piece.z
        else:
            too_near = piece.z
    shift(piece, 0, 0, max(far_enough, too_near) - piece.z)
