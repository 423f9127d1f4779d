"""Reads a list of containers with their placements: a job's `pinned`, or a plan's `containers`."""

from collections.abc import Sequence

from engine import limits
from engine.job import Container, PlacedContainer, Placement
from engine.reading.fields import Fields, quote


def read_placed(
    document: Fields, name: str, containers: Sequence[Container], index_by_id: dict[str, int]
) -> tuple[PlacedContainer, ...]:
    container_by_id = {container.id: container for container in containers}
    placed = []
    for fields in document.rows(name, limits.PIECES):
        identifier = fields.identifier("container")
        placements = tuple(
            read_placement(row, index_by_id) for row in fields.rows("placements", limits.PIECES, required=True)
        )
        if identifier in container_by_id:
            placed.append(PlacedContainer(container_by_id[identifier], placements))
        elif identifier:
            fields.complain("container", f"the job has no container {quote(identifier)}")
        # A plan's container may be pinned as it stands, with the figures that the engine added.
        fields.raw("summary")
        fields.raw("warnings")
        fields.refuse_unknown()
    return tuple(placed)


def read_placement(fields: Fields, index_by_id: dict[str, int]) -> Placement:
    identifier = fields.identifier("item")
    if identifier and identifier not in index_by_id:
        fields.complain("item", f"the job has no item {quote(identifier)}")
    placement = Placement(index_by_id.get(identifier, 0), fields.box(least=-limits.MEASURE))
    fields.refuse_unknown()
    return placement
