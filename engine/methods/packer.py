"""What the methods that share pieces out among containers have in common."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from engine.budget import Budget
from engine.placing.bins import Packed
from engine.placing.multi_container import MultiContainerProblem

EFFORT_AT_LEVEL_0 = 20
# Later levels are no longer, so that a better plan is shown soon after it is found.
LAST_LEVEL = 8
# A search that finds nothing in this much effort, times the cube of the pieces, has seen all that it can.
IDLE_EFFORT_PER_PIECE_CUBED, IDLE_EFFORT_WITH_STOPS = 4, 16

Runs = Iterator[list[Packed] | None]


class PackingResult(NamedTuple):
    loads: list[Packed] | None  # they hold all the pieces, and cost less than any before
    finished: bool  # whether another call would find nothing more


class Packer(ABC):
    """Its search goes on from call to call, for as long as the problem is the same."""

    name: str
    # Whether it seeks the cheapest mix itself. If not, the last container is loaded again in the best type.
    chooses_types = False

    def __init__(self, random: np.random.Generator, budget: Budget) -> None:
        self._random, self._budget = random, budget
        self._problem: MultiContainerProblem | None = None
        self._search: Runs = iter(())
        self._idle = 0

    def pack(
        self, problem: MultiContainerProblem, level: int, is_enough: Callable[[list[Packed]], bool]
    ) -> PackingResult:
        """Each level takes twice the effort."""
        budget, found = self._budget, None
        if problem is not self._problem:
            self._problem, self._search, self._idle = problem, self._runs(problem), 0
        began = budget.effort
        for loads in self._search:
            if loads and (price := problem.price(loads)) < problem.price_to_beat:
                found, problem.price_to_beat = loads, price
                if is_enough(loads):
                    return PackingResult(found, False)
            if not budget.spend() or budget.effort - began >= EFFORT_AT_LEVEL_0 << min(level, LAST_LEVEL):
                break
        else:
            return PackingResult(found, True)
        self._idle = 0 if found else self._idle + budget.effort - began
        patience = IDLE_EFFORT_WITH_STOPS if np.ptp(problem.cargo.items["stop"]) else IDLE_EFFORT_PER_PIECE_CUBED
        return PackingResult(found, self._idle >= patience * len(problem.pieces) ** 3)

    @abstractmethod
    def _runs(self, problem: MultiContainerProblem) -> Runs:
        """Spends some effort before each yield, and yields loads when it has placed every piece."""
