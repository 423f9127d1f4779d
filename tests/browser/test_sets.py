"""From typing a set to reading what to order and what each piece pays. Cyrillic names are no English text."""

from playwright.sync_api import expect

from tests.browser.pseudo import Reader, in_pseudo_language


def test_a_set_is_typed_planned_and_filled_up_in_whole_sets(planner):
    page, van = planner.page, {"id": "фургон", "length": 5000, "width": 1000, "height": 1000, "cost": 900}
    items = [
        {"id": "A", "name": "Стол", "length": 500, "width": 1000, "height": 1000, "quantity": 1},
        {"id": "B", "name": "Стул", "length": 500, "width": 500, "height": 1000},
    ]
    planner.open({"containers": [van], "items": items})
    planner.cell("Quantity", 1).fill("1-2")
    for row, pieces in ((1, "1"), (2, "3")):
        planner.cell("More rules", row).click()
        planner.field("Set").fill("Осло")
        planner.field("Pieces in a set").fill(pieces)
        page.keyboard.press("Escape")
    expect(planner.cell("Quantity", 1)).to_have_value("1\N{EN DASH}2")
    expect(planner.cell("Quantity", 2)).to_have_value("max")
    expect(planner.cell("3 in each set of Осло", 2)).to_be_visible()

    planner.plan()
    order, freight = (page.locator("summary", has_text=title) for title in ("What to order", "Freight"))
    expect(order).to_contain_text("2 sets of Осло: 2 × Стол, 6 × Стул")
    freight.click()
    shares = page.get_by_role("table", name="Freight").get_by_role("row")
    expect(shares.nth(2).get_by_role("cell")).to_have_text(["6", "90.00", "540.00"])

    planner.button("Fill up").click()
    planner.button("Add 2 sets").click()
    expect(order).to_contain_text("4 sets of Осло: 4 × Стол, 12 × Стул")
    expect(shares.nth(2).get_by_role("cell")).to_have_text(["12", "45.00", "540.00"])
    expect(planner.cell("Quantity", 1)).to_have_value("1\N{EN DASH}4")
    assert (planner.run()["plan"]["faults"], planner.stored()["out_of_date"]) == ([], False)

    in_pseudo_language(page)
    page.reload()
    reader = Reader(page)
    for number in range(2):
        page.locator(".ordering summary").nth(number).click()
        reader.read("what to order, and freight", ".ordering[open] table")
    assert not reader.findings
