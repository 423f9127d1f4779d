"""Names the engine's complaints by the fields of the request that they are about."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, Self

from engine import JobError, Problem
from engine.messages import Fact, fact, in_english


class FactCode(str):
    """An empty error code that carries a fact. DRF copies an error's text, and keeps only its `code` as it is."""

    fact: Fact


class ErrorText(str):
    """The English sentence of a fact, for any exception that takes a text. The API sends the fact beside it."""

    code: FactCode

    def __new__(cls, given: Fact) -> Self:
        text = super().__new__(cls, in_english(given["code"], given["params"]))
        text.code = FactCode()
        text.code.fact = given
        return text

    def __getnewargs__(self) -> tuple[Any, ...]:
        return (self.code.fact,)


@dataclass(frozen=True)
class WordedProblem(Problem):
    """`code` is the kind of error, which programs rely on. `fact` is what a page words."""

    fact: Fact | None = None


def error_text(code: str, /, **params: Any) -> ErrorText:
    return ErrorText(fact(code, **params))


def problem_of(field: str, text: object, default_code: str = "invalid") -> Problem:
    """Of a plain text, an `ErrorText`, or DRF's copy of either."""
    code = getattr(text, "code", None)
    if isinstance(code, FactCode):
        return WordedProblem(field, str(text), default_code, fact=code.fact)
    return Problem(field, str(text), code or "invalid")


def refusal(field: str, message: str) -> JobError:
    return JobError([problem_of(field, message)])


@contextmanager
def under(field: str, instead_of: str = "") -> Iterator[None]:
    """Puts `field` before the path of each problem, or in the place of its beginning `instead_of`."""
    try:
        yield
    except JobError as error:
        raise JobError([_moved(problem, field, instead_of) for problem in error.problems]) from error


def _moved(problem: Problem, field: str, instead_of: str) -> Problem:
    if not problem.field.startswith(instead_of):
        return problem
    rest = problem.field.removeprefix(instead_of).removeprefix(".")
    return problem.at(f"{field}.{rest}" if rest else field)
