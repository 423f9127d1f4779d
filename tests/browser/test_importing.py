import pypdfium2
from playwright.sync_api import expect

from benchmarks.chromium import dragged_file
from tests.loads.importing.lists import workbook

PACKING_LIST = workbook(
    merged=["A1:F1"],
    List=[
        ["Packing list 2291"],
        ["Description", "Qty (pcs)", "Cartons", "Carton size (mm)", "Total gross weight (kg)", "Price"],
        ["Kettles", 300, 50, "56*38*42", 425, 9.5],
        ["Toasters", 320, 80, "48*33*40", 560, 7],
        ["Total", 620, 130, "", 985],
    ],
)


def drop(planner, name, content):
    files = dragged_file(planner.page, name, content)
    cargo = planner.page.get_by_role("region", name="Cargo")
    cargo.dispatch_event("dragenter", {"dataTransfer": files})
    expect(planner.page.get_by_text("Drop your list", exact=True)).to_be_visible()
    cargo.dispatch_event("drop", {"dataTransfer": files})


def pick(planner, name, content):
    with planner.page.expect_file_chooser() as chooser:
        planner.button("Import").click()
    chooser.value.set_files({"name": name, "mimeType": "application/octet-stream", "buffer": content})


def test_a_dropped_workbook_becomes_a_loading_sheet(planner):
    drop(planner, "Order 2291.xlsx", PACKING_LIST)
    question = planner.dialog.get_by_role("group", name="Question")
    expect(question).to_contain_text("56 × 38 × 42 mm is implausible")
    expect(planner.dialog.get_by_role("button", name="Import")).to_be_disabled()
    question.get_by_role("button", name="cm", exact=True).click()
    expect(planner.dialog.get_by_role("group", name="Totals of the list")).to_have_text(
        "Pieces130as the list saysWeight985 kgas the list saysVolume9.54 m³"
    )
    expect(planner.dialog.get_by_role("row", name="A total")).to_be_visible()
    planner.button("Import 2 items").click()
    expect(planner.totals).to_have_text("2 items130 pieces9.5 m³985 kg")
    planner.plan()
    with planner.page.expect_download() as download:
        planner.button("Loading sheet").click()
    first_page = pypdfium2.PdfDocument(download.value.path())[0].get_textpage().get_text_range()
    for words in ("Order 2291", "130 pieces", "Kettles", "Toasters"):
        assert words in first_page


def test_a_column_is_changed_in_the_preview_and_the_import_undone(planner):
    planner.paste("Crate|1200|800|950|2\n")
    pick(planner, "list.csv", b"Name;L (cm);W (cm);H (cm);Qty;Extra\n<b>Box</b>;50;40;30;7;3\n")
    planner.dialog.get_by_label("Extra").select_option(label="Quantity")
    expect(planner.dialog.get_by_label("Qty")).not_to_have_value("quantity")
    expect(planner.dialog.locator("b")).to_have_count(0)
    planner.button("Add to the cargo").click()
    expect(planner.cell("Quantity", 2)).to_have_value("3")
    expect(planner.cell("Length", 2)).to_have_value("500")
    planner.button("Undo").click()
    expect(planner.totals).to_contain_text("1 item2 pieces")


def test_a_refusal_leaves_the_grid_and_an_e_mail_replaces_it(planner):
    planner.paste("Crate|1200|800|950|2\n")
    pick(planner, "list.xlsx", PACKING_LIST[:900])
    expect(planner.dialog.get_by_role("alert")).to_contain_text("The file is damaged")
    planner.button("Cancel").click()
    expect(planner.totals).to_contain_text("1 item2 pieces")
    planner.press_paste("12 plt 120x80x150 cm 450 kg each, not stackable", row=2)
    planner.button("Replace the cargo").click()
    expect(planner.totals).to_have_text("1 item12 pieces17.3 m³5,400 kg")
    expect(planner.cell("Nothing on top", 1)).to_be_checked()


def test_a_cell_and_pasted_text_are_mended_and_outlast_a_cancel(planner):
    planner.press_paste("Name|Qty|Size (cm)|Kg each|Notes\nPump|?x|80x60x70|150|do not stack")
    cell = planner.dialog.get_by_role("cell", name="?x", exact=True)
    cell.fill("4")
    planner.page.keyboard.press("Enter")
    planner.button("Keep it on the floor too").click()
    expect(planner.button("Keep it on the floor too")).to_have_count(0)
    planner.button("Cancel").click()
    planner.button("Open it again").click()
    planner.button("Import 1 item").click()
    expect(planner.cell("Quantity", 1)).to_have_value("4")
    expect(planner.cell("Floor only", 1)).to_be_checked()

    planner.press_paste("several crates 200x100x90 cm, 300 kg each", row=2)
    expect(planner.dialog.get_by_role("group", name="Question")).to_contain_text("how many")
    planner.button("Edit the text").click()
    planner.dialog.get_by_role("textbox", name="Pasted text").fill("3 crates 200x100x90 cm, 300 kg each")
    planner.button("Read it again").click()
    planner.button("Add to the cargo").click()
    expect(planner.totals).to_contain_text("2 items7 pieces")


def test_rows_without_a_header_are_checked_too_and_stay_after_a_cancel(planner):
    planner.press_paste("Pallet|120|80|100|4|300")
    question = planner.dialog.get_by_role("group", name="Question")
    expect(question).to_contain_text("120 × 80 × 100 mm is implausible for 300 kg")
    planner.button("Cancel").click()
    expect(planner.cell("Length", 1)).to_have_value("120")
    planner.button("Check again").click()
    question.get_by_role("button", name="cm", exact=True).click()
    planner.button("Import 1 item").click()
    expect(planner.totals).to_have_text("1 item4 pieces3.8 m³1,200 kg")


def test_a_mapping_is_remembered_for_its_header(planner):
    header = b"Artikel;Soll;L cm;B cm;H cm;Kg each\n"
    pick(planner, "monday.csv", header + b"Tisch;8;160;80;15;32\n")
    planner.dialog.get_by_role("button", name="Yes").click()
    planner.button("Import 1 item").click()
    planner.page.reload()
    pick(planner, "tuesday.csv", header + b"Stuhl;20;60;55;90;7\n")
    expect(planner.dialog.get_by_label("Soll")).to_have_value("quantity")
    planner.button("Start over").click()
    expect(planner.dialog.get_by_role("group", name="Question")).to_be_visible()
