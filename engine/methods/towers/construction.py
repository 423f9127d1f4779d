"""Puts each piece on the tower whose top suits it best, or begins a tower with it in a row across the container.

A piece lies wholly within the one below, and rows do not reach into each other. So a piece concerns only its own tower
and row, and every rule can be judged from a few figures of theirs.
"""

import math
from typing import NamedTuple

from engine.compiled import Ints, Record, Records, inlined, kernel, record_type
from engine.placing.records import Rules, shape_grid, shift
from engine.placing.rules.bearing import max_load_of

# Only the latest towers and rows are looked at, which keeps the work for one piece bounded.
OPEN_TOWERS, OPEN_ROWS = 400, 4
WORK_PER_SLICE = 3_000_000

# `top` is its highest grid. `spare` is the weight, and `layers` the number of pieces, that it can still take.
TOWER = record_type(top=int, row=int, ceiling=int, base_length=int, gap=int, spare=float, layers=int)
# `line_load` is the weight on each step of length where all its towers stand abreast.
ROW = record_type(z=int, depth=int, x_end=int, last_gap=int, line_load=float)
# Towers and rows before the `first_` ones take nothing more. `least_cover` is the share of a top that a piece must
# cover to go there while the floor has room.
PROGRESS = record_type(
    next_item=int, grids=int, towers=int, first_tower=int, rows=int, first_row=int, next_z=int, weight=float,
    stop=int, zone=int, spacing=int, least_cover=float,
)  # fmt: skip


class Building(NamedTuple):
    grids: Records
    towers: Records
    rows: Records
    progress: Record
    left: Ints  # pieces of each item
    ways: Records  # item i's are ways[first_way[i] : first_way[i + 1]], the best for a base first
    first_way: Ints


@kernel
def build(rules: Rules, building: Building, order: Ints) -> bool:
    """Works for one slice, and tells whether every item of the order has had its turn."""
    progress, work = building.progress, 0
    while progress.next_item < len(order) and work < WORK_PER_SLICE:
        index = order[progress.next_item]
        item, ways = rules.items[index], building.ways[building.first_way[index] : building.first_way[index + 1]]
        if item.stop != progress.stop or item.zone != progress.zone:
            _close_what_is_shut_in(building, item)
        work += (1 + min(progress.towers - progress.first_tower, OPEN_TOWERS)) * (1 + len(ways))
        is_placed = progress.weight + item.weight <= rules.limits.payload and _place(rules, building, item, ways)
        building.left[index] -= is_placed
        progress.next_item += not is_placed or building.left[index] == 0
    return bool(progress.next_item == len(order))


@inlined
def _close_what_is_shut_in(building: Building, item: Record) -> None:
    """Cargo for an earlier stop may join only the last row, and that of another zone begins a row of its own."""
    progress = building.progress
    progress.first_row = progress.rows if item.zone != progress.zone else max(progress.rows - 1, progress.first_row)
    while progress.first_tower < progress.towers and building.towers[progress.first_tower].row < progress.first_row:
        progress.first_tower += 1
    for tower in building.towers[progress.first_tower : progress.towers]:
        tower.layers *= tower.row >= progress.first_row
    progress.stop, progress.zone = item.stop, item.zone


@inlined
def _place(rules: Rules, building: Building, item: Record, ways: Records) -> bool:
    progress, best_tower, best_way, best_cover = building.progress, -1, 0, 0.0
    for index in range(
        max(progress.first_tower, progress.towers - OPEN_TOWERS), progress.towers * (not item.floor_only)
    ):
        tower = building.towers[index]
        if tower.layers > 0 and item.weight <= tower.spare:
            top = building.grids[tower.top]
            for number in range(len(ways)):
                way = ways[number]
                if way.width <= top.width and way.length <= top.length and top.y_end + way.height <= tower.ceiling:
                    cover = float(way.width) * way.length / (float(top.width) * top.length)
                    if cover > best_cover and _may_go_on(rules, building, tower, item, way):
                        best_tower, best_way, best_cover = index, number, cover
    if best_cover < progress.least_cover and _begin_tower(rules, building, item, ways):
        return True
    if best_tower >= 0:
        tower = building.towers[best_tower]
        top = building.grids[tower.top]
        _add(rules, building, tower, ways[best_way], top.x, top.y_end, top.z)
    return best_tower >= 0


