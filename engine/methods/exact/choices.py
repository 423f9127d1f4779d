"""The mixes of containers that might still hold an order. One leaves the list only when it is proved not to."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from engine.compiled import Ints
from engine.methods.exact.mixes import Offer, Price, best_mixes, price_of
from engine.methods.exact.order import Order
from engine.methods.exact.proof import Prover, Refutation
from engine.placing.container_space import ContainerSpace

# Mixes are listed in these stages, as far as needed. Nothing is proved of those beyond the last.
MIXES_LISTED = (48, 384, 3072)


@dataclass(eq=False)
class Mix:
    price: Price
    types: Ints  # of each container
    refutation: Refutation | None  # None once it has ended
    is_refuted: bool = False

    def try_to_refute(self, most_work: int) -> int:
        """Returns the work done."""
        work = 0
        try:
            while self.refutation and work < most_work:
                work += next(self.refutation)
        except StopIteration as end:
            self.refutation, self.is_refuted = None, end.value
        return work


class Choices:
    """`spaces` are the types that take some piece, the cheapest first. Their places number the types."""

    def __init__(self, spaces: list[ContainerSpace], quantities: Ints) -> None:
        is_wanted = quantities > 0
        self.spaces = sorted((each for each in spaces if each.takes.dot(is_wanted)), key=lambda each: each.price)
        self.order = Order.of(self.spaces, quantities)
        self._offers = tuple(Offer(*space.price, space.container.count) for space in self.spaces)
        self.items = np.repeat(np.arange(len(quantities)), quantities)  # of each piece
        self._seen: list[Mix] = []
        self._unseen = _within_bounds(Prover(self.order), self._offers, len(self.items))

    def price_of(self, spaces: Iterable[ContainerSpace]) -> Price:
        return price_of(self._offers, [self.spaces.index(space) for space in spaces])

    def open(self, to_beat: Price | None = None) -> Iterator[Mix]:
        """Those that are not refuted, the best first."""
        place = 0
        while place < len(self._seen) or self._sees_another():
            mix, place = self._seen[place], place + 1
            if to_beat is not None and mix.price >= to_beat:
                return
            if not mix.is_refuted:
                yield mix

    def least_price(self) -> Price | None:
        """No mix that holds the order is better. None if none holds it, or if too many are better to tell."""
        return next((mix.price for mix in self.open()), None)

    def prove(self, price: Price, most_work: int) -> int:
        """Refutes the better mixes one by one, until one resists. Returns the work done."""
        work = 0
        for mix in self.open(price):
            work += mix.try_to_refute(most_work - work)
            if not mix.is_refuted:
                break
        return work

    def might_prove(self, price: Price) -> bool:
        """Whether there is a better mix to refute, and more work might do so."""
        return next((mix.refutation is not None for mix in self.open(price)), False)

    def _sees_another(self) -> bool:
        if mix := next(self._unseen, None):
            self._seen.append(mix)
        return mix is not None


def _within_bounds(prover: Prover, offers: tuple[Offer, ...], pieces: int) -> Iterator[Mix]:
    # No fewer than the pieces, and the same for many orders, so that they share one list.
    most_containers = 16 if pieces <= 16 else 1 << (pieces - 1).bit_length()
    first = 0
    for most in MIXES_LISTED:
        mixes = best_mixes(offers, most, most_containers)
        for row in prover.within_bounds(mixes.counts, first):
            types = np.array(mixes.types[row])
            yield Mix(mixes.prices[row], types, prover.refutation(types))
        if (first := len(mixes.prices)) < most:
            return
