"""Settles what each column of a table is taken for, from its heading and its cells."""

import re
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise

from loads.importing.choices import Choices
from loads.importing.figures import MEASURE_SENSES, TIMES, Unreadable, is_count, is_figure, is_size, numbers_in
from loads.importing.findings import Answer, Findings, Question, listed, quoted
from loads.importing.headings import PACKAGES, Heading
from loads.importing.roles import COUNTS, KINDS, MEASURES, ROLES, SOME_WEIGHT, UNUSED
from loads.importing.sheet import Cell, letters, text_of
from loads.importing.tables import Table, holds_figures
from loads.importing.units import SIZES
from loads.importing.vocabulary import cell_meaning, fold, unit_named

_SAMPLE = 60
_WEIGHTS = ("weight", "row_weight", SOME_WEIGHT)


@dataclass(eq=False)
class Column:
    """`key` names it in a choice: by heading where that is unique, so that the choice suits other files too."""

    index: int
    heading: Heading
    key: str
    sample: list[Cell]
    role: str = ""
    is_chosen: bool = False

    @property
    def title(self) -> str:
        return quoted(self.heading.text) if self.heading.text else f"column {letters(self.index)}"

    def mostly(self, test: Callable[[Cell], object]) -> bool:
        return 2 * sum(bool(test(cell)) for cell in self.sample) >= len(self.sample) > 0

    def answer(self, label: str, role: str) -> Answer:
        return Answer(label, (("column", f"{self.key}={role}"),))


