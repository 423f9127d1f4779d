"""Turns an order of pieces into a load: each takes the origin of the first sub-container that admits it.

Sub-containers nest. A piece narrows its own along the width, and the ones that it opens above and behind itself
inherit the parent's far walls instead of being cut down to the piece.
"""

from engine.compiled import Ints, Record, inlined, inner, kernel
from engine.placing.origins import Placer, add_origin, cut_edges, has_room, try_piece, within_edges
from engine.placing.records import Rules
from engine.placing.rules.admission import put_in

# Roughly the records looked at in one call: some milliseconds.
WORK_PER_SLICE = 4_000_000

Scan = tuple[int, int, int]  # axes, from the one that decides first


@kernel
def open_room(rules: Rules, placer: Placer, scan: Scan) -> None:
    """The room as one sub-container, partitioned by the obstacles and by what is already placed."""
    placer.progress.origins = placer.progress.next_piece = 0
    add_origin(rules, placer, (rules.room.x, rules.room.y, rules.room.z), False)
    for obstacle in rules.obstacles:
        _partition(rules, placer, obstacle, scan)
    for grid in placer.load_state.grids[: placer.load_state.tally.grids]:
        _partition(rules, placer, grid, scan)


@kernel
def place_pieces(rules: Rules, placer: Placer, items: Ints, turns: Ints, scan: Scan) -> bool:
    """Works for one slice, and tells whether every piece has had its turn. `turns` says which way to try first."""
    progress, load_state, work = placer.progress, placer.load_state, 0
    while progress.next_piece < len(items) and work < WORK_PER_SLICE:
        item = items[progress.next_piece]
        first_way, ways = placer.first_way[item], placer.first_way[item + 1] - placer.first_way[item]
        placed = False
        for origin in placer.origins[: progress.origins]:
            if origin.refused == item:
                continue
            for way_number in range(ways):
                way = placer.ways[first_way + (turns[progress.next_piece] + way_number) % ways]
                if within_edges(origin, way):
                    work += load_state.tally.grids
                    placed = try_piece(rules, load_state, origin, way) and put_in(rules, load_state, min(ways, 1))
                    if placed:
                        break
            if placed:
                break
            origin.refused = item
        work += 1 + progress.origins
        if placed:
            _partition(rules, placer, load_state.grids[load_state.tally.grids - 1], scan)
        progress.next_piece += 1
    return bool(progress.next_piece == len(items))


@inlined
def _partition(rules: Rules, placer: Placer, box: Record, scan: Scan) -> None:
    origins, kept = placer.origins, 0
    for index in range(placer.progress.origins):
        origin = origins[index]
        if cut_edges(origin, box):
            # Narrowed to what is left beside the box, with the parent's full height and length again.
            origin.x, origin.y_end, origin.z_end, origin.refused = box.x_end, rules.room.y_end, rules.room.z_end, -1
        if has_room(placer, origin):
            origins[kept] = origins[index]
            kept += 1
    placer.progress.origins = kept
    for corner in ((box.x_end, box.y, box.z), (box.x, box.y_end, box.z), (box.x, box.y, box.z_end)):
        add_origin(rules, placer, corner, False)
    _merge_and_sort(placer, scan)


@inlined
def _place_in_scan(origin: Record, scan: Scan) -> tuple[int, int, int]:
    corner = (origin.x, origin.y, origin.z)
    return corner[scan[0]], corner[scan[1]], corner[scan[2]]


@inner
def _merge_and_sort(placer: Placer, scan: Scan) -> None:
    """An insertion sort, as few are out of place. Sub-containers narrowed to the same origin become one."""
    origins, kept, spare = placer.origins, 0, len(placer.origins) - 1
    for index in range(min(placer.progress.origins, spare)):
        key, place = _place_in_scan(origins[index], scan), kept
        while place and _place_in_scan(origins[place - 1], scan) > key:
            place -= 1
        if place and _place_in_scan(origins[place - 1], scan) == key:
            continue
        if place != index:
            origins[spare] = origins[index]
            for later in range(kept, place, -1):
                origins[later] = origins[later - 1]
            origins[place] = origins[spare]
        kept += 1
    placer.progress.origins = kept
