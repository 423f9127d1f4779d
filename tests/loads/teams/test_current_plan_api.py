"""A load has one current plan, and the link, the sheet and the lists all show it."""

import json
import re

import pytest

import engine
from loads.models.run import StoredPlan
from loads.synopsis import question_of
from loads.versions import store_version
from tests.loads.conftest import Browser
from tests.loads.people import CRATE, JOB, plan


def layout(*corners):
    placements = [{"item": "A", "x": x, "y": 0, "z": z, **CRATE} for x, z in corners]
    unplaced = [{"item": "A", "quantity": 1, "reason": "no room", "cause": "no_room"}] * (2 - len(corners))
    return {"containers": [{"container": "C", "placements": placements}], "unplaced": unplaced}


FULLEST, BALANCED, TIDIEST = layout((0, 0), (100, 0)), layout((50, 50)), layout((0, 0), (0, 100))


def described(label, one):
    whole = engine.describe_plan(engine.parse_job(JOB), one)
    return {key: value for key, value in whole.items() if key not in ("units", "search")} | {"label": label}


@pytest.fixture
def search(team):
    alternatives = [described("best balanced", BALANCED), described("tidiest", TIDIEST)]
    return store_version(team.load, JOB, plan() | described("fullest", FULLEST) | {"alternatives": alternatives})


@pytest.fixture
def store(team, boss):
    return lambda **body: boss.post("/api/v1/plans/", {"load": team.load.id} | body).json()


def link(team, query=""):
    return Browser().get(f"/api/v1/shared/{team.live.token}/{query}").json()


def test_a_chosen_alternative_is_what_link_files_list_and_copy_show(team, boss, search, store):
    chosen = store(run=search.id, alternative=1)

    balanced = described("best balanced", BALANCED)
    assert {key: chosen["plan"][key] for key in balanced} == balanced
    assert link(team)["plan"]["containers"] == balanced["containers"]
    assert boss.get(f"/api/v1/runs/{chosen['id']}/plan.json").json()["containers"] == balanced["containers"]
    [listed] = boss.get(f"/api/v1/loads/?id={team.load.id}").json()["results"]
    assert (listed["current_plan"], listed["outcome"]["placed"]) == (chosen["id"], 1)
    copy = boss.post(f"/api/v1/loads/{team.load.id}/copy/").json()
    assert (boss.run(copy["latest_run"])["choice"], copy["outcome"]["placed"]) == (1, 1)


def test_choosing_back_and_forth_keeps_every_plan_and_their_ranks(search, store):
    def labels(run):
        others = [one["label"] for one in run["plan"]["alternatives"]]
        return run["choice"], run["plan"]["label"], others

    tidiest = store(run=search.id, alternative=2)
    balanced = store(run=tidiest["id"], alternative=2)
    fullest = store(run=balanced["id"], alternative=1)

    assert labels(tidiest) == (2, "tidiest", ["fullest", "best balanced"])
    assert labels(balanced) == (1, "best balanced", ["fullest", "tidiest"])
    assert labels(store(run=balanced["id"], alternative=2)) == labels(tidiest)
    assert (fullest["choice"], fullest["plan"]) == (0, search.plan)


def test_a_version_that_cannot_be_made_is_refused_by_its_field(search, store):
    bodies = [
        {"alternative": 3},
        {"alternative": 1, "plan": FULLEST},
        {"filled_from": search.id},
        {"filled_from": search.load_id, "plan": FULLEST},
    ]

    fields = [store(run=search.id, **body)["errors"][0]["field"] for body in bodies]

    assert fields == ["alternative", "alternative", "plan", "filled_from"]


def test_a_fill_up_is_edited_by_hand_only_if_the_plan_before_it_was(team, store):
    filled = store(job=JOB, plan=FULLEST, filled_from=team.run.id)
    assert (filled["origin"], filled["edited"], "edited" in link(team)["plan"]) == ("fill_up", False, False)
    assert store(run=filled["id"])["origin"] == "fill_up"

    by_hand = store(run=team.run.id, plan=BALANCED)
    refilled = store(job=JOB, plan=FULLEST, filled_from=by_hand["id"])
    assert (by_hand["origin"], refilled["origin"], refilled["edited"]) == ("hand", "fill_up", True)


