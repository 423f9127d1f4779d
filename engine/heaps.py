"""Tidiness: a heap is a cluster of pieces of one item that touch face to face."""

import numpy as np

from engine.box_tree import BoxTree
from engine.compiled import Ints, allocating_kernel


def count_heaps(tree: BoxTree, items: Ints, low: Ints, high: Ints) -> int:
    if np.bincount(items).max(initial=0) <= 1:
        return len(items)
    firsts, seconds = [], []
    for axis in range(3):
        face_low, face_high = low.copy(), high.copy()
        face_low[:, axis] = high[:, axis]
        face_high[:, axis] += 1
        pieces, neighbours = tree.reaching_into(face_low, face_high)
        alike = items[pieces] == items[neighbours]
        firsts.append(pieces[alike])
        seconds.append(neighbours[alike])
    labels = cluster_labels(len(items), np.concatenate(firsts), np.concatenate(seconds))
    return int((labels == np.arange(len(items))).sum())


@allocating_kernel
def cluster_labels(count: int, firsts: Ints, seconds: Ints) -> Ints:
    """For each node of a graph, the lowest node that it is connected with."""
    labels = np.arange(count)
    for edge in range(len(firsts)):
        first, second = firsts[edge], seconds[edge]
        while labels[first] != first:
            labels[first] = labels[labels[first]]
            first = labels[first]
        while labels[second] != second:
            labels[second] = labels[labels[second]]
            second = labels[second]
        labels[max(first, second)] = min(first, second)
    for node in range(count):
        labels[node] = labels[labels[node]]
    return labels
