"""The search for a whole plan: rounds of about twice the effort of the one before, until the budget ends."""

from collections.abc import Iterator
from itertools import count

from engine.budget import Budget
from engine.checker.gate import Gate
from engine.job import Y, Z
from engine.methods.schedule import Schedule
from engine.placing.cargo import Cargo
from engine.placing.finishing import Finisher, Stowage
from engine.placing.hold import Hold, Room
from engine.planning.attempts import Attempts
from engine.planning.bounds import Bounds
from engine.planning.loader import Loader
from engine.planning.pins import pinned_starts
from engine.planning.shipment import Shipment
from engine.planning.tightening import tighter
from engine.ranking import Standing, compact_axis

# With pieces left over, only a load that has room to spare is worth the effort of shortening.
FULLEST_TO_TIGHTEN = 0.7
# Density ranks after length, so it is sought with a quarter of the effort, and not for long once the length is proven.
DENSITY_LEVELS_BEHIND = 2
LAST_LEVEL_FOR_DENSITY = 5


class Rounds:
    def __init__(self, cargo: Cargo, gate: Gate, budget: Budget) -> None:
        self._cargo, self._budget = cargo, budget
        self.holds = [Hold(cargo, container) for container in cargo.job.containers]
        self.pinned = pinned_starts(cargo, self.holds, gate)
        self.bounds = Bounds(cargo, self.holds)
        self.finisher = Finisher(gate, budget)
        self._attempts = Attempts(cargo, self.finisher, budget)
        self._schedule = Schedule(cargo)
        self._working: list[Stowage] | None = None  # the plan that promises most, once it is tightened
        self.stopped: str | None = None

    def candidates(self) -> Iterator[list[Stowage]]:
        """Plans whose containers have each passed the gate. Not every one is better than those before."""
        for level in count():
            for method, its_level in self._schedule.round(level):
                self._budget.trace = {"method": method.name}
                yield from self._improve(Loader(self._cargo, self._attempts, self._budget, method, its_level))
                self.stopped = "optimal" if self._is_proven(level) else self._budget.stopped
                if self.stopped:
                    return
            if not self._schedule.has_more():
                self.stopped = "exhausted"
                return

    def _improve(self, loader: Loader) -> Iterator[list[Stowage]]:
        if self._working is None or loader.method.shortens or not self.bounds.settles_containers(self._working):
            shipment = Shipment(loader, self.holds, self.pinned)
            if shipment.load():
                yield self._consider(shipment.stowages)
            self._budget.is_first_try = False
        if self._working and not loader.method.shortens and self._is_worth_tightening(self._working):
            axis = compact_axis(self._cargo.job)
            *earlier, last = self._working
            for found in tighter(loader, last, axis, last.hold.room):
                yield self._consider([*earlier, found])
            last = self._working[-1]
            within = last.hold.room.along(axis, 0, Room.around(last.grids)[axis + 3])
            lighter = Loader(
                self._cargo, self._attempts, self._budget, loader.method, max(loader.level - DENSITY_LEVELS_BEHIND, 0)
            )
            for found in tighter(lighter, last, Z if axis == Y else Y, within):
                yield self._consider([*earlier, found])

    def _consider(self, stowages: list[Stowage]) -> list[Stowage]:
        if self._working is None or self._promise(stowages) > self._promise(self._working):
            self._working = stowages
        return stowages

    def _promise(self, stowages: list[Stowage]) -> tuple[object, ...]:
        """As the ranking, but less cargo in the last container counts before the length that it has so far."""
        standing = Standing(self._cargo.job, tuple(stowage.loaded for stowage in stowages))
        return standing.haul, -float(stowages[-1].counts @ self._cargo.volumes) if stowages else 0, standing.shape

    def _is_worth_tightening(self, stowages: list[Stowage]) -> bool:
        last = stowages[-1]
        has_room = last.counts @ self._cargo.volumes < FULLEST_TO_TIGHTEN * last.hold.room.volume
        return bool(has_room or (self.bounds.loads_all(stowages) and not self._cargo.is_max.any()))

    def _is_proven(self, level: int) -> bool:
        if self._working is None or not self.bounds.settles_containers(self._working):
            return False
        if not self._working:
            return True
        last = self._working[-1]
        is_solid = last.loaded.volume >= last.loaded.extent.prod(dtype=float) * (1 - 1e-12)
        return self.bounds.settles_length(last) and (is_solid or level >= LAST_LEVEL_FOR_DENSITY)
