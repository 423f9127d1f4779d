"""From grids to single pieces in loading order: wall by wall from the front, each from the floor up.

Rows across the width are ordered, not pieces: there are far fewer, and a row's pieces seldom hinder each other.
"""

import heapq

import numpy as np

from engine.compiled import Flags, Ints, Records, allocating_kernel
from engine.job import X, Y, Z
from engine.placing.cargo import Cargo
from engine.placing.container_space import ContainerSpace
from engine.placing.records import UNLIMITED
from engine.placing.unloading import FREE, UNIT, legal_order


def pieces_in_order(grids: Records, stops: Ints) -> tuple[Ints, Ints, Ints]:
    """The item, near corner and far corner of each piece, each after those it rests on. `stops` has each grid's."""
    rows, grid_of_row = rows_of(grids)
    pieces = split_across(rows[_usual_order(rows, 0, -stops[grid_of_row])])[0]
    return pieces["item"], *corners_of(pieces)


def in_loading_order(space: ContainerSpace, grids: Records) -> Records:
    """A grid for each piece, in an order that keeps the rules if any does. Grids are in millionths."""
    items, rows = space.cargo.items, rows_of(grids)[0]
    if not has_order_rules(space, grids):
        tolerance = space.cargo.job.rules.level_tolerance or 0
        return split_across(rows[_usual_order(rows, tolerance, *_order_keys(space.cargo, rows))])[0]
    rows = split_across(rows, items["by_forklift"][rows["item"]])[0]
    order, blockers = order_and_blockers(space, rows)
    if (blockers != FREE).any() and (rows["across"] > 1).any():
        rows = split_across(rows)[0]
        order, blockers = order_and_blockers(space, rows)
    return split_across(rows[order])[0]


def has_order_rules(space: ContainerSpace, grids: Records) -> bool:
    return bool((space.cargo.items["reach"][grids["item"]] < UNLIMITED).any() or grids["is_aboard"].any())


def order_and_blockers(space: ContainerSpace, rows: Records) -> tuple[Ints, Ints]:
    """As `legal_order` gives them, for rows in any order."""
    rules, container = space.cargo.job.rules, space.container
    usual = _usual_order(rows, rules.level_tolerance or 0, *_order_keys(space.cargo, rows))
    usual = usual[np.argsort(-rows["is_aboard"][usual], kind="stable")]
    units, items = np.empty(len(rows), UNIT), space.cargo.items[rows["item"][usual]]
    for name in ("x", "y", "z", "x_end", "y_end", "z_end", "is_aboard"):
        units[name] = rows[name][usual]
    units["carries_up_to"] = units["y_end"] + (rules.level_tolerance or 0)
    units["by_hand"], units["by_forklift"] = items["by_hand"], items["by_forklift"]
    units["reach"] = np.where(items["by_hand"], UNLIMITED if rules.reach is None else rules.reach, UNLIMITED)
    if rules.forklift:
        units["reach"][items["by_forklift"]] = rules.forklift.reach
    walls = -container.clearance.walls, container.size.width - container.clearance.walls
    side = rules.forklift.side if rules.forklift else 0
    order, blockers = legal_order(units, np.argsort(-units["z_end"], kind="stable"), side, *walls)
    blockers[usual] = np.where(blockers == FREE, FREE, usual[blockers])
    return usual[order], blockers


def rows_of(grids: Records) -> tuple[Records, Ints]:
    """A grid for each row across the width, and the grid that it came from."""
    grid_of_row, place = _spread(grids["high"] * grids["deep"])
    rows = grids.take(grid_of_row)
    deep, high = np.divmod(place, rows["high"])
    rows["y"] += high * rows["height"]
    rows["z"] += deep * (rows["length"] + rows["gap"])
    rows["y_end"], rows["z_end"] = rows["y"] + rows["height"], rows["z"] + rows["length"]
    rows["high"] = rows["deep"] = 1
    return rows, grid_of_row


def split_across(rows: Records, chosen: Flags | None = None) -> tuple[Records, Ints]:
    """With all rows, or the chosen ones, split into their pieces; and the row that each grid came from."""
    row_of_part, across = _spread(rows["across"] if chosen is None else np.where(chosen, rows["across"], 1))
    parts = rows.take(row_of_part)
    parts["across"][slice(None) if chosen is None else chosen[row_of_part]] = 1
    pitch = parts["width"] + parts["gap"]
    parts["x"] += across * pitch
    parts["x_end"] = parts["x"] + parts["across"] * pitch - parts["gap"]
    return parts, row_of_part


def corners_of(grids: Records) -> tuple[Ints, Ints]:
    """The near and the far corner of each."""
    return np.column_stack([grids[name] for name in "xyz"]), np.column_stack([grids[f"{name}_end"] for name in "xyz"])


