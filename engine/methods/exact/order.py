"""What the proofs know of a job: its pieces' sizes and weights, and its containers' rooms and payloads."""

from typing import NamedTuple

import numpy as np

from engine.compiled import Flags, Floats, Ints
from engine.placing.container_space import ContainerSpace

# A set of pieces, or of types, is the bits of one integer.
MOST_PIECES = MOST_TYPES = 63
# Wider than the checker's slack, so that rounding never refutes a load that it would pass.
SLACK = 1 + 1e-8
SCALES_PER_AXIS = 6
SCALES = SCALES_PER_AXIS**3


class Order(NamedTuple):
    """Lengths are in steps. Items are the cargo's, so the largest are first."""

    sizes: Ints  # [way, axis]; item i may stand as sizes[first_way[i] : first_way[i + 1]]
    first_way: Ints
    allowed: Flags  # [type, way]
    quantities: Ints
    weights: Floats
    volumes: Floats
    takers: Ints  # of each item, a bit for each type that takes it
    rooms: Ints  # [type, axis]
    capacities: Floats  # the rooms' volumes
    payloads: Floats
    shares: Floats  # [type, item, scale]: the least share of the room that a piece takes under each scale
    has_shares: Flags  # of each type; they are worked out when first needed

    @staticmethod
    def of(spaces: list[ContainerSpace], quantities: Ints) -> "Order":
        cargo = spaces[0].cargo
        table = cargo.orientations.view(np.int64).reshape(-1, 4)
        return Order(
            np.ascontiguousarray(table[:, 1:]),
            table[:, 0].searchsorted(np.arange(len(quantities) + 1)),
            np.array([space.allowed for space in spaces]),
            quantities,
            cargo.weights,
            cargo.volumes,
            (1 << np.arange(len(spaces))) @ np.array([space.takes for space in spaces]),
            np.array([space.room[3:] for space in spaces]),
            np.array([space.room.volume for space in spaces]),
            np.array([space.payload for space in spaces]),
            np.empty((len(spaces), len(quantities), SCALES)),
            np.zeros(len(spaces), bool),
        )
