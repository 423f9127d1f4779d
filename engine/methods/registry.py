"""Every search method by name. Nothing here imports Numba, so that a job can be parsed without it."""

from enum import Enum, auto
from pkgutil import resolve_name
from typing import Any, NamedTuple


class Kind(Enum):
    FILLER = auto()  # a `Method`, which fills one container
    PACKER = auto()  # a `Packer`, which shares pieces out among many
    POSITIONS = auto()  # gives finished positions, which are neither compacted nor trimmed; part of `auto` only
    PROOF = auto()  # finds no plans, but shows that none is better; part of `auto` only
    MIX = auto()  # a search of `planning.mixes`, which chooses types of container


class Entry(NamedTuple):
    kind: Kind
    path: str  # of its class or function, under `engine`
    is_public: bool = True  # whether a job may ask for it; `auto` may use any

    def load(self) -> Any:
        return resolve_name(f"engine.{self.path}")


REGISTRY = {
    "beam": Entry(Kind.FILLER, "methods.beam.search:Beam"),
    "anneal": Entry(Kind.FILLER, "methods.anneal.search:Anneal"),
    "multistart": Entry(Kind.FILLER, "methods.multistart.search:Multistart"),
    "towers": Entry(Kind.FILLER, "methods.towers.search:Towers", is_public=False),
    "shuffle": Entry(Kind.PACKER, "methods.shuffle.search:Shuffle"),
    "gasp": Entry(Kind.PACKER, "methods.gasp.search:Gasp"),
    "exchange": Entry(Kind.PACKER, "methods.exchange.search:Exchange", is_public=False),
    "l-shapes": Entry(Kind.POSITIONS, "methods.l_shapes.layers:LShapedLayers", is_public=False),
    "rows": Entry(Kind.POSITIONS, "methods.rows.search:Rows", is_public=False),
    "restarts": Entry(Kind.POSITIONS, "methods.restarts.search:Restarts", is_public=False),
    "exact": Entry(Kind.PROOF, "methods.exact.choices:Choices", is_public=False),
    "mix-greedy": Entry(Kind.MIX, "planning.mixes:greedy"),
    "mix-beam": Entry(Kind.MIX, "planning.mixes:filtered_beam"),
    "mix-tree": Entry(Kind.MIX, "planning.mixes:tree"),
}
METHODS = ("auto", *(name for name, entry in REGISTRY.items() if entry.is_public))
