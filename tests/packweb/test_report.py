import json

import pytest

from packweb.cli import main
from tests.loads.people import logo_file
from tests.loads.reports.shipments import item, pages_of, sheets_of

JOB = {
    "containers": [{"id": "Cage", "length": 1000, "width": 1000, "height": 1000}],
    "items": [item("A", 500, 500, 500, 2, weight=10)],
}


def plan_with(*heights, **fields):
    """As another program might write it: with no summary, or with a wrong one."""
    size = {"width": 500, "height": 500, "length": 500}
    placements = [{"item": "A", "x": 0, "y": y, "z": 0, **size} for y in heights]
    return {"containers": [{"container": "Cage", "placements": placements, **fields}]}


@pytest.fixture
def report(tmp_path, capsys, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(plan, output, *flags, job=JOB):
        (tmp_path / "week-12.json").write_text(json.dumps(job))
        (tmp_path / "plan.json").write_text(plan if isinstance(plan, str) else json.dumps(plan))
        status = main(["report", "week-12.json", "plan.json", "-o", output, *flags])
        file = tmp_path / output
        return status, file.read_bytes() if file.exists() else None, capsys.readouterr().err

    return run


def test_the_sheet_has_the_engines_own_figures(report):
    status, pdf, errors = report(plan_with(0, 500, summary={"weight": 999}), "sheet.pdf")

    assert (status, errors) == (0, "")
    assert "week-12" in pages_of(pdf)[0]
    assert "Weight 20 kg" in pages_of(pdf)[0]


def test_the_suffix_chooses_the_file(report):
    _, xlsx, _ = report(plan_with(0, 500), "plan.XLSX", "--title", "Oslo", "--length", "cm")
    _, table, _ = report(plan_with(0, 500), "plan.csv")

    assert (sheets_of(xlsx)["Summary"][0][0], sheets_of(xlsx)["Cargo"][1][3]) == ("Oslo", 50)
    assert table.splitlines()[2] == b"1,Cage,2,A,A,0,500,0,500,500,500,10"


def test_a_plan_in_an_order_that_cannot_be_loaded_is_not_printed(report):
    status, file, errors = report(plan_with(500, 0), "sheet.pdf")

    assert (status, file) == (2, None)
    assert "breaks its job's rules" in errors


@pytest.mark.parametrize(
    ("plan", "flags", "words"),
    [
        (plan_with(0, 250), [], "overlap"),
        (plan_with(0), [], "breaks its job's rules"),
        (plan_with(0, 500) | {"alternatives": [plan_with(0, 0)]}, ["--alternative", "1"], "overlap"),
        (plan_with(0, 500) | {"units": {"length": "in"}}, [], "plan.json: units.length"),
        (plan_with(0, 500), ["--alternative", "1"], "--alternative"),
        (plan_with(0, 500), ["--container", "2"], "--container"),
        ("{", [], "plan.json: "),
        ([], [], "plan.json: "),
    ],
)
def test_a_bad_plan_or_choice_writes_nothing(report, plan, flags, words):
    status, file, errors = report(plan, "sheet.pdf", *flags)

    assert (status, file) == (2, None)
    assert words in errors


def test_other_refusals_name_their_cause(report):
    plan = plan_with(0, 500)

    assert "week-12.json: items" in report(plan, "sheet.pdf", job={"containers": JOB["containers"]})[2]
    assert "cannot be written" in report(plan, "missing/sheet.pdf")[2]
    assert "for a .pdf only" in report(plan, "plan.csv", "--paper", "a4")[2]
    assert "not for a .json" in report(plan, "levels.json", "--length", "in")[2]


def test_a_sheet_has_its_own_language_and_a_file_for_programs_has_none(report):
    _, pdf, _ = report(plan_with(0, 500), "sheet.pdf", "--language", "de")
    status, file, errors = report(plan_with(0, 500), "plan.csv", "--language", "de")

    assert "1.000 × 1.000 × 1.000 mm" in pages_of(pdf)[0]
    assert (status, file) == (2, None)
    assert "--language is for a .pdf or an .xlsx" in errors


def test_papers_take_their_details_and_logo_from_files(report, tmp_path):
    container = {"number": "CSQU3054383", "tare_kg": 100, "securing_kg": 0}
    (tmp_path / "details.json").write_text(json.dumps({"booking": "GOT 44", "containers": [container]}))
    (tmp_path / "logo.png").write_bytes(logo_file())
    flags = ("--document", "vgm", "--details", "details.json", "--logo", "logo.png")

    status, pdf, errors = report(plan_with(0, 500), "vgm.pdf", *flags)

    assert (status, errors, b"/Subtype /Image" in pdf) == (0, "", True)
    assert "Verified gross mass 120.00 kg" in pages_of(pdf)[0]
    assert "marked as a draft: container 1" in report(plan_with(0, 500), "vgm.pdf", *flags[:2])[2]
    assert "details.json: This file is not a PNG" in report(plan_with(0, 500), "a.pdf", "--logo", "details.json")[2]


@pytest.mark.parametrize(
    ("details", "words"),
    [
        ({"containers": [{"number": "CSQU3054384"}]}, "containers[0].number: does not agree with its check digit"),
        ({"containers": [{}, {}]}, "containers[1].position: must be at most 1"),
        ({"containers": [{"tare_kg": "2,000"}]}, "containers[0].tare_kg: must be a number"),
        ({"boking": "GOT 44"}, "boking: is not a known field"),
    ],
)
def test_wrong_details_are_named(report, tmp_path, details, words):
    (tmp_path / "details.json").write_text(json.dumps(details))

    status, pdf, errors = report(plan_with(0, 500), "list.pdf", "--details", "details.json")

    assert (status, pdf) == (2, None)
    assert f"details.json: {words}" in errors
