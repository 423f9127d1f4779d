import json
from pathlib import Path

from playwright.sync_api import expect

from benchmarks.chromium import wait_until_still
from tests.browser.viewing import open_van, slide, without_webgl


def test_stepping_cutting_hiding_and_measuring(planner):
    page = planner.page
    open_van(page)
    planner.expect_drawn(11)
    step = page.get_by_role("status", name="This step")
    planner.button("Step through").click()
    expect(step).to_have_text("Wall 1 0 to 1.00 m: 4 × A 1 of 3")
    planner.expect_drawn(4)
    slide(page, page.get_by_role("slider", name="Step"), 1)
    expect(step).to_contain_text("Wall 3 2.00 to 3.00 m: 2 × B, 1 × C")
    planner.field("Step by").select_option("block")
    planner.button("Previous step").click()
    expect(step).to_have_text("Wall 3, block 1 2 × B, 2 across 3 of 4")
    planner.expect_drawn(10)
    planner.button("Play").click()
    expect(step).to_contain_text("4 of 4")
    expect(planner.button("Play")).to_be_visible()

    planner.field("Step by").select_option("stop")
    expect(step).to_contain_text("Stop 1 unload 3 pieces, leave 8 aboard")
    planner.button("Next step").click()
    planner.expect_drawn(8)
    planner.button("Step through").click()
    planner.expect_drawn(11)

    planner.legend.get_by_title("Hide").first.click()
    planner.expect_drawn(3)
    planner.button("Show only Lamps").click()
    planner.expect_drawn(1)
    planner.button("Show").click()
    page.get_by_role("checkbox", name="Measures").check()
    gaps = ["1,000 mm to right", "1,000 mm to floor", "400 mm to roof", "2,000 mm to front", "2,000 mm to door"]
    expect(page.locator(".labels .measure")).to_have_text(gaps)
    page.get_by_role("checkbox", name="Cut plane").check()
    planner.button("Show all").click()
    slide(page, planner.field("Place of the cut"), 0.2)
    planner.expect_drawn(4)
    planner.field("Cut from").select_option("y")
    slide(page, planner.field("Place of the cut"), 0.4)
    planner.expect_drawn(6)
    planner.button("Remove the cut").click()
    planner.expect_drawn(11)

    wait_until_still(page)
    plain, calls = planner.canvas.screenshot(), page.evaluate("drawing.calls")
    page.keyboard.press("l")
    wait_until_still(page)
    assert planner.canvas.screenshot() != plain
    assert page.evaluate("drawing.calls") == calls


def test_without_webgl_the_top_and_the_side_follow_the_steps(visit):
    planner = visit(without_webgl)
    page = planner.page
    expect(page.get_by_role("img", name="Top view of the empty container")).to_be_visible()
    open_van(page)
    expect(planner.answer).to_contain_text("All 11 pieces fit")
    side = page.get_by_role("img", name="Side view of 11 pieces")
    inside, lamps = side.bounding_box(), side.locator("g", has_text="1 × Lamps").bounding_box()
    assert round((lamps["x"] - inside["x"]) / inside["width"], 1) == 2000 / 5000
    assert round((lamps["y"] - inside["y"]) / inside["height"], 1) == round(400 / 2400, 1)
    planner.button("Step through").click()
    expect(page.get_by_role("img", name="Top view of 4 pieces")).to_be_visible()
    planner.button("Next step").click()
    expect(page.get_by_role("img", name="Top view of 8 pieces").locator(".faint")).to_have_text("4 × Tiles")


def test_cartons_are_drawn_on_their_pallets_and_each_build_has_its_layers(planner):
    job = json.loads((Path(__file__).parents[2] / "docs/pallets.json").read_text())
    planner.open(job | {"items": [job["items"][0] | {"quantity": 96}]})
    planner.plan()
    expect(planner.answer).to_contain_text("All 96 pieces fit in one trailer")
    expect(planner.answer).to_contain_text("2 pallets")
    planner.expect_drawn(96)
    planner.button("Pallet builds").click()
    expect(planner.dialog.locator("canvas")).to_have_attribute("data-pieces", "48")
    planner.dialog.get_by_role("button", name="Layers 1 to 6").click()
    expect(planner.dialog.locator(".step-lines")).to_contain_text("Olive oil")
