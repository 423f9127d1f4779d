from datetime import timedelta

import pytest
from django.utils import timezone

from loads import limits
from loads.models import Run
from tests.loads.conftest import Browser
from tests.loads.people import JOB, plan
from tests.loads.reports.shipments import pages_of

COST = str(JOB["containers"][0]["cost"])


def shared(share, file=""):
    return Browser().get(f"/api/v1/shared/{share.token}/{file}")


def sheet_text(response):
    return "".join("".join(pages_of(response.content)).split())


def overlapping():
    [loaded] = plan()["containers"]
    return {"containers": [{"container": "C", "placements": [loaded["placements"][0]] * 2}], "unplaced": []}


def test_a_link_hides_costs_until_the_owner_shows_them(team, boss):
    hidden = shared(team.live)
    boss.patch(f"/api/v1/shares/{team.live.id}/", {"shows_costs": True})
    shown = shared(team.live).json()

    assert '"cost"' not in hidden.text
    assert COST not in hidden.text.replace(hidden.json()["planned_at"], "")
    assert hidden.json()["plan"]["containers"] == plan()["containers"]
    assert (shown["job"], shown["plan"]["search"]["bound"]["cost"]) == (JOB, 4321)


def test_all_that_a_link_serves_stays_out_of_search_engines_referrers_and_caches(team):
    answers = [shared(team.live), shared(team.live, "sheet.pdf"), shared(team.revoked), Browser().get(team.live.path)]

    for answer in answers:
        assert "noindex" in answer["X-Robots-Tag"]
        assert (answer["Referrer-Policy"], answer["Cache-Control"]) == ("no-referrer", "private, no-store")


def test_a_link_follows_the_latest_finished_plan_and_says_when_it_is_out_of_date(team, boss):
    boss.start(team.load.id)
    assert shared(team.live).json()["plan"]["containers"] == plan()["containers"]

    boss.post("/api/v1/plans/", {"load": team.load.id, "run": team.run.id, "plan": overlapping()})
    boss.patch(f"/api/v1/loads/{team.load.id}/", {"job": JOB | {"items": []}})

    seen = shared(team.live).json()
    assert (seen["plan"]["faults"][0]["rule"], seen["out_of_date"]) == ("overlap", True)
    assert seen["job"]["items"] == JOB["items"]
    assert "(outofdate)" in sheet_text(shared(team.live, "sheet.pdf"))


def test_a_link_to_a_load_without_a_plan_shows_no_draft(team):
    Run.objects.all().delete()

    assert (shared(team.live).json()["job"], shared(team.live, "sheet.pdf").status_code) == (None, 409)


def test_a_link_expires_and_once_revoked_stays_so(team, boss):
    soon, past = (timezone.now() + timedelta(hours=hours) for hours in (1, -1))
    link = boss.post("/api/v1/shares/", {"load": team.load.id, "expires_at": soon}).json()
    address = f"/api/v1/shares/{link['id']}/"

    assert (link["state"], Browser().get(link["url"]).status_code) == ("live", 200)
    assert boss.patch(address, {"expires_at": past}).json()["errors"][0]["field"] == "expires_at"
    boss.delete(address)
    assert boss.patch(address, {"expires_at": None, "state": "live"}).json()["state"] == "revoked"
    assert Browser().get(link["url"]).status_code == 404


def test_a_sheet_carries_a_link_that_shows_its_own_plan_and_no_costs(team, boss):
    team.dock.delete()
    team.load.shares.create(shows_papers=True)
    priced = team.load.shares.create(shows_costs=True)
    sheet = f"/api/v1/runs/{team.run.id}/sheet.pdf"

    assert team.live.token in sheet_text(boss.get(sheet))
    by_link = sheet_text(shared(priced, "sheet.pdf"))
    assert (priced.token in by_link, team.live.token in by_link) == (True, False)

    boss.delete(f"/api/v1/shares/{team.live.id}/")
    assert "/s/" not in sheet_text(boss.get(sheet))
    team.load.shares.create()
    boss.post("/api/v1/plans/", {"load": team.load.id, "run": team.run.id})
    assert "/s/" not in sheet_text(boss.get(sheet))


def test_a_hand_edit_is_a_new_version_with_the_checkers_word_on_it(team, boss):
    claimed = overlapping() | {"faults": [], "edited": False}

    version = boss.post("/api/v1/plans/", {"load": team.load.id, "run": team.run.id, "plan": claimed}).json()

    assert (version["status"], version["edited"], version["outcome"]["faults"]) == ("done", True, 1)
    assert version["plan"]["faults"][0]["pieces"] == [0, 1]
    assert boss.get(f"/api/v1/loads/{team.load.id}/").json()["latest_run"] == version["id"]
    listed = boss.get(f"/api/v1/plans/?load={team.load.id}").json()["results"]
    assert [one["id"] for one in listed] == [version["id"], str(team.run.id)]
    assert boss.run(team.run.id)["plan"] == plan()


@pytest.mark.parametrize(
    ("body", "field"),
    [
        ({"job": JOB}, "plan"),
        ({"plan": {"containers": []}}, "run"),
        ({"job": {"containers": JOB["containers"]}, "plan": {"containers": []}}, "job.items"),
        (
            {"job": JOB, "plan": {"containers": [{"container": "C", "placements": [{}]}]}},
            "plan.containers[0].placements[0].item",
        ),
    ],
)
def test_a_version_that_cannot_be_read_is_refused_by_its_field(team, boss, body, field):
    refused = boss.post("/api/v1/plans/", {"load": team.load.id} | body)

    assert (refused.status_code, refused.json()["errors"][0]["field"]) == (400, field)


def test_many_hand_edits_push_out_no_search(team, boss, monkeypatch):
    monkeypatch.setattr(limits, "RUNS_KEPT", 2)

    for _ in range(4):
        boss.post("/api/v1/plans/", {"load": team.load.id, "run": team.run.id, "plan": plan()})

    assert list(team.load.runs.order_by("created_at").values_list("edited", flat=True)) == [False, True, True]


def test_a_trial_leaves_the_load_alone(team, boss):
    trial = boss.post("/api/v1/runs/", {"job": JOB}).json()

    assert (trial["load"], trial["status"]) == (None, "queued")
    assert boss.get(f"/api/v1/loads/{team.load.id}/").json()["latest_run"] == str(team.run.id)
    assert boss.post("/api/v1/plans/", {"load": team.load.id, "run": trial["id"]}).status_code == 409
