"""A reading as JSON, for the page to show and ask about."""

from dataclasses import asdict, replace
from typing import Any

from loads.importing.findings import Answer, Note, Question
from loads.importing.handling.rules import described
from loads.importing.handling.wording import wording_of
from loads.importing.items import Document
from loads.importing.messages import Message, joined
from loads.importing.orders import Orders
from loads.importing.parts import Part
from loads.importing.prose.table import RULES_COLUMN, STOP_COLUMN
from loads.importing.reading import Reading
from loads.importing.roles import ROLES, SOME_WEIGHT, role_name
from loads.importing.rows.line import Skip
from loads.importing.sheet import Row, letters, text_of

_FIRST_ROWS = 60
_MOST_ROWS = 160
_MOST_TABLES = 24
_CELL_LETTERS = 500
_FACT_KEYS = ("fact", "heading_fact", "rules_fact")


def preview(reading: Reading, *, with_facts: bool = False) -> Document:
    """Its sentences are English. `with_facts` puts the fact of each beside it, to be worded in another language."""
    parts = [part for sheet in reading.sheets if sheet.is_read for part in sheet.parts]
    shown = {
        "questions": [_said(question) | {"option": question.option} for question in reading.questions],
        "notes": [_said(note) | {"is_warning": note.is_warning} for note in reading.notes],
        "totals": asdict(reading.totals) | {"items": len(reading.job["items"]) if reading.job else 0},
        "stated": asdict(reading.stated),
        "sheets": [
            {"name": sheet.name, "rows": sheet.rows, "is_read": sheet.is_read, "is_hidden": sheet.is_hidden}
            for sheet in reading.sheets
        ],
        "tables": [_table(part) for part in parts[:_MOST_TABLES]],
        "units": _units(reading, parts),
        "roles": {role: role_name(role).english for role in ROLES},
        "encoding": reading.encoding,
        **({"orders": _orders(reading.orders)} if reading.orders else {}),
    }
    return {"job": None if reading.questions else reading.job} | (shown if with_facts else _without_facts(shown))


def _without_facts(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _without_facts(inner) for key, inner in value.items() if key not in _FACT_KEYS}
    return list(map(_without_facts, value)) if isinstance(value, list) else value


def _orders(orders: Orders) -> Document:
    return {
        "heading": orders.column.heading.text or letters(orders.column.index),
        "count": orders.total,
        "are_parcels": orders.are_parcels,
        "is_apart": orders.is_apart,
        "held": [{"order": order, "fact": reason.fact} for order, reason in orders.held.items()],
    }


def _said(finding: Question | Note) -> Document:
    return {"text": finding.text, "fact": finding.message.fact, "answers": list(map(_answer, finding.answers))}


def _answer(answer: Answer) -> Document:
    return {"label": answer.label, "fact": answer.message.fact, "options": answer.options}


def _units(reading: Reading, parts: list[Part]) -> Document | None:
    """The list's own, which may be one that no job has, such as dm."""
    scales = next((part.scales for part in parts if part.lines), None)
    if scales:
        return {"length": scales.length.unit, "weight": scales.weight.unit}
    return reading.job["units"] if reading.job else None


def _table(part: Part) -> Document:
    """Shows the first rows, and as many of those skipped further down as there is room for."""
    table, skips = part.table, {skip.row: skip for skip in part.skips}
    rows = table.above[-15:] + table.rows
    roles = {column.index: column.role or column.stand_in for column in part.mapping.columns}
    if table.is_prose:
        roles |= {STOP_COLUMN: "stop"} if any("stop" in line.rules for line in part.lines) else {}
        roles |= {RULES_COLUMN: "remarks"} if any(described(line.rules) for line in part.lines) else {}
    later = sorted(
        (row for row in rows[_FIRST_ROWS:] if row.number in skips), key=lambda row: skips[row.number].kind != "bad"
    )
    shown = rows[:_FIRST_ROWS] + sorted(later[: _MOST_ROWS - _FIRST_ROWS], key=lambda row: row.number)
    settled = _with_settled_rules(part, shown) if table.is_prose else [(row, None) for row in shown]
    return {
        "sheet": table.sheet.name,
        "header_row": table.header[0].number if table.header else None,
        "is_prose": table.is_prose,
        "is_coded": part.mapping.is_coded,
        "columns": [
            {
                "key": column.key,
                "letter": letters(column.index),
                "heading": column.heading.text,
                "heading_fact": column.heading.label and column.heading.label.fact,
                "role": "weight" if roles[column.index] == SOME_WEIGHT else roles[column.index] or None,
                "is_empty": not column.sample,
            }
            for column in part.mapping.columns
        ],
        "rows": [
            {
                "number": row.number,
                "cells": [
                    text_of(cell if isinstance(cell, str) else round(cell, 6))[:_CELL_LETTERS] for cell in row.cells
                ],
                "skipped": _skipped(row, skips.get(row.number), is_prose=table.is_prose),
                "line": table.lines.get(row.number),
                "rules_fact": rules and rules.fact,
            }
            for row, rules in settled
        ],
        "more_rows": len(rows) - len(shown),
    }


def _with_settled_rules(part: Part, rows: list[Row]) -> list[tuple[Row, Message | None]]:
    """Rows made from running text show their stops and rules, whichever sentence gave them."""
    lines = {line.source: line for line in part.lines}

    def settled(row: Row) -> tuple[Row, Message | None]:
        if not (line := lines.get(row)):
            own = [described(wording_of(text, is_name=is_name).rules) for text, is_name in row.remarks]
            return row, joined("import_comma", filter(None, own)) if any(own) and row.at(RULES_COLUMN) else None
        rules = described(line.rules)
        before = (row.at(index) for index in range(STOP_COLUMN))
        return replace(row, cells=[*before, str(line.rules.get("stop", "")), rules.english if rules else ""]), rules

    return list(map(settled, rows))


def _skipped(row: Row, skip: Skip | None, *, is_prose: bool) -> Document | None:
    """One line of running text may give both cargo and a note."""
    if not skip or (is_prose and row.at(1) and skip.kind in ("note", "rule", "total")):
        return None
    return {"kind": skip.kind, "reason": skip.reason.english, "fact": skip.reason.fact, "column": skip.column}
