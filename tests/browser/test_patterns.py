from playwright.sync_api import expect

from tests.engine.test_pallets import carton, job_of


def test_a_chosen_pattern_is_stored_and_built_with_its_pads(planner):
    planner.open(job_of(carton("A", 40, length=300, width=200)))
    planner.button("Pallets").click()
    planner.field("Stacking").select_option("Interlocked")
    planner.field("Pad thickness").fill("3")
    planner.button("Pattern: Automatic, row 1").click()
    brick = planner.dialog.locator("label", has_text="Brick")
    expect(brick).to_contain_text("48 cartons, 16 a layer")
    expect(brick.locator(".carton")).to_have_count(2 * 16)
    brick.click()
    planner.button("Done").click()
    planner.plan()

    assert planner.stored()["job"]["items"][0]["pattern"] == "brick"
    planner.button("Pallet builds").click()
    expect(planner.dialog).to_contain_text("The layers interlock")
    expect(planner.dialog.get_by_role("button", name="Layer 2")).to_contain_text("First a layer pad")

    planner.button("Done").click()
    planner.button("Pallets").click()
    planner.cell("Pallet", 1).select_option("Loose, on no pallet")
    planner.cell("Pallet", 1).select_option("EUR")
    expect(planner.button("Pattern: Automatic, row 1")).to_be_visible()
