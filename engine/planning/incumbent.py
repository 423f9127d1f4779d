"""The plan that the searches build on. Only the scheduler changes it."""

from collections import Counter

from engine.placing.cargo import Cargo
from engine.placing.finishing import CheckedLoad
from engine.placing.multi_container import NO_COST_KNOWN, Cost
from engine.planning.bounds import Bounds
from engine.planning.cost import cost_for
from engine.ranking import Objective, Rank


class Incumbent:
    def __init__(self, cargo: Cargo, bounds: Bounds) -> None:
        self._cargo, self._bounds = cargo, bounds
        self.plan: list[CheckedLoad] | None = None
        self.leader: list[CheckedLoad] | None = None  # for a trip, the best by the ranking alone; otherwise `plan`
        self._rank = self._leader_rank = Rank(cargo.job, ())
        self._key: tuple[object, ...] = ()
        self._is_settled: bool | None = None

    def consider(self, plan: list[CheckedLoad]) -> None:
        """As the ranking, but less cargo in the last container counts before the length that it has so far."""
        rank = Rank(self._cargo.job, tuple(load.loaded for load in plan))
        key = rank.objective, -float(plan[-1].counts @ self._cargo.volumes) if plan else 0
        if self.plan is None or key > self._key or (key == self._key and rank.shape > self._rank.shape):
            self._is_settled = self._is_settled if rank.objective == self.objective else None
            self.plan, self._rank, self._key = plan, rank, key
        if not self._cargo.job.transport:
            self.leader = self.plan
        elif self.leader is None or rank.beats(self._leader_rank):
            self.leader, self._leader_rank = plan, rank

    @property
    def objective(self) -> Objective | None:
        return None if self.plan is None else self._rank.objective

    @property
    def progress(self) -> object:
        """Changes when the plan has better containers, or less cargo in the last."""
        return self._key

    def cost_to_match(self) -> Cost:
        """Once a plan has loaded everything, a dearer one is of no use.

        With one container type, the cost is known only once a plan is complete, so it prunes nothing.
        """
        bounds = self._bounds
        if not self.plan or len(bounds.spaces) == 1 or not bounds.loadable.any() or not bounds.loads_all(self.plan):
            return NO_COST_KNOWN
        return cost_for(Counter(load.space for load in self.plan))

    def is_settled(self) -> bool:
        """Whether no plan can load more, or use fewer or better containers."""
        if self._is_settled is None and self.plan is not None:
            self._is_settled = self._bounds.settles_containers(self.plan)
        elif self.plan and not self._is_settled:
            # The exact search may have refuted more since.
            self._is_settled = self._bounds.is_best_mix(self.plan)
        return bool(self._is_settled)
