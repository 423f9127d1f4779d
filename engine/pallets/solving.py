"""Solves a job with pallets: builds them, and then loads them together with the loose cargo."""

import math
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import count

import numpy as np

from engine.budget import Budget
from engine.checker.checks import Checker
from engine.errors import JobError
from engine.job import Build, Item, Job
from engine.messages import fact
from engine.pallets.building import Builder, Built
from engine.pallets.carrying import as_item, contents
from engine.pallets.checking import build_faults
from engine.pallets.stacking import PlainSolve
from engine.pallets.topping_up import TopUp, fewest_by_weight, may_gain
from engine.plan import Layout, LoadedContainer, Unplaced, fill_of
from engine.planning.pins import problem
from engine.result import Bound, Plan, Progress

# Of the time limit: kept back for the answer, and the least that the containers get.
RESERVE_SHARE, LEAST_LOADING_SHARE = 0.01, 0.05
TOP_UP_SHARE = 0.15
SECONDS_FOR_ONE_CONTAINER = 0.15


def solve_with_pallets(
    job: Job,
    budget: Budget,
    solve: PlainSolve,
    on_progress: Callable[[Progress], None] | None,
    cancelled: Callable[[], bool] | None,
    brisk: bool,
) -> Plan:
    _refuse_faulty_pins(job)
    report = on_progress or (lambda _: None)
    budget.on_heartbeat = lambda: report(Progress(budget.elapsed, budget.share, None, {"method": "pallets"}))
    built = Builder(job, _wanted(job), budget, solve, brisk).build()
    cut_short = (budget.stopped or "time") if built.was_hurried else None
    loading, limit, began = Loading(job, built), job.options.time_limit, budget.elapsed
    tops_up = may_gain(loading.plain)
    if budget.seconds_left is not None:
        kept_back = RESERVE_SHARE + TOP_UP_SHARE * tops_up
        limit = max(budget.seconds_left - kept_back * limit, LEAST_LOADING_SHARE * limit)

    def whole(plan: Plan) -> Plan:
        alternatives = tuple((label, loading.completed(layout)) for label, layout in plan.alternatives)
        # The bound holds for these pallets, and proves nothing of other ways to build them.
        bound = replace(plan.search.bound, reached=False)
        stopped = _why_stopped(plan.search.stopped, cut_short)
        search = replace(plan.search, seconds=began + plan.search.seconds, bound=bound, stopped=stopped, proved=False)
        layout = loading.completed(plan.layout)
        return replace(plan, job=loading.shown, layout=layout, search=search, alternatives=alternatives)

    def pass_on(progress: Progress) -> None:
        share = progress.share if budget.seconds_left is None else budget.share
        report(Progress(began + progress.seconds, share, progress.plan and whole(progress.plan), progress.trace))

    def load_one(alone: Job) -> LoadedContainer | None:
        seconds, is_whole = min(budget.seconds_left or math.inf, SECONDS_FOR_ONE_CONTAINER), False

        def note(progress: Progress) -> None:
            nonlocal is_whole
            is_whole |= progress.plan is not None and not progress.plan.layout.unplaced

        if budget.spend():
            timed = replace(alone, options=replace(alone.options, time_limit=seconds))
            layout = solve(timed, note, lambda: is_whole or not budget.spend(), explains=False).layout
        return layout.containers[0] if is_whole else None

    plan = solve(replace(loading.plain, options=replace(job.options, time_limit=limit)), pass_on, cancelled)
    while tops_up and not plan.layout.unplaced and len(plan.layout.containers) > 1:
        top_up = TopUp(loading.plain, plan.layout.containers, load_one)
        if not (fewer := top_up.containers()):
            break
        loading, layout = _renumbered(job, built, top_up.items, fewer)
        bound = Bound(fewest_by_weight(loading.plain), False, None)
        search = replace(plan.search, seconds=budget.elapsed - began, bound=bound)
        plan = Plan(loading.plain, layout, search, plan.label)
        report(Progress(budget.elapsed, budget.share, whole(plan), {"method": "pallets", "fill": fill_of(fewer)}))
    return whole(plan)


class Loading:
    """The job of loading the built pallets: `plain` for the search, and `shown` as its plan describes it."""

    def __init__(self, job: Job, built: Built) -> None:
        both = replace(job, items=(*job.items, *_pallet_items(job, built)))
        self._left = _with_their_groups(both, built.left)
        quantities = {line.item: line.quantity for line in self._left}
        self.shown = replace(both, items=tuple(_as_shown(both, quantities)))
        self.plain = replace(
            both,
            items=tuple(
                replace(item, quantity=0) if item.pallet or index in quantities else item
                for index, item in enumerate(both.items)
            ),
        )

    def completed(self, layout: Layout) -> Layout:
        """With the cartons that found no pallet."""
        lines = (*layout.unplaced, *(line for line in self._left if line.quantity))
        return Layout(layout.containers, tuple(sorted(lines, key=lambda line: line.item)))


