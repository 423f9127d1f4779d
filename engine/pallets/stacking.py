"""Asks the search to stack cartons on pallets, within a share of the time."""

import math
from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple, Protocol

from engine.budget import Budget
from engine.errors import JobError
from engine.job import Box, Build, Container, Job, Pallet, PlacedContainer, Placement, Size
from engine.pallets.checking import build_faults
from engine.pallets.columns import in_columns
from engine.pallets.patterns import LayerStack, has_layers, in_layers, wants_layers, with_room_for_pads
from engine.pallets.room import centred, overhangs_for, room_on, within_containers
from engine.plan import LoadedContainer
from engine.result import Plan, Progress

# Shares of the time limit: for bettering all pallets, for one turn at most, and after which no pallet is begun.
STAGE_SHARE, TURN_SHARE, LAST_SHARE = 0.5, 0.08, 0.8
INTERLOCKING_SHARE = 0.6  # after it, layers are stacked in columns, which is quicker
BRISK_SECONDS_PER_CARTON = 0.0005
# Kept back for each turn to come: enough to stack and check a pallet without a search.
LEAST_TURN_SECONDS = 0.004


class PlainSolve(Protocol):
    """Solves a job that has no pallets to build. With `explains`, it also tests which rules keep pieces out."""

    def __call__(
        self,
        job: Job,
        on_progress: Callable[[Progress], None] | None,
        cancelled: Callable[[], bool] | None,
        explains: bool = True,
    ) -> Plan: ...


class Stacks(NamedTuple):
    """The pallets built, still without ids, and for each item with cartons left, the search's cause."""

    builds: list[Build]
    causes: dict[int, str]

    @property
    def merit(self) -> tuple[int, int]:
        return sum(len(build.cartons) for build in self.builds), -len(self.builds)


