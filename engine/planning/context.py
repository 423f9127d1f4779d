"""What the searches of one job share: its containers and bounds, and the plan that promises most."""

from collections import Counter

from engine.budget import Budget
from engine.checker.checks import Checker
from engine.placing.cargo import Cargo
from engine.placing.container_space import ContainerSpace
from engine.placing.finishing import CheckedLoad, Finisher
from engine.placing.single_container import Method
from engine.planning.attempts import Attempts
from engine.planning.bounds import Bounds
from engine.planning.cost import NO_COST_KNOWN, Cost, cost_for
from engine.planning.loader import Loader
from engine.planning.pins import pinned_starts
from engine.planning.shipment import Shipment
from engine.ranking import Objective, Rank


class SearchContext:
    def __init__(self, cargo: Cargo, checker: Checker, budget: Budget) -> None:
        self.cargo, self.budget = cargo, budget
        self.spaces = [ContainerSpace(cargo, container) for container in cargo.job.containers]
        self.pinned = pinned_starts(cargo, self.spaces, checker)
        self.bounds = Bounds(cargo, self.spaces)
        self.finisher = Finisher(checker, budget)
        self._attempts = Attempts(cargo, self.finisher, budget)
        self.plan: list[CheckedLoad] | None = None
        self.objective: Objective | None = None
        self._promise: tuple[object, ...] = ()
        self._is_settled: bool | None = None

    def loader(self, method: Method, level: int) -> Loader:
        return Loader(self.cargo, self._attempts, self.budget, method, level)

    def shipment(self, loader: Loader, loaded: list[CheckedLoad] | None = None) -> Shipment:
        """One that starts with the job's pins, or goes on from containers that are `loaded`, the pinned ones first."""
        shipment = Shipment(loader, self.spaces, self.pinned if loaded is None else [])
        for checked_load in loaded or ():
            shipment.open(checked_load)
        return shipment

    def consider(self, plan: list[CheckedLoad]) -> None:
        """As the ranking, but less cargo in the last container counts before the length that it has so far."""
        rank = Rank(self.cargo.job, tuple(checked_load.loaded for checked_load in plan))
        promise = rank.objective, -float(plan[-1].counts @ self.cargo.volumes) if plan else 0, rank.shape
        if self.plan is None or promise > self._promise:
            self._is_settled = self._is_settled if rank.objective == self.objective else None
            self.plan, self.objective, self._promise = plan, rank.objective, promise

    @property
    def progress(self) -> object:
        """Changes when the plan has better containers, or less cargo in the last."""
        return self._promise[:2]

    def cost_to_match(self) -> Cost:
        """A plan with a greater outlay is no use, once one has loaded everything. With one type, it shows too late."""
        if not self.plan or len(self.bounds.spaces) == 1 or not self.bounds.loadable.any():
            return NO_COST_KNOWN
        is_whole = self.bounds.loads_all(self.plan)
        return cost_for(Counter(checked_load.space for checked_load in self.plan)) if is_whole else NO_COST_KNOWN

    def is_settled(self) -> bool:
        """Whether no plan can load more, or use fewer or better containers."""
        if self._is_settled is None and self.plan is not None:
            self._is_settled = self.bounds.settles_containers(self.plan)
        return bool(self._is_settled)
