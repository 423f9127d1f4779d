"""One container's cargo on one trip, and the forces that act on each piece."""

import math
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

import numpy as np

from engine.checker.context import CheckContext
from engine.compiled import Floats, Ints
from engine.job import Box, Job, Size, Transport, X, Y, Z
from engine.messages import Fact, some_of
from engine.plan import LoadedContainer
from engine.securing import formulas
from engine.securing.equipment import Equipment
from engine.securing.formulas import GRAVITY, MODES, ROAD_TIPPING, Acceleration
from engine.units import KILOGRAMS, from_millionths

ASSUMED_DENSITY = 200  # kg/m³, of a piece without a weight
LIGHT_KILOGRAMS = 30


class Direction(NamedTuple):
    name: str
    axis: int
    sign: int
    wall: str

    @property
    def across(self) -> int:
        """The other horizontal axis."""
        return X + Z - self.axis


LEFT, RIGHT = Direction("left", X, -1, "side"), Direction("right", X, 1, "side")
FORWARD, BACKWARD = Direction("forward", Z, -1, "front"), Direction("backward", Z, 1, "rear")
DIRECTIONS = {X: (LEFT, RIGHT), Z: (FORWARD, BACKWARD)}

# The columns of a table of forces. A wall must take SLIDING; a brace BRACING, which is also enough against tipping; and
# a bag or a direct lashing YIELDING, since it gives until the cargo slides, and friction is then lower.
SLIDING, BRACING, YIELDING = range(3)


class Trip(NamedTuple):
    """The worst of a trip's modes in one direction."""

    accelerations: tuple[Acceleration, ...]
    tipping: tuple[Acceleration, ...]  # those, and the one that the road adds against tipping sideways
    sliding: float  # the share of a weight that friction leaves to be held
    yielding: float  # and the same once the cargo slides
    for_straps: Acceleration  # the one that needs the most top-over straps

    @staticmethod
    @lru_cache(maxsize=64)
    def of(transport: Transport, direction: Direction) -> "Trip":
        name, friction = "sideways" if direction.axis == X else direction.name, transport.friction
        usual = tuple(getattr(MODES[mode], name) for mode in transport.modes)
        swaying = (Acceleration(ROAD_TIPPING, 1),) if direction.axis == X and "road" in transport.modes else ()
        return Trip(
            usual,
            usual + swaying,
            max(each.sliding(friction) for each in usual),
            max(each.sliding(formulas.DIRECT_FRICTION_SHARE * friction) for each in usual),
            max(usual, key=lambda each: each.sliding(friction) * each.safety),
        )


class Cargo:
    """Measures are millionths of the job's unit, as in `LoadedContainer`, and weights are in kN."""

    def __init__(
        self, job: Job, transport: Transport, loaded: LoadedContainer, placements: Ints, is_being_loaded: bool
    ) -> None:
        self.is_being_loaded = is_being_loaded  # and not at a stop
        self.placements = placements  # each piece's index at departure
        self.job, self.loaded, self.friction, self.modes = job, loaded, transport.friction, transport.modes
        self.low, self.high, self.size = loaded.low, loaded.high, loaded.high - loaded.low
        self.inside = np.array(loaded.container.size, np.int64)
        self.metres = job.units.metres(1)  # in one millionth
        self.equipment = Equipment.of(loaded.container, job.units)
        context = CheckContext(job, loaded)
        self.interlocks = context.interlocks
        # A piece in a nest has only its rim to lean with.
        self.face_heights = (self.interlocks.own_high if self.interlocks else self.high)[:, Y] - self.low[:, Y]
        self.is_weighed = context.weights > 0
        assumed = (self.size * self.metres).prod(axis=1) * ASSUMED_DENSITY * GRAVITY / 1000
        self.weights = np.where(self.is_weighed, formulas.weight_in_kilonewtons(context.weights, job.units), assumed)
        self.by_hand = context.per_piece(lambda item: item.handling == "hand", bool)
        self.is_light = self.by_hand & (self.weights <= LIGHT_KILOGRAMS * GRAVITY / 1000 + 1e-9)
        # A strap would crush the hand pieces under a piece.
        self.is_lashable = ~self.by_hand
        if self.by_hand.any() and (self.is_lashable & (self.low[:, Y] > 0)).any():
            self.is_lashable[context.contacts.upper[self.by_hand[context.contacts.lower]]] = False
        is_cylinder = context.per_piece(lambda item: item.shape == "cylinder", bool)
        is_along_its_axis = self.size == context.per_piece(lambda item: item.size.height, np.int64)[:, None]
        self.rolls = (is_cylinder & ~is_along_its_axis[:, Y])[:, None] & ~is_along_its_axis  # by piece and axis
        self.trips = {direction: Trip.of(transport, direction) for direction in (LEFT, RIGHT, FORWARD, BACKWARD)}
        self.pushes = {direction: self._pushes(direction) for direction in self.trips}

    def __len__(self) -> int:
        return len(self.low)

    @cached_property
    def obstacles(self) -> list[Ints]:
        """Each as its two opposite corners."""
        return [np.array([box.corner, np.add(box.corner, box.size)]) for box in self.loaded.container.obstacles]

    def measure(self, metres: float) -> int:
        return max(1, round(metres / self.metres))

    def shown(self, metres: float) -> int | float:
        """In the job's unit, for a sentence."""
        return from_millionths(self.measure(metres))

    def naming(self, pieces: Ints) -> dict[str, Any]:
        """The figures by which a sentence names pieces: how many, of which items, how heavy and where."""
        return {
            "count": len(pieces),
            "items": item_names(self.job, self.loaded, pieces),
            "weight": float(self.weights[pieces].sum()) * 1000 / GRAVITY / KILOGRAMS[self.job.units.weight],
            "start": from_millionths(int(self.low[pieces, Z].min())),
            "end": from_millionths(int(self.high[pieces, Z].max())),
        }

    def _pushes(self, direction: Direction) -> Floats:
        """What friction leaves of each piece's own force. For tipping, a piece counts as the top of a column.

        Hand pieces are taken to be built into a bonded block, which leans on a brace as it does on a wall. Friction
        does nothing for a piece that rolls.
        """
        trip, base_to_height = self.trips[direction], self.size[:, direction.axis] / self.high[:, Y].clip(1)
        tipping = np.max([c - cz * base_to_height for c, cz, _ in trip.tipping], axis=0)
        shares = np.empty((len(self), 3))
        shares[:, SLIDING] = trip.sliding
        shares[:, BRACING] = np.maximum(trip.sliding, tipping * ~self.by_hand)
        shares[:, YIELDING] = np.maximum(trip.yielding, tipping)
        shares[self.rolls[:, direction.axis]] = max(each.horizontal for each in trip.tipping)
        pushes: Floats = shares * self.weights[:, None]
        return pushes


def item_names(job: Job, loaded: LoadedContainer, pieces: Ints) -> list[str | Fact]:
    return some_of([job.items[item].name for item in np.unique(loaded.items[pieces]).tolist()])


def whole_kilonewtons(force: float) -> int:
    """For a sentence. Where friction alone would hold, a means is still needed against vibration."""
    return max(1, math.ceil(force - 1e-6))


def box_of(corners: Ints) -> Box:
    (x, y, z), size = corners[0].tolist(), (corners[1] - corners[0]).tolist()
    return Box((x, y, z), Size(*size))
