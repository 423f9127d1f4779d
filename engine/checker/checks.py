"""Runs every check. A new rule's check goes into `CHECKS`, or into `bookkeeping` if it spans containers.

A check returns at once if the job does not use its rule.
"""

from dataclasses import replace
from itertools import islice
from weakref import WeakKeyDictionary

from engine.checker import (
    bookkeeping,
    dangerous_goods,
    equilibrium,
    floor,
    geometry,
    handling,
    openings,
    securing,
    stacking,
    support,
    weight,
    zones,
)
from engine.checker.context import CheckContext
from engine.faults import MOST_FAULTS_PER_RULE, Fault
from engine.hold_loads import HoldLoad, hold_loads
from engine.job import Balance, Job
from engine.messages import fact
from engine.plan import Layout, LoadedContainer

CHECKS = (
    geometry.rotation,
    geometry.bounds,
    geometry.rim,
    geometry.slopes,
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
    openings.forklift_faults,
    openings.stop_faults,
)
# A container with several holds is judged hold by hold, and by these as a whole.
CHECKS_OF_THE_WHOLE = (
    geometry.slopes,
    weight.payload,
    weight.balance,
    weight.axles,
    weight.legs,
    dangerous_goods.segregation,
    securing.faults,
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
            context, parts = CheckContext(self._job, loaded), hold_loads(loaded)
            self._verdicts[loaded] = _judge_by_hold(context, parts, seconds) if parts else _judge(context, seconds)
        return self._verdicts[loaded]


def _judge_by_hold(whole: CheckContext, parts: list[HoldLoad], seconds: float | None) -> list[Fault]:
    job, container = whole.job, whole.container
    if container.decks:  # Each is balanced by itself.
        whole = CheckContext(job, replace(whole.loaded, container=replace(container, balance=Balance())))
    faults = [fault for check in CHECKS_OF_THE_WHOLE for fault in islice(check(whole), MOST_FAULTS_PER_RULE)]
    faults += bookkeeping.classes(job, whole.kinds)
    for part in parts:
        for fault in _judge(CheckContext(job, part.loaded, part.pieces), seconds):
            said = fault.fact
            if said["code"] == "fault_bounds":
                said = fact("fault_deck_bounds" if container.decks else "fault_wing_bounds", **fault.params)
            elif not fault.pieces and container.decks:
                said = fact("fault_on_deck", **fault.params, deck=part.hold.name, fault=said)
            if fault.rule not in ("separate", "segregation"):
                faults.append(Fault.of(fault.rule, said, job.units, pieces=fault.pieces))
    return faults


def _judge(context: CheckContext, seconds: float | None) -> list[Fault]:
    overlaps = list(islice(geometry.overlaps(context), MOST_FAULTS_PER_RULE))
    checks = CHECKS if overlaps else CHECKS + CHECKS_OF_SOLID_LOADS
    faults = overlaps + [fault for check in checks for fault in islice(check(context), MOST_FAULTS_PER_RULE)]
    faults += bookkeeping.classes(context.job, context.kinds)
    if not overlaps:
        faults += islice(equilibrium.faults(context, seconds), MOST_FAULTS_PER_RULE)
    return faults
