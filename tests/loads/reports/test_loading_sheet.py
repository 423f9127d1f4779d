import json
import re
from dataclasses import replace

import pypdfium2
import pytest
from pypdfium2 import raw

from loads.reports.figures import Tape, Units
from tests.loads.reports.shipments import EQUIPMENT, ROOT, export, item, pages_of, planned, random_shipment

A4, LETTER = (595, 842), (612, 792)


@pytest.fixture(scope="module")
def trailer():
    items = [
        item("A", 1200, 800, 1500, 18, weight=600, rotation="fixed", no_top=True, stop=2, name="Water", ref="PO 7"),
        item("B", 1200, 800, 1000, 15, weight=500, rotation="fixed", no_top=True, stop=1, name="Bearings"),
        item("C", 14000, 100, 100, 2, name="Mast"),
    ]
    return planned({"containers": [EQUIPMENT["CURTAIN"] | {"count": 1}], "items": items})


def paper_of(pdf):
    return tuple(map(round, pypdfium2.PdfDocument(pdf)[0].get_size()))


def assert_text_within_margins(pdf):
    for page in pypdfium2.PdfDocument(pdf):
        (width, height), text = page.get_size(), page.get_textpage()
        for left, bottom, right, top in map(text.get_rect, range(text.count_rects())):
            assert min(left, bottom, width - right, height - top) > 14


def test_the_730_cartons_take_few_pages_of_vector_drawings():
    pdf = export(planned(json.loads((ROOT / "docs/cartons.json").read_text())), "sheet.pdf")

    first, *others = pages_of(pdf)
    assert 1 <= len(others) <= 7
    for words in ("All 730 pieces fit in one 40HC", "From above", "From the left side", "9,270 kg", "850 × 440 × 310"):
        assert words in first
    assert "730 of 730 loaded after this" in others[-1]
    kinds = {each.type for page in pypdfium2.PdfDocument(pdf) for each in page.get_objects()}
    assert kinds == {raw.FPDF_PAGEOBJ_PATH, raw.FPDF_PAGEOBJ_TEXT}


def test_a_trailers_sheet_gives_axles_handling_walls_and_what_is_left(trailer):
    first, walls, last = pages_of(export(trailer, "sheet.pdf"))

    front, rear = (f"{axle['load']:,.0f} kg" for axle in trailer.containers[0].summary["axles"])
    for words in ("33 of 35 pieces fit", f"Front axle {front}", f"Rear axle {rear}", "PO 7 · Water", "Not loaded: 2"):
        assert words in first
    assert "stop 2, do not stack, this way up" in first
    assert re.search(r"Walls 1 to 6 .* 3 × A, 3 across, long side forward .* Walls 7 to 11", walls)
    assert re.search(r"Left over .* Mast 2 14,000 × 100 × 100 \w", last)


def test_an_imperial_sheet_is_on_letter_and_has_no_metric_figure(trailer):
    imperial = replace(trailer, length="in", weight="lb")

    pdf = export(imperial, "sheet.pdf")

    text = " ".join(pages_of(pdf)).replace("13.6 m curtainsider", "")
    assert "47.24 × 31.5 × 59.06 1,323 lb" in text
    assert re.findall(r"\d (?:mm|cm|m|m³|kg)\b|metres", text) == []
    papers = (pdf, export(imperial, "sheet.pdf", paper="a4"), export(trailer, "sheet.pdf"))
    assert list(map(paper_of, papers)) == [LETTER, A4, A4]


def test_names_in_every_script_print_from_embedded_fonts():
    names = ["Żółć çğı Ærø", "Подшипники їє", "不锈钢紧固件 貨櫃", "カートン 상자", "Κιβώτιο"]
    items = [item(f"I{row}", 500, 400, 300, name=name) for row, name in enumerate(names)]

    pdf = export(planned({"containers": [EQUIPMENT["20DV"]], "items": items}, "Отгрузка 上海"), "sheet.pdf")

    first = pages_of(pdf)[0]
    assert [name for name in [*names, "Отгрузка 上海"] if name not in first] == []
    page = pypdfium2.PdfDocument(pdf)[0]
    texts = list(page.get_objects([raw.FPDF_PAGEOBJ_TEXT]))
    assert {raw.FPDFFont_GetIsEmbedded(raw.FPDFTextObj_GetFont(text)) for text in texts} == {1}


def test_the_longest_and_oddest_texts_stay_on_the_page():
    texts = ["W" * 500, "箱" * 500, "a b " * 125, "<b>&) Tj (\\ \U0001f4e6\u202e\t\n"]
    items = [
        item(f"{row}{text}"[:500], 900, 700, 500, 2, weight=9, name=text, ref=text, **{"class": text})
        for row, text in enumerate(texts * 4)
    ]
    job = {"containers": [EQUIPMENT["VAN"] | {"name": texts[0], "count": 2}], "items": [*items, item("L", 9e3, 9, 9)]}

    pdf = export(planned(job, texts[1][:200]), "sheet.pdf")

    assert_text_within_margins(pdf)
    assert "<b>&) Tj (\\" in " ".join(pages_of(pdf))


def test_containers_loaded_alike_share_their_pages():
    cage = {"id": "Cage", "length": 1000, "width": 1000, "height": 1000}
    shipment = planned({"containers": [cage], "items": [item("A", 500, 500, 500, 26)]})

    pages = pages_of(export(shipment, "sheet.pdf"))
    alone = pages_of(export(shipment, "sheet.pdf", container=2))

    assert "Load 3 containers exactly like this: 1 to 3." in pages[0]
    assert "Container 4 of 4" in pages[2]
    assert re.search(r"1 to 3 Cage 8 × A .* 100% 1 4 Cage 2 × A .* 25% 3 ", pages[4] + " ")
    assert ["Container 2 of 4" in page for page in alone] == [True, True]


def test_a_plan_that_loads_nothing_says_why():
    [page] = pages_of(export(planned({"containers": [EQUIPMENT["VAN"]], "items": [item("A", 9e3, 9, 9)]}), "sheet.pdf"))

    assert "Nothing can be loaded: 1 piece left over" in page
    assert "Why it stays behind" in page


@pytest.mark.parametrize("seed", range(12))
def test_any_plan_prints_to_its_last_piece(seed):
    shipment = replace(random_shipment(seed), length=("mm", "in", "m", "ft")[seed % 4])

    pdf = export(shipment, "sheet.pdf")

    text = " ".join(pages_of(pdf))
    for loaded in shipment.containers:
        assert f"{len(loaded.pieces)} of {len(loaded.pieces)} loaded after this" in text
    assert_text_within_margins(pdf)


@pytest.mark.parametrize(
    ("length", "is_short", "millimetres", "reading"),
    [
        ("mm", False, 850, "0.85 m"),
        ("mm", True, 855, "85.5 cm"),
        ("in", False, 1219.2, "4' 0\""),
        ("in", False, 1820, "6' 0\""),
        ("ft", True, 1219.2, "48 in"),
    ],
)
def test_positions_read_as_on_a_tape(length, is_short, millimetres, reading):
    assert Tape(Units(length, "kg", "mm", "kg"), is_short).at(millimetres * 1e6) == reading


def test_the_engines_sentences_come_in_the_sheets_units_and_names_stay():
    hold = {"id": "Hold 50 mm", "length": 1000, "width": 2914.6, "height": 1000}
    shipment = planned({"containers": [hold], "items": [item("A", 1000, 1000, 1000)]}, length="in", weight="lb")

    first = pages_of(export(shipment, "sheet.pdf"))[0]

    assert "fits in one Hold 50 mm" in first
    assert "75.4 in across the width" in first
