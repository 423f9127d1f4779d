"""A load has one current plan with its pins: the page, a reload, the link, the sheet and the list all show it."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.team import LIGHT_PAGE, accept_leaving, read, start_editing, without_drawing
from tests.browser.viewing import CRATE, change, crate, stored, without_webgl
from tests.browser.walk import JOB as CROWDED
from tests.browser.walk import placements_of

VAN = {"id": "Van", "length": 3000, "width": 1000, "height": 1000, "count": 1, "cost": 700}
JOB = {"containers": [VAN], "items": [{"id": "A", "name": "Crate", **CRATE, "quantity": 2}]}
FRONT, MIDDLE = crate("A", 0, 0, 0), crate("A", 0, 0, 1000)


def link_of(planner):
    """The path of a new link in the API."""
    link = stored(planner.page.context, "shares", {"load": planner.stored()["id"]})
    return f"shared/{link['url'].split('/')[-2]}/"


def plan_at(planner, link):
    return placements_of(read(planner.page.context, link)["plan"])


@pytest.fixture
def planner(visit):
    return visit(without_drawing, LIGHT_PAGE)


def test_a_chosen_alternative_is_shared_and_outlasts_a_reload_and_a_failed_choice_is_taken_back(visit):
    planner = visit(without_webgl, LIGHT_PAGE)
    page, choices = planner.page, planner.field("Alternative plans")
    planner.open(CROWDED)
    planner.plan()
    search, link = planner.run()["plan"], link_of(planner)
    labels = choices.get_by_role("option").all_inner_texts()

    choices.select_option(index=2)
    planner.button("Share").click()
    expect(planner.dialog).to_contain_text("This link opens only on this computer")
    assert plan_at(planner, link) == placements_of(search["alternatives"][1])
    page.reload()
    expect(choices).to_have_value("2")
    expect(choices.get_by_role("option")).to_have_text(labels)

    page.context.set_offline(True)
    choices.select_option(index=0)
    expect(planner.notice).to_contain_text("That plan was not chosen. The server cannot be reached.")
    expect(choices).to_have_value("2")
    planner.button("Plan").click()
    expect(page.locator(".problems")).to_have_text("The server cannot be reached.")
    page.context.set_offline(False)
    expect(page.get_by_text("cannot be reached")).to_have_count(0)


def test_back_versions_and_discard_keep_the_plan_and_its_pins_together(planner):
    page, remark = planner.page, planner.page.get_by_role("status", name="Editing")
    pin_line, versions = page.locator(".pin-line"), page.get_by_role("list", name="Versions").get_by_role("listitem")
    accept_leaving(page)
    planner.open(JOB | {"pinned": [{"container": "Van", "placements": [FRONT]}]})
    planner.plan()
    link = link_of(planner)

    # The unpinned crate is moved and pinned there. Neither outlasts Discard, and both outlast a reload.
    start_editing(planner)
    page.get_by_role("radio", name="Top").check()
    for key in ("n", "Shift+ArrowRight", "k"):
        page.keyboard.press(key)
    expect(pin_line).to_have_text("Plan keeps 2 pinned pieces in place. Remove pins", use_inner_text=True)
    page.reload()
    expect(planner.notice).to_contain_text("Brought back your edits")
    expect(page.locator(".labels .pinned")).to_have_text("2 pinned")
    planner.button("Discard").click()
    expect(remark).to_have_text("Discarded the edits, and 1 pin that the saved plan does not keep.")
    expect(pin_line).to_contain_text("keeps 1 pinned piece")

    planner.button("Remove pins").click()
    for key in ("n", "Delete", "ControlOrMeta+S"):
        page.keyboard.press(key)
    expect(remark).to_have_text("Saved as a new version.")
    page.get_by_role("navigation", name="Sections").get_by_role("link", name="Loads").click()
    page.wait_for_url("**/loads/")
    expect(page.get_by_text("1 of 2 pieces fit")).to_be_visible()
    page.go_back()
    expect(planner.answer).to_contain_text("1 of 2 pieces fit")

    planner.button("Versions").click()
    versions.last.get_by_role("button", name="Show").click()
    start_editing(planner)
    for key in ("n", "Delete"):
        page.keyboard.press(key)
    expect(remark).to_have_text("This is an earlier version. Restore it to edit it.")
    planner.button("Back to the latest").click()
    expect(planner.answer).to_contain_text("1 of 2 pieces fit")
    assert plan_at(planner, link) == [[FRONT]]

    planner.button("Versions").click()
    versions.last.get_by_role("button", name="Restore").click()
    expect(planner.notice).to_contain_text("Brought back 1 pin that it was planned with.")
    assert plan_at(planner, link) == [[FRONT, MIDDLE]]
    planner.button("Undo").click()
    expect(planner.answer).to_contain_text("1 of 2 pieces fit")
    assert (plan_at(planner, link), "pinned" in planner.stored()["job"]) == ([[FRONT]], False)


def test_undo_takes_back_a_fill_up_and_a_comparison_with_their_plans(visit):
    planner = visit(without_webgl, LIGHT_PAGE)
    page, table = planner.page, planner.page.get_by_role("table", name="Comparison")
    truck = VAN | {"id": "Truck", "length": 5000, "cost": 900}
    planner.open(JOB | {"containers": [VAN, truck]})
    planner.plan()
    link = link_of(planner)
    planned = plan_at(planner, link)

    def undo():
        with page.expect_response("**/api/v1/plans/"):
            planner.button("Undo").click()
        expect(planner.answer).to_contain_text("Both pieces fit in one Van")
        assert (plan_at(planner, link), planner.stored()["out_of_date"]) == (planned, False)

    planner.button("Fill up").click()
    planner.button("Add 1").click()
    expect(planner.answer).to_contain_text("Filled up.")
    assert (planner.stored()["outcome"]["edited"], len(plan_at(planner, link)[0])) == (False, 3)
    undo()

    planner.button("Compare").click()
    expect(table).to_have_attribute("aria-busy", "false")
    table.get_by_label("Price each, Truck").fill("")
    table.get_by_label("Price each, Truck").blur()
    planner.button("Use Best mix").click()
    expect(planner.dialog).to_contain_text("Price or untick Truck")
    assert planner.stored()["job"]["containers"] == [VAN, truck]
    planner.button("Use Truck").click()
    expect(planner.answer).to_contain_text("one Truck")
    undo()

    reader = visit(without_webgl, LIGHT_PAGE).page
    change(
        page.context,
        "PATCH",
        f"loads/{planner.stored()['id']}",
        {"job": planner.stored()["job"] | {"containers": [VAN | {"cost": 1}, truck]}},
    )
    reader.goto(f"/s/{link.split('/')[1]}/")
    expect(reader.get_by_role("status", name="Answer")).to_contain_text("Both pieces fit")
    expect(reader.get_by_text("Out of date")).to_have_count(0)


def test_compare_and_fill_up_answer_for_the_equipment_and_name_the_cause(visit):
    planner = visit(without_webgl, LIGHT_PAGE)
    page, table = planner.page, planner.page.get_by_role("table", name="Comparison")
    van = {key: value for key, value in VAN.items() if key != "cost"}
    job = JOB | {"containers": [van], "options": {"time_limit": 0.3}}
    load = stored(page.context, "loads", {"job": job})
    left = [{"item": "A", "quantity": 1, "reason": "taken out by hand"}]
    one_out = {"containers": [{"container": "Van", "placements": [FRONT]}], "unplaced": left}
    stored(page.context, "plans", {"load": load["id"], "job": job, "plan": one_out})
    page.goto(f"/loads/{load['id']}/")

    planner.button("Compare").click()
    expect(table).to_have_attribute("aria-busy", "false")
    expect(table.get_by_role("row").filter(has=planner.button("Use Van"))).not_to_contain_text("left over")
    planner.button("Done").click()

    planner.cell("Quantity", 1).fill("max")
    planner.button("Compare").click()
    expect(table.get_by_role("row").filter(has=planner.button("Use Van"))).to_contain_text("3 pieces fit")
    expect(table).to_have_attribute("aria-busy", "false")
    counts = [int(text.split()[0]) for text in table.locator(".pieces").all_inner_texts()]
    expect(table.locator(".best .pieces")).to_have_text(f"{max(counts)} pieces fit")

    # The second stop's crate could only go between the first stop's and the door.
    items = [{"id": "A", **CRATE, "stop": 2}, {"id": "B", **CRATE, "stop": 1}]
    planner.open({"containers": [van], "items": items})
    planner.start()
    planner.button("Fill up").click()
    expect(page.get_by_role("status", name="Room for more")).to_contain_text(re.compile("No more fits.*stop"))


def test_pins_that_a_change_of_cargo_has_broken_stop_plan_with_one_line_and_the_plan_stays(visit):
    planner = visit(without_webgl, LIGHT_PAGE)
    page, problems = planner.page, planner.page.locator(".problems")
    pins = [{"container": "Van", "placements": [FRONT, crate("A", 0, 1000, 0)]}]
    job = JOB | {"containers": [VAN | {"height": 2000}], "pinned": pins}
    load = stored(page.context, "loads", {"job": job})
    stored(page.context, "plans", {"load": load["id"], "job": job, "plan": {"containers": pins, "unplaced": []}})
    page.goto(f"/loads/{load['id']}/")

    planner.cell("Height", 1).fill("900")
    planner.button("Plan").click()
    expect(problems).to_have_text(re.compile("Pinned cargo: the size or rotation of Crate has changed$"))
    expect(planner.answer).to_contain_text("Both pieces fit")
    planner.cell("Height", 1).fill("1000")
    expect(problems).to_have_text("")

    planner.cell("Nothing on top", 1).check()
    planner.button("Plan").click()
    expect(problems).to_contain_text("over it")
    assert read(page.context, f"runs/?load={load['id']}")["count"] == 1

    planner.button("Remove pins").click()
    planner.plan()
    expect(problems).to_have_text("")
