"""Small jobs of the kinds on which packers are known to go wrong, each with an answer that can be seen on paper."""

import pytest

from tests.engine.loading import box, container_ids, job_of, left_over, placed, placements, planned

EFFORT = 1000


def loose(*measures, **fields):
    return box(*measures, rotation="any", **fields)


# Each job fits one container of its only type, and its name says how.
IN_ONE = {
    "nine crates, all turned crosswise": (box("C", 730, 235, 200), box("A", 220, 80, 190, quantity=9)),
    "five pallets, two lengthwise beside three crosswise": (box("C", 240, 200, 99), box("A", 120, 80, 95, quantity=5)),
    "four crates around a hole": (box("C", 170, 170, 90), box("A", 100, 70, 90, quantity=4)),
    "six on end under two lying flat": (box("C", 90, 100, 100), loose("A", 70, 50, 30, quantity=8)),
    "three heights that add up in four columns": (
        box("C", 1000, 600, 1000),
        box("A", 500, 300, 450, quantity=4),
        box("B", 500, 300, 310, quantity=4),
        box("D", 500, 300, 240, quantity=4),
    ),
    "footprints that tile the floor": (
        box("C", 300, 200, 1),
        box("A", 130, 110, 1),
        box("B", 130, 90, 1),
        box("D", 85, 60, 1, quantity=4),
        box("E", 80, 100, 1),
        box("F", 70, 40, 1, quantity=2),
    ),
    "two stacks of thin cases beside a strip of thick ones": (
        box("C", 280, 200, 30),
        loose("A", 135, 125, 14, quantity=4),
        loose("B", 120, 75, 22, quantity=2),
    ),
    "a plate under a bulkier block": (box("C", 300, 300, 130), loose("A", 280, 270, 8), loose("B", 150, 140, 110)),
    "mixed heights, none in the air": (
        box("C", 36, 12, 12),
        box("A", 4, 6, 3, quantity=12, weight=2),
        box("B", 6, 5, 4, quantity=9, weight=3),
        box("D", 4, 4, 5, quantity=11, weight=4),
    ),
    "a stack of decimal thicknesses up to the lid": (
        box("C", 23.4, 16.1, 9.9),
        box("A", 23.4, 16.1, 1.1, quantity=3),
        box("B", 23.4, 16.1, 2.2, quantity=3),
    ),
    "an exact row, with the two low pieces stacked": (
        box("C", 210, 41, 80),
        box("A", 70, 40, 39, quantity=2),
        box("B", 70, 40, 79, quantity=2),
    ),
}


@pytest.mark.parametrize("name", IN_ONE)
def test_one_container_is_enough(name):
    plan = planned(job_of(*IN_ONE[name]), effort=EFFORT)
    assert (container_ids(plan), plan["unplaced"]) == (["C"], [])


MOST_PIECES = {
    "a plain grid of four by three by two": (box("C", 284, 159, 94), loose("A", 71, 53, 47, quantity=90), 24),
    "bars that fit lengthwise only": (box("C", 500, 250, 190), loose("A", 60, 460, 60, quantity=20), 12),
    "leaflets up to the payload": (
        box("C", 1200, 1000, 1000, max_weight=300),
        loose("A", 210, 148, 4, quantity="max", weight=0.07),
        4285,
    ),
}


@pytest.mark.parametrize("name", MOST_PIECES)
def test_as_many_as_fit_and_no_more(name):
    container, item, expected = MOST_PIECES[name]
    assert placed(planned(job_of(container | {"count": 1}, item))) == {"A": expected}


def test_volume_to_spare_does_not_let_shapes_overlap():
    items = loose("A", 160, 160, 160), loose("B", 150, 150, 150), loose("D", 30, 100, 100)
    assert left_over(planned(job_of(box("C", 200, 250, 300, count=1), *items))) == {"B": 1}


CUBIC_BOXES = [box(f"box{side}", side, side, side) for side in range(15, 900, 15)]
CHOICES = {
    "a tight order in the small box": (
        [box("large", 300, 200, 150), box("small", 200, 120, 66)],
        [loose("sheet", 198, 118, 6), loose("A", 110, 100, 60), loose("B", 95, 90, 30, quantity=2)],
        ["small"],
    ),
    "the shallow box, up to its lid": (
        [box("deep", 50, 12, 12), box("shallow", 50, 12, 5)],
        [loose("A", 48, 11, 3), loose("B", 9, 8, 2)],
        ["shallow"],
    ),
    "a full large box and the smallest for the rest": (
        [box("S", 120, 120, 120), box("M", 250, 250, 250), box("L", 400, 400, 400)],
        [loose("A", 395, 395, 98, quantity=4), loose("B", 110, 110, 110)],
        ["L", "S"],
    ),
    "one among dozens of types": (CUBIC_BOXES, [loose("A", 20, 20, 20, quantity=700)], ["box180"]),
    "hundreds of cubes in two containers": (
        [box("C", 5800, 2300, 2300, count=2)],
        [loose("A", 330, 330, 330, quantity=700)],
        ["C", "C"],
    ),
    "many pieces and several sizes of box": (
        [box("S", 205, 125, 85), box("M", 405, 245, 85), box("L", 405, 365, 245)],
        [loose("A", 200, 120, 80, quantity=181)],
        ["L"] * 10 + ["S"],
    ),
    "ounces that add up past the payload": (
        [box("C", 20, 14, 14, max_weight=4.4)],
        [loose("A", 11, 8.5, 0.1, quantity=90, weight=0.0521)],
        ["C", "C"],
    ),
    "room for twelve and payload for four": (
        [box("C", 62, 42, 42, max_weight=49)],
        [loose("A", 20, 20, 20, quantity=7, weight=12)],
        ["C", "C"],
    ),
    "upright crates whose heights pair up": (
        [box("C", 4500, 2300, 2300)],
        [box(f"H{height}", 2200, 1500, height, quantity=3) for height in (1600, 1300, 1000, 700)],
        ["C", "C"],
    ),
}


@pytest.mark.parametrize("name", CHOICES)
def test_the_right_containers_are_chosen(name):
    containers, items, expected = CHOICES[name]
    plan = planned(job_of(containers, *items), effort=EFFORT)
    assert (container_ids(plan), plan["unplaced"]) == (expected, [])


def test_thousandths_of_an_inch_come_back_unrounded():
    job = job_of(box("C", 14.25, 9.5, 2.364), box("A", 4.724, 4.724, 0.591, quantity=24), units={"length": "in"})
    plan = planned(job)
    assert container_ids(plan) == ["C"]
    assert {(each["length"], each["height"]) for each in placements(plan)} == {(4.724, 0.591)}
    assert {each["y"] for each in placements(plan)} == {0, 0.591, 1.182, 1.773}


def test_a_long_piece_goes_in_on_end_but_not_its_upright_twin():
    plan = planned(job_of(box("C", 90, 90, 260), loose("free", 210, 40, 40), box("upright", 210, 40, 40)))
    assert (placed(plan), left_over(plan)) == ({"free": 1}, {"upright": 1})


def test_an_oversize_piece_does_not_stop_the_rest():
    types = [box("small", 50, 50, 5), box("large", 120, 120, 10)]
    plan = planned(job_of(types, loose("oversize", 130, 60, 4), loose("A", 60, 60, 4)))
    assert (container_ids(plan), left_over(plan)) == (["large"], {"oversize": 1})
