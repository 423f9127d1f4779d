"""Pushes rows of a mixed pallet sideways into their spare room, so that cartons come to bridge the joints below."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from engine.job import Job, X, Y, Z
from engine.pallets.interlocking import BRIDGE
from engine.pallets.layers import round_step
from engine.plan import LoadedContainer

# How far a row is pushed, as shares of its first carton.
PUSHES = (0.12, 0.2, 0.33, 0.5)
MOVES_OFFERED, LEAST_GAIN = 3, 0.05
LEAST_SUPPORT = 0.75


def shifts(job: Job, loaded: LoadedContainer, axis: int) -> Iterator[LoadedContainer]:
    """The stack after each of the best pushes along one axis that tie more cartons. The checker has yet to judge it."""
    rules, room, low, high, weights = job.rules, loaded.container.size, loaded.low, loaded.high, loaded.weights(job)
    other, size = X + Z - axis, high - low
    step = round_step(int(size[:, axis].min()))
    spans = np.minimum(high[:, None], high) - np.maximum(low[:, None], low)
    drops = low[:, None, Y] - high[:, Y]
    upper, lower = np.nonzero((drops >= 0) & (drops <= (rules.level_tolerance or 0)) & (spans[..., other] > 0))
    if not len(upper):
        return
    # The least room between each carton and any that it would push, directly or through others.
    gaps = (low[:, axis] - high[:, None, axis]).astype(float)
    gaps[(gaps < 0) | (spans[..., other] <= 0) | (spans[..., Y] <= 0)] = np.inf
    np.fill_diagonal(gaps, 0)
    for between in range(len(gaps)):
        np.minimum(gaps, gaps[:, between, None] + gaps[between], out=gaps)
    moves = [np.zeros((1, len(low)))]
    for sign, ahead, to_edge in ((1, gaps, room[axis] - high[:, axis]), (-1, gaps.T, low[:, axis])):
        distances = np.minimum(np.outer(size[:, axis], PUSHES) // step * step, (ahead + to_edge).min(axis=1)[:, None])
        is_new = np.diff(distances, prepend=0) > 0
        moves.append(sign * (distances[is_new][:, None] - ahead[is_new.nonzero()[0]]).clip(0))
    moved = np.concatenate(moves)
    start, end = low[:, axis] + moved, high[:, axis] + moved
    shares = (np.minimum(end[:, upper], end[:, lower]) - np.maximum(start[:, upper], start[:, lower])).clip(0)
    shares *= spans[upper, lower, other] / size[upper, other] / size[upper, axis]
    firsts = np.flatnonzero(np.diff(upper, prepend=-1))
    resting = np.add.reduceat(shares, firsts, axis=1)
    beside = resting - np.maximum.reduceat(shares, firsts, axis=1)
    needed = min(max(float(rules.min_support), LEAST_SUPPORT) + 1e-9, 1 - 1e-9)
    is_allowed = (resting >= np.minimum(needed, resting[0] - 1e-9)).all(axis=1)
    if rules.light_on_heavy:
        is_allowed &= ~shares[:, weights[upper] > weights[lower] * rules.light_on_heavy].any(axis=1)
    # A carton counts for its bridge, for its progress toward one, and for its support.
    merit = ((beside >= BRIDGE) + beside.clip(0, BRIDGE) / BRIDGE / 2 + resting).sum(axis=1).round(6)
    merit[~is_allowed] = -np.inf
    for move in np.argsort(-merit, kind="stable")[:MOVES_OFFERED]:
        if merit[move] > merit[0] + LEAST_GAIN:
            offsets = np.outer(moved[move].astype(np.int64), np.arange(3) == axis)
            yield replace(loaded, low=low + offsets, high=high + offsets)
