"""A job's items as arrays, measured in steps."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import permutations

import numpy as np

from engine import limits
from engine.compiled import Ints, Records
from engine.holds import deck_holds, wing_holds
from engine.job import EXTENTS, KINDS_WITHOUT_DOOR, Item, Job, PlacedContainer, Size, X, Z, Zones, orientations_of
from engine.placing.records import GRID, ITEM, ORIENTATION, UNLIMITED

# A tenth of the checker's slack: limits that are met exactly are met here too, whatever the order of summing.
WEIGHT_SLACK = 1 + 1e-10
DOOR_ZONE_OVERLAP_METRES = 0.6
LEAST_STEPS_FOR_SPACING = 500  # along a container
# A cylinder in a groove must touch its neighbours to a thousandth of its diameter, and rounding takes up to two steps.
LEAST_STEPS_IN_A_DIAMETER = 2000


class Cargo:
    """A step is the longest length that divides every measure that a position can be made of.

    Placers thus see the same small integers whether a job is written in millimetres or in metres. Nor does it show how
    the job lists its items, or which side of one it calls the length: items are numbered as in `lines`, largest first.
    """

    def __init__(self, job: Job, within_step: int = 0) -> None:
        """The step also divides `within_step`."""
        self.job = job
        self.step = math.gcd(_step(job), within_step)
        ways = [_ways(item) for item in job.items]
        order = sorted(range(len(ways)), key=lambda row: (-job.items[row].size.volume, ways[row], job.items[row].id))
        self.lines = tuple(job.items[row] for row in order)
        self.index_in_job = np.array(order, np.int64)
        self.index_in_cargo = np.argsort(self.index_in_job)
        self._hazards_go_last = bool(job.hazards) and any(
            each.kind not in KINDS_WITHOUT_DOOR for each in job.containers
        )
        self.zones = job.rules.zones
        zones = _zones(job, self.lines).tolist()
        # A clear way to the door alone would let dangerous goods lie on top at the front, so they get a zone.
        if self._hazards_go_last and not self.zones and len({item.stop for item in job.items}) == 1:
            self.zones = Zones("item", round(DOOR_ZONE_OVERLAP_METRES / job.units.metres(1)))
            zones = [item.hazard is not None for item in self.lines]
        self.items = np.array([self._record(item, zone) for item, zone in zip(self.lines, zones, strict=True)], ITEM)
        table = np.array([(index, *size) for index, row in enumerate(order) for size in ways[row]], np.int64)
        table = table.reshape(-1, 1 + len(EXTENTS))
        table[:, 1:] //= self.step
        self.orientations = table.view(ORIENTATION).ravel()
        # `volumes` is the least room that a piece takes, so that a sum of them can prove that pieces do not fit.
        self.volumes = self.box_volumes = np.array([item.size.volume / self.step**3 for item in self.lines])
        self.shares_its_box = np.array([item.shares_its_box for item in self.lines], bool)
        if job.has_shared_boxes:
            self.volumes = np.array([item.least_volume / self.step**3 for item in self.lines])
        self.weights = np.ascontiguousarray(self.items["weight"])
        self.is_max = np.array([item.quantity is None for item in self.lines])
        self.quantities = np.array([item.quantity or 0 for item in self.lines], np.int64)
        self.priorities = np.array([item.priority for item in self.lines], np.int64)
        self.groups = _numbered([item.group for item in self.lines])
        self.classes, self.incompatible_classes = _classes(job, self.lines)

    def none(self) -> Ints:
        return np.zeros(len(self.items), np.int64)

    def classes_of(self, counts: Ints) -> set[int]:
        return set(self.classes[counts > 0].tolist())

    def may_share(self, counts: Ints) -> bool:
        """Whether `separate` and the segregation of dangerous goods let these pieces travel together."""
        present = self.classes_of(counts) if self.incompatible_classes else set()
        return not any(self.incompatible_classes.get(goods_class, set()) & present for goods_class in present)

    @cached_property
    def least_extents(self) -> Ints:
        """[item, axis], over all the ways in which the item may stand."""
        ways = self.orientations
        firsts = np.searchsorted(ways["item"], np.arange(len(self.items)))
        return np.column_stack([np.minimum.reduceat(ways[extent], firsts) for extent in EXTENTS])

    def single_grids(self, items: Ints, corners: Ints, sizes: Ints) -> Records:
        """A grid for each piece, the lowest first."""
        grids = np.zeros(len(items), GRID)
        grids["item"], grids["gap"] = items, self.items["gap"][items]
        grids["across"] = grids["high"] = grids["deep"] = 1
        for axis, (name, extent) in enumerate(zip("xyz", EXTENTS, strict=True)):
            grids[name], grids[extent] = corners[:, axis], sizes[:, axis]
            grids[f"{name}_end"] = grids[name] + grids[extent]
        return grids[np.argsort(grids["y"], kind="stable")]

    def pinned_grids(self, pinned: PlacedContainer) -> Records:
        corners = np.array([pin.box.corner for pin in pinned.placements]) - (pinned.container.clearance.walls, 0, 0)
        sizes = np.array([pin.box.size for pin in pinned.placements])
        items = self.index_in_cargo[[pin.item for pin in pinned.placements]]
        grids = self.single_grids(items, corners // self.step, sizes // self.step)
        grids["is_aboard"] = pinned.aboard
        return grids

    def _stop(self, item: Item) -> int:
        """Dangerous goods count as a stop of their own, just ahead of the other cargo of theirs."""
        if not self._hazards_go_last:
            return item.stop or UNLIMITED
        if item.hazard:
            return 2 * (item.stop or limits.WHOLE_NUMBER + 1) - 1
        return 2 * item.stop if item.stop else UNLIMITED

    def _record(self, item: Item, zone: int) -> tuple[object, ...]:
        max_load = math.inf if item.max_load is None else item.max_load * WEIGHT_SLACK
        max_layers = UNLIMITED if item.max_layers_above is None else item.max_layers_above
        if item.max_load == 0:
            max_layers = 0
        rules, by_hand = self.job.rules, item.handling == "hand"
        forklift = rules.forklift if item.handling == "forklift" else None
        reach = rules.reach if by_hand else forklift.reach if forklift else None
        return (
            item.weight, 0.0, max_load, max_layers, item.gap // self.step, self._stop(item),
            UNLIMITED if reach is None else reach // self.step, zone,
            item.floor_only, item.no_top, by_hand, forklift is not None, item.own_kind_only,
            UNLIMITED if item.max_stack_height is None else item.max_stack_height // self.step,
        )  # fmt: skip


def _classes(job: Job, items: tuple[Item, ...]) -> tuple[Ints, dict[int, set[int]]]:
    """A number for each item's goods class and hazard together, and for each number those that it may not go with."""
    if not job.hazards and not job.rules.separate:
        return np.zeros(len(items), np.int64), {}
    named = {name for pair in job.rules.separate for name in pair}
    keys = [
        (item.goods_class if item.goods_class in named else None, item.hazard and item.hazard.for_segregation())
        for item in items
    ]
    classes = _numbered([key if any(key) else None for key in keys])
    numbers_of: defaultdict[object, set[int]] = defaultdict(set)
    for key, number in zip(keys, classes.tolist(), strict=True):
        for part in key:
            numbers_of[part].add(number)
    pairs: list[tuple[object, object]] = [*job.rules.separate, *(pair[::-1] for pair in job.rules.separate)]
    pairs += [(one, other) for one, other in permutations(job.hazards, 2) if one.conflicts_with(other)]
    incompatible: dict[int, set[int]] = {}
    for one, other in pairs:
        for number in numbers_of[one] if numbers_of[other] else ():
            incompatible.setdefault(number, set()).update(numbers_of[other])
    return classes, incompatible


