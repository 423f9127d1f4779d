"""What the methods that fill one container have in common."""

from typing import NamedTuple, Protocol

from engine.budget import Budget
from engine.compiled import Records
from engine.placing.single_container import SingleContainerProblem


class Turn(NamedTuple):
    """How hard to search. Each level takes about twice the effort of the one before."""

    level: int
    is_alone: bool = False  # whether this search has the rest of the budget to itself


class Filling(NamedTuple):
    loads: list[Records]  # each begins with the problem's start; the best is first
    finished: bool  # whether a higher level would find nothing more
    is_compact: bool = False  # whether compaction could move nothing, and may be skipped


NO_FILLING = Filling([], True)


class Method(Protocol):
    """Fills one container. Choosing containers and cargo, and finishing the load, are the same for all methods."""

    name: str
    # Whether it seeks a short load by itself. If not, it is asked again and again with a shorter room.
    shortens: bool

    def fill(self, problem: SingleContainerProblem, turn: Turn, budget: Budget) -> Filling: ...
