"""A container type as placers see it."""

import math
from functools import cached_property
from typing import NamedTuple

import numpy as np

from engine.compiled import Flags, Ints, Record, Records, new_record
from engine.job import Container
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
    def __init__(self, cargo: Cargo, container: Container) -> None:
        self.cargo, self.container = cargo, container
        size, clearance, step = container.size, container.clearance, cargo.step
        self.usable = (size.width - 2 * clearance.walls, size.height - clearance.roof, size.length - clearance.door)
        self.room = Room(0, 0, 0, *(extent // step for extent in self.usable))
        limits = (container.max_weight, sum(axle.max_load for axle in container.axles) if container.axles else None)
        self.payload = min((limit for limit in limits if limit is not None), default=math.inf) * WEIGHT_SLACK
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
        return self.fitting(self.room) & self.passing_door() & self.leaving_forklift_room() & light_enough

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
        for name, limit, extent, offset in (
            ("x", container.balance.width, container.size.width, container.clearance.walls),
            ("z", container.balance.length, container.size.length, 0),
        ):
            share = 0.5 if limit is None else limit
            centre[f"{name}_low"], centre[f"{name}_high"] = (
                (extent * (0.5 - share) - offset) / step,
                (extent * (0.5 + share) - offset) / step,
            )
        for name, axle in zip(("front", "rear"), container.axles, strict=False):
            centre["has_axles"] = True
            centre[name], centre[f"{name}_min"], centre[f"{name}_max"] = (
                axle.position / step,
                axle.min_load,
                axle.max_load,
            )
        return centre
