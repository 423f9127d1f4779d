"""The cost of the containers, shared out among the cargo."""

import random
from decimal import Decimal

import pytest

import engine
from loads.redaction import for_link
from tests.engine.loading import at, box, holding, job_of, planned

TRUCK = box("truck", 10, 1, 1, max_weight=100, cost=100)
ASKED = {"freight": True}


def freight_of(job, *containers):
    return engine.describe_plan(engine.parse_job(job), {"containers": list(containers)})["freight"]


def test_a_piece_pays_for_the_greater_of_its_volume_and_its_weight():
    foam, steel = box("foam", 2, 1, 1, weight=1, group="Lyon", quantity=2), box("steel", 1, 1, 1, weight=60, stop=1)
    job = job_of(TRUCK, foam, steel, options=ASKED)

    freight = freight_of(job, holding(TRUCK, at(foam), at(foam, z=2), at(steel, z=4)))

    assert freight["items"] == [
        {"item": "foam", "pieces": 2, "cost": 40, "cost_each": 20},
        {"item": "steel", "pieces": 1, "cost": 60, "cost_each": 60},
    ]
    assert freight["consignments"] == [{"group": "Lyon", "pieces": 2, "cost": 40}, {"stop": 1, "pieces": 1, "cost": 60}]


@pytest.mark.parametrize("cost", [100, 0.01, 0, 1234.57, 0.125])
def test_the_shares_of_each_container_add_up_to_its_cost(cost):
    dice, truck = random.Random(1), TRUCK | {"cost": cost}
    items = [box(f"I{number}", 1, 1, 1, weight=dice.uniform(0, 14), quantity=2) for number in range(7)]
    loads = [holding(truck, *(at(item, z=z) for z, item in enumerate(items[:count]))) for count in (7, 3)]

    freight = freight_of(job_of(truck, *items, options=ASKED), *loads)

    def total(lines):
        return sum(Decimal(str(line["cost"])) for line in lines)

    assert [total(each["items"]) for each in freight["containers"]] == [Decimal(str(cost))] * 2
    assert total(freight["items"]) == total([freight]) == 2 * Decimal(str(cost))


def test_cartons_pay_for_the_room_of_their_pallet():
    pallet = {"id": "P", "length": 3, "width": 1, "deck_height": 0, "max_height": 1}
    job = job_of(TRUCK, box("carton", 1, 1, 1, pallet="P"), box("loose", 1, 1, 1), pallets=[pallet], options=ASKED)

    assert [(each["item"], each["cost"]) for each in planned(job)["freight"]["items"]] == [
        ("carton", 75),
        ("loose", 25),
    ]


def test_freight_is_only_for_jobs_that_ask_and_links_that_show_costs():
    job = job_of(TRUCK, box("A", 1, 1, 1))
    plan = planned(job, freight=True)

    assert "freight" not in planned(job)
    assert for_link(job, plan, shows_costs=True)[1]["freight"]["cost"] == 100
    assert "freight" not in for_link(job, plan, shows_costs=False)[1]


def test_the_freight_names_consignees_only_on_a_link_that_shows_them():
    job = job_of(TRUCK, box("A", 1, 1, 1, consignee="Meyer"))
    plan = planned(job, freight=True)

    assert "Meyer" in str(for_link(job, plan, shows_costs=True, shows_papers=True)[1]["freight"])
    assert "Meyer" not in str(for_link(job, plan, shows_costs=True))
