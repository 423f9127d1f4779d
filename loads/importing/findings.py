"""What a reading has to tell or to ask."""

from dataclasses import dataclass, field

from loads.importing.messages import Message

Option = tuple[str, str]
"""A name and a value: `--name value` on the command line, `name=value` in a request."""


class Refusal(Exception):  # noqa: N818
    """The file cannot be read, whatever is chosen. Its text is English."""

    def __init__(self, message: Message) -> None:
        super().__init__(message)
        self.message = message

    def __str__(self) -> str:
        return self.message.english


@dataclass(frozen=True)
class Answer:
    message: Message
    options: tuple[Option, ...]

    @property
    def label(self) -> str:
        return self.message.english


@dataclass(frozen=True)
class Question:
    """`option` names the option that settles it."""

    message: Message
    option: str
    answers: tuple[Answer, ...] = ()

    @property
    def text(self) -> str:
        return self.message.english


@dataclass(frozen=True)
class Note:
    """`answers` are offers to read the list in another way."""

    message: Message
    is_warning: bool = False
    answers: tuple[Answer, ...] = ()

    @property
    def text(self) -> str:
        return self.message.english


@dataclass
class Findings:
    notes: list[Note] = field(default_factory=list)
    questions: list[Question] = field(default_factory=list)

    def tell(self, message: Message, *answers: Answer) -> None:
        self.notes.append(Note(message, False, answers))

    def warn(self, message: Message, *answers: Answer) -> None:
        self.notes.append(Note(message, True, answers))

    def ask(self, message: Message, option: str, labels: dict[str, Message]) -> None:
        """`labels` has a label for each value of the option."""
        answers = tuple(answer(label, option, value) for value, label in labels.items())
        self.questions.append(Question(message, option, answers))

    def is_asking(self, option: str) -> bool:
        return any(question.option == option for question in self.questions)


def answer(label: Message, option: str, value: str) -> Answer:
    return Answer(label, ((option, value),))