class Mapping:
    """The columns of a table, and the one that has each role."""

    def __init__(self, table: Table, choices: Choices, findings: Findings) -> None:
        self.columns = _columns(table)
        self._table, self._findings = table, findings
        for key, role in choices.columns.items():
            if column := self.named(key):
                if rival := self.get(role):
                    rival.role = ""
                column.role, column.is_chosen = ("" if role == UNUSED else role), True
        self._offers: dict[str, list[Column]] = defaultdict(list)
        for column in self.columns:
            if not column.is_chosen and column.sample:
                self._offers[_borne_out(column)].append(column)
        self._package = self._loaded_package(choices.packages)
        self._take_measures()
        self._take_counts()
        self._take_weights()
        for role in ROLES:
            if role not in (*MEASURES, "size", "diameter", *_WEIGHTS, "quantity", "articles"):
                self._take(role)
        self._take_spare_labels()

    def get(self, role: str) -> Column | None:
        return next((column for column in self.columns if column.role == role), None)

    def named(self, key: str) -> Column | None:
        by_place = (column for column in self.columns if key.upper() in (letters(column.index), str(column.index + 1)))
        by_heading = (column for column in self.columns if fold(column.key) == fold(key))
        return next(by_heading, None) or next(by_place, None)

    @property
    def missing_measures(self) -> list[str]:
        missing = [measure for measure in MEASURES if not self.get(measure)]
        return [] if self.get("size") or (self.get("diameter") and len(missing) < 3) else missing

    @property
    def counts_packages(self) -> bool:
        """Whether a row's count is surely of what is loaded, and not of what is inside."""
        quantity = self.get("quantity")
        return bool(quantity.heading.senses & PACKAGES if quantity else self.get("numbers") or self.get("per_package"))

    def _rank(self, column: Column) -> tuple[int, ...]:
        heading, senses = column.heading, column.heading.senses
        is_label = heading.role in ("name", "id", "ref")
        package = (self._package in senses) - bool(senses & (PACKAGES | {"article"}) and self._package not in senses)
        return (
            not column.mostly(_is_code) if heading.role == "name" else 0,
            ("gross" in senses) - ("net" in senses),
            ("name" in senses) if is_label else package,
            -heading.strange_words,
            ("total" in senses) == (heading.role in ("volume", "articles", "quantity")),
            -len(senses & {"max", "weak"}),
            -column.index,
        )

    def _best(self, offer: str) -> Column | None:
        return max((column for column in self._offers[offer] if not column.role), key=self._rank, default=None)

    def _take(self, role: str, offer: str | None = None) -> None:
        if not self.get(role) and (column := self._best(offer or role)):
            column.role = role

    def _loaded_package(self, chosen: str | None) -> str:
        if chosen:
            return chosen.removesuffix("s")
        for offers in (("size", *MEASURES), ("quantity",)):
            columns = [column for offer in offers if not self.get(offer) for column in self._offers[offer]]
            packages = {package for column in columns for package in column.heading.senses & PACKAGES}
            if len(packages) == 2:
                labels = {"cartons": "The cartons", "pallets": "The pallets"}
                self._findings.ask("The list gives both cartons and pallets. Which are loaded?", "packages", labels)
            if packages:
                return min(packages)
        return "carton"

    def _take_measures(self) -> None:
        size, single = self._best("size"), self._best("height") or self._best("length")
        is_chosen = any(map(self.get, MEASURES))
        if self.get("size") or (
            size and not is_chosen and (not single or self._rank(size)[:4] > self._rank(single)[:4])
        ):
            self._take("size")
            return
        for measure in MEASURES:
            self._take(measure)
        for measure in self.missing_measures[:1]:
            self._take(measure, "depth")
        length, second = self.get("length"), self._best("length")
        if length and second and fold(second.heading.text) == fold(length.heading.text):
            self._take("width", "length")  # French L and l
        if self.missing_measures and size and not is_chosen:
            for column in self.columns:
                column.role = "" if column.role in MEASURES else column.role
            self._take("size")
        self._take_spread_size()
        if self.missing_measures or any(map(self._has_gaps, MEASURES)):
            self._take("diameter")

    def _has_gaps(self, role: str) -> bool:
        column = self.get(role)
        return bool(column and any(row.at(column.index) == "" for row in self._table.rows))

    def _take_spread_size(self) -> None:
        """One heading, "Size", may stand over three columns of figures, with or without an x between them."""
        for first in self._offers["spread"] if len(self.missing_measures) == 3 else ():
            following = [
                column
                for column in self.columns[first.index + 1 : first.index + 5]
                if not column.mostly(lambda cell: text_of(cell).lower() in TIMES)
            ][:2]
            if len(following) == 2 and all(
                column.heading.text in ("", first.heading.text) and column.mostly(is_figure) for column in following
            ):
                for column, measure in zip([first, *following], measure_order(first.heading.measures), strict=True):
                    column.role = measure
                return

    def _take_counts(self) -> None:
        self._take("quantity")
        quantity, numbers, articles = (
            self.get("quantity"),
            self.get("numbers") or self._best("numbers"),
            self._best("articles"),
        )
        if quantity:
            if not quantity.is_chosen and "count" not in quantity.heading.senses and _runs_on(quantity.sample):
                answers = quantity.answer("A count", "quantity"), quantity.answer("Their numbers", "numbers")
                self._ask(f"{quantity.title} runs 1, 2, 3. Does it count the packages or number them?", *answers)
            self._take("articles")
            return
        if numbers and not numbers.is_chosen and numbers.heading.senses & PACKAGES != {self._package}:
            self._offers["numbers"], numbers = [], None
        has_ranges = numbers and (numbers.is_chosen or self._best("last_number") or any(map(_is_range, numbers.sample)))
        if has_ranges or self.get("per_package") or self._best("per_package") or self.get("articles"):
            self._take("articles")
            return
        if articles and numbers and any(text_of(cell) != "1" for cell in articles.sample):
            answers = articles.answer("Pieces to load", "quantity"), articles.answer("What is inside one", "articles")
            self._ask(f"Each row has one number in {numbers.title}. What does {articles.title} count?", *answers)
        self._take("quantity", "articles")
        if not articles and not numbers:
            self._offer_quantity()

    def _offer_quantity(self) -> None:
        for column in self._offers[""] if self._table.header and not self.missing_measures else ():
            is_small = all(is_count(cell) and len(text_of(cell)) <= 4 for cell in column.sample)
            if not column.role and not column.heading.is_known and is_small and not _runs_on(column.sample):
                answers = column.answer("Yes", "quantity"), column.answer("No", UNUSED)
                self._ask(f"No heading names a quantity. Is {column.title} the number of pieces?", *answers)
                return

    def _take_weights(self) -> None:
        if self.get("weight") or self.get("row_weight"):
            return
        offered = [column for offer in _WEIGHTS for column in self._offers[offer] if not column.role]
        other_package = PACKAGES - {self._package}
        offered = [column for column in offered if not column.heading.senses & other_package] or offered
        offered = [column for column in offered if "net" not in column.heading.senses] or offered
        for offer in _WEIGHTS:
            self._offers[offer] = [column for column in self._offers[offer] if column in offered]
        self._take("weight")
        self._take("row_weight")
        if self.get("weight"):
            self._take("row_weight", SOME_WEIGHT)
        elif self.get("row_weight"):
            self._take("weight", SOME_WEIGHT)
        else:
            self._take(SOME_WEIGHT)

    def _take_spare_labels(self) -> None:
        """A "Name" of article numbers beside a "Description" is an id, and a column of "S01 - 07" a reference."""
        if (spare := self._best("name")) and spare.mostly(_is_code):
            self._take("id", "name")
        for column in self._offers[""]:
            if not column.role and not column.mostly(is_figure):
                if column.heading.senses == {"number"} and not self.get("ref"):
                    column.role = "ref"
                elif not column.heading.is_known and not self.get("name") and not self.get("id") and column.index < 2:
                    column.role = "name"

    def _ask(self, text: str, *answers: Answer) -> None:
        self._findings.questions.append(Question(text, "column", answers))

    def ask_for_measures(self) -> None:
        """Where no heading helps, the grid's own order is offered."""
        free = [column for column in self.columns if not column.role and not column.is_chosen]
        sizes = [column for column in free if column.mostly(is_size)]
        figures = [column for column in free if column.mostly(is_figure) and not _runs_on(column.sample)]
        names = [column for column in free if column.sample and column not in sizes and not column.mostly(is_figure)]
        wanted = [role for role in (*(() if sizes else MEASURES), "quantity", "weight") if not self.get(role)]
        guess = dict(zip(figures, wanted, strict=False)) | dict.fromkeys(sizes[:1], "size")
        answers: tuple[Answer, ...] = ()
        if (sizes or set(self.missing_measures) <= set(guess.values())) and any(map(holds_figures, self._table.rows)):
            guess |= {} if self.get("name") else dict.fromkeys(names[:1], "name")
            ordered = sorted(guess.items(), key=lambda entry: entry[0].index)
            label = ", ".join(f"{letters(column.index)}: {ROLES[role].lower()}" for column, role in ordered)
            answers = (Answer(label, tuple(("column", f"{column.key}={role}") for column, role in ordered)),)
        text = f"The measures are missing: no column was found for {listed(self.missing_measures)}."
        self._ask(f"{text} If the list has them, which columns are they?", *answers)


