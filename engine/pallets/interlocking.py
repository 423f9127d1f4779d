"""How well cartons bridge the joints below them, and which two layers do so best when they take turns."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from engine.checker.context import CheckContext
from engine.compiled import Flags, Ints
from engine.job import X, Z
from engine.pallets.layers import MOST_IN_A_PATTERN, Layer, Pair

# Shares of a carton's base. It bridges a joint if so much lies on a second carton; less than a sliver is not sought.
BRIDGE, SLIVER, DEEP_BRIDGE = 0.1, 0.01, 0.3
# Whatever the job allows, a pattern leaves each carton this much.
LEAST_SUPPORT = 0.7
# The share of the cartons above the first layer that makes a stack interlocked.
INTERLOCKED = 0.8
# Unless more than this share bridges a joint, a bond is not worth a carton or the columns' strength.
WORTHWHILE = 0.5
MOST_OVERLAPS = 1_500_000  # pairs of cartons that are compared for one set of bonds
BONDS_KEPT, SHORTLIST, MOST_LAYERS_TRIED = 4, 24, 40
MIRRORS = ((True, True), (True, False), (False, True), (False, False))

Shares = NDArray[np.float32]


class Bond(NamedTuple):
    """Two layers that take turns, measured from the deck's corner. The shares are of the cartons of both."""

    first: Ints
    second: Ints
    on_two: float = 0
    bridging: float = 0
    merit: float = 0


def ties(context: CheckContext) -> tuple[Flags, Flags]:
    """For each carton of a stack, whether it rests on two or more, and whether it bridges a joint."""
    contacts, count = context.contacts, len(context.low)
    areas = (contacts.high - contacts.low)[:, [X, Z]].prod(axis=1, dtype=float)
    shares = areas / context.size[:, [X, Z]].prod(axis=1, dtype=float)[contacts.upper]
    largest = np.zeros(count)
    np.maximum.at(largest, contacts.upper, shares)
    return np.diff(contacts.first_of) > 1, np.bincount(contacts.upper, shares, count) - largest >= BRIDGE - 1e-9


def bridges(carton: list[int], below: Ints) -> bool:
    """Whether a carton of one layer bridges a joint of another."""
    overlaps = _spans(np.array([carton]), below, 0) * _spans(np.array([carton]), below, 1)
    return bool(overlaps.sum() - overlaps.max() >= BRIDGE - 1e-6)


def on_deck(layer: Layer, deck: Pair, mirror: tuple[bool, bool] = (False, False)) -> Ints:
    cartons = layer.cartons.copy()
    for axis in (0, 1):
        if mirror[axis]:
            cartons[:, axis] = layer.frame[axis] - cartons[:, axis] - cartons[:, axis + 2]
        cartons[:, axis] += (deck[axis] - layer.frame[axis]) // 2
    return cartons


