"""What a method is asked to do: put as much as it can of these pieces into this room."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from engine.compiled import Floats, Ints, Records, new_record
from engine.placing.container_space import ContainerSpace, Room
from engine.placing.records import BOX, LIMITS, UNLIMITED, LoadState, Rules, pieces_in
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

    @cached_property
    def rules(self) -> Rules:
        cargo = self.space.cargo
        items = cargo.items[self.kinds]
        items["worth"] = self.worth
        ratio = cargo.job.rules.light_on_heavy or 0.0
        if items["weight"].max() <= items["weight"].min() * ratio:
            ratio = 0.0
        limits = new_record(
            LIMITS,
            payload=self.payload,
            support=self.support,
            heavy_ratio=ratio,
            has_gaps=items["gap"].any(),
            checks_neighbours=ratio
            or np.ptp(items["stop"])
            or any(items[rule].any() for rule in ("floor_only", "no_top", "gap")),
            checks_bearing=np.isfinite(items["max_load"]).any() or (items["max_layers"] < UNLIMITED).any(),
            checks_centre=self.space.checks_centre,
        )
        room = new_record(BOX, **self.room._asdict())
        return Rules(items, self.space.obstacles, room, limits, self.space.centre(cargo.step))

    @cached_property
    def volumes(self) -> Floats:
        return self.space.cargo.volumes[self.kinds]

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
        """Equal for tasks that differ only in their room and in what is already in it."""
        arrays = (self.kinds, self.quantities, self.stages, self.worth)
        return (self.space, self.support, self.payload, *(array.tobytes() for array in arrays))

    def new_load_state(self) -> LoadState | None:
        """With the start in it. None if the start has more contacts than the bearing rules can follow."""
        load_state = LoadState.empty(self.pieces)
        return load_state if start_with(self.rules, load_state, self.start) else None
