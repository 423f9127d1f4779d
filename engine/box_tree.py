"""Finds the boxes that reach into a region in about logarithmic time. The checker's index; no placer uses it."""

from typing import NamedTuple

import numpy as np

from engine.compiled import Ints, allocating_kernel, inner

FAR = 2**62


class BoxTree(NamedTuple):
    """A complete binary tree in arrays: node 1 is the root, and the second half of the nodes are the boxes."""

    low: Ints
    high: Ints
    box_at_leaf: Ints

    @staticmethod
    def of(low: Ints, high: Ints) -> "BoxTree":
        leaves = 1 << max(len(low) - 1, 0).bit_length()
        tree = BoxTree(np.full((2 * leaves, 3), FAR), np.full((2 * leaves, 3), -FAR), _along_a_curve(low + high))
        tree.low[leaves : leaves + len(low)] = low[tree.box_at_leaf]
        tree.high[leaves : leaves + len(low)] = high[tree.box_at_leaf]
        _enclose_children(tree)
        return tree

    def reaching_into(self, low: Ints, high: Ints, most: int = FAR) -> tuple[Ints, Ints]:
        """Pairs (region, box) that share volume, by region, with at most `most` boxes for each region."""
        pairs = _search(
            self,
            np.ascontiguousarray(low),
            np.ascontiguousarray(high),
            most,
            np.ones(len(self.low), np.int64),
            np.zeros(len(low), np.int64),
        )
        return pairs[:, 0], pairs[:, 1]

    def outranking(self, low: Ints, high: Ints, box_ranks: Ints, region_ranks: Ints) -> tuple[Ints, Ints]:
        """For each region, one box in it whose rank is above the region's, if there is any."""
        highest_rank = np.full(len(self.low), -FAR)
        level = len(self.low) // 2
        highest_rank[level : level + len(box_ranks)] = box_ranks[self.box_at_leaf]
        while level > 1:
            highest_rank[level // 2 : level] = highest_rank[level : 2 * level].reshape(-1, 2).max(axis=1)
            level //= 2
        pairs = _search(self, np.ascontiguousarray(low), np.ascontiguousarray(high), 1, highest_rank, region_ranks)
        return pairs[:, 0], pairs[:, 1]


def _along_a_curve(centres: Ints) -> Ints:
    """Orders points along a Z-order curve, on which neighbours mostly stay neighbours."""
    shifted = centres - centres.min(axis=0)
    cells = (shifted * (2**20 / max(int(shifted.max()), 1))).astype(np.int64)
    return np.argsort(_interleaved(np.ascontiguousarray(cells)), kind="stable")


@allocating_kernel
def _interleaved(cells: Ints) -> Ints:
    codes = np.zeros(len(cells), np.int64)
    for point in range(len(cells)):
        for bit in range(21):
            for axis in range(3):
                codes[point] |= (cells[point, axis] >> bit & 1) << (3 * bit + axis)
    return codes


@allocating_kernel
def _enclose_children(tree: BoxTree) -> None:
    for node in range(len(tree.low) // 2 - 1, 0, -1):
        for axis in range(3):
            tree.low[node, axis] = min(tree.low[2 * node, axis], tree.low[2 * node + 1, axis])
            tree.high[node, axis] = max(tree.high[2 * node, axis], tree.high[2 * node + 1, axis])


@inner
def _meets(tree: BoxTree, node: int, low: Ints, high: Ints, region: int) -> bool:
    meets = True
    for axis in range(3):
        meets &= (tree.low[node, axis] < high[region, axis]) & (tree.high[node, axis] > low[region, axis])
    return meets


@allocating_kernel
def _search(tree: BoxTree, low: Ints, high: Ints, most: int, highest_rank: Ints, region_ranks: Ints) -> Ints:
    leaves = len(tree.low) // 2
    pairs = []
    for region in range(len(low)):
        node, found = 1, 0
        while node and found < most:
            if highest_rank[node] > region_ranks[region] and _meets(tree, node, low, high, region):
                if node < leaves:
                    node *= 2
                    continue
                pairs.append((region, tree.box_at_leaf[node - leaves]))
                found += 1
            while node & 1:
                node >>= 1
            node += node > 0
    table = np.empty((len(pairs), 2), np.int64)
    for row in range(len(pairs)):
        table[row, 0], table[row, 1] = pairs[row]
    return table
