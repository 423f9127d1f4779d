"""A container's securing plan, in the reader's words and ready to draw."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from engine.units import to_millionths
from loads.reports.blocks import Block, Triple, Z, block_of
from loads.reports.figures import Units


class Strap(NamedTuple):
    after: int  # the placement after which it goes on
    points: list[Triple]


class Means(NamedTuple):
    """`number` counts from 1. Its first part goes in after placement `after`, or -1, and its last after `until`."""

    number: int
    kind: str
    material: str
    directions: list[str]
    text: str
    pieces: list[int]
    after: int
    until: int
    box: Block | None
    straps: list[Strap]
    force: float  # kN
    beams: int  # of a bedding

    @property
    def start(self) -> int:
        """Its least distance from the front wall."""
        return self.box.low[Z] if self.box else min(point[Z] for strap in self.straps for point in strap.points)

    @property
    def label(self) -> str:
        return f"S{self.number}"


class AfterStop(NamedTuple):
    stop: int
    means: list[Means]
    unsecured: list[str]

    @property
    def lines(self) -> list[str]:
        return [*self.unsecured, *(means.text for means in self.means)]


class Securing(NamedTuple):
    means: list[Means]
    unsecured: list[str]
    stops: list[AfterStop]
    materials: list[str]
    notes: list[str]

    @property
    def is_planned(self) -> bool:
        return any(self)

    @property
    def holds(self) -> bool:
        return not self.unsecured and not any(stop.unsecured for stop in self.stops)


def securing_of(container: Mapping[str, Any], units: Units) -> Securing:
    """`container` is an entry of a plan. Without `transport` or bedding, every part is empty."""
    report = container.get("securing_report", {})

    def worded(part: Mapping[str, Any], name: str) -> list[str]:
        return list(map(units.worded, part.get(name, ())))

    stops = [AfterStop(leg["stop"], _means(leg, units), worded(leg, "unsecured")) for leg in report.get("stops", ())]
    return Securing(
        _means(container, units),
        worded(report, "unsecured"),
        stops,
        worded(report, "materials"),
        worded(report, "notes"),
    )


def _means(part: Mapping[str, Any], units: Units) -> list[Means]:
    return [
        Means(
            number=entry.get("number", number),
            kind=entry["kind"],
            material=entry["material"],
            directions=entry["directions"],
            text=units.worded(entry),
            pieces=entry["pieces"],
            after=entry["after"],
            until=entry["until"],
            box=block_of("", entry) if "x" in entry else None,
            straps=[Strap(path["after"], list(map(_point, path["points"]))) for path in entry.get("paths", ())],
            force=entry["force"],
            beams=entry["params"].get("beams", {}).get("params", {}).get("count", 2),
        )
        for number, entry in enumerate(part.get("securing", ()), 1)
    ]


def _point(position: list[float]) -> Triple:
    x, y, z = map(to_millionths, position)
    return x, y, z
