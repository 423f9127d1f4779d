"""A container type as placers see it."""

import math
from functools import cached_property
from typing import NamedTuple

import numpy as np

from engine.balance import over_whole_slide
from engine.checker.openings import passing
from engine.compiled import Flags, Ints, Record, Records, new_record
from engine.holds import deck_holds
from engine.job import EXTENTS, Container, X, Y
from engine.placing.cargo import WEIGHT_SLACK, Cargo
from engine.placing.records import BOX, CENTRE


class Room(NamedTuple):
    """The part of a container that is to be filled, in steps."""

    x: int
    y: int
    z: int
    x_end: int
    y_end: int
    z_end: int

    def span(self, axis: int) -> int:
        return self[axis + 3] - self[axis]

    def along(self, axis: int, start: int, end: int) -> "Room":
        bounds = list(self)
        bounds[axis], bounds[axis + 3] = start, end
        return Room(*bounds)

    @property
    def volume(self) -> float:
        return float(self.span(0) * self.span(1) * self.span(2))

    @staticmethod
    def around(grids: Records) -> "Room":
        return Room(*(int(grids[name].max() if name.endswith("_end") else grids[name].min()) for name in Room._fields))


class ContainerSpace:
    """Of a container that is not a plain box, `room` is only the box around all that it may carry."""

    def __init__(self, cargo: Cargo, container: Container) -> None:
        self.cargo, self.container = cargo, container
        size, clearance, step = container.size, container.clearance, cargo.step
        self.usable = (size.width - 2 * clearance.walls, size.height - clearance.roof, size.length - clearance.door)
        reach = zip(self.usable, container.outline, container.overhang, strict=True)
        self.room = Room(0, 0, 0, *((outline if overhang else usable) // step for usable, outline, overhang in reach))
        self.decks = (
            [ContainerSpace(cargo, hold.container) for hold in deck_holds(container)] if container.decks else []
        )
        limits = (container.max_weight, sum(axle.max_load for axle in container.axles) if container.axles else None)
        self.payload = min((limit for limit in limits if limit is not None), default=math.inf) * WEIGHT_SLACK
        if self.decks:
            self.payload = min(self.payload, sum(deck.payload for deck in self.decks))
        self.door_height = container.door.height if container.door else size.height
        self.price = (container.cost or 0, size.volume)  # lower is better, as in the ranking
        self.checks_centre = bool(container.axles) or any(limit is not None for limit in container.balance)
        # One step is added on top of each obstacle, so that nothing can rest on it.
        self.obstacles = np.array(
            [
                (
                    (x - clearance.walls) // step,
                    y // step,
                    z // step,
                    (x - clearance.walls + width) // step,
                    (y + height) // step + 1,
                    (z + length) // step,
                )
                for (x, y, z), (width, height, length) in container.obstacles
            ],
            BOX,
        )

    def fitting(self, room: Room) -> Flags:
        """Which of the cargo's orientations are no larger than a room."""
        ways = self.cargo.orientations
        fit: Flags = (
            (ways["width"] <= room.span(0)) & (ways["height"] <= room.span(1)) & (ways["length"] <= room.span(2))
        )
        return fit

    def passing_door(self) -> Flags:
        ways, door, step = self.cargo.orientations, self.container.door, self.cargo.step
        if door is None:
            return np.ones(len(ways), bool)
        width, length = ways["width"] * step, ways["length"] * step
        can_turn = np.hypot(width, length) <= self.container.size.width
        across = np.where(can_turn, np.minimum(width, length), width)
        passes: Flags = (across <= door.width) & (ways["height"] * step <= door.height)
        return passes

    def leaving_forklift_room(self) -> Flags:
        """Which orientations leave a forklift its side room and its lift in the empty container."""
        ways, forklift, size = self.cargo.orientations, self.cargo.job.rules.forklift, self.container.size
        if forklift is None:
            return np.ones(len(ways), bool)
        has_room = ways["width"] * self.cargo.step + forklift.side <= size.width
        has_room &= ways["height"] * self.cargo.step + forklift.lift <= min(self.door_height, size.height)
        allowed: Flags = has_room | ~self.cargo.items["by_forklift"][ways["item"]]
        return allowed

    @cached_property
    def floor_load(self) -> float:
        """The heaviest piece that the floor holds, on bedding from end to end."""
        floor = self.container.floor
        return floor.max_load * max(self.container.size.length / floor.span, 1) * WEIGHT_SLACK if floor else math.inf

    def items_with(self, orientations: Flags) -> Flags:
        return np.bincount(self.cargo.orientations["item"][orientations], minlength=len(self.cargo.items)) > 0

    @cached_property
    def allowed(self) -> Flags:
        """Of the cargo's orientations, those in which a piece can be brought into the empty container."""
        light_enough: Flags = self.cargo.weights[self.cargo.orientations["item"]] <= min(self.payload, self.floor_load)
        if self.container.is_plain_box:
            allowed = self.fitting(self.room) & light_enough
            if self.container.door or self.cargo.job.rules.forklift:
                allowed &= self.passing_door() & self.leaving_forklift_room()
            return allowed
        if self.decks:
            on_some_deck: Flags = np.logical_or.reduce([deck.allowed for deck in self.decks])
            return light_enough & on_some_deck
        return light_enough & self._going_in()

    def _going_in(self) -> Flags:
        """Which orientations have room, if need be by sticking out, and pass one of the openings."""
        container, ways, forklift = self.container, self.cargo.orientations, self.cargo.job.rules.forklift
        sizes = np.column_stack([ways[extent] for extent in EXTENTS]) * self.cargo.step
        has_room = ((sizes <= self.usable) | ((sizes > container.size) & (sizes <= container.outline))).all(axis=1)
        rear, sides, top = passing(container, sizes)
        lifts = self.cargo.items["by_forklift"][ways["item"]] * (forklift.lift if forklift else 0)
        sides &= sizes[:, Y] + lifts <= container.side_height
        going_in: Flags = has_room & ((rear & self.leaving_forklift_room()) | sides | top)
        return going_in

    @cached_property
    def takes(self) -> Flags:
        """For each item, whether the empty container takes a piece, obstacles and balance aside."""
        return self.items_with(self.allowed)

    def might_take(self, counts: Ints) -> bool:
        """False if these pieces cannot all go in, by their size, volume or weight."""
        by_volume = (counts * self.cargo.volumes).sum() <= self.room.volume * WEIGHT_SLACK
        return bool(by_volume and (counts * self.cargo.weights).sum() <= self.payload and self.takes[counts > 0].all())

    def centre(self, step: int) -> Record:
        """The limits on the centre of gravity, in units of `step` millionths."""
        container = self.container
        centre = new_record(CENTRE, width=self.usable[0] / step, length=self.usable[2] / step)
        centre["checks_legs"] = self.cargo.job.transport is not None and np.ptp(self.cargo.items["stop"]) > 0
        for name, limit, extent, middle, offset in (
            ("x", container.balance.width, container.size.width, container.middle(X), container.clearance.walls),
            ("z", container.balance.length, container.size.length, 0.5, 0),
        ):
            share = max(middle, 1 - middle) if limit is None else limit
            centre[f"{name}_low"], centre[f"{name}_high"] = (
                (extent * (middle - share) - offset) / step,
                (extent * (middle + share) - offset) / step,
            )
        for name, axle in zip(("front", "rear"), over_whole_slide(container.axles), strict=False):
            centre["has_axles"] = True
            centre[name], centre[f"{name}_min"], centre[f"{name}_max"] = (
                axle.position / step,
                axle.min_load,
                axle.max_load,
            )
        return centre
