"""How much of a free stretch is likely to stay empty once pieces have been put end to end in it."""

import numpy as np

from engine.compiled import Floats, Ints, RoughFloats, kernel

MOST_ENTRIES = 16_384
NEGLIGIBLE = 1e-3


def waste_shift(longest: int) -> int:
    return (longest // MOST_ENTRIES).bit_length()


def likely_waste(extents: Ints, expected_pieces: Floats, longest: int) -> RoughFloats:
    """In steps, for each `stretch >> waste_shift(longest)`.

    A length that many pieces can make up is safer than one that needs a certain piece, which may be gone by then or not
    fit the other way. So each extent is taken to be at hand only by chance, with `expected_pieces` as the mean.
    """
    shift = waste_shift(longest)
    lengths, length_of_extent = np.unique(np.maximum(extents >> shift, 1), return_inverse=True)
    at_hand = -np.expm1(-np.bincount(length_of_extent, expected_pieces))
    entries = (longest >> shift) + 2  # one to spare, for a length that float32 has rounded up
    reached, waste = np.empty(entries), np.empty(entries)
    _tabulate(lengths, at_hand, reached, waste)
    return (waste * (1 << shift)).astype(np.float32)


@kernel
def _tabulate(lengths: Ints, at_hand: Floats, reached: Floats, waste: Floats) -> None:
    reached[0], waste[0] = 1.0, 0.0
    for stretch in range(1, len(waste)):
        missed = 1.0
        for index in range(len(lengths)):
            if lengths[index] > stretch or missed < NEGLIGIBLE:
                break
            missed *= 1 - at_hand[index] * reached[stretch - lengths[index]]
        reached[stretch], waste[stretch] = 1 - missed, missed * (waste[stretch - 1] + 1)
