"""Lists in files that are no xlsx: xls, ods, PDF, Word, web pages, XML and e-mails."""

from email.message import EmailMessage
from io import BytesIO
from pathlib import Path

import docx
import pytest
from PIL import Image
from reportlab.lib.utils import ImageReader
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import SimpleDocTemplate, Table

from loads.importing import Refusal
from tests.loads.importing.lists import cargo, outcome, read
from tests.loads.importing.test_workbooks import archive

ROWS = [
    ["Description", "Qty", "Length (cm)", "Width (cm)", "Height (cm)", "Kg each", "Remarks"],
    ["Motor with base", "2", "80", "60", "70", "150", ""],
    ["", "13", "160", "40", "40", "50", "do not stack"],
]
CARGO = "2 80x60x70 150; 13 160x40x40 50 no_top"
# Both rows share the size, by a merged cell.
MERGED_CARGO = "2 80x60x70 150; 3 80x60x70 50"
MERGED_HEADER = ["Name", "Crates", "Size (cm)", "Kg per crate"]


def test_an_xls_is_read_as_it_is_shown():
    """The file has the cells of the next test: a merged size, a weight shown in tonnes, and a hidden row."""
    reading = read(Path(__file__).with_name("list.xls").read_bytes())
    assert cargo(reading) == MERGED_CARGO
    assert "row 4" in reading.notes[0].text


def test_an_opendocument_sheet_is_read_as_it_is_shown():
    def text(value, more=""):
        return f'<t:table-cell o:value-type="string" {more}><p>{value}</p></t:table-cell>'

    def number(value, shown):
        return f'<t:table-cell o:value-type="float" o:value="{value}"><p>{shown}</p></t:table-cell>'

    rows = [
        ("", [*map(text, MERGED_HEADER)]),
        ("", [text("Motor"), number(2, 2), text("80x60x70", 't:number-rows-spanned="2"'), number(150, 150)]),
        ("", [text("Gear"), number(3, 3), "<t:covered-table-cell/>", number(0.05, "0,1 t")]),
        ('t:visibility="filter"', [text("Hub"), number(9, 9), text("40x40x40"), number(5, 5)]),
        ('t:number-rows-repeated="1048000"', ['<t:table-cell t:number-columns-repeated="1024"/>']),
    ]
    table = "".join(f"<t:table-row {more}>{''.join(cells)}</t:table-row>" for more, cells in rows)
    spaces = " ".join(
        f'xmlns:{name[0]}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in ("table", "office")
    )
    content = f'<o:document-content {spaces}><t:table t:name="List">{table}</t:table></o:document-content>'
    reading = read(archive(**{"META-INF/manifest.xml": "<manifest/>", "content.xml": content}))
    assert cargo(reading) == MERGED_CARGO
    assert "row 4" in reading.notes[0].text


@pytest.mark.parametrize("style", [[("GRID", (0, 0), (-1, -1), 0.5, "black")], [("ALIGN", (1, 1), (5, -1), "RIGHT")]])
def test_a_table_in_a_pdf_is_read_with_or_without_rules(style):
    file = BytesIO()
    SimpleDocTemplate(file).build([Table([["Packing list 2291"]]), Table(ROWS, style=style)])
    assert outcome(file.getvalue()) == CARGO


def pdf_of(*pages):
    """Each page is a line of text, or None for a scan."""
    file = BytesIO()
    canvas = Canvas(file)
    for text in pages:
        if text:
            canvas.drawString(50, 700, text)
        else:
            canvas.drawImage(ImageReader(Image.new("L", (8, 8))), 0, 0, 500, 800)
        canvas.showPage()
    canvas.save()
    return file.getvalue()


def test_a_scan_is_refused_and_a_scanned_page_asked_about():
    with pytest.raises(Refusal, match="is a scan"):
        read(pdf_of(None))
    partly = pdf_of("12 pallets 120x80x150 cm, 450 kg each", None)
    assert "page 2" in read(partly).questions[0].text
    assert outcome(partly, unread="skip") == "12 120x80x150 450"


def test_a_word_table_is_read_with_its_merged_cells_and_the_text_under_it():
    document = docx.Document()
    table = document.add_table(3, 4)
    for row, texts in zip(
        table.rows, [MERGED_HEADER, ["Motor", "2", "80x60x70", "150"], ["Gear", "3", "", "50"]], strict=True
    ):
        for cell, text in zip(row.cells, texts, strict=True):
            cell.text = text
    table.cell(1, 2).merge(table.cell(2, 2))
    document.add_paragraph("The gears must not be stacked.")
    document.save(file := BytesIO())
    assert outcome(file.getvalue()) == f"{MERGED_CARGO} no_top"


def test_a_web_page_is_read_with_its_merged_cells():
    header = "".join(f"<th>{text}</th>" for text in MERGED_HEADER)
    rows = "<tr><td>Motor<td>2<td rowspan=2>80x60x70<td>150<tr><td><b>Ge</b>ar<td>3<td>&nbsp;50"
    reading = read(f"<html><style>td {{}}</style><h1>Order 7</h1><table><tr>{header}{rows}</table>")
    assert cargo(reading) == MERGED_CARGO
    assert reading.job["items"][1]["name"] == "Gear"


def test_excel_2003_xml_is_read():
    def row(cells):
        filled = [
            (place, text, "Number" if text.isdecimal() else "String") for place, text in enumerate(cells, 1) if text
        ]
        return "".join(f'<Cell s:Index="{at}"><Data s:Type="{kind}">{text}</Data></Cell>' for at, text, kind in filled)

    space = "urn:schemas-microsoft-com:office:spreadsheet"
    table = "".join(f"<Row>{row(cells)}</Row>" for cells in ROWS)
    sheet = f'<Worksheet s:Name="List"><Table>{table}</Table></Worksheet>'
    assert outcome(f'<?xml version="1.0"?><Workbook xmlns="{space}" xmlns:s="{space}">{sheet}</Workbook>') == CARGO


def test_a_saved_e_mail_gives_its_body_and_names_its_attachment():
    message = EmailMessage()
    message["Subject"] = "Angebot"
    message.set_content("3 Fässer 60x60x90 cm, je 200 kg", cte="base64")
    message.add_attachment(b"...", "application", "pdf", filename="rest.pdf")
    assert "“rest.pdf”" in read(message.as_bytes()).questions[0].text
    assert outcome(message.as_bytes(), unread="skip") == "3 60x60x90 200"
