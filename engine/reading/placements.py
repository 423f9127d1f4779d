"""Reads a list of containers with their placements: a job's `pinned`, or a plan's `containers`."""

from collections.abc import Sequence

from engine import limits
from engine.job import Container, Item, Pin, PinnedContainer
from engine.reading.fields import Fields, quote


def read_placed(
    document: Fields, name: str, containers: Sequence[Container], items: Sequence[Item]
) -> tuple[PinnedContainer, ...]:
    container_by_id = {container.id: container for container in containers}
    index_by_id = {item.id: index for index, item in enumerate(items)}
    placed = []
    for fields in document.rows(name, limits.PIECES):
        identifier = fields.identifier("container")
        pins = tuple(_placement(row, index_by_id) for row in fields.rows("placements", limits.PIECES, required=True))
        if identifier in container_by_id:
            placed.append(PinnedContainer(container_by_id[identifier], pins))
        elif identifier:
            fields.complain("container", f"the job has no container {quote(identifier)}")
        # A plan's container may be pinned as it stands, with the figures that the engine added.
        fields.raw("summary")
        fields.raw("warnings")
        fields.refuse_unknown()
    return tuple(placed)


def _placement(fields: Fields, index_by_id: dict[str, int]) -> Pin:
    identifier = fields.identifier("item")
    if identifier and identifier not in index_by_id:
        fields.complain("item", f"the job has no item {quote(identifier)}")
    pin = Pin(index_by_id.get(identifier, 0), fields.box(least=-limits.MEASURE))
    fields.refuse_unknown()
    return pin