@inlined
def _may_go_on(rules: Rules, building: Building, tower: Record, item: Record, way: Record) -> bool:
    limits, top = rules.limits, building.grids[tower.top]
    below, height = rules.items[top.item], top.y_end + way.height
    if item.gap > tower.gap or tower.base_length - way.length > item.reach or item.stop > below.stop:
        return False
    if height > item.max_stack_height or (way.item != top.item and (item.own_kind_only or below.own_kind_only)):
        return False
    if limits.heavy_ratio > 0 and item.weight > below.weight * limits.heavy_ratio:
        return False
    if item.by_forklift:
        has_no_room_to_be_raised = height > limits.top_under_door and top.z + 2 * way.length > limits.length
        if below.by_hand or height > limits.top_under_roof or has_no_room_to_be_raised:
            return False
    return _floor_takes(limits, building.rows[tower.row], item.weight / tower.base_length)


@inlined
def _floor_takes(limits: Record, row: Record, line_load: float) -> bool:
    return bool(not limits.checks_floor or (row.line_load + line_load) * limits.floor_span <= limits.floor_load)


@inlined
def _begin_tower(rules: Rules, building: Building, item: Record, ways: Records) -> bool:
    """In one of the open rows, or else in a new one. Only the last row may grow deeper."""
    progress, room = building.progress, rules.room
    for index in range(max(progress.first_row, progress.rows - OPEN_ROWS), progress.rows):
        for way in ways:
            row = building.rows[index]
            depth = row.depth if index < progress.rows - 1 else room.z_end - row.z
            if way.length <= depth and _stand_in_row(rules, building, index, item, way):
                return True
    row, z = building.rows[progress.rows], progress.next_z
    while z < room.z_end:
        row.z, row.depth, row.x_end, row.last_gap, row.line_load = z, 0, room.x, -1, 0.0
        for way in ways:
            if z + way.length <= room.z_end and _stand_in_row(rules, building, progress.rows, item, way):
                progress.rows += 1
                return True
        z = room.z_end
        for obstacle in rules.obstacles:
            z = min(z, obstacle.z_end) if obstacle.z_end > row.z else z
    return False


@inlined
def _stand_in_row(rules: Rules, building: Building, index: int, item: Record, way: Record) -> bool:
    progress, limits, row = building.progress, rules.limits, building.rows[index]
    x = row.x_end + (max(row.last_gap, item.gap) if row.last_gap >= 0 else 0)
    ceiling, is_blocked = rules.room.y_end, True
    while is_blocked:
        is_blocked = False
        for obstacle in rules.obstacles:
            if (
                obstacle.x < x + way.width
                and obstacle.x_end > x
                and row.z < obstacle.z_end
                and obstacle.z < row.z + way.length
            ):
                if obstacle.y < way.height:
                    x, is_blocked = obstacle.x_end, True
                else:
                    ceiling = min(ceiling, obstacle.y)
    lacks_side_room = limits.checks_forklift and (x + way.width) * limits.step + limits.side > limits.right_wall
    if x + way.width > rules.room.x_end or way.height > ceiling or (lacks_side_room and not item.by_hand):
        return False
    if not _floor_takes(limits, row, item.weight / way.length):
        return False
    row.x_end, row.last_gap, row.depth = x + way.width, item.gap, max(row.depth, way.length)
    progress.next_z = max(progress.next_z, row.z + row.depth + progress.spacing)
    tower = building.towers[progress.towers]
    tower.row, tower.ceiling, tower.base_length, tower.gap = index, ceiling, way.length, item.gap
    tower.spare, tower.layers = math.inf, len(building.grids)
    progress.towers += 1
    _add(rules, building, tower, way, x, 0, row.z)
    return True


@inlined
def _add(rules: Rules, building: Building, tower: Record, way: Record, x: int, y: int, z: int) -> None:
    progress, item, one = building.progress, rules.items[way.item], min(way.width, 1)
    grid = building.grids[progress.grids]
    shape_grid(grid, way, item.gap, one, one, one)
    shift(grid, x, y, z)
    tower.spare = min(tower.spare - item.weight, max_load_of(rules.limits, item, way.height))
    tower.top, tower.layers = progress.grids, 0 if item.no_top else min(tower.layers - 1, item.max_layers)
    tower.ceiling = min(tower.ceiling, item.max_stack_height)
    building.rows[tower.row].line_load += item.weight / tower.base_length
    progress.grids += 1
    progress.weight += item.weight
