"""No edit is lost, and no load is forked, without a word."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.planner import Planner
from tests.browser.team import LIGHT_PAGE, PASSWORD, Team, accept_leaving, come_back_to, read
from tests.browser.viewing import CRATE, change, stored, without_webgl


@pytest.fixture
def planner(visit):
    return visit(without_webgl, LIGHT_PAGE)


def quantity_in(context, load):
    return read(context, f"loads/{load['id']}/")["job"]["items"][0]["quantity"]


def test_edits_outlast_a_closed_tab_a_lost_answer_a_rename_and_a_delete(planner):
    context, page = planner.page.context, planner.page

    def lose_the_answer(route):
        route.fetch()
        route.abort()

    stored(context, "catalogs", {"name": "So that the visitor has a session"})
    page.goto("/")
    page.route("**/api/v1/loads/", lose_the_answer, times=1)
    planner.cell("Quantity", 1).fill("3")
    expect(page.get_by_text("Not saved.")).to_be_visible()
    planner.cell("Quantity", 1).fill("4")
    load = planner.stored()
    assert (read(context, "loads/")["count"], quantity_in(context, load)) == (1, 4)

    context.set_offline(True)
    planner.cell("Quantity", 1).fill("5")
    expect(page.get_by_text("Not saved.")).to_be_visible()
    questions = accept_leaving(page)
    with page.expect_event("close"):
        page.close(run_before_unload=True)
    context.set_offline(False)
    assert (questions, quantity_in(context, load)) == (["beforeunload"], 4)
    page = context.new_page()
    without_webgl(page)
    planner = Planner(page)
    page.goto("/loads/")
    page.get_by_role("link", name="Open them").click()
    expect(planner.notice).to_contain_text("Brought back your edits")
    assert planner.stored()["job"]["items"][0]["quantity"] == 5

    change(context, "PATCH", f"loads/{load['id']}", {"name": "Oslo"})
    planner.cell("Quantity", 1).fill("6")
    expect(planner.field("Name of this load")).to_have_value("Oslo")
    assert (planner.stored()["name"], quantity_in(context, load)) == ("Oslo", 6)
    expect(planner.dialog).to_have_count(0)

    change(context, "DELETE", f"loads/{load['id']}")
    planner.cell("Quantity", 1).fill("7")
    expect(planner.dialog).to_contain_text("This load was deleted")
    assert read(context, "loads/")["count"] == 0
    planner.dialog.get_by_role("button", name="Restore the load").click()
    assert (planner.stored()["id"], quantity_in(context, load)) == (load["id"], 7)

    context.clear_cookies()
    planner.cell("Quantity", 1).fill("8")
    expect(planner.dialog).to_contain_text("session has ended")
    planner.dialog.get_by_role("button", name="Save as a new load").click()
    expect(planner.notice).to_contain_text("kept for this browser as “Oslo (my version)”")
    assert quantity_in(context, planner.stored()) == 8


def test_an_editor_who_is_signed_out_demoted_or_removed_is_told_and_keeps_their_work(visit, planner, small_job):
    owner, page, mine = visit(without_webgl, LIGHT_PAGE).page.context, planner.page, planner.cell("Quantity", 1)
    team = Team(owner, page.context)
    load = stored(owner, "loads", {"name": "Oslo", "job": small_job})
    link = stored(owner, "shares", {"load": load["id"]})
    accept_leaving(page)
    page.goto(f"/loads/{load['id']}/")
    expect(mine).to_have_value("8")

    page.context.clear_cookies(name=re.compile("^packweb_"))
    mine.fill("1")
    expect(planner.dialog).to_contain_text("You have been signed out")
    planner.dialog.get_by_role("button", name="Sign in").click()
    page.get_by_label("Email").fill(team.editors_email)
    page.get_by_label("Password").fill(PASSWORD)
    page.get_by_role("button", name="Sign in").click()
    expect(planner.notice).to_contain_text("Brought back your edits")
    assert (planner.stored()["id"], quantity_in(owner, load)) == (load["id"], 1)

    team.set_role("viewer")
    mine.fill("2")
    expect(planner.dialog).to_contain_text("You are now a viewer")
    page.reload()
    expect(page.locator(".top-bar")).to_contain_text("Not saved. You are now a viewer")
    planner.dialog.get_by_role("button", name="Discard my edits").click()
    expect(mine).to_have_value("1")
    planner.button("Links").click()
    expect(planner.field("Link")).to_have_value(link["url"])
    expect(planner.dialog.get_by_role("button", name="Revoke")).to_have_count(0)

    team.set_role("editor")
    page.reload()
    expect(mine).to_be_editable()
    team.remove_editor()
    mine.fill("3")
    expect(planner.dialog).to_contain_text("You are no longer in this workspace")
    assert read(page.context, "loads/")["count"] == 0
    planner.dialog.get_by_role("button", name="Save in my own workspace").click()
    expect(planner.notice).to_contain_text(f"in the workspace of {team.editors_email}")
    assert (quantity_in(page.context, planner.stored()), quantity_in(owner, load)) == (3, 1)


def test_a_container_keeps_a_colleagues_fields_and_its_code_is_not_given_again(planner):
    page, context = planner.page, planner.page.context
    cage = {"id": "OWN", "name": "Cage", **CRATE}
    saved = stored(context, "containers", {"spec": cage})
    page.goto("/containers/")
    expect(planner.field("Name")).to_have_value("Cage")

    change(context, "PATCH", f"containers/{saved['id']}", {"spec": cage | {"height": 1500}})
    planner.field("Length").fill("1200")
    planner.button("Save").click()
    expect(planner.field("Height")).to_have_value("1500")
    assert read(context, f"containers/{saved['id']}/")["spec"] == cage | {"length": 1200, "height": 1500}

    planner.button("Delete").click()
    expect(planner.notice).to_contain_text("Deleted")
    planner.button("New container").click()
    expect(planner.field("Code")).to_have_value("OWN-2")


def test_articles_keep_their_units_their_codes_and_a_colleagues_fields(planner):
    page, context = planner.page, planner.page.context
    catalog, centimetres = stored(context, "catalogs", {"name": "Range"}), {"length": "cm", "weight": "kg"}
    kettle = {"id": "K-22", "name": "Kettle", "length": 200, "width": 200, "height": 300}
    planner.open({"items": [kettle]})
    expect(planner.cell("Name", 1)).to_have_value("Kettle")
    grid = Planner(context.new_page())
    grid.page.goto(f"/catalogs/{catalog['id']}/")
    expect(grid.cell("Code", 1)).to_be_editable()

    def article(code):
        return read(context, f"articles/?code={code}")["results"][0]

    # Both pages opened before this first import, which changes the catalog's units.
    change(context, "PATCH", f"catalogs/{catalog['id']}", {"units": centimetres})
    items = {"K-22": {"name": "Kettle", "length": 20, "width": 20, "height": 30}}
    items["P-1"] = {"name": "Pump", "length": 60, "width": 40, "height": 30}
    stored(
        context,
        f"catalogs/{catalog['id']}/articles",
        {"articles": [{"code": code, "item": item} for code, item in items.items()]},
    )

    for label, text in {"Code": "H-1", "Length": "1000", "Width": "500", "Height": "250"}.items():
        grid.cell(label, 1).fill(text)
    expect(grid.page.get_by_text("Saved", exact=True)).to_be_visible()
    assert article("H-1")["item"] == {"length": 100, "width": 50, "height": 25}

    hose = article("H-1")
    change(context, "PATCH", f"articles/{hose['id']}", {"item": hose["item"] | {"weight": 7}})
    with grid.page.expect_response(f"**/articles/{hose['id']}/"):
        grid.cell("Height", 1).fill("300")
    assert article("H-1")["item"] == hose["item"] | {"weight": 7, "height": 30}

    change(context, "DELETE", f"articles/{hose['id']}")
    grid.cell("Height", 1).fill("400")
    expect(grid.notice).to_contain_text("A colleague had deleted “H-1”. Your edit has brought it back.")
    assert article("H-1")["item"]["height"] == 40

    grid.button("More").click()
    grid.button("Delete").click()
    expect(grid.dialog).to_contain_text("It goes for good, with its 3 articles")
    grid.page.close()

    with page.expect_response("**/api/v1/catalogs/*"):
        come_back_to(page)
    planner.cell("Name", 1).fill("P-1")
    page.get_by_role("listbox").get_by_role("option").click()
    expect(planner.cell("Length", 1)).to_have_value("600")
    planner.button("To catalog").click()
    expect(planner.dialog).to_contain_text("Replaces Pump")
    planner.button("Add 1 article").click()
    expect(planner.notice).to_contain_text("Replaced 1 article")
    assert article("K-22")["item"] == items["K-22"]


def test_both_themes_work_without_light_dark(visit):
    def as_an_old_phone(page):
        def without_the_function(route):
            route.fulfill(response=(sheet := route.fetch()), body=sheet.text().replace("light-dark(", "unknown("))

        without_webgl(page)
        page.route("**/css/base.css", without_the_function)

    page = visit(as_an_old_phone, LIGHT_PAGE, color_scheme="dark").page
    body = page.locator("body")

    expect(body).to_have_css("background-color", "rgb(28, 37, 49)")
    page.evaluate("document.documentElement.dataset.theme = 'light'")
    expect(body).to_have_css("background-color", "rgb(246, 248, 250)")
    expect(body).to_have_css("color", "rgb(23, 32, 46)")
