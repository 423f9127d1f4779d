import csv
import io

import pytest

from loads.reports.shipment import Shipment
from tests.engine.test_pallets import carton, job_of, planned
from tests.loads.reports.shipments import export
from tests.loads.reports.test_papers import text_of


@pytest.fixture(scope="module")
def shipment():
    job = job_of(pads={"thickness": 5, "weight": 2}) | {"items": [carton("A", 24)]}
    return Shipment(job, planned(job), "Padded")


def test_the_sheet_names_each_pad_and_totals_them(shipment):
    text = text_of(shipment, "sheet.pdf")

    assert text.count("First a layer pad") == 2
    assert "Materials: 4 layer pads of 1,200 × 800 × 5 mm" in text


def test_the_declared_mass_and_the_placements_count_the_pads(shipment):
    rows = list(csv.reader(io.StringIO(export(shipment, "placements.csv").decode("utf-8-sig"))))

    assert sum("Layer pad" in row for row in rows) == 4
    assert "58.00" in text_of(shipment, "vgm.pdf")


def test_the_packing_list_says_why_pallets_of_one_type_weigh_differently(shipment):
    text = text_of(shipment, "packing-list.pdf")

    assert "2 pallets: EUR with 2 layer pads 29.00 58.00" in text
