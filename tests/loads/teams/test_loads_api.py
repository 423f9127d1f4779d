import json
import math
from datetime import timedelta

import pytest
from django.utils import timezone

from loads import limits
from loads.models import Load, Run, Thumbnail, Workspace
from tests.loads.conftest import Browser
from tests.loads.people import CRATE, JOB, plan


def test_a_draft_comes_back_as_typed(owner):
    job = {
        "items": [{"id": "<b>é📦", "length": "12,5 cm", "width": -3, "height": None, "weight": 1234.000001}],
        "x": 0.1,
    }

    load = owner.get(f"/api/v1/loads/{owner.save(job)}/").json()

    assert load["job"] == job
    assert (load["revision"], load["outcome"], load["thumbnail"], load["out_of_date"]) == (1, None, None, False)


def test_a_patch_changes_only_what_it_sends(owner, load_id, small_job):
    load = owner.patch(f"/api/v1/loads/{load_id}/", {"name": "Week "}).json()

    assert (load["name"], load["job"]) == ("Week ", small_job)


def test_a_new_load_has_no_run(owner):
    assert owner.post("/api/v1/loads/", {}).json()["latest_run"] is None


def test_the_list_has_the_latest_first_and_omits_jobs(owner, load_id, run_id):
    newer_load_id = owner.save({})
    latest_run_id = owner.start(load_id)

    listed = owner.get("/api/v1/loads/").json()["results"]

    assert [(load["id"], load["latest_run"]) for load in listed] == [(newer_load_id, None), (load_id, latest_run_id)]
    assert "job" not in listed[0]


def test_a_visitor_gets_one_workspace_on_first_saving(owner):
    owner.get("/api/v1/loads/")
    assert Workspace.objects.count() == 0

    owner.save({})
    owner.save({})
    assert Workspace.objects.count() == 1


def test_opening_the_page_renews_a_visitors_session_and_workspace(owner, load_id, settings):
    Workspace.objects.update(visited_at=timezone.now() - timedelta(days=2))

    assert owner.get(f"/loads/{load_id}/").cookies[settings.SESSION_COOKIE_NAME]["max-age"] == 365 * 24 * 3600
    assert Workspace.objects.get().visited_at > timezone.now() - timedelta(days=1)


def test_a_deleted_load_hides_its_runs_and_links_until_it_is_restored(team, boss):
    load = f"/api/v1/loads/{team.load.id}/"
    addresses = (load, f"/api/v1/runs/{team.run.id}/", f"/api/v1/shared/{team.live.token}/")
    waiting = boss.start(team.load.id)

    assert boss.delete(load).status_code == 204
    assert [boss.get(address).status_code for address in addresses] == [404] * 3
    assert names_in(boss, "") == []
    assert len(names_in(boss, "deleted=true")) == 2
    assert Run.objects.get(id=waiting).status == "stopped"

    assert boss.post(f"{load}restore/").json()["job"] == JOB
    assert [boss.get(address).status_code for address in addresses] == [200] * 3


def test_of_two_people_editing_the_second_is_told(team, boss, editor):
    load = f"/api/v1/loads/{team.load.id}/"
    saved = editor.patch(load, {"name": "Hers", "base_revision": 1}).json()

    refused = boss.patch(load, {"name": "His", "job": {}, "base_revision": 1})

    assert (saved["revision"], saved["updated_by"]) == (2, "editor@example.test")
    assert (refused.status_code, refused.json()["errors"][0]["field"]) == (409, "base_revision")
    assert boss.get(load).json() == saved
    assert editor.patch(load, {"name": "Hers", "base_revision": 1}).json()["revision"] == 2  # A repeat.
    assert boss.patch(load, {"name": "His", "base_revision": 2}).json()["revision"] == 3


def test_a_load_can_be_sent_back_as_it_was_received_again_and_again(team, boss):
    address = f"/api/v1/loads/{team.load.id}/"
    load = boss.get(address).json()

    assert [boss.patch(address, load | {"name": name}).json()["name"] for name in "ab"] == ["a", "b"]
    assert Browser().post("/api/v1/loads/", load).json()["job"] == JOB


