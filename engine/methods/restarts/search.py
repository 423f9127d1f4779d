"""Shares its work among the mixes of cartons that are still open: it tries to pack each, and to refute it."""

import math
from collections import Counter
from itertools import islice
from typing import NamedTuple

import numpy as np

from engine.budget import Budget
from engine.compiled import Ints
from engine.methods.exact.choices import Choices, Mix
from engine.methods.exact.mixes import Price
from engine.methods.restarts.trials import Packing, run_trials
from engine.placing.container_space import ContainerSpace

WORK_PER_EFFORT = 100
FIRST_WORK, LONGEST_TURN = 80, 8_000
MOST_MIXES = 100
PACKING_PER_PROVING = 3
# A mix gets less work the fuller it would be.
COST_PER_FILL = 8


class Carton(NamedTuple):
    """Corners are in steps."""

    space: ContainerSpace
    items: Ints
    low: Ints
    high: Ints


class Restarts:
    name = "restarts"

    def __init__(self, choices: Choices, support: float, seed: int, budget: Budget) -> None:
        self._choices, self._budget, self._seed = choices, budget, seed % 2**62
        self.support = support
        self._least = choices.spaces[0].cargo.least_extents
        self._packings: dict[Mix, Packing] = {}
        self._work: Counter[Mix] = Counter()

    def improve(self, to_beat: Price | None, most_work: int) -> list[Carton] | None:
        """The best packing found that beats the price. Without a price, the work begins once there is a packing."""
        choices, best = self._choices, None
        if to_beat is None:
            best = next(filter(None, (self._pack(mix, FIRST_WORK) for mix in islice(choices.open(), MOST_MIXES))), None)
            if best is None:
                return None
        while most_work > 0 and not self._budget.stopped:
            price = choices.price_of(carton.space for carton in best) if best else to_beat
            mix = min(islice(choices.open(price), MOST_MIXES), key=self._cost_of_turn, default=None)
            if mix is None:
                break
            # Each turn at a mix is as long as all its turns before.
            turn = min(self._work[mix] + FIRST_WORK, LONGEST_TURN)
            proving = mix.try_to_refute(turn // PACKING_PER_PROVING)
            self._budget.spend(proving // WORK_PER_EFFORT)
            most_work -= proving
            if not mix.is_refuted:
                best, most_work = self._pack(mix, turn) or best, most_work - turn
        return best

    def _cost_of_turn(self, mix: Mix) -> float:
        order = self._choices.order
        fill = order.quantities.dot(order.volumes) / order.capacities[mix.types].sum()
        return float(math.log(self._work[mix] + FIRST_WORK) + COST_PER_FILL * fill)

    def _pack(self, mix: Mix, work: int) -> list[Carton] | None:
        if mix not in self._packings:
            self._packings[mix] = Packing.of(mix.types, self._choices.items, self._seed)
        packing = self._packings[mix]
        is_packed = run_trials(self._choices.order, self._least, packing, self.support, work)
        self._work[mix] += work
        self._budget.spend(int(packing.state["work"]) // WORK_PER_EFFORT + 1)
        return self._cartons(packing) if is_packed else None

    def _cartons(self, packing: Packing) -> list[Carton]:
        """Those that are not empty."""
        table = packing.pieces[:-1].view(np.int64).reshape(len(self._choices.items), -1)
        cartons = []
        for number, (kind, x, *_) in enumerate(packing.cartons.tolist()):
            rows = table[packing.pieces["carton"][:-1] == number]
            if len(rows):
                corners = rows[:, 1:7] - (x, 0, 0, x, 0, 0)
                cartons.append(Carton(self._choices.spaces[kind], rows[:, 0], corners[:, :3], corners[:, 3:]))
        return cartons
