"""A small order gets its cartons with a proof, and the search then ends."""

import pytest

import engine
from benchmarks.batch import orders
from engine.job import Job
from engine.planning.small_orders import is_plain_order
from tests.engine.loading import box, container_ids, cost_of, job_of, left_over, planned

CARTONS = [box("S", 100, 100, 10, kind="carton", cost=2), box("L", 200, 200, 20, kind="carton", cost=3)]
# By volume the small carton takes them, and it takes any two.
TILES = [box("A", 60, 60, 10), box("B", 70, 35, 10), box("C", 71, 36, 10)]


def brisk(document):
    job = engine.parse_job(document)
    plan = engine.solve(job, brisk=True).to_json()
    assert engine.check_plan(job, plan) == []
    return plan


@pytest.mark.parametrize("fields", [{}, {"fragile": True, "weight": 1}])
def test_the_search_ends_with_a_proof_that_volume_alone_does_not_give(fields):
    plan = planned(job_of(CARTONS, *(tile | fields for tile in TILES)), effort=100_000)
    assert container_ids(plan) == ["L"]
    assert plan["search"]["proved"]
    assert plan["search"]["bound"] == {"containers": 1, "reached": True, "cost": 3}
    assert plan["search"]["stopped"] in ("bound", "optimal")
    assert plan["search"]["effort"] < 2_000


def test_two_small_cartons_are_chosen_where_they_cost_less():
    plan = brisk(job_of([CARTONS[0], CARTONS[1] | {"cost": 4.5}], *TILES))
    assert (container_ids(plan), plan["search"]["proved"], plan["search"]["stopped"]) == (["S", "S"], True, "bound")


def test_a_carton_that_only_a_rule_forbids_is_not_claimed_as_refuted():
    slabs = box("slab", 100, 100, 5, quantity=2, floor_only=True)
    plan = planned(job_of(CARTONS, slabs))
    assert container_ids(plan) == ["L"]
    assert (plan["search"]["proved"], plan["search"]["bound"]["cost"]) == (False, 2)


def test_nothing_is_proved_where_pieces_may_share_their_boxes(monkeypatch):
    monkeypatch.setattr(Job, "is_boxes_in_boxes", False)
    assert not planned(job_of(CARTONS, *TILES))["search"]["proved"]


def test_brisk_plans_are_valid_and_no_longer_search_beats_a_proof():
    plans = [(job, brisk(job)) for job in orders(120, seed=3)]
    proved = [(job, plan) for job, plan in plans if plan["search"]["proved"]]
    assert len(proved) >= 100
    assert all(plan["search"]["bound"]["cost"] <= cost_of(job, plan) for job, plan in plans)
    for job, plan in sorted(proved, key=lambda pair: -pair[1]["search"]["effort"])[:8]:
        floating = job | {"rules": {"min_support": 0}}
        assert cost_of(job, planned(floating, "shuffle", effort=100)) >= plan["search"]["bound"]["cost"]


def test_a_brisk_order_keeps_clearance_payload_and_count_and_names_what_fits_nowhere():
    small = CARTONS[0] | {"clearance": {"walls": 5}, "max_weight": 2, "count": 1}
    items = box("tin", 45, 45, 10, quantity=3, weight=1), box("mast", 900, 5, 5)
    plan = brisk(job_of([small, CARTONS[1] | {"cost": 9, "max_weight": 2}], *items))
    assert (container_ids(plan), left_over(plan), plan["search"]["method"]) == (["L", "S"], {"mast": 1}, "restarts")


def test_a_brisk_order_that_its_cartons_cannot_hold_goes_to_the_other_searches():
    plan = brisk(job_of(CARTONS[0] | {"count": 1}, *TILES, options={"time_limit": 0.2}))
    assert sum(left_over(plan).values()) == 1


@pytest.mark.parametrize(
    ("carton", "item", "sections"),
    [
        ({"kind": "road"}, {}, {}),
        ({"balance": {"length": 0.1}}, {}, {}),
        ({}, {"max_load": 0}, {}),
        ({}, {"group": "kit"}, {}),
        ({}, {}, {"rules": {"light_on_heavy": True}}),
        ({}, {}, {"options": {"compact": "height"}}),
        ({}, {}, {"options": {"method": "beam"}}),
    ],
)
def test_an_order_with_any_other_rule_is_not_plain(carton, item, sections):
    assert is_plain_order(engine.parse_job(job_of(CARTONS[0], TILES[0])))
    assert not is_plain_order(engine.parse_job(job_of(CARTONS[0] | carton, TILES[0] | item, **sections)))
