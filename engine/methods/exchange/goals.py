"""Mixes of containers that would be better than the present one, and that might hold the cargo."""

from itertools import combinations_with_replacement
from typing import NamedTuple

import numpy as np

from engine.compiled import Ints
from engine.placing.multi_container import MultiContainerProblem

# A goal changes at most this many containers for at most as many others.
MOST_CHANGED = 3
MOST_GOALS = 100
TOLERANCE = 1e-9


class Goal(NamedTuple):
    mix: tuple[int, ...]  # containers of each type
    fill: float  # that the cargo would reach in them


class Goals:
    def __init__(self, problem: MultiContainerProblem) -> None:
        self._problem = problem
        cargo, types, count = problem.cargo, problem.types, len(problem.spaces)
        choices = list(combinations_with_replacement(range(count + 1), MOST_CHANGED))
        self._small_mixes: Ints = np.eye(count + 1, count, dtype=np.int64)[choices].sum(axis=1)
        # Pieces that fit only certain types need their volume and payload in those types.
        wanted = problem.quantities > 0
        takers = np.diff(types.first_way)[:, wanted].T > 0
        sets = np.array([*dict.fromkeys(map(tuple, takers.tolist())), (True,) * count])
        confined = ~(takers[None] & ~sets[:, None]).any(axis=2) * problem.quantities[wanted]
        weight = max(float(problem.quantities @ cargo.weights), 1.0)
        self._needs = np.concatenate([confined @ cargo.volumes[wanted], confined @ cargo.weights[wanted]])
        self._offers = np.vstack([sets * types.capacities, sets * np.minimum(types.limits["payload"], weight)]).T
        self._volume = float(problem.quantities @ cargo.volumes)

    def better_than(self, mix: Ints) -> list[Goal]:
        """The roomiest first."""
        problem, small_mixes = self._problem, self._small_mixes
        given_up = small_mixes[(small_mixes <= mix).all(axis=1)]
        mixes = (mix - given_up[:, None] + small_mixes)[given_up @ small_mixes.T == 0]
        changes = (mixes - mix) @ np.column_stack([problem.costs, np.ones(len(mix)), problem.volumes])
        scales = [problem.costs.max(), 1, problem.volumes.max()]
        signs = np.sign(changes) * (np.abs(changes) > TOLERANCE * np.array(scales))
        is_better = signs @ (4, 2, 1) < 0
        might_do = (mixes @ self._offers >= self._needs * (1 - TOLERANCE)).all(axis=1)
        mixes = mixes[is_better & might_do & (mixes <= problem.available).all(axis=1)]
        if len(mix) == 1:
            mixes = mixes[mixes[:, 0] == mix[0] - 1]
        fills = self._volume / (mixes @ problem.types.capacities)
        return [Goal(tuple(mixes[row].tolist()), fills[row]) for row in np.argsort(fills, kind="stable")[:MOST_GOALS]]
