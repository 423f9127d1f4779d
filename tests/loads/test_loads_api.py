import json

import pytest

from loads.models import Load, Run


def test_a_draft_comes_back_as_typed(owner):
    job = {
        "items": [{"id": "<b>é📦", "length": "12,5 cm", "width": -3, "height": None, "weight": 1234.000001}],
        "x": 0.1,
    }

    load = owner.get(f"/api/v1/loads/{owner.save(job)}/").json()

    assert load["job"] == job
    assert set(load) == {"id", "name", "job", "latest_run", "created_at", "updated_at"}


def test_a_patch_changes_only_what_it_sends(owner, load_id, small_job):
    load = owner.patch(f"/api/v1/loads/{load_id}/", {"name": "Week "}).json()

    assert (load["name"], load["job"]) == ("Week ", small_job)


def test_a_new_load_has_no_run(owner):
    assert owner.post("/api/v1/loads/", {}).json()["latest_run"] is None


def test_the_list_has_the_latest_first_and_omits_jobs(owner, load_id, run_id, django_assert_num_queries):
    newer_load_id = owner.save({})
    latest_run_id = owner.start(load_id)

    with django_assert_num_queries(3):  # The session, the count and the page.
        listed = owner.get("/api/v1/loads/").json()["results"]

    assert [(load["id"], load["latest_run"]) for load in listed] == [(newer_load_id, None), (load_id, latest_run_id)]
    assert "job" not in listed[0]


def test_deleting_a_load_deletes_its_runs(owner, load_id, run_id):
    owner.delete(f"/api/v1/loads/{load_id}/")

    assert (Load.objects.count(), Run.objects.count()) == (0, 0)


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
    assert [set(error) for error in response.json()["errors"]] == [{"field", "message"}]
