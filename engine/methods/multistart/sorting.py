"""The order of the pieces for one start: sorted by a fitness with random weights, then shuffled among the alike."""

import math
from statistics import NormalDist

import numpy as np

from engine.compiled import Floats, Ints, kernel
from engine.placing.single_container import SingleContainerProblem

ALIKE = 0.15  # two volumes or weights are alike if their ratio is within this of 1


def best_turns(problem: SingleContainerProblem, first_way: Ints) -> Ints:
    """For each item, a place among its orientations sorted by base area: the heavier it is, the broader its base."""
    weights = problem.rules.items["weight"] if problem.rules.items["weight"].any() else problem.volumes
    mean = np.average(weights, weights=problem.quantities)
    spread = math.sqrt(np.average((weights - mean) ** 2, weights=problem.quantities))
    rank = np.ones(len(weights))
    if spread > 1e-9 * mean:
        rank = np.array(list(map(NormalDist(mean, spread).cdf, weights.tolist())))
    ways = np.diff(first_way)
    turns: Ints = np.minimum((rank * ways).astype(np.int64), ways - 1)
    return turns


def sorted_pieces(
    problem: SingleContainerProblem, quantities: Ints, for_the_base: bool, random: np.random.Generator
) -> Ints:
    """Stage by stage, which is stop by stop. For the base, volume and weight count most; after it, priority does."""
    weights, priorities = problem.rules.items["weight"], problem.space.cargo.priorities[problem.kinds]
    least, middle, most = np.sort(random.dirichlet(np.ones(3)))
    shares = (
        (*random.permutation([middle, most]), least) if for_the_base else (*random.permutation([least, middle]), most)
    )
    features = (problem.volumes, weights, priorities - priorities.min())
    fitness = np.dot(shares, [feature / (feature.max() or 1) for feature in features])
    items = np.lexsort((-fitness, problem.stages))
    pieces = np.repeat(items, quantities[items])
    _shuffle(pieces, problem.stages, priorities, problem.volumes, weights.copy(), random.random((len(pieces), 4)))
    return pieces


@kernel
def _shuffle(pieces: Ints, stages: Ints, priorities: Ints, volumes: Floats, weights: Floats, chances: Floats) -> None:
    """Three passes: swap with the next piece if alike in volume, then in weight, then with any that is alike in all."""
    for phase in range(3):
        for place in range(len(pieces) - 1):
            partner = place + 1 if phase < 2 else int(chances[place, 3] * len(pieces))
            one, other = pieces[place], pieces[partner]
            by_volume = abs(volumes[one] - volumes[other]) <= ALIKE * volumes[other]
            by_weight = abs(weights[one] - weights[other]) <= ALIKE * weights[other]
            in_all = by_volume and by_weight and priorities[one] == priorities[other]
            alike = by_volume if phase == 0 else by_weight if phase == 1 else in_all
            if alike and stages[one] == stages[other] and chances[place, phase] < 0.5:
                pieces[place], pieces[partner] = other, one
