import re

from playwright.sync_api import expect

import engine

COUNT_GHOSTS = """async () => {
  const { picture } = (await import("/static/built/inspect.js")).display;
  return picture.value.shown.flatMap((one) => one.ghosts ?? []).length;
}"""


def is_valid(run):
    return engine.check_plan(engine.parse_job(run["job"]), run["plan"]) == []


def test_equipment_is_compared_and_the_cheapest_mix_is_taken(planner):
    """Five blocks fill a 40 ft and two a 20 ft."""
    planner.paste("Block|2300|2200|2200|7|1000\n")
    planner.plan()

    planner.button("Compare").click()
    table = planner.page.get_by_role("table", name="Comparison")

    def row(name):
        return table.get_by_role("row").filter(has=planner.button(f"Use {name}"))

    expect(table).to_have_attribute("aria-busy", "false")
    expect(row("20 ft standard").get_by_role("cell")).to_have_text(["4", "59%", "6%", "14.8", "", "\N{EN DASH}", "Use"])
    expect(row("20 ft standard").locator("img")).to_have_js_property("naturalWidth", 320)
    expect(row("Best mix")).to_contain_text("1 × 20 ft standard")

    planner.page.get_by_text("Types to compare").click()
    for name in ("40 ft high cube", "45 ft high cube"):
        planner.dialog.get_by_role("checkbox", name=name, exact=True).uncheck()
    for name, price in (("20 ft standard", "900"), ("40 ft standard", "2900")):
        planner.field(f"Price each, {name}").click()
        planner.page.keyboard.type(f"{price}\n")
    expect(row("40 ft standard")).to_contain_text("5,800")
    expect(table.locator(".best")).to_contain_text("3,600")
    planner.field("Price each, 20 ft standard").click(click_count=3)
    planner.page.keyboard.type("1500\n")
    expect(table.locator(".best")).to_contain_text("4,400")

    planner.button("Use Best mix").click()
    expect(planner.answer).to_contain_text("total cost 4,400")
    expect(planner.field("Price each, 20 ft standard")).to_have_value("1500")
    assert not planner.stored()["out_of_date"]
    assert is_valid(planner.run())


def test_filling_up_shows_ghosts_and_adds_them_around_what_stays(planner):
    van = {"id": "van", "length": 3000, "width": 1000, "height": 1000}
    items = [
        {"id": "A", "name": "Crate", "length": 1000, "width": 1000, "height": 1000, "quantity": 2},
        {"id": "B", "name": "Box", "length": 500, "width": 500, "height": 500, "quantity": 0},
        {"id": "C", "name": "Mast", "length": 4000, "width": 100, "height": 100},
    ]
    planner.open({"containers": [van], "items": items})
    planner.plan()
    before = planner.run()["plan"]["containers"][0]["placements"]
    offer = planner.page.get_by_role("status", name="Room for more")

    def ghosts():
        return planner.page.evaluate(COUNT_GHOSTS)

    planner.button("Fill up").click()
    expect(offer).to_have_text("1 more fits")
    expect(planner.field("Fill up with").get_by_role("option")).to_have_text(["A: Crate", "B: Box"])
    planner.field("Fill up with").select_option("B")
    expect(offer).to_have_text("8 more fit")
    assert ghosts() == 8

    planner.button("Add 8").click()
    expect(planner.answer).to_contain_text("10 of 11 pieces fit")
    expect(planner.cell("Quantity", 2)).to_have_value("8")
    planner.expect_drawn(10)
    run = planner.run()
    assert all(piece in run["plan"]["containers"][0]["placements"] for piece in before)
    assert (ghosts(), is_valid(run), planner.stored()["out_of_date"]) == (0, True, False)

    planner.button("Fill up").click()
    expect(offer).to_contain_text("No more fits")
    planner.cell("Quantity", 1).fill("1")
    expect(offer).to_be_hidden()
    expect(planner.button("Fill up")).to_be_disabled()


def test_cartons_go_onto_pallets_and_those_into_the_container(planner):
    planner.paste("Oil|600|400|250|37|10\nJam|600|400|250|3|10\nStand|1800|700|900|1|60\n")
    planner.button("Put on pallets").click()
    planner.dialog.get_by_role("button", name="EUR pallet").click()
    expect(planner.cell("Pallet", 3)).to_have_value("Loose, on no pallet")
    planner.field("Mix items").check()
    planner.field("Height limit").fill("100")
    planner.button("Done").click()
    planner.button("Plan").click()
    expect(planner.page.get_by_role("alert")).to_contain_text("EUR pallet, height limit: must be above the deck's")
    planner.field("Height limit").fill("1150")
    planner.button("Done").click()
    planner.plan()

    expect(planner.answer).to_contain_text(re.compile("All 41 pieces fit in one 40 ft high cube: .*3 pallets"))
    planner.expect_drawn(41)
    run = planner.run()
    assert [(each["item"]["quantity"], each["item"]["height"]) for each in run["plan"]["pallets"]] == [
        (2, 1144),
        (1, 644),
    ]
    assert is_valid(run)

    planner.button("Fill up").click()
    expect(planner.page.get_by_role("status", name="Room for more")).to_contain_text(" pallets")
    planner.page.get_by_role("group", name="Fill up").get_by_role("button", name="Add").click()
    expect(planner.notice).to_contain_text("Added")
    run = planner.run()
    assert run["job"]["items"][0]["quantity"] == 16 * run["plan"]["pallets"][0]["item"]["quantity"] + 5 > 37
    assert is_valid(run)
