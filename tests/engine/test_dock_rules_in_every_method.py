"""Each rule of the dock and the trip, under each method, on a job whose best plan is plain.

`planned` has the checker vouch for the rule. These tests add that keeping it costs no more cargo than it must.
"""

import math
import random

import pytest

from benchmarks import rules
from engine import METHODS
from tests.engine.loading import at, box, end, extent, holding, job_of, left_over, placed, placements, planned

FORKLIFT = {"forklift": {"side": 20, "lift": 50, "reach": 400}}
TWENTY = box("20 ft", 5898, 2352, 2393, count=1, floor={"span": 1000, "max_load": 4500})
ROAD = {"modes": ["road"]}


def pallets(quantity, height=1000, **fields):
    return box("pallet", 1200, 800, height, quantity=quantity, weight=300, handling="forklift") | fields


@pytest.fixture(params=METHODS)
def solve(request):
    return lambda *parts, **sections: planned(job_of(*parts, **sections), request.param, effort=30)


@pytest.mark.parametrize(("strength", "count"), [(1, 4), (0.7, 3), (0, 1)])
def test_stack_strength_limits_a_column(solve, strength, count):
    cubes = box("cube", 10, 10, 10, quantity=4, weight=5)
    plan = solve(box("shaft", 10, 10, 40, count=1), cubes, rules={"stack_strength": strength})
    assert placed(plan) == {"cube": count}


@pytest.mark.parametrize(("width", "count"), [(2420, 6), (2419, 4)])
def test_a_row_of_pallets_needs_its_side_room_once(solve, width, count):
    plan = solve(box("van", 2400, width, 1100, count=1), pallets(6, rotation="fixed"), rules=FORKLIFT)
    assert placed(plan) == {"pallet": count}


@pytest.mark.parametrize(("height", "door", "count"), [(2050, 2050, 4), (2049, 2049, 2), (2050, 2049, 3)])
def test_a_pallet_needs_room_to_be_lifted_and_to_be_raised_behind_the_door(solve, height, door, count):
    van = box("van", 2400, 820, height, count=1, door={"width": 820, "height": door})
    assert placed(solve(van, pallets(4, rotation="fixed"), rules=FORKLIFT)) == {"pallet": count}


def test_a_pallet_goes_under_a_carton_that_is_larger(solve):
    carton = box("carton", 1200, 800, 1100, weight=20, rotation="fixed")
    plan = solve(box("van", 1200, 820, 2200, count=1), carton, pallets(1), rules=FORKLIFT)
    assert [each["item"] for each in placements(plan)] == ["pallet", "carton"]


def test_cartons_within_reach_still_fill_the_container(solve):
    plan = solve(box("van", 60, 20, 30, count=1), box("cube", 10, 10, 10, quantity=36), rules={"reach": 0})
    assert left_over(plan) == {}


def test_zones_follow_each_other(solve):
    items = [box(name, 10, 10, 10, quantity=8) for name in "ABC"]
    plan = solve(box("van", 60, 20, 20, count=1), *items, rules={"zones": {"by": "item", "overlap": 0}})
    assert [len({each["z"] for each in placements(plan, name)}) for name in "ABC"] == [2, 2, 2]
    assert left_over(plan) == {}


def test_heavy_pieces_are_spread_along_the_floor(solve):
    plan = solve(TWENTY, box("ingot", 1100, 1000, 500, quantity=10, weight=2000))
    assert left_over(plan) == {}
    assert extent(placements(plan), "z") >= 4400


def test_short_heavy_pieces_are_spaced_out(solve):
    assert left_over(solve(TWENTY, box("slab", 400, 2300, 2000, quantity=6, weight=4000, rotation="fixed"))) == {}


def test_pieces_too_heavy_for_the_floor_get_bedding(solve):
    plan = solve(TWENTY, box("coil", 1300, 1300, 1100, quantity=3, weight=8000))
    assert left_over(plan) == {}
    assert sorted(piece for means in plan["containers"][0]["securing"] for piece in means["pieces"]) == [0, 1, 2]


def test_nothing_goes_behind_what_is_aboard(solve):
    van, cubes = box("van", 50, 10, 10, count=1), box("cube", 10, 10, 10, quantity=5)
    plan = solve(van, cubes, pinned=[holding(van, at(cubes, z=20)) | {"aboard": True}])
    assert [each["z"] for each in placements(plan)] == [20, 30, 40]


def test_what_is_left_after_a_stop_does_not_overload_the_front_axle(solve):
    axles = [{"position": 0, "max_load": 40}, {"position": 15, "max_load": 1000}]
    items = [box(f"stop {stop}", 10, 10, 10, weight=100, stop=stop) for stop in (1, 2)]
    plan = solve(box("van", 100, 10, 10, count=1, axles=axles), *items, transport=ROAD)
    assert left_over(plan) == {}
    assert placements(plan, "stop 2")[0]["z"] >= 4


@pytest.mark.parametrize("method", ["auto", "beam"])
def test_a_part_load_for_a_trip_is_spread_from_the_front_wall(method):
    van = box("van", 120, 20, 40, count=1, balance={"length": 0.1})
    plan = planned(job_of(van, box("cube", 10, 10, 10, quantity=40, weight=5), transport=ROAD), method, effort=1)
    assert min(each["z"] for each in placements(plan)) == 0
    assert max(end(each, "y") for each in placements(plan)) == 20


def test_a_load_that_balance_would_push_into_the_forklifts_room_is_built_narrower(solve):
    van = box("van", 2970, 720, 860, balance={"length": 0.1, "width": 0.05}, door={"width": 580, "height": 560})
    crates = box("crate", 290, 130, 200, quantity=12, weight=60, rotation="fixed", handling="forklift")
    case = box("case", 290, 200, 220, weight=5, floor_only=True, no_top=True, stop=3, handling="forklift")
    rules = {"stack_strength": 1.5, "light_on_heavy": 0.8, "forklift": {"side": 60, "lift": 0, "reach": 180}}
    assert left_over(solve(van, crates, case, rules=rules, transport=ROAD)) == {}


def test_heavy_cartons_go_under_light_ones_for_a_trip():
    heavy, light = (box(name, 10, 10, 10, quantity=12, weight=weight) for name, weight in (("Z", 12), ("A", 3)))
    plan = planned(job_of(box("van", 30, 20, 40, count=1), heavy, light, transport=ROAD), "beam", effort=1)
    assert {each["y"] for each in placements(plan, "Z")} == {0, 10}


@pytest.mark.parametrize("seed", range(24))
def test_a_job_that_mixes_old_and_new_rules_is_valid_and_leaves_no_easy_load(seed):
    assert {str(rules.complaints(job, plan)) for job, plan in rules.planned(seed, 20, for_the_dock=True)} == {"{}"}


def test_a_factory_load_in_zones_goes_in_whole():
    rng = random.Random(3)
    sizes = [(rng.randrange(350, 800, 10), rng.randrange(280, 500, 10), rng.randrange(200, 500, 10)) for _ in range(12)]
    items = [box(f"SKU {number}", *size, quantity=int(4.8e9 / math.prod(size))) for number, size in enumerate(sizes)]
    zones = {"reach": 800, "zones": {"by": "item", "overlap": 800}}
    plan = planned(job_of(box("40 ft", 12032, 2352, 2698, count=1), *items, rules=zones), "beam", effort=300)
    assert left_over(plan) == {}
