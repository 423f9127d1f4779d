"""The owner of stored things."""

from loads.models.record import Record


class Workspace(Record):
    """Owns containers, loads and their runs. A visitor's is named in their session."""

    def __str__(self) -> str:
        return f"Workspace {self.id}"
