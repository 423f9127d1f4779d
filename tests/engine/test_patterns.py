"""Floors and layers of identical pieces reach the counts that rows turned both ways, and pinwheels, allow."""

from functools import cache
from itertools import combinations

import pytest

from engine.budget import Budget
from engine.methods.beam.patterns import Layers
from tests.engine.loading import blocks, box, crosses, job_of, placed, placements, planned

EFFORT = 300


@cache
def most_by_straight_cuts(width, length, side, other):
    grids = [(width // side) * (length // other), (width // other) * (length // side)]
    across = [(x, length, width - x, length) for x in range(1, width // 2 + 1)]
    along = [(width, z, width, length - z) for z in range(1, length // 2 + 1)]
    cuts = [
        most_by_straight_cuts(*cut[:2], side, other) + most_by_straight_cuts(*cut[2:], side, other)
        for cut in across + along
    ]
    return max(grids + cuts)


def most_in_a_layer(width, length, sides):
    layers = Layers(sides, width, length, 1000)
    layers.work_out(10**6, 10**8, Budget(1, effort=1))
    return layers.table["pieces"][-1, -1]


@pytest.mark.parametrize("sides", [(3, 2), (5, 3), (7, 4)])
def test_a_layer_holds_what_straight_cuts_allow_and_no_more_than_its_area(sides):
    for width, length in combinations(range(7, 24), 2):
        most = most_in_a_layer(width, length, sides)
        assert most_by_straight_cuts(width, length, *sides) <= most <= width * length // (sides[0] * sides[1])


# Each count is the floor's area over the piece's, rounded down, and no straight cuts reach it.
@pytest.mark.parametrize(("length", "width", "sides", "count"), [(8, 8, (5, 3), 4), (22, 16, (5, 3), 23)])
def test_pinwheels_fill_floors_that_straight_cuts_cannot(length, width, sides, count):
    assert most_by_straight_cuts(width, length, *sides) < count == length * width // (sides[0] * sides[1])
    job = job_of(
        box("floor", 7 * length, 7 * width, 10, count=1), box("A", 7 * sides[0], 7 * sides[1], 9, quantity="max")
    )
    assert placed(planned(job, effort=EFFORT)) == {"A": count}


@pytest.mark.parametrize(("length", "count"), [(5900, 11), (12030, 25)])
def test_euro_pallets_come_to_the_counts_of_the_dock(length, count):
    job = job_of(box("C", length, 2350, 2390, count=1), box("EUR", 1200, 800, 1600, quantity=count))
    pieces = placements(planned(job, effort=EFFORT))
    assert len(pieces) == count
    assert not any(blocks(earlier, later) for earlier, later in combinations(pieces, 2))


def test_a_pattern_is_stacked_as_high_as_the_rules_allow():
    carton = box("A", 50, 30, 20, quantity="max", weight=1, max_layers_above=2)
    assert placed(planned(job_of(box("C", 220, 160, 100, count=1), carton), effort=EFFORT)) == {"A": 3 * 23}


def test_a_pattern_keeps_the_gap():
    job = job_of(box("C", 218, 158, 20, count=1), box("A", 48, 28, 20, quantity=23, gap=2))
    assert placed(planned(job, effort=EFFORT)) == {"A": 23}


def test_patterns_serve_a_mixed_load_too():
    """The crates take a whole wall, and the cartons fit behind it only in a pinwheel."""
    crate, carton = box("crate", 80, 70, 45, quantity=2), box("carton", 50, 30, 22, quantity=46)
    plan = planned(job_of(box("C", 290, 160, 45, count=1), crate, carton), effort=EFFORT)
    assert placed(plan) == {"crate": 2, "carton": 46}
    assert not any(crosses(one, other, "xyz") for one, other in combinations(placements(plan), 2))
