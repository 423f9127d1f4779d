import re

import pytest
from playwright.sync_api import expect

from benchmarks.chromium import post, wait_until_still
from benchmarks.editing import screen_of, top_of
from engine import check_plan, parse_job


def piece(item, x, y, z, height):
    return {"item": item, "x": x, "y": y, "z": z, "width": 1000, "height": height, "length": 1000}


TOWER, CHEST, GLASS = piece("T", 0, 0, 0, 1500), piece("C", 1000, 0, 0, 800), piece("G", 1000, 0, 1000, 800)


@pytest.fixture
def job():
    """Pins put the three pieces in known places. The tower is too tall to go on anything."""
    size = {"length": 1000, "width": 1000, "weight": 100}
    axles = [{"position": 0, "max_load": 1000}, {"position": 6000, "max_load": 1000}]
    return {
        "containers": [{"id": "Truck", "length": 6000, "width": 2000, "height": 2000, "axles": axles}],
        "items": [
            {"id": "T", "name": "Tower", "height": 1500, **size},
            {"id": "C", "name": "Chest", "height": 800, **size},
            {"id": "G", "name": "Glass", "height": 800, "no_top": True, **size},
        ],
        "pinned": [{"container": "Truck", "placements": [TOWER, CHEST, GLASS]}],
    }


class Editor:
    """Works the view from above, where nothing hides anything."""

    def __init__(self, planner, job):
        self.page = planner.page
        self.remark = self.page.get_by_role("status", name="Editing")
        planner.open(job)
        planner.plan()
        planner.button("Remove pins").click()
        planner.button("Edit").click()
        self.page.get_by_role("radio", name="Top").check()

    def point_at(self, x, y, z):
        wait_until_still(self.page)
        self.page.mouse.move(*screen_of(self.page, x, y, z), steps=2)

    def pick_up(self, placement):
        self.point_at(*top_of(placement))
        self.page.mouse.down()

    def click(self, placement):
        self.pick_up(placement)
        self.page.mouse.up()

    def drag(self, placement, x, z):
        self.pick_up(placement)
        self.point_at(x, 800, z)
        self.page.mouse.up()


def placements_of(run):
    return [loaded["placements"] for loaded in run["plan"]["containers"]]


def test_dragging_is_judged_undone_and_saved_as_a_version(planner, job):
    editor, page = Editor(planner, job), planner.page
    first = planner.run()
    expect(planner.reading("Rear axle")).to_contain_text("41.67 kg")

    editor.pick_up(TOWER)
    editor.point_at(1500, 1500, 520)
    expect(editor.remark).to_have_text("No room here.")
    page.mouse.up()
    expect(editor.remark).to_have_text("There is no room for Tower there.")
    expect(planner.button("Undo edit")).to_be_disabled()
    planner.expect_drawn(3)

    editor.drag(CHEST, 1500, 1530)
    expect(planner.findings).to_contain_text("(G) has piece 3 (C) over it")
    expect(page.locator(".labels .broken")).to_have_text("Nothing may go on top")
    page.keyboard.press("ControlOrMeta+S")
    expect(editor.remark).to_have_text("Saved as a new version.")
    assert [fault["rule"] for fault in planner.run()["plan"]["faults"]] == ["no_top"]
    page.keyboard.press("ControlOrMeta+Z")
    expect(editor.remark).to_have_text("Undone: Moved Chest.")
    expect(page.locator(".labels .broken")).to_have_count(0)

    editor.drag(CHEST, 530, 5470)
    expect(planner.reading("Rear axle")).to_contain_text("125 kg")
    page.keyboard.press("ArrowLeft")
    editor.pick_up(GLASS)
    page.get_by_role("group", name="Tray").hover()
    page.mouse.up()
    expect(planner.findings).to_contain_text("1 × Glass: taken out by hand")
    planner.button("Undo edit").click()
    planner.button("Redo edit").click()
    page.get_by_role("button", name="Put back one").click()
    planner.button("Move to").click()
    planner.button("A new Truck").click()
    expect(planner.answer).to_contain_text("All 3 pieces fit in 2 × Truck")
    planner.button("Save and finish").click()
    expect(planner.button("Edit")).to_be_visible()
    edited = planner.run()
    assert placements_of(edited) == [[TOWER, CHEST | {"x": 0, "z": 4990}], [GLASS | {"x": 0, "z": 0}]]
    assert check_plan(parse_job(edited["job"]), edited["plan"]) == []

    page.keyboard.press("v")
    versions = page.get_by_role("list", name="Versions").get_by_role("listitem")
    expect(versions).to_contain_text(["Latest", "Breaks a rule", "Planned"])
    versions.last.get_by_role("button", name="Show").click()
    expect(planner.answer).to_contain_text("in one Truck")
    assert planner.run()["id"] == edited["id"]
    planner.button("Restore it").click()
    expect(page.get_by_text("This is an earlier version.")).to_be_hidden()
    assert placements_of(planner.run()) == placements_of(first)

    account = page.request.get("/api/v1/me/").json()
    account["workspace"]["role"] = "viewer"
    page.route("**/api/v1/me/", lambda route: route.fulfill(json=account))
    page.reload()
    planner.expect_drawn(3)
    page.keyboard.press("e")
    page.keyboard.press("v")
    expect(planner.dialog.get_by_role("button", name="Show")).to_have_count(3)
    expect(page.get_by_text(re.compile("^(Edit|Plan|Restore|Take out|Remove pins)$"))).to_have_count(0)


