"""A request's problems: each under the field that it is about, in English, with the fact that a page words."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from engine import JobError, Problem
from engine.messages import Fact, fact, in_english


class FactCode(str):
    """An error's code, which carries its fact: DRF copies an error's text, and keeps only its `code` as it is.

    Where it is empty, the exception's default code holds.
    """

    fact: Fact


class ErrorText(str):
    """A text for any exception that takes one, with the fact from which a page words it."""

    code: FactCode


def with_fact(text: str, given: Fact, code: str = "") -> ErrorText:
    """`code` is the one that programs get. An exception's own argument for it has no effect on such a text."""
    carrier = ErrorText(text)
    carrier.code = FactCode(code)
    carrier.code.fact = given
    return carrier


def text_of(given: Fact, code: str = "") -> ErrorText:
    return with_fact(in_english(given["code"], given["params"]), given, code)


@dataclass(frozen=True)
class WordedProblem(Problem):
    """`code` is the kind of error, which programs rely on. `fact` is what a page words."""

    fact: Fact | None = None


def error_text(code: str, /, **params: Any) -> ErrorText:
    return text_of(fact(code, **params))


def problem_of(field: str, text: object, default_code: str = "invalid") -> Problem:
    """Of a plain text, an `ErrorText`, or DRF's copy of either."""
    code = getattr(text, "code", None)
    if isinstance(code, FactCode):
        return WordedProblem(field, str(text), str(code) or default_code, fact=code.fact)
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
