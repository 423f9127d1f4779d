"""Which lengths can be made by putting pieces end to end."""

import numpy as np

from engine.compiled import Ints

MOST_ENTRIES = 16_384


class RowLengths:
    """`table[length >> shift] << shift` is the longest such row within `length`.

    Beyond `MOST_ENTRIES` steps, lengths are rounded and the table is an estimate.
    """

    def __init__(self, extents: Ints, longest: int) -> None:
        self.shift = (longest // MOST_ENTRIES).bit_length()
        entries = (longest >> self.shift) + 1
        within, reachable = (1 << entries) - 1, 1
        for extent in np.unique(np.maximum(extents >> self.shift, 1)).tolist():
            if reachable >> extent & 1:
                continue
            while extent < entries:
                reachable |= (reachable << extent) & within
                extent *= 2
        bits = np.unpackbits(
            np.frombuffer(reachable.to_bytes(entries // 8 + 1, "little"), np.uint8), count=entries, bitorder="little"
        )
        self.table: Ints = np.maximum.accumulate(np.arange(entries) * bits)

    def at_most(self, length: int) -> int:
        """No row within `length` is longer than this."""
        return length if self.shift else int(self.table[length])

    def at_least(self, length: int) -> int:
        """No row that reaches `length` is shorter than this."""
        return length if self.shift else max(int(np.searchsorted(self.table, length)), length)