def test_an_edit_is_refused_while_another_plan_is_on_its_way(planner, job):
    editor, page, held = Editor(planner, job), planner.page, []
    editor.click(CHEST)
    page.route("**/api/v1/runs/", lambda route: held.append(route), times=1)
    with page.expect_request("**/api/v1/runs/"):
        planner.button("Plan").click()

    editor.drag(CHEST, 530, 5470)

    expect(editor.remark).to_contain_text("Another plan is on its way")
    expect(planner.button("Undo edit")).to_be_disabled()
    held[0].abort()
    expect(planner.button("Plan")).to_be_enabled()
    editor.drag(CHEST, 530, 5470)
    expect(editor.remark).to_have_text("Moved Chest.")


def test_pinned_pieces_stay_when_a_late_piece_is_planned_in(planner, job):
    editor, page = Editor(planner, job), planner.page
    editor.drag(CHEST, 500, 3500)
    page.keyboard.press("k")
    expect(page.locator(".labels .pinned")).to_have_text("1 pinned")
    expect(planner.answer).not_to_contain_text("Out of date")
    page.keyboard.press("Delete")
    expect(editor.remark).to_contain_text("Unpin them first")
    page.keyboard.press("Escape")
    post(page.context, "/api/v1/plans/", {"load": planner.stored()["id"], "run": planner.run()["id"]})  # A colleague.
    page.keyboard.press("ControlOrMeta+S")
    expect(editor.remark).to_contain_text("Someone has made a newer plan")
    planner.cell("Quantity", 1).fill("2")
    planner.plan()
    (placements,) = placements_of(planner.run())
    (chest,) = [placement for placement in placements if placement["item"] == "C"]
    assert len(placements) == 4
    assert (chest["x"], chest["y"]) == (0, 0)
    assert abs(chest["z"] - 3000) <= 10

    page.reload()
    expect(page.get_by_text("Plan keeps 1 pinned piece in place.")).to_be_visible()
    planner.button("Remove pins").click()
    planner.cell("Quantity", 3).fill("2")
    with page.expect_response("**/api/v1/runs/"):
        planner.button("Keep this plan and add the rest").click()
    expect(planner.answer).to_contain_text("All 5 pieces fit")
    expect(planner.answer).to_contain_text("Planned in")
    assert all(placement in placements_of(planner.run())[0] for placement in placements)

    planner.button("Remove pins").click()
    planner.button("Step through").click()
    planner.button("Pin up to this step").click()
    expect(page.get_by_text("Plan keeps")).to_be_visible()
    assert 0 < len(planner.stored()["job"]["pinned"][0]["placements"]) < 5
    page.keyboard.press("?")
    expect(planner.dialog).to_contain_text("Pin or unpinK")
    expect(planner.dialog).to_contain_text("Step through the loadingS")
