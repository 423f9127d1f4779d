"""The searches for loads that a forklift builds, and for loads that need little securing."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from engine.methods.method import Method, Turn
from engine.methods.rows.search import LAST_LEVEL, Rows
from engine.placing.finishing import CheckedLoad
from engine.planning.context import SearchContext
from engine.planning.even_weights import with_even_weights
from engine.planning.incumbent import Incumbent
from engine.planning.loader import Loader
from engine.planning.row_loader import RowLoader
from engine.planning.strategy import Plans, Strategy, TurnResult
from engine.planning.tightening import again, lower_rooms
from engine.planning.type_choice import complete
from engine.ranking import Rank

# Rearranging ends after so many turns in a row without a gain.
IDLE_TURNS = 12
FILLER_LEVELS_BEHIND = 2
MOST_FILLER_LEVEL = 5


class RowLoading(Strategy):
    """Loads container after container row by row."""

    def __init__(self, context: SearchContext, rows: Rows, beam: Method, weight: float) -> None:
        super().__init__(context, rows.name, weight)
        self._rows, self._beam = rows, beam

    def is_due(self, best: Incumbent, last: TurnResult | None) -> bool:
        return not (last and last.finished) and not best.is_settled()

    def take_turn(self, turn: Turn, best: Incumbent) -> Plans:
        plan = self._context.partial_plan(RowLoader(self._context, self._rows, self._beam, turn.level))
        if complete(plan, best.cost_to_match()) and plan.loads:
            yield plan.loads
        return TurnResult(finished=turn.level >= LAST_LEVEL)


class Rearranging(Strategy):
    """Loads the best plan's containers again, so that they weigh alike and need less securing.

    Without a transport, it only has rows shorten the last.
    """

    def __init__(
        self, context: SearchContext, rows: Rows | None, filler: Method, random: np.random.Generator, weight: float
    ) -> None:
        super().__init__(context, (rows or filler).name, weight)
        self._rows, self._filler, self._random = rows, filler, random
        self._is_for_a_trip = context.cargo.job.transport is not None
        self._level = self._idle_turns = 0
        self._last_seen: list[CheckedLoad] | None = None

    def is_due(self, best: Incumbent, last: TurnResult | None) -> bool:
        return bool(best.leader) and (last is None or not last.finished or best.leader is not self._last_seen)

    def take_turn(self, turn: Turn, best: Incumbent) -> Plans:
        # Another search's plan is best served by quick levels first.
        is_new = best.leader is not self._last_seen
        self._level, self._idle_turns = (self._level // 2, 0) if is_new else (self._level + 1, self._idle_turns + 1)
        before = best.leader or []
        if self._is_for_a_trip:
            plan = self._rearranged(with_even_weights(before, self._loaders()) or before)
        else:
            plan = before[:-1] + self._rearranged(before[-1:])
        if plan != before:
            yield plan
        self._idle_turns *= best.leader is before
        self._last_seen = best.leader
        return TurnResult(finished=self._idle_turns >= IDLE_TURNS)

    def _loaders(self) -> list[Loader]:
        level = min(max(self._level - FILLER_LEVELS_BEHIND, 0), MOST_FILLER_LEVEL)
        filling = self._context.loader(self._filler, Turn(level))
        return [RowLoader(self._context, self._rows, self._filler, self._level), filling] if self._rows else [filling]

    def _rearranged(self, plan: list[CheckedLoad]) -> list[CheckedLoad]:
        """The containers that need the most securing come first."""
        job, better = self._context.cargo.job, {}
        ranks = {load: Rank(job, (load.loaded,)) for load in dict.fromkeys(plan)}
        for load in sorted(ranks, key=lambda load: ranks[load].shape):
            for found in self._arrangements(load):
                if (rank := Rank(job, (found.loaded,))).beats(ranks[load]):
                    better[load], ranks[load] = (
                        replace(found, method=found.method if len(plan) == 1 else load.method),
                        rank,
                    )
            if self._context.budget.stopped:
                break
        return [better.get(load, load) for load in plan]

    def _arrangements(self, load: CheckedLoad) -> Iterator[CheckedLoad]:
        *in_rows, filling = self._loaders()
        yield from filter(None, (loader.attempt(again(load, None)) for loader in in_rows))
        if self._is_for_a_trip and (not in_rows or load.counts[load.space.cargo.items["by_hand"]].any()):
            yield from filter(None, (filling.attempt(again(load, room)) for room in lower_rooms(load, self._random)))