class Stacker:
    """`turns` is about how many turns of the search will be asked for; the time left is shared among those to come."""

    def __init__(self, job: Job, budget: Budget, solve: PlainSolve, turns: float, brisk: bool) -> None:
        self._job, self._budget, self._solve, self._turns, self._brisk = job, budget, solve, turns, brisk
        self.limits = {pallet.id: within_containers(pallet, job) for pallet in job.pallets}
        self.was_hurried = False  # whether a search was left out for lack of time

    @property
    def has_time_to_spare(self) -> bool:
        budget, limit = self._budget, self._job.options.time_limit
        return budget.seconds_left is None or budget.elapsed + self._turns * LEAST_TURN_SECONDS < STAGE_SHARE * limit

    def stack_one(self, pallet: Pallet, index: int, quantity: int) -> Stacks:
        """One pallet of one item: in the layers that the job asks for, or else as full as can be."""
        if not self._may_go_on():
            return Stacks([], {index: "time"})
        if has_layers(item := self._job.items[index]) and wants_layers(item, pallet):
            may_interlock = self._budget.seconds_left is None or self._budget.share < INTERLOCKING_SHARE
            self.was_hurried |= not may_interlock
            if build := in_layers(self._job, index, pallet, quantity, may_interlock):
                self._turns -= 1
                return Stacks([build], {})
        builds, causes = self._fullest(pallet, index, quantity)
        return Stacks([with_room_for_pads(self._job, build) for build in builds], causes)

    def _fullest(self, pallet: Pallet, index: int, quantity: int) -> Stacks:
        """In plain columns, unless there is time for a search that finds better."""
        cartons = in_columns(self._job, index, quantity, room_on(self.limits[pallet.id], 0))
        if not cartons:
            return self.stack(pallet, Counter({index: quantity}), 1)
        stacks = [Stacks([centred(pallet, cartons)], {})]
        if self.has_time_to_spare:
            stacks.append(self.stack(pallet, Counter({index: quantity}), 1))
            most = max(each.merit for each in stacks)[0]
            # A short search may miss a layer that the planner has seen among the patterns.
            if most < quantity and has_layers(self._job.items[index]) and self.has_time_to_spare:
                layered = LayerStack(self._job, index, pallet, quantity).in_columns(None, more_than=most)
                stacks += [Stacks([layered], {})] if layered else []
        else:
            self._turns -= 1
            self.was_hurried = True
        return max(stacks, key=lambda each: (each.merit, [-build.outline.size.height for build in each.builds]))

    def stack(self, pallet: Pallet, cartons: Counter[int], most: int | None, turns: float = 1) -> Stacks:
        """On at most so many pallets. They overhang only if that takes more cartons, or needs fewer pallets."""
        flush = self._search(pallet, 0, cartons, most, turns)
        if flush.merit == (cartons.total(), -1):
            return flush
        for overhang in overhangs_for(self._job, pallet, cartons):
            wide = self._search(pallet, overhang, cartons, most, turns)
            if wide.merit <= flush.merit:
                break
            if not any(build_faults(self._job, _padless(build)) for build in wide.builds):
                return wide
        return flush

    def on_bases(
        self,
        job: Job,
        limits: Pallet,
        bases: list[list[Placement]],
        cartons: Counter[int],
        most: int,
        deadline: float,
        lowers: bool,
    ) -> list[Build]:
        """All the cartons on at most so many pallets, the first of which begin with these stacks; or else none.

        Unless it `lowers` them, the search ends once it has placed them all.
        """
        budget, indexes, is_done = self._budget, list(cartons), False

        def note(progress: Progress) -> None:
            nonlocal is_done
            is_done |= not lowers and progress.plan is not None and not progress.plan.layout.unplaced

        def is_over() -> bool:
            return is_done or not budget.spend() or budget.elapsed >= deadline

        room, place = replace(room_on(limits, 0), count=most), {index: at for at, index in enumerate(indexes)}
        pins = (tuple(carton._replace(item=place[carton.item]) for carton in base) for base in bases)
        plain = _plain_job(job, room, cartons, job.options.time_limit)
        plain = replace(plain, pinned=tuple(PlacedContainer(room, each) for each in pins))
        try:
            layout = self._solve(plain, note, is_over, explains=False).layout
        except JobError:  # The bases themselves pass this job's limits.
            return []
        return [] if layout.unplaced else [centred(limits, _cartons_of(each, indexes)) for each in layout.containers]

    def _may_go_on(self) -> bool:
        may_go_on = self._budget.spend() and self._budget.share < LAST_SHARE
        self.was_hurried |= not may_go_on
        return may_go_on

    def _search(self, pallet: Pallet, overhang: int, cartons: Counter[int], most: int | None, turns: float) -> Stacks:
        job, budget, indexes = self._job, self._budget, list(cartons)
        limit = job.options.time_limit
        is_timed = budget.seconds_left is not None
        seconds_left = LAST_SHARE * limit - budget.elapsed if is_timed else limit
        if not self._may_go_on():
            return Stacks([], dict.fromkeys(cartons, "time"))
        turn_ends = budget.elapsed + self._turn_seconds(turns, cartons.total()) if is_timed else math.inf
        has_plan = False

        def note(progress: Progress) -> None:
            nonlocal has_plan
            has_plan |= progress.plan is not None

        plain = _plain_job(job, replace(room_on(self.limits[pallet.id], overhang), count=most), cartons, seconds_left)
        plan = self._solve(
            plain, note, lambda: not budget.spend() or (has_plan and budget.elapsed >= turn_ends), explains=False
        )
        builds = [centred(pallet, _cartons_of(loaded, indexes)) for loaded in plan.layout.containers]
        return Stacks(builds, {indexes[line.item]: line.cause for line in plan.layout.unplaced})

    def _turn_seconds(self, turns: float, cartons: int) -> float:
        limit = self._job.options.time_limit
        share = turns / max(self._turns, turns)
        self._turns -= turns
        seconds = min((STAGE_SHARE * limit - self._budget.elapsed) * share, TURN_SHARE * limit * turns)
        return min(seconds, BRISK_SECONDS_PER_CARTON * cartons) if self._brisk else seconds


def _plain_job(job: Job, room: Container, cartons: Counter[int], seconds: float) -> Job:
    """A group spans pallets, and is kept together in the container. Cartons are stacked by hand."""
    items = (
        replace(job.items[index], quantity=count, group=None, pallet=None, pattern=None, handling="hand")
        for index, count in cartons.items()
    )
    return replace(
        job.on_a_pallet,
        containers=(room,),
        items=tuple(items),
        options=replace(job.options, time_limit=seconds, compact="height"),
        pinned=(),
        pallets=(),
        pinned_pallets=(),
    )


def _padless(build: Build) -> Build:
    """The search knows nothing of pads. Room is made for them afterwards."""
    return replace(build, pallet=replace(build.pallet, pads=None))


def _cartons_of(loaded: LoadedContainer, indexes: list[int]) -> list[Placement]:
    """Layer by layer, which is the order in which a pallet is built."""
    rows = zip(loaded.items.tolist(), loaded.low.tolist(), (loaded.high - loaded.low).tolist(), strict=True)
    ordered = sorted(rows, key=lambda row: (row[1][1], row[1][2], row[1][0]))
    return [Placement(indexes[item], Box((x, y, z), Size(*size))) for item, (x, y, z), size in ordered]
