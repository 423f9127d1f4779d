import pytest

from tests.loads.people import CRATE, Team, browser_of


@pytest.fixture
def team(db):
    return Team.founded()


def test_a_viewer_and_a_link_get_the_same_steps(team, owner):
    asked = browser_of(team.viewer.user).post("/api/v1/steps/", {"run": team.run.id, "length": "in"}).json()
    shared = owner.get(f"/api/v1/shared/{team.live.token}/steps/?length=in").json()
    assert shared.pop("planned_at") == owner.get(f"/api/v1/shared/{team.live.token}/").json()["planned_at"]
    assert shared == asked
    assert asked["steps"][0]["walls"][0]["span"] == "0 to 3.9 in"


def test_an_edit_has_steps_before_it_is_stored(team):
    placements = [{"item": "A", "x": 100, "y": y, "z": 100, **CRATE} for y in (0, 100)]
    plan = {"containers": [{"container": "C", "placements": placements}], "unplaced": []}
    [step] = browser_of(team.owner).post("/api/v1/steps/", {"run": team.run.id, "plan": plan}).json()["steps"]
    assert step["walls"] == [{"title": "Wall 1", "span": "10 to 20 cm", "blocks": [[0, 1]]}]
    assert (step["lines"][0]["arrangement"], step["lines"][0]["left"]) == (["2 high"], "right wall")


def test_a_wrong_request_names_its_field(team):
    browser = browser_of(team.owner)
    for field, wrong in [
        ("container", {"container": 2}),
        ("container", {"container": 0}),
        ("pallet", {"pallet": 1}),
        ("pallet", {"pallet": 1, "container": 1}),
        ("alternative", {"alternative": 9}),
        ("plan.containers", {"plan": {"containers": 3}}),
        ("wall", {"wall": 1}),
    ]:
        response = browser.post("/api/v1/steps/", {"run": team.run.id, **wrong})
        assert (response.status_code, response.json()["errors"][0]["field"]) == (400, field)


def test_a_load_without_a_plan_has_no_steps(owner, load_id, run_id):
    token = owner.post("/api/v1/shares/", {"load": load_id}).json()["url"].split("/")[-2]
    assert owner.post("/api/v1/steps/", {"run": run_id}).status_code == 409
    assert owner.get(f"/api/v1/shared/{token}/steps/").status_code == 409
