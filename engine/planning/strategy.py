"""What the scheduler needs to know of a search for whole plans."""

from abc import ABC, abstractmethod
from collections.abc import Generator
from typing import NamedTuple

from engine.methods.method import Turn
from engine.placing.finishing import CheckedLoad
from engine.planning.context import SearchContext
from engine.planning.incumbent import Incumbent

# A guess at a first turn's share of the budget. It makes the searches that refine a plan wait for a good one.
FIRST_REFINEMENT = 0.04


class TurnResult(NamedTuple):
    finished: bool  # whether a higher level would find nothing more from the same incumbent
    filled_in_order: bool = False  # whether it filled container after container, which finds a plan if any search does
    shortened: bool = False  # whether it tried to shorten the last load


# A turn yields each plan as it finds it, so that it is shown at once. Its containers have each passed the checker,
# but not every plan is better than those before.
Plans = Generator[list[CheckedLoad], None, TurnResult]


class Strategy(ABC):
    """Gets a share of the budget in proportion to its weight, once the search has spent `entry` effort."""

    def __init__(self, context: SearchContext, name: str, weight: float) -> None:
        self._context, self.name, self.weight = context, name, weight
        self.entry = self.first_level = 0
        self.first_share = 0.0  # of the budget, that its first turn is expected to take

    @abstractmethod
    def is_due(self, best: Incumbent, last: TurnResult | None) -> bool:
        """Whether a turn after its `last` might improve the incumbent."""

    @abstractmethod
    def take_turn(self, turn: Turn, best: Incumbent) -> Plans:
        """The incumbent has considered each plan by the time that the turn goes on."""
