"""The steps on a screen must be the sheet's, and must name each placement once."""

import json

import pytest

from loads.reports.shipment import Shipment
from loads.reports.steps import steps_of
from tests.loads.reports.shipments import ROOT, export, item, pages_of, planned, random_shipment


def pieces_named(shipment, loaded):
    """Checks each block against its line on the way."""
    named = []
    for step in steps_of(shipment, loaded)["steps"]:
        for wall in step["walls"]:
            for line, block in zip(step["lines"], wall["blocks"], strict=True):
                assert [loaded.pieces[index].item for index in block] == [line["item"]] * line["pieces"]
                named += block
    return sorted(named)


@pytest.mark.parametrize("seed", range(20))
def test_each_placement_is_in_one_block(seed):
    shipment = random_shipment(seed)
    for loaded in shipment.containers:
        assert pieces_named(shipment, loaded) == list(range(len(loaded.pieces)))


def test_pieces_that_an_edit_left_in_one_place_are_each_named():
    job = {
        "containers": [{"id": "C", "length": 300, "width": 200, "height": 100}],
        "items": [item("A", 100, 100, 100, 4)],
    }
    placements = [
        {"item": "A", "x": x, "y": 0, "z": 0, "width": 100, "height": 100, "length": 100} for x in (0, 100) * 2
    ]
    shipment = Shipment(job, {"containers": [{"container": "C", "placements": placements}]}, "")
    assert pieces_named(shipment, shipment.containers[0]) == [0, 1, 2, 3]


@pytest.mark.parametrize("others", [[], [item("Filter", 500, 380, 300, 50, rotation="any")]])
def test_the_sheet_has_the_same_steps_in_the_same_words(others):
    items = [item("A", 600, 1176, 400, 30, rotation="fixed"), *others]
    hold = {"id": "C", "length": 5898, "width": 2352, "height": 1250}
    shipment = planned({"containers": [hold], "items": items}, length="in", weight="lb")
    text = " ".join(pages_of(export(shipment, "sheet.pdf")))
    known = steps_of(shipment, shipment.containers[0])
    assert sum(len(step["walls"]) for step in known["steps"]) > 1
    for step in known["steps"]:
        text = text[text.index(f"{step['title']} {step['span']} {step['count']}") :]
        for line in step["lines"]:
            what = ", ".join([f"{line['pieces']} × {known['items'][line['item']]['letter']}", *line["arrangement"]])
            text = text[text.index(what) :]
            text = text[text.index(f"{line['front']} {line['left']} {line['base']}") :]


def test_a_pallet_is_built_in_layers_from_its_deck():
    job = json.loads((ROOT / "docs/pallets.json").read_text())
    shipment = planned(job | {"items": [job["items"][0] | {"quantity": 16}]})
    [build] = shipment.builds
    [step] = steps_of(shipment, build)["steps"]
    assert (step["title"], step["count"]) == ("Layers 1 to 2", "2 alike, 8 pieces in each")
    assert {line["base"] for line in step["lines"]} == {"deck"}
    assert pieces_named(shipment, build) == list(range(16))
