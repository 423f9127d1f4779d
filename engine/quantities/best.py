"""The best plan so far that is in whole lots. None gets here without passing the checker."""

from collections import Counter
from dataclasses import replace
from functools import partial

from engine.budget import Budget
from engine.checker import bookkeeping
from engine.checker.checks import Checker
from engine.demands import Demand, least_counts
from engine.job import Job
from engine.messages import fact
from engine.placing.finishing import Finisher
from engine.plan import Layout, LoadedContainer, Unplaced, pieces_loaded, placed_counts
from engine.quantities.surplus import whole_counts, without_surplus
from engine.quantities.trials import Trial
from engine.ranking import Rank, objective_of
from engine.result import Plan


class Best:
    def __init__(self, job: Job, demands: list[Demand], budget: Budget) -> None:
        self._job, self._finisher = job, Finisher(Checker(job), budget)
        self._least = least_counts(job, demands)
        self._demand_of = {index: demand for demand in demands for index in demand.pieces}
        self._reasons: dict[int, Unplaced] = {}
        self._rank: Rank | None = None
        self.whole = partial(whole_counts, job, demands)
        self.plan: Plan | None = None  # its `search` is that of the trial that found it
        self.counts: Counter[int] = Counter()  # of each item

    @property
    def containers(self) -> tuple[LoadedContainer, ...]:
        return self.plan.layout.containers if self.plan else ()

    def note_reasons(self, trial: Trial, found: Plan) -> None:
        """The first search has the most time and puts its reasons to the test, so later ones only add to them."""
        for line in found.layout.unplaced:
            build = found.job.items[line.item].build
            for index in {carton.item for carton in build.cartons} if build else [trial.index_of(line.item)]:
                if index not in self._reasons or self._reasons[index].cause == "time":
                    self._reasons[index] = line

    def consider(self, trial: Trial, found: Plan, is_final: bool = True) -> bool:
        """Whether it is the best now. Pieces are taken out only of a trial's final plan."""
        job, containers = self._with_pallets_of(found), trial.containers_of(found.layout)
        if self._rank and objective_of(job, containers)[0] < self._rank.objective[0]:
            return False
        counts = pieces_loaded(job, containers)
        # The trial's own checker has judged these, unless it took one item for two.
        checked = {*trial.kept, *(containers if len(trial.offered) == len(self._job.items) else ())}
        if not (is_whole := self.whole(counts) == counts):
            fewer = None if job.has_pallets or not is_final else without_surplus(job, containers, self.whole)
            if fewer is None:
                return False
            containers, counts = fewer, pieces_loaded(job, fewer)
        rank, layout = Rank(job, containers), Layout(containers, self._unplaced(counts))
        # By the ranking an empty plan is cheaper than one with nothing but optional pieces, yet nobody wants it.
        if self._rank is None or not (self.containers and containers):
            is_better, is_same_again = self._rank is None or bool(containers), False
        else:
            is_better = rank.beats(self._rank)
            # A trial's final plan may be one that it has shown before, and now brings its reasons and alternatives.
            is_same_again = is_final and is_whole and not is_better and not self._rank.beats(rank)
        if not (is_better or is_same_again) or not self._passes(job := self._as_shown(job, layout), layout, checked):
            return False
        is_as_found = is_whole and checked.issuperset(containers) and not job.has_pallets
        others = self._alternatives(trial, found, counts) if is_as_found else ()
        is_least = is_whole and counts == self._least and trial.available is None
        self.plan = Plan(job, layout, found.search, "fullest", others, found.rule_costs if is_least else ())
        self._rank, self.counts = rank, counts
        return is_better

    def _alternatives(self, trial: Trial, found: Plan, counts: Counter[int]) -> tuple[tuple[str, Layout], ...]:
        layouts = ((label, trial.containers_of(layout)) for label, layout in found.alternatives)
        alike = ((label, Layout(each, self._unplaced(counts))) for label, each in layouts)
        return tuple(
            (label, layout)
            for label, layout in alike
            if pieces_loaded(self._job, layout.containers) == counts
            and self._passes(self._job, layout, set(layout.containers))
        )

    def _with_pallets_of(self, found: Plan) -> Job:
        pallets = [item for item in found.job.items if item.build]
        return replace(self._job, items=(*self._job.items, *pallets)) if pallets else self._job

    def _as_shown(self, job: Job, layout: Layout) -> Job:
        """Only the pallets that are loaded are built. Fixed quantities of cartons then count those that are not."""
        if not job.has_pallets:
            return job
        placed, left = placed_counts(job, layout.containers).tolist(), {line.item: line for line in layout.unplaced}
        items = list(job.items)
        for index, item in enumerate(items):
            if item.build:
                items[index] = replace(item, quantity=placed[index])
            elif item.pallet and index not in self._demand_of:
                items[index] = replace(item, quantity=left[index].quantity if index in left else 0)
        return replace(job, items=tuple(items))

    def _passes(self, job: Job, layout: Layout, checked: set[LoadedContainer]) -> bool:
        changed = (loaded for loaded in layout.containers if loaded not in checked)
        return not any(bookkeeping.faults(job, layout)) and not any(map(self._finisher.faults, changed))

    def _unplaced(self, counts: Counter[int]) -> tuple[Unplaced, ...]:
        short = self._least - counts
        return tuple(self._reason(index)._replace(item=index, quantity=short[index]) for index in sorted(short))

    def _reason(self, index: int) -> Unplaced:
        if index in self._reasons:
            return self._reasons[index]
        item, demand = self._job.items[index], self._demand_of.get(index)
        if demand and len(demand.pieces) > 1:
            return Unplaced(index, 0, "set", fact=fact("reason_set", set=demand.set_name))
        if item.group:
            return Unplaced(index, 0, "group", fact=fact("reason_group", group=item.group))
        return Unplaced(index, 0, "no_room", fact=fact("reason_no_room"))
