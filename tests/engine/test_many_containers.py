"""How many containers, and which."""

import random
from collections import Counter

import pytest

import engine
from benchmarks.batch import orders
from engine import METHODS
from engine.budget import Budget
from tests.engine.loading import box, container_ids, cost_of, cut_up, job_of, left_over, placed, placements, planned

MIXES = ("mix-greedy", "mix-beam", "mix-tree")
SMALL, LARGE = box("small", 100, 100, 100), box("large", 200, 100, 100)


def cubes(quantity, **fields):
    """Eight fill the small type and sixteen the large."""
    return box("A", 50, 50, 50, quantity=quantity, **fields)


def loads(plan):
    return [len(loaded["placements"]) for loaded in plan["containers"]]


@pytest.mark.parametrize("method", METHODS)
def test_containers_are_opened_while_pieces_remain_and_the_count_allows(method):
    assert loads(planned(job_of(SMALL, cubes(27)), method)) == [8, 8, 8, 3]
    assert left_over(planned(job_of(SMALL | {"count": 3}, cubes(27)), method)) == {"A": 3}


# The small type's fields, the large type's, the cubes, and the types to use.
MIX_CASES = {
    "fewer containers, without prices": ({}, {}, cubes(16), ["large"]),
    "one large is cheaper": ({"cost": 4}, {"cost": 7}, cubes(16), ["large"]),
    "two small are cheaper": ({"cost": 4}, {"cost": 9}, cubes(16), ["small", "small"]),
    "a smaller last container": ({}, {}, cubes(37), ["large", "large", "small"]),
    "a cheaper last container": ({"cost": 5}, {"cost": 7}, cubes(37), ["large", "large", "small"]),
    "the better type runs out": ({"cost": 5}, {"cost": 7, "count": 1}, cubes(32), ["large", "small", "small"]),
    "the better type has a count of 0": ({}, {"count": 0}, cubes(16), ["small", "small"]),
    "the small has the greater payload": ({"max_weight": 80}, {"max_weight": 40}, cubes(16, weight=10), ["small"] * 2),
}


@pytest.mark.parametrize("method", ["auto", *MIXES])
@pytest.mark.parametrize("name", MIX_CASES)
def test_the_best_mix_is_chosen(name, method):
    small, large, item, expected = MIX_CASES[name]
    plan = planned(job_of([LARGE | large, SMALL | small], item), method, effort=200)
    assert (container_ids(plan), plan["unplaced"]) == (expected, [])


@pytest.mark.parametrize("method", ["auto", *MIXES])
def test_a_larger_type_is_taken_if_it_is_cheaper(method):
    """But not by the greedy, whose index by its definition weighs fill as well as cost."""
    plan = planned(job_of([LARGE | {"cost": 7}, SMALL | {"cost": 8}], cubes(3)), method)
    assert container_ids(plan) == ["small" if method == "mix-greedy" else "large"]


def test_a_balance_limit_does_not_send_a_few_unstackable_pieces_to_a_second_container():
    hold = box("C", 5900, 2350, 2390, balance={"length": 0.05, "width": 0.05})
    items = (
        box("pumps", 1150, 760, 780, quantity=12, weight=420),
        box("cartons", 580, 380, 390, quantity=130, weight=14),
        box("mirrors", 1400, 900, 120, quantity=4, weight=35, no_top=True),
    )
    plan = planned(job_of(hold, *items, rules={"light_on_heavy": 3}), effort=3000)
    assert (container_ids(plan), plan["unplaced"]) == (["C"], [])


@pytest.mark.parametrize("method", METHODS)
def test_a_scarce_type_is_kept_for_the_piece_that_needs_it(method):
    beam = box("beam", 190, 20, 20)
    assert planned(job_of([SMALL, LARGE | {"count": 1}], cubes(40), beam), method)["unplaced"] == []


@pytest.mark.parametrize(("method", "cost"), [("mix-greedy", 17), ("mix-beam", 14), ("mix-tree", 14), ("auto", 14)])
def test_a_search_sees_past_the_best_rate_for_the_first_container(method, cost):
    """Five slabs for 10 is the best rate, but leaves a sixth that costs 7. Three and three cost 14."""
    types = [box("five", 50, 10, 10, cost=10), box("three", 30, 10, 10, cost=7)]
    job = job_of(types, box("slab", 10, 10, 10, quantity=6))
    assert cost_of(job, planned(job, method, effort=200)) == cost


