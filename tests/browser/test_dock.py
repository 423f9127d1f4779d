from playwright.sync_api import expect

from tests.browser.team import read
from tests.browser.viewing import ITEMS, JOB, PHONE, PLACEMENTS, change, crate, store_plan, stored, without_webgl

KEPT = "async () => [await caches.keys(), Object.keys(localStorage).filter((key) => key.includes('recording'))]"
# Requests to the API get no answer until `hanging` ends, and their time runs out at once.
# While `cut` is stored they fail, since Chromium's offline mode can let a request through just after a reload.
HANG = """
const [fetchNow, timeout] = [fetch, AbortSignal.timeout];
AbortSignal.timeout = (ms) => timeout.call(AbortSignal, window.hanging ? 50 : ms);
window.fetch = (address, options) => window.hanging && address.includes("/api/")
  ? new Promise((_, reject) => options.signal?.addEventListener("abort", reject))
  : sessionStorage.cut ? Promise.reject(new TypeError("Failed to fetch")) : fetchNow(address, options);
"""


def test_a_loader_ticks_off_with_the_network_cut_and_the_planner_follows(visit):
    planner = visit(without_webgl, "/accounts/login/")
    office = planner.page.context
    load = stored(office, "loads", {"job": JOB | {"items": [ITEMS[0] | {"quantity": 9}, *ITEMS[1:]]}})
    store_plan(office, load, PLACEMENTS, [crate("A", 500, 0, 0)])
    planner.page.goto(f"/loads/{load['id']}/")
    planner.button("Share").click()
    planner.dialog.get_by_label("Let the loader tick off").check()
    planner.button("Make a link").click()
    address = planner.dialog.get_by_label("Link", exact=True).input_value()
    planner.button("Done").click()
    progress = planner.page.get_by_role("region", name="At the dock")
    expect(progress).to_contain_text("The dock has ticked nothing off yet")

    loader = visit(lambda page: (without_webgl(page), page.add_init_script(HANG)), f"{address}#dock", **PHONE)
    page, tick = loader.page, loader.button("Loaded")
    title, state = page.get_by_role("heading", level=2).first, page.get_by_role("status", name="Connection")
    expect(state).to_have_text("All saved. Works without a signal.")
    assert tick.bounding_box()["height"] >= 60

    page.evaluate("sessionStorage.cut = true")
    page.context.set_offline(True)
    tick.dblclick()
    expect(title).to_have_text("Wall 3")
    expect(state).to_have_text("No connection. 1 change waits to be sent.")
    page.reload()
    tick.tap()
    expect(title).to_have_text("Container 1 is loaded")
    loader.field("Container number").fill("CSQU 305438 4")
    loader.field("Seal number").fill("<b>77")
    expect(page.locator("main")).to_contain_text("does not agree with its check digit")
    loader.field("Container number").fill("CSQU 305438 3")
    loader.button("Next container").tap()
    tick.tap()
    loader.button("Back").tap()
    loader.button("Undo").tap()
    expect(state).to_have_text("No connection. 5 changes wait to be sent.")
    assert read(office, f"loads/{load['id']}/loading/")["containers"] == []

    page.evaluate("delete sessionStorage.cut")
    page.context.set_offline(False)
    expect(state).to_contain_text("All saved.")
    expect(progress).to_contain_text("Being loaded: 11 of 12 pieces")
    expect(progress.get_by_role("listitem")).to_have_text(["1 2 of 2 steps, CSQU3054383, seal <b>77"])

    planner.button("Plan").click()
    expect(planner.dialog).to_contain_text("The dock has ticked off 11 of 12 pieces.")
    planner.button("Keep the plan").click()
    expect(planner.button("Plan")).to_be_visible()
    assert read(office, f"runs/?load={load['id']}")["count"] == 1

    # The second container is changed while a tick on it is held up.
    page.evaluate("window.hanging = true")
    tick.tap()
    expect(state).to_have_text("No connection. 1 change waits to be sent.")
    store_plan(office, load, PLACEMENTS, [crate("A", 0, 0, 0)])
    page.evaluate("window.hanging = false; dispatchEvent(new Event('online'))")
    expect(page.locator(".cautions")).to_contain_text("This is a new plan.")
    expect(page.locator(".cautions")).to_contain_text("1 piece was ticked off in container 2.")
    expect(title).to_have_text("Wall 1")
    expect(tick).to_be_enabled()
    expect(progress).to_contain_text("1 piece in container 2 was ticked off by an earlier plan")
    expect(progress).to_contain_text("Being loaded: 11 of 12 pieces")

    page.context.set_offline(True)
    tick.tap()
    assert all(page.evaluate(KEPT))
    change(office, "DELETE", f"shares/{read(office, 'shares/')['results'][0]['id']}")
    page.context.set_offline(False)
    expect(title).to_have_text("This link no longer works")
    expect(page.get_by_role("alert")).to_contain_text("1 change from this phone was never sent.")
    assert page.evaluate(KEPT) == [[], []]
