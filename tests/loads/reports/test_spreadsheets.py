import csv
import zipfile
from dataclasses import replace
from io import BytesIO, StringIO

import pytest

import engine
from engine.messages import PSEUDO
from engine.units import KILOGRAMS, METRES
from loads.importing import read_list
from loads.reports.tables import CARGO_COLUMNS
from loads.reports.template import template
from tests.loads.reports.shipments import EQUIPMENT, export, item, planned, random_shipment, sheets_of

TRICKY_NAMES = ["=1+1", "+49 30", "-5", "@SUM(A1)", "{=A1}", "<r>x</r>", "007", "1,200", "Total", "http://a.example"]


@pytest.fixture(scope="module")
def tricky():
    items = [item(f"I{row}", 500, 400, 300, 2, weight=7.5, name=name) for row, name in enumerate(TRICKY_NAMES)]
    return planned({"containers": [EQUIPMENT["20DV"]], "items": [*items, item("L", 9000, 100, 100, 3)]}, "=A1")


def cargo_in(job):
    """As the engine understands it, with every default filled in."""
    parsed = engine.parse_job({"containers": [EQUIPMENT["20DV"]]} | {k: job[k] for k in ("units", "items") if k in job})
    return parsed.units, parsed.items


def imported(shipment):
    return read_list(export(shipment, "plan.xlsx")).document()


def test_the_workbook_adds_up(tricky):
    sheets = sheets_of(export(tricky, "plan.xlsx"))

    assert list(sheets) == ["Summary", "Cargo", "By container", "Placements", "Left over"]
    assert sheets["Summary"][1][0].startswith("20 of 23 pieces fit in one 20 ft standard")
    summary = dict(zip(*sheets["Summary"][3:], strict=True))
    assert [summary[key] for key in ("Pieces", "Volume (m³)", "Weight (kg)", "With tare (kg)")] == [20, 1.2, 150, 2450]
    assert [sum(column) for column in list(zip(*sheets["By container"][1:], strict=True))[-3:]] == pytest.approx(
        [20, 150, 1.2]
    )
    placements = tricky.plan["containers"][0]["placements"]
    assert [[row[3], *row[5:11]] for row in sheets["Placements"][1:]] == [list(each.values()) for each in placements]
    assert sheets["Left over"][1][:4] == ["L", "L", "", 3]


def test_names_stay_text_in_the_workbook(tricky):
    xlsx = export(tricky, "plan.xlsx")

    sheets = sheets_of(xlsx)
    assert [sheets["Summary"][0][0], *(row[1] for row in sheets["Cargo"][1:-1])] == ["=A1", *TRICKY_NAMES]
    with zipfile.ZipFile(BytesIO(xlsx)) as archive:
        markup = b"".join(archive.read(name) for name in archive.namelist() if "worksheets/" in name)
    assert (markup.count(b"</f>"), markup.count(b"<hyperlink")) == (0, 0)


def test_the_csv_file_has_each_piece_and_no_formula(tricky):
    text = export(replace(tricky, length="m", weight="g"), "placements.csv").decode()

    assert text.startswith("\ufeffContainer,")
    rows = list(csv.DictReader(StringIO(text)))
    assert {(row["Height (m)"], row["Weight (g)"]) for row in rows} == {("0.3", "7500")}
    assert sorted(row["Name"] for row in rows) == sorted(
        [*(f"'{name}" for name in TRICKY_NAMES[:4]), *TRICKY_NAMES[4:]] * 2
    )


@pytest.mark.parametrize("seed", range(30))
def test_the_cargo_sheet_imports_again_unchanged(seed):
    shipment = random_shipment(seed)
    units = {"length": list(METRES)[seed % 5], "weight": list(KILOGRAMS)[seed % 4]}
    items = [entry | {"weight": round(entry["weight"], 6)} for entry in shipment.job["items"]]
    shipment = replace(shipment, job=shipment.job | {"units": units, "items": items})

    assert cargo_in(imported(shipment)) == cargo_in(shipment.job)


def test_tricky_names_import_again_unchanged(tricky):
    assert cargo_in(imported(tricky)) == cargo_in(tricky.job)


def test_every_field_of_an_item_imports_again():
    full = item("0042", 1200, 800, 1.234, "max", name="Kiste  Ø 箱", ref="1-25", color="#1a7f64", shape="cylinder")
    full |= {"weight": 1.125, "rotation": ["width", "length"], "floor_only": True, "no_top": True, "fragile": True}
    full |= {"max_layers_above": 0, "max_load": 0, "gap": 2.5, "priority": -1, "stop": 2, "group": "7", "class": "3"}
    full |= {"own_kind_only": True, "max_stack_height": 1500.5, "nesting": 0.5}
    full |= {"handling": "crane", "hazard_class": "6.1 (3)", "un_number": "0012"}
    shipment = planned({"containers": [EQUIPMENT["EUR"]], "items": [full]})

    assert set(full) == {field.name for field in CARGO_COLUMNS}
    assert cargo_in(imported(shipment)) == cargo_in(shipment.job)


def test_a_workbook_in_another_language_is_read_back_alike(tricky):
    reading = read_list(export(replace(tricky, language=PSEUDO), "plan.xlsx"))

    assert [sheet.name for sheet in reading.sheets] == ["Cargo"]
    assert reading.document() == imported(tricky)


def test_an_export_in_other_units_keeps_the_real_size():
    job = {"containers": [EQUIPMENT["US53"]], "items": [item("A", 1219.2, 1016, 300, weight=453.59237)]}

    cargo = imported(planned(job, length="in", weight="lb"))

    assert cargo_in(cargo) == cargo_in({"units": cargo["units"], "items": [item("A", 48, 40, 11.811023, weight=1000)]})
    assert cargo["units"] == {"length": "in", "weight": "lb"}


@pytest.mark.parametrize(("length", "weight"), [("mm", "kg"), ("cm", "g"), ("m", "t"), ("in", "lb"), ("ft", "lb")])
def test_the_template_imports_without_a_question(length, weight):
    cargo = read_list(template(length, weight)).document()

    assert cargo["units"] == {"length": length, "weight": weight}
    assert [entry["quantity"] for entry in cargo["items"]] == [120, 6, 8]
    assert cargo["items"][0]["length"] * METRES[length] == pytest.approx(0.6, abs=0.01)
