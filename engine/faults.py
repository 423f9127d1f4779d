"""A broken rule."""

from copy import copy
from dataclasses import dataclass, field
from typing import Any

from engine.messages import Fact, in_english
from engine.units import Units

MOST_FAULTS_PER_RULE = 100


class _Message:
    """A field that takes a sentence, or the units in which to make one when it is read.

    A search meets thousands of faults and reads none, so it should not pay for their words.
    """

    def __set__(self, fault: "Fault", given: str | Units) -> None:
        vars(fault)["message"] = given

    def __get__(self, fault: "Fault | None", owner: type) -> str:
        if fault is None:
            raise AttributeError("message")  # Tells `dataclass` that the field has no default.
        given: str | Units = vars(fault)["message"]
        return given if isinstance(given, str) else in_english(fault.code, fault.params, given)


@dataclass(frozen=True)
class Fault:
    """`container` and `pieces` index the plan's containers and that container's placements, from 0.

    `code` says in which way `rule` is broken, `params` hold the figures, and `message` is both as an English sentence.
    """

    rule: str
    message: _Message = _Message()
    container: int | None = None
    pieces: tuple[int, ...] = ()
    code: str = field(default="", compare=False)
    params: dict[str, Any] = field(default_factory=dict, compare=False)

    @staticmethod
    def of(rule: str, fact: Fact, units: Units, container: int | None = None, pieces: tuple[int, ...] = ()) -> "Fault":
        return Fault(rule, units, container, pieces, fact["code"], fact["params"])

    @property
    def fact(self) -> Fact:
        return {"code": self.code, "params": self.params}

    def at(self, container: int) -> "Fault":
        """The same fault in this container. `dataclasses.replace` would make its sentence."""
        placed = copy(self)
        vars(placed)["container"] = container
        return placed

    def __str__(self) -> str:
        where = "" if self.container is None else f"container {self.container + 1}: "
        return f"{where}{self.rule}: {self.message}"
