import json
import zipfile
from io import BytesIO

import pytest
from xlsxwriter import Workbook

from loads.importing import Refusal, preview, read_list
from loads.importing.files import limits
from loads.reports.exports import EXPORTS, Printing
from loads.reports.shipment import Shipment
from loads.reports.template import template
from tests.loads.importing.lists import cargo, outcome, read, workbook

HEADER = ["Name", "Qty", "L (cm)", "W (cm)", "H (cm)", "Kg each"]
MOTORS, GEARS = [HEADER, ["Motor", 2, 80, 60, 70, 150]], [HEADER, ["Gear", 3, 60, 40, 40, 50]]


def test_rows_that_share_a_carton_count_it_once():
    header = ["Part", "Quantity", "Pcs per carton", "Cartons", "Carton size (cm)", "Total gross weight (kg)"]
    rows = [
        ["Fan", 8, 4, 2, "60*40*30", 24],
        ["Bolt", 90, 90, 1, "30*20*20", 9],
        ["Nut", 90, 90],
        ["Total", 188, "", 3, "", 33],
    ]
    reading = read(workbook(merged=["D3:D4", "E3:E4", "F3:F4"], List=[header, *rows]))
    assert cargo(reading) == "2 60x40x30 12; 1 30x20x20 9"
    assert (reading.stated.pieces, reading.stated.weight) == (3, 33)


def test_a_weight_merged_over_rows_is_shared_among_their_pieces():
    rows = [["Name", "Qty", "Size (cm)", "Total kg"], ["Fan", 1, "60x40x30", 40], ["Hood", 3, "60x40x20"]]
    assert outcome(workbook(merged=["D2:D3"], List=rows)) == "1 60x40x30 10; 3 60x40x20 10"


def test_the_volumes_correct_a_wrong_unit_and_say_so():
    reading = read("Name|Cartons|Size (mm)|Total CBM|Kg per carton\nFan|10|60x40x30|0.72|12")
    assert cargo(reading) == "10 60x40x30 12"
    assert "says mm, but its volumes show" in reading.notes[0].text


def test_several_sheets_are_asked_about_and_a_hidden_one_is_not():
    both = workbook(Motors=MOTORS, Cover=[["Dear Sirs"]], Gears=GEARS)
    assert outcome(both) == "? sheet"
    assert outcome(both, sheet="gears") == outcome(both, sheet="3") == "3 60x40x40 50"
    assert outcome(both, sheet="all") == "2 80x60x70 150; 3 60x40x40 50"
    assert outcome(workbook(hidden=["Gears"], Motors=MOTORS, Gears=GEARS)) == "2 80x60x70 150"


def test_the_preview_gives_roles_skipped_rows_and_both_totals():
    shown = preview(read("Order 7\nName|Qty|Size (cm)|Total kg|Price\nFan|2|100x100x50|40|9\nTotal|2||45"))
    (table,) = shown["tables"]
    assert [column["role"] for column in table["columns"]] == ["name", "quantity", "size", "row_weight", None]
    assert [row["skipped"] and row["skipped"]["kind"] for row in table["rows"]] == ["title", None, "total"]
    assert (shown["totals"]["weight"], shown["stated"]["weight"]) == (40, 45)
    assert any(note["is_warning"] and "total is 45" in note["text"] for note in shown["notes"])


def exported(job):
    plan = {"units": job["units"], "containers": [], "unplaced": []}
    return EXPORTS["plan.xlsx"].make(Shipment(job, plan, "Week 12"), Printing())


def test_an_exported_workbook_imports_unchanged():
    box = {"length": 3, "width": 2.5, "height": 1, "quantity": 1}
    rules = {"floor_only": True, "no_top": True, "max_layers_above": 0, "max_load": 5, "fragile": True, "gap": 2}
    labels = {"ref": "007", "order": "0012", "group": "-", "class": "food", "shape": "cylinder", "color": "#aa00ff"}
    items = [
        {"id": "1", "name": "=SUM(A1)", **box, "weight": 900, "rotation": "fixed", **rules, **labels},
        {"id": "B", "name": "Total", **box, "quantity": 0, "rotation": ["height", "width"], "priority": -1, "stop": 2},
        {"id": "箱", "name": "not stackable", **box, "quantity": "max", "rotation": "any"},
        {"id": "D", "name": '"', **box, "handling": "crane", "stop": 300},
        {"id": "E", "name": "Non-stacking chairs", **box, "handling": "hand"},
    ]
    job = {"units": {"length": "mm", "weight": "kg"}, "containers": [{"id": "C", **box}], "items": items}
    del job["containers"][0]["quantity"]
    assert read_list(exported(job)).document() == {"units": job["units"], "items": items}


@pytest.mark.parametrize("units", [("mm", "kg"), ("m", "t"), ("in", "lb"), ("ft", "lb")])
def test_the_template_imports(units):
    document = read_list(template(*units)).document()
    assert tuple(document["units"].values()) == units
    assert [item["quantity"] for item in document["items"]] == [120, 6, 8]


def archive(**members):
    file = BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as packed:
        for name, content in members.items():
            packed.writestr(name, content)
    return file.getvalue()


