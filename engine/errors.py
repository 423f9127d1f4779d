"""What is wrong with a job, field by field."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Problem:
    """`field` is a path such as `items[3].length`, counted from 0, or empty for the whole document."""

    field: str
    message: str

    def __str__(self) -> str:
        return f"{self.field}: {self.message}" if self.field else self.message


class JobError(ValueError):
    """The job cannot be planned as it is written."""

    def __init__(self, problems: list[Problem]) -> None:
        super().__init__(problems)
        self.problems = problems

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))
