"""Adds straps along long pieces.

A row's own straps all lie where they cross each of its pieces, which may be a short stretch of a long one.
"""

import math
from bisect import bisect_left, insort
from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from engine.job import X, Z
from engine.securing.cargo import DIRECTIONS, Cargo
from engine.securing.lashing import LashedRow
from engine.securing.rows import Row

WIDEST_SPACING, LONGEST_FREE_END = 3.0, 2.0  # m


def straps_along(cargo: Cargo, rows: list[LashedRow]) -> Iterator[LashedRow]:
    """A row of one top-over strap for each place where a lashed piece would otherwise go too far without one."""
    across = [each for each in rows if each.method != "spring"]
    places = sorted(z for each in across for z in each.places)
    spacing, free_end = cargo.measure(WIDEST_SPACING), cargo.measure(LONGEST_FREE_END)
    pieces = [piece for each in across for piece in each.row.pieces.tolist() if cargo.size[piece, Z] > free_end]
    for piece in dict.fromkeys(pieces):
        front, back = int(cargo.low[piece, Z]), int(cargo.high[piece, Z])
        straps = places[bisect_left(places, front) : bisect_left(places, back)]
        ends = [front + free_end // 2] * (straps[0] - front > free_end)
        ends += [back - free_end // 2] * (back - straps[-1] > free_end)
        for z in (*ends, *_between(sorted(straps + ends), spacing)):
            insort(places, z)
            crossed = np.flatnonzero(cargo.is_lashable & (cargo.low[:, Z] < z) & (cargo.high[:, Z] > z))
            yield LashedRow(Row(cargo, crossed, at=z), "top_over", 1, DIRECTIONS[X], 0)


def _between(places: list[int], spacing: int) -> Iterator[int]:
    for start, end in pairwise(places):
        parts = math.ceil((end - start) / spacing)
        yield from (start + (end - start) * part // parts for part in range(1, parts))
