"""What becomes of a row."""

from dataclasses import dataclass, field
from typing import Literal

from loads.importing.articles import Article
from loads.importing.figures import Amount
from loads.importing.handling.rules import Rules
from loads.importing.messages import Message, say
from loads.importing.sheet import Row

SkipKind = Literal["title", "header", "total", "contents", "note", "rule", "unmeasured", "none", "odd", "bad"]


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
    source: Row
    amounts: dict[str, Amount] = field(default_factory=dict)
    labels: dict[str, str] = field(default_factory=dict)
    rules: Rules = field(default_factory=dict)
    article: Article | None = None

    @property
    def pieces(self) -> int:
        return self.quantity or 0

    @property
    def size(self) -> Message:
        """The three figures as written, without their unit."""
        length, width, height = (measure.value for measure in self.measures)
        return say("import_size", length=length, width=width, height=height)


@dataclass(frozen=True)
class Skip:
    row: int
    kind: SkipKind
    reason: Message
    column: int | None = None


class BadRow(Exception):  # noqa: N818
    """`column` is that of the cell at fault."""

    def __init__(self, reason: Message, column: int | None = None) -> None:
        super().__init__(reason)
        self.reason, self.column = reason, column
