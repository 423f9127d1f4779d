"""Turns the lashed rows into instructions. Rows that take the same straps share one."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from engine.compiled import Ints
from engine.job import X
from engine.messages import fact
from engine.securing.cargo import BACKWARD, FORWARD, Cargo, Direction, whole_kilonewtons
from engine.securing.means import Means, Point, Strap
from engine.securing.restraints import Restraints
from engine.securing.rows import EFFORTS, FIRST_LASHING_EFFORT, SPRING_HEIGHT, Row
from engine.units import from_millionths

WIDEST_GAP_UNDER_A_STRAP = 0.1  # m
SPRING_SPACING = 0.08  # of a row's height, between the straps on one face


class LashedRow(NamedTuple):
    """The straps of one kind on one row."""

    row: Row
    method: str
    number: int
    directions: tuple[Direction, ...]
    force: float

    @property
    def straps(self) -> int:
        return self.number * (2 if self.method == "half_loop" else 1)

    @property
    def places(self) -> list[int]:
        """Of the straps that cross the row, spread evenly."""
        start, end = self.row.shared
        return [start + (end - start) * (2 * strap + 1) // (2 * self.straps) for strap in range(self.straps)]

    @property
    def key(self) -> tuple[object, ...]:
        """Equal on two legs of a trip if the straps can stay where they are."""
        face = self.directions if self.method == "spring" else ()
        return self.method, face, self.row.key


def lashed_rows(restraints: Restraints) -> list[LashedRow]:
    """Top-over straps and half loops each serve several directions at once, and a spring lashing only its own."""
    found: dict[tuple[int, str, str], LashedRow] = {}
    for rays in (rays for pair in restraints.pairs.values() for rays in pair):
        for number, (method, count, force, _) in restraints.lashings(rays).items():
            key = number, method, rays.direction.name if method == "spring" else ""
            known = found.get(key, LashedRow(restraints.rows[number], method, 0, (), 0))
            directions = (*known.directions, rays.direction)
            found[key] = LashedRow(known.row, method, max(known.number, count), directions, max(known.force, force))
    return [found[key] for key in sorted(found)]


def lashing_means(cargo: Cargo, rows: list[LashedRow]) -> Iterator[Means]:
    alike = defaultdict(list)
    for each in rows:
        alike[each.method, each.number, each.directions if each.method == "spring" else ()].append(each)
    for group in alike.values():
        yield _means(cargo, sorted(group, key=_place))


def _means(cargo: Cargo, group: list[LashedRow]) -> Means:
    method, number, equipment = group[0].method, group[0].number, cargo.equipment
    paths = tuple(strap for each in group for strap in _paths(each))
    directions = dict.fromkeys(direction.name for each in group for direction in each.directions)
    force = max(each.force for each in group)
    widest = cargo.measure(WIDEST_GAP_UNDER_A_STRAP)
    straps = fact("material_straps", count=len(paths), capacity=equipment.strap_capacity, tension=equipment.pretension)
    instruction = fact(
        f"securing_{method}",
        number=number,
        rows=len(group),
        places=[fact("securing_place", z=from_millionths(_place(each))) for each in group],
        direction=next(iter(directions)),
        run=from_millionths(max(each.row.spring_run(each.directions[0]) for each in group)),
        force=whole_kilonewtons(force),
        growing=len(group) > 1 and cargo.is_being_loaded,
        uneven=any(_is_uneven(each) for each in group),
        gapped=any(end - start > widest for each in group for start, end in each.row.gaps),
    )
    pieces: Ints = np.concatenate([each.row.pieces for each in group])
    return Means(
        "lashing",
        tuple(np.unique(cargo.placements[pieces]).tolist()),
        straps=len(paths),
        material=method,
        after=min(strap.after for strap in paths),
        until=max(strap.after for strap in paths),
        directions=tuple(directions),
        force=force,
        paths=paths,
        fact=instruction,
        materials=(straps, fact("material_edge_protectors", count=2 * len(paths))),
        effort=FIRST_LASHING_EFFORT + EFFORTS[method] * number * len(group),
    )


def _place(lashed: LashedRow) -> int:
    if lashed.method == "spring":
        return int(lashed.row.back if lashed.directions == (BACKWARD,) else lashed.row.front)
    return int(sum(lashed.row.shared)) // 2


def _is_uneven(lashed: LashedRow) -> bool:
    row = lashed.row
    if lashed.method != "spring":
        return row.is_uneven
    step = row.shared[0] - row.front if lashed.directions == (FORWARD,) else row.back - row.shared[1]
    return bool(step > row.cargo.measure(WIDEST_GAP_UNDER_A_STRAP))


def _paths(lashed: LashedRow) -> Iterator[Strap]:
    row, cargo = lashed.row, lashed.row.cargo
    after, width = int(cargo.placements[row.pieces.max()]), int(cargo.inside[X])
    for strap, z in enumerate(lashed.places):
        over: list[Point] = [(x, y, z) for x, y in row.outline]
        if lashed.method == "top_over":
            points = over
        elif lashed.method == "half_loop":
            # From the floor on one side, under the row, up its far side and back over the top.
            around = over[::-1] if strap % 2 else over
            points = [*around[:-1], (around[-2][X], 0, z), around[0]]
        else:
            direction, face = lashed.directions[0], _place(lashed)
            y = round(row.top * (SPRING_HEIGHT - strap * SPRING_SPACING))
            hook = face - direction.sign * row.spring_run(direction)
            points = [(0, 0, hook), (row.left, y, face), (row.right, y, face), (width, 0, hook)]
        yield Strap(after, tuple(points))
