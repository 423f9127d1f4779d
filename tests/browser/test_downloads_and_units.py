import json
from io import BytesIO

import pypdfium2
from PIL import Image
from playwright.sync_api import expect

from tests.loads.reports.shipments import item, pages_of, sheets_of

JOB = {
    "units": {"length": "cm", "weight": "kg"},
    "containers": [{"id": "Cage", "length": 170, "width": 88, "height": 62}],
    "items": [item("A", 85, 44, 31, 9, weight=18, name="Насосы")],
}


def download(planner, entry):
    planner.button("Export").click()
    with planner.page.expect_download() as waiting:
        planner.page.get_by_text(entry, exact=True).click()
    return waiting.value.suggested_filename, waiting.value.path().read_bytes()


def test_a_plan_is_saved_in_every_form(planner):
    planner.open(JOB)
    expect(planner.button("Loading sheet")).to_be_disabled()
    planner.plan()
    planner.expect_drawn(9)
    planner.field("Name of this load").fill("Oslo / 12")

    name, pdf = download(planner, "Loading sheet on Letter")
    assert (name, pypdfium2.PdfDocument(pdf)[0].get_size()) == ("Oslo-12-sheet.pdf", (612, 792))
    assert "Oslo / 12" in pages_of(pdf)[0]
    assert sheets_of(download(planner, "Excel workbook")[1])["Cargo"][1][1] == "Насосы"
    assert len(download(planner, "Placements as CSV")[1].splitlines()) == 10
    assert json.loads(download(planner, "Plan as JSON")[1])["containers"] == planner.run()["plan"]["containers"]
    assert "Length (cm)" in sheets_of(download(planner, "Cargo list template")[1])["Cargo"][0]
    picture = Image.open(BytesIO(download(planner, "Picture of the view")[1])).convert("HSV")
    assert picture.getchannel("S").getextrema()[1] > 80

    planner.page.route("**/sheet.pdf*", lambda route: route.abort())
    planner.button("Loading sheet").click()
    expect(planner.notice).to_contain_text("The server cannot be reached")

    planner.cell("Quantity", 1).fill("10")
    expect(planner.button("Loading sheet")).to_be_disabled()


def test_switching_units_keeps_the_plan_and_every_value(planner):
    planner.open(JOB)
    planner.plan()
    typed = planner.stored()["job"]

    planner.page.get_by_role("radio", name="Imperial").click()

    expect(planner.cell("Length", 1)).to_have_value("33.46")
    expect(planner.answer).to_contain_text("ft of floor free")
    expect(planner.answer).not_to_contain_text("Out of date")
    assert "33.46 × 17.32 × 12.2 39.68 lb" in pages_of(download(planner, "Loading sheet on A4")[1])[0]

    planner.stored()
    planner.page.reload()
    expect(planner.button("Loading sheet")).to_be_enabled()
    planner.page.get_by_role("radio", name="Metric").click()

    expect(planner.cell("Length", 1)).to_have_value("85")
    expect(planner.button("Loading sheet")).to_be_enabled()
    assert planner.stored()["job"] == typed