def _renumbered(job: Job, built: Built, items: list[Item], containers: list[LoadedContainer]) -> tuple[Loading, Layout]:
    """For containers whose pieces are indexes into `items`, among which are pallets that are no longer built."""
    builds = [build for loaded in containers for index in loaded.items.tolist() if (build := items[index].build)]
    loading = Loading(job, replace(built, builds=builds))
    by_pattern = {item.build.pattern: index for index, item in enumerate(loading.plain.items) if item.build}
    indexes = np.array([by_pattern.get(item.build.pattern, -1) if item.build else at for at, item in enumerate(items)])
    layout = Layout(tuple(replace(loaded, items=indexes[loaded.items]) for loaded in containers), ())
    if faults := Checker(loading.plain).faults(layout):
        raise RuntimeError(f"the engine made an invalid plan, which is a bug: {faults[0]}")
    return loading, layout


def _why_stopped(loading: str | None, building: str | None) -> str | None:
    """A proof holds only for the pallets as they were built, and their building may have been cut short."""
    if loading in ("optimal", "bound", "exhausted"):
        return building or "exhausted"
    return loading


def _refuse_faulty_pins(job: Job) -> None:
    problems = [
        problem(job, f"pinned_pallets[{number}]", fact("pin_fault", fault=fault.fact, rule=fault.rule))
        for number, build in enumerate(job.pinned_pallets)
        for fault in build_faults(job, build)[:1]
    ]
    if problems:
        raise JobError(problems)


def _wanted(job: Job) -> dict[int, int | None]:
    pinned = job.pinned_pieces
    wanted = {
        index: None if item.quantity is None else item.quantity - pinned[index]
        for index, item in enumerate(job.items)
        if item.pallet
    }
    return {index: quantity for index, quantity in wanted.items() if quantity != 0}


def _pallet_items(job: Job, built: Built) -> list[Item]:
    """An item for each way of loading a pallet. The pinned ones come first, where the pins look for them."""
    taken = {entry.id for entries in (job.items, job.pinned_pallets) for entry in entries}
    free_ids = (f"P{number}" for number in count(1) if f"P{number}" not in taken)
    pins = job.pinned_pieces
    quantities: dict[Build, int | None] = {
        build: pins[index] for index, build in enumerate(job.pinned_pallets, len(job.items))
    }
    by_pattern = {build.pattern: build for build in job.pinned_pallets}
    counted = sorted(Counter(built.builds).items(), key=lambda entry: _place_in_list(entry[0]))
    for build, pallets in (*counted, *((build, None) for build in built.endless)):
        if build.pattern not in by_pattern:
            by_pattern[build.pattern] = named = replace(build, id=next(free_ids))
            if faults := build_faults(job, named):
                raise RuntimeError(f"the engine built an invalid pallet, which is a bug: {faults[0]}")
        named = by_pattern[build.pattern]
        quantities[named] = None if pallets is None else (quantities.get(named) or 0) + pallets
    return [as_item(job, build, quantity) for build, quantity in quantities.items()]


def _place_in_list(build: Build) -> tuple[bool, int]:
    """Pallets of one item come in the job's order, and the mixed ones after them."""
    items = contents(build)
    return len(items) > 1, min(items)


def _with_their_groups(loading: Job, left: list[Unplaced]) -> list[Unplaced]:
    """Cartons that found no pallet keep the rest of their group behind."""
    culprits = {loading.items[line.item].group: loading.items[line.item].id for line in left}
    lines = left.copy()
    for index, item in enumerate(loading.items):
        if item.group and item.group in culprits and not item.pallet:
            why = fact("reason_pallet_group", group=item.group, item=culprits[item.group])
            if loading.pinned_pieces[index]:
                raise JobError([problem(loading, "pinned", fact("pins_group_no_pallet", item=item.id, reason=why))])
            lines.append(Unplaced(index, item.quantity or 0, "group", fact=why))
    return lines


def _as_shown(loading: Job, left: dict[int, int]) -> Iterator[Item]:
    """Cartons on pallets are no longer pieces of their own. A quantity of "max" stays, for the verdict."""
    for index, item in enumerate(loading.items):
        yield replace(item, quantity=left.get(index, 0)) if item.pallet and item.quantity else item
