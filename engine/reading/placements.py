"""Reads a container with its placements: an entry of a job's `pinned`, or of a plan's `containers`."""

from collections.abc import Sequence
from operator import itemgetter

from engine import limits
from engine.job import Box, Container, PlacedContainer, Placement, Size, axis_of
from engine.reading.fields import Fields, box_of, quote
from engine.units import MILLIONTHS

_FIGURES = ("x", "y", "z", "width", "height", "length")


def read_pinned(
    document: Fields, containers: Sequence[Container], index_by_id: dict[str, int]
) -> tuple[PlacedContainer, ...]:
    pinned = []
    for fields in document.rows("pinned"):
        placed, aboard = read_placed(fields, containers, index_by_id), fields.value("aboard")
        if placed:
            pinned.append(placed._replace(aboard=aboard))
    return tuple(pinned)


def read_placed(fields: Fields, containers: Sequence[Container], index_by_id: dict[str, int]) -> PlacedContainer | None:
    """None if the job has no such container."""
    identifier = fields.value("container")
    placements = _plain_placements(fields.raw("placements"), index_by_id) or tuple(
        read_placement(row, index_by_id) for row in fields.rows("placements")
    )
    container = next((container for container in containers if container.id == identifier), None)
    if identifier and not container:
        fields.complain("container", "no_such_container", id=quote(identifier))
    fields.refuse_unknown()
    return PlacedContainer(container, placements) if container else None


def _plain_placements(rows: object, index_by_id: dict[str, int]) -> tuple[Placement, ...] | None:
    """Several times as quick as `read_placement`, which has the last word unless every row is plainly right."""
    if not isinstance(rows, list) or len(rows) > limits.PIECES:
        return None
    figures_of = itemgetter(*_FIGURES)
    placements = []
    for row in rows:
        try:
            item, figures = index_by_id[row["item"]], figures_of(row)
        except (KeyError, TypeError):
            return None
        exact = [round(n * MILLIONTHS) for n in figures if type(n) in (int, float) and 0 <= n <= limits.MEASURE]
        if len(exact) != len(_FIGURES) or min(exact[3:]) <= 1:
            return None
        if len(row) != len(_FIGURES) + 1 + ("axis" in row and row["axis"] == "xyz"[axis_of(tuple(exact[3:]))]):
            return None
        x, y, z, width, height, length = exact
        placements.append(Placement(item, Box((x, y, z), Size(width, height, length))))
    return tuple(placements)


def read_placement(fields: Fields, index_by_id: dict[str, int]) -> Placement:
    values = fields.values()
    identifier, axis = values.pop("item"), values.pop("axis")
    box = box_of(**values)
    if axis and fields.is_sound and axis != "xyz"[axis_of(box.size)]:
        fields.complain("axis", "axis_against_extents", axis="xyz"[axis_of(box.size)])
    if identifier and identifier not in index_by_id:
        fields.complain("item", "no_such_item", id=quote(identifier))
    fields.refuse_unknown()
    return Placement(index_by_id.get(identifier, 0), box)
