"""Loads for a trip are built as a loader would: from the front wall, low, tight and of like weights."""

import pytest

from benchmarks.shipping_jobs import shipping_job
from tests.engine.loading import at, box, holding, job_of, left_over, placed, placements, planned

RULES = {"stack_strength": 1.5, "reach": 800, "forklift": {"side": 20, "lift": 50, "reach": 400}}
BY_ROAD, BY_SEA = {"modes": ["road"], "friction": 0.45}, {"modes": ["road", "sea_c"], "friction": 0.45}
AXLES = [{"position": 1620, "max_load": 9280}, {"position": 9320, "max_load": 19000}]
TRAILER = box("trailer", 13620, 2480, 2700, kind="road", max_weight=24000, axles=AXLES, balance={"width": 0.05})
EFFORT = 1200


def sea_container(length, line_load, **fields):
    limits = {"floor": {"span": 1000, "max_load": line_load}, "balance": {"length": 0.05, "width": 0.05}}
    door = {"width": 2340, "height": 2280}
    return box("container", length, 2352, 2393, kind="sea", max_weight=26500, door=door, **limits, **fields)


def lifted(name, length, width, height, weight, quantity, **fields):
    return box(name, length, width, height, weight=weight, quantity=quantity, handling="forklift", **fields)


def for_a_trip(container, *items, effort=EFFORT, **sections):
    transport = BY_SEA if container["kind"] == "sea" else BY_ROAD
    return planned(job_of(container, *items, rules=RULES, transport=transport, **sections), effort=effort)


def weights(plan):
    return sorted(loaded["summary"]["weight"] for loaded in plan["containers"])


@pytest.mark.parametrize(("weight", "quantity"), [(1000, 23), (1200, 16), (750, 26)])
def test_heavy_pallets_lie_in_one_tier_from_the_front_wall(weight, quantity):
    plan = for_a_trip(TRAILER, lifted("pallet", 1200, 800, 950, weight, quantity))

    assert (len(plan["containers"]), left_over(plan)) == (1, {})
    assert min(piece["z"] for piece in placements(plan)) == 0
    assert {piece["y"] for piece in placements(plan)} == {0}
    assert plan["verdict"]["tone"] == "good"


@pytest.mark.parametrize(
    ("container", "count"),
    [(sea_container(5898, 4500, count=1), 11), (sea_container(12032, 3000, count=1), 25), (TRAILER | {"count": 1}, 33)],
)
def test_the_counts_of_euro_pallets_that_planners_know(container, count):
    plan = for_a_trip(container, lifted("pallet", 1200, 800, 1600, 450, count))

    assert placed(plan) == {"pallet": count}


def test_a_piece_too_heavy_for_the_floor_stands_in_the_middle_on_bedding():
    plan = for_a_trip(sea_container(5898, 4500), lifted("rotor", 2000, 1400, 1500, 15000, 1), effort=100)

    [loaded] = plan["containers"]
    [bedding] = [means for means in loaded["securing"] if means["kind"] == "bedding"]
    assert bedding["length"] >= 15000 / 4.5
    assert loaded["summary"]["centre_of_gravity"]["z"] == pytest.approx(5898 / 2, abs=0.05 * 5898)


def test_heavy_goes_under_light():
    heavy, light = lifted("heavy", 1200, 1000, 1000, 900, 10), lifted("light", 1200, 1000, 1000, 300, 8)

    plan = for_a_trip(sea_container(5898, 4500, count=1), light, heavy)

    assert left_over(plan) == {}
    lifted_heavy = {(piece["x"], piece["z"]) for piece in placements(plan, "heavy") if piece["y"]}
    assert not lifted_heavy & {(piece["x"], piece["z"]) for piece in placements(plan, "light")}


def test_rows_go_on_behind_what_is_aboard():
    pallet = lifted("pallet", 1200, 800, 1500, 400, 14)
    aboard = holding(TRAILER, *(at(pallet, x=x) for x in (0, 800, 1600))) | {"aboard": True}

    plan = for_a_trip(TRAILER, pallet, pinned=[aboard], effort=300)

    assert placed(plan) == {"pallet": 14}
    assert [piece["z"] for piece in placements(plan)[:3]] == [0, 0, 0]


def test_containers_for_a_trip_weigh_alike():
    plan = for_a_trip(sea_container(12032, 3000), lifted("pack", 3000, 2100, 450, 2000, 30))

    assert weights(plan) == [20000, 20000, 20000]


def test_without_a_trip_even_weights_are_an_alternative():
    container = box("container", 12032, 2352, 2393, max_weight=26500)

    plan = planned(job_of(container, box("pack", 3000, 2100, 450, weight=2000, quantity=30)), effort=300)

    assert weights(plan) == [8000, 26000, 26000]
    assert [weights(each) for each in plan["alternatives"] if each["label"] == "even weights"] == [[20000] * 3]


def test_asking_for_the_shortest_load_comes_before_the_securing():
    pallets = lifted("pallet", 1200, 800, 1000, 150, 12)

    plan = for_a_trip(TRAILER, pallets, options={"compact": "length"}, effort=400)

    assert plan["containers"][0]["summary"]["length"] == 2400


@pytest.mark.parametrize("seed", range(8))
def test_ordinary_loads_go_whole(seed):
    assert left_over(planned(shipping_job(seed), effort=150)) == {}
