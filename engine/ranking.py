"""Which of two plans is better."""

from collections import Counter
from functools import cached_property
from typing import NamedTuple

from engine.job import Job, Y, Z
from engine.plan import LoadedContainer, placed_counts


class Objective(NamedTuple):
    """What a plan carries and in what. Greater is better, field by field."""

    volume_by_priority: tuple[int, ...]
    saving: float  # minus the cost
    containers_saved: int
    container_volume_saved: int
    max_volume: int  # of items whose quantity is "max"


def objective_of(job: Job, containers: tuple[LoadedContainer, ...]) -> Objective:
    volumes: Counter[int] = Counter()
    max_volume = 0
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
    )


# With `compact: "stable"`, a load's height counts as this many times as much length.
LENGTH_PER_HEIGHT = 2


def stable_size(height: int, length: int) -> int:
    return max(LENGTH_PER_HEIGHT * height, length)


def compact_axis(job: Job) -> int:
    return Y if job.options.compact == "height" else Z


class Rank:
    """A plan's place in the format's ranking."""

    def __init__(self, job: Job, containers: tuple[LoadedContainer, ...]) -> None:
        self.containers = containers
        self.objective = objective_of(job, containers)
        self.shape: tuple[float, ...] = ()
        if containers:
            last = containers[-1]
            density = last.volume / last.extent.prod(dtype=float)
            self.shape = (-int(last.extent[compact_axis(job)]), round(density, 9))
            if job.options.compact == "stable":
                self.shape = (-stable_size(int(last.extent[Y]), int(last.extent[Z])), *self.shape)

    @cached_property
    def heaps(self) -> int:
        return sum(loaded.heaps for loaded in self.containers)

    def beats(self, other: "Rank") -> bool:
        # Heaps take the longest to count, and seldom decide.
        if (self.objective, self.shape) == (other.objective, other.shape):
            return self.heaps < other.heaps
        return (self.objective, self.shape) > (other.objective, other.shape)
