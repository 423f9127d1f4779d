"""What the sheet calls the parts of unusual equipment."""

import pytest

from engine.messages import PSEUDO, in_language, sentence
from tests.loads.reports.shipments import EQUIPMENT, export, item, pages_of, planned


@pytest.mark.parametrize(("equipment", "has_door"), [("PAG", False), ("PMCMD", False), ("AKE", True)])
def test_an_air_pallet_has_no_door(equipment, has_door):
    shipment = planned({"containers": [EQUIPMENT[equipment]], "items": [item("A", 600, 400, 400, 12)]})

    assert ("door" in " ".join(pages_of(export(shipment, "sheet.pdf"))).lower()) == has_door


def test_a_deck_without_a_name_is_called_in_the_readers_language():
    params = {"deck": "Deck 2", "fault": ""}

    assert "Deck 2" in sentence("fault_on_deck", params)
    with in_language(PSEUDO):
        assert sentence("sheet_unnamed_deck", {"number": 2}) in sentence("fault_on_deck", params)
