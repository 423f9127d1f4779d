"""A table's columns, each with a sample of its cells."""

import statistics
from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise

from loads.importing.figures import Figures, is_count, is_figure
from loads.importing.findings import Answer
from loads.importing.headings import Heading
from loads.importing.messages import Message, quoted, say
from loads.importing.sheet import Cell, letters, text_of
from loads.importing.tables import Table
from loads.importing.vocabulary import cell_meaning, fold

_SAMPLE = 60


@dataclass(eq=False)
class Column:
    """`key` names it in a choice: by heading where that is unique, so that the choice suits other files too.

    A column without a role may be the `stand_in` for one: it gives the figure in the rows where that column is empty.
    """

    index: int
    heading: Heading
    key: str
    sample: list[Cell]
    role: str = ""
    is_chosen: bool = False
    stand_in: str = ""

    @property
    def title(self) -> Message:
        if self.heading.label:
            return say("import_quoted", text=self.heading.label)
        return quoted(self.heading.text) if self.heading.text else say("import_column", letter=letters(self.index))

    @property
    def senses(self) -> frozenset[str]:
        return self.heading.senses

    def mostly(self, test: Callable[[Cell], object]) -> bool:
        return 2 * sum(bool(test(cell)) for cell in self.sample) >= len(self.sample) > 0

    def runs_on(self, least: int = 3) -> bool:
        """Whether its cells go 7, 8, 9. The last may be a total."""
        numbers = [int(text) for text in map(text_of, self.sample) if text.isdecimal()]
        steps = pairwise(numbers[:-1] if len(numbers) > 3 else numbers)
        return len(numbers) >= least and all(after - before == 1 for before, after in steps)

    def median(self) -> float:
        values = [Figures().amount(cell, whole=is_count(cell)).value for cell in self.sample if is_figure(cell)]
        return statistics.median(values or [0])

    def answer(self, label: Message, role: str) -> Answer:
        return Answer(label, (("column", f"{self.key}={role}"),))


def columns_of(table: Table) -> list[Column]:
    rows = [row for row in table.rows if row.number not in table.repeats]
    width = max([len(table.headings), *(len(row.cells) for row in rows)])
    headings = table.headings + [Heading()] * (width - len(table.headings))
    # Titles, notes and signatures fill few cells, and would pass for a column's content.
    fewest = 2 if table.is_prose or width < 4 else 3
    rows = [row for row in rows if len(row.cells) - row.cells.count("") >= fewest] or rows
    texts = [fold(heading.text) for heading in headings]
    columns = []
    for index, heading in enumerate(headings):
        sample: list[Cell] = []
        for row in rows:
            cell = row.at(index)
            if cell != "" and (
                isinstance(cell, float) or table.is_trusted or cell_meaning(cell) not in ("nothing", "ditto")
            ):
                sample.append(cell)
                if len(sample) == _SAMPLE:
                    break
        # A letter would name the wrong column where it is also a heading, as B is for the width.
        place = str(index + 1) if letters(index).lower() in texts else letters(index)
        is_unique = heading.text and texts.count(texts[index]) == 1
        columns.append(Column(index, heading, heading.text if is_unique else place, sample))
    return columns
