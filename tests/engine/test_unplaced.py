"""Each piece left over has a cause for programs and a reason for planners."""

import pytest

from engine import METHODS
from tests.engine.loading import box, job_of, placed, planned

VAN = box("van", 300, 150, 100, count=1)
PARCEL = box("parcel", 10, 10, 10)
PARTITION = {"x": 0, "y": 0, "z": 140, "width": 150, "height": 100, "length": 20}
TAIL_HEAVY = [{"position": 0, "max_load": 10}, {"position": 200, "max_load": 500}]

# The container's fields, the item, the pieces left over, the cause, and a part of the reason.
CASES = [
    ({}, box("A", 301, 151, 101, quantity=2, rotation="any"), 2, "too_large", "300 × 150 × 100 mm"),
    ({}, box("A", 50, 50, 200), 1, "rotation", "turned"),
    ({"door": {"width": 120, "height": 90}}, box("A", 50, 50, 95), 1, "door", "120 × 90 mm"),
    ({"clearance": {"roof": 10}}, box("A", 50, 50, 95), 1, "clearance", "clearance"),
    ({"max_weight": 1200}, box("A", 50, 50, 50, weight=1250), 1, "too_heavy", "1,250 kg"),
    ({"max_weight": 1200}, box("A", 50, 50, 50, weight=500, quantity=3), 1, "payload", "payload"),
    ({}, box("A", 140, 140, 80, quantity=5), 3, "no_room", "no room"),
    ({"max_weight": 900}, box("A", 50, 50, 50, weight=500, quantity=2, group="kit"), 2, "group", "1,000 kg"),
    ({}, box("A", 140, 140, 80, quantity=3, group="kit"), 3, "group", "kit"),
    ({"obstacles": [PARTITION], "count": None}, box("A", 200, 50, 50), 1, "obstacles", "obstacles"),
    ({"axles": TAIL_HEAVY, "count": None}, box("A", 280, 50, 50, weight=400), 1, "balance", "axle"),
]


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(("fields", "item", "left", "cause", "reason"), CASES, ids=[case[3] for case in CASES])
def test_what_is_left_over_says_why_and_the_rest_is_loaded(fields, item, left, cause, reason, method):
    plan = planned(job_of(VAN | fields, item, PARCEL), method, effort=20)
    (line,) = plan["unplaced"]
    assert (line["item"], line["quantity"], line["cause"]) == ("A", left, cause)
    assert reason in line["reason"]
    assert placed(plan)["parcel"] == 1


def test_no_container_is_available():
    (line,) = planned(job_of(VAN | {"count": 0}, PARCEL))["unplaced"]
    assert line["cause"] == "no_container"


def test_a_class_that_may_not_join_the_load():
    items = box("flour", 50, 50, 50, **{"class": "food"}), PARCEL | {"class": "toxic"}
    (line,) = planned(job_of(VAN, *items, rules={"separate": [["food", "toxic"]]}))["unplaced"]
    assert (line["item"], line["cause"]) == ("parcel", "separate")
    assert "toxic" in line["reason"]


@pytest.mark.parametrize(
    ("second", "why"),
    [({"weight": 900}, "payload"), ({"length": 400}, "lid cannot be loaded"), ({"class": "toxic"}, "separate")],
)
def test_a_group_that_cannot_hold_together_names_its_items_and_the_rule(second, why):
    pot = box("pot", 50, 50, 50, weight=200, group="kit", **{"class": "food"})
    lid = box("lid", 50, 50, 5, group="kit") | second
    plan = planned(job_of(VAN | {"max_weight": 1000}, pot, lid, rules={"separate": [["food", "toxic"]]}))
    line = plan["unplaced"][0]
    assert (plan["containers"], line["item"], line["cause"]) == ([], "pot", "group")
    assert "kit (pot and lid)" in line["reason"]
    assert why in line["reason"]
