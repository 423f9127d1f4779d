"""Runs every check. A new rule's check goes into `CHECKS`, or into `bookkeeping` if it spans containers.

A check returns at once if the job does not use its rule.
"""

from itertools import islice
from weakref import WeakKeyDictionary

from engine.checker import (
    bookkeeping,
    dangerous_goods,
    equilibrium,
    floor,
    geometry,
    handling,
    securing,
    stacking,
    support,
    weight,
    zones,
)
from engine.checker.context import CheckContext
from engine.faults import MOST_FAULTS_PER_RULE, Fault
from engine.job import Job
from engine.plan import Layout, LoadedContainer

CHECKS = (
    geometry.rotation,
    geometry.bounds,
    geometry.door,
    geometry.obstacles,
    weight.payload,
    weight.balance,
    weight.axles,
    weight.legs,
    support.floor_only,
    zones.faults,
    dangerous_goods.segregation,
    securing.faults,
)
# Among pieces that overlap, contacts mean nothing and can be quadratic in number.
CHECKS_OF_SOLID_LOADS = (
    geometry.gaps,
    support.shares,
    support.order,
    stacking.no_top,
    stacking.bearing,
    stacking.stack_strength,
    stacking.light_on_heavy,
    stacking.own_kind,
    stacking.stack_height,
    stacking.stops,
    dangerous_goods.access,
    floor.faults,
    handling.reach,
    handling.forklift,
    handling.aboard,
)


class Checker:
    """Judges one job's plans, and remembers its verdict on each container that is still in use."""

    def __init__(self, job: Job) -> None:
        self._job = job
        self._verdicts: WeakKeyDictionary[LoadedContainer, list[Fault]] = WeakKeyDictionary()

    def faults(self, layout: Layout) -> list[Fault]:
        faults = list(bookkeeping.faults(self._job, layout))
        for number, loaded in enumerate(layout.containers):
            faults += [fault.at(number) for fault in self.container_faults(loaded)]
        return faults

    def container_faults(self, loaded: LoadedContainer, seconds: float | None = None) -> list[Fault]:
        """With `seconds`, a load whose equilibrium is not proven in that time counts as toppling."""
        if loaded not in self._verdicts:
            self._verdicts[loaded] = _judge(CheckContext(self._job, loaded), seconds)
        return self._verdicts[loaded]


def _judge(context: CheckContext, seconds: float | None) -> list[Fault]:
    overlaps = list(islice(geometry.overlaps(context), MOST_FAULTS_PER_RULE))
    checks = CHECKS if overlaps else CHECKS + CHECKS_OF_SOLID_LOADS
    faults = overlaps + [fault for check in checks for fault in islice(check(context), MOST_FAULTS_PER_RULE)]
    faults += bookkeeping.classes(context.job, context.kinds)
    if not overlaps:
        faults += islice(equilibrium.faults(context, seconds), MOST_FAULTS_PER_RULE)
    return faults
