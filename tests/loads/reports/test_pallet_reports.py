import csv
import json
from dataclasses import replace
from io import StringIO

import pytest

import engine
from loads.reports.blocks import AXES, Spacing, block_of, joined
from tests.loads.reports.shipments import export, item, pages_of, planned, sheets_of

EUR = {"id": "EUR", "length": 1200, "width": 800, "deck_height": 150, "tare": 25, "max_height": 1150, "overhang": 20}


@pytest.fixture(scope="module")
def shipment():
    """The floor is too short for a pallet lengthways, so all stand turned. One finds no room."""
    items = [
        item("A", 620, 400, 250, 37, weight=10, pallet="EUR", name="Oil", priority=1),
        item("B", 600, 400, 250, 16, weight=5, pallet="EUR"),
    ]
    van = {"id": "van", "length": 800, "width": 3800, "height": 1500, "count": 1}
    return planned({"containers": [van], "pallets": [EUR], "items": items})


def test_the_sheet_counts_cartons_and_gives_each_build_its_page(shipment):
    first, *others, last = pages_of(export(shipment, "sheet.pdf"))

    for words in (
        "37 of 53 pieces fit in one van: off centre, 3 pallets",
        "EUR: 16 × Oil 2 1,240 × 800 × 1,150 185 kg",
        "Oil 37",
    ):
        assert words in first
    full = next(page for page in others if "Pallet P1" in page)
    assert "Build 2 pallets like this: 16 pieces, 115 cm high, 185 kg gross" in full
    assert "overhang the deck by 2 cm at each end" in full
    assert "16 × A, 2 across, 4 high, 2 deep, long side forward 0 to 124 cm left edge deck" in full.replace("\xa0", " ")
    assert any("Pallet P2" in page and "Layer 2" in page for page in others)
    assert "Pallets to build" in last
    assert "Pallet P3" not in " ".join(pages_of(export(shipment, "sheet.pdf", container=1)))


def test_the_workbook_lists_cartons_by_container_and_by_pallet(shipment):
    sheets = sheets_of(export(shipment, "plan.xlsx"))

    assert [row[3:8:4] for row in sheets["By container"][1:]] == [["A", 37]]
    assert sheets["Pallets"][1] == ["P1", "EUR", 2, 1240, 800, 1150, 185, "A", "Oil", "", 16]
    assert len(sheets["Pallet builds"]) == 1 + 16 + 5 + 16
    assert [row[-1] for row in sheets["Cargo"]] == ["Goes on", "EUR", "EUR"]


def test_the_placements_are_decks_and_cartons_where_they_stand_in_the_container(shipment):
    rows = list(csv.DictReader(StringIO(export(shipment, "placements.csv").decode("utf-8-sig"))))

    assert sum(float(row["Weight (kg)"]) for row in rows) == shipment.containers[0].summary["weight"]
    measures = ("x", "y", "z", "width", "height", "length")
    boxes = [{"item": row["Item"], **{key: float(row[f"{key.capitalize()} (mm)"]) for key in measures}} for row in rows]
    loose = {
        "containers": shipment.job["containers"],
        "items": [item("A", 620, 400, 250, 37), item("EUR", 1200, 800, 150, 3)],
    }
    assert engine.check_plan(engine.parse_job(loose), {"containers": [{"container": "van", "placements": boxes}]}) == []


def test_the_drawings_turn_a_pallet_as_the_exports_do(shipment):
    [loaded] = shipment.containers

    for placement, piece in zip(loaded.entry["placements"], loaded.pieces, strict=True):
        listed = [block_of(box["item"], box) for box in shipment.boxes_of(placement)]
        assert set(shipment.parts_of(piece)) == set(joined(listed, shipment.spacings | {"": Spacing()}, AXES))


def test_levels_are_two_plain_jobs_with_their_plans(shipment):
    levels = json.loads(export(replace(shipment, length="in"), "levels.json"))

    pallets, loading = levels["pallets"], levels["loading"]
    assert [len(each["placements"]) for each in pallets["plan"]["containers"]] == [16, 16, 5, 16]
    assert [pallets["job"]["containers"][0][key] for key in ("length", "width", "height")] == [1240, 840, 1000]
    assert [(each["id"], each["quantity"]) for each in loading["job"]["items"]] == [("P1", 2), ("P2", 1), ("P3", 1)]
