"""Decks, open equipment, breakbulk and dangerous goods on the sheet, in the steps and in the workbook."""

from loads.reports.steps import steps_of
from tests.engine.test_equipment_loads import CRATE, pallets, shipment
from tests.loads.reports.shipments import export, item, pages_of, planned, sheets_of


def test_each_body_has_pages_and_steps_that_count_from_its_own_front():
    train = planned(shipment("ROADTRAIN", pallets(24, 600, 1800)))

    text, steps = " ".join(pages_of(export(train, "sheet.pdf"))), steps_of(train, train.containers[0])["steps"]

    assert "Truck and Trailer follow on pages of their own" in text
    assert "Trailer, wall 1" in text
    pieces = [piece for step in steps for wall in step["walls"] for block in wall["blocks"] for piece in block]
    assert sorted(pieces) == list(range(24))
    means = {line["number"] for step in steps for line in (*step["before"], *step["securing"])}
    assert means == set(range(1, len(train.plan["containers"][0]["securing"]) + 1))


def test_project_cargo_shows_what_sticks_out_and_what_is_breakbulk():
    project = planned(shipment("20FR", CRATE, item("boiler", 15000, 4000, 3000, weight=90000)))

    text, book = " ".join(pages_of(export(project, "sheet.pdf"))), sheets_of(export(project, "plan.xlsx"))

    for words in ("overwidth 800 mm", "over the edge", "from above", "by crane", "Breakbulk, 180 revenue tons"):
        assert words in text.replace("\N{NO-BREAK SPACE}", " ")
    headings, figures = book["Summary"][-2:]
    assert figures[headings.index("Overheight (mm)")] == 667
    assert book["Left over"][-1][-1] == 180


def test_dangerous_goods_are_marked():
    paint = planned(shipment("20DV", pallets(2, hazard_class="3", un_number="UN 1263")))

    assert "DANGEROUS GOODS class 3 UN 1263" in pages_of(export(paint, "sheet.pdf"))[0]
    assert steps_of(paint, paint.containers[0])["items"]["pallet"]["handling"][0] == "DANGEROUS GOODS class 3 UN 1263"
