"""Many orders in one job, and the types to stock for them."""

from itertools import combinations

import pytest

import engine
from engine.format.plan import PLAN
from engine.orders import solving, stock
from loads.limits import RUN_SECONDS
from tests.engine.loading import box, problems_of
from tests.engine.test_format_table import differences


def carton(name, length, cost, **more):
    return {"id": name, "kind": "carton", "length": length, "width": 100, "height": 100, "cost": cost, **more}


CARTONS = [carton("S", 100, 1), carton("M", 200, 1.5), carton("L", 400, 2.9), carton("XL", 600, 9)]


def job_for(*cubes, more=(), containers=CARTONS, **fields):
    """An order for each count of cubes, of which the smallest carton takes one."""
    items = [box(f"I{n}", 100, 100, 100, quantity=count, order=f"O{n}") for n, count in enumerate(cubes)]
    options = {"by_order": True} | fields.pop("options", {})
    return {"containers": containers, "items": [*items, *more], "options": options, **fields}


def planned(job, **how):
    parsed = engine.parse_job(job)
    plan = engine.solve(parsed, effort=20, **how).to_json()
    assert engine.check_plan(parsed, plan) == []
    assert set(differences(plan, PLAN)) == set()
    return plan


def cartons_by_order(plan):
    types = [loaded["container"] for loaded in plan["containers"]]
    return {order["order"]: sorted(types[index] for index in order["containers"]) for order in plan["orders"]}


def test_each_order_gets_its_own_cheapest_cartons_wherever_its_rows_stand():
    plan = planned(job_for(1, 1, 3, more=[box("late", 100, 100, 100, order="O0")]))

    assert cartons_by_order(plan) == {"O0": ["M"], "O1": ["S"], "O2": ["M", "S"]}
    assert [(order["pieces"], order["cost"]) for order in plan["orders"]] == [(2, 1.5), (1, 1), (3, 2.5)]
    assert plan["verdict"]["message"].startswith("All 3 orders are packed in 4 cartons")
    assert (plan["search"]["proved"], plan["search"]["bound"]["cost"]) == (True, 5)


def test_an_order_names_nothing_unless_the_job_asks():
    plan = planned(job_for(1, 1, options={"by_order": False}))
    assert ([loaded["container"] for loaded in plan["containers"]], "orders" in plan) == (["M"], False)


def test_the_checker_refuses_two_orders_in_one_carton():
    mixed = planned(job_for(1, 1, options={"by_order": False}))
    [fault] = engine.check_plan(engine.parse_job(job_for(1, 1)), mixed)
    assert (fault.rule, fault.container) == ("by_order", 0)


def test_an_order_that_is_held_or_too_large_leaves_the_others_be():
    held = [{"order": "O1", "reason": "row 7 has no width"}, {"order": "empty", "reason": "row 9"}]
    plan = planned(job_for(1, 2, 1, more=[box("pole", 900, 10, 10, order="O2")], held_orders=held))

    assert cartons_by_order(plan) == {"O0": ["S"], "O1": [], "O2": ["S"], "empty": []}
    causes = [[plan["unplaced"][line]["cause"] for line in order["unplaced"]] for order in plan["orders"]]
    assert causes == [[], ["held"], ["too_large"], []]
    assert "row 7 has no width" in plan["unplaced"][0]["reason"]
    assert plan["verdict"]["message"].startswith("1 of 4 orders is packed in full")


def test_a_count_is_for_all_orders_together():
    plan = planned(job_for(1, 1, 1, containers=[carton("S", 100, 1, count=1), carton("M", 200, 2, count=1)]))
    assert cartons_by_order(plan) == {"O0": ["S"], "O1": ["M"], "O2": []}
    assert not plan["search"]["proved"]


def test_progress_counts_orders_and_a_stop_keeps_those_that_are_done(monkeypatch):
    monkeypatch.setattr(solving, "SECONDS_BETWEEN_PLANS", 0)
    seen = []
    plan = planned(
        job_for(1, 1, 1, 1, options={"stock": True}), on_progress=seen.append, cancelled=lambda: len(seen) > 1
    )

    assert [(step.trace["orders_planned"], len(step.plan.layout.containers)) for step in seen] == [(1, 1), (2, 2)]
    assert [order["left"] for order in plan["orders"]] == [0, 0, 1, 1]
    assert (plan["search"]["stopped"], "stock" in plan) == ("cancelled", False)


def test_orders_for_trucks_keep_the_rules_of_the_trip():
    van = {"id": "van", "kind": "van", "length": 3000, "width": 1700, "height": 1800}
    crates = [box(name, 1200, 800, 900, quantity=2, weight=300, order=name) for name in "AB"]
    plan = planned(job_for(more=crates, containers=[van], transport={"modes": ["road"]}))
    assert [(loaded["order"], bool(loaded["securing"])) for loaded in plan["containers"]] == [("A", True), ("B", True)]


@pytest.mark.parametrize("most_compared", [stock.MOST_CHOICES_COMPARED, 0])
def test_the_sizes_to_stock_are_those_that_trying_every_choice_finds(monkeypatch, most_compared):
    monkeypatch.setattr(stock, "MOST_CHOICES_COMPARED", most_compared)
    cubes, pole = (1, 1, 2, 3, 4, 4), [box("pole", 500, 10, 10, order="long"), box("mast", 900, 10, 10, order="no")]
    plan = planned(job_for(*cubes, more=pole, options={"stock": True}))

    def price(types):
        orders = planned(job_for(*cubes, more=pole, containers=list(types)))["orders"]
        return sum(bool(order["left"]) for order in orders), round(sum(order["cost"] for order in orders), 6)

    assert [len(choice["types"]) for choice in plan["stock"]] == [1, 2, 3, 4]
    for size, choice in enumerate(plan["stock"], 1):
        assert (len(choice["orders_left"]), choice["cost"]) == min(map(price, combinations(CARTONS, size)))
        assert [plan["orders"][index]["order"] for index in choice["orders_left"]] == ["no"]
    assert [choice["proved"] for choice in plan["stock"]] == [True, False, False, True]


@pytest.mark.parametrize(
    ("job", "field"),
    [
        (job_for(1, more=[box("A", 1, 1, 1)]), "items[1].order"),
        (job_for(more=[box(name, 1, 1, 1, order=name, group="G") for name in "AB"]), "items[1].group"),
        (job_for(1, options={"by_order": False, "stock": True}), "options.stock"),
        (job_for(1, options={"by_order": False}, held_orders=[{"order": "O0", "reason": "?"}]), "held_orders"),
        (job_for(*[1] * 5001), "items"),
        (job_for(*[1] * 1501, options={"stock": True}), "options.stock"),
    ],
)
def test_what_cannot_be_planned_by_order_is_refused_by_its_field(job, field):
    assert list(problems_of(engine.parse_job, job)) == [field]


def test_many_orders_are_allowed_more_than_the_time_limit_but_no_more_than_a_run_may_take():
    def seconds(orders, **options):
        return engine.parse_job(job_for(*[1] * orders, options=options)).most_seconds

    assert (seconds(2), seconds(200), seconds(200, by_order=False)) == (4.5, 10, 4.5)
    assert seconds(1500, stock=True) <= RUN_SECONDS
