"""What a reading has to tell or to ask."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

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
    text: str
    is_warning: bool = False


@dataclass
class Findings:
    notes: list[Note] = field(default_factory=list)
    questions: list[Question] = field(default_factory=list)

    def tell(self, text: str) -> None:
        self.notes.append(Note(text))

    def warn(self, text: str) -> None:
        self.notes.append(Note(text, is_warning=True))

    def ask(self, text: str, option: str, labels: dict[str, str]) -> None:
        """`labels` has a label for each value of the option."""
        answers = tuple(Answer(label, ((option, value),)) for value, label in labels.items())
        self.questions.append(Question(text, option, answers))

    def is_asking(self, option: str) -> bool:
        return any(question.option == option for question in self.questions)


def quoted(text: str) -> str:
    return f"“{text if len(text) <= 60 else text[:59] + '…'}”"


def figure(value: float) -> str:
    return f"{value:,.3f}".rstrip("0").rstrip(".")


def listed(entries: Sequence[str]) -> str:
    if len(entries) > _MOST_NAMED:
        entries = [*entries[: _MOST_NAMED - 1], f"{len(entries) - _MOST_NAMED + 1:,} more"]
    return " and ".join(filter(None, [", ".join(entries[:-1]), entries[-1]]))


def rows_named(numbers: Iterable[int]) -> str:
    """`row 4`, or `rows 4, 7 and 9`."""
    names = [str(number) for number in dict.fromkeys(numbers)]
    return f"{'row' if len(names) == 1 else 'rows'} {listed(names)}"
