from playwright.sync_api import expect

from benchmarks.chromium import wait_until_still


def test_draw_calls_do_not_grow_with_items_and_an_idle_view_draws_nothing(planner, small_job):
    small_job["containers"][0] |= {"length": 2000, "width": 500, "height": 500}
    cube = small_job["items"][0] | {"quantity": 2}
    calls = []
    for count in (2, 60):
        items = [cube | {"id": f"I{n}", "shape": ("box", "cylinder")[n % 2]} for n in range(count)]
        planner.open(small_job | {"items": items})
        planner.plan()
        planner.expect_drawn(2 * count)
        wait_until_still(planner.page)
        calls.append(planner.page.evaluate("drawing.calls"))
    assert 2 <= calls[0] == calls[1] <= 24

    frames = planner.page.evaluate("drawing.frames")
    planner.field("Name of this load").fill("Nothing to redraw")
    wait_until_still(planner.page)
    assert planner.page.evaluate("drawing.frames") == frames
    planner.page.get_by_role("radio", name="Top").check()
    wait_until_still(planner.page)
    assert planner.page.evaluate("drawing.frames") > frames


def test_hovering_names_a_piece_and_dragging_turns_the_view(planner, small_job):
    small_job["items"][0] |= {"name": "Cube", "weight": 3}
    planner.open(small_job)
    planner.plan()
    planner.expect_drawn(8)
    planner.canvas.hover()
    expect(planner.page.get_by_role("tooltip")).to_contain_text("CubeAs it stands100 × 100 × 100 mmWeight3 kg")
    door = planner.page.locator(".labels .door")
    before = door.get_attribute("style")
    planner.canvas.drag_to(planner.canvas, target_position={"x": 200, "y": 200})
    expect(door).not_to_have_attribute("style", before)
    expect(planner.page.get_by_role("radio", name="3D")).not_to_be_checked()


def test_a_phone_plans_without_scrolling_sideways_and_a_tap_names_a_piece(visit, small_job):
    planner = visit(viewport={"width": 390, "height": 844}, has_touch=True, is_mobile=True)
    planner.open(small_job)
    planner.plan()
    expect(planner.answer).to_be_in_viewport()
    planner.expect_drawn(8)
    planner.canvas.tap()
    expect(planner.page.get_by_role("tooltip")).to_be_in_viewport(ratio=1)
    assert planner.page.evaluate("document.documentElement.scrollWidth") == 390