def test_a_full_workspace_takes_no_further_load(team, boss, monkeypatch):
    monkeypatch.setattr(limits, "WORKSPACE_LOADS", 1)

    for refused in (boss.post("/api/v1/loads/", {}), boss.post(f"/api/v1/loads/{team.load.id}/copy/")):
        assert (refused.status_code, "at most 1 loads" in refused.text) == (400, True)


def test_a_copy_has_the_job_and_the_plan_but_no_link(team, boss):
    copy = boss.post(f"/api/v1/loads/{team.load.id}/copy/").json()

    assert (copy["name"], copy["job"], copy["shared"]) == (f"{team.load.name} (copy)", JOB, False)
    assert copy["latest_run"] != str(team.run.id)
    assert boss.run(copy["latest_run"])["plan"] == plan()


def test_the_list_gives_verdict_and_thumbnail(team, boss):
    [listed] = boss.get("/api/v1/loads/").json()["results"]

    containers = [{"name": JOB["containers"][0]["name"], "count": 1}]
    verdict = {"placed": 2, "unplaced": 0, "containers": containers, "fill": 0.25, "faults": 0, "edited": False}
    verdict |= {"tone": "good", "verdict": "verdict_ready"}
    assert (listed["outcome"], listed["shared"], listed["out_of_date"]) == (verdict, True, False)
    drawn, stored = (boss.get(listed["thumbnail"]).content for _ in range(2))
    assert drawn == stored == bytes(Thumbnail.objects.get().png)
    assert drawn.startswith(b"\x89PNG")


def changed(**fields):
    return JOB | {"items": [JOB["items"][0] | fields]}


def in_inches(job):
    def convert(entry, rounding):
        return entry | {measure: rounding(entry[measure] / 25.4 * 1e6) / 1e6 for measure in CRATE}

    lists = {"containers": math.ceil, "items": math.floor}
    return {"units": {"length": "in"}} | {name: [convert(one, how) for one in job[name]] for name, how in lists.items()}


@pytest.mark.parametrize(
    ("job", "is_out_of_date"),
    [
        (changed(quantity=3), True),
        (changed(length=100.1), True),
        (changed(no_top=True), True),
        (JOB | {"rules": {"min_support": 1}}, True),
        (JOB | {"units": {"length": "cm"}}, True),
        ({"items": "none", "units": {"length": []}, "options": 7, "x": 1e300}, True),
        (changed(length=100.0), False),
        (in_inches(JOB), False),
        (JOB | {"options": {"time_limit": 9}, "rules": {}, "pinned": [{"container": "C"}]}, False),
        (JOB | {"items": [*JOB["items"], {"id": "B"}]}, False),
    ],
)
def test_a_plan_is_out_of_date_once_the_load_asks_something_else(team, boss, job, is_out_of_date):
    assert boss.patch(f"/api/v1/loads/{team.load.id}/", {"job": job}).json()["out_of_date"] == is_out_of_date
    assert boss.run(team.run.id)["job"] == JOB


def names_in(browser, query):
    return [load["name"] for load in browser.get(f"/api/v1/loads/?{query}").json()["results"]]


def test_a_search_takes_words_in_any_case_order_and_script(owner):
    for name, item in (("Груз для Hamburg", {"ref": "PO_77"}), ("STRASSE 100%", {"name": "Ölfass"})):
        owner.post("/api/v1/loads/", {"name": name, "job": {"items": [item]}})

    assert names_in(owner, "search=hamburg+ГРУЗ") == names_in(owner, "search=po_77") == ["Груз для Hamburg"]
    assert names_in(owner, "search=straße+öl") == names_in(owner, "search=%25") == ["STRASSE 100%"]
    assert names_in(owner, "search=hamburg+öl") == []
    assert len(names_in(owner, "page_size=1")) == 1


