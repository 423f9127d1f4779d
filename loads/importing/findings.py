"""What a reading has to tell or to ask."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import groupby

Option = tuple[str, str]
"""A name and a value: `--name value` on the command line, `name=value` in a request."""

_MOST_NAMED = 8


class Refusal(Exception):  # noqa: N818
    """The file cannot be read, whatever is chosen."""


@dataclass(frozen=True)
class Answer:
    label: str
    options: tuple[Option, ...]


@dataclass(frozen=True)
class Question:
    """`option` names the option that settles it."""

    text: str
    option: str
    answers: tuple[Answer, ...] = ()


@dataclass(frozen=True)
class Note:
    """`answers` are offers to read the list in another way."""

    text: str
    is_warning: bool = False
    answers: tuple[Answer, ...] = ()


@dataclass
class Findings:
    notes: list[Note] = field(default_factory=list)
    questions: list[Question] = field(default_factory=list)

    def tell(self, text: str, *answers: Answer) -> None:
        self.notes.append(Note(text, False, answers))

    def warn(self, text: str, *answers: Answer) -> None:
        self.notes.append(Note(text, True, answers))

    def ask(self, text: str, option: str, labels: dict[str, str]) -> None:
        """`labels` has a label for each value of the option."""
        answers = tuple(Answer(label, ((option, value),)) for value, label in labels.items())
        self.questions.append(Question(text, option, answers))

    def is_asking(self, option: str) -> bool:
        return any(question.option == option for question in self.questions)


def answer(label: str, option: str, value: str) -> Answer:
    return Answer(label, ((option, value),))


def quoted(text: str) -> str:
    return f"“{text if len(text) <= 60 else text[:59] + '…'}”"


def figure(value: float) -> str:
    return f"{value:,.3f}".rstrip("0").rstrip(".")


def listed(entries: Sequence[str], most: int = _MOST_NAMED) -> str:
    if len(entries) > most:
        entries = [*entries[: most - 1], f"{len(entries) - most + 1:,} more"]
    return " and ".join(filter(None, [", ".join(entries[:-1]), entries[-1]]))


def rows_named(numbers: Iterable[int]) -> str:
    """`row 4`, `rows 4, 7 and 9`, or for many of them, `rows 2 to 40 and 44`."""
    rows = sorted(set(numbers))
    if len(rows) <= _MOST_NAMED:
        return f"{'row' if len(rows) == 1 else 'rows'} {listed(list(map(str, rows)))}"
    runs = [[row for _, row in run] for _, run in groupby(enumerate(rows), lambda entry: entry[1] - entry[0])]
    names = [name for run in runs for name in ([f"{run[0]} to {run[-1]}"] if run[2:] else map(str, run))]
    return f"rows {listed(names, 2 * _MOST_NAMED)}"
