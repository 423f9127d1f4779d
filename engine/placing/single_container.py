"""What a method is asked to do: put as much as it can of these pieces into this room."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from engine.compiled import Floats, Ints, Records, new_record
from engine.placing.container_space import ContainerSpace, Room
from engine.placing.limits import limits_of
from engine.placing.records import BOX, LoadState, Rules, pieces_in
from engine.placing.rules.admission import start_with


@dataclass(frozen=True, eq=False)
class SingleContainerProblem:
    """Arrays run over the problem's own items, `kinds`, and grids name an item by its place among those."""

    space: ContainerSpace
    room: Room
    kinds: Ints  # indexes into the cargo's items
    quantities: Ints
    tiers: Ints  # no piece may be left out for one of a lower tier
    stages: Ints  # the order in which to place items, from 0; those of one stage are mixed freely
    worth: Floats  # of one piece; a method maximises the sum
    start: Records  # grids that are in already
    support: float
    payload: float
    floor_share: float = 1.0  # of the floor's limit that may be used
    loads_as_placed: bool = False  # whether the order of placing must itself be a legal loading order

    @cached_property
    def rules(self) -> Rules:
        cargo = self.space.cargo
        items = cargo.items[self.kinds]
        items["worth"] = self.worth
        if cargo.zones:
            items["zone"] = _in_order_of_stages(items["zone"], self.stages)
        room = new_record(BOX, **self.room._asdict())
        return Rules(items, self.space.obstacles, room, limits_of(self, items), self.space.centre(cargo.step))

    @cached_property
    def volumes(self) -> Floats:
        return self.space.cargo.box_volumes[self.kinds]

    @cached_property
    def orientations(self) -> Records:
        """The ways in which the offered pieces may stand in the container, item by item."""
        cargo = self.space.cargo
        place = np.full(len(cargo.items), -1)
        offered = np.flatnonzero(self.quantities)
        place[self.kinds[offered]] = offered
        ways: Records = cargo.orientations[self.space.allowed & (place[cargo.orientations["item"]] >= 0)]
        ways["item"] = place[ways["item"]]
        return ways

    @cached_property
    def pieces(self) -> int:
        """How many are in when all are."""
        return int(self.quantities.sum() + pieces_in(self.start).sum())

    @cached_property
    def cargo_key(self) -> tuple[object, ...]:
        """Equal for problems that differ only in their room and in what is already in it."""
        arrays = (self.kinds, self.quantities, self.stages, self.worth)
        caution = (self.support, self.payload, self.floor_share, self.loads_as_placed)
        return (self.space, *caution, *(array.tobytes() for array in arrays))

    def new_load_state(self) -> LoadState | None:
        """With the start in it. None if the start has more contacts than the bearing rules can follow."""
        load_state = LoadState.empty(self.pieces)
        return load_state if start_with(self.rules, load_state, self.start) else None


def _in_order_of_stages(zones: Ints, stages: Ints) -> Ints:
    """The zones numbered anew, from the one that is placed first."""
    first_stages = np.full(zones.max() + 1, stages.max())
    np.minimum.at(first_stages, zones, stages)
    numbers: Ints = np.argsort(np.argsort(first_stages, kind="stable"))[zones]
    return numbers
