"""Maximal empty spaces: boxes of air that cannot grow in any direction. They overlap each other."""

from engine.compiled import Record, Records, inlined, inner, record_type
from engine.placing.records import Rules, Stow, contains, copy_bounds, overlap, share_footprint

SPACE = record_type(spent_in_stage=int, x=int, y=int, z=int, x_end=int, y_end=int, z_end=int)


@inner
def carve(rules: Rules, stow: Stow, least: tuple[int, int, int], spaces: Records, kept: int, box: Record) -> int:
    """Replaces each of the first `kept` spaces that the box cuts by its parts on the box's six sides.

    Returns how many spaces there are then. Parts with less than the `least` extents are dropped, as are those with
    nothing to stand on. So are those that find no room in the list: the load may then be emptier, but never wrong.
    """
    parts_start = parts_end = kept
    index = 0
    while index < kept:
        space = spaces[index]
        if not overlap(space, box):
            index += 1
            continue
        if parts_end + 6 <= len(spaces):
            first_part, parts_end = parts_end, _split(least, spaces, space, box, parts_end)
            if space.y > 0 and rules.limits.support > 0:
                parts_end = _with_a_floor(stow, space.y, spaces, first_part, parts_end)
        kept -= 1
        spaces[index] = spaces[kept]
    # Under a support rule, a space within a lower one is still needed: its floor is a level to stand on.
    any_floor = rules.limits.support == 0
    for index in range(parts_start, parts_end):
        part, redundant = spaces[index], False
        for other in range(index + 1, parts_end):
            redundant |= contains(spaces[other], part) & (any_floor | (spaces[other].y == part.y))
        if not redundant:
            for other in range(kept):
                redundant |= contains(spaces[other], part) & (any_floor | (spaces[other].y == part.y))
        if not redundant:
            spaces[kept] = spaces[index]
            kept += 1
    return kept


@inlined
def _split(least: tuple[int, int, int], spaces: Records, space: Record, box: Record, end: int) -> int:
    width, height, length = least
    for part in spaces[end : end + 6]:
        copy_bounds(space, part)
        part.spent_in_stage = -1
    if box.x - space.x >= width:
        spaces[end].x_end, end = box.x, end + 1
    if space.x_end - box.x_end >= width:
        spaces[end].x, end = box.x_end, end + 1
    if box.y - space.y >= height:
        spaces[end].y_end, end = box.y, end + 1
    if space.y_end - box.y_end >= height:
        spaces[end].y, end = box.y_end, end + 1
    if box.z - space.z >= length:
        spaces[end].z_end, end = box.z, end + 1
    if space.z_end - box.z_end >= length:
        spaces[end].z, end = box.z_end, end + 1
    return end


@inlined
def _with_a_floor(stow: Stow, level: int, spaces: Records, first: int, end: int) -> int:
    """Of the parts from `first` to `end`, keeps those above the level or with a top at it. Returns the new end."""
    has_floor = 0  # a bit for each part
    for grid in stow.grids[: stow.tally.grids]:
        if grid.y_end == level:
            for part in range(first, end):
                has_floor |= int(share_footprint(spaces[part], grid)) << (part - first)
    kept = first
    for part in range(first, end):
        if spaces[part].y > level or has_floor >> (part - first) & 1:
            spaces[kept] = spaces[part]
            kept += 1
    return kept