def far_cell():
    file = BytesIO()
    with Workbook(file, {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        sheet.write(0, 0, "Name")
        sheet.write(1_000_000, 16_000, 1)
    return file.getvalue()


REFUSED = {
    "larger than the limit": lambda: b"a" * (limits.BYTES + 1),
    "60,000 rows": lambda: b"Name,L,W,H\n" + b"a,1,2,3\n" * limits.ROWS,
    "unpacks to more": lambda: archive(sheet=bytes(limits.UNPACKED_BYTES + 1)),
    "more than the limit of": far_cell,
    "damaged": lambda: workbook(List=MOTORS)[:-400],
    "password": lambda: b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"),
    "PDF is damaged": lambda: b"%PDF-1.7\n",
    "old Word document": lambda: b"\xd0\xcf\x11\xe0" + "WordDocument".encode("utf-16-le"),
    "no spreadsheet": lambda: b"<?xml version='1.0'?><order><line/></order>",
    "32,767 characters": lambda: b"Name,L,W,H\n" + b"a" * 40_000 + b",1,2,3\n",
    "This kind of file": lambda: b"\x89PNG\r\n\x1a\n" + bytes(range(256)),
    "no cargo": lambda: b"",
    "no rows under its header": lambda: workbook(List=[HEADER]),
    r"items\[0\].height": lambda: json.dumps({"items": [{"id": "A", "length": 1, "width": 1}]}).encode(),
}


@pytest.mark.parametrize("cause", REFUSED)
def test_a_refusal_names_its_cause(cause):
    with pytest.raises(Refusal, match=cause):
        read_list(REFUSED[cause]())


def test_a_name_that_sounds_like_a_ban_comes_back_from_an_export():
    item = {"id": "A", "name": "Non-stacking chairs", "length": 500, "width": 500, "height": 900, "quantity": 4}
    job = {"units": {"length": "mm", "weight": "kg"}, "containers": [], "items": [item]}
    job["containers"] = [{"id": "C", "length": 5898, "width": 2352, "height": 2393}]
    assert read_list(exported(job)).document()["items"] == [item]


def written(fill):
    """A workbook of MOTORS and a row of gears, after `fill(book, sheet)`."""
    file = BytesIO()
    with Workbook(file, {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        for number, row in enumerate([*MOTORS, GEARS[1]]):
            sheet.write_row(number, 0, row)
        fill(book, sheet)
    return file.getvalue()


def test_hidden_rows_and_columns_are_named_and_read_on_request():
    def hide(book, sheet):
        sheet.set_row(1, options={"hidden": True})
        sheet.set_column(5, 5, options={"hidden": True})

    reading = read(written(hide))
    assert cargo(reading) == "3 60x40x40 0"
    assert reading.notes[0].is_warning
    assert "row 2; column F (“Kg each”)" in reading.notes[0].text
    assert cargo(read_list(written(hide), reading.notes[0].answers[0].options)) == "2 80x60x70 150; 3 60x40x40 50"


@pytest.mark.parametrize(("result", "fault"), [("#N/A", "a formula's error"), (0, "without a saved result")])
def test_a_formula_without_a_figure_is_asked_about_and_can_be_mended(result, fault):
    content = written(lambda book, sheet: sheet.write_formula("B3", "=B2+1", None, result))
    (question,) = read(content).questions
    assert f"{fault} (cell B3)" in question.text
    assert outcome(content, cell="B3=4") == "2 80x60x70 150; 4 60x40x40 50"


def test_number_formats_give_units_and_leading_zeros():
    def format_cells(book, sheet):
        sheet.write("A2", 471, book.add_format({"num_format": "00000"}))
        sheet.write("C2", 1.125, book.add_format({"num_format": '0.0" m"'}))
        sheet.write("F2", 100, book.add_format({"num_format": r"#,##0\ \l\b"}))
        sheet.write("F3", 50, book.add_format({"num_format": '0.000,"t"'}))

    reading = read(written(format_cells))
    assert cargo(reading) == "2 112.5x60x70 45.4; 3 60x40x40 50"
    assert reading.job["items"][0]["name"] == "00471"


def test_a_sheet_that_is_not_read_counts_toward_no_limit():
    reading = read(written(lambda book, sheet: book.add_worksheet("Prices").write(900_000, 9_000, "x")))
    assert cargo(reading) == "2 80x60x70 150; 3 60x40x40 50"
    assert "“Prices” is not read" in reading.notes[0].text


def test_comments_text_boxes_and_struck_rows_are_not_passed_over():
    file = BytesIO()
    with Workbook(file, {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        for number, row in enumerate([*MOTORS, GEARS[1]]):
            sheet.write_row(number, 0, row, book.add_format({"font_strikeout": number == 2}))
        sheet.write_comment("B2", "Do not stack")
        sheet.insert_textbox("H2", "The gears are fragile.")
    reading = read(file.getvalue())
    assert cargo(reading) == "2 80x60x70 150 no_top; 3 60x40x40 50 fragile"
    assert [note.text for note in reading.notes if note.is_warning] == [
        "Of the comments on row 2, only rules for handling are read: “Do not stack”.",
        "Text is struck through in row 3, and is read all the same.",
    ]
