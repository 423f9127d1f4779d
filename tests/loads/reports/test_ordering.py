"""What to order and the freight, in the sheet and the workbook."""

import pytest

from loads.importing import read_list
from tests.loads.reports.shipments import EQUIPMENT, export, item, pages_of, planned, sheets_of
from tests.loads.reports.test_spreadsheets import cargo_in, imported


@pytest.fixture(scope="module")
def dining():
    items = [
        item("T", 1000, 800, 200, 4, min_quantity=0, set="=Oslo", stop=1),
        item("C", 500, 500, 800, "max", set="=Oslo", per_set=3),
        item("L", 500, 400, 250, 14, min_quantity=5, multiple=6),
    ]
    return planned({"containers": [EQUIPMENT["20DV"] | {"cost": 1000}], "items": items, "options": {"freight": True}})


def test_the_workbook_says_what_to_order_and_what_it_pays(dining):
    sheets = sheets_of(export(dining, "plan.xlsx"))

    assert [(row[0], row[3], row[-1]) for row in sheets["What to order"][1:3]] == [("T", 4, 4), ("C", 12, 4)]
    assert [row[-1] for row in sheets["Freight"][1:]] == [175.82, 659.34, 164.84]
    assert [row[0] for row in sheets["Freight by consignment"][1:]] == ["Stop 1", "Other cargo"]


def test_the_sheet_names_the_sets_and_no_freight(dining):
    text = " ".join(pages_of(export(dining, "sheet.pdf")))

    assert "What to order" in text
    assert "4 sets of =Oslo" in text
    assert "659" not in text


def test_ranges_multiples_and_sets_import_again(dining):
    assert cargo_in(imported(dining)) == cargo_in(dining.job)


def test_only_the_workbooks_own_headings_are_read_so():
    def first_item(headings):
        text = f"Name,Length (mm),Width (mm),Height (mm),Quantity,{headings}\nBox,600,400,300,48,12,6\n"
        return read_list(text.encode()).document()["items"][0]

    own, foreign = first_item("Load at least,Load in multiples of"), first_item("MOQ,Order multiple")

    assert (own["quantity"], own["min_quantity"], own["multiple"]) == (48, 12, 6)
    assert not {"min_quantity", "multiple"} & foreign.keys()