def measure_order(written: list[str]) -> list[str]:
    """Length, width and height in the order of a size's figures. Depth stands for the one that is not named."""
    if len(written) != 3:
        return list(MEASURES)
    spare = [measure for measure in MEASURES if measure not in written]
    return [measure if measure in MEASURES else spare.pop(0) for measure in written]


def _columns(table: Table) -> list[Column]:
    rows = [row for row in table.rows if row.number not in table.repeats]
    width = max([len(table.headings), *(len(row.cells) for row in rows)])
    headings = table.headings + [Heading()] * (width - len(table.headings))
    # Titles, notes and signatures fill few cells, and would pass for a column's content.
    rows = [row for row in rows if len(row.cells) - row.cells.count("") > 2] or rows
    texts = [fold(heading.text) for heading in headings]
    columns = []
    for index, heading in enumerate(headings):
        sample: list[Cell] = []
        for row in rows:
            cell = row.at(index)
            if cell != "" and (isinstance(cell, float) or cell_meaning(cell) not in ("nothing", "ditto")):
                sample.append(cell)
                if len(sample) == _SAMPLE:
                    break
        # A letter would name the wrong column where it is also a heading, as B is for the width.
        place = str(index + 1) if letters(index).lower() in texts else letters(index)
        is_unique = heading.text and texts.count(texts[index]) == 1
        columns.append(Column(index, heading, heading.text if is_unique else place, sample))
    return columns


def _borne_out(column: Column) -> str:
    """The role that the heading suggests, as far as the cells agree with it."""
    heading, role = column.heading, column.heading.role
    for kind in ("length", "weight"):
        names_units = heading.senses & {"unit", "piece"} or not heading.is_known
        if names_units and all(unit_named(text_of(cell)) in SIZES[kind] for cell in column.sample):
            return f"{kind}_unit"
    if role in ("size", "volume", "") and "other" not in heading.senses and column.mostly(is_size):
        return "size"
    if role == "size":
        if any(map(is_size, column.sample)):
            return "size"
        is_volume = "volume" in heading.senses and not heading.unit("length")
        return ("volume" if is_volume else "spread") if column.mostly(is_figure) else ""
    if (
        role == "quantity"
        and column.mostly(lambda cell: re.search(r"\d", text_of(cell)))
        and any(map(_is_range, column.sample))
    ):
        return "numbers" if "count" not in heading.senses else role
    if role == "numbers" and "number" in heading.senses and heading.counts_before_package:
        return "quantity" if column.mostly(is_count) and not any(map(_is_range, column.sample)) else role
    if role == "quantity" and "count" not in heading.senses:
        return role if column.mostly(is_figure) else ""
    if role in KINDS or role in COUNTS or role in MEASURE_SENSES:
        # A plain heading keeps its column even over bad cells, so that they are reported.
        is_plain = not heading.strange_words and role not in ("priority", "stop", "volume", "gap")
        return role if is_plain or column.mostly(is_figure) else ""
    if role == "color":
        return role if column.mostly(lambda cell: text_of(cell).startswith("#")) else ""
    return role


def _is_code(cell: Cell) -> bool:
    return re.fullmatch(r"[!-~]*\d[!-~]*", text_of(cell)) is not None


def _is_range(cell: Cell) -> bool:
    try:
        return isinstance(cell, str) and not is_figure(cell) and numbers_in(cell) > 1
    except Unreadable:
        return False


def _runs_on(cells: list[Cell]) -> bool:
    texts = [text_of(cell) for cell in cells]
    numbers = [int(text) for text in texts if text.isdecimal()]
    return (
        len(numbers) >= 3
        and numbers[0] == 1
        and all(b - a == 1 for a, b in pairwise(numbers[:-1] if len(numbers) > 3 else numbers))
    )
