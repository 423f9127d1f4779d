"""Layer pads. A pad is thin and bends, so it supports nothing: each carton is judged as resting on those below it.

A build therefore keeps its cartons as if the pads were not there, and the pads take their height and weight from the
room on the pallet. Only a plan's JSON has the cartons at their true heights.
"""

from bisect import bisect_right
from collections.abc import Iterator
from functools import cached_property

import numpy as np

from engine.checker import stacking
from engine.checker.context import CheckContext, hand_down
from engine.compiled import Floats, Ints
from engine.faults import Fault
from engine.job import Build, Job, PlacedContainer, Placement, Y
from engine.pallets.room import in_its_room
from engine.plan import LoadedContainer


class BuildContext(CheckContext):
    """The cartons of a build, which bear its pads too."""

    def __init__(self, job: Job, build: Build) -> None:
        super().__init__(job, in_its_room(build))
        self._build = build

    @cached_property
    def burdens(self) -> tuple[Floats, Ints]:
        of_pads = np.zeros(len(self.weights))
        for level in self._build.pad_levels:
            if (is_under := self.high[:, Y] == level).any():
                of_pads[is_under] = self._build.pads_weight / len(self._build.pad_levels) / is_under.sum()
        borne, layers = hand_down(self.contacts, self.top_down, self.weights + of_pads)
        return borne + of_pads, layers


def lifted(build: Build) -> tuple[Placement, ...]:
    """The cartons at their true heights over the deck."""
    if not (pads := build.pallet.pads):
        return build.cartons
    levels = build.pad_levels
    return tuple(each.moved(0, bisect_right(levels, each.box.corner[Y]) * pads.thickness, 0) for each in build.cartons)


def pad_faults(job: Job, build: Build) -> Iterator[Fault]:
    """The rules that the cartons would keep, but for the pads' weight and height."""
    context = BuildContext(job, build)
    yield from stacking.bearing(context)
    yield from stacking.stack_strength(context)
    yield from stacking.stack_height(
        CheckContext(job, LoadedContainer.of(PlacedContainer(context.container, lifted(build))))
    )
