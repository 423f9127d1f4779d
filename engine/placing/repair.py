"""Takes out of a load the pieces that leave it no legal loading order, or that lack support."""

from collections import defaultdict

import numpy as np

from engine.compiled import Ints, Records
from engine.job import X, Y, Z
from engine.placing.loading_order import corners_of, order_and_blockers, resting_pairs, rows_of, split_across
from engine.placing.records import GRID, in_millionths
from engine.placing.single_container import SingleContainerProblem
from engine.placing.unloading import FREE

MOST_ROUNDS = 30


def without_blocked(problem: SingleContainerProblem, grids: Records) -> Records:
    """Breaks each ring of pieces that wait for each other where that loses the least worth. The start stays."""
    rows, grid_of_row = rows_of(grids)
    pieces, row_of_piece = split_across(rows)
    grid_of_piece = grid_of_row[row_of_piece]
    measured = in_millionths(pieces, problem.space.cargo.step)
    measured["item"] = problem.kinds[pieces["item"]]
    worth = np.where(grid_of_piece < len(problem.start), np.inf, problem.worth[pieces["item"]])
    on_top = defaultdict(list)
    for lower, upper in resting_pairs(*corners_of(pieces), problem.rules.limits["level_tolerance"]).tolist():
        on_top[lower].append(upper)
    stays = np.ones(len(pieces), bool)
    for _ in range(MOST_ROUNDS):
        inside = np.flatnonzero(stays)
        ring = _ring(order_and_blockers(problem.space, measured[inside])[1]) if len(inside) else []
        piles = [_pile_on(piece, on_top) for piece in inside[ring].tolist()]
        pile = min(piles, key=lambda pile: worth[pile][stays[pile]].sum(), default=None)
        if pile is None or np.isinf(worth[pile]).any():
            break
        stays[pile] = False
    is_whole = np.bincount(grid_of_piece, ~stays, len(grids)) == 0
    kept = np.concatenate([grids[is_whole], pieces[stays & ~is_whole[grid_of_piece]]], dtype=GRID)
    origins = np.concatenate([np.flatnonzero(is_whole), grid_of_piece[stays & ~is_whole[grid_of_piece]]])
    return kept[np.argsort(origins, kind="stable")]


def without_unsupported(problem: SingleContainerProblem, grids: Records) -> Records:
    """On staggered cylinders, whose boxes cross, a block can have enough support in all though a piece has not."""
    start, tolerance = grids[: len(problem.start)], problem.rules.limits["level_tolerance"]
    added = split_across(rows_of(grids[len(start) :])[0])[0]
    added = added[np.argsort(added["y"], kind="stable")]
    low, high = corners_of(np.concatenate([start, added], dtype=GRID))
    stays = np.ones(len(low), bool)
    for piece in (len(start) + np.flatnonzero(added["y"])).tolist():
        tops = stays & (high[:, Y] <= low[piece, Y]) & (high[:, Y] >= low[piece, Y] - tolerance)
        spans = (np.minimum(high[tops], high[piece]) - np.maximum(low[tops], low[piece])).clip(0)
        share = (spans / (high[piece] - low[piece]))[:, [X, Z]].prod(axis=1).sum()
        stays[piece] = share > problem.support or share >= 1
    return np.concatenate([start, added[stays[len(start) :]]], dtype=GRID)


def _ring(blockers: Ints) -> list[int]:
    """Pieces of which each is blocked by the next and the last by the first; or the one that a pin aboard blocks."""
    blocked = np.flatnonzero(blockers != FREE)
    if not len(blocked):
        return []
    piece, path = int(blocked[0]), dict[int, int]()
    while piece not in path:
        if blockers[piece] == FREE:
            return list(path)[-1:]
        path[piece] = len(path)
        piece = int(blockers[piece])
    return list(path)[path[piece] :]


def _pile_on(piece: int, on_top: dict[int, list[int]]) -> list[int]:
    """The piece, and all that rests on it directly or through others."""
    pile, seen = [piece], {piece}
    for lower in pile:
        pile += [upper for upper in on_top[lower] if upper not in seen]
        seen.update(on_top[lower])
    return list(seen)
