"""Extreme-point best fit: each piece goes where it leaves the least of a point's residual space."""

from engine.compiled import inlined, kernel
from engine.placing.extreme_points import Points, site_at, update_points
from engine.placing.fleet import Fleet, Types, may_enter, rules_of, stow_at, ways_of
from engine.placing.lineup import WORK_PER_SLICE, Line, end_turn, into_new_container, is_over
from engine.placing.origins import try_piece, within_edges
from engine.placing.records import UNLIMITED
from engine.placing.rules.admission import put_in


@kernel
def best_fit(types: Types, fleet: Fleet, points: Points, line: Line) -> bool:
    """Works for one slice, and tells whether the line is over."""
    work = 0
    while not is_over(line) and work < WORK_PER_SLICE:
        item = line.items[line.turn.next_piece]
        berth = _into_best_point(types, fleet, points, line.turn.opened, item)
        if berth < 0:
            berth = into_new_container(types, fleet, points, line, item)
        work += line.turn.next_piece * (1 + fleet.tallies[max(berth, 0)].grids)
        end_turn(types, fleet, line, berth)
    return is_over(line)


@inlined
def _into_best_point(types: Types, fleet: Fleet, points: Points, opened: int, item: int) -> int:
    best_berth, best_point, best_way, least_residue = -1, 0, 0, UNLIMITED
    for berth in range(opened):
        if not may_enter(types, fleet, berth, item):
            continue
        ways = ways_of(types, fleet.type_at[berth], item)
        for index in range(points.marks[berth].origins):
            point = points.origins[berth, index]
            room = point.x_end - point.x + point.y_end - point.y + point.z_end - point.z
            for turn in range(len(ways)):
                way = ways[turn]
                residue = room - way.width - way.height - way.length
                if (
                    residue < least_residue
                    and within_edges(point, way)
                    and try_piece(rules_of(types, fleet.type_at[berth]), stow_at(fleet, berth), point, way)
                ):
                    best_berth, best_point, best_way, least_residue = berth, index, turn, residue
    if best_berth >= 0:
        number = fleet.type_at[best_berth]
        rules, site = rules_of(types, number), site_at(types, fleet, points, best_berth)
        way = ways_of(types, number, item)[best_way]
        try_piece(rules, site.stow, site.origins[best_point], way)
        put_in(rules, site.stow, min(way.width, 1))
        update_points(rules, site)
    return best_berth
