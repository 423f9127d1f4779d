"""Ranges, multiples and sets."""

import pytest

import engine
from benchmarks.quantities import tables_and_chairs
from benchmarks.random_jobs import (
    random_dock_job,
    random_job,
    with_demands,
    with_equipment,
    with_pins,
    with_planned_counts,
    with_shapes,
)
from benchmarks.random_pallets import random_pallet_job
from engine.quantities.bounds import most_pieces
from tests.engine.loading import at, box, container_ids, holding, job_of, left_over, placed, planned, problems_of

# Takes 40 cubes.
ROOM = box("room", 10, 2, 2, count=1)


def cube(name, quantity="max", **fields):
    return box(name, 1, 1, 1, quantity=quantity, **fields)


def dining(quantity="max", **fields):
    return cube("table", quantity, set="dining", **fields), cube("chair", set="dining", per_set=2)


def test_the_tables_and_chairs_reach_the_bound_in_whole_sets():
    plan = planned(tables_and_chairs(), effort=20)

    assert placed(plan) == {"table": 56, "chair x2": 168}
    assert plan["sets"] == [{"set": "dining", "count": 56}]
    assert plan["quantities"][1] == {"item": "chair x2", "pieces": 168, "least": 0, "most": None}
    assert plan["search"]["proved"]
    assert "56 sets" in plan["verdict"]["message"]


@pytest.mark.parametrize(
    ("items", "loaded", "left"),
    [
        (dining(), {"table": 13, "chair": 26}, {}),
        (dining(5), {"table": 5, "chair": 10}, {}),
        (dining(9, min_quantity=2), {"table": 9, "chair": 18}, {}),
        (dining(multiple=5), {"table": 10, "chair": 20}, {}),
        (dining(min_quantity=15), {"table": 13, "chair": 26}, {"table": 2, "chair": 4}),
        ((*dining(), cube("fixed", 9)), {"table": 10, "chair": 20, "fixed": 9}, {}),
        ((*dining(), cube("filler")), {"table": 13, "chair": 26, "filler": 1}, {}),
        ((*dining(), cube("first", 30, min_quantity=0, priority=1)), {"first": 30, "table": 3, "chair": 6}, {}),
        ([cube("A", multiple=12)], {"A": 36}, {}),
        ([cube("A", 48, multiple=12)], {"A": 36}, {"A": 12}),
        ([cube("A", 30, min_quantity=1, multiple=12), cube("B", multiple=16)], {"A": 24, "B": 16}, {}),
    ],
)
def test_as_many_whole_lots_are_loaded_as_fit(items, loaded, left):
    plan = planned(job_of(ROOM, *items))

    assert (placed(plan), left_over(plan)) == (loaded, left)


@pytest.mark.parametrize("method", engine.METHODS)
def test_the_least_decides_the_containers_and_further_sets_fill_them(method):
    plan = planned(job_of(ROOM | {"count": 5}, *dining(min_quantity=15)), method, effort=30)

    assert container_ids(plan) == ["room", "room"]
    assert placed(plan) == {"table": 26, "chair": 52}
    assert plan["search"]["bound"] == {"containers": 2, "reached": True}


def test_the_payload_goes_to_the_set_with_the_most_volume_for_its_weight():
    heavy = cube("lead", set="heavy", weight=9), cube("tin", set="heavy", weight=1, min_quantity=1)
    light = cube("foam", set="light", weight=1, per_set=2), cube("cork", set="light", weight=1)

    plan = planned(job_of(ROOM | {"max_weight": 31}, *heavy, *light))

    assert plan["sets"] == [{"set": "heavy", "count": 1}, {"set": "light", "count": 7}]


def test_a_piece_that_fits_nowhere_keeps_its_sets_behind():
    mast = box("mast", 11, 1, 1, quantity=2, set="boat")

    plan = planned(job_of(ROOM, mast, cube("hull", set="boat"), cube("other", 3)))

    assert placed(plan) == {"other": 3}
    assert [(line["item"], line["quantity"], line["cause"]) for line in plan["unplaced"]] == [
        ("mast", 2, "too_large"),
        ("hull", 2, "set"),
    ]
    assert not plan["search"]["proved"]


def test_cartons_on_pallets_come_in_whole_sets():
    pallet = {"id": "P", "length": 2, "width": 2, "deck_height": 0, "max_height": 2}
    items = [item | {"pallet": "P"} for item in dining()]

    plan = planned(job_of(ROOM, *items, pallets=[pallet]))

    # Three pallets of eight take the chairs, and two the tables.
    assert [line["pieces"] for line in plan["quantities"]] == [12, 24]