BAD_BODIES = {
    "broken JSON": (b'{"job": ', None),
    "not UTF-8": (b'{"name": "\xff\xfe"}', None),
    "not an object": (b"[]", None),
    "null": (b"null", None),
    "a repeated key": (b'{"name": "a", "name": "b"}', None),
    "NaN": (b'{"job": {"items": [{"length": NaN}]}}', "job.items[0].length"),
    "infinity": (b'{"job": {"x": -Infinity}}', "job.x"),
    "an overflowing number": (b'{"job": {"x": 1e999}}', "job.x"),
    "a number of 5,000 digits": (b'{"job": {"x": %s}}' % (b"9" * 5000), None),
    "NUL in a name": (rb'{"name": "a\u0000"}', "name"),
    "NUL in a job": (rb'{"job": {"items": [{"id": "\u0000"}]}}', "job.items[0].id"),
    "a lone surrogate": (rb'{"job": {"ref": "\ud83d"}}', "job.ref"),
    "a lone surrogate in a key": (rb'{"job": {"\udc00": 1}}', "job"),
    "a repeated lone surrogate key": (rb'{"\udc00": 1, "\udc00": 2}', None),
    "deep nesting": (b'{"job": {"x": %s}}' % (b"[" * 40 + b"]" * 40), "job.x" + "[0]" * 31),
    "bottomless nesting": (b"[" * 100_000, None),
    "a job that is a list": (b'{"job": []}', "job"),
    "a job that is null": (b'{"job": null}', "job"),
    "a long name": (json.dumps({"name": "x" * 201}).encode(), "name"),
    "an unknown field": (b'{"nmae": "a"}', "nmae"),
}


@pytest.mark.parametrize(("body", "field"), BAD_BODIES.values(), ids=BAD_BODIES)
def test_a_bad_body_is_refused_and_loses_nothing(owner, load_id, small_job, body, field):
    response = owner.patch(f"/api/v1/loads/{load_id}/", body, content_type="application/json")

    assert response.status_code == 400
    [error] = response.json()["errors"]
    assert error["field"] == field
    assert error["message"]
    assert Load.objects.get().job == small_job


def test_a_huge_body_is_refused_by_its_limit(owner):
    response = owner.post("/api/v1/loads/", {"job": {"note": "x" * 16 * 2**20}})

    assert response.status_code == 413
    assert "16 MB" in response.json()["errors"][0]["message"]


@pytest.mark.parametrize(
    ("method", "path", "extra", "status"),
    [
        ("GET", "/api/v1/nothing/", {}, 404),
        ("GET", "/api/v1/loads/not-an-id/", {}, 404),
        ("GET", "/api/v1/runs/%00/", {}, 404),
        ("GET", "/api/v1/loads/?page=99", {}, 404),
        ("GET", "/api/v1/loads/?updated_after=soon", {}, 400),
        ("GET", "/api/v1/loads/?updated_after=0001-01-01T00:00:00%2B23:00", {}, 400),
        ("GET", "/api/v1/loads/?search=%00", {}, 400),
        ("GET", "/api/v1/loads/", {"HTTP_AUTHORIZATION": "Bearer pw_none"}, 401),
        ("GET", "/api/v1/loads/", {"HTTP_ACCEPT": "text/csv"}, 406),
        ("GET", "/api/v1/loads/", {"HTTP_HOST": "elsewhere.test"}, 400),
        ("DELETE", "/api/v1/containers/", {}, 405),
        ("POST", "/api/v1/loads/", {"data": "name=a", "content_type": "application/x-www-form-urlencoded"}, 415),
        ("POST", "/api/v1/loads/", {"HTTP_TRANSFER_ENCODING": "chunked"}, 411),
    ],
)
def test_every_refusal_has_the_one_shape(owner, method, path, extra, status):
    response = owner.generic(method, path, **extra)

    assert response.status_code == status
    assert [set(error) for error in response.json()["errors"]] == [{"field", "message", "code", "params"}]
