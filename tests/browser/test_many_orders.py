import pypdfium2
from playwright.sync_api import expect

from benchmarks.orders import mixed_cartons
from tests.browser.test_importing import drop
from tests.browser.viewing import PHONE, stored, without_webgl
from tests.engine.loading import box
from tests.engine.test_orders import job_for
from tests.loads.importing.lists import workbook

MARKUP = "<img src=x onerror=alert(1)>"
ORDERS = workbook(
    Orders=[
        ["Order no.", "Article", "Size (cm)", "Quantity", "Weight each (kg)"],
        [1001, "Mug", "12x9x9", 2, 0.4],
        [1001, "Tray", "35x25x2", 1, 0.6],
        [MARKUP, "Lamp", "28x18x14", 3, 1.2],
        [1003, "Mug", "12x9x9", 1, 0.4],
        [1003, "Vase", "20x20", 1, 2],
        [1004, "Rod", "190x4x4", 1, 1],
        [1005, "Mug", "12x9x9", 1, 0.4],
    ]
)


def test_a_workbook_of_orders_becomes_a_table_a_sheet_and_sizes_to_stock(planner):
    page, table = planner.page, planner.page.get_by_role("table", name="Orders")
    drop(planner, "Monday.xlsx", ORDERS)
    expect(planner.dialog.get_by_role("radio", name="Each order apart")).to_be_checked()
    expect(planner.dialog.get_by_label("Pack in")).to_have_value("standard")
    planner.button("Plan 5 orders").click()

    expect(planner.answer).to_contain_text("3 of 5 orders are packed in full")
    expect(table.get_by_role("row", name="1001")).to_contain_text("1 × Carton M")
    expect(table.get_by_role("row", name="1003")).to_contain_text("On hold Row 6 of the list was left out")
    expect(table.get_by_role("row", name="1004")).to_contain_text("Not packed 1 × Rod")
    assert mixed_cartons(page) == 0

    page.reload()
    table.get_by_role("button", name=MARKUP).click()
    expect(planner.legend).to_contain_text(["Lamp"])
    planner.expect_drawn(3)
    planner.button("Edit").click()
    expect(planner.button("Take out")).to_be_visible()
    expect(planner.button("Pin")).to_have_count(0)
    planner.button("Finish editing").click()
    with page.expect_download() as download:
        planner.button("Sheet for this order").click()
    sheet = " ".join(each.get_textpage().get_text_bounded() for each in pypdfium2.PdfDocument(download.value.path()))
    assert ("Lamp" in sheet, "Tray" in sheet) == (True, False)
    with page.expect_download() as download:
        planner.button("CSV").click()
    assert download.value.path().read_text("utf-8-sig").splitlines()[1].startswith("1001,Packed,1,")

    table.get_by_role("button", name="Release").click()
    planner.button("Sizes to stock").click()
    expect(planner.dialog.get_by_role("row", name="1 size")).to_contain_text("Cannot take 1 order: 1004")
    planner.button("Use 2 sizes").click()
    expect(planner.answer).to_contain_text("4 of 5 orders are packed in full")
    assert len(planner.stored()["job"]["containers"]) == 2


def test_a_long_sheet_is_asked_about_and_the_packer_hears_what_each_order_lacks(visit):
    planner = visit(without_webgl)
    planner.open(job_for(*[1] * 21, more=[box("pole", 900, 9, 9, order="O0")]))
    planner.plan()
    planner.button("Loading sheet").click()
    expect(planner.dialog).to_contain_text("about 42 pages")
    with planner.page.expect_download() as download:
        planner.dialog.get_by_role("button", name="Packing list").click()
    assert download.value.suggested_filename.endswith("packing-list.pdf")

    link = stored(planner.page.context, "shares", {"load": planner.stored()["id"], "records_loading": True})
    packer = visit(without_webgl, f"{link['url']}#dock", **PHONE)
    expect(packer.field("Container").get_by_role("option").nth(1)).to_have_text("2: O1")
    packer.button("Loaded").tap()
    screen = packer.page.locator("main")
    expect(screen).to_contain_text("with 1 piece left over")
    expect(screen).to_contain_text("1 × pole")
    expect(packer.field("Seal number")).to_have_count(0)
    planner.page.reload()
    expect(planner.page.get_by_role("region", name="At the dock")).to_contain_text("Order O0, 1 of 1 step")
