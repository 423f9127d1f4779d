"""What a packer is asked to do: put all of these pieces into the fewest, or the cheapest, containers."""

import math
from functools import cached_property

import numpy as np

from engine.compiled import Floats, Ints, Records
from engine.placing.bins import Bins, Packed, Types
from engine.placing.cargo import WEIGHT_SLACK
from engine.placing.container_space import ContainerSpace
from engine.placing.records import GRID
from engine.placing.single_container import SingleContainerProblem

FIRST_FILL = 0.5  # that a single greedy pass can be counted on for

Cost = tuple[float, int, float]  # cost, containers and their volume: lower is better, as in the ranking
NO_COST_KNOWN: Cost = (math.inf, 0, 0)


class MultiContainerProblem:
    """Arrays run over the cargo's items, or over `spaces`, whose places number the types."""

    def __init__(
        self,
        spaces: list[ContainerSpace],
        available: Ints,
        quantities: Ints,
        stages: Ints,
        support: float,
        most_containers: int,
    ) -> None:
        self.spaces, self.available, self.quantities, self.stages = spaces, available, quantities, stages
        self.cargo, self.most_containers = spaces[0].cargo, most_containers
        self.start: list[Packed] = []  # the best loads so far, if they can be built on; they may leave pieces out
        self.price_to_beat = NO_COST_KNOWN
        self.pieces = np.repeat(np.arange(len(quantities)), quantities)
        every_item, none, start = np.arange(len(quantities)), self.cargo.none(), np.empty(0, GRID)
        self.problems = [
            SingleContainerProblem(
                space,
                space.room,
                every_item,
                quantities,
                none,
                stages,
                self.cargo.volumes,
                start,
                support,
                space.payload,
            )
            for space in spaces
        ]
        self.costs: Floats = np.array([space.container.cost or 0 for space in spaces], float)
        self.volumes: Floats = np.array([space.container.size.volume / self.cargo.step**3 for space in spaces])

    @cached_property
    def types(self) -> Types:
        cargo, rules = self.cargo, [problem.rules for problem in self.problems]
        ways = [problem.orientations for problem in self.problems]
        first_of_type = np.cumsum([0, *map(len, ways)])
        every_item = np.arange(len(cargo.items) + 1)
        restricted = np.array([0, *sorted(cargo.incompatible_classes)])
        return Types(
            rules[0].items,
            _joined([each.obstacles for each in rules]),
            np.cumsum([0, *(len(each.obstacles) for each in rules)]),
            np.array([each.room for each in rules]),
            np.array([each.limits for each in rules]),
            np.array([each.centre for each in rules]),
            np.array([space.room.volume for space in self.spaces]) * WEIGHT_SLACK,
            _joined(ways),
            np.array([np.searchsorted(each["item"], every_item) for each in ways]) + first_of_type[:-1, None],
            cargo.groups,
            np.searchsorted(restricted, cargo.classes) * np.isin(cargo.classes, restricted),
            np.array(
                [
                    [other in cargo.incompatible_classes.get(one, ()) for other in restricted.tolist()]
                    for one in restricted.tolist()
                ]
            ),
        )

    @cached_property
    def cheapest_first(self) -> Ints:
        """The types by the cost of the room that this cargo can use, and then the largest first."""
        useful = np.minimum(FIRST_FILL * self.types.capacities, self.quantities @ self.cargo.volumes)
        return np.lexsort((-self.types.capacities, self.costs / useful))

    @cached_property
    def most_in_one(self) -> int:
        smallest_first = np.cumsum(np.sort(self.cargo.volumes[self.pieces]))
        return int(np.searchsorted(smallest_first, self.types.capacities.max(), side="right"))

    def new_bins(self, slots: int) -> Bins:
        return Bins.empty(self.types, slots, self.most_in_one + 1)

    def mix_of(self, loads: list[Packed]) -> Ints:
        return np.bincount(np.array([load.type for load in loads], np.int64), minlength=len(self.spaces))

    def price(self, loads: list[Packed]) -> Cost:
        return self.price_of(np.array([load.type for load in loads], np.int64))

    def price_of(self, types: Ints) -> Cost:
        mix = np.bincount(types, minlength=len(self.spaces))
        return round(float(mix @ self.costs), 6), len(types), float(mix @ self.volumes)

    def left_by(self, loads: list[Packed]) -> Ints:
        aboard = np.concatenate([self.pieces[:0], *(load.grids["item"] for load in loads)])
        return self.quantities - np.bincount(aboard, minlength=len(self.quantities))


def _joined(arrays: list[Records]) -> Records:
    # As bytes, since NumPy is slow to find that structured arrays are of one type.
    return np.concatenate([array.view(np.uint8) for array in arrays]).view(arrays[0].dtype)
