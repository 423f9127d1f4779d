import json
from datetime import timedelta
from io import BytesIO
from pathlib import Path
from zipfile import ZipFile

import pytest
from django.utils import timezone

import engine
from engine.messages import PSEUDO
from loads import limits
from loads.api import throttles
from loads.models import ContainerTicks, Load
from loads.versions import store_version
from tests.loads.conftest import Browser
from tests.loads.people import CRATE, browser_of, program_of
from tests.loads.reports.shipments import pages_of

JOB = {
    "containers": [{"id": "C", "kind": "sea", "length": 400, "width": 100, "height": 100}],
    "items": [{"id": item, **CRATE, "quantity": 2} for item in "AB"],
}


def store(boss, load, *containers):
    """Each container is a string of item ids, from the front. Each letter makes one step."""
    loaded = [
        {
            "container": "C",
            "placements": [{"item": item, "x": 0, "y": 0, "z": 100 * row, **CRATE} for row, item in enumerate(items)],
        }
        for items in containers
    ]
    stored = boss.post("/api/v1/plans/", {"load": load.id, "job": JOB, "plan": {"containers": loaded, "unplaced": []}})
    assert stored.status_code == 201, stored.text


class Phone:
    def __init__(self, share):
        self.address = f"/api/v1/shared/{share.token}/loading/"
        self.planned_at = Browser().get(f"/api/v1/shared/{share.token}/?brief=true").json()["planned_at"]

    def send(self, container=1, **changes):
        return Browser().post(self.address, {"planned_at": self.planned_at, "container": container, **changes})

    def tick(self, step, container=1, done=True, **more):
        return self.send(container, ticks=[{"step": step, "done": done, **more}])

    def sees(self):
        return Browser().get(self.address).json()


def ticks_in(containers):
    return {entry["container"]: entry["steps"] for entry in containers}


def glance(boss, load):
    return boss.get(f"/api/v1/loads/?id={load.id}").json()["results"][0]["loading"]


@pytest.fixture
def phone(team, boss):
    store(boss, team.load, "AB", "BA")
    return Phone(team.dock)


def test_two_phones_and_the_planner_agree_on_ticks_and_numbers(team, boss, phone):
    other, revision = Phone(team.load.shares.create(records_loading=True)), team.load.revision

    phone.tick(1)
    other.send(ticks=[{"step": 2, "done": True}], number="csqu 305438-3", seal="<b>77")
    other.tick(2, container=2)
    phone.tick(2, container=2, done=False)

    seen = boss.get(f"/api/v1/loads/{team.load.id}/loading/").json()
    marks = {"number": "CSQU3054383", "seal": "<b>77"}
    assert seen["containers"] == [
        {"container": 1, "steps": [1, 2], "step_count": 2, "loaded_pieces": 2, "pieces": 2, **marks}
    ]
    assert (seen["loaded_pieces"], seen["pieces"], seen["container_count"]) == (2, 4, 2)
    assert phone.sees()["containers"] == other.sees()["containers"] == seen["containers"]
    assert glance(boss, team.load) == {"share": 0.5, "replanned": False}
    assert Load.objects.get(id=team.load.id).revision == revision


def test_a_repeated_or_late_change_undoes_no_later_one(team, phone):
    early, late, future = (timezone.now() + timedelta(minutes=minutes) for minutes in (-2, -1, 60))

    phone.tick(1, at=early)
    phone.tick(1, done=False, at=late)
    phone.tick(1, at=early)
    phone.send(seal="1", at=late)
    team.load.container_details.update(seal="corrected")
    phone.send(seal="1", at=late)
    # A clock that is ahead must not lock the step.
    phone.tick(2, done=False, at=future)
    phone.tick(2, at=timezone.now())

    [container] = phone.sees()["containers"]
    assert (container["steps"], container["seal"]) == ([2], "corrected")


def test_ticks_count_only_for_the_container_that_they_were_made_on(team, boss, phone):
    phone.tick(1)
    store(boss, team.load, "AB", "AB")
    late = phone.tick(1, container=2).json()
    assert (ticks_in(late["containers"]), ticks_in(late["earlier"])) == ({1: [1]}, {2: [1]})
    assert late["planned_at"] != phone.planned_at
    assert glance(boss, team.load) == {"share": 0.25, "replanned": False}

    store(boss, team.load, "BA", "AB")
    assert (phone.sees()["containers"], ticks_in(phone.sees()["earlier"])) == ([], {1: [1], 2: [1]})
    assert glance(boss, team.load) == {"share": 0, "replanned": True}
    assert ticks_in(Phone(team.dock).tick(2).json()["earlier"]) == {2: [1]}

    store(boss, team.load, "AB", "BA")
    assert ticks_in(phone.sees()["containers"]) == {1: [1], 2: [1]}


