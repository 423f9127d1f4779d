"""Goes through a table's rows, and tells cargo from all else."""

from loads.importing.articles import Article
from loads.importing.choices import Choices
from loads.importing.columns.codes import Codes
from loads.importing.columns.mapping import Mapping
from loads.importing.figures import Amount, has_digit, is_error, is_figure, is_size
from loads.importing.handling.wording import may_give_rules
from loads.importing.headings import Heading
from loads.importing.messages import Message, quoted, say
from loads.importing.roles import KINDS, SIZE_ROLES, SUMMED, WEIGHTS
from loads.importing.rows.fields import LineMaker, bad_cell
from loads.importing.rows.line import BadRow, Line, Skip, SkipKind
from loads.importing.rows.totals import Tally
from loads.importing.sheet import Cell, Row, text_of
from loads.importing.tables import Table
from loads.importing.vocabulary import cell_meaning, senses_of
from loads.unpacking.number_formats import spelt

_LABELS = ("name", "id", "ref", "group", "class")


class LineReader:
    def __init__(self, table: Table, mapping: Mapping, mark: str, choices: Choices) -> None:
        self.lines: list[Line] = []
        self.skips = [Skip(row.number, "title", say("import_skip_above_header")) for row in table.above]
        self._notes: list[Row] = []
        self._table, self._counts_packages = table, mapping.counts_packages
        self._codes, self._keeps_zeros = mapping.codes, choices.is_for_catalog or table.is_trusted
        self._columns = {column.role: column for column in mapping.columns if column.role}
        self._places = [(role, column.index) for role, column in self._columns.items()]
        self._counting = self._columns.keys() & {"quantity", "numbers"} or self._columns.keys() & {"per_package"}
        self._sizes = [role for role in SIZE_ROLES if role in self._columns]
        self._stand_ins = [column for column in mapping.columns if column.stand_in]
        # Rows that differ in one of these are not in one package, whatever its number.
        self._parties = [
            column
            for column in mapping.columns
            if column.role == "order"
            or (
                (column.senses & {"party", "ref"} or column.role in ("ref", "group", "stop"))
                and not choices.same_number
            )
        ]
        self._previous: dict[str, Cell] = {}
        maker = self._maker = LineMaker(table, mapping.columns, mark)
        self.tally = Tally(maker, self._sizes, counts_packages=self._counts_packages)
        self.figures, self.checks = maker.figures, maker.checks
        self.assumed, self.doubts = maker.assumed, maker.rules.doubts
        for row in table.rows:
            try:
                self._read(row)
            except BadRow as error:
                self.skips.append(Skip(row.number, "bad", error.reason, error.column))

    def notes(self) -> list[Row]:
        """The rows of text around the cargo."""
        return [*self._table.above, *self._notes]

    def _read(self, row: Row) -> None:
        if row.number in self._table.repeats:
            return self._skip(row, "header", "import_skip_header_again")
        if row.fault:
            raise BadRow(row.fault)
        if self._table.is_prose and not row.at(1):
            return self._skip(row, "note", "import_skip_no_cargo")
        own = self._own_cells(row)
        if self._codes and not self._sizes:
            return self._read_coded(row, own, self._codes)
        sizes = [own[role] for role in self._sizes if role in own]
        is_measured = any(map(has_digit, sizes))
        if is_measured and all(map(_is_labelled_sum, sizes)):
            return self._skip(row, "note", "import_skip_note")  # "Total weight: 900 kg" may stand in any column.
        is_total = self.tally.is_dragged_total if is_measured else self.tally.is_total
        if not (self._table.is_trusted or self._table.is_prose) and is_total(row, own):
            if not any(is_figure(cell) or is_error(cell) for cell in row.cells):
                return self._skip(
                    row, "note", "import_skip_note"
                )  # Its figures are in words, and are compared as a note's.
            self.tally.take_total(row, own)
            self._notes += [row] * may_give_rules(row.text)
            return self._skip(row, "total", "import_skip_total")
        cells = self._merged_cells(row) | own if self._table.sheet.merged else own
        if not is_measured:
            is_counted = any(role in own for role in self._counting)
            has_same_size = self._sizes[0] in cells and self._sizes[0] not in own
            if not (has_same_size and is_counted and self._counts_packages):
                return self._skip_unmeasured(row, own, is_counted, has_same_size)
        elif all(map(_is_zero, sizes)) and not self._is_counted(own):
            return self._skip(row, "unmeasured", "import_skip_zero_measures")
        elif len(row.cells) - row.cells.count("") == 1 and not is_figure(sizes[0]) and not is_size(sizes[0]):
            return self._skip(row, "note", "import_skip_note")
        if self._has_same_number(cells):
            if not self._is_for_another_party(row):
                self.assumed["same number"].append(row.number)
                return self._take_contents(row, own)
            self.assumed["other party"].append(row.number)
        return self._take(row, own, cells)

    def _take(self, row: Row, own: dict[str, Cell], cells: dict[str, Cell], article: Article | None = None) -> None:
        if self._table.sheet.separator == "," and len(row.cells) > len(self._table.headings) > 0:
            raise BadRow(say("import_row_too_many_cells"))
        if row.is_short and (self._columns.keys() - own.keys()) & {"quantity", *WEIGHTS}:
            raise BadRow(say("import_row_too_few_cells"))
        if "quantity" in own and not self._is_counted(own) and not self._keeps_zeros:
            return self._skip(row, "none", "import_skip_zero_quantity")
        self.lines.append(self._maker.line(row, cells, article))
        self._previous = cells
        return self.tally.add(own)

    def _read_coded(self, row: Row, own: dict[str, Cell], codes: Codes) -> None:
        if article := codes.article_in(row):
            return self._take(row, own, own, article)
        code, is_counted = codes.code_in(row), has_digit(own.get("quantity", ""))
        is_first = not self._table.header and row is self._table.rows[0]
        if is_first and not any(map(has_digit, row.cells)) and (len(row.cells) > 1 or Heading((code,)).is_known):
            return self._skip(row, "header", "import_skip_header")
        # As text, since a code in figures must not let the row pass for a sum.
        if self.tally.is_total(row, own | ({codes.column.role: code} if code else {})):
            self.tally.take_total(row, own)
            return self._skip(row, "total", "import_skip_total")
        if is_counted and not self._is_counted(own):
            return self._skip(row, "none", "import_skip_zero_quantity")
        is_wording = not any(map(str.isalnum, code)) or (" " in code and "quantity" in self._columns)
        if is_wording and not is_counted:
            return self._skip(row, "note", "import_skip_note")
        raise BadRow(say("import_row_code_unknown", code=quoted(code)) if code else say("import_row_no_code"))

    def _skip(self, row: Row, kind: SkipKind, code: str) -> None:
        self.skips.append(Skip(row.number, kind, Message(code)))
        if kind == "note":
            self._notes.append(row)

    def _own_cells(self, row: Row) -> dict[str, Cell]:
        cells: dict[str, Cell] = {}
        for role, index in self._places:
            cell = row.cells[index] if index < len(row.cells) else ""
            if cell == "":
                continue
            if isinstance(cell, float) or cell[-1].isdecimal() or self._table.is_trusted:
                cells[role] = cell
            elif (meaning := cell_meaning(cell)) == "ditto" and role in self._previous:
                cells[role] = self._previous[role]
            elif meaning != "nothing" or role in _LABELS or (role == "quantity" and cell[0].isalpha()):
                cells[role] = cell
        for column in self._stand_ins:
            cell, role = row.at(column.index), column.stand_in
            if (has_digit(cell) or is_error(cell)) and not _is_zero(cell) and _is_zero(cells.get(role, "")):
                unit = column.heading.unit(KINDS[role]) if role in KINDS else None
                is_bare = isinstance(cell, float) or cell[-1].isdecimal()
                cells[role] = f"{spelt(cell) if isinstance(cell, float) else cell} {unit}" if unit and is_bare else cell
        if self._stand_ins or "diameter" in cells:
            return {role: cell for role, cell in cells.items() if role not in self._sizes or not _is_zero(cell)}
        return cells

    def _merged_cells(self, row: Row) -> dict[str, Cell]:
        merged = self._table.sheet.merged
        tops = (
            ((role, merged.get((row.number, column.index))) for role, column in self._columns.items()) if merged else ()
        )
        return {role: cell for role, top in tops if top and (cell := top.at(self._columns[role].index)) != ""}

    def _is_counted(self, own: dict[str, Cell]) -> bool:
        return "quantity" in own and not _is_zero(own["quantity"])

    def _skip_unmeasured(self, row: Row, own: dict[str, Cell], is_counted: bool, has_same_size: bool) -> None:
        is_labelled = bool(own.keys() & {"name", "id"})
        for role in (*self._sizes, "quantity", *WEIGHTS[: 3 * is_labelled]):
            if is_error(own.get(role, "")) and (is_labelled or not text_of(own[role]).startswith("=")):
                raise bad_cell(self._columns[role], own[role], "")
        is_inside = bool(self.lines) and (has_same_size or not self._is_for_another_party(row, "party"))
        has_figures = any(has_digit(own.get(role, "")) and is_figure(own[role]) for role in SUMMED)
        if is_inside and not is_counted and (has_same_size or (self._counts_packages and "articles" in own)):
            return self._take_contents(row, own)
        if is_inside and self._has_same_number(own):
            return self._take_contents(row, own)
        if has_same_size:
            raise BadRow(say("import_row_size_merged"))
        if self._codes and (article := self._codes.article_in(row)):
            return self._take(row, own, own, article)
        if has_figures and (self._is_counted(own) or "quantity" not in own) and not self._is_catalogue(own):
            code = self._codes and self._codes.code_in(row)
            raise BadRow(
                say("import_row_no_measures_or_code", code=quoted(code)) if code else say("import_row_no_measures")
            )
        is_listed = len(row.cells) - row.cells.count("") > 2 and is_labelled
        if is_listed:
            return self._skip(row, "unmeasured", "import_row_no_measures")
        return self._skip(row, "note", "import_skip_note")

    def _is_catalogue(self, own: dict[str, Cell]) -> bool:
        return all(_is_zero(own[role]) for role in SUMMED if role in own)

    def _is_for_another_party(self, row: Row, sense: str = "") -> bool:
        """Going by all such columns, or by those with one sense. A package's contents may be of several orders."""
        package = self.lines[-1].source
        places = (column.index for column in self._parties if not sense or sense in column.senses)
        cells = ((row.at(index), package.at(index)) for index in places)
        return any(
            own not in ("", above) and cell_meaning(text_of(own)) not in ("ditto", "nothing") for own, above in cells
        )

    def _has_same_number(self, cells: dict[str, Cell]) -> bool:
        if "numbers" not in cells or "quantity" in self._columns:
            return False
        return all(cells[role] == self._previous.get(role) for role in ("numbers", *self._sizes) if role in cells)

    def _take_contents(self, row: Row, own: dict[str, Cell]) -> None:
        """Its weight, where it gives one of its own, adds to the package's."""
        line = self.lines[-1]
        repeats = self._sizes[0] in own and all(own.get(role) == self._previous.get(role) for role in WEIGHTS)
        for role in WEIGHTS:
            if role in own and not repeats:
                extra, before = self._maker.amount_in(role, own), line.amounts.get(role)
                line.amounts[role] = Amount(extra.value + (before.value if before else 0), extra.unit)
                self.assumed["contents weight"].append(row.number)
        self.tally.add(own)
        self._skip(row, "contents", "import_skip_contents")


def _is_labelled_sum(cell: Cell) -> bool:
    label = cell.partition(":")[0] if isinstance(cell, str) and ":" in cell else ""
    return bool(label and senses_of(label) & {"total", "weight", "volume", "count"})


def _is_zero(cell: Cell) -> bool:
    return not (cell.strip("0.,") if isinstance(cell, str) else cell)
