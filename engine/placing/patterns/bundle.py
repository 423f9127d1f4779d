"""Pieces in a pattern, and the item that stands for them in a search."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from engine.compiled import Ints
from engine.job import Container, Item, Size, X, Y, Z
from engine.placing.cargo import Cargo


@dataclass(frozen=True, eq=False)
class Bundle:
    """Pieces of one `size`, in steps from the bundle's corner. The search is offered `copies` of it."""

    items: Ints  # of each piece, among the cargo's
    corners: Ints
    size: Size
    copies: int = 1
    may_turn: bool = False  # only a nest does

    @cached_property
    def outline(self) -> Size:
        return Size(*(self.corners.max(axis=0) + self.size).tolist())

    @cached_property
    def is_column(self) -> bool:
        return not self.corners[:, [X, Z]].any()

    @property
    def key(self) -> tuple[object, ...]:
        return self.items.tobytes(), self.corners.tobytes(), self.size, self.copies

    def counts(self, items: int) -> Ints:
        """In all copies."""
        return np.bincount(self.items, minlength=items) * self.copies

    def pieces_at(self, low: Ints, high: Ints, step: int) -> tuple[Ints, Ints, Ints]:
        """The item and both corners of each piece, where the bundle has these corners. All in millionths."""
        size = np.array(self.size) * step
        if self.is_column:
            size[[X, Z]] = (high - low)[[X, Z]]
        corners = self.corners * step + low
        return self.items, corners, corners + size

    def as_item(self, cargo: Cargo, container: Container, name: str, heaviest_other: float) -> Item:
        """A column has its piece's flat top and rules. Any other bundle stands on the floor, with nothing on top."""
        piece, size = cargo.lines[self.items[0]], Size(*(extent * cargo.step for extent in self.outline))
        item: Item = replace(
            piece,
            id=name,
            size=size,
            quantity=self.copies,
            weight=float(cargo.weights[self.items].sum()),
            may_point_up=("height",) if self.may_turn else (),
            shape="box",
            nesting=0,
        )
        if not self.is_column:
            # Its pieces go in one by one, so the room that a forklift needs around the whole does not matter.
            handling = "hand" if piece.handling == "hand" else "crane"
            return replace(item, floor_only=True, no_top=True, handling=handling)
        rules, above, strength = cargo.job.rules, len(self.items) - 1, piece.max_load
        if strength is None and piece.weight and rules.stack_strength is not None:
            strength = rules.stack_strength * piece.weight * (container.size[Y] / (self.size.height * cargo.step) - 1)
        return replace(
            item,
            # The search would take the whole column's weight for that of its top piece.
            no_top=rules.light_on_heavy is not None and heaviest_other > piece.weight * rules.light_on_heavy,
            max_load=None if strength is None else max(strength - above * piece.weight, 0),
            max_layers_above=None if piece.max_layers_above is None else piece.max_layers_above - above,
        )
