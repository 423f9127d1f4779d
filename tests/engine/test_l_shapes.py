"""Pallet layouts that need L-shaped cuts."""

from itertools import combinations

import pytest

from engine.budget import Budget
from engine.methods.l_shapes.layers import LShapedLayers
from tests.engine.loading import box, job_of, placed, planned


@pytest.mark.parametrize(("sides", "floor", "count"), [((8, 3), (49, 28), 57), ((7, 3), (43, 26), 53)])
@pytest.mark.parametrize("turn", [1, -1])
def test_a_layer_holds_the_known_count(sides, floor, count, turn):
    width, length = floor[::turn]

    layer = LShapedLayers(sides, width, length, Budget(1, effort=1)).better(2000).tolist()

    assert len(layer) == count
    assert all(sorted(piece[2:]) == sorted(sides) for piece in layer)
    assert all(x >= 0 and z >= 0 and x + w <= width and z + d <= length for x, z, w, d in layer)
    for (x, z, w, d), (other_x, other_z, other_w, other_d) in combinations(layer, 2):
        assert x >= other_x + other_w or other_x >= x + w or z >= other_z + other_d or other_z >= z + d


def test_a_floor_that_gains_nothing_is_decided():
    layers = LShapedLayers((4, 3), 10, 10, Budget(1, effort=1))

    assert layers.better(10) is None
    assert layers.is_decided


def test_a_plan_stacks_the_layer():
    pallet = box("pallet", 490, 280, 200, count=1)

    plan = planned(job_of(pallet, box("tin", 80, 30, 100, quantity="max")), effort=20_000)

    assert placed(plan) == {"tin": 114}
