"""Which of the pieces on offer for one container go into bundles."""

from collections import defaultdict
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from engine.compiled import Ints
from engine.job import X, Y, Z
from engine.placing.container_space import ContainerSpace
from engine.placing.finishing import counts_of
from engine.placing.patterns.bundle import Bundle
from engine.placing.patterns.nests import nests_of
from engine.placing.patterns.rounds import round_bundles
from engine.planning.attempts import Offer


class Style(NamedTuple):
    is_low: bool  # spread over the floor, and not as high as allowed
    fill: float  # that the loose pieces are expected to reach, for which the rows of cylinders leave room


def bundles_for(offer: Offer, style: Style, keeps_rules: Callable[[ContainerSpace, Bundle], bool]) -> list[Bundle]:
    """Lot by lot, the most urgent first, while the length and the payload last."""
    space, cargo = offer.space, offer.space.cargo
    room = offer.room or space.room
    free = room.along(Z, min(max(int(offer.start["z_end"].max(initial=0)), room.z), room.z_end), room.z_end)
    required, waiting = offer.required.copy(), (offer.required + offer.optional) * space.takes
    payload = space.payload - (counts_of(offer.start, len(waiting)) + required) @ cargo.weights
    is_loose = ~np.array([line.takes_its_circle for line in cargo.lines])
    floor_shares = waiting * cargo.volumes / max(waiting @ cargo.volumes, 1)
    bundles: list[Bundle] = []
    for lot in _lots(offer, np.flatnonzero(waiting * cargo.shares_its_box)):
        ahead = np.where(offer.tiers > offer.tiers[lot].max(), waiting, required) * is_loose
        pieces = _within(space, lot, required, waiting, payload - (ahead - required * is_loose) @ cargo.weights)
        made: list[Bundle] = []
        if len(pieces) and not is_loose[lot[0]] and not cargo.lines[lot[0]].gap:
            kept = int(ahead @ cargo.volumes / (style.fill * room.span(X) * room.span(Y)))
            rest = free.along(Z, free.z, max(free.z_end - kept, free.z))
            made = round_bundles(space, rest, pieces, style.is_low, lambda bundle: keeps_rules(space, bundle))
            if kept and sum(len(bundle.items) for bundle in made) < (needed := required[lot].sum()):
                made = round_bundles(space, free, pieces[:needed], style.is_low, lambda each: keeps_rules(space, each))
            free = free.along(Z, min(free.z + _length_of(made), free.z_end), free.z_end)
        if cargo.lines[lot[0]].nesting:
            left = len(pieces) - sum(len(bundle.items) for bundle in made)
            made += nests_of(space, room, int(lot[0]), left, float(floor_shares[lot[0]]) if style.is_low else None)
        taken = sum((bundle.counts(len(waiting)) for bundle in made), cargo.none())
        payload -= np.maximum(taken - required, 0) @ cargo.weights
        waiting, required, bundles = waiting - taken, np.maximum(required - taken, 0), bundles + made
    return bundles


def _lots(offer: Offer, items: Ints) -> list[Ints]:
    """Items that can stand in one pattern, the heaviest first: cylinders of one size that travel and stack alike."""
    cargo, lots = offer.space.cargo, defaultdict(list)
    for item in items[np.argsort(-cargo.weights[items], kind="stable")].tolist():
        line, record = cargo.lines[item], cargo.items[item]
        alone = item if line.nesting or line.own_kind_only else None
        urgency = (not offer.required[item], -offer.tiers[item] * (not offer.required[item]), -record["stop"])
        rules = (line.floor_only, line.no_top, line.gap, line.max_stack_height, line.handling, record["zone"])
        lots[urgency, line.orientations, rules, alone].append(item)
    return [np.array(lots[key]) for key in sorted(lots, key=lambda key: key[0])]


def _within(space: ContainerSpace, lot: Ints, required: Ints, waiting: Ints, payload: float) -> Ints:
    """The item of each piece: those that are required, and as many others as the payload and the volume allow."""
    cargo = space.cargo
    most = int(space.room.volume / cargo.volumes[lot[0]]) + 1
    optional = np.repeat(lot, np.minimum(waiting[lot] - required[lot], most).clip(0))
    return np.concatenate([np.repeat(lot, required[lot]), optional[cargo.weights[optional].cumsum() <= payload]])[:most]


def _length_of(bundles: list[Bundle]) -> int:
    """Stacks that lie across the container stand side by side, and all others one after another."""
    lengths = [bundle.outline.length for bundle in bundles]
    is_crosswise = any(bundle.size.height == bundle.size.length != bundle.size.width for bundle in bundles)
    return max(lengths) if is_crosswise else sum(lengths)
