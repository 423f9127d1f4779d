"""A lower bound is never above a plan that exists, and a search that meets it ends and says so."""

import random
from collections import Counter

import pytest

import engine
from benchmarks.random_jobs import random_job
from tests.engine.loading import box, cost_of, cut_up, job_of, planned

CUBE = box("C", 100, 100, 100)


def bound_of(job):
    return planned(job, effort=1)["search"]["bound"]


# What rules out fewer: the container's fields, the items, and the fewest containers.
PROOFS = {
    "volume": ({}, [box("A", 50, 50, 50, quantity=17)], 3),
    "volume within the clearance": ({"clearance": {"roof": 50}}, [box("A", 50, 50, 50, quantity=9)], 3),
    "weight": ({"max_weight": 100}, [box("A", 10, 10, 10, quantity=9, weight=25)], 3),
    "decimal weights that just fit": ({"max_weight": 0.3}, [box("A", 10, 10, 10, quantity=6, weight=0.1)], 2),
    "no two fit side by side": ({}, [box(f"n{n}", 51 + n, 51, 51, rotation="any") for n in range(5)], 5),
    "no two are light enough together": ({"max_weight": 100}, [box("A", 9, 9, 9, quantity=4, weight=51)], 4),
    "only two fit along each edge": ({}, [box("A", 34, 34, 34, quantity=25)], 4),
    "classes kept apart": ({}, [box(name, 9, 9, 9, **{"class": name}) for name in ("food", "toxic")], 2),
}


@pytest.mark.parametrize("name", PROOFS)
def test_the_search_stops_at_the_bound(name):
    fields, items, fewest = PROOFS[name]
    plan = planned(job_of(CUBE | fields, *items, rules={"separate": [["food", "toxic"]]}), effort=100_000)
    assert len(plan["containers"]) == fewest
    assert plan["search"]["bound"] == {"containers": fewest, "reached": True}
    assert plan["search"]["stopped"] == "bound"
    assert plan["search"]["effort"] < 2_000


def test_the_plan_says_that_no_fewer_are_possible():
    job = engine.parse_job(job_of(CUBE, box("A", 60, 60, 60, quantity=3)))
    assert str(engine.solve(job, effort=20)).endswith("; no fewer containers are possible")


def test_the_bound_is_not_reached_while_loadable_pieces_are_left():
    assert bound_of(job_of(CUBE | {"count": 2}, box("A", 50, 50, 50, quantity=17))) == {
        "containers": 3,
        "reached": False,
    }


def test_pieces_that_no_container_takes_do_not_count():
    job = job_of(CUBE, box("A", 50, 50, 50, quantity=9), box("mast", 900, 90, 90, quantity=9))
    assert bound_of(job) == {"containers": 2, "reached": True}


def test_pieces_that_can_share_by_turning_do_not_raise_the_bound():
    upright, flat = box("A", 100, 40, 100, rotation="any"), box("B", 100, 100, 60, rotation="fixed")
    assert bound_of(job_of(CUBE, upright, flat))["containers"] == 1


def test_the_least_cost_is_at_the_best_rate():
    types = [CUBE | {"cost": 10}, box("double", 200, 100, 100, cost=15)]
    assert bound_of(job_of(types, box("A", 50, 50, 50, quantity=32)))["cost"] == 30


@pytest.mark.parametrize("seed", range(40))
def test_containers_cut_into_pieces_have_their_number_as_the_bound(seed):
    dice = random.Random(seed)
    container, count = box("C", *(dice.choice((10, 12, 35, 100)) for _ in range(3))), dice.randint(1, 5)
    sizes = Counter(size for _ in range(count) for size in cut_up(dice, container, dice.randint(1, 7)))
    rotation = dice.choice(("fixed", "upright", "any"))
    items = [box(str(size), *size, quantity=quantity, rotation=rotation) for size, quantity in sizes.items()]
    assert bound_of(job_of(container, *items))["containers"] == count


@pytest.mark.parametrize("seed", range(30))
def test_no_bound_is_above_a_real_plan(seed):
    job = random_job(seed)
    job["containers"] = [container | {"count": None} for container in job["containers"]]
    loaded = planned(job, effort=20)
    left = {line["item"] for line in loaded["unplaced"]}
    job["items"] = [item | {"quantity": 0} if item["id"] in left else item for item in job["items"]]
    bound = bound_of(job)
    assert bound["containers"] <= len(loaded["containers"])
    assert bound.get("cost", 0) <= cost_of(job, loaded)
