"""Cells as a file holds them."""

from dataclasses import dataclass, field

from loads.importing.messages import Message

Cell = str | float


@dataclass(slots=True, eq=False)
class Row:
    """`number` is the sheet's own, from 1. `fault` says why its cells cannot be trusted.

    A short row has fewer separators than most lines of its file. The other fields are for rows made from running text:
    `remarks` are its parts that may give rules, each with whether it is the name, and `ends_sentence` marks rules that
    stand after the last of a sentence's items. `hazard` is a text that speaks of dangerous goods.
    """

    number: int
    cells: list[Cell]
    fault: Message | None = None
    is_short: bool = False
    paragraph: int = 0
    remarks: tuple[tuple[str, bool], ...] = ()
    ends_sentence: bool = False
    hazard: str = ""

    def at(self, column: int) -> Cell:
        return self.cells[column] if column < len(self.cells) else ""

    def texts(self) -> list[str]:
        return [cell for cell in self.cells if isinstance(cell, str) and cell]

    @property
    def text(self) -> str:
        return ", ".join(text_of(cell) for cell in self.cells if cell != "").replace(":,", ":")


@dataclass
class Sheet:
    """Holds no empty rows. `merged` gives, by row number and column, the row whose cell reaches down to there.

    What its sender does not see is taken out: `hidden_rows` has the numbers, and `hidden_columns` each column's first
    text. `unread` names parts of the file whose text is out of reach. `fault` says why it has no rows.
    `comments` are by the number of the row that their cells are in.
    """

    name: str
    rows: list[Row]
    merged: dict[tuple[int, int], Row] = field(default_factory=dict)
    is_hidden: bool = False
    separator: str = ""
    hidden_rows: list[int] = field(default_factory=list)
    hidden_columns: dict[int, str] = field(default_factory=dict)
    comments: dict[int, str] = field(default_factory=dict)
    struck_rows: set[int] = field(default_factory=set)
    unread: list[Message] = field(default_factory=list)
    fault: Message | None = None


def text_of(cell: Cell) -> str:
    return cell if isinstance(cell, str) else f"{cell:.15g}"


def letters(index: int) -> str:
    """A, B, ... Z, AA."""
    return (letters(index // 26 - 1) if index >= 26 else "") + chr(65 + index % 26)
