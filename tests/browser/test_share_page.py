from playwright.sync_api import expect

from tests.browser.viewing import ITEMS, JOB, PHONE, PLACEMENTS, change, crate, store_plan, stored, without_webgl


def come_back_to(page):
    page.evaluate("document.dispatchEvent(new Event('visibilitychange'))")


def test_a_loader_works_through_a_link_on_a_phone(visit):
    office = visit(without_webgl).page.context
    job = JOB | {"items": [ITEMS[0] | {"quantity": 9}, *ITEMS[1:]]}
    load = stored(office, "loads", {"name": "<i>Week 12</i>", "job": job})
    share = stored(office, "shares", {"load": load["id"]})
    loader = visit(**PHONE)
    page = loader.page
    page.goto(share["url"])
    expect(page.get_by_role("heading", name="No plan yet")).to_be_visible()

    store_plan(office, load, PLACEMENTS, [crate("A", 500, 0, 0)])
    loader.button("Look again").tap()
    expect(loader.answer).to_contain_text("All 12 pieces fit in 2 × Van")
    expect(loader.answer).to_contain_text("Edited by hand")
    expect(page.get_by_role("heading", level=1)).to_have_text("<i>Week 12</i>")
    expect(page.locator("body")).not_to_contain_text("4,321")
    loader.expect_drawn(12)
    page.get_by_role("button", name="1: Van").tap()
    page.get_by_role("button", name="Walls 1 to 2").tap()
    loader.expect_drawn(4)
    assert page.evaluate("document.documentElement.scrollWidth") == 390
    sheet = page.request.get(page.get_by_role("link", name="Loading sheet").get_attribute("href"))
    assert sheet.body().startswith(b"%PDF")

    title, onward, back = page.get_by_role("heading", level=2).first, loader.button("Next"), loader.button("Back")
    page.get_by_role("link", name="Dock mode").tap()
    expect(title).to_have_text("Walls 1 to 2")
    expect(back).to_be_disabled()
    for button in (onward, back):
        expect(button).to_be_in_viewport(ratio=1)
        assert button.bounding_box()["height"] >= 60
    onward.tap()
    page.reload()
    expect(title).to_have_text("Wall 3")
    expect(page.locator(".step-lines > li")).to_contain_text(["<b>Paint</b>", "Stop 1, fragile"])
    expect(page.locator(".labels .number")).to_have_text(["1", "2"])
    expect(page.locator("b, i")).to_have_count(0)
    onward.tap()
    loader.button("Next container").tap()
    expect(title).to_have_text("Wall 1")
    back.tap()
    expect(title).to_have_text("Container 1 is loaded")
    back.tap()
    expect(title).to_have_text("Wall 3")

    # A new plan must not be entered at the old one's place, least of all one that breaks a rule.
    store_plan(office, load, [*PLACEMENTS, crate("A", 0, 700, 4000)])
    change(office, "PATCH", f"loads/{load['id']}", {"job": JOB})
    come_back_to(page)
    expect(page.get_by_role("alert").locator("strong")).to_have_text(
        ["Do not load as shown.", "Out of date.", "This is a new plan."]
    )
    expect(title).to_have_text("Walls 1 to 2")
    page.get_by_role("link", name="Leave dock mode").tap()
    expect(loader.answer).to_contain_text("Breaks the loading rules: 12 pieces in one Van")
    expect(loader.findings).to_contain_text("Min support")

    for choice in ("Imperial", "Dark"):
        loader.button("Settings").tap()
        page.get_by_role("radio", name=choice).tap()
    expect(page.get_by_role("button", name="Walls 1 to 2")).to_contain_text("0 to 6' 7\"")

    change(office, "DELETE", f"shares/{share['id']}")
    come_back_to(page)
    expect(title).to_have_text("This link no longer works")
    page.reload()
    expect(title).to_have_text("This link no longer works")
    expect(page.locator("html")).to_have_css("color-scheme", "dark")
