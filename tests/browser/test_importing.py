import pypdfium2
from playwright.sync_api import expect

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
    files = planner.page.evaluate_handle(
        """([name, bytes]) => {
          const transfer = new DataTransfer();
          transfer.items.add(new File([new Uint8Array(bytes)], name));
          return transfer;
        }""",
        [name, list(content)],
    )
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
    expect(planner.cell("Do not stack", 1)).to_be_checked()
