"""Which of two plans is better."""

import math
from collections import Counter
from functools import cached_property
from typing import NamedTuple

import numpy as np

from engine.compiled import Floats
from engine.demands import demands_of
from engine.job import Job, X, Y, Z
from engine.plan import LoadedContainer, pieces_loaded, placed_counts
from engine.securing.planning import securing_plan
from engine.units import KILOGRAMS


class Objective(NamedTuple):
    """What a plan carries and in what. Greater is better, field by field."""

    volume_by_priority: tuple[int, ...]
    saving: float  # minus the cost
    containers_saved: int
    container_volume_saved: int
    max_volume: int  # of items whose quantity is "max"
    extra_by_tier: tuple[int, ...] = ()  # takes its place with ranges, multiples or sets: the volume beyond the least


def objective_of(job: Job, containers: tuple[LoadedContainer, ...]) -> Objective:
    volumes: Counter[int] = Counter()
    max_volume = 0
    extras: Counter[tuple[int, bool]] = Counter()
    if job.has_demands:
        volumes, extras = _volumes_with_demands(job, containers)
    else:
        for item, placed in zip(job.items, placed_counts(job, containers).tolist(), strict=True):
            if item.quantity is None:
                max_volume += placed * item.size.volume
            else:
                volumes[item.priority] += placed * item.size.volume
    return Objective(
        tuple(volumes[priority] for priority in sorted(volumes, reverse=True)),
        -round(sum(loaded.container.cost or 0 for loaded in containers), 6),
        -len(containers),
        -sum(loaded.container.size.volume for loaded in containers),
        max_volume,
        tuple(extras[tier] for tier in sorted(extras, reverse=True)),
    )


def _volumes_with_demands(
    job: Job, containers: tuple[LoadedContainer, ...]
) -> tuple[Counter[int], Counter[tuple[int, bool]]]:
    """Up to the least quantities by priority, and beyond them by tier."""
    demands, counts = demands_of(job), pieces_loaded(job, containers)
    volumes: Counter[int] = Counter()
    extras: Counter[tuple[int, bool]] = Counter()
    for demand in demands:
        for index, pieces in demand.pieces.items():
            extra = max(counts[index] - demand.least * pieces, 0)
            extras[demand.tier] += extra * job.items[index].size.volume
            counts[index] -= extra
    for index, item in enumerate(job.items):
        if not item.build:
            volumes[item.priority] += counts[index] * item.size.volume
    return volumes, extras


# With `compact: "stable"`, a load's height counts as this many times as much length.
LENGTH_PER_HEIGHT = 2


def stable_size(height: int, length: int) -> int:
    return max(LENGTH_PER_HEIGHT * height, length)


def compact_axis(job: Job) -> int:
    return Y if job.options.compact == "height" else Z


# Containers should weigh alike once one is laden beyond this share of its payload. Shares count in whole steps.
HEAVY_SHARE, SHARE_STEP = 0.6, 0.05


# What counts as much as one means of securing is 1. Without these, a strap less would win for a load that no loader
# would build.
OFF_THE_FRONT_WALL, EACH_ROW_OR_LANE, EACH_TONNE_LIFTED_A_METRE = 2.0, 0.2, 0.6


def _awkwardness(job: Job, loaded: LoadedContainer, weights: Floats) -> float:
    is_lifted = np.array([job.items[item].handling != "hand" for item in loaded.items.tolist()])
    low, tonnes = loaded.low[is_lifted], weights[is_lifted] * KILOGRAMS[job.units.weight] / 1000
    return float(
        OFF_THE_FRONT_WALL * (loaded.low[:, Z].min() > 0)
        + EACH_ROW_OR_LANE * (len(np.unique(low[:, Z])) + len(np.unique(low[:, X])))
        + EACH_TONNE_LIFTED_A_METRE * job.units.metres(tonnes @ low[:, Y])
    )


class Rank:
    """A plan's place in the format's ranking."""

    def __init__(self, job: Job, containers: tuple[LoadedContainer, ...]) -> None:
        self._job, self.containers = job, containers
        self.objective = objective_of(job, containers)

    @cached_property
    def shape(self) -> tuple[float, ...]:
        """What decides between plans of one objective. Greater is better, figure by figure."""
        job = self._job
        if not self.containers:
            return ()
        if job.transport is None:
            return self._compactness()
        asked = () if job.options.compact == "securing" else self._compactness()[:-1]
        return (*asked, *(-figure for figure in self._securing()))

    def _compactness(self) -> tuple[float, ...]:
        last = self.containers[-1]
        shape = (-int(last.extent[compact_axis(self._job)]), round(last.volume / last.extent.prod(dtype=float), 9))
        is_for_stable = self._job.options.compact == "stable"
        return (-stable_size(int(last.extent[Y]), int(last.extent[Z])), *shape) if is_for_stable else shape

    def _securing(self) -> tuple[float, ...]:
        """Containers that cannot be secured, the weight in the heaviest, the work of securing, and how high it lies."""
        unsecured, heaviness, effort, moment = 0, 0, 0.0, 0.0
        for loaded, copies in Counter(self.containers).items():
            plan, weights = securing_plan(self._job, loaded), loaded.weights(self._job)
            share = weights.sum() / (loaded.container.max_weight or math.inf)
            unsecured += copies * bool(plan.unsecured)
            heaviness += copies * max(math.ceil((share - HEAVY_SHARE) / SHARE_STEP), 0) ** 2
            effort += copies * (plan.effort + _awkwardness(self._job, loaded, weights))
            moment += copies * float(weights @ (loaded.low + loaded.high)[:, Y])
        return unsecured, heaviness, round(effort, 6), float(f"{moment:.9g}")

    @cached_property
    def heaps(self) -> int:
        return sum(loaded.heaps for loaded in self.containers)

    def beats(self, other: "Rank") -> bool:
        # The shape and the heaps take long to work out, and often do not decide.
        if self.objective != other.objective:
            return self.objective > other.objective
        return self.heaps < other.heaps if self.shape == other.shape else self.shape > other.shape
