"""What the search prefers, by kind of job."""

from typing import NamedTuple

from engine.placing.task import Task


class Weights(NamedTuple):
    pieces: float = 0.2
    solidity: float = 0.0
    flatness: float = 0.0
    contact: float = 4.0
    touch: float = 0.04
    base: float = 1.0
    top: float = 1.0
    face: float = 1.0
    beside: float = 1.0
    along: float = 1.0
    above: float = 1.0
    level: float = 0.0
    ledge: float = 0.0
    lean: float = 0.0
    choice: float = 1000.0
    cutoff: float = 0.0
    side_distance: float = 1.0
    height_distance: float = 1.0
    ledge_distance: float = 0.0
    roominess: float = 0.0
    waits: float = 1.0
    least_fill: float = 0.98
    most_blocks: float = 10000
    branching: float = 1.0
    pattern_fill: float = 0.9


def weights_for(task: Task) -> Weights:
    return Weights()
