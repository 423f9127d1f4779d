"""Dangerous goods are kept apart by class, stand by the door, and are named."""

import pytest

import engine
from engine.hazards import Hazard, hazards_in
from tests.engine.loading import at, box, holding, job_of, placements, planned

VAN = box("van", 4000, 1600, 1600)
CARTONS = box("cartons", 400, 400, 400, quantity=60, weight=8)


def goods(name, hazard_class, **fields):
    return box(name, 400, 400, 400, hazard_class=hazard_class, **{"quantity": 6, "weight": 8, **fields})


def broken(items, *pieces):
    job = engine.parse_job(job_of(VAN, *(item | {"quantity": 1} for item in items)))
    return {fault.rule for fault in engine.check_plan(job, {"containers": [holding(VAN, *pieces)]})}


@pytest.mark.parametrize(
    ("first", "second", "conflict"),
    [
        ("3", "5.1", True), ("3", "8", False), ("3", "6.1 (5.1)", True), ("9", "1.1D", False), ("1.4S", "6.1", False),
        ("1.3G", "6.1", True), ("1.1D", "1.4d", False), ("1.1D", "1.3G", True), ("2.2", "2.1", False), ("8", "7", True),
    ],
)  # fmt: skip
def test_the_table_holds_both_ways(first, second, conflict):
    one, other = Hazard(hazards_in(first)), Hazard(hazards_in(second))

    assert one.conflicts_with(other) == other.conflicts_with(one) == conflict


@pytest.mark.parametrize(
    ("fields", "field"),
    [
        ({"hazard_class": "2"}, "hazard_class"),
        ({"hazard_class": "3 (x)"}, "hazard_class"),
        ({"hazard_class": "3", "un_number": "126"}, "un_number"),
        ({"un_number": "UN 1263"}, "hazard_class"),
    ],
)
def test_what_is_no_class_or_number_is_refused(fields, field):
    with pytest.raises(engine.JobError) as refusal:
        engine.parse_job(job_of(VAN, CARTONS | fields))

    assert [problem.field for problem in refusal.value.problems] == [f"items[0].{field}"]


def test_the_checker_finds_a_conflict():
    paint, bleach, acid = goods("paint", "3"), goods("bleach", "5.1"), goods("acid", "8")

    assert broken([paint, bleach], at(paint), at(bleach, x=400)) == {"segregation"}
    assert broken([paint, acid], at(paint), at(acid, x=400)) == set()


def test_goods_whose_own_hazards_conflict_go_only_with_the_same_substance():
    first, same, other = (
        goods(n, "5.1 (8)", un_number=un) for n, un in zip("abc", ("2014", "UN2014", "3149"), strict=True)
    )

    assert broken([first, same], at(first), at(same, x=400)) == set()
    assert broken([first, other], at(first), at(other, x=400)) == {"segregation"}


def test_the_checker_finds_them_blocked():
    paint = goods("paint", "3")

    assert broken([paint, CARTONS], at(paint), at(CARTONS, x=399, z=400)) == {"hazard_access"}
    assert broken([paint, CARTONS], at(paint), at(CARTONS, y=400)) == {"hazard_access"}
    assert broken([paint, CARTONS], at(paint), at(CARTONS, x=400, z=400)) == set()
    assert broken([paint, CARTONS | {"stop": 1}], at(paint), at(CARTONS, z=400)) == set()


def test_a_plan_keeps_them_apart_and_by_the_door_and_names_them():
    job = job_of(VAN, goods("paint", "3", un_number="1263"), goods("bleach", "5.1"), CARTONS)

    plan = planned(job, effort=10)

    assert (len(plan["containers"]), plan["unplaced"]) == (2, [])
    for loaded in plan["containers"]:
        last = max(each["z"] for each in loaded["placements"])
        assert all(each["z"] >= last - 600 for each in loaded["placements"] if each["item"] != "cartons")
    messages = [loaded["warnings"][0]["message"] for loaded in plan["containers"]]
    assert any(each.startswith("On board: class 3 UN 1263. They conflict with class 5.1") for each in messages)


def test_a_leftover_names_the_conflict():
    plan = planned(job_of(VAN | {"count": 1}, goods("paint", "3", quantity=9), goods("bleach", "5.1")), effort=10)

    assert [(line["item"], line["cause"]) for line in plan["unplaced"]] == [("bleach", "segregation")]


def test_pallets_carry_their_hazard():
    pallet = {"id": "EUR", "length": 1200, "width": 800, "deck_height": 144, "max_height": 1400, "mixed": True}
    items = [goods("paint", "3", pallet="EUR", quantity=2), goods("bleach", "5.1", pallet="EUR", quantity=2)]

    plan = planned(job_of(VAN, *items, pallets=[pallet]), effort=10)

    assert sorted(each["item"]["hazard_class"] for each in plan["pallets"]) == ["3", "5.1"]
    assert len(plan["containers"]) == len(placements(plan)) == 2
