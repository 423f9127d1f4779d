import json

import pytest

import engine
from loads.models.run import Run, StoredPlan
from loads.reports.exports import EXPORTS
from tests.loads.reports.shipments import pages_of, sheets_of


@pytest.fixture
def plan(run_id, small_job):
    plan = engine.solve(engine.parse_job(small_job), effort=1).to_json()
    [loaded] = plan["containers"]
    half = {"containers": [loaded | {"placements": loaded["placements"][:4]}], "unplaced": []}
    StoredPlan.objects.create(run_id=run_id, text=json.dumps(plan | {"alternatives": [half]}))
    Run.objects.update(plan_revision=1)
    return plan


@pytest.fixture
def get(owner, run_id, plan):
    return lambda file: owner.get(f"/api/v1/runs/{run_id}/{file}", HTTP_ACCEPT="application/pdf")


@pytest.mark.parametrize("name", EXPORTS)
def test_each_file_is_an_attachment_for_its_owner_alone(get, outsider, run_id, name):
    response = get(name)

    assert (response.status_code, response["Content-Type"]) == (200, EXPORTS[name].media_type)
    assert response["Content-Disposition"] == f'attachment; filename="Week-12-{name}"'
    assert outsider.get(f"/api/v1/runs/{run_id}/{name}").status_code == 404


def test_files_are_of_the_runs_job_whatever_the_load_has_become(get, owner, load_id, small_job, plan):
    owner.patch(f"/api/v1/loads/{load_id}/", {"name": 'Груз "1"/\r\n..', "job": {}})

    sheet = get("sheet.pdf?length=in&weight=lb&paper=a4&container=1")

    assert "inside 7.87 × 7.87 × 7.87 in" in pages_of(sheet.content)[0]
    assert sheet["Content-Disposition"].endswith("''%D0%93%D1%80%D1%83%D0%B7-1-container-1-sheet.pdf")
    assert get("job.json").json() == small_job
    assert get("plan.json").json()["containers"] == plan["containers"]


def test_an_alternative_comes_as_a_plan_of_its_own(get):
    alternative = get("plan.json?alternative=1").json()

    assert sorted(alternative) == ["containers", "units", "unplaced"]
    assert len(alternative["containers"][0]["placements"]) == 4
    assert len(get("placements.csv?alternative=1").content.splitlines()) == 5


@pytest.mark.parametrize(
    ("file", "field"),
    [
        ("sheet.pdf?paper=a3", "paper"),
        ("sheet.pdf?container=0", "container"),
        ("sheet.pdf?container=2", "container"),
        ("plan.xlsx?alternative=2", "alternative"),
        ("plan.xlsx?length=yd", "length"),
        ("plan.xlsx?paper=a4", "paper"),
        ("plan.json?length=in", "length"),
    ],
)
def test_a_bad_parameter_is_named(get, file, field):
    response = get(file)

    assert (response.status_code, [error["field"] for error in response.json()["errors"]]) == (400, [field])


def test_a_run_without_a_plan_has_no_files(owner, run_id):
    response = owner.get(f"/api/v1/runs/{run_id}/sheet.pdf")

    assert (response.status_code, response.json()["errors"][0]["message"]) == (409, "This run has no plan.")


def test_anyone_gets_the_template_in_their_units(client, db):
    headings = sheets_of(client.get("/api/v1/template.xlsx?length=in&weight=lb").content)["Cargo"][0]

    assert {"Length (in)", "Weight each (lb)"} <= set(headings)
