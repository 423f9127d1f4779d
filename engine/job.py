"""A job: what is to be loaded into what. Measures are whole millionths of the job's length unit."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property, lru_cache
from typing import NamedTuple

from engine.hazards import Hazard, hazards_in, un_number_in
from engine.limits import SECONDS_PER_ORDER
from engine.methods.registry import METHODS as METHODS
from engine.units import Units

X, Y, Z = 0, 1, 2
EXTENTS = ("width", "height", "length")
KINDS_WITHOUT_DOOR = ("pallet", "carton")
# Weights are summed as floats, so a limit is met if it is passed by no more than rounding.
WEIGHT_SLACK = 1 + 1e-9


class Size(NamedTuple):
    """Extents along x, y and z."""

    width: int
    height: int
    length: int

    @property
    def volume(self) -> int:
        return self.width * self.height * self.length


def axis_of(size: tuple[int, ...]) -> int:
    """Of a round piece with these extents: the one that differs from the other two, and otherwise the vertical."""
    width, height, length = size
    return Y if width == length else Z if width == height else X


class Box(NamedTuple):
    corner: tuple[int, int, int]
    size: Size


class Clearance(NamedTuple):
    door: int = 0
    roof: int = 0
    walls: int = 0


class Door(NamedTuple):
    width: int
    height: int


class Balance(NamedTuple):
    length: float | None = None
    width: float | None = None


class Axle(NamedTuple):
    position: int
    max_load: float
    min_load: float
    slide: int = 0  # how far it can be moved toward the door
    slide_step: int = 0  # 0: to any place


class Floor(NamedTuple):
    """No stretch of floor `span` long carries more than `max_load`."""

    span: int
    max_load: float


class Walls(NamedTuple):
    """The force that each wall can hold, as a weight in the job's unit. None: not stated."""

    front: float | None = None
    rear: float | None = None
    side: float | None = None


class TopOpening(NamedTuple):
    length: int
    width: int


class Overhang(NamedTuple):
    """How far a piece that is larger than the inside may stick out: on each side, above, and at the rear."""

    width: int = 0
    height: int = 0
    length: int = 0


NO_OVERHANG = Overhang()


class Slope(NamedTuple):
    """A corner that is cut off along the whole length, so far from its wall and from the floor or the roof."""

    side: str  # "left" or "right"
    edge: str  # "floor" or "roof"
    width: int
    height: int


class Deck(NamedTuple):
    """A deck, a step or a body, as wide as its container."""

    name: str
    y: int
    z: int
    length: int
    height: int
    max_weight: float | None
    axles: tuple[Axle, ...]


