"""What the searches of one job share: its containers and bounds, and the plan that promises most."""

from collections import Counter

from engine.budget import Budget
from engine.checker.gate import Gate
from engine.placing.cargo import Cargo
from engine.placing.finishing import Finisher, Stowage
from engine.placing.hold import Hold
from engine.placing.task import Method
from engine.planning.attempts import Attempts
from engine.planning.bounds import Bounds
from engine.planning.loader import Loader
from engine.planning.outlay import NO_OUTLAY_KNOWN, Outlay, outlay_for
from engine.planning.pins import pinned_starts
from engine.planning.shipment import Shipment
from engine.ranking import Haul, Standing


class Yard:
    def __init__(self, cargo: Cargo, gate: Gate, budget: Budget) -> None:
        self.cargo, self.budget = cargo, budget
        self.holds = [Hold(cargo, container) for container in cargo.job.containers]
        self.pinned = pinned_starts(cargo, self.holds, gate)
        self.bounds = Bounds(cargo, self.holds)
        self.finisher = Finisher(gate, budget)
        self._attempts = Attempts(cargo, self.finisher, budget)
        self.plan: list[Stowage] | None = None
        self.haul: Haul | None = None
        self._promise: tuple[object, ...] = ()
        self._is_settled: bool | None = None

    def loader(self, method: Method, level: int) -> Loader:
        return Loader(self.cargo, self._attempts, self.budget, method, level)

    def shipment(self, loader: Loader, loaded: list[Stowage] | None = None) -> Shipment:
        """One that starts with the job's pins, or goes on from containers that are `loaded`, the pinned ones first."""
        shipment = Shipment(loader, self.holds, self.pinned if loaded is None else [])
        for stowage in loaded or ():
            shipment.open(stowage)
        return shipment

    def consider(self, plan: list[Stowage]) -> None:
        """As the ranking, but less cargo in the last container counts before the length that it has so far."""
        standing = Standing(self.cargo.job, tuple(stowage.loaded for stowage in plan))
        promise = standing.haul, -float(plan[-1].counts @ self.cargo.volumes) if plan else 0, standing.shape
        if self.plan is None or promise > self._promise:
            self._is_settled = self._is_settled if standing.haul == self.haul else None
            self.plan, self.haul, self._promise = plan, standing.haul, promise

    @property
    def progress(self) -> object:
        """Changes when the plan has better containers, or less cargo in the last."""
        return self._promise[:2]

    def outlay_to_match(self) -> Outlay:
        """A plan with a greater outlay is no use, once one has loaded everything. With one type, it shows too late."""
        if not self.plan or len(self.bounds.holds) == 1 or not self.bounds.loadable.any():
            return NO_OUTLAY_KNOWN
        is_whole = self.bounds.loads_all(self.plan)
        return outlay_for(Counter(stowage.hold for stowage in self.plan)) if is_whole else NO_OUTLAY_KNOWN

    def is_settled(self) -> bool:
        """Whether no plan can load more, or use fewer or better containers."""
        if self._is_settled is None and self.plan is not None:
            self._is_settled = self.bounds.settles_containers(self.plan)
        return bool(self._is_settled)
