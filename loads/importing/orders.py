"""Lists of many orders: which column names them, each row's order, and the orders that a bad row puts on hold."""

import math
import re
from collections import defaultdict
from itertools import pairwise
from typing import NamedTuple

from loads.importing.choices import Choices
from loads.importing.columns.column import Column
from loads.importing.columns.orders import order_column
from loads.importing.figures import is_error
from loads.importing.files import limits
from loads.importing.findings import Findings, Question, answer
from loads.importing.messages import Message, listed, say
from loads.importing.parts import Part
from loads.importing.sheet import Row, text_of
from loads.importing.vocabulary import cell_meaning

# Stands for the order of the rows that name none.
UNKNOWN = "?"
# In cubic metres: the largest built-in carton. A list is taken for parcels if nearly all of its orders are smaller.
LARGEST_PARCEL, SHARE_OF_PARCELS, FEWEST_ORDERS = 0.24, 0.9, 3
# As a spreadsheet program saves a long number: 1.23457E+11.
_ROUNDED_NUMBER = re.compile(r"\d[.,]\d+E\+\d+", re.IGNORECASE)
_MISSING_CARGO = ("bad", "unmeasured", "odd")


class Orders(NamedTuple):
    """What a list's order column holds. `held` has the first reason for each order that must not be packed yet."""

    column: Column
    total: int
    are_parcels: bool
    is_apart: bool
    held: dict[str, Message]

    @property
    def job_fields(self) -> dict[str, object]:
        held = [{"order": order, "reason": why.english[: limits.LABEL_LETTERS]} for order, why in self.held.items()]
        return {"options": {"by_order": True}, **({"held_orders": held} if held else {})} if self.is_apart else {}


def find_orders(parts: list[Part], choices: Choices, findings: Findings) -> Orders | None:
    """Labels the lines with their orders, where those are to be planned apart."""
    is_apart = choices.is_by_order
    columns = [part.mapping.get("order") or order_column(part.mapping.columns) for part in parts]
    named = [_orders_by_row(part, column) if column else {} for part, column in zip(parts, columns, strict=True)]
    if not (found := next((column for column, orders in zip(columns, named, strict=True) if orders), None)):
        if is_apart:
            _ask_for_the_column(parts[0], findings)
        return None
    volumes: defaultdict[str, float] = defaultdict(float)
    held: dict[str, Message] = {}
    carried_down = False
    for part, column, order_by_row in zip(parts, columns, named, strict=True):
        for skip in part.skips:
            if skip.kind in _MISSING_CARGO and not choices.bad_rows:
                reason = say("import_order_row_left_out", row=skip.row, reason=skip.reason)
                held.setdefault(order_by_row.get(skip.row, UNKNOWN), reason)
        for line in part.lines:
            order = order_by_row.get(line.row, UNKNOWN)
            volumes[order] += line.pieces * math.prod(part.scales.metres(line))
            if order == UNKNOWN:
                held.setdefault(UNKNOWN, say("import_order_missing", row=line.row))
            elif column and not _own_order(line.source, column):
                carried_down = True
            if is_apart or (column and column.role == "order" and _own_order(line.source, column)):
                line.labels["order"] = order
    if is_apart and carried_down:
        findings.tell(say("import_orders_carried_down", title=found.title))
    if is_apart and held:
        offers = [answer(say("import_answer_pack_incomplete"), "bad-rows", "skip")] * bool(held.keys() - {UNKNOWN})
        findings.warn(say("import_orders_held", count=len(held), orders=listed(list(held))), *offers)
    parcels = sum(volume <= LARGEST_PARCEL for volume in volumes.values())
    # A column that goes 1, 2, 3 down the rows gives a sequence.
    is_sequence = found.runs_on() and text_of(found.sample[0]) == "1"
    are_parcels = parcels >= max(SHARE_OF_PARCELS * len(volumes), FEWEST_ORDERS) and not is_sequence
    return Orders(found, len(volumes.keys() | held.keys()), are_parcels, is_apart, held if is_apart else {})


def _own_order(row: Row, column: Column) -> str:
    text = text_of(row.at(column.index))[: limits.LABEL_LETTERS].strip()
    meaning = cell_meaning(text) if text and not text[-1].isdecimal() else None
    # Taken as names, these would put the rows of different customers into one carton.
    if meaning == "nothing" or is_error(text) or _ROUNDED_NUMBER.fullmatch(text):
        return UNKNOWN
    return "" if meaning == "ditto" else text


def _orders_by_row(part: Part, column: Column) -> dict[int, str]:
    """An empty cell goes on with the order above, unless the list's habit is to repeat an order in each of its rows."""
    own = [_own_order(line.source, column) for line in part.lines]
    repeats = sum(bool(first) and first == second for first, second in pairwise(own))
    is_carried = repeats <= sum(line.source.at(column.index) == "" for line in part.lines) // 2 and not all(own)
    ignored = {skip.row for skip in part.skips if skip.kind in ("total", "header")}
    orders, above = {}, ""
    for row in part.table.rows:
        if row.number in ignored:
            continue
        goes_on = is_carried or row.at(column.index) != "" or (row.number, column.index) in part.table.sheet.merged
        above = _own_order(row, column) or (above if goes_on else "")
        if above:
            orders[row.number] = above
    return orders


def _ask_for_the_column(part: Part, findings: Findings) -> None:
    labels = [each for each in part.mapping.columns if each.sample and each.role in ("", "ref", "id", "name", "group")]
    answers = tuple(column.answer(column.title, "order") for column in labels)
    findings.questions.append(Question(say("import_which_orders"), "column", answers))
