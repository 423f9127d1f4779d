"""Lists with a column of orders."""

import pytest

from loads.importing import preview
from tests.loads.importing.lists import read, workbook

HEADER = "Order no.|SKU|Article|Size (cm)|Qty|Kg each\n"
ROWS = ("1001|M-1|Mug|12x9x10|2|0.4", "1001|T-4|Tray|35x25x2|1|0.6", "1002|M-1|Mug|12x9x10|1|0.4")
LAMP = "1003|L-2|Lamp|28x18x14|1|1.2"
PARCELS = HEADER + "\n".join([*ROWS, LAMP])


def orders_in(text, **options):
    document = read(text, **{"orders": "apart", **options}).document()
    held = {each["order"]: each["reason"] for each in document.get("held_orders", ())}
    return [item["order"] for item in document["items"]], held


def test_a_list_is_one_load_unless_its_orders_are_asked_for():
    together, apart = read(PARCELS).document(), read(PARCELS, orders="apart").document()

    assert list(together) == ["units", "items"]
    assert [(item["ref"], item.get("order")) for item in together["items"]][:2] == [("1001", None)] * 2
    assert apart["options"] == {"by_order": True}
    assert [(item["order"], item["ref"]) for item in apart["items"]][1:3] == [("1001", "T-4"), ("1002", "M-1")]


@pytest.mark.parametrize(
    ("text", "are_parcels"),
    [
        (PARCELS, True),
        ("PO|Article|Size (cm)|Cartons\n" + "".join(f"45{n}0|Fan|60x40x30|80\n" for n in range(5)), False),
        ("Order|Article|Size (cm)|Cartons\n" + "".join(f"{n}|Fan|60x40x30|1\n" for n in range(1, 6)), False),
    ],
)
def test_the_preview_says_whether_the_orders_look_like_parcels(text, are_parcels):
    shown = preview(read(text))["orders"]
    assert (shown["are_parcels"], shown["is_apart"]) == (are_parcels, False)


@pytest.mark.parametrize(
    "heading", ["Order ID", "Sales order #", "P.O.", "Auftragsnummer", "N° de commande", "Nr zamówienia", "订单号"]
)
def test_headings_of_orders(heading):
    assert orders_in(PARCELS.replace("Order no.", heading)) == (["1001", "1001", "1002", "1003"], {})


@pytest.mark.parametrize("heading", ["Order date", "Loading order", "Kunde"])
def test_under_another_heading_the_column_is_asked_for(heading):
    text = PARCELS.replace("Order no.", heading)

    assert "orders" not in preview(read(text))
    [question] = read(text, orders="apart").questions
    assert question.answers[0].options == (("column", f"{heading}=order"),)
    assert read(text, column=f"{heading}=order").document()["items"][3]["order"] == "1003"


def test_an_order_that_is_written_once_holds_for_the_rows_below():
    once = PARCELS.replace("1001|T-4", "|T-4")
    as_title = HEADER + "1001\n" + "\n".join(row[4:] for row in ROWS[:2]) + "\n1002\n" + ROWS[2][4:]
    cells = [row.split("|") for row in (once + "\n" + LAMP).splitlines()]

    assert orders_in(once) == (["1001", "1001", "1002", "1003"], {})
    assert orders_in(as_title) == (["1001", "1001", "1002"], {})
    assert orders_in(workbook(merged=["A2:A3"], List=cells)) == (["1001", "1001", "1002", "1003", "1003"], {})


@pytest.mark.parametrize("cell", ["", "#N/A", "-", "1.23457E+11"])
def test_where_rows_repeat_their_order_a_row_without_one_is_given_to_no_customer(cell):
    orders, held = orders_in(f"{PARCELS}\n{cell}{LAMP[4:]}")
    assert (orders[-2:], held) == (["1003", "?"], {"?": "Row 6 of the list names no order that can be read"})


def test_a_bad_row_puts_its_order_on_hold_unless_it_is_to_be_left_out():
    text = PARCELS.replace("35x25x2", "35x25") + "\n1004|V-1|Vase||1|2"
    orders, held = orders_in(text)

    assert (orders, list(held)) == (["1001", "1002", "1003"], ["1001", "1004"])
    assert held["1001"].startswith("Row 3 of the list was left out. “35x25”")
    assert orders_in(text, bad_rows="skip") == (orders, {})
    assert [question.option for question in read(text).questions] == ["bad-rows"]
