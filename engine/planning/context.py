"""What is fixed for all searches of one job: its cargo, container types, pins and bounds."""

from engine.budget import Budget
from engine.checker.checks import Checker
from engine.methods.method import Method, Turn
from engine.placing.cargo import Cargo
from engine.placing.container_space import ContainerSpace
from engine.placing.finishing import CheckedLoad, Finisher
from engine.planning.bounds import Bounds
from engine.planning.hold_loading import HoldLoading
from engine.planning.loader import Loader
from engine.planning.partial_plan import PartialPlan
from engine.planning.pattern_attempts import attempts_for
from engine.planning.pins import pinned_starts


class SearchContext:
    def __init__(self, cargo: Cargo, checker: Checker, budget: Budget) -> None:
        self.cargo, self.checker, self.budget = cargo, checker, budget
        self.spaces = [ContainerSpace(cargo, container) for container in cargo.job.containers]
        self.pinned = pinned_starts(cargo, self.spaces, checker)
        self.bounds = Bounds(cargo, self.spaces)
        self.finisher = Finisher(checker, budget)
        self.attempts = attempts_for(cargo, self.finisher, budget)
        self.holds = HoldLoading(cargo, self.spaces, self.finisher, budget)

    def loader(self, method: Method, turn: Turn) -> Loader:
        return Loader(self.attempts, self.holds, self.budget, method, turn)

    def partial_plan(self, loader: Loader, loads: list[CheckedLoad] | None = None) -> PartialPlan:
        """One that starts with the job's pins, or goes on from `loads`, of which the pinned ones are the first."""
        plan = PartialPlan(loader, self.spaces, self.pinned if loads is None else [])
        for load in loads or ():
            plan.add(load)
        return plan
