"""The files of a plan of many orders."""

import csv
from io import BytesIO, StringIO

import openpyxl
import pytest

from loads.models import Load
from loads.versions import store_version
from tests.engine.loading import box
from tests.engine.test_orders import job_for, planned
from tests.loads.reports.shipments import pages_of

FORMULA = '=HYPERLINK("x")<b>&'
JOB = job_for(
    1,
    3,
    1,
    more=[box("mug", 90, 90, 90, order=FORMULA, weight=0.5) | {"name": "=1+1"}, box("pole", 900, 9, 9, order="007")],
    held_orders=[{"order": "O2", "reason": "Row 7 has no width"}],
    options={"stock": True},
)


@pytest.fixture(scope="module")
def plan():
    return planned(JOB)


@pytest.fixture
def load(owner, plan):
    load = Load.objects.get(id=owner.save(JOB))
    store_version(load, JOB, plan)
    return load


@pytest.fixture
def get(owner, load):
    return lambda file, **query: owner.get(f"/api/v1/runs/{load.planned_run().id}/{file}", query)


def test_the_csv_has_a_row_for_each_order_with_its_reason(get):
    rows = list(csv.DictReader(StringIO(get("orders.csv").content.decode("utf-8-sig"))))

    assert [(row["Order"], row["State"], row["Cartons"], row["Cost"]) for row in rows] == [
        ("O0", "Packed", "1", "1"),
        ("O1", "Packed", "2", "2.5"),
        ("O2", "On hold", "0", "0"),
        (f"'{FORMULA}", "Packed", "1", "1"),
        ("007", "Not packed", "0", "0"),
    ]
    assert (rows[1]["Sizes"], rows[2]["Reason"]) == ("1 × M + 1 × S", "Row 7 has no width")
    assert rows[4]["Reason"].startswith("1 × pole: ")


def test_the_workbook_adds_totals_cartons_contents_and_stock_and_text_stays_text(get):
    book = openpyxl.load_workbook(BytesIO(get("orders.xlsx", weight="lb").content))
    total, headings, *orders = book["Orders"].values

    assert book.sheetnames == ["Orders", "Cartons", "Contents", "Sizes to stock"]
    totals = dict(zip(headings, total, strict=True))
    assert (totals["Cartons"], totals["Cost"], round(totals["Gross weight (lb)"], 2)) == (4, 4.5, 1.1)
    assert [row[0] for row in orders][3:] == [FORMULA, "007"]
    assert [row[:3] for row in book["Cartons"].values][2:4] == [("O1", 1, "M"), ("O1", 2, "S")]
    assert list(book["Contents"].values)[-1] == (FORMULA, 1, "S", "=1+1", None, 1)
    assert not [cell for sheet in book for row in sheet.rows for cell in row if cell.data_type == "f"]


def test_an_orders_sheet_has_that_order_alone(get):
    text = " ".join(pages_of(get("sheet.pdf", order="O1").content))

    assert "Order O1" in text
    assert "All 3 pieces fit" in text
    assert not [other for other in ("I0", "mug", "pole") if other in text]
    assert FORMULA in pages_of(get("sheet.pdf", order=FORMULA).content)[0]
    [problem] = get("sheet.pdf", order="O9").json()["errors"]
    assert (problem["field"], problem["code"]) == ("order", "no_such_order")


def test_labels_count_within_their_order_and_a_declaration_names_it(get):
    [labels] = pages_of(get("labels.pdf").content)

    for words in ("Order O0 1 of 1", "Order O1 1 of 2", "Order O1 2 of 2"):
        assert words in labels
    assert "Order O1" in pages_of(get("vgm.pdf").content)[1]


def test_another_workspace_gets_none_of_its_files(load, outsider):
    for file in ("orders.csv", "orders.xlsx", "sheet.pdf?order=O1"):
        assert outsider.get(f"/api/v1/runs/{load.planned_run().id}/{file}").status_code == 404


def test_a_link_without_prices_gives_no_orders_cost(owner, load):
    shared = owner.get(f"/api/v1/shared/{load.shares.create().token}/")
    assert len(shared.json()["plan"]["orders"]) == 5
    assert '"cost"' not in shared.text


def test_an_orders_ticks_follow_it_when_an_earlier_order_is_released(owner):
    free = job_for(1, 2, 4)
    held = free | {"held_orders": [{"order": "O0", "reason": "Row 2 has no width"}]}
    load = Load.objects.get(id=owner.save(held))
    store_version(load, held, planned(held))
    address = f"/api/v1/shared/{load.shares.create(records_loading=True).token}/loading/"
    in_hand = owner.get(address).json()["planned_at"]

    def ticked_after(container, done=True):
        body = {"planned_at": in_hand, "container": container, "ticks": [{"step": 1, "done": done}]}
        loading = owner.post(address, body).json()
        return {each["container"]: each["loaded_pieces"] for each in loading["containers"]}, loading["earlier"]

    assert ticked_after(1) == ({1: 2}, [])
    store_version(load, free, planned(free))
    # From a phone that still has the first plan.
    assert ticked_after(2) == ({2: 2, 3: 4}, [])
    assert ticked_after(1, done=False) == ({3: 4}, [])
