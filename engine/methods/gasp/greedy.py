"""Extreme-point best fit: each piece goes where it leaves the least of a point's residual space."""

from engine.compiled import inlined, kernel
from engine.placing.bins import Bins, Types, load_state_at, may_enter, rules_of, ways_of
from engine.placing.extreme_points import Points, placer_at, update_points
from engine.placing.origins import try_piece, within_edges
from engine.placing.piece_sequence import WORK_PER_SLICE, PieceQueue, into_new_container, is_done, record_outcome
from engine.placing.records import UNLIMITED
from engine.placing.rules.admission import put_in


@kernel
def best_fit(types: Types, bins: Bins, points: Points, queue: PieceQueue) -> bool:
    """Works for one slice, and tells whether the queue is done."""
    work = 0
    while not is_done(queue) and work < WORK_PER_SLICE:
        item = queue.items[queue.cursor.next_piece]
        slot = _into_best_point(types, bins, points, queue.cursor.opened, item)
        if slot < 0:
            slot = into_new_container(types, bins, points, queue, item)
        work += queue.cursor.next_piece * (1 + bins.tallies[max(slot, 0)].grids)
        record_outcome(types, bins, queue, slot)
    return is_done(queue)


@inlined
def _into_best_point(types: Types, bins: Bins, points: Points, opened: int, item: int) -> int:
    best_slot, best_point, best_way, least_residue = -1, 0, 0, UNLIMITED
    for slot in range(opened):
        if not may_enter(types, bins, slot, item):
            continue
        ways = ways_of(types, bins.type_at[slot], item)
        for index in range(points.progress[slot].origins):
            point = points.origins[slot, index]
            room = point.x_end - point.x + point.y_end - point.y + point.z_end - point.z
            for way_number in range(len(ways)):
                way = ways[way_number]
                residue = room - way.width - way.height - way.length
                if (
                    residue < least_residue
                    and within_edges(point, way)
                    and try_piece(rules_of(types, bins.type_at[slot]), load_state_at(bins, slot), point, way)
                ):
                    best_slot, best_point, best_way, least_residue = slot, index, way_number, residue
    if best_slot >= 0:
        number = bins.type_at[best_slot]
        rules, placer = rules_of(types, number), placer_at(types, bins, points, best_slot)
        way = ways_of(types, number, item)[best_way]
        try_piece(rules, placer.load_state, placer.origins[best_point], way)
        put_in(rules, placer.load_state, min(way.width, 1))
        update_points(rules, placer)
    return best_slot
