"""Shares the pieces of an item that nests out among nests."""

import numpy as np

from engine.job import Size, X, Y, Z
from engine.placing.container_space import ContainerSpace, Room
from engine.placing.patterns.bundle import Bundle
from engine.placing.tiers import most_tiers

# Nests that cover no more of the floor than this are made equally high, since all of them will find room anyway.
FULLEST_FLOOR_TO_LEVEL = 0.8


def tiers_in(space: ContainerSpace, item: int, height: int, rise: int, headroom: int) -> int:
    """As `most_tiers`, in steps, and with a forklift's room to lift."""
    cargo, container = space.cargo, space.container
    line, forklift, headroom = cargo.lines[item], cargo.job.rules.forklift, headroom * cargo.step
    if forklift and line.handling == "forklift":
        headroom = min(headroom, container.size.height - forklift.lift)
    return most_tiers(cargo.job, line, height * cargo.step, rise * cargo.step, container, headroom)


def nests_of(space: ContainerSpace, room: Room, item: int, pieces: int, floor_share: float | None) -> list[Bundle]:
    """As high as they may be; or with a `floor_share`, as low as they can be on that share of the floor."""
    cargo = space.cargo
    line, ways = cargo.lines[item], cargo.orientations[space.allowed & space.fitting(room)]
    ways = ways[(ways["item"] == item) & (ways["height"] * cargo.step == line.size.height)]
    if not len(ways) or line.gap or pieces < 2:
        return []
    size, rise = Size(*ways[0].tolist()[1:]), line.rise // cargo.step
    places = max((room.span(X) // width) * (room.span(Z) // length) for _, width, _, length in ways.tolist())
    tiers = max(tiers_in(space, item, size.height, rise, room.span(Y)), 1)
    if floor_share is not None:
        tiers = min(tiers, -(-pieces // max(int(places * floor_share), 1)))
    columns = -(-pieces // tiers)
    if columns <= FULLEST_FLOOR_TO_LEVEL * places:
        low, higher = divmod(pieces, columns)
        copies = {low + 1: higher, low: columns - higher}
    else:
        copies = {tiers: pieces // tiers, pieces % tiers: 1}
    return [
        Bundle(np.full(high, item), np.outer(np.arange(high), (0, rise, 0)), size, number, len(ways) > 1)
        for high, number in copies.items()
        if high > 1 and number
    ]
