"""Goes through the ways to share the pieces out among a mix's containers, depth first and the largest piece first.

A container may not pass its payload or a rescaled volume, nor hold a set of pieces that is known not to fit its type.
"""

from typing import NamedTuple

import numpy as np

from engine.compiled import Floats, Ints, Record, inner, kernel, new_record, record_type
from engine.methods.exact.order import SCALES, SLACK, Order

FOUND, NONE_LEFT, UNFINISHED = range(3)
# Pieces before `kept` try the container that they last had; pieces before `depth` are in theirs.
CURSOR = record_type(depth=int, kept=int, work=int)


class Assignment(NamedTuple):
    types: Ints  # of each container; equal ones are neighbours
    items: Ints  # of each piece; equal ones are neighbours
    container_of: Ints
    # Bit p stands for piece p. Of an item, a container counts as holding the first pieces, whichever it has.
    contents: Ints  # [piece, container], before that piece goes in
    loads: Floats  # [piece, scale]: in its container once it is in, and last the weight
    cursor: Record

    @staticmethod
    def first(types: Ints, items: Ints) -> "Assignment":
        pieces = len(items)
        contents, loads = np.zeros((pieces + 1, len(types)), np.int64), np.empty((pieces, SCALES + 1))
        return Assignment(types, items, np.zeros(pieces, np.int64), contents, loads, new_record(CURSOR))


@kernel
def advance(order: Order, assignment: Assignment, misfits: Ints, most_work: int) -> int:
    """On to the next assignment with none of the `misfits`, which are rows of a type and a set of pieces.

    That may be the one that it last found. The containers' sets are then the last row of `contents`.
    """
    cursor, chosen, pieces = assignment.cursor, assignment.container_of, len(assignment.items)
    cursor.work = 0
    if cursor.depth == pieces:
        cursor.depth, cursor.kept = 0, pieces
    while cursor.work < most_work:
        piece = cursor.depth
        cursor.work += 1 + len(misfits) // 256
        if chosen[piece] == len(assignment.types):
            if piece == 0:
                return NONE_LEFT
            cursor.depth -= 1
        elif _put_in(order, assignment, piece, misfits):
            cursor.depth += 1
            if cursor.depth == pieces:
                return FOUND
            if cursor.depth >= cursor.kept:
                # Equal pieces go in in the order of the containers.
                chosen[piece + 1] = chosen[piece] if assignment.items[piece + 1] == assignment.items[piece] else 0
            continue
        chosen[cursor.depth] += 1
        cursor.kept = 0
    return UNFINISHED


@inner
def _put_in(order: Order, assignment: Assignment, piece: int, misfits: Ints) -> bool:
    container, item, contents = assignment.container_of[piece], assignment.items[piece], assignment.contents
    number = assignment.types[container]
    # Equal containers are opened in turn.
    if container and assignment.types[container - 1] == number and not contents[piece, container - 1]:
        return False
    before, bit = -1, piece
    for other in range(piece):
        if assignment.container_of[other] == container:
            before = other
        elif assignment.items[other] == item:
            bit -= 1
    load, shares = assignment.loads[piece], order.shares[number, item]
    earlier, fits = assignment.loads[max(before, 0)], True
    for scale in range(SCALES):
        load[scale] = shares[scale] + (earlier[scale] if before >= 0 else 0.0)
        fits &= load[scale] <= SLACK
    load[SCALES] = order.weights[item] + (earlier[SCALES] if before >= 0 else 0.0)
    if not fits or load[SCALES] > order.payloads[number] * SLACK:
        return False
    held = contents[piece, container] | 1 << bit
    for row in range(len(misfits)):
        if misfits[row, 0] == number and not misfits[row, 1] & ~held:
            return False
    for other in range(len(assignment.types)):
        contents[piece + 1, other] = held if other == container else contents[piece, other]
    return True
