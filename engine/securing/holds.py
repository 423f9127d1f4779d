"""Secures a container that is not a plain box, by securing plain boxes and putting their plans together.

Each deck is a box. Cargo that sticks out gets a box that reaches around it, and slopes become obstacles.
"""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from engine.hold_loads import hold_loads
from engine.holds import Corner, slopes_as_obstacles
from engine.job import Box, Overhang, Size, X, Y, Z
from engine.messages import Fact, fact
from engine.plan import LoadedContainer
from engine.securing.means import Means, SecuringPlan, Strap, Unsecured


class BoxLoad(NamedTuple):
    """The load of a plain box whose corner is at `corner` of the container, and whose pieces are its `pieces`."""

    deck: str | None
    corner: Corner
    pieces: list[int]
    loaded: LoadedContainer


def box_loads(loaded: LoadedContainer) -> Iterator[BoxLoad]:
    if not loaded.container.decks:
        yield _around(None, (0, 0, 0), list(range(len(loaded))), loaded)
        return
    for each in hold_loads(loaded):
        yield _around(each.hold.name, each.hold.corner, each.pieces.tolist(), each.loaded)


def joined(width: int, plans: Iterable[tuple[BoxLoad, SecuringPlan]]) -> SecuringPlan:
    """`width` is the container's. Sentences name the deck, from whose own front their distances count."""
    means: list[Means] = []
    unsecured: list[Unsecured] = []
    notes: dict[str, Fact] = {}
    effort = 0.0
    for box, plan in plans:
        for each in plan.means:
            moved = placed(box.deck, box.corner, box.pieces, each)
            means.append(replace(moved, paths=tuple(_hooked(strap, box.corner[Y], width) for strap in moved.paths)))
        unsecured += [
            Unsecured(tuple(box.pieces[piece] for piece in each.pieces), each.direction, _on(box.deck, each.fact))
            for each in plan.unsecured
        ]
        for note in plan.notes:
            is_about_pieces = "start" in note["params"]
            notes.setdefault(
                f"{note['code']} {box.deck}" if is_about_pieces else note["code"],
                _on(box.deck, note) if is_about_pieces else note,
            )
        effort += plan.effort
    return SecuringPlan(tuple(means), tuple(unsecured), tuple(notes.values()), effort)


def placed(deck: str | None, corner: Corner, pieces: list[int], means: Means) -> Means:
    """A means of one deck, as the whole container has it."""
    return replace(means.moved(corner, pieces), fact=means.fact and _on(deck, means.fact))


def _on(deck: str | None, said: Fact) -> Fact:
    return said if deck is None else fact("securing_on_deck", **said["params"], deck=deck, said=said)


def _around(deck: str | None, corner: Corner, pieces: list[int], loaded: LoadedContainer) -> BoxLoad:
    container = loaded.container
    left = max(min(int(loaded.low[:, X].min()), 0), -container.overhang.width)
    reach = np.add(container.size, container.overhang)
    width, height, length = np.clip(loaded.high.max(axis=0), container.size, reach).tolist()
    obstacles = (*container.obstacles, *slopes_as_obstacles(container))
    box = replace(
        container,
        # Under an open top there is room for a net, however high the cargo is.
        size=Size(width - left, int(reach[Y]) if container.overhang.width else height, length),
        obstacles=tuple(Box((x - left, y, z), size) for (x, y, z), size in obstacles),
        overhang=Overhang(),
        slopes=(),
    )
    within = loaded.part(np.arange(len(loaded)), box, (left, 0, 0))
    return BoxLoad(deck, (corner[X] + left, corner[Y], corner[Z]), pieces, within)


def _hooked(strap: Strap, floor: int, width: int) -> Strap:
    """With its ends at the edges of the floor, where the lashing points are. It goes under cargo that sticks out."""
    points = list(strap.points)
    for end, neighbour in ((0, 1), (-1, -2)):
        x, y, z = points[end]
        if y == floor and not 0 <= x <= width:
            hook = (min(max(x, 0), width), y, z)
            if points[neighbour][X] == x:
                points.insert(len(points) if end else 0, hook)
            else:
                points[end] = hook
    return strap._replace(points=tuple(points))
