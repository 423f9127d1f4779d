"""Reads a row's rules, from its rule columns and from words in any other. Of two that differ, the stricter holds."""

import math
import re
from collections import defaultdict
from collections.abc import Callable, Iterator

from engine.format.cargo import ORDER_FIELDS
from loads.importing.columns.column import Column
from loads.importing.figures import Amount, Unreadable
from loads.importing.handling.cells import RULE_ROLES, TICKS, answer_in, likeliest, read_rule, tick
from loads.importing.handling.hazards import hazard_in, is_called_hazardous, may_name_hazard, read_hazard
from loads.importing.handling.rules import Rules, conflict, described, stricter
from loads.importing.handling.wording import may_give_rules, wording_of
from loads.importing.messages import Message, quoted, say
from loads.importing.roles import LENGTH_RULES
from loads.importing.rows.line import BadRow, Line
from loads.importing.sheet import Cell, Row, text_of
from loads.importing.tables import Table
from loads.importing.vocabulary import cell_meaning

# The least figure that each column of figures may hold.
_LEAST = {"max_load": 0, "gap": 0, "max_layers": 1, "max_layers_above": 0, "priority": -math.inf}
_LEAST |= {"max_stack_height": 1e-6, "nesting": 0, "min_quantity": 0, "multiple": 1, "per_set": 1}
_STACKING_LIMITS = ("max_load", "max_layers", "max_layers_above")
_PLAIN = ("group", "class", "shape", "color", "set", "consignee")
_HAZARDS = ("hazard_class", "un_number")
# A figure that is no limit. Texts that differ only in such, as in a lot's number, are read once.
_LABEL_NUMBER = re.compile(r"(?<![\d.,])(?<!\d[ '])\d{3,}(?![.,' ]?\d| ?[^\W\d])")

Doubts = dict[tuple[str, Message | None], list[int]]
"""For each text that is not fully understood, with what it was taken for, the rows that have it."""


