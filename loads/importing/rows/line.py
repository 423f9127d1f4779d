"""What becomes of a row."""

from dataclasses import dataclass, field
from typing import Literal

from loads.importing import handling
from loads.importing.articles import Article
from loads.importing.figures import Amount

SkipKind = Literal["title", "header", "total", "contents", "note", "unmeasured", "none", "odd", "bad"]


@dataclass(slots=True)
class Line:
    """A row of cargo in the list's own terms. `quantity` is None for "max".

    `amounts` are by role. `weighed_with` is the row whose weight cell is merged over this one, or its own.
    `article` is what its code stands for, where the row has no measures.
    """

    row: int
    measures: list[Amount]
    quantity: int | None
    weighed_with: int
    amounts: dict[str, Amount] = field(default_factory=dict)
    labels: dict[str, str] = field(default_factory=dict)
    rules: handling.Rules = field(default_factory=dict)
    article: Article | None = None

    @property
    def pieces(self) -> int:
        return self.quantity or 0


@dataclass(frozen=True)
class Skip:
    row: int
    kind: SkipKind
    reason: str


class BadRow(Exception):  # noqa: N818
    """Its text says why, as a sentence without the full stop."""
