"""The rows of pieces that straps can hold, and how many straps of which kind a row takes by EN 12195-1."""

import math
from functools import cached_property
from typing import NamedTuple

import numpy as np

from engine.compiled import Ints
from engine.job import X, Y, Z
from engine.securing import formulas
from engine.securing.cargo import Cargo, Direction
from engine.securing.equipment import POINT_SPACING

MOST_ROWS = 400
END_SHARE = 0.2  # of a piece's length at either end, where a strap might slip off
LONG_PIECE = 2.0  # m; it takes two straps, as does a piece that stands alone
STRAP_SPACING = 0.3  # m, at the closest
MOST_SPRINGS = 2  # on one face
SPRING_HEIGHT = 0.8  # of the row's
SHORTEST_SPRING = 1.0  # m
EFFORTS = {"top_over": 0.15, "spring": 0.35, "half_loop": 0.6}  # of a strap, or of a pair of half loops
FIRST_LASHING_EFFORT, FURTHER_LASHING_EFFORT = 1.0, 0.3  # on top of that


class Lashing(NamedTuple):
    """What holds one row in one direction."""

    method: str
    number: int  # of straps; half loops count in pairs
    force: float
    excess: float  # the force beyond what the most straps hold

    @property
    def effort(self) -> float:
        return EFFORTS[self.method] * self.number


