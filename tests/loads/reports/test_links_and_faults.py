import copy
import csv
import random
from dataclasses import asdict, replace

import pypdfium2
import pytest
from reportlab.graphics.barcode.qrencoder import QRCode, QRErrorCorrectLevel

import engine
from loads.reports.sheet.overview import QR_SIDE
from loads.reports.sheet.pages import body_of
from loads.reports.thumbnail import thumbnail
from tests.loads.reports.shipments import export, item, pages_of, planned, random_shipment, sheets_of

LINK = "https://packweb.example/s/Zk3_x9-Qw7Lm2Vb8Nc4Rt6Yp/"


def edited(shipment, edit):
    job, plan = engine.parse_job(shipment.job), copy.deepcopy(shipment.plan)
    for loaded in plan["containers"]:
        edit(loaded["placements"])
    faults = list(map(asdict, engine.check_plan(job, plan)))
    return replace(shipment, plan=engine.describe_plan(job, plan) | {"faults": faults})


@pytest.fixture(scope="module")
def crates():
    van = {"id": "van", "length": 3000, "width": 1000, "height": 1000}
    return planned({"containers": [van], "items": [item("A", 1000, 1000, 1000, 2)]})


def test_a_shared_loads_sheet_carries_its_link_as_a_qr_code(crates):
    pdf, body, scale = export(replace(crates, link=LINK), "sheet.pdf"), body_of("a4"), 3
    code = QRCode(None, QRErrorCorrectLevel.M)
    code.addData(LINK)
    code.make()

    page = pypdfium2.PdfDocument(pdf)[0].render(scale, grayscale=True).to_pil()
    middles = [(index + 0.5) * QR_SIDE / len(code.modules) for index in range(len(code.modules))]
    left = body.right - QR_SIDE
    printed = [[page.getpixel(((left + x) * scale, (body.top + y) * scale)) < 128 for x in middles] for y in middles]
    assert printed == [list(map(bool, row)) for row in code.modules]
    assert LINK in pages_of(pdf)[0]
    assert "Scan" not in pages_of(export(crates, "sheet.pdf"))[0]


def test_a_plan_with_faults_says_so_on_every_page_and_in_the_workbook(crates):
    broken = edited(crates, lambda placements: placements[1].update(z=500))

    pages, sheets = pages_of(export(broken, "sheet.pdf")), sheets_of(export(broken, "plan.xlsx"))
    assert len(pages) == 3
    assert all("DO NOT LOAD AS SHOWN" in page for page in pages)
    assert "Breaks the loading rules: 2 pieces in one van" in pages[0]
    assert "piece 1 (A) overlaps piece 2 (A)" in pages[-1]
    assert sheets["Summary"][2][0].startswith("DO NOT LOAD AS SHOWN")
    assert sheets["Faults"][1:] == [[1, "overlap", "piece 1 (A) overlaps piece 2 (A)"]]
    assert "DO NOT LOAD" not in " ".join(pages_of(export(edited(crates, len), "sheet.pdf")))


def test_a_plan_with_faults_says_so_in_every_row_of_its_csv_file(crates):
    broken = edited(crates, lambda placements: placements[1].update(z=500))

    rows = list(csv.DictReader(export(broken, "placements.csv").decode("utf-8-sig").splitlines()))
    assert [row["Warning"].partition(":")[0] for row in rows] == ["DO NOT LOAD AS SHOWN"] * 2
    assert b"Warning" not in export(crates, "placements.csv")


@pytest.mark.parametrize("seed", [1, 3, 4])
def test_pieces_that_overlap_float_or_are_misshapen_still_print(seed):
    dice = random.Random(seed)

    def scramble(placements):
        for piece in dice.choices(placements, k=6):
            piece[dice.choice("xyz")] += dice.choice((-1, 0.3, 3, 1000)) * piece["width"]
        placements[0] |= {measure: placements[0][measure] * 1.3 for measure in ("width", "height", "length")}
        placements.append(dict(placements[-1]))
        dice.shuffle(placements)

    broken = edited(random_shipment(seed), scramble)

    assert all("DO NOT LOAD AS SHOWN" in page for page in pages_of(export(broken, "sheet.pdf")))
    assert thumbnail(broken.job, broken.plan).startswith(b"\x89PNG")


def test_the_workbook_has_costs_only_if_the_job_does(crates):
    priced = replace(crates, job=crates.job | {"containers": [crates.job["containers"][0] | {"cost": 1234}]})

    assert [row[-2] for row in sheets_of(export(priced, "plan.xlsx"))["Summary"][3:]] == ["Cost", 1234]
    assert "Cost" not in sheets_of(export(crates, "plan.xlsx"))["Summary"][3]
