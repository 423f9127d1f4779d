"""Brings the centre of gravity into place by moving whole walls: mirroring, reordering, sliding and spreading them.

A wall here is a slice of the load that no piece and no gap crosses, so moving it disturbs nothing that it holds.
Grids are in millionths, since a slide may be shorter than a step.
"""

import math
from dataclasses import dataclass

import numpy as np

from engine.compiled import Floats, Ints, Record, Records
from engine.placing.container_space import ContainerSpace
from engine.placing.records import UNLIMITED, pieces_in
from engine.placing.rules.centre import allowed_along, slides_allowed_by_legs

Window = tuple[float, float]
MARGIN = 0.1  # of the allowed window: a load that has to move does not stop right at the limit
MOST_EXCHANGES = 20_000


@dataclass
class Wall:
    grids: Ints
    length: int
    share: float  # of the cargo's weight
    centre: float  # from its own front
    stops_and_zones: set[tuple[int, int]]  # the stop and the zone of each of its pieces
    may_turn: bool
    flipped: bool = False


class Trim:
    def __init__(self, space: ContainerSpace, grids: Records, fixed: int, in_one_piece: bool = False) -> None:
        """The first `fixed` grids stay. With `in_one_piece`, the whole load is one wall and only slides."""
        self.space, self.grids, self.fixed, self.in_one_piece = space, grids, fixed, in_one_piece
        self.items = space.cargo.items[grids["item"]]
        weights = space.cargo.weights[grids["item"]] * pieces_in(grids)
        self.weight = float(weights.sum())
        self.shares = weights / (self.weight or 1)
        self.spacing = int(grids["gap"].max())

    def into_limits(self) -> None:
        if self.weight:
            limits = self.space.centre(1)
            self._across((limits["x_low"], limits["x_high"]))
            self._along(allowed_along(limits, self.weight))
            if limits["checks_legs"]:
                self._for_later_legs(limits)

    def to_the_middle(self) -> None:
        """As near to the middle of what is allowed as moving walls gets."""
        if self.weight:
            limits = self.space.centre(1)
            self._across((limits["width"] / 2, limits["width"] / 2))
            middle = sum(allowed_along(limits, self.weight)) / 2
            self._along((middle, middle))

    def _for_later_legs(self, limits: Record) -> None:
        """Mirrors walls so that the load is even from the front wall up to each of them, and slides it once more."""
        least, most = slides_allowed_by_legs(limits, self.space.cargo.items, self.grids)[:2]
        if _miss(0, (least, most)):
            width, moment = self.space.usable[0], 0.0
            for wall in self._walls(between_stops=True):
                own = self._centre("x", wall) - float(self.shares[wall].sum()) * width / 2
                if own * moment > 0 and self._is_loose(wall):
                    self._mirror("x", wall, 0, width)
                    own = -own
                moment += own
        least_x, most_x, least_z, most_z = slides_allowed_by_legs(limits, self.space.cargo.items, self.grids)
        x, z, (z_low, z_high) = self._centre("x"), self._centre("z"), allowed_along(limits, self.weight)
        across = max(limits["x_low"], x + least_x), min(limits["x_high"], x + most_x)
        if across[0] <= across[1] and _miss(x, across) and self._is_loose(everything := np.arange(len(self.grids))):
            start, end = self._bounds("x", everything)
            self._slide_toward("x", [everything], across, np.array([start]), np.array([self.space.usable[0] - end]))
        along = max(z_low, z + least_z), min(z_high, z + most_z)
        if along[0] <= along[1] and _miss(z, along):
            walls = self._walls()
            self._slide_toward("z", walls, along, *self._free_runs(walls))

    def _centre(self, axis: str, grids: Ints | slice = slice(None)) -> float:
        """With `grids`, their part of the whole load's sum."""
        return float((self.shares[grids] * (self.grids[axis][grids] + self.grids[f"{axis}_end"][grids])).sum() / 2)

    def _walls(self, between_stops: bool = False) -> list[Ints]:
        """With `between_stops`, cut only where nothing doorward gets off later than anything in front.

        Such walls can move sideways without one coming to block another.
        """
        order = np.argsort(self.grids["z"], kind="stable")
        ends = np.maximum.accumulate(self.grids["z_end"][order]) + self.spacing
        cuts = self.grids["z"][order][1:] >= ends[:-1]
        cuts &= not self.in_one_piece
        if between_stops:
            stops = self.items["stop"][order]
            cuts &= np.minimum.accumulate(stops)[:-1] >= np.maximum.accumulate(stops[::-1])[::-1][1:]
        return np.split(order, np.flatnonzero(cuts) + 1)

    def _bounds(self, axis: str, wall: Ints) -> tuple[int, int]:
        return int(self.grids[axis][wall].min()), int(self.grids[f"{axis}_end"][wall].max())

    def _slide(self, axis: str, wall: Ints, distance: int) -> None:
        self.grids[axis][wall] += distance
        self.grids[f"{axis}_end"][wall] += distance

    def _mirror(self, axis: str, wall: Ints, start: int, end: int) -> None:
        near, far = self.grids[axis], self.grids[f"{axis}_end"]
        near[wall], far[wall] = start + end - far[wall], start + end - near[wall]

    def _across(self, window: Window) -> None:
        if not _miss(self._centre("x"), window):
            return
        width = self.space.usable[0]
        walls = [wall for wall in self._walls(between_stops=True) if self._is_loose(wall)]
        if not walls:
            return
        loose = np.concatenate(walls)
        start, end = self._bounds("x", loose)
        share = float(self.shares[loose].sum())
        reachable = (window[0] - (width - end) * share, window[1] + start * share)
        centre = self._centre("x")
        changes = [float(self.shares[wall].sum()) * (start + end) - 2 * self._centre("x", wall) for wall in walls]
        for index in np.argsort(-np.abs(changes), kind="stable"):
            if _miss(centre + changes[index], reachable) < _miss(centre, reachable):
                self._mirror("x", walls[index], start, end)
                centre += changes[index]
        if _miss(centre, window):
            together = [loose] if not _miss(centre, reachable) else walls
            bounds = np.array([self._bounds("x", wall) for wall in together])
            self._slide_toward("x", together, window, bounds[:, 0], width - bounds[:, 1])

    def _along(self, window: Window) -> None:
        if window[0] > window[1] or not _miss(self._centre("z"), window):
            return
        if not self.fixed and not len(self.space.obstacles) and not self.in_one_piece:
            self._reorder(window)
        if _miss(self._centre("z"), window):
            walls = self._walls()
            self._slide_toward("z", walls, window, *self._free_runs(walls))

    def _is_loose(self, wall: Ints) -> bool:
        start, end = self._bounds("z", wall)
        obstacles, step = self.space.obstacles, self.space.cargo.step
        return (
            wall.min() >= self.fixed and not ((obstacles["z"] * step < end) & (obstacles["z_end"] * step > start)).any()
        )

    def _free_runs(self, walls: list[Ints]) -> tuple[Ints, Ints]:
        """How far each wall can go forward and doorward, if the walls that it meets go too."""
        grids, step = self.grids, self.space.cargo.step
        forward, doorward = grids["z"].copy(), self.space.usable[2] - grids["z_end"]
        for obstacle in self.space.obstacles.tolist():
            x, y, z, x_end, y_end, z_end = (bound * step for bound in obstacle)
            in_line = (grids["x"] < x_end) & (grids["x_end"] > x) & (grids["y"] < y_end) & (grids["y_end"] > y)
            np.minimum(forward, grids["z"] - z_end, out=forward, where=in_line & (grids["z"] >= z_end))
            np.minimum(doorward, z - grids["z_end"], out=doorward, where=in_line & (grids["z_end"] <= z))
        if forklift := self.space.cargo.job.rules.forklift:
            # A piece that passes the door lower than it will stand needs its own length behind it to be raised in.
            is_raised = self.items["by_forklift"] & (grids["y_end"] + forklift.lift > self.space.door_height)
            spare = np.maximum(self.space.container.size.length - grids["z_end"] - grids["length"], 0)
            np.minimum(doorward, spare, out=doorward, where=is_raised)
        forward[: self.fixed] = doorward[: self.fixed] = 0
        bounds = np.array([self._bounds("z", wall) for wall in walls])
        slack = np.concatenate([[0], np.cumsum(bounds[1:, 0] - bounds[:-1, 1] - self.spacing)])
        forward, doorward = (np.array([run[wall].min() for wall in walls]) for run in (forward, doorward))
        return np.minimum.accumulate(forward - slack) + slack, np.minimum.accumulate((doorward + slack)[::-1])[
            ::-1
        ] - slack

    def _slide_toward(self, axis: str, walls: list[Ints], window: Window, back: Ints, ahead: Ints) -> None:
        """All walls go the same distance, except that each stops where it must: that spreads the load."""
        centre = self._centre(axis)
        direction, runs = (1, ahead) if centre < window[0] else (-1, back)
        width = window[1] - window[0]
        needed = _miss(centre, window)
        shares = np.array([self.shares[wall].sum() for wall in walls])
        distance = _distance_for(needed + MARGIN * width, shares, runs)
        # A loader measures 950 mm more easily than 948.317 mm.
        for digits in range(int(math.log10(self.space.usable[2])) - 3, 0, -1):
            rounded = round(distance, -digits)
            if not width or needed <= (shares * np.minimum(runs, rounded)).sum() <= needed + width:
                distance = rounded
                break
        for wall, run in zip(walls, runs.tolist(), strict=True):
            self._slide(axis, wall, direction * min(distance, run))

    def _reorder(self, window: Window) -> None:
        """Turns walls round and exchanges neighbours, for as long as sliding alone would not do."""
        walls = [self._wall(grids) for grids in self._walls()]
        free = self.space.usable[2] - sum(wall.length + self.spacing for wall in walls) + self.spacing
        reachable = (window[0] - free, window[1])
        fronts = np.cumsum([0] + [wall.length + self.spacing for wall in walls]).tolist()
        centre = sum(wall.share * (front + wall.centre) for wall, front in zip(walls, fronts, strict=False))
        for _ in range(MOST_EXCHANGES // len(walls) + 1):
            before = centre
            for index, wall in enumerate(walls):
                turned = centre + wall.share * (wall.length - 2 * wall.centre)
                if wall.may_turn and _miss(turned, reachable) < _miss(centre, reachable) - 1:
                    centre, wall.centre, wall.flipped = turned, wall.length - wall.centre, not wall.flipped
                ahead = walls[index - 1]
                if index and len(ahead.stops_and_zones | wall.stops_and_zones) == 1:
                    exchanged = (
                        centre + ahead.share * (wall.length + self.spacing) - wall.share * (ahead.length + self.spacing)
                    )
                    if _miss(exchanged, reachable) < _miss(centre, reachable) - 1:
                        centre, walls[index - 1], walls[index] = exchanged, wall, ahead
            if centre == before:
                break
        front = 0
        for wall in walls:
            start, end = self._bounds("z", wall.grids)
            if wall.flipped:
                self._mirror("z", wall.grids, start, end)
            self._slide("z", wall.grids, front - start)
            front += wall.length + self.spacing

    def _wall(self, grids: Ints) -> Wall:
        start, end = self._bounds("z", grids)
        share = float(self.shares[grids].sum())
        items = self.items[grids]
        stops_and_zones = set(zip(items["stop"].tolist(), items["zone"].tolist(), strict=True))
        # Turned round, a wall that steps down toward the door would have to be loaded from behind.
        may_turn = len(stops_and_zones) == 1 and (items["reach"] == UNLIMITED).all()
        centre = self._centre("z", grids) / share - start if share else 0.0
        return Wall(grids, end - start, share, centre, stops_and_zones, bool(may_turn))


def _miss(centre: float, window: Window) -> float:
    """Less than a hundredth of a millionth is rounding."""
    miss = max(window[0] - centre, centre - window[1])
    return miss if miss > 0.01 else 0.0


def _distance_for(shift: float, shares: Floats, runs: Ints) -> int:
    """The least distance that moves the centre by `shift`, if no wall goes past its run."""
    short, long = 0, int(runs.max())
    while short < long:
        middle = (short + long) // 2
        short, long = (
            (short, middle) if (shares * np.minimum(runs, middle)).sum() >= shift - 0.005 else (middle + 1, long)
        )
    return short