def test_a_hand_edit_keeps_the_pins_of_its_job_only_while_they_are_in_place(store):
    pins = layout((100, 0))["containers"]

    assert store(job=JOB | {"pinned": pins}, plan=FULLEST)["job"]["pinned"] == pins
    assert store(job=JOB | {"pinned": pins}, plan=TIDIEST)["job"] == JOB
    assert store(job=JOB | {"pinned": [7]}, plan=TIDIEST)["job"] == JOB


def test_a_new_price_puts_a_link_out_of_date_only_if_it_shows_prices(team, boss):
    dearer = JOB | {"containers": [JOB["containers"][0] | {"cost": 5000}]}
    boss.patch(f"/api/v1/loads/{team.load.id}/", {"job": dearer})
    assert not link(team)["out_of_date"]

    boss.patch(f"/api/v1/shares/{team.live.id}/", {"shows_costs": True})
    assert link(team)["out_of_date"]


def test_a_brief_look_at_a_link_leaves_out_job_and_plan(team):
    assert link(team, "?brief=true") == link(team) | {"job": None, "plan": None}


def test_no_answer_about_a_load_may_be_cached(team, boss):
    paths = ["me/", "loads/", f"loads/{team.load.id}/", f"runs/{team.run.id}/", f"loads/{team.run.id}/", "containers/"]

    assert {boss.get(f"/api/v1/{path}")["Cache-Control"] for path in paths} == {"private, no-store"}


def test_the_digest_of_a_question_is_the_one_that_earlier_releases_stored():
    """If it changed, every stored load would be out of date after its next save."""
    truck = {"id": "T", "length": 530.5, "width": 98, "height": 110, "axles": [{"position": 40, "max_load": 12000}]}
    item = {"id": "A", "length": 48, "width": 40, "height": 50.25, "weight": 900, "gap": 1}
    job = {"units": {"length": "in", "weight": "lb"}, "containers": [truck], "items": [item]}

    assert question_of(job) == "8168817128b3bf638c1df0e9713533b57d9fc73f4c10b21a90f356e930f35a20"


def test_a_repeated_request_for_a_new_load_makes_one(team, boss):
    body = {"name": "Oslo", "creation_key": "1234"}
    first, again = (boss.post("/api/v1/loads/", body).json() for _ in range(2))
    strangers = Browser().post("/api/v1/loads/", body).json()

    assert again == first
    assert strangers["id"] != first["id"]


def test_a_plan_that_was_stored_without_a_verdict_is_served_with_one(team, boss):
    old = store_version(team.load, JOB, plan())
    StoredPlan.objects.filter(run=old).update(text=json.dumps({k: v for k, v in plan().items() if k != "verdict"}))

    assert boss.run(old.id)["plan"]["verdict"] == link(team)["plan"]["verdict"] == plan()["verdict"]


def test_securing_and_verdict_pass_whole_through_a_copy_and_a_link_that_hides_prices(team, boss, store):
    truck = {"id": "C", "kind": "road", "length": 6000, "width": 2400, "height": 2400, "cost": 43219}
    crate = {"id": "A", "length": 1200, "width": 1000, "height": 1000, "weight": 600}
    job = {"containers": [truck], "items": [crate], "transport": {"modes": ["road"]}}
    placement = {"item": "A", "x": 700, "y": 0, "z": 2400, "length": 1200, "width": 1000, "height": 1000}

    by_hand = store(job=job, plan={"containers": [{"container": "C", "placements": [placement]}], "unplaced": []})

    assert by_hand["plan"]["containers"][0]["securing"]
    assert store(run=by_hand["id"])["plan"] == by_hand["plan"] == link(team)["plan"]
    assert not re.search("43.?219", json.dumps([link(team)["job"], link(team)["plan"]]))