def best_bonds(firsts: list[Layer], seconds: list[Layer], deck: Pair, min_support: float) -> list[Bond]:
    """Of a layer and its own mirror image, which is easiest to build, and failing that of any two."""
    cartons = len(firsts[0].cartons), len(seconds[0].cartons)
    if max(cartons) > MOST_IN_A_PATTERN:
        return []
    most = max(MOST_OVERLAPS // (len(MIRRORS) * math.prod(cartons)), 4)
    lower = np.array([on_deck(layer, deck) for layer in firsts[:most]])
    upper = np.array([[on_deck(layer, deck, mirror) for mirror in MIRRORS] for layer in seconds[:most]])
    bonds = _best(lower[:, None], upper, min_support) if cartons[0] == cartons[1] else []
    if not bonds or bonds[0].bridging < INTERLOCKED:
        few = math.isqrt(most)
        bonds += _best(lower[:few, None, None], upper[None, :few], min_support)
    return sorted(bonds, key=lambda bond: -bond.merit)[:BONDS_KEPT]


def best_on(below: Ints, layers: list[Layer], deck: Pair, min_support: float) -> Ints | None:
    """Of these layers and their mirror images, the one that ties another layer best, if any has its support on it."""
    upper = np.array([on_deck(layer, deck, mirror) for layer in layers[:MOST_LAYERS_TRIED] for mirror in MIRRORS])
    overlaps = _spans(upper, below, 0) * _spans(upper, below, 1)
    resting = overlaps.sum(axis=-1)
    merit = ((resting - overlaps.max(axis=-1) >= BRIDGE) + resting).mean(axis=1).astype(float).round(3)
    merit[resting.min(axis=1) <= _needed(min_support)] = 0
    return upper[merit.argmax()] if merit.any() else None


def _needed(min_support: float) -> float:
    """With a margin for rounding."""
    return min(max(min_support, LEAST_SUPPORT) + 1e-5, 1 - 1e-5)


def _best(lower: Ints, upper: Ints, min_support: float) -> list[Bond]:
    """The two arrays of layers are paired by broadcasting."""
    overlaps = _spans(lower, upper, 0) * _spans(lower, upper, 1)
    resting = np.concatenate([overlaps.sum(axis=-1), overlaps.sum(axis=-2)], axis=-1)
    where = np.nonzero(resting.min(axis=-1) > _needed(min_support))
    firsts, seconds = (np.broadcast_to(each, resting.shape[:-1] + each.shape[-2:])[where] for each in (lower, upper))
    overlaps, resting, count = overlaps[where], resting[where], lower.shape[-2]
    beside = resting - np.concatenate([overlaps.max(axis=-1), overlaps.max(axis=-2)], axis=-1)

    def share(least: float) -> Shares:
        """In the worse of the two layers."""
        reaches = beside >= least - 1e-6
        worse: Shares = np.minimum(reaches[:, :count].mean(axis=1), reaches[:, count:].mean(axis=1))
        return worse

    bridging = share(BRIDGE)
    # Columns that are merely nudged out of line lose strength and gain no hold.
    widths = np.concatenate([firsts[..., 2], seconds[..., 2]], axis=1)
    on_two = np.where((widths != widths[:, :1]).any(axis=1) | (bridging > WORTHWHILE), share(SLIVER), bridging)
    depth = beside.clip(0, DEEP_BRIDGE).mean(axis=1) / DEEP_BRIDGE
    merit = 4 * (on_two >= INTERLOCKED) + 2 * (bridging >= INTERLOCKED) + bridging + depth / 2 + resting.mean(axis=1)
    shortlist = np.argsort(-merit.round(3), kind="stable")[:SHORTLIST]
    merit[shortlist] += _held_together(overlaps[shortlist]) / 2
    # Rounded, so that the plainer of two equal bonds wins on every machine.
    merit = merit.astype(float).round(3)
    return [
        Bond(firsts[at], seconds[at], float(on_two[at]), float(bridging[at]), float(merit[at]))
        for at in np.argsort(-merit, kind="stable")[:BONDS_KEPT]
        if on_two[at] > 0
    ]


def _held_together(overlaps: Shares) -> Shares:
    """For each bond, the share of pairs of cartons that a chain of bridges joins. An open seam halves it."""
    bridged = (overlaps >= BRIDGE).astype(np.float32)
    joined = bridged @ bridged.transpose(0, 2, 1)
    for _ in range(joined.shape[1].bit_length()):
        joined = np.sign(joined @ joined)
    shares: Shares = joined.mean(axis=(1, 2))
    return shares


def _spans(layers: Ints, others: Ints, axis: int) -> Shares:
    """How far each two cartons overlap along one axis, in a measure that gives those of `layers` the area 1."""
    side = math.sqrt(math.prod(layers.reshape(-1, 4)[0, 2:].tolist()))
    one, other = ((each[..., axis::2].cumsum(axis=-1) / side).astype(np.float32) for each in (layers, others))
    spans: Shares = np.minimum(one[..., :, None, 1], other[..., None, :, 1])
    spans -= np.maximum(one[..., :, None, 0], other[..., None, :, 0])
    return np.maximum(spans, 0, out=spans)