class RuleReader:
    def __init__(
        self,
        table: Table,
        columns: list[Column],
        assumed: dict[str, list[int]],
        figure_in: Callable[[str, dict[str, Cell], float], Amount],
    ) -> None:
        self.doubts: Doubts = defaultdict(list)
        self._table, self._assumed, self._figure_in = table, assumed, figure_in
        self._columns = {
            column.role: column for column in columns if column.role in (*RULE_ROLES, *_LEAST, *_PLAIN, *_HAZARDS)
        }
        stackable = self._columns.get("stackable")
        self._is_ticked_only = bool(stackable and all(answer_in(text_of(cell)) for cell in stackable.sample))
        # Beside a 3, a 1 is a number of layers and no yes.
        self._counts_layers = bool(stackable and any(re.fullmatch("[2-9]", text_of(cell)) for cell in stackable.sample))
        self._above: dict[Column, str] = {}
        self._headed = rules_with_columns(columns)
        self._wordy = [column for column in columns if not table.is_trusted and _may_hold_rules(table, column)]
        self._remark_columns = set(filter(holds_remarks, self._wordy))

    def read(self, line: Line, cells: dict[str, Cell]) -> None:
        for role, column in self._columns.items():
            if role in cells:
                rules = self._cell_rules(line, role, cells)
                line.rules = stricter(line.rules, rules) if line.rules else dict(rules)
            elif role in TICKS and not self._table.is_trusted:
                line.rules = stricter(line.rules, self._unanswered(line, role, text_of(line.source.at(column.index))))
        for text, is_name in self._remarks(line.source):
            self._heed(line, text, is_name)
            self._heed_hazard(line, text)
        if line.source.hazard:
            self._heed_hazard(line, line.source.hazard)
        if "un_number" in line.rules and "hazard_class" not in line.rules:
            del line.rules["un_number"]
            self._assumed["no hazard class"].append(line.row)

    def _cell_rules(self, line: Line, role: str, cells: dict[str, Cell]) -> Rules:
        text = text_of(cells[role])
        if role == "stackable" and text == "1" and self._counts_layers:
            return self._doubt(line, f"{text} ({self._columns[role].heading.text})", {"no_top": True})
        if role in _HAZARDS:
            try:
                return read_hazard(role, text)
            except Unreadable as error:
                column = self._columns[role]
                raise BadRow(say(str(error), cell=quoted(text), column=column.title), column.index) from None
        if role in _STACKING_LIMITS and cell_meaning(text) == "any":
            return {}
        try:
            if role in RULE_ROLES:
                return read_rule(role, text)
            if role in _PLAIN:
                return _plain_rule(role, text)
            amount = self._figure_in(role, cells, _LEAST[role])
        except (Unreadable, BadRow):
            if role in ORDER_FIELDS:  # No guess would be the safe one.
                raise
            rules = likeliest("stackable" if role in _STACKING_LIMITS else role, text)
            rules = {"no_top": True} if role == "max_load" and "max_load_kg" not in rules else rules
            return self._doubt(line, f"{text} ({self._columns[role].heading.text})", rules)
        if role in ("max_load", *LENGTH_RULES):
            line.amounts[role] = amount
            return {}
        if role == "max_layers":
            return {"max_layers_above": int(amount.value) - 1} if amount.value > 1 else {"no_top": True}
        return {role: int(amount.value)}

    def _unanswered(self, line: Line, role: str, text: str) -> Rules:
        """An empty cell sets no rule, unless "Stackable" only ever says yes. "?" and "tbc" are doubts."""
        if role == "stackable" and self._is_ticked_only and not re.search(r"[\w?]", text):
            self._assumed["not ticked"].append(line.row)
            return tick(role, False)
        if TICKS[role][0] == "no_top" and re.search(r"[\w?]", text):
            return self._doubt(line, f"{text} ({self._columns[role].heading.text})", {"no_top": True})
        if role == "stackable":
            self._assumed["not answered"].append(line.row)
        return {}

    def _remarks(self, row: Row) -> Iterator[tuple[str, bool]]:
        yield from row.remarks
        if comment := self._table.sheet.comments.get(row.number):
            yield comment, False
        for column in self._wordy:
            top = self._table.sheet.merged.get((row.number, column.index), row)
            if isinstance(cell := top.at(column.index), str) and cell:
                cell = self._above[column] = self._above.get(column, cell) if cell_meaning(cell) == "ditto" else cell
                yield cell, column not in self._remark_columns

    def _heed(self, line: Line, text: str, is_name: bool) -> None:
        wording = wording_of(_LABEL_NUMBER.sub(lambda number: "9" * len(number[0]), text), is_name=is_name)
        if not wording.clauses:
            return
        rules = wording.rules
        if is_name and wording.is_doubtful and rules.keys() <= self._headed:
            # "Non-stacking chairs" is what the thing is called, and the list has a column for how it travels.
            self._assumed["name"].append(line.row)
            return
        if conflict(line.rules, rules):
            self._assumed["conflict"].append(line.row)
        if wording.is_doubtful:
            starts, ends = zip(*wording.spans, strict=True)
            words = text[min(starts) : max(ends)] if self._table.is_prose and not is_name else text
            self._doubt(line, " ".join(words.replace("\0", " ").split()).strip(",.; "), rules)
        elif not self._table.is_prose:
            self._assumed["remarks"].append(line.row)
        line.rules = stricter(line.rules, rules)

    def _heed_hazard(self, line: Line, text: str) -> None:
        if may_name_hazard(text):
            line.rules = hazard_in(text) | line.rules
            if is_called_hazardous(text) and not line.rules.keys() & _HAZARDS:
                self._assumed["no hazard class"].append(line.row)

    def _doubt(self, line: Line, text: str, rules: Rules) -> Rules:
        self.doubts[text, described(rules | {"may_turn": False} if "rotation" in rules else rules)].append(line.row)
        return rules


def holds_remarks(column: Column) -> bool:
    """Under any heading, if some of its cells give rules."""
    if column.role or column.is_chosen:
        return column.role == "remarks"
    is_free = column.heading.role in ("", "remarks") and not column.senses & {"other", "party"}
    return column.heading.role == "remarks" or (is_free and any(map(_is_rule, map(text_of, column.sample))))


def _is_rule(text: str) -> bool:
    """As against a name with a rule's word in it, such as "T-top frame"."""
    clauses = wording_of(text).clauses
    return any(not clause.is_doubtful or clause.phrase.senses & {"not", "able", "verb"} for clause in clauses)


def rules_with_columns(columns: list[Column]) -> set[str]:
    """Also where the column is empty."""
    roles = {column.role or column.heading.role * column.heading.is_whole for column in columns}
    turning = {"may_tilt", "may_turn"} if roles & {"rotation", "forced_rotation"} else set()
    return turning | {TICKS[role][0] for role in roles & TICKS.keys()}


def _may_hold_rules(table: Table, column: Column) -> bool:
    if table.is_prose or not (column.role in ("name", "id", "ref", "remarks") or not (column.role or column.is_chosen)):
        return False
    cells = {cell for row in table.rows if isinstance(cell := row.at(column.index), str)}
    return any(map(str.isalpha, "".join(cells))) and (
        may_give_rules(texts := "\n".join(cells)) or may_name_hazard(texts)
    )


def _plain_rule(role: str, text: str) -> Rules:
    if role == "shape":
        if (shape := cell_meaning(text)) not in ("box", "cylinder"):
            raise Unreadable
        return {"shape": shape}
    return {} if role == "color" and not re.fullmatch("#[0-9a-fA-F]{6}", text) else {role: text}
