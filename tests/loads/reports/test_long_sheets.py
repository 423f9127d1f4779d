"""Long loads are told in few lines, and no load makes a sheet of unbounded cost."""

import pytest

from loads.reports.sheet import limits
from loads.reports.steps import steps_of
from tests.loads.reports.shipments import export, item, pages_of, planned
from tests.loads.reports.test_securing_on_paper import placed
from tests.loads.reports.test_steps import pieces_named

HOLD = {"id": "C", "length": 12000, "width": 1500, "height": 500}


def lanes(handling):
    """Three lanes of pieces whose lengths differ, so that no two walls are alike."""
    lengths = {"A": 310, "B": 430, "C": 530}
    items = [item(key, length, 500, 500, 12000 // length, handling=handling) for key, length in lengths.items()]
    corners = [
        (key, 500 * lane, z)
        for lane, (key, length) in enumerate(lengths.items())
        for z in range(0, 12001 - length, length)
    ]
    return placed({"containers": [HOLD], "items": items}, *sorted(corners, key=lambda corner: corner[2]))


def lines_of(shipment):
    return sum(len(step["lines"]) for step in steps_of(shipment, shipment.containers[0])["steps"])


def test_walls_of_cartons_share_a_step_where_their_blocks_run_on():
    cartons = lanes("hand")

    assert lines_of(cartons) <= 6
    assert pieces_named(cartons, cartons.containers[0]) == list(range(38 + 27 + 22))
    assert "all blocks built together, wall by wall" in pages_of(export(cartons, "sheet.pdf"))[1]
    assert lines_of(lanes("forklift")) > 40


@pytest.mark.parametrize(
    ("limit", "words", "has_steps"),
    [
        ("MOST_BLOCKS_IN_STEP_PICTURES", "too many steps to draw", True),
        ("MOST_BLOCKS_IN_STEPS", "The workbook lists every piece", False),
        ("MOST_BLOCKS_IN_VIEWS", "only its outline", True),
    ],
)
def test_a_sheet_says_what_it_leaves_out(monkeypatch, limit, words, has_steps):
    monkeypatch.setattr(limits, limit, 2)
    monkeypatch.setattr(limits, "LEAST_BLOCKS_IN_VIEWS", 1)

    text = " ".join(pages_of(export(lanes("hand"), "sheet.pdf")))

    assert words in text
    assert ("87 of 87 loaded after this" in text) == has_steps


def test_containers_past_the_limit_are_only_listed(monkeypatch):
    monkeypatch.setattr(limits, "MOST_FIRST_PAGES", 1)
    cage = {"id": "Cage", "length": 1000, "width": 1000, "height": 1000}
    shipment = planned({"containers": [cage], "items": [item("A", 500, 500, 500, 9)]})

    *_, last = pages = pages_of(export(shipment, "sheet.pdf"))

    assert len(pages) == 3
    assert "no room for the pages of every container" in last
    assert "Container 2 of 2" in pages_of(export(shipment, "sheet.pdf", container=2))[0]
