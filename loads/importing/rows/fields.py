"""Makes a line of cargo from the cells of a row, which come by role."""

import math
from collections import defaultdict
from collections.abc import Iterator

from loads.importing.articles import Article
from loads.importing.columns.column import Column
from loads.importing.columns.evidence import are_serials
from loads.importing.columns.measures import measure_order
from loads.importing.figures import Amount, Figures, Unreadable, is_error, numbers_in
from loads.importing.headings import PACKAGES
from loads.importing.messages import quoted, say
from loads.importing.prose.facts import facts_of
from loads.importing.prose.spelling import respelt
from loads.importing.roles import COUNTS, KINDS, MEASURES, SIZE_ROLES, WEIGHTS
from loads.importing.rows.line import BadRow, Line
from loads.importing.rows.loose import tidied
from loads.importing.rows.rules import RuleReader
from loads.importing.sheet import Cell, Row, text_of
from loads.importing.tables import Table
from loads.importing.units import SIZES
from loads.importing.vocabulary import unit_named

_FIGURES = frozenset({*SIZE_ROLES, *WEIGHTS, "quantity"})
_LABELS = frozenset({"name", "id", "ref", "apart", "stop"})


class LineMaker:
    """`assumed` has the rows of which something was assumed."""

    def __init__(self, table: Table, columns: list[Column], mark: str) -> None:
        self.figures = Figures(mark)
        self.checks = Figures(mark)
        self.assumed: dict[str, list[int]] = defaultdict(list)
        self._table = table
        self._columns = {column.role: column for column in columns if column.role}
        self._units = {
            role: column.heading.unit(KINDS[role]) for role, column in self._columns.items() if role in KINDS
        }
        self._cells_stand_alone = not any(role.endswith(("_unit", "_inches")) for role in self._columns)
        self._amounts: dict[str, dict[Cell, Amount]] = defaultdict(dict)
        self._has_serials = "numbers" in self._columns and are_serials(self._columns["numbers"])
        self.rules = RuleReader(table, columns, self.assumed, self._limit)

    def lenient(self, role: str, cells: dict[str, Cell]) -> Amount | None:
        """A figure that only serves as a check. It gives no evidence of the decimal mark."""
        if role in cells:
            try:
                value, unit = self.checks.amount(cells[role], whole=role in COUNTS)
            except Unreadable:
                return None
            if unit and role in KINDS and unit not in SIZES[KINDS[role]]:
                return None
            return Amount(value, unit or self._units.get(role))
        return None

    def line(self, row: Row, cells: dict[str, Cell], article: Article | None = None) -> Line:
        try:
            line = self._figures(row, cells, article)
        except BadRow:
            cells, assumptions = tidied(cells, _FIGURES)
            line = self._figures(row, cells, article)
            for assumption in assumptions:
                self.assumed[assumption].append(row.number)
        self.rules.read(line, cells)
        return line

    def _figures(self, row: Row, cells: dict[str, Cell], article: Article | None) -> Line:
        if not article and "size" in cells and self._columns["size"].heading.role == "name":
            facts = facts_of(row.number, respelt(text_of(cells["size"])))
            cells = {"name": cells["size"]} | cells | {"size": facts.size or cells["size"]}
        measures = (
            [Amount(article.item[key], article.units["length"]) for key in MEASURES]
            if article
            else self._measures(cells)
        )
        line = Line(row.number, measures, self._quantity(row, cells), row.number, row, article=article)
        for role, cell in cells.items():
            if role in _LABELS:
                line.labels[role] = text_of(cell)
            elif role in WEIGHTS:
                line.amounts[role] = self.amount_in(role, cells)
            elif role in ("volume", "articles") and (amount := self.lenient(role, cells)):
                line.amounts[role] = amount
        for role in WEIGHTS[1:] if self._table.sheet.merged else ():
            if role in self._columns and (top := self._table.sheet.merged.get((row.number, self._columns[role].index))):
                line.weighed_with = top.number
        if not article and "diameter" in cells and not all(measure in cells for measure in MEASURES):
            line.rules["shape"] = "box" if "length" in cells and "height" not in cells else "cylinder"
            if cells.keys() & MEASURES == {"width"}:
                self.assumed["reel"].append(row.number)
        return line

    def _limit(self, role: str, cells: dict[str, Cell], least: float) -> Amount:
        return self.amount_in(role, cells) if role in KINDS else Amount(self._count(role, cells, least))

    def amount_in(self, role: str, cells: dict[str, Cell]) -> Amount:
        if not self._cells_stand_alone:
            return self._read_amount(role, cells)
        known, cell = self._amounts[role], cells[role]
        return known.get(cell) or known.setdefault(cell, self._read_amount(role, cells))

    def _read_amount(self, role: str, cells: dict[str, Cell]) -> Amount:
        cell, inches = cells[role], cells.get(f"{role}_inches")
        column = self._column(role)
        try:
            if inches is not None:
                cell = f"{text_of(cell)} ft {text_of(inches)} in"
            elif isinstance(cell, str) and column.senses >= {"net", "gross"}:
                both = [self.figures.amount(part.strip()) for part in cell.split("/")]
                return self._checked(role, Amount(max(amount.value for amount in both), both[-1].unit), cells)
            return self._checked(role, self.figures.amount(cell), cells)
        except Unreadable as error:
            raise bad_cell(column, cell, str(error)) from None

    def _column(self, role: str) -> Column:
        """A cell such as `900 kg total` has another role than its column."""
        return self._columns.get(role) or next(self._columns[other] for other in WEIGHTS if other in self._columns)

    def _checked(self, role: str, amount: Amount, cells: dict[str, Cell]) -> Amount:
        kind = KINDS[role]
        if amount.value < 0 or (amount.value < 1e-5 and role in SIZE_ROLES):
            raise Unreadable("import_cell_not_above_zero" if role in SIZE_ROLES else "import_cell_negative")
        unit = amount.unit or self._units[self._column(role).role]
        if not unit and (named := cells.get(f"{kind}_unit")):
            unit = unit_named(text_of(named)) or text_of(named)
        if unit and unit not in SIZES[kind]:
            raise Unreadable("import_cell_not_length" if kind == "length" else "import_cell_not_weight")
        return amount if unit == amount.unit else Amount(amount.value, unit)

    def _measures(self, cells: dict[str, Cell]) -> list[Amount]:
        if "footprint" in cells and "height" in cells:
            try:
                sides = [self._checked("footprint", side, cells) for side in self.figures.footprint(cells["footprint"])]
            except Unreadable as error:
                raise bad_cell(self._columns["footprint"], cells["footprint"], str(error)) from None
            return [*sides, self.amount_in("height", cells)]
        if "footprint" in cells:
            raise BadRow(say("import_row_measure_missing", measure="height"))
        if "size" in cells:
            column = self._columns["size"]
            try:
                parts = self.figures.size(cells["size"])
                order = measure_order(column.heading.measures)
                return [self._checked("size", amount, cells) for amount in _in_order(parts, order)]
            except Unreadable as error:
                raise bad_cell(column, cells["size"], str(error)) from None
        if "length" in cells and "width" in cells and "height" in cells:
            return [self.amount_in(measure, cells) for measure in MEASURES]
        roles = [measure if measure in cells else "diameter" for measure in MEASURES]
        if roles == ["diameter", "width", "diameter"]:
            roles = ["diameter", "diameter", "width"]
        if roles.count("diameter") == 3 or ("diameter" in roles and "diameter" not in cells):
            raise BadRow(say("import_row_measure_missing", measure=MEASURES[roles.index("diameter")]))
        return [self.amount_in(role, cells) for role in roles]

    def _count(self, role: str, cells: dict[str, Cell], least: float = 0) -> int:
        try:
            value = self.figures.amount(cells[role], whole=True).value
            if abs(value - round(value)) > 1e-9:
                raise Unreadable("import_cell_not_whole")
            if value < least:
                raise Unreadable("import_cell_count_below_one" if least else "import_cell_count_negative")
        except Unreadable as error:
            raise bad_cell(self._columns[role], cells[role], str(error)) from None
        return round(value)

    def _quantity(self, row: Row, cells: dict[str, Cell]) -> int | None:
        if "quantity" in cells:
            if (row.number, self._columns["quantity"].index) in self._table.sheet.merged:
                self.assumed["merged quantity"].append(row.number)
            is_max = isinstance(cells["quantity"], str) and cells["quantity"].lower() == "max"
            is_multiplied = "packages_each" in cells and not self._columns["quantity"].senses & PACKAGES
            factor = self._count("packages_each", cells, least=1) if is_multiplied else 1
            return None if is_max else self._count("quantity", cells) * factor
        if "numbers" in cells and self._has_serials:
            return 1
        if "numbers" in cells:
            span = "-".join(text_of(cells[role]) for role in ("numbers", "last_number") if role in cells)
            try:
                return numbers_in(span)
            except Unreadable as error:
                raise bad_cell(self._columns["numbers"], span, str(error)) from None
        if "articles" in cells and "per_package" in cells:
            return math.ceil(self._count("articles", cells) / self._count("per_package", cells, least=1))
        if "articles" in cells and "per_package" in self._columns and "quantity" not in self._columns:
            raise BadRow(say("import_row_no_per_package", column=self._columns["per_package"].title))
        if self._columns.keys() & {"quantity", "numbers", "per_package"} or self._table.is_prose:
            self.assumed["one piece"].append(row.number)
        return 1


def _in_order(parts: dict[int | str, Amount], order: list[str]) -> Iterator[Amount]:
    if order == list(MEASURES) and list(parts) == [0, 1, 2]:
        return iter(parts.values())
    labelled = {key: amount for key, amount in parts.items() if key in MEASURES}
    spare = (measure for measure in order if measure not in labelled)
    measures = labelled | {next(spare): amount for key, amount in parts.items() if key not in MEASURES}
    return (measures[measure] for measure in MEASURES)


def bad_cell(column: Column, cell: Cell, code: str) -> BadRow:
    if is_error(cell):
        code = "import_cell_no_result" if text_of(cell).startswith("=") else "import_cell_error"
    return BadRow(say(code, cell=quoted(text_of(cell)), column=column.title), column.index)
