"""From grids to single pieces in loading order: wall by wall from the front, each from the floor up."""

import heapq

import numpy as np

from engine.compiled import Ints, Records, allocating_kernel
from engine.job import X, Y, Z


def pieces_in_order(grids: Records, stops: Ints) -> tuple[Ints, Ints, Ints]:
    """The item, near corner and far corner of each piece. `stops` has each grid's stop.

    Rows across the width are ordered, not pieces: there are far fewer, and a row's pieces never hinder each other.
    """
    grid_of_row, place = _spread(grids["high"] * grids["deep"])
    rows = grids[grid_of_row]
    deep, high = np.divmod(place, rows["high"])
    low = np.column_stack(
        [rows["x"], rows["y"] + high * rows["height"], rows["z"] + deep * (rows["length"] + rows["gap"])]
    )
    size = np.column_stack([rows["width"], rows["height"], rows["length"]])
    far = low + size
    far[:, X] = rows["x_end"]
    preferred = np.lexsort((low[:, X], low[:, Y], low[:, Z], -stops[grid_of_row]))
    order = preferred[_sequence(low[preferred], far[preferred])]
    place_in_order, across = _spread(rows["across"][order])
    row_of_piece = order[place_in_order]
    corners = low[row_of_piece]
    corners[:, X] += across * (rows["width"] + rows["gap"])[row_of_piece]
    return rows["item"][row_of_piece], corners, corners + size[row_of_piece]


def _spread(counts: Ints) -> tuple[Ints, Ints]:
    """For counts [2, 3]: the owners [0, 0, 1, 1, 1] and the places [0, 1, 0, 1, 2]."""
    owners = np.repeat(np.arange(len(counts)), counts)
    return owners, np.arange(len(owners)) - (np.cumsum(counts) - counts)[owners]


def _sequence(low: Ints, high: Ints) -> list[int]:
    """Keeps the given order, except that a row waits for those under it and, unless that is circular, behind it."""
    under = _in_sight(low, high, np.argsort(low[:, Y], kind="stable"), X, Z)
    under = under[high[under[:, 0], Y] == low[under[:, 1], Y]]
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
