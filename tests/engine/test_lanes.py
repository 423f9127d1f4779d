"""Vector arithmetic in kernels agrees with NumPy, and carved spaces are the maximal ones."""

import random
from itertools import combinations, product

import numpy as np
import pytest
from numba import njit

from engine.compiled import new_record
from engine.lanes import (
    FLOAT_LANES,
    LINE,
    aligned,
    highest,
    lanes_at,
    log2,
    maximum,
    minimum,
    put_lanes,
    true_lanes,
    where,
)
from engine.placing.records import BOX
from engine.placing.spaces import SPACE, carve, open_room

SIDE = 4


@njit
def mixed(numbers, answers):
    lanes = lanes_at(numbers, FLOAT_LANES)
    put_lanes(answers, 0, where(lanes > 4, maximum(10 - lanes, 1) / lanes, -1) + minimum(lanes, 2) * 3)
    put_lanes(answers, FLOAT_LANES, log2(lanes))
    return true_lanes((lanes >= 2) & (lanes <= 8)), highest(lanes)


def test_lanes_do_what_numpy_does():
    numbers, answers = (aligned((2 * FLOAT_LANES,), np.float32) for _ in range(2))
    numbers[:] = np.random.default_rng(1).uniform(0.01, 12, len(numbers))
    mask, top = mixed(numbers, answers)
    row = numbers[FLOAT_LANES:]
    assert numbers.ctypes.data % LINE == 0
    assert answers[:FLOAT_LANES] == pytest.approx(
        np.where(row > 4, np.maximum(10 - row, 1) / row, -1) + np.minimum(row, 2) * 3
    )
    assert answers[FLOAT_LANES:] == pytest.approx(np.log2(row), abs=0.008)
    assert mask == sum(1 << lane for lane in range(FLOAT_LANES) if 2 <= row[lane] <= 8)
    assert top == row.max()


@njit
def carved(room, boxes, spaces):
    open_room(room, spaces[0])
    count = 1
    for box in boxes:
        count = carve(spaces, count, box, (1, 1, 1), len(boxes) < 0).end
    return count


def test_carving_leaves_exactly_the_maximal_empty_boxes():
    dice, spans = random.Random(4), list(combinations(range(SIDE + 1), 2))
    every_box = np.array([(x[0], y[0], z[0], x[1], y[1], z[1]) for x, y, z in product(spans, repeat=3)])
    room = new_record(BOX, x_end=SIDE, y_end=SIDE, z_end=SIDE)
    for _ in range(12):
        boxes, empty = np.array(dice.choices(every_box, k=3)), every_box
        for box in boxes:
            empty = empty[~((empty[:, :3] < box[3:]) & (empty[:, 3:] > box[:3])).all(axis=1)]
        within = ((empty[:, None, :3] >= empty[:, :3]) & (empty[:, None, 3:] <= empty[:, 3:])).all(axis=2)
        spaces = np.zeros(200, SPACE)
        count = carved(room, boxes.view(BOX).ravel(), spaces)
        assert sorted(spaces[list(BOX.names)][:count].tolist()) == sorted(map(tuple, empty[within.sum(axis=1) == 1]))
