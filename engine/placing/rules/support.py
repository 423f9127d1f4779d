"""`min_support`: enough of each piece's base rests on tops at its level, give or take `level_tolerance`."""

from engine.compiled import Record, inlined, inner
from engine.placing.records import LoadState, rests_on

# Areas are floats, exact up to 2**53. This leaves room for rounding beyond that, and for the share's own.
ROUNDING = 1e-14


@inner
def find_tops(load_state: LoadState, grids: int, box: Record, tolerance: int) -> int:
    """Lists in `load_state.tops` those of the first `grids` that the box's floor rests on, and returns how many.

    The first is exactly at its level. If none is, it rests on nothing.
    """
    tops, touches = 0, False
    for index in range(grids):
        if rests_on(box, load_state.grids[index], tolerance):
            load_state.tops[tops] = index
            if not touches and load_state.grids[index].y_end == box.y:
                load_state.tops[tops], load_state.tops[0], touches = load_state.tops[0], index, True
            tops += 1
    return tops * touches


@inlined
def _solid_up_to(distance: int, size: int, gap: int) -> int:
    return distance // (size + gap) * size + min(distance % (size + gap), size)


@inlined
def _solid_between(start: int, end: int, size: int, gap: int) -> int:
    """How much of a stretch along a row of pieces is piece, not gap."""
    if gap == 0 or end <= start:
        return max(end - start, 0)
    return _solid_up_to(end, size, gap) - _solid_up_to(start, size, gap)


@inlined
def _area_on(top: Record, x: int, z: int, x_end: int, z_end: int) -> float:
    across = _solid_between(max(x, top.x) - top.x, min(x_end, top.x_end) - top.x, top.width, top.gap)
    along = _solid_between(max(z, top.z) - top.z, min(z_end, top.z_end) - top.z, top.length, top.gap)
    return float(across) * along


@inlined
def _area_on_tops(load_state: LoadState, tops: int, x: int, z: int, x_end: int, z_end: int) -> float:
    area = 0.0
    for index in range(tops):
        area += _area_on(load_state.grids[load_state.tops[index]], x, z, x_end, z_end)
    return area


@inner
def _each_piece_touches(load_state: LoadState, tops: int, grid: Record, x: int, z: int) -> bool:
    """Whether each of the grid's lowest pieces lies on one of the highest tops."""
    level, is_level = load_state.grids[load_state.tops[0]].y_end, True
    for index in range(tops):
        is_level &= load_state.grids[load_state.tops[index]].y_end == level
    for across in range(0 if is_level else grid.across):
        for deep in range(grid.deep):
            left, front = x + across * (grid.width + grid.gap), z + deep * (grid.length + grid.gap)
            touches = False
            for index in range(tops):
                top = load_state.grids[load_state.tops[index]]
                touches |= top.y_end == level and _area_on(top, left, front, left + grid.width, front + grid.length) > 0
            if not touches:
                return False
    return True


@inlined
def is_supported(load_state: LoadState, tops: int, grid: Record, x: int, z: int, limits: Record) -> bool:
    """Whether the grid, with its corner at (x, z), is held by the listed tops."""
    if not _has_enough_area(load_state, tops, grid, x, z, limits.support):
        return False
    return limits.level_tolerance == 0 or tops < 2 or _each_piece_touches(load_state, tops, grid, x, z)


@inlined
def _has_enough_area(load_state: LoadState, tops: int, grid: Record, x: int, z: int, support: float) -> bool:
    width, length = grid.x_end - grid.x, grid.z_end - grid.z
    area = float(width) * length
    bare = area - _area_on_tops(load_state, tops, x, z, x + width, z + length)
    base = float(grid.width) * grid.length
    may_be_bare = base * (1 - support - ROUNDING)
    if bare <= base * ROUNDING or bare < may_be_bare:
        return True
    if grid.gap == 0 and bare >= may_be_bare * grid.across * grid.deep:
        return False
    # The far corner is the likeliest to hang over.
    for across in range(grid.across - 1, -1, -1):
        for deep in range(grid.deep - 1, -1, -1):
            left, front = x + across * (grid.width + grid.gap), z + deep * (grid.length + grid.gap)
            bare = base - _area_on_tops(load_state, tops, left, front, left + grid.width, front + grid.length)
            if bare > base * ROUNDING and bare >= may_be_bare:
                return False
    return True


@inner
def stands(load_state: LoadState, grids: int, grid: Record, limits: Record) -> bool:
    """Whether the floor, or the first `grids`, hold the grid where it is."""
    if grid.y == 0 or limits.support == 0:
        return True
    tops = find_tops(load_state, grids, grid, limits.level_tolerance)
    return is_supported(load_state, tops, grid, grid.x, grid.z, limits)
