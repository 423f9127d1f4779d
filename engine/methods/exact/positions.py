"""Whether some pieces fit one room, by an exact search over their positions relative to each other.

Two pieces are apart if one ends before the other begins, along some axis. For each axis, a node holds the least
distance from each piece's start to each other's that its choices imply (Moffitt and Pollack, 2006). It branches on a
pair that overlaps when all pieces stand as early as they can, and once none does, on how the next piece is turned.
"""

from typing import NamedTuple

import numpy as np

from engine.compiled import Ints, Record, Records, inlined, inner, kernel, new_record, record_type
from engine.methods.exact.order import Order

# Of more pieces, only this many are looked at.
MOST_PIECES = 12
MOST_DEPTH = MOST_PIECES * (MOST_PIECES + 1) // 2 + 1
FITS, DOES_NOT_FIT, UNDECIDED = range(3)
WALL = 0  # stands for the room's start among the distances; pieces count from 1
RELATIONS = 6  # two orders along each of three axes
Z = 2

# A node holds `pieces`, and branches on the pair (`one`, `other`), or on the next piece if `one` is the wall.
# `directed` has a bit for each axis along which its mirror image is another node.
NODE = record_type(pieces=int, one=int, other=int, branch=int, directed=int)
CURSOR = record_type(type=int, pieces=int, depth=int, most_pieces=int, work=int)


class Tree(NamedTuple):
    distances: Ints  # [depth, axis, from, to]
    nodes: Records
    items: Ints  # of each piece
    ways: Ints
    cursor: Record

    @staticmethod
    def empty() -> "Tree":
        rows = MOST_PIECES + 1
        distances, nodes = np.empty((MOST_DEPTH, 3, rows, rows), np.int64), np.empty(MOST_DEPTH, NODE)
        return Tree(distances, nodes, np.empty(rows, np.int64), np.empty(rows, np.int64), new_record(CURSOR))


@kernel
def start(tree: Tree, number: int, items: Ints, chosen: int) -> None:
    """For a type, and for those of the pieces whose bit is in `chosen`."""
    cursor, root = tree.cursor, tree.nodes[0]
    cursor.type, cursor.pieces, cursor.depth, cursor.most_pieces = number, 0, 0, 0
    root.pieces = root.one = root.branch = root.directed = 0
    tree.items[WALL] = -1
    for piece in range(len(items)):
        if chosen >> piece & 1 and cursor.pieces < MOST_PIECES:
            # Equal pieces are kept in order along z, which a mirror image would reverse.
            root.directed |= int(items[piece] == tree.items[cursor.pieces]) << Z
            cursor.pieces += 1
            tree.items[cursor.pieces] = items[piece]
    for axis in range(3):
        tree.distances[0, axis, WALL, WALL] = 0


@kernel
def search(order: Order, tree: Tree, most_work: int) -> int:
    """Goes on from where it stopped. If they do not fit, neither do the first `cursor.most_pieces` of them."""
    cursor = tree.cursor
    cursor.work = 0
    while cursor.work < most_work:
        node = tree.nodes[cursor.depth]
        if node.one == WALL and node.pieces == cursor.pieces:
            return FITS
        cursor.work += 1
        if _add_piece(order, tree, node) if node.one == WALL else _separate(order, tree, node):
            cursor.depth += _choose_pair(order, tree, cursor.depth + 1)
        elif cursor.depth:
            cursor.depth -= 1
        else:
            return DOES_NOT_FIT
    return UNDECIDED


@inlined
def _copy_to_child(tree: Tree, node: Record) -> None:
    depth = tree.cursor.depth
    child = tree.nodes[depth + 1]
    child.pieces, child.directed = node.pieces, node.directed
    for axis in range(3):
        for one in range(node.pieces + 1):
            for other in range(MOST_PIECES + 1):
                tree.distances[depth + 1, axis, one, other] = tree.distances[depth, axis, one, other]