def _zones(job: Job, items: tuple[Item, ...]) -> Ints:
    """A number for each item's zone; the same for all without the rule."""
    by = job.rules.zones.by if job.rules.zones else None
    return _numbered([{"stop": item.stop, "group": item.group, "item": item.id}[by] if by else None for item in items])


def _step(job: Job) -> int:
    """Heavy pieces are spaced out by distances that are no sum of measures, so their jobs get a fine step."""
    step = math.gcd(*_measures(job))
    if any(container.floor for container in job.containers) or any(item.handling != "hand" for item in job.items):
        shortest = min(container.size.length for container in job.containers)
        while step % 10 == 0 and step * LEAST_STEPS_FOR_SPACING > shortest:
            step //= 10
    return step


def _ways(item: Item) -> tuple[Size, ...]:
    """In the order that they would have if the longer side were called the length, wherever that means the same."""
    width, height, length = item.size
    if width > length and item.may_point_up and ("width" in item.may_point_up) == ("length" in item.may_point_up):
        return orientations_of(Size(length, height, width), item.may_point_up)
    return item.orientations


def _measures(job: Job) -> Iterator[int]:
    for item in job.items:
        yield from (*item.size, item.gap, item.nesting)
        if item.takes_its_circle:
            yield _step_for_patterns(item, max(container.size.width for container in job.containers))
    for container in job.containers:
        for corner, size in container.obstacles:
            yield from (corner[X] - container.clearance.walls, size.width, corner[Z], size.length)
        for hold in (*deck_holds(container), *wing_holds(container)) if container.decks or container.slopes else ():
            yield from (hold.corner[X] + hold.container.clearance.walls - container.clearance.walls, *hold.corner[1:])
    for pinned in job.pinned:
        for pin in pinned.placements:
            yield from (pin.box.corner[X] - pinned.container.clearance.walls, *pin.box.corner[1:])


def _step_for_patterns(item: Item, width: int) -> int:
    """A power of ten. In a layer of lying cylinders, each half diameter up to the far wall loses a step to rounding."""
    may_lie = any(way.height != item.size.height for way in item.orientations)
    steps = LEAST_STEPS_IN_A_DIAMETER * (max(width // item.size.width, 1) if may_lie else 1)
    return int(10 ** (len(str(item.size.width // steps)) - 1))


def _numbered(names: Sequence[object]) -> Ints:
    """Equal names get equal numbers from 1; no name gets 0."""
    numbers: dict[object, int] = {None: 0}
    return np.array([numbers.setdefault(name, len(numbers)) for name in names], np.int64)
