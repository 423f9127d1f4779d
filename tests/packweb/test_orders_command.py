"""`packweb orders`."""

import csv
import json
import re
from pathlib import Path

import pytest

from packweb.cli import main
from tests.loads.importing.test_order_lists import PARCELS
from tests.loads.reports.shipments import pages_of

MANUAL = (Path(__file__).parents[2] / "docs/orders.md").read_text("utf-8")


@pytest.fixture
def orders(tmp_path, monkeypatch, capsys):
    """Runs the command on a list in centimetres, and gives its status, its rows and its last message."""
    monkeypatch.chdir(tmp_path)
    (tmp_path / "list.txt").write_text(PARCELS.replace("|", "\t"))
    job = json.loads(re.search("```json(.*?)```", MANUAL, re.DOTALL)[1])
    (tmp_path / "cartons.json").write_text(json.dumps({"containers": job["containers"]}))

    def run(*flags):
        status = main(["orders", "list.txt", "--effort", "20", *flags])
        output, errors = capsys.readouterr()
        return status, list(csv.DictReader(output.splitlines())), errors.splitlines()[-1]

    return run


def test_it_prints_each_orders_standard_carton_and_leaves_files_for_a_sheet(orders, tmp_path):
    status, rows, last = orders("--job", "job.json", "--plan", "plan.json")

    assert (status, last) == (0, "All 3 orders are packed in 3 cartons")
    assert [(row["Order"], row["Sizes"].split(",")[0]) for row in rows] == [
        ("1001", "1 × Carton M"),
        ("1002", "1 × Carton XS"),
        ("1003", "1 × Carton S"),
    ]
    assert main(["report", "job.json", "plan.json", "--order", "1003", "-o", "1003.pdf"]) == 0
    assert "Lamp" in pages_of((tmp_path / "1003.pdf").read_bytes())[0]


def test_it_says_which_of_the_given_cartons_to_stock(orders):
    _, rows, last = orders("--cartons", "cartons.json", "--stock")

    assert [(row["Sizes"], row["Cost"]) for row in rows] == [("3 × M", "2.1"), ("2 × S + 1 × M", "1.5")]
    assert last.endswith("total cost 1.50")


def test_bad_cartons_are_refused_by_their_file_and_field_and_no_input_is_overwritten(orders, tmp_path):
    (tmp_path / "bad.json").write_text('[{"id": "S", "length": 300, "width": 200}]')

    assert orders("--cartons", "bad.json") == (2, [], "packweb orders: bad.json: containers[0].height: is required")
    assert orders("--plan", "list.txt")[0] == 2
