"""Securing, pieces already aboard and quotes, on the sheet, in its steps and in the exports."""

import csv
import re
from dataclasses import replace

import pytest

import engine
from loads.reports.shipment import Shipment
from loads.reports.steps import steps_of
from tests.loads.reports.shipments import EQUIPMENT, export, item, pages_of, planned, sheets_of
from tests.loads.reports.test_loading_sheet import assert_text_within_margins


def placed(job, *corners):
    """A plan with a piece at each (item, x, z) on the floor."""
    sizes = {entry["id"]: {key: entry[key] for key in ("width", "height", "length")} for entry in job["items"]}
    placements = [{"item": key, "x": x, "y": 0, "z": z, **sizes[key]} for key, x, z in corners]
    plan = {"containers": [{"container": job["containers"][0]["id"], "placements": placements}]}
    return Shipment(job, engine.describe_plan(engine.parse_job(job), plan), "Week 12")


def text_of(shipment):
    return " ".join(pages_of(export(shipment, "sheet.pdf")))


@pytest.fixture(scope="module")
def drops():
    """Three rows for each of two stops, between curtains."""
    items = [item(key, 1200, 800, 1500, 9, weight=1000, handling="forklift", stop=2 - n) for n, key in enumerate("AB")]
    job = {
        "containers": [EQUIPMENT["CURTAIN"]],
        "items": items,
        "transport": {"modes": ["road"], "friction": 0.2},
    }
    return placed(job, *(("AB"[row // 3], 40 + 800 * lane, 1200 * row) for row in range(6) for lane in range(3)))


@pytest.fixture(scope="module")
def press():
    machine = item("M", 1800, 1500, 2100, weight=18000, handling="forklift")
    job = {"containers": [EQUIPMENT["20DV"]], "items": [machine], "transport": {"modes": ["road", "sea_c"]}}
    return placed(job, ("M", 426, 2049))


def test_the_sheet_has_each_means_twice_the_materials_and_the_notice(press):
    [container] = press.plan["containers"]

    first, *others = pages_of(export(press, "sheet.pdf"))

    rest = " ".join(others)
    assert {means["kind"] for means in container["securing"]} > {"bedding"}
    assert [rest.count(means["message"]) for means in container["securing"]] == [2] * len(container["securing"])
    assert all(line["message"] in rest for line in container["securing_report"]["materials"])
    assert "calculation aid" in first
    assert re.search(r"Floor load [\d,]+ kg OK at most 4,500 kg on any 1 m", first)
    assert "by forklift" in first
    assert_text_within_margins(export(press, "sheet.pdf"))


def test_bedding_and_what_lies_beyond_a_piece_go_in_before_it(press):
    [step], securing = steps_of(press, press.containers[0])["steps"], press.plan["containers"][0]["securing"]

    before = [securing[entry["means"][0]] for entry in step["before"]]
    assert before[0]["kind"] == "bedding"
    assert before[1:] == [means for means in securing if "z" in means and means["z"] + means["length"] <= 2049]
    assert len(before) + len(step["securing"]) == len(securing)


def test_each_strapped_row_says_so_at_its_own_wall(drops):
    steps, securing = steps_of(drops, drops.containers[0])["steps"], drops.plan["containers"][0]["securing"]

    strapped = {path["after"] // 3 for means in securing for path in means.get("paths", ())}
    told = {
        step["walls"][entry["after"]]["blocks"][0][0] // 3
        for step in steps
        for entry in step["securing"]
        if entry["kind"] == "lashing"
    }
    assert told == strapped != set()


def test_half_loops_are_laid_before_the_row_that_stands_on_them(drops):
    steps, securing = steps_of(drops, drops.containers[0])["steps"], drops.plan["containers"][0]["securing"]
    loops = [path for means in securing if means["material"] == "half_loop" for path in means["paths"]]

    assert loops
    for step in steps:
        pieces = {piece for wall in step["walls"] for block in wall["blocks"] for piece in block}
        laid = [re.match(r"Lay (\d+) straps across the floor", entry["text"]) for entry in step["before"]]
        assert sum(int(each[1]) for each in laid if each) == sum(path["after"] in pieces for path in loops)
    assert re.search(r"First\. Lay \d+ straps across the floor", text_of(drops))


def test_the_driver_is_told_the_axle_loads_and_what_to_secure_after_a_stop(drops):
    [leg], [stop] = drops.containers[0].summary["legs"], drops.plan["containers"][0]["securing_report"]["stops"]

    text = text_of(drops).partition("After stop 1")[2]

    assert text.startswith(f": 9,000 kg on board, front axle {leg['axles'][0]['load']:,.0f} kg OK")
    lines = [means["message"] for means in stop["securing"]]
    assert [line in text for line in lines] == [True] * len(lines) != []
    assert steps_of(drops, drops.containers[0])["after_stops"] == [{"stop": 1, "lines": lines}]


def test_securing_comes_in_the_sheets_units(press):
    text = text_of(replace(press, length="in", weight="lb"))

    assert re.findall(r"\d (?:mm|cm|m|kg|kN)\b|\d\.\d{3,} (?:in|ft|lb)", text) == []
    assert " lbf" in text


def test_the_workbook_and_the_csv_file_have_handling_and_securing(press):
    [container] = press.plan["containers"]

    sheets = sheets_of(export(press, "plan.xlsx"))
    [row] = csv.DictReader(export(press, "placements.csv").decode("utf-8-sig").splitlines())

    messages = [means["message"] for means in container["securing"]]
    assert [line[5] for line in sheets["Securing"][1 : len(messages) + 1]] == messages
    assert "calculation aid" in sheets["Securing"][-1][5]
    assert [line[2] for line in sheets["Materials"][1:]] == [
        line["message"] for line in container["securing_report"]["materials"]
    ]
    assert dict(zip(*sheets["Cargo"], strict=True))["Handling"] == row["Handling"] == "forklift"
    assert all(message in row["Then secure"] for message in messages)


def test_cargo_that_cannot_be_secured_is_on_every_page():
    open_truck = EQUIPMENT["TRUCK7.5"] | {
        "walls": {"front": 0, "rear": 0, "side": 0},
        "max_weight": None,
        "axles": None,
    }
    block = item("A", 1000, 1000, 2300, weight=900_000, handling="crane")
    shipment = placed({"containers": [open_truck], "items": [block], "transport": {"modes": ["sea_c"]}}, ("A", 700, 0))

    pages = pages_of(export(shipment, "sheet.pdf"))

    assert all("DO NOT SHIP AS SHOWN" in page for page in pages)
    assert shipment.plan["containers"][0]["securing_report"]["unsecured"][0]["message"] in pages[1]


def test_a_quote_says_so_everywhere_and_has_no_steps(press):
    quote = planned(press.job | {"options": {"quote": True}})

    [page] = pages_of(export(quote, "sheet.pdf"))

    assert "NOT FOR LOADING" in page
    assert not re.search("OK|OVER|Loaded by", page)
    assert "NOT FOR LOADING" in sheets_of(export(quote, "plan.xlsx"))["Summary"][2][0]
    assert b"NOT FOR LOADING" in export(quote, "placements.csv")
    assert "NOT FOR LOADING" in steps_of(quote, quote.containers[0])["notices"][0]


def test_pieces_already_aboard_are_steps_of_their_own():
    lane = {"id": "C", "length": 6000, "width": 1000, "height": 1000}
    pins = [{"item": "A", "x": 0, "y": 0, "z": z, "width": 1000, "height": 1000, "length": 1000} for z in (0, 1000)]
    pinned = [{"container": "C", "placements": pins, "aboard": True}]
    shipment = planned({"containers": [lane], "items": [item("A", 1000, 1000, 1000, 5)], "pinned": pinned})

    steps = steps_of(shipment, shipment.containers[0])["steps"]
    first, walls = pages_of(export(shipment, "sheet.pdf"))

    assert [(step["title"], step["aboard"]) for step in steps] == [("Walls 1 to 2", True), ("Walls 3 to 5", False)]
    assert "2 pieces are already aboard" in first
    assert "2 × A, 2 deep, already aboard" in first
    assert re.search(r"Walls 1 to 2 0 to 2.00 m ABOARD .* Walls 3 to 5 2.00 to 5.00 m 3 alike", walls)


def test_a_plan_stored_without_verdict_or_params_is_judged_and_keeps_its_words():
    hold = {"id": "C", "length": 6000, "width": 1000, "height": 1000}
    fresh = placed({"containers": [hold], "items": [item("A", 1000, 1000, 1000, weight=90)]}, ("A", 0, 0))
    [container] = fresh.plan["containers"]
    stored = container | {
        "summary": {key: value for key, value in container["summary"].items() if key != "balance"},
        "warnings": [{"code": "off_centre", "message": "As it was worded then."}],
    }

    text = text_of(replace(fresh, plan={"containers": [stored], "unplaced": []}))

    assert "The piece fits in one C: off centre" in text
    assert "41.7% forward OVER" in text
    assert "As it was worded then." in text
