"""Cells as a file holds them."""

from dataclasses import dataclass, field

Cell = str | float


@dataclass(slots=True)
class Row:
    """`number` is the sheet's own, from 1. `fault` says why its cells cannot be trusted.

    A short row has fewer separators than most lines of its file.
    """

    number: int
    cells: list[Cell]
    fault: str = ""
    is_short: bool = False

    def at(self, column: int) -> Cell:
        return self.cells[column] if column < len(self.cells) else ""

    def texts(self) -> list[str]:
        return [cell for cell in self.cells if isinstance(cell, str) and cell]


@dataclass
class Sheet:
    """Holds no empty rows. `merged` gives, by row number and column, the row whose cell reaches down to there."""

    name: str
    rows: list[Row]
    merged: dict[tuple[int, int], Row] = field(default_factory=dict)
    is_hidden: bool = False
    separator: str = ""


def text_of(cell: Cell) -> str:
    return cell if isinstance(cell, str) else f"{cell:.15g}"


def letters(index: int) -> str:
    """A, B, ... Z, AA."""
    return (letters(index // 26 - 1) if index >= 26 else "") + chr(65 + index % 26)
