"""The parts of a securing plan. Measures are millionths of the job's length unit, and forces kN."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from engine.job import Box
from engine.messages import Fact

KINDS = ("dunnage", "brace", "lashing", "bedding")
Point = tuple[int, int, int]


class Strap(NamedTuple):
    """The path of one strap, from hook to hook."""

    after: int  # the placement after which it goes on
    points: tuple[Point, ...]


@dataclass(frozen=True)
class Means:
    """One instruction to the loader. The fields up to `length` are all that a plan from elsewhere needs to give."""

    kind: str
    pieces: tuple[int, ...] = ()  # the placements that it bears on
    box: Box | None = None  # of dunnage or a brace; around the beams of a bedding
    straps: int = 0
    z: int = 0  # where a bedding starts
    length: int = 0  # of a bedding
    material: str = ""
    after: int = -1  # the placement after which its first part goes in; -1: before any
    until: int = -1  # and its last part
    directions: tuple[str, ...] = ()  # in which it stops the cargo
    force: float = 0.0  # that it must take
    paths: tuple[Strap, ...] = ()
    fact: Fact | None = None  # for its sentence
    materials: tuple[Fact, ...] = ()  # what it uses up; each has a `count`
    effort: float = 0.0  # a rough measure of the work and material

    def moved(self, by: Point, numbers: Sequence[int]) -> "Means":
        """Shifted, and with each placement's index replaced by its entry in `numbers`."""

        def shifted(point: Point) -> Point:
            return point[0] + by[0], point[1] + by[1], point[2] + by[2]

        def renumbered(after: int) -> int:
            return numbers[after] if after >= 0 else numbers[0] - 1

        return replace(
            self,
            pieces=tuple(numbers[piece] for piece in self.pieces),
            box=self.box and Box(shifted(self.box.corner), self.box.size),
            z=self.z + by[2],
            after=renumbered(self.after),
            until=renumbered(self.until),
            paths=tuple(Strap(renumbered(each.after), tuple(map(shifted, each.points))) for each in self.paths),
        )


class Unsecured(NamedTuple):
    """Cargo that no means can hold in one direction."""

    pieces: tuple[int, ...]
    direction: str
    fact: Fact


@dataclass(frozen=True)
class SecuringPlan:
    means: tuple[Means, ...] = ()
    unsecured: tuple[Unsecured, ...] = ()
    notes: tuple[Fact, ...] = ()  # what was assumed, and what is left to the loader
    effort: float = 0.0  # lower is better: unsecured cargo counts most, then more and heavier means