@inner
def _add_piece(order: Order, tree: Tree, node: Record) -> bool:
    """Makes the child in which the next piece stands in its next way. Equal pieces take the ways in order."""
    cursor, piece = tree.cursor, node.pieces + 1
    item, cursor.most_pieces = tree.items[piece], max(cursor.most_pieces, piece)
    is_twin = tree.items[piece - 1] == item
    way = max(node.branch, tree.ways[piece - 1] if is_twin else order.first_way[item])
    while way < order.first_way[item + 1] and not order.allowed[cursor.type, way]:
        way += 1
    if way == order.first_way[item + 1]:
        return False
    tree.ways[piece], node.branch = way, way + 1
    _copy_to_child(tree, node)
    tree.nodes[cursor.depth + 1].pieces = piece
    for axis in range(3):
        distances, play = (
            tree.distances[cursor.depth + 1, axis],
            order.rooms[cursor.type, axis] - order.sizes[way, axis],
        )
        for other in range(piece):
            distances[other, piece], distances[piece, other] = distances[other, WALL], distances[WALL, other] - play
        distances[piece, piece] = 0
    if is_twin and way == tree.ways[piece - 1]:
        # A literal 0 would compile a second version.
        _require(tree.distances[cursor.depth + 1, Z], piece, piece - 1, piece, np.int64(0))  # type: ignore[arg-type]
    return True


@inner
def _separate(order: Order, tree: Tree, node: Record) -> bool:
    """Makes the child in which the pair has its next relation. The node then excludes it from its later children."""
    depth = tree.cursor.depth
    while node.branch < RELATIONS:
        axis = node.branch // 2
        first, second = (node.other, node.one) if node.branch % 2 else (node.one, node.other)
        size, distances = order.sizes[tree.ways[first], axis], tree.distances[depth, axis]
        node.branch += 1
        if distances[second, first] + size <= 0:
            _copy_to_child(tree, node)
            tree.nodes[depth + 1].directed |= 1 << axis
            _require(tree.distances[depth + 1, axis], node.pieces, first, second, size)
            has_others = _require(distances, node.pieces, second, first, 1 - size)
            if not node.directed >> axis & 1:
                has_others &= _require(distances, node.pieces, first, second, 1 - order.sizes[tree.ways[second], axis])
            node.branch = node.branch if has_others else RELATIONS
            return True
    return False


@inner
def _require(distances: Ints, pieces: int, first: int, second: int, least: int) -> bool:
    """That the second starts at least so far after the first. False, with nothing changed, if it cannot."""
    if distances[second, first] + least > 0:
        return False
    for one in range(pieces + 1):
        by_way_of = distances[one, first] + least
        if by_way_of > distances[one, second]:
            for other in range(pieces + 1):
                distances[one, other] = max(distances[one, other], by_way_of + distances[second, other])
    return True


@inner
def _choose_pair(order: Order, tree: Tree, depth: int) -> bool:
    """Of the pairs that overlap or have one relation left, that with the fewest. False if some pair has none."""
    node, distances, fewest = tree.nodes[depth], tree.distances[depth], RELATIONS + 1
    node.one = node.branch = 0
    for other in range(node.pieces, 1, -1):
        for one in range(1, other):
            relations, are_apart, overlap = 0, False, True
            for axis in range(3):
                size, other_size = order.sizes[tree.ways[one], axis], order.sizes[tree.ways[other], axis]
                ahead, behind = distances[axis, one, other], distances[axis, other, one]
                relations += int(behind + size <= 0) + int(ahead + other_size <= 0)
                are_apart |= (ahead >= size) | (behind >= other_size)
                offset = distances[axis, WALL, other] - distances[axis, WALL, one]
                overlap &= (offset < size) & (-offset < other_size)
            if relations == 0:
                return False
            if relations < fewest and not are_apart and (overlap or relations == 1):
                node.one, node.other, fewest = one, other, relations
    return True
