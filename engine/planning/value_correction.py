"""Sequential value correction: takes a better mix of containers as a goal, and reloads it until no piece is left over.

Filling each container as full as can be leaves the awkward pieces for the last. So each pass reloads a few containers
together with the pieces that wait, and those that still wait gain in value, which makes later passes take them first.
"""

import math
from collections import Counter
from itertools import islice
from typing import NamedTuple

import numpy as np

from engine.compiled import Ints
from engine.methods.exact.choices import Choices, Mix
from engine.methods.method import Method, Turn
from engine.placing.container_space import ContainerSpace
from engine.placing.finishing import CheckedLoad, pieces_aboard
from engine.planning.context import SearchContext
from engine.planning.incumbent import Incumbent
from engine.planning.strategy import Plans, Strategy, TurnResult

MOST_MIXES, MOST_PASSES = 200, 300
# A mix is tried if it would be no fuller than this, or than the fullest container so far.
LIKELY_FILL = 0.95
# A mix gets fewer passes the fuller it would be, and the more volume its loads leave out.
COST_PER_FILL, COST_PER_SHARE_LEFT = 15, 40
CHANCE_OF_THREE_CONTAINERS, CHANCE_OF_SMALLEST_FIRST, LEAST_ROOM = 0.3, 0.7, 0.01
# Large pieces are the likeliest to be left over, so a unit of volume is worth this power of its piece's volume.
SIZE_POWER = 0.2
# After a pass, the value of what it left over is multiplied by the first, and all values are raised to the second.
LEFT_OVER_FACTOR, VALUE_DECAY = 1.1, 0.9
VALUE_NOISE, TOLERATED_LOSS = 0.02, 1.1
FIRST_LEVEL = 5


class Slot(NamedTuple):
    """One container of a goal."""

    space: ContainerSpace
    load: CheckedLoad | None


class ValueCorrection(Strategy):
    def __init__(
        self, context: SearchContext, choices: Choices, filler: Method, random: np.random.Generator, weight: float
    ) -> None:
        super().__init__(context, filler.name, weight)
        self._choices, self._filler, self._random = choices, filler, random
        self._volume = float(context.bounds.loadable @ context.cargo.volumes)
        self._values = np.ones(len(context.cargo.items))  # for each unit of an item's volume
        self._passes: Counter[Mix] = Counter()
        self._shares_left: dict[Mix, float] = {}
        self._slots: dict[Mix, list[Slot]] = {}
        self._goals: list[Mix] = []
        self._goals_are_for: object = None

    def is_due(self, best: Incumbent, last: TurnResult | None) -> bool:
        if (last and last.finished) or not best.plan or best.is_settled():
            return False
        return bool(self._goals_for(best.plan))

    def take_turn(self, turn: Turn, best: Incumbent) -> Plans:
        """One pass. The more passes its mix has had, the wider the beam may be."""
        goal = min(self._goals_for(best.plan or []), key=self._cost_of_pass)
        self._passes[goal] += 1
        slots = self._slots.get(goal) or self._start(goal, best.plan or [])
        level = FIRST_LEVEL + int(self._random.integers(self._passes[goal].bit_length() + 1))
        self._slots[goal] = self._reload(slots, Turn(level))
        loads = _loads(self._slots[goal])
        self._shares_left[goal] = float(self._waiting(loads) @ self._context.cargo.volumes) / self._volume
        if not self._shares_left[goal]:
            yield sorted(loads, key=lambda load: -load.loaded.volume)
        return TurnResult(self._passes.total() >= MOST_PASSES)

    def _goals_for(self, plan: list[CheckedLoad]) -> list[Mix]:
        if plan is not self._goals_are_for:
            self._goals, self._goals_are_for = [], plan
            if self._context.bounds.loads_all(plan):
                most_fill = max(LIKELY_FILL, *(load.fill for load in plan))
                better = self._choices.open(self._choices.price_of(load.space for load in plan))
                self._goals = [mix for mix in islice(better, MOST_MIXES) if self._fill(mix) <= most_fill]
        return [mix for mix in self._goals if not mix.is_refuted]

    def _fill(self, mix: Mix) -> float:
        return self._volume / float(self._choices.order.capacities[mix.types].sum())

    def _cost_of_pass(self, mix: Mix) -> float:
        share_left = self._shares_left.get(mix, 0)
        return math.log(self._passes[mix] + 1) + COST_PER_FILL * self._fill(mix) + COST_PER_SHARE_LEFT * share_left

    def _start(self, mix: Mix, plan: list[CheckedLoad]) -> list[Slot]:
        """The largest container first. It keeps the plan's fullest loads that it has a place for."""
        loads, slots = sorted(plan, key=lambda load: -load.fill), []
        for space in sorted((self._choices.spaces[each] for each in mix.types), key=lambda each: -each.room.volume):
            load = next((each for each in loads if each.space is space), None)
            slots.append(Slot(space, load))
            if load:
                loads.remove(load)
        return slots

    def _draw(self, slots: list[Slot]) -> list[int]:
        """The empty containers and at least one other, the roomier the likelier. In the order of loading."""
        empty = [number for number, slot in enumerate(slots) if not slot.load]
        rooms = {number: 1 - slot.load.fill for number, slot in enumerate(slots) if slot.load}
        others = sorted(rooms, key=lambda number: self._random.exponential() / (rooms[number] + LEAST_ROOM))
        wanted = 2 + (self._random.random() < CHANCE_OF_THREE_CONTAINERS)
        chosen = sorted(empty + others[: max(wanted - len(empty), 1)])
        # A small container is filled best while there is much to choose from.
        return [chosen[-1], *chosen[:-1]] if self._random.random() < CHANCE_OF_SMALLEST_FIRST else chosen

    def _reload(self, slots: list[Slot], turn: Turn) -> list[Slot]:
        """Corrects the values. Returns the new slots, unless what then waits is worth much more than before."""
        context, chosen, slots_after = self._context, self._draw(slots), slots.copy()
        kept = _loads([slot for number, slot in enumerate(slots) if number not in chosen])
        plan, waiting = context.partial_plan(context.loader(self._filler, turn), kept), self._waiting(kept)
        volumes, noise = context.cargo.volumes, self._random.normal(0, VALUE_NOISE, len(waiting))
        values = self._values * (volumes / volumes.max()) ** SIZE_POWER * np.exp(noise)
        for number in chosen:
            space = slots[number].space
            load = plan.load_one(space, waiting, values) if waiting.any() else None
            slots_after[number] = Slot(space, load)
            if load:
                plan.add(load)
                waiting = waiting - load.counts
        self._values *= LEFT_OVER_FACTOR ** (waiting > 0)
        self._values = (self._values / self._values.mean()) ** VALUE_DECAY
        worth = values * volumes
        return slots_after if waiting @ worth <= self._waiting(_loads(slots)) @ worth * TOLERATED_LOSS else slots

    def _waiting(self, loads: list[CheckedLoad]) -> Ints:
        return self._context.bounds.loadable - pieces_aboard(self._context.cargo, loads)


def _loads(slots: list[Slot]) -> list[CheckedLoad]:
    return [slot.load for slot in slots if slot.load]
