"""Names the engine's complaints by the fields of the request that they are about."""

from collections.abc import Iterator
from contextlib import contextmanager

from engine import JobError, Problem


def refusal(field: str, message: str) -> JobError:
    return JobError([Problem(field, message)])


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
