"""Placements that are given get a legal loading order whenever one exists, and are repaired if none does."""

import random
from itertools import permutations

import numpy as np
import pytest

import engine
from engine.budget import Budget
from engine.checker.checks import Checker
from engine.placing.cargo import Cargo
from engine.placing.container_space import ContainerSpace
from engine.placing.finishing import CheckedLoad, Finisher, counts_of
from engine.placing.repair import without_blocked
from engine.placing.single_container import SingleContainerProblem
from engine.plan import LoadedContainer
from tests.engine.loading import at, box, job_of

FORKLIFT = {"side": 20, "lift": 50, "reach": 400}


def parts_of(document, placements):
    job = engine.parse_job(document)
    cargo, ids = Cargo(job), [item.id for item in job.items]
    items = cargo.index_in_cargo[[ids.index(each["item"]) for each in placements]]
    low, size = (
        np.array([[round(each[name] * 1e6) for name in names] for each in placements])
        for names in ("xyz", ("width", "height", "length"))
    )
    return ContainerSpace(cargo, job.containers[0]), items, low, low + size


def finished(document, placements, **options):
    space, *pieces = parts_of(document, placements)
    return Finisher(Checker(space.cargo.job), Budget(1, 1)).finish_as_placed(space, *pieces, "test", **options)


def test_the_pallet_with_side_room_goes_in_last():
    pallet = box("pallet", 1200, 800, 1000, quantity=3, handling="forklift")
    job = job_of(box("van", 3000, 2433, 2000), pallet, rules={"forklift": FORKLIFT})
    load = finished(job, [at(pallet, x) for x in (33, 833, 1633)])
    assert (load.loaded.low[:, 0] / 1e6).tolist() == [1633, 833, 33]


def test_a_carton_goes_onto_a_stack_before_the_stack_puts_it_out_of_reach():
    small, long = box("small", 10, 50, 10, quantity=2), box("long", 60, 50, 10)
    job = job_of(box("van", 100, 50, 50), small, long, rules={"reach": 20})
    load = finished(job, [at(small), at(long, z=10), at(small, y=10)])
    assert load.loaded.items.tolist() == [0, 0, 1]


def test_pins_that_are_aboard_come_first():
    carton = box("carton", 10, 10, 10, quantity=2)
    load = finished(job_of(box("van", 50, 20, 10), carton), [at(carton, z=40), at(carton, x=10)], pins=1, aboard=True)
    assert (load.loaded.aboard, load.loaded.low[0, 2]) == (1, 40e6)


def test_a_heavy_piece_gets_its_bedding():
    press = box("press", 1800, 1500, 2100, weight=18000)
    job = job_of(box("box", 5898, 2352, 2393, floor={"span": 1000, "max_load": 4500}), press)
    load = finished(job, [at(press, 426.5, 0, 2049.25)])
    assert [means.kind for means in load.loaded.securing] == ["bedding"]
    assert load.loaded.low.tolist() == [[426_500_000, 0, 2_049_250_000]]


def dropped_pieces(rng):
    """Each falls at a random place until it meets something."""
    items, placements = [], []
    for number in range(5):
        size = (rng.randint(2, 6), rng.randint(2, 4), rng.randint(1, 3))
        item = box(f"I{number}", *size, handling=rng.choice(("hand", "forklift", "forklift", "crane")))
        x, z = rng.randint(0, 8 - item["width"]), rng.randint(0, 12 - item["length"])
        under = [
            each["y"] + each["height"]
            for each in placements
            if -item["width"] < x - each["x"] < each["width"] and -item["length"] < z - each["z"] < each["length"]
        ]
        items.append(item)
        placements.append(at(item, x, max(under, default=0), z))
    return items, placements


def test_an_order_is_found_whenever_any_order_passes_the_checker():
    outcomes = set()
    for seed in range(25):
        items, placements = dropped_pieces(random.Random(seed))
        rules = {"min_support": 0, "reach": 2, "forklift": {"side": 1, "lift": 0, "reach": 3}}
        job = job_of(box("van", 12, 8, 20), *items, rules=rules)
        space, _, low, high = parts_of(job, placements)
        checker = Checker(space.cargo.job)
        orders = (np.array(order) for order in permutations(range(len(items))))
        exists = any(
            not checker.container_faults(LoadedContainer(space.container, order, low[order], high[order]))
            for order in orders
        )
        assert isinstance(finished(job, placements), CheckedLoad) == exists, seed
        outcomes.add(exists)
    assert outcomes == {True, False}


@pytest.mark.parametrize(("reach", "left"), [(20, {"long": 1, "small": 1}), (50, {"long": 1, "small": 3})])
def test_a_load_without_a_legal_order_loses_only_what_cannot_be_reached(reach, left):
    small, long = box("small", 10, 50, 10, quantity=3), box("long", 60, 50, 10)
    job = job_of(box("van", 100, 50, 50), small, long, rules={"reach": reach})
    space, items, low, high = parts_of(job, [at(long), at(small, y=10), at(small, y=20), at(small, y=10, z=50)])
    cargo = space.cargo
    grids, none = cargo.single_grids(items, low // cargo.step, (high - low) // cargo.step), cargo.none()
    problem = SingleContainerProblem(
        space, space.room, np.arange(2), cargo.quantities, none, none, cargo.volumes, grids[:0], 0.75, np.inf
    )
    counts = counts_of(without_blocked(problem, grids), 2)
    assert {item.id: count for item, count in zip(cargo.lines, counts.tolist(), strict=True)} == left