def test_a_change_that_is_refused_names_its_field_and_stores_nothing(phone):
    tick = {"step": 1, "done": True}
    refusals = [
        (400, "container", {"container": 3, "ticks": [tick]}),
        (400, "ticks[1].step", {"ticks": [tick, {"step": 3, "done": True}]}),
        (400, "ticks", {"ticks": [tick] * (limits.REQUEST_TICKS + 1)}),
        (400, "number", {"ticks": [tick], "number": "CSQU3054384"}),
        (400, "seal", {"seal": "7" * 41}),
        (400, "tare_kg", {"tare_kg": 1}),
        (409, "planned_at", {"planned_at": timezone.now(), "ticks": [tick]}),
        (413, None, {"seal": "7" * limits.LINK_REQUEST_BYTES}),
    ]

    for status, field, changes in refusals:
        answer = phone.send(**changes)
        assert (answer.status_code, answer.json()["errors"][0]["field"]) == (status, field)
    assert (phone.sees()["containers"], ContainerTicks.objects.count()) == ([], 0)


def test_a_link_records_nothing_once_it_is_read_only_or_dead(team, boss, phone):
    link, load = f"/api/v1/shares/{team.dock.id}/", f"/api/v1/loads/{team.load.id}/"
    statuses = []
    for change in (
        lambda: boss.patch(link, {"records_loading": False}),
        lambda: (boss.patch(link, {"records_loading": True}), boss.delete(load)),
        lambda: (boss.post(f"{load}restore/"), team.load.shares.update(expires_at=timezone.now())),
        lambda: (team.load.shares.update(expires_at=None), boss.delete(link)),
    ):
        change()
        statuses.append(phone.tick(1).status_code)

    assert (statuses, ContainerTicks.objects.count()) == ([403, 404, 404, 404], 0)


def test_changes_are_throttled_by_link(team, phone, monkeypatch):
    monkeypatch.setattr(limits, "LINK_CHANGES_PER_MINUTE", 1)
    monkeypatch.setattr(throttles, "MINUTE", 10**9)
    other = Phone(team.load.shares.create(records_loading=True))

    assert [one.tick(1).status_code for one in (phone, phone, other)] == [200, 429, 200]
    assert ticks_in(phone.sees()["containers"]) == {1: [1]}


def test_a_link_shows_only_what_its_maker_chose(team, boss, phone):
    Load.objects.update(customer="Okapi Trading")
    phone.send(seal="Okapi 1")
    plain = boss.post("/api/v1/shares/", {"load": team.load.id}).json()
    address = plain["url"].replace("/s/", "/api/v1/shared/")

    assert (plain["shows_papers"], plain["records_loading"], plain["language"]) == (False, False, "")
    assert not any("Okapi" in Browser().get(address + part).text for part in ("", "steps/", "loading/"))
    assert "Okapi" not in Browser().get(f"/api/v1/shared/{team.dock.token}/").text
    boss.patch(f"/api/v1/shares/{plain['id']}/", {"shows_papers": True})
    assert Browser().get(address).json()["details"]["customer"] == "Okapi Trading"


def test_only_an_editor_is_given_the_address_of_a_link_that_records(team, boss):
    readers = [browser_of(team.viewer.user, team.workspace), program_of(team.owner, read_only=True)]

    def is_told(caller):
        sheet = "".join("".join(pages_of(caller.get(f"/api/v1/runs/{team.run.id}/sheet.pdf").content)).split())
        return team.dock.token in caller.get("/api/v1/shares/").text, team.dock.token in sheet

    assert [is_told(caller) for caller in (boss, *readers)] == [(True, True), (False, False), (False, False)]


def test_a_links_page_speaks_its_own_language_or_else_the_browsers(team, boss):
    def language_of(query=""):
        page = Browser().get(team.live.path + query, headers={"Accept-Language": "fr"}).text
        return page.partition("messages.js?language=")[2][:2]

    address = f"/api/v1/shares/{team.live.id}/"
    assert language_of() == "fr"
    assert boss.patch(address, {"language": "xx"}).json()["errors"][0]["field"] == "language"
    boss.patch(address, {"language": "pl"})
    assert (language_of(), language_of("?language=de"), language_of("?language=xx")) == ("pl", "de", "pl")

    boss.patch(address, {"language": PSEUDO})
    steps = f"/api/v1/shared/{team.live.token}/steps/"
    assert ["Wall" in Browser().get(steps + query).text for query in ("", "?language=en")] == [False, True]


def test_ticks_are_exported_not_copied_and_go_with_their_load(team, boss, phone):
    phone.tick(2)

    copy = boss.post(f"/api/v1/loads/{team.load.id}/copy/").json()
    export = ZipFile(BytesIO(boss.get("/api/v1/export.zip").content))
    exported = json.loads(export.read(f"loads/{team.load.id}/load.json"))
    team.workspace.owner.delete()

    assert copy["loading"] is None
    assert ticks_in(exported["ticks"]) == {1: [2]}
    assert sum(link["records_loading"] for link in exported["links"]) == 1
    assert ContainerTicks.objects.count() == 0


def test_ticking_every_step_of_a_load_of_pallets_loads_all_of_it(team):
    job = json.loads((Path(__file__).parents[3] / "docs/pallets.json").read_text())
    plan = engine.solve(engine.parse_job(job), effort=1).to_json()
    store_version(team.load, job, plan)
    phone = Phone(team.dock)

    for container in range(1, len(plan["containers"]) + 1):
        steps = Browser().get(f"/api/v1/shared/{team.dock.token}/steps/?container={container}").json()["steps"]
        seen = phone.send(container, ticks=[{"step": step + 1, "done": True} for step in range(len(steps))]).json()

    assert plan["pallets"]
    assert seen["loaded_pieces"] == seen["pieces"] > 0