def resting_pairs(low: Ints, high: Ints, tolerance: int) -> Ints:
    """Rows of (lower, upper), where the upper lies at most `tolerance` above the lower, or sinks into its box."""
    pairs = _in_sight(low, high, np.argsort(low[:, Y], kind="stable"), X, Z)
    lower, bases = pairs[:, 0], low[pairs[:, 1], Y]
    resting: Ints = pairs[(low[lower, Y] < bases) & (bases <= high[lower, Y] + tolerance)]
    return resting


def _order_keys(cargo: Cargo, rows: Records) -> tuple[Ints, ...]:
    """A staggered row rests on the next one's corners too. It goes in whole after that one, and not piece by piece."""
    keys = _stretch_keys(cargo.items, rows)
    if not cargo.job.has_shared_boxes or not cargo.shares_its_box[rows["item"]].any():
        return keys
    lower, upper = resting_pairs(*corners_of(rows), 0).T
    last_needed = rows["z"].copy()
    while (last_needed[upper] < last_needed[lower]).any():
        np.maximum.at(last_needed, upper, last_needed[lower])
    return rows["y"], last_needed, *keys


def _stretch_keys(items: Records, rows: Records) -> tuple[Ints, ...]:
    """The later stop goes first; within a stop, one zone after another."""
    zones, stops = items["zone"][rows["item"]], items["stop"][rows["item"]]
    if not np.ptp(zones):
        return (-stops,)
    middles = np.bincount(zones, rows["z"] + rows["length"] / 2) / np.maximum(np.bincount(zones), 1)
    return np.argsort(np.argsort(middles, kind="stable"))[zones], -stops


def _usual_order(rows: Records, tolerance: int, *keys: Ints) -> Ints:
    """By the keys, of which the last decides first, and then wall by wall."""
    low, high = corners_of(rows)
    preferred = np.lexsort((low[:, X], low[:, Y], low[:, Z], *keys))
    order: Ints = preferred[_sequence(low[preferred], high[preferred], tolerance)]
    return order


def _spread(counts: Ints) -> tuple[Ints, Ints]:
    """For counts [2, 3]: the owners [0, 0, 1, 1, 1] and the places [0, 1, 0, 1, 2]."""
    owners = np.repeat(np.arange(len(counts)), counts)
    return owners, np.arange(len(owners)) - (np.cumsum(counts) - counts)[owners]


def _sequence(low: Ints, high: Ints, tolerance: int) -> list[int]:
    """Keeps the given order, except that a row waits for those under it and, unless that is circular, behind it."""
    under = resting_pairs(low, high, tolerance)
    behind = _in_sight(low, high, np.argsort(low[:, Z], kind="stable"), X, Y)
    if all((pairs[:, 0] < pairs[:, 1]).all() for pairs in (under, behind)):
        return list(range(len(low)))
    awaits_under, awaits_behind = (np.bincount(pairs[:, 1], minlength=len(low)).tolist() for pairs in (under, behind))
    followers: list[list[tuple[int, list[int]]]] = [[] for _ in low]
    for pairs, awaits in ((under, awaits_under), (behind, awaits_behind)):
        for first, then in pairs.tolist():
            followers[first].append((then, awaits))
    # Rows that would block one still to come sort after all that would not.
    ready = sorted((awaits_behind[row] > 0, row) for row in range(len(low)) if not awaits_under[row])
    sequence: dict[int, None] = {}
    while ready:
        _, row = heapq.heappop(ready)
        if row not in sequence:
            sequence[row] = None
            for follower, awaits in followers[row]:
                awaits[follower] -= 1
                if not awaits[follower] and not awaits_under[follower]:
                    heapq.heappush(ready, (awaits_behind[follower] > 0, follower))
    return list(sequence)


@allocating_kernel
def _in_sight(low: Ints, high: Ints, sweep: Ints, across: int, up: int) -> Ints:
    """Pairs (earlier, later) that face each other along the sweep with nothing between.

    `faces` holds what is still in sight of the boxes swept so far, as rectangles on the two other axes.
    """
    faces = [(0, 0, 0, 0, 0) for _ in range(0)]
    pairs = [(0, 0) for _ in range(0)]
    for box in sweep:
        left, bottom, right, top = low[box, across], low[box, up], high[box, across], high[box, up]
        for index in range(len(faces) - 1, -1, -1):
            owner, face_left, face_bottom, face_right, face_top = faces[index]
            if face_left >= right or face_right <= left or face_bottom >= top or face_top <= bottom:
                continue
            pairs.append((owner, box))
            faces[index] = faces[-1]
            faces.pop()
            if face_left < left:
                faces.append((owner, face_left, face_bottom, left, face_top))
            if face_right > right:
                faces.append((owner, right, face_bottom, face_right, face_top))
            if face_bottom < bottom:
                faces.append((owner, max(face_left, left), face_bottom, min(face_right, right), bottom))
            if face_top > top:
                faces.append((owner, max(face_left, left), top, min(face_right, right), face_top))
        faces.append((box, left, bottom, right, top))
    table = np.empty((len(pairs), 2), np.int64)
    for row in range(len(pairs)):
        table[row, 0], table[row, 1] = pairs[row]
    return table
