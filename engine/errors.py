"""What is wrong with a job, field by field."""

import dataclasses
from collections.abc import Mapping
from typing import Any

from engine.messages import in_english


@dataclasses.dataclass(frozen=True)
class Problem:
    """`field` is a path such as `items[3].length`, counted from 0, or empty for the whole document.

    `message` is the English sentence for `code` and `params`. A problem with no code of its own has `invalid`.
    """

    field: str
    message: str
    code: str = dataclasses.field(default="invalid", compare=False)
    params: Mapping[str, Any] = dataclasses.field(default_factory=dict, compare=False)

    @staticmethod
    def of(field: str, code: str, /, **params: Any) -> "Problem":
        """For a code whose sentence holds no measure or weight, since it is made without the job's units."""
        return Problem(field, in_english(code, params), code, params)

    def at(self, field: str) -> "Problem":
        return dataclasses.replace(self, field=field)

    def to_json(self) -> dict[str, Any]:
        return {"field": self.field or None, "message": self.message, "code": self.code, "params": dict(self.params)}

    def __str__(self) -> str:
        return f"{self.field}: {self.message}" if self.field else self.message


class JobError(ValueError):
    """The job cannot be planned as it is written."""

    def __init__(self, problems: list[Problem]) -> None:
        super().__init__(problems)
        self.problems = problems

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))
