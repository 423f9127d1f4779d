"""Each stop's, group's or item's cargo keeps to its own stretch of the length."""

from collections.abc import Iterator

import numpy as np

from engine.checker.context import CheckContext
from engine.faults import Fault
from engine.job import Item, Z


def faults(context: CheckContext) -> Iterator[Fault]:
    """Two zones clash if each has a centre more than the overlap nearer the door than a centre of the other."""
    zones = context.job.rules.zones
    if zones is None:
        return
    numbers: dict[object, int] = {}
    zone_of_piece = context.per_piece(lambda item: numbers.setdefault(zone_of(item, zones.by), len(numbers)), np.int64)
    # Twice the centres and twice the overlap, which keeps both whole.
    centres, overlap = (context.low + context.high)[:, Z], 2 * zones.overlap
    by_zone = np.lexsort((centres, zone_of_piece))
    bounds = np.searchsorted(zone_of_piece[by_zone], np.arange(len(numbers) + 1))
    firsts, lasts = by_zone[bounds[:-1]], by_zone[bounds[1:] - 1]
    from_the_front = np.argsort(centres[firsts], kind="stable")
    firsts, lasts = firsts[from_the_front], lasts[from_the_front]
    # Each zone is compared with the one that reaches furthest, of those that begin before it and well before its end.
    furthest = np.maximum.accumulate(centres[lasts])
    ahead = np.minimum(np.arange(len(firsts)), np.searchsorted(centres[firsts], centres[lasts] - overlap))
    for zone in np.flatnonzero((ahead > 0) & (furthest[ahead - 1] - overlap > centres[firsts])):
        piece, other = lasts[np.searchsorted(furthest, furthest[ahead[zone] - 1])], firsts[zone]
        names = [zone_of(context.item_of(each), zones.by) for each in (piece, other)]
        yield context.fault("zones", "fault_zones", piece, other, by=zones.by, zone=names[0], other_zone=names[1])


def zone_of(item: Item, by: str) -> str | int | None:
    return {"stop": item.stop, "group": item.group, "item": item.id}[by]
