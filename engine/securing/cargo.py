"""One container's cargo on one trip, and the forces that act on each piece."""

from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from engine.checker.context import CheckContext
from engine.compiled import Floats, Ints
from engine.job import Box, Job, Size, Transport, X, Y, Z
from engine.plan import LoadedContainer
from engine.securing import formulas
from engine.securing.equipment import Equipment
from engine.securing.formulas import GRAVITY, MODES, ROAD_TIPPING, Acceleration
from engine.units import KILOGRAMS, from_millionths

ASSUMED_DENSITY = 200  # kg/m³, of a piece without a weight
LIGHT_KILOGRAMS = 25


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


class Cargo:
    """Measures are millionths of the job's unit, as in `LoadedContainer`, and weights are in kN."""

    def __init__(
        self, job: Job, transport: Transport, loaded: LoadedContainer, placements: Ints, is_being_loaded: bool
    ) -> None:
        self.is_being_loaded = is_being_loaded  # and not at a stop
        self.placements = placements  # each piece's index at departure
        self.loaded, self.units, self.friction, self.modes = loaded, job.units, transport.friction, transport.modes
        self.low, self.high, self.size = loaded.low, loaded.high, loaded.high - loaded.low
        self.inside = np.array(loaded.container.size, np.int64)
        self.metres = job.units.metres(1)  # in one millionth
        self.equipment = Equipment.of(loaded.container, job.units)
        context = CheckContext(job, loaded)
        self.is_weighed = context.weights > 0
        assumed = (self.size * self.metres).prod(axis=1) * ASSUMED_DENSITY * GRAVITY / 1000
        self.weights = np.where(self.is_weighed, formulas.weight_in_kilonewtons(context.weights, job.units), assumed)
        self.by_hand = context.per_piece(lambda item: item.handling == "hand", bool)
        self.is_light = self.by_hand & (self.weights <= LIGHT_KILOGRAMS * GRAVITY / 1000 + 1e-9)
        # A strap would crush the hand pieces under a piece.
        self.is_lashable = ~self.by_hand
        if self.by_hand.any() and (self.is_lashable & (self.low[:, Y] > 0)).any():
            self.is_lashable[context.contacts.upper[self.by_hand[context.contacts.lower]]] = False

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

    def weight_of(self, pieces: Ints) -> float:
        """In the job's unit, for a sentence."""
        return float(self.weights[pieces].sum()) * 1000 / GRAVITY / KILOGRAMS[self.units.weight]

    def naming(self, pieces: Ints) -> dict[str, Any]:
        """The figures by which a sentence names pieces, and the stretch of the container in which they stand."""
        numbers = self.placements[pieces] + 1
        return {
            "count": len(pieces),
            "first": int(numbers.min()),
            "last": int(numbers.max()),
            "start": from_millionths(int(self.low[pieces, Z].min())),
            "end": from_millionths(int(self.high[pieces, Z].max())),
        }

    def accelerations(self, direction: Direction) -> list[Acceleration]:
        name = "sideways" if direction.axis == X else direction.name
        return [getattr(MODES[mode], name) for mode in self.modes]

    def tipping_accelerations(self, direction: Direction) -> list[Acceleration]:
        swaying = [Acceleration(ROAD_TIPPING, 1)] if direction.axis == X and "road" in self.modes else []
        return self.accelerations(direction) + swaying

    def pushes(self, direction: Direction) -> Floats:
        """What friction leaves of each piece's own force. For tipping, a piece counts as the top of a column."""
        accelerations, base_to_height = self.accelerations(direction), self.size[:, direction.axis] / self.high[:, Y]
        tipping = np.max([c - cz * base_to_height for c, cz, _ in self.tipping_accelerations(direction)], axis=0)
        shares = np.empty((len(self), 3))
        shares[:, SLIDING] = max(each.sliding(self.friction) for each in accelerations)
        shares[:, BRACING] = np.maximum(shares[:, SLIDING], tipping)
        lower_friction = formulas.DIRECT_FRICTION_SHARE * self.friction
        shares[:, YIELDING] = np.maximum(max(each.sliding(lower_friction) for each in accelerations), tipping)
        pushes: Floats = shares * self.weights[:, None]
        return pushes


def box_of(corners: Ints) -> Box:
    (x, y, z), size = corners[0].tolist(), (corners[1] - corners[0]).tolist()
    return Box((x, y, z), Size(*size))