@pytest.mark.parametrize("number", range(6))
def test_auto_costs_no_more_than_the_tree_and_the_tree_no_more_than_the_greedy(number):
    job = orders(6, seed=1)[number]
    auto, tree, greedy = (cost_of(job, planned(job, method, 300)) for method in ("auto", "mix-tree", "mix-greedy"))
    assert auto <= tree <= greedy


@pytest.mark.parametrize("method", ["auto", "shuffle", "gasp"])
def test_the_weakest_container_is_emptied_into_the_others(method):
    """Longest first gives 50 + 40, 40 + 30 + 20 and 20. Two rows take them all: 50 + 30 + 20 and 40 + 40 + 20."""
    items = [box(f"n{n}", length, 10, 10) for n, length in enumerate((50, 40, 40, 30, 20, 20))]
    plan = planned(job_of(box("row", 100, 10, 10), *items), method, effort=2000)
    assert (len(plan["containers"]), plan["search"]["stopped"]) == (2, "bound")
    assert method in ("auto", plan["search"]["method"])


@pytest.mark.parametrize("seed", range(25))
def test_a_handful_of_pieces_cut_from_one_carton_go_back_into_it(seed):
    dice = random.Random(seed)
    carton = box("carton", 400, 300, 250)
    sizes = cut_up(dice, carton, dice.randint(3, 7))
    items = [box(f"n{n}", *dice.sample(size, 3), rotation="any") for n, size in enumerate(sizes)]
    assert container_ids(planned(job_of(carton, *items), effort=3000)) == ["carton"]


@pytest.mark.parametrize("method", ["auto", "shuffle", "gasp"])
def test_a_flat_job_is_packed_on_the_floor_to_the_bound(method):
    dice, sheet = random.Random(5), box("sheet", 100, 80, 1)
    sizes = [size for _ in range(4) for size in cut_up(dice, sheet, 4)]
    plan = planned(
        job_of(sheet, *(box(f"n{n}", *size, rotation="fixed") for n, size in enumerate(sizes))), method, 3000
    )
    assert (len(plan["containers"]), plan["unplaced"]) == (4, [])
    assert {each["y"] for each in placements(plan)} == {0}


def test_a_full_containers_pattern_is_repeated_and_costs_no_further_effort():
    def season(quantity):
        items = box("A", 590, 390, 410, quantity=quantity), box("B", 480, 310, 270, quantity=2 * quantity)
        return planned(job_of(box("C", 2900, 2350, 1200), *items), effort=1)

    plan = season(3000)
    patterns = Counter(str(loaded["placements"]) for loaded in plan["containers"])
    assert placed(plan) == {"A": 3000, "B": 6000}
    assert len(plan["containers"]) > 60
    assert len(patterns) <= 5
    assert plan["search"]["effort"] <= 2 * season(300)["search"]["effort"]


def test_the_last_container_is_the_emptiest_and_its_load_is_shortened():
    plan = planned(job_of(LARGE, cubes(36)))
    assert loads(plan) == [16, 16, 4]
    assert plan["containers"][-1]["summary"]["length"] == 50


def test_a_brisk_search_ends_once_all_is_loaded_and_not_before(endless_job, monkeypatch):
    def ending(count, seconds):
        containers = [endless_job["containers"][0] | {"count": count}]
        job = engine.parse_job(endless_job | {"containers": containers, "options": {"time_limit": seconds}})
        reports = []
        # Stands in for the clock: every report takes a second.
        monkeypatch.setattr(Budget, "elapsed", property(lambda _: len(reports)))
        plan = engine.solve(job, on_progress=reports.append, brisk=True).to_json()
        return bool(plan["unplaced"]), plan["search"]["seconds"] >= seconds

    engine.warm_up()
    assert ending(count=1, seconds=6) == (True, True)
    assert ending(count=None, seconds=3600) == (False, False)
