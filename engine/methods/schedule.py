"""Which methods run in each round, and at what level. A new method is named here and in `engine.job.METHODS`."""

import numpy as np

from engine.methods.anneal.search import Anneal
from engine.methods.beam.search import Beam
from engine.methods.multistart.search import Multistart
from engine.placing.cargo import Cargo
from engine.placing.task import Method

# `auto` is the beam, joined on small jobs by the others, which reach arrangements that its corners and blocks miss.
MOST_PIECES_FOR_EVERY_METHOD = 60
LEVELS_BEHIND_THE_BEAM = 3


class Schedule:
    def __init__(self, cargo: Cargo) -> None:
        random, chosen = np.random.default_rng(cargo.job.options.seed), cargo.job.options.method
        methods: list[Method] = [Beam(), Anneal(random), Multistart(random)]
        is_small = cargo.quantities.sum() <= MOST_PIECES_FOR_EVERY_METHOD and not cargo.is_max.any()
        if chosen != "auto":
            self._first_rounds = {method: 0 for method in methods if method.name == chosen}
        else:
            self._first_rounds = {method: LEVELS_BEHIND_THE_BEAM for method in methods if is_small} | {methods[0]: 0}
        for method in methods:
            method.has_more = True

    def round(self, number: int) -> list[tuple[Method, int]]:
        """The methods that are due, each with its level. One that had nothing more to try is done."""
        due = [
            (method, number - first)
            for method, first in self._first_rounds.items()
            if number >= first and method.has_more
        ]
        for method, _ in due:
            method.has_more = False
        return due

    def has_more(self) -> bool:
        return any(method.has_more for method in self._first_rounds)
