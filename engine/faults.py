"""A broken rule."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Fault:
    """`container` and `pieces` index the plan's containers and that container's placements, from 0."""

    rule: str
    message: str
    container: int | None = None
    pieces: tuple[int, ...] = ()

    def __str__(self) -> str:
        where = "" if self.container is None else f"container {self.container + 1}: "
        return f"{where}{self.rule}: {self.message}"
