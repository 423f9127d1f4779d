"""Reads a list of containers with their placements: a job's `pinned`, or a plan's `containers`."""

from collections.abc import Sequence
from operator import itemgetter

from engine import limits
from engine.job import Box, Container, PlacedContainer, Placement, Size
from engine.reading.fields import Fields, quote
from engine.units import MILLIONTHS

_FIGURES = ("x", "y", "z", "width", "height", "length")


def read_placed(
    document: Fields, name: str, containers: Sequence[Container], index_by_id: dict[str, int]
) -> tuple[PlacedContainer, ...]:
    container_by_id = {container.id: container for container in containers}
    placed = []
    for fields in document.rows(name, limits.PIECES):
        identifier = fields.identifier("container")
        placements = _plain_placements(fields.raw("placements"), index_by_id) or tuple(
            read_placement(row, index_by_id) for row in fields.rows("placements", limits.PIECES, required=True)
        )
        aboard = fields.flag("aboard")
        if identifier in container_by_id:
            placed.append(PlacedContainer(container_by_id[identifier], placements, aboard))
        elif identifier:
            fields.complain("container", f"the job has no container {quote(identifier)}")
        # A plan's container may be pinned as it stands, with the figures that the engine added.
        fields.raw("summary")
        fields.raw("warnings")
        fields.raw("securing")
        fields.refuse_unknown()
    return tuple(placed)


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
        if len(row) != len(_FIGURES) + 1 or len(exact) != len(_FIGURES) or min(exact[3:]) <= 1:
            return None
        x, y, z, width, height, length = exact
        placements.append(Placement(item, Box((x, y, z), Size(width, height, length))))
    return tuple(placements)


def read_placement(fields: Fields, index_by_id: dict[str, int]) -> Placement:
    identifier = fields.identifier("item")
    if identifier and identifier not in index_by_id:
        fields.complain("item", f"the job has no item {quote(identifier)}")
    placement = Placement(index_by_id.get(identifier, 0), fields.box(least=-limits.MEASURE))
    fields.refuse_unknown()
    return placement
