from playwright.sync_api import expect

from tests.browser.test_downloads_and_units import download
from tests.loads.people import logo_file
from tests.loads.reports.shipments import item, pages_of

MARKUP = "<img src=x onerror=alert(1)> & Söhne"
JOB = {
    "units": {"length": "cm", "weight": "kg"},
    "containers": [{"id": "Box", "kind": "sea", "length": 240, "width": 80, "height": 100, "tare": 2000}],
    "items": [item("A", 120, 80, 100, 2, weight=300, name="Pumps", consignee=MARKUP)],
}


def open_details(planner):
    planner.button("Export").click()
    planner.page.get_by_text("Shipment details", exact=True).click()
    expect(planner.field("Customer")).to_be_visible()


def text_of(planner, entry):
    return " ".join(pages_of(download(planner, entry)[1]))


def test_details_are_typed_once_survive_a_cut_network_and_reach_every_paper(planner):
    page = planner.page
    planner.open(JOB)
    planner.plan()
    assert "NOT VERIFIED" in text_of(planner, "Gross mass declaration (VGM)")

    open_details(planner)
    planner.field("Customer").fill(MARKUP)
    page.get_by_text("Letterhead").click()
    planner.field("Who signs declarations").fill("Eva Lind")
    planner.field("Logo file").set_input_files({"name": "a.png", "mimeType": "image/png", "buffer": b"no picture"})
    expect(page.get_by_role("dialog").get_by_role("alert")).to_contain_text("not a PNG")
    planner.field("Logo file").set_input_files({"name": "a.png", "mimeType": "image/png", "buffer": logo_file()})
    expect(page.get_by_alt_text("Logo")).to_be_visible()
    planner.field("Container number").fill("csqu 305438 4")
    page.keyboard.press("Escape")
    expect(planner.notice).to_contain_text("Some shipment details are not saved")

    planner.button("Loading sheet").click()
    expect(page.get_by_role("dialog").get_by_role("alert")).to_contain_text("check digit")
    page.context.set_offline(True)
    planner.field("Container number").fill("csqu 305438 3")
    planner.field("Real tare").fill("2185")
    planner.field("Securing material").fill("12.5")
    expect(page.get_by_role("dialog")).to_contain_text("The server cannot be reached")
    page.context.set_offline(False)
    expect(planner.field("Container number")).to_have_value("CSQU3054383")
    planner.button("Done").click()
    expect(planner.notice).not_to_be_visible()

    declaration = text_of(planner, "Gross mass declaration (VGM)")
    for words in ("Verified gross mass 2,797.50 kg", "CSQU 305438 3", "EVA LIND", MARKUP):
        assert words in declaration
    assert f"{MARKUP} Pumps" in text_of(planner, "Packing list")
    assert "2 of 2" in text_of(planner, "Pallet labels")
    assert not planner.stored()["out_of_date"]

    # What could not be stored for this load does not follow the page to another.
    open_details(planner)
    page.route("**/details/", lambda route: route.abort())
    planner.field("Customer").fill("Brandt")
    page.keyboard.press("Escape")
    planner.button("New").click()
    with page.expect_response("**/api/v1/runs/"):
        page.get_by_role("banner").get_by_role("button", name="730 cartons").click()
    page.unroute("**/details/")
    with page.expect_response("**/details/"):
        open_details(planner)
    expect(planner.field("Customer")).to_have_value("")
