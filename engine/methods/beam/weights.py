"""What the search prefers, by how much support a job asks for.

The figures were tuned together, for fill at equal time, on instances 51 to 100 of the classes BR6 to BR15.
"""

from typing import NamedTuple

from engine.placing.single_container import SingleContainerProblem

FULL_SUPPORT_FROM = 0.9


class Weights(NamedTuple):
    """A block's score is its worth times the factors below, each to the power of its weight."""

    pieces: float  # 1 / its pieces: small ones are easier to fit in later
    solidity: float  # the share of its box that is cargo
    flatness: float  # the root of its base over its height
    contact: float  # the share of its surface that touches walls or neighbours
    beside: float  # the share of the space's width that it and the pieces after it are likely to fill
    along: float  # the same for the length
    above: float  # and for the height
    bare_top: float  # the share of its column that is not air over a part of its top too small to build on

    touch: float  # a neighbour touches it within this share of its extent
    base: float  # how much contact at its base counts, against that at a side
    top: float
    face: float  # at its front and back
    pieces_at_hand: float  # how many pieces are taken to be at hand for filling a stretch
    cutoff: float  # in powers of two: how far the best score is taken to stay below its block's merit

    # The next space is the one nearest a corner of the front wall. These count against a step toward the door.
    side_distance: float
    height_distance: float
    ledge_distance: float  # 0 measures to the space's corner, 1 to its ledge's
    least_extent: float  # its least extent, which brings it nearer

    least_fill: float  # of the box around two blocks, for them to be joined

    heavy_low: float = 0  # in powers of two: what a dense block gains by lying low, and a light one by lying high
    section: float = 0  # the share of the container's cross-section that the block covers, which makes walls


# fmt: off
NO_SUPPORT = Weights(
    pieces=0.49, solidity=9, flatness=0.03, contact=2.1, beside=3.5, along=3.3, above=2.4, bare_top=0,
    touch=0.018, base=1, top=0.8, face=1, pieces_at_hand=7.5, cutoff=0.3,
    side_distance=0.95, height_distance=1.35, ledge_distance=0, least_extent=0.25, least_fill=0.98,
)
PARTIAL_SUPPORT = Weights(
    pieces=0.52, solidity=5, flatness=0.06, contact=1.7, beside=4, along=3.8, above=2.7, bare_top=0.65,
    touch=0.019, base=1.3, top=0.8, face=0.75, pieces_at_hand=9, cutoff=0.25,
    side_distance=0.8, height_distance=4.5, ledge_distance=0.3, least_extent=0.35, least_fill=0.978,
)
FULL_SUPPORT = Weights(
    pieces=0.48, solidity=4.3, flatness=-0.18, contact=1.05, beside=3.8, along=4.2, above=2.6, bare_top=0.4,
    touch=0.025, base=1.7, top=2, face=0.8, pieces_at_hand=7.5, cutoff=0.05,
    side_distance=0.7, height_distance=4.6, ledge_distance=1.45, least_extent=-0.3, least_fill=0.97,
)
WITHIN_REACH = PARTIAL_SUPPORT
IN_WALLS = PARTIAL_SUPPORT._replace(section=2, height_distance=0.5, side_distance=0.1)
# fmt: on
HEAVY_LOW = 0.3
FULLEST_IN_WALLS = 0.9


def weights_for(problem: SingleContainerProblem) -> Weights:
    if _needs_walls(problem):
        weights = IN_WALLS
    elif problem.support == 0:
        weights = NO_SUPPORT
    elif problem.support >= FULL_SUPPORT_FROM:
        weights = FULL_SUPPORT
    else:
        weights = WITHIN_REACH if problem.rules.limits["checks_reach"] else PARTIAL_SUPPORT
    return weights._replace(heavy_low=HEAVY_LOW) if problem.space.cargo.job.transport else weights


def _needs_walls(problem: SingleContainerProblem) -> bool:
    """Zones always do. So does a load for a trip that leaves room to spare, as a ragged top is hard to secure."""
    is_roomy = problem.quantities @ problem.volumes <= FULLEST_IN_WALLS * problem.room.volume
    return bool(problem.rules.limits["checks_zones"] or (problem.space.cargo.job.transport and is_roomy))
