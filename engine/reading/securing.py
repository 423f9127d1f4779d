"""Reads a container's `securing`, as far as the checker judges it. Any further fields are the writer's own."""

from engine.reading.fields import Fields, box_of, quote
from engine.securing.means import Means

_BOX = ("x", "y", "z", "width", "height", "length")
# What each kind must give.
_NEEDED = {"dunnage": _BOX, "brace": _BOX, "lashing": ("straps",), "bedding": ("z", "length")}


def read_securing(container: Fields, placements: int) -> tuple[Means, ...]:
    return tuple(_means(fields, placements) for fields in container.rows("securing"))


def _means(fields: Fields, placements: int) -> Means:
    kind = fields.value("kind")
    values = {name: fields.value(name) for name in _NEEDED.get(kind, ()) if fields.require(name)}
    if not fields.is_sound:
        return Means(kind)
    if kind in ("dunnage", "brace"):
        return Means(kind, box=box_of(**values))
    return Means(kind, _pieces(fields, placements), **values)


def _pieces(fields: Fields, placements: int) -> tuple[int, ...]:
    if fields.require("pieces") and fields.raw("pieces") == []:
        fields.complain("pieces", "list_empty")
    pieces = []
    for place, piece in enumerate(fields.entries("pieces")):
        if type(piece) is int and 0 <= piece < placements:
            pieces.append(piece)
        else:
            fields.complain(f"pieces[{place}]", "not_an_index", count=placements, value=quote(piece))
    return tuple(pieces)