class Row:
    """Pieces side by side and on top of each other, which one strap across the container passes over."""

    def __init__(self, cargo: Cargo, pieces: Ints, at: int | None = None) -> None:
        """Its straps lie `at` that place, or else within the stretch that all its pieces share."""
        self.cargo, self.pieces, self._at = cargo, pieces, at
        # Rows are small, so plain lists are quicker than arrays.
        self.low: list[list[int]] = cargo.low[pieces].tolist()
        self.high: list[list[int]] = cargo.high[pieces].tolist()
        self.weights: list[float] = cargo.weights[pieces].tolist()
        self.left, self.front = (min(low[axis] for low in self.low) for axis in (X, Z))
        self.right, self.top, self.back = (max(high[axis] for high in self.high) for axis in (X, Y, Z))
        self.shared = (at, at) if at else (max(low[Z] for low in self.low), min(high[Z] for high in self.high))
        self.length = (self.back - self.front) * cargo.metres
        self.lashed_directly: set[Direction] = set()  # on an earlier leg, so those straps are there already
        self._lashings: dict[tuple[object, ...], Lashing] = {}

    @cached_property
    def key(self) -> bytes:
        """Equal on two legs of a trip if the row has lost no piece."""
        return self.cargo.placements[self.pieces].tobytes() + str(self._at).encode()

    @cached_property
    def outline(self) -> list[tuple[int, int]]:
        """The x and y of the corners that a taut strap passes, from the left edge of the floor to the right."""
        tops = {(x, high[Y]) for low, high in zip(self.low, self.high, strict=True) for x in (low[X], high[X])}
        hull = [(0, 0)]
        for x, y in (*sorted(tops), (int(self.cargo.inside[X]), 0)):
            while len(hull) > 1 and _cross(hull[-2], hull[-1], (x, y)) >= 0:
                hull.pop()
            hull.append((x, y))
        return hull

    @cached_property
    def angle(self) -> float:
        """To the floor, on the flatter side."""
        (left, left_top), (right, right_top) = self.outline[1], self.outline[-2]
        return min(math.atan2(left_top, left), math.atan2(right_top, self.outline[-1][0] - right))

    @property
    def is_uneven(self) -> bool:
        """Whether a strap would miss the top of some stack."""
        xs, ys = np.array(self.outline[1:-1]).T
        low, high = self.cargo.low[self.pieces], self.cargo.high[self.pieces]
        clear = np.minimum(np.interp(low[:, X], xs, ys), np.interp(high[:, X], xs, ys)) - high[:, Y]
        pressed = clear <= self.cargo.measure(0.02)
        spans = set(zip(low[pressed, X].tolist(), high[pressed, X].tolist(), strict=True))
        return any(all(end <= a or b <= start for a, b in spans) for start, end in (np.c_[low[:, X], high[:, X]]))

    @cached_property
    def gaps(self) -> list[tuple[int, int]]:
        """The stretches of x between its stacks."""
        gaps, reached = [], self.left
        for start, end in sorted((low[X], high[X]) for low, high in zip(self.low, self.high, strict=True)):
            if start > reached:
                gaps.append((reached, start))
            reached = max(reached, end)
        return gaps

    def spring_run(self, direction: Direction) -> int:
        """How far along the floor the legs of a spring lashing reach back from the face."""
        room = self.back if direction.sign > 0 else int(self.cargo.inside[Z]) - self.front
        return min(room, max(round(SPRING_HEIGHT * self.top), self.cargo.measure(SHORTEST_SPRING)))

    def top_over_hold(self, direction: Direction) -> float:
        """The sliding force that one strap holds."""
        cargo = self.cargo
        worst = cargo.trips[direction].for_straps
        return formulas.top_over_hold(cargo.equipment.pretension, self.angle, cargo.friction, worst)

    def lashing(self, direction: Direction, is_held: list[bool], force: float, direct_force: float) -> Lashing:
        """Top-over straps if few enough hold the pieces of `is_held`. The forces include what leans on those."""
        key = direction if direction.axis == Z else X, *is_held, force, direct_force
        if key not in self._lashings:
            self._lashings[key] = self._design(direction, is_held, force, direct_force)
        return self._lashings[key]

    def _design(self, direction: Direction, is_held: list[bool], force: float, direct_force: float) -> Lashing:
        cargo = self.cargo
        fewest = 2 if self.length > LONG_PIECE or len(self.pieces) == 1 else 1
        top_over = max(fewest, self._top_over_straps(direction, is_held, force))
        # On each side. A point takes one direct lashing, or as many pretensioned straps as it is strong enough for.
        points, equipment = self.length / POINT_SPACING, cargo.equipment
        most = min(points * equipment.straps_per_point, self.length / STRAP_SPACING)
        if top_over <= max(fewest, round(most)) and direction not in self.lashed_directly:
            return Lashing("top_over", math.ceil(top_over), force, 0)
        capacity = equipment.strap_capacity
        if direction.axis == X:
            method, most = "half_loop", max(fewest, round(points))
            hold = formulas.half_loop_hold(capacity, cargo.friction)
        else:
            method, fewest, most = "spring", 1, MOST_SPRINGS
            run, aside = self.spring_run(direction), max(self.left, int(cargo.inside[X]) - self.right)
            angle = math.atan2(SPRING_HEIGHT * self.top, math.hypot(run, aside))
            hold = 2 * formulas.direct_hold(capacity, angle, math.atan2(aside, run), cargo.friction)
        number = min(max(fewest, math.ceil(direct_force / hold)), most)
        return Lashing(method, number, direct_force, max(0, direct_force - most * hold))

    def _top_over_straps(self, direction: Direction, is_held: list[bool], force: float) -> float:
        """The straps press on the whole tier, so they must also do for its pieces that something else blocks."""
        metres, trip, equipment = self.cargo.metres, self.cargo.trips[direction], self.cargo.equipment
        base = min(low[Y] for low, held in zip(self.low, is_held, strict=True) if held)
        stacks: dict[int, list[float]] = {}  # by x: the weight times its height, and times its lever
        leaning, narrowest = force, math.inf
        for low, high, weight, held in zip(self.low, self.high, self.weights, is_held, strict=True):
            if high[Y] > base:
                force += 0 if held else trip.sliding * weight
                leaning -= trip.sliding * weight if held else 0
                width = (high[direction.axis] - low[direction.axis]) * metres
                moments = stacks.setdefault(low[X], [0, 0])
                moments[0] += weight * ((low[Y] + high[Y]) / 2 - base) * metres
                moments[1] += weight * width / 2
                narrowest = min(narrowest, width)
        hold = self.top_over_hold(direction)
        straps = [force / hold if hold else math.inf]
        for each in trip.tipping:
            tension = equipment.pretension if each in trip.accelerations else equipment.strap_capacity / 2
            pushed = max(leaning, 0) * (self.top - base) / 2 * metres / each.horizontal / len(stacks)
            moment = sum(each.tipping(height + pushed, lever) for height, lever in stacks.values())
            straps.append(moment / formulas.top_over_moment(tension, self.angle, narrowest, each))
        return max(straps) - 1e-9


def rows_of(cargo: Cargo) -> list[Row]:
    """The fewest places along the container at which straps cross every lashable piece well away from its ends."""
    pieces = np.flatnonzero(cargo.is_lashable)
    margin = (END_SHARE * cargo.size[pieces, Z]).astype(np.int64)
    starts, ends = cargo.low[pieces, Z] + margin, cargo.high[pieces, Z] - margin
    rows: list[Row] = []
    while len(pieces):
        if len(rows) == MOST_ROWS:
            return []
        crossed = starts < ends.min()
        rows.append(Row(cargo, pieces[crossed]))
        pieces, starts, ends = pieces[~crossed], starts[~crossed], ends[~crossed]
    return rows


def _cross(origin: tuple[int, int], one: tuple[int, int], other: tuple[int, int]) -> int:
    return (one[0] - origin[0]) * (other[1] - origin[1]) - (one[1] - origin[1]) * (other[0] - origin[0])