@pytest.mark.parametrize("tiles", [0, 120])
def test_the_shortest_search_fills_the_floor_with_pallets_of_sets(tiles):
    pallet = {"id": "P", "length": 1200, "width": 800, "deck_height": 150, "max_height": 1150}
    sink = box("sink", 600, 400, 250, quantity="max", set="bath", pallet="P")
    tap = box("tap", 300, 200, 150, quantity="max", set="bath", per_set=2, pallet="P")
    tile = box("tile", 400, 300, 200, quantity=tiles, pallet="P")

    plan = planned(job_of(box("truck", 12000, 2400, 2700, count=1), sink, tap, tile, pallets=[pallet]), effort=1)

    # Thirty pallets take 352 sets, or 320 beside the tiles.
    assert plan["sets"][0]["count"] >= 240


def test_pinned_pieces_get_the_rest_of_their_sets_or_are_refused():
    table, chair = dining()
    pins = [holding(ROOM, at(table, z=9))]
    assert placed(planned(job_of(ROOM, table, chair, pinned=pins))) == {"table": 13, "chair": 26}

    no_room = job_of(ROOM, table, chair | {"per_set": 40}, pinned=pins)
    assert "whole sets" in problems_of(planned, no_room)["pinned"]


def faults(items, counts, left=0):
    pieces = [item for item, count in zip(items, counts, strict=True) for _ in range(count)]
    unplaced = [{"item": items[0]["id"], "quantity": left, "reason": "no room"}] * bool(left)
    plan = {"containers": [holding(ROOM, *(at(item, z=z) for z, item in enumerate(pieces)))], "unplaced": unplaced}
    return [fault.message for fault in engine.check_plan(engine.parse_job(job_of(ROOM, *items)), plan)]


@pytest.mark.parametrize(
    ("items", "valid", "broken", "message"),
    [
        (dining(), (2, 4), (2, 3), "set dining is not whole: it has 1 × table and 1 × chair beyond 1 whole set"),
        ([cube("A", multiple=3)], [6], [5], "A has 5 placed, which is no multiple of 3"),
        ([cube("A", min_quantity=3)], [3], [2], "A has 2 placed and 0 unplaced, of at least 3"),
        ([cube("A", 4, min_quantity=3)], [4], [5], "A has 5 placed and 0 unplaced, of at most 4"),
    ],
)
def test_the_checker_tells_a_broken_plan_from_the_nearest_valid_one(items, valid, broken, message):
    assert faults(items, valid) == []
    assert faults(items, broken) == [message]


def test_a_least_that_is_listed_as_unplaced_is_no_fault():
    assert faults([cube("A", min_quantity=3)], [2], left=1) == []


@pytest.mark.parametrize(
    ("items", "field", "words"),
    [
        ([cube("A", 5, min_quantity=6)], "items[0].quantity", "must be at least 6"),
        ([cube("A", 13, multiple=12)], "items[0].quantity", "must be a multiple of 12"),
        ([cube("A", 11, min_quantity=1, multiple=12)], "items[0].quantity", "no multiple of 12 from 1 to 11"),
        ([cube("A", per_set=2)], "items[0].set", "is required"),
        ([cube("A", multiple=0)], "items[0].multiple", "at least 1"),
        ([cube("A", 5, set="S"), cube("B", 8, set="S", per_set=2)], "items[1].quantity", "must allow 10"),
        (
            [cube("A", min_quantity=9000, set="S"), cube("B", set="S", per_set=99)],
            "items[0].quantity",
            "past the limit",
        ),
    ],
)
def test_quantities_that_contradict_each_other_are_refused(items, field, words):
    assert words in problems_of(engine.parse_job, job_of(ROOM, *items))[field]


def test_orders_that_are_planned_apart_take_no_ranges():
    job = job_of(ROOM, cube("A", multiple=2, order="1"), options={"by_order": True})

    assert "planned apart" in problems_of(engine.parse_job, job)["items[0].quantity"]


def test_the_bound_on_an_item_allows_a_pinwheel_and_counts_whole_layers():
    job = engine.parse_job(job_of(box("room", 5, 5, 5), box("A", 3, 2, 2)))

    assert most_pieces(job.items[0], job.containers[0]) == 8


RANDOM_JOBS = (
    random_job,
    random_dock_job,
    random_pallet_job,
    lambda seed: with_shapes(random_job(seed), seed),
    lambda seed: with_equipment(random_job(seed), seed),
)


@pytest.mark.parametrize("seed", range(15))
def test_a_random_job_gets_a_plan_that_is_valid_for_its_counts_as_fixed_quantities(seed):
    job = with_demands(RANDOM_JOBS[seed % len(RANDOM_JOBS)](seed), seed)
    plan = planned(job, effort=6)
    if seed % 4 == 0 and plan["containers"]:
        job = with_pins(job, plan, seed) | {"pinned_pallets": plan.get("pallets")}
        plan = planned(job, effort=6)

    assert engine.check_plan(engine.parse_job(with_planned_counts(job, plan)), plan) == []
    described = engine.describe_plan(engine.parse_job(job), plan)
    assert described == {key: plan[key] for key in described}


def test_equal_effort_gives_equal_plans():
    job = with_demands(random_job(0), 0)

    assert planned(job, effort=10)["containers"] == planned(job, effort=10)["containers"]
