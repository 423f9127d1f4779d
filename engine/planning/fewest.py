"""Lower bounds on the number of containers, from the shapes of the pieces.

Both hold whatever other rules apply, since a rule can only forbid loads.
"""

import math

import numpy as np

from engine.compiled import Floats, Ints
from engine.job import EXTENTS
from engine.placing.container_space import ContainerSpace

ROUNDING = 1e-9  # the slack that keeps a bound true in floating point
# Only the largest items are looked at, and only so many combinations of scales: some hundredths of a second.
MOST_KINDS = 400
MOST_PRODUCTS = 2_000_000
MOST_SCALES = 100


def by_shape(spaces: list[ContainerSpace], pieces: Ints) -> int:
    """For pieces that each fit some hold. Those that may share their boxes are left out, which keeps it true."""
    cargo, kinds = spaces[0].cargo, np.flatnonzero(pieces * ~spaces[0].cargo.shares_its_box)
    if not len(kinds):
        return 0
    kinds = np.sort(kinds[np.argsort(-cargo.volumes[kinds], kind="stable")[:MOST_KINDS]])
    return max(_by_loners(spaces, kinds, pieces[kinds]), _by_rescaled_volume(spaces, kinds, pieces[kinds]))


def _by_loners(spaces: list[ContainerSpace], kinds: Ints, quantities: Ints) -> int:
    """The size of a set of pieces of which no two can share a container."""
    cargo = spaces[0].cargo
    weights, classes = cargo.weights[kinds], cargo.classes[kinds]
    can_share = np.zeros((len(kinds), len(kinds)), bool)
    for space in spaces:
        ways, side_by_side = cargo.orientations[space.allowed], np.zeros_like(can_share)
        for axis, extent in enumerate(EXTENTS):
            least = np.full(len(cargo.items), space.room.span(axis))
            np.minimum.at(least, ways["item"], ways[extent])
            side_by_side |= least[kinds, None] + least[kinds] <= space.room.span(axis)
        can_share |= side_by_side & (weights[:, None] + weights <= space.payload)
    for goods_class, incompatible_classes in cargo.incompatible_classes.items():
        can_share[np.ix_(classes == goods_class, np.isin(classes, list(incompatible_classes)))] = False
    loners = np.where(can_share.diagonal(), 1, quantities)
    best = 0
    for order in (np.argsort(-(~can_share @ loners), kind="stable"), np.argsort(-cargo.volumes[kinds], kind="stable")):
        has_partner, total = np.zeros(len(kinds), bool), 0
        for kind in order.tolist():
            if not has_partner[kind]:
                has_partner |= can_share[kind]
                total += int(loners[kind])
        best = max(best, total)
    return best


def _by_rescaled_volume(spaces: list[ContainerSpace], kinds: Ints, quantities: Ints) -> int:
    """Fekete and Schepers: what fits a container still fits when each axis is rescaled by a dual feasible function.

    Each piece counts with the least share that it has of any type, in any orientation.
    """
    ways = spaces[0].cargo.orientations
    rows = [ways[space.allowed & np.isin(ways["item"], kinds)] for space in spaces]
    items = np.concatenate([each["item"] for each in rows])
    order = np.argsort(items, kind="stable")
    sizes = [np.concatenate([each[extent] for each in rows])[order] for extent in EXTENTS]
    spans = [np.repeat([space.room.span(axis) for space in spaces], list(map(len, rows)))[order] for axis in range(3)]
    divisible = sum((2 * size <= span).any() for size, span in zip(sizes, spans, strict=True))
    count = min(int((MOST_PRODUCTS / len(items)) ** (1 / max(divisible, 1))), MOST_SCALES, 4 * len(kinds) + 4)
    across, up, along = (_scales(size, span, count) for size, span in zip(sizes, spans, strict=True))
    shares = (across[:, :, None, None] * up[:, None, :, None] * along[:, None, None, :]).reshape(len(items), -1)
    if len(items) > len(kinds):
        shares = np.minimum.reduceat(shares, np.searchsorted(items[order], kinds))
    return math.ceil(float(np.einsum("k,ks->s", quantities.astype(float), shares).max()) * (1 - ROUNDING))


def _scales(sizes: Ints, spans: Ints, count: int) -> Floats:
    """About `count` columns. In each, sizes that fit a span end to end have shares that add up to at most 1."""
    if (2 * sizes > spans).all():
        return np.ones((len(sizes), 1))
    size, span = sizes[:, None], spans[:, None]
    parts = np.arange(1, min(max(count // 4, 1), 6) + 1)
    rounded = np.where((parts + 1) * size % span == 0, size / span, (parts + 1) * size // span / parts)
    small = np.unique((sizes / spans)[2 * sizes <= spans])
    shares = small[np.unique(np.linspace(0, len(small) - 1, max((count - len(parts) - 1) // 2, 1)).astype(int))]
    threshold = np.clip(np.round(shares * span).astype(np.int64), 1, np.maximum(span // 2, 1))
    sharpened = np.where(size > span - threshold, 1, np.where(size < threshold, 0, size / span))
    slots = span // threshold
    counted = np.where(2 * size > span, 1 - (span - size) // threshold / slots, size // threshold / slots)
    return np.hstack([size / span, rounded, sharpened, np.where(2 * size == span, 0.5, counted)])