@dataclass(frozen=True)
class Container:
    id: str
    name: str
    kind: str | None
    size: Size
    tare: float
    count: int | None
    cost: float | None
    max_weight: float | None
    clearance: Clearance
    door: Door | None
    obstacles: tuple[Box, ...]
    balance: Balance
    axles: tuple[Axle, ...]
    floor: Floor | None = None
    walls: Walls | None = None
    lashing_point: float | None = None
    openings: tuple[str, ...] = ("rear",)
    top_opening: TopOpening | None = None
    overhang: Overhang = NO_OVERHANG
    slopes: tuple[Slope, ...] = ()
    decks: tuple[Deck, ...] = ()

    @property
    def has_only_a_rear_door(self) -> bool:
        return self.openings == ("rear",)

    @property
    def is_plain_box(self) -> bool:
        return self.has_only_a_rear_door and not (self.decks or self.slopes or any(self.overhang))

    @property
    def is_open(self) -> bool:
        return "top" in self.openings

    @property
    def outline(self) -> Size:
        """The box around all that it may carry."""
        (width, height, length), (beside, above, behind) = self.size, self.overhang
        return Size(width + 2 * beside, height + above, length + behind)

    @property
    def rim(self) -> tuple[int, int]:
        """How far the roof reaches in around a top opening, which is in its middle: at each side, and at each end."""
        roof = self.top_opening or self.size
        return max(self.size.width - roof.width, 0) // 2, max(self.size.length - roof.length, 0) // 2

    @property
    def side_height(self) -> float:
        """Of the opening in each side."""
        return math.inf if self.is_open else self.door.height if self.door else self.size.height

    @property
    def volume(self) -> int:
        """Of the room inside."""
        if self.decks:
            return sum(self.size.width * deck.height * deck.length for deck in self.decks)
        return self.size.volume - sum(slope.width * slope.height * self.size.length // 2 for slope in self.slopes)

    def without_axles(self) -> "Container":
        return replace(self, axles=(), decks=tuple(deck._replace(axles=()) for deck in self.decks))

    def middle(self, axis: int) -> float:
        """Of the level floor, as a share of the width or the length."""
        if axis != X or not self.slopes:
            return 0.5
        cuts = (slope.width * (1 if slope.side == "left" else -1) for slope in self.slopes if slope.edge == "floor")
        return 0.5 + sum(cuts) / 2 / self.size.width


@dataclass(frozen=True)
class Item:
    id: str
    name: str
    size: Size
    quantity: int | None  # None: as many as fit
    weight: float
    may_point_up: tuple[str, ...]  # empty: fixed, it may not turn at all
    floor_only: bool
    no_top: bool
    max_layers_above: int | None
    max_load: float | None
    gap: int
    priority: int
    stop: int | None
    group: str | None
    goods_class: str | None
    pallet: str | None = None  # the type that its pieces must travel on
    pattern: str | None = None  # of its layers on a pallet of its own
    build: "Build | None" = None  # given if each piece is a loaded pallet
    handling: str = "hand"  # or "forklift" or "crane"
    fragile: bool = False  # already reckoned into `max_load`
    ref: str | None = None
    shape: str = "box"
    color: str | None = None
    own_kind_only: bool = False
    max_stack_height: int | None = None
    hazard_class: str | None = None
    un_number: str | None = None
    nesting: int = 0
    order: str | None = None
    is_staggered: bool = False  # the job's `rules.stagger`
    min_quantity: int | None = None  # given: `quantity` is the most
    multiple: int = 1
    set_name: str | None = None
    per_set: int = 1
    consignee: str | None = None

    @property
    def is_demand(self) -> bool:
        """Whether it has a range, a multiple or a set."""
        return self.min_quantity is not None or self.multiple > 1 or self.set_name is not None

    @property
    def least_quantity(self) -> int:
        return (self.quantity or 0) if self.min_quantity is None else self.min_quantity

    @property
    def takes_its_circle(self) -> bool:
        """Against parallel cylinders. One that is not as wide as it is long takes its box."""
        return self.is_staggered and self.shape == "cylinder" and self.size.width == self.size.length

    @property
    def shares_its_box(self) -> bool:
        return self.nesting > 0 or self.takes_its_circle

    @property
    def rise(self) -> int:
        """How much an upright piece adds to a stack of its own kind."""
        return self.size.height - self.nesting

    @property
    def least_volume(self) -> int:
        """The room that a piece has to itself in any plan, which is what bounds may count."""
        volume = self.size.width * self.rise * self.size.length
        return max(volume * 785 // 1000, 1) if self.takes_its_circle else volume  # just under π/4

    @property
    def hazard(self) -> Hazard | None:
        return Hazard(hazards_in(self.hazard_class), un_number_in(self.un_number or "")) if self.hazard_class else None

    @cached_property
    def orientations(self) -> tuple[Size, ...]:
        """The extents that a piece may have, the way that it was given first."""
        return orientations_of(self.size, self.may_point_up)


# A shop's orders have the same articles again and again.
@lru_cache(maxsize=4096)
def orientations_of(size: Size, may_point_up: tuple[str, ...]) -> tuple[Size, ...]:
    width, height, length = size
    standing_on = {
        "height": (width, height, length),
        "width": (height, width, length),
        "length": (width, length, height),
    }
    ways = [standing_on[measure] for measure in standing_on if measure in may_point_up]
    turned = [way for across, up, along in ways for way in (Size(across, up, along), Size(along, up, across))]
    return tuple(dict.fromkeys(turned)) or (size,)


class Placement(NamedTuple):
    item: int  # index into the job's items
    box: Box

    def moved(self, x: int, y: int, z: int) -> "Placement":
        corner, size = self.box
        return Placement(self.item, Box((corner[X] + x, corner[Y] + y, corner[Z] + z), size))


class PlacedContainer(NamedTuple):
    container: Container
    placements: tuple[Placement, ...]
    aboard: bool = False  # the pieces are already loaded


class Pads(NamedTuple):
    """A sheet as large as the deck, on `every` so many layers."""

    thickness: int
    weight: float
    every: int


@dataclass(frozen=True)
class Pallet:
    """A type of pallet, with the limits to which it is loaded."""

    id: str
    name: str
    deck: Size
    max_height: int  # from the ground
    tare: float
    max_weight: float | None  # of the cartons and pads
    overhang: int  # on each side
    mixed: bool
    stackable: bool
    stacking: str = "free"  # or "columns", "interlocked" or "interlocked_top"
    pads: Pads | None = None


@dataclass(frozen=True, eq=False)
class Build:
    """One way to load a pallet. Its cartons are measured from the corner of the deck's top, as if it had no pads."""

    id: str
    pallet: Pallet
    cartons: tuple[Placement, ...]

    @cached_property
    def outline(self) -> Box:
        """The box around deck, cartons and pads."""
        deck = self.pallet.deck
        boxes = [Box((0, -deck.height, 0), deck), *(carton.box for carton in self.cartons)]
        x, y, z = (min(box.corner[axis] for box in boxes) for axis in (X, Y, Z))
        right, top, back = (max(box.corner[axis] + box.size[axis] for box in boxes) for axis in (X, Y, Z))
        return Box((x, y, z), Size(right - x, top - y + self.pads_height, back - z))

    @cached_property
    def pad_levels(self) -> tuple[int, ...]:
        """The heights at which pads lie. Only a pallet of one item has any, and only between whole layers."""
        pads = self.pallet.pads
        if not pads or len({carton.item for carton in self.cartons}) > 1:
            return ()
        levels, reached = [], 0
        for base, height in sorted({(box.corner[Y], box.size.height) for _, box in self.cartons}):
            if base >= reached > 0:
                levels.append(base)
            reached = max(reached, base + height)
        return tuple(levels[pads.every - 1 :: pads.every])

    @property
    def pads_height(self) -> int:
        return len(self.pad_levels) * self.pallet.pads.thickness if self.pallet.pads else 0

    @property
    def pads_weight(self) -> float:
        return len(self.pad_levels) * self.pallet.pads.weight if self.pallet.pads else 0

    @property
    def overhangs(self) -> bool:
        return any(self.outline.size[axis] > self.pallet.deck[axis] for axis in (X, Z))

    @cached_property
    def pattern(self) -> tuple[str, frozenset[Placement]]:
        """Equal for pallets that are loaded alike."""
        return self.pallet.id, frozenset(self.cartons)


class Forklift(NamedTuple):
    """The room that a forklift needs."""

    side: int  # left and right together
    lift: int
    reach: int


class Zones(NamedTuple):
    by: str  # "stop", "group" or "item"
    overlap: int


class Transport(NamedTuple):
    modes: tuple[str, ...]
    friction: float = 0.3


@dataclass(frozen=True)
class Rules:
    min_support: Fraction
    light_on_heavy: float | None
    separate: tuple[tuple[str, str], ...]
    stack_strength: float | None = None
    reach: int | None = None
    forklift: Forklift | None = None
    zones: Zones | None = None
    level_tolerance: int | None = None


@dataclass(frozen=True)
class Options:
    time_limit: float
    seed: int
    method: str
    compact: str
    quote: bool = False  # the parser has left out the rules of the dock and the trip
    by_order: bool = False
    stock: bool = False
    freight: bool = False


class HeldOrder(NamedTuple):
    order: str
    reason: str


@dataclass(frozen=True)
class Job:
    """Made by `parse_job`. Its attributes are the engine's own and may change."""

    units: Units
    containers: tuple[Container, ...]
    items: tuple[Item, ...]
    rules: Rules
    options: Options
    pinned: tuple[PlacedContainer, ...]
    pallets: tuple[Pallet, ...] = ()
    pinned_pallets: tuple[Build, ...] = ()  # pins count them on from the last item
    transport: Transport | None = None
    held_orders: tuple[HeldOrder, ...] = ()

    @cached_property
    def orders(self) -> dict[str, list[int]]:
        """The indexes of each order's items. A held order may have none."""
        orders: dict[str, list[int]] = {}
        for index, item in enumerate(self.items):
            if item.order is not None:
                orders.setdefault(item.order, []).append(index)
        return orders | {held.order: [] for held in self.held_orders if held.order not in orders}

    @property
    def most_seconds(self) -> float:
        """The time limit, or what so many orders are allowed if that is more."""
        packings = len(self.orders) * (len(self.containers) if self.options.stock else self.options.by_order)
        return max(self.options.time_limit, packings * SECONDS_PER_ORDER)

    @cached_property
    def is_boxes_in_boxes(self) -> bool:
        """Whether each piece takes its whole box, and stays inside its container's box and within its payload.

        Proofs by geometry hold only then. A field that lets a piece share its box or stick out must make this false;
        a rule that only forbids loads need not.
        """
        return not self.has_shared_boxes and all(container.is_plain_box for container in self.containers)

    @cached_property
    def on_a_pallet(self) -> "Job":
        """The job as it holds among the cartons of one pallet, which is built in the open and travels as one piece."""
        return replace(self, rules=replace(self.rules, reach=None, forklift=None, zones=None), transport=None)

    @cached_property
    def has_demands(self) -> bool:
        return any(item.is_demand for item in self.items)

    @property
    def has_pallets(self) -> bool:
        """Whether any cargo goes on them."""
        return bool(self.pallets) and (bool(self.pinned_pallets) or any(item.pallet for item in self.items))

    @cached_property
    def has_shared_boxes(self) -> bool:
        """Whether a piece may reach into another's box."""
        return any(item.shares_its_box for item in self.items)

    @cached_property
    def hazards(self) -> frozenset[Hazard]:
        """The kinds of dangerous goods that segregation tells apart."""
        return frozenset(item.hazard.for_segregation() for item in self.items if item.hazard)

    @cached_property
    def pinned_pieces(self) -> Counter[int]:
        """Of each item, with the cartons on pinned pallets."""
        pieces = Counter(pin.item for pinned in self.pinned for pin in pinned.placements)
        first = sum(item.build is None for item in self.items)
        for index, build in enumerate(self.pinned_pallets, first):
            for carton in build.cartons:
                pieces[carton.item] += pieces[index]
        return pieces


def item_ids(items: Sequence[Item], builds: Sequence[Build]) -> dict[str, int]:
    """The index of each id that a placement may name."""
    return {key: index for index, key in enumerate([item.id for item in items] + [build.id for build in builds])}


def most_that_fit(item: Item, container: Container) -> int:
    """An upper bound on the pieces of one item in one container, by volume and payload."""
    most = container.outline.volume // item.least_volume
    if item.weight and container.max_weight is not None:
        return math.floor(min(most, container.max_weight * WEIGHT_SLACK / item.weight))
    return most
