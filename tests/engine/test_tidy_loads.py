"""Like stays with like, and a part load lies low if the job asks for a stable one."""

import pytest

from tests.engine.loading import at, box, extent, holding, job_of, placed, placements, planned

CONTAINER = box("40HC", 12035, 2352, 2695, count=1)


def heaps(plan):
    return plan["containers"][0]["summary"]["heaps"]


@pytest.mark.parametrize("compact", ["length", "height", "stable"])
@pytest.mark.parametrize("rotation", ["upright", "any"])
@pytest.mark.parametrize("size", [(850, 440, 310), (600, 400, 400), (523, 377, 291)])
def test_identical_cartons_form_one_heap(size, rotation, compact):
    plan = planned(job_of(CONTAINER, box("A", *size, quantity=300, rotation=rotation)), effort=400, compact=compact)
    assert (placed(plan), heaps(plan)) == ({"A": 300}, 1)


def test_of_equally_short_loads_the_one_with_a_heap_for_each_item_is_taken():
    items = [box(f"n{n}", 600, 400, 400, quantity=quantity) for n, quantity in enumerate((10, 9, 8, 5))]
    plan = planned(job_of(box("C", 6000, 1600, 1600, count=1), *items), effort=400)
    assert extent(placements(plan), "z") == 1200
    assert heaps(plan) == len(items)


@pytest.mark.parametrize("method", ["auto", "beam", "anneal", "multistart", "mix-tree"])
def test_a_stable_part_load_is_no_tower(method):
    job = job_of(CONTAINER, box("A", 500, 460, 400, quantity=30))
    tower, low = (placements(planned(job, method, 200, compact=compact)) for compact in ("length", "stable"))
    assert extent(tower, "y") > extent(tower, "z")
    assert len(low) == 30
    assert extent(low, "y") < extent(tower, "y")
    assert extent(low, "y") <= extent(low, "z")


def test_the_lowest_stable_load_is_known_to_be_the_best():
    plan = planned(
        job_of(CONTAINER, box("A", 500, 470, 400, quantity=30, rotation="fixed")), effort=10**6, compact="stable"
    )
    assert [extent(placements(plan), axis) for axis in "yz"] == [800, 1500]
    assert plan["search"]["stopped"] == "optimal"


def test_tall_pieces_stand_as_short_as_they_can_in_a_stable_load():
    job = job_of(CONTAINER, box("pallet", 1200, 1000, 1800, quantity=2))
    assert extent(placements(planned(job, compact="stable")), "z") == 1200


def test_a_long_load_is_as_short_when_stable():
    job = job_of(CONTAINER, box("A", 500, 470, 440, quantity=450, rotation="fixed"))
    assert [extent(placements(planned(job, compact=compact)), "z") for compact in ("length", "stable")] == [7500, 7500]


def test_a_stable_load_is_built_around_its_pins():
    carton = box("A", 500, 470, 400, quantity=30, rotation="fixed")
    plan = planned(job_of(CONTAINER, carton, pinned=[holding(CONTAINER, at(carton, z=2500))]), compact="stable")
    assert at(carton, z=2500) in placements(plan)
    assert extent(placements(plan), "y") <= 1200
