"""The built-in equipment has the limits that a plan needs, and they leave room for the counts that the trade knows."""

import pytest

import engine
from tests.loads.reports.shipments import EQUIPMENT, item

DOCK_RULES = {
    "stack_strength": 1.5,
    "light_on_heavy": 3,
    "reach": 800,
    "forklift": {"side": 20, "lift": 50, "reach": 400},
}
EURO_PALLET = item("P", 1200, 800, 1800, weight=600, handling="forklift")
DRUM = item("D", 585, 585, 880, weight=215, shape="cylinder")


def test_trucks_have_axles_containers_a_floor_limit_and_both_a_door_and_walls():
    job = engine.parse_job({"containers": list(EQUIPMENT.values()), "items": [EURO_PALLET]})

    for container in (each for each in job.containers if each.kind in ("sea", "road", "van")):
        has_axles = container.axles or (container.decks and all(deck.axles for deck in container.decks))
        assert container.floor if container.kind == "sea" else has_axles, container.id
        assert "rear" not in container.openings or container.door.width <= container.size.width, container.id
        assert None not in container.walls, container.id
        assert not container.axles or sum(axle.max_load for axle in container.axles) >= container.max_weight


@pytest.mark.parametrize(
    ("code", "cargo", "count"),
    [("20DV", EURO_PALLET, 11), ("40DV", EURO_PALLET, 25), ("CURTAIN", EURO_PALLET, 33), ("20DV", DRUM, 80)],
)
def test_known_counts_fit_under_the_rules_of_the_dock(code, cargo, count):
    is_truck = "axles" in EQUIPMENT[code]
    job = {
        "containers": [
            EQUIPMENT[code] | {"count": 1, "balance": {"width": 0.05, "length": None if is_truck else 0.05}}
        ],
        "items": [cargo | {"quantity": count}],
        "rules": DOCK_RULES,
        "transport": {"modes": ["road"] if is_truck else ["road", "sea_c"], "friction": 0.45},
    }

    plan = engine.solve(engine.parse_job(job), effort=40).to_json()

    assert (plan["unplaced"], plan["verdict"]["tone"]) == ([], "good")
