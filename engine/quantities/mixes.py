"""How many lots of each demand to try, for a given volume."""

from dataclasses import dataclass

import numpy as np

from engine import limits
from engine.compiled import Floats, Ints
from engine.job import WEIGHT_SLACK


@dataclass(frozen=True)
class Choice:
    """The demands that compete for some room. Arrays run over them, and figures are those of one lot."""

    volumes: Floats
    weights: Floats
    pieces: Ints
    least: Ints
    most: Ints
    room: float  # the volume, the payload and the number of pieces that the other cargo leaves
    payload: float
    piece_limit: int = limits.PIECES

    def volume_of(self, lots: Ints) -> float:
        return float(lots @ self.volumes)

    def allows(self, lots: Ints) -> bool:
        fits = self.volume_of(lots) <= self.room * WEIGHT_SLACK and lots @ self.weights <= self.payload
        return bool(fits and lots @ self.pieces <= self.piece_limit)

    def mix(self, volume: float, shares: Floats, start: Ints | None = None) -> Ints:
        """Lots of up to this volume, which are added to the start in these shares as far as the payload lets them."""
        start = self.least if start is None else start
        spare, payload = min(volume, self.room) - self.volume_of(start), self.payload - float(start @ self.weights)
        if spare <= 0:
            return start
        extra = self._in_shares(spare, shares, self.most - start)
        if extra @ self.weights > payload:
            light = self._lightest(spare, payload, self.most - start)
            excess = float((extra - light) @ self.weights)
            extra = light + (extra - light) * (
                max(payload - float(light @ self.weights), 0) / excess if excess > 0 else 0
            )
        extra *= min((self.piece_limit - start @ self.pieces) / max(extra @ self.pieces, 1), 1)
        lots: Ints = start + np.floor(extra * WEIGHT_SLACK).astype(np.int64).clip(0)
        # Rounding down leaves room for a further lot of some.
        needs = np.array([self.volumes, self.weights, self.pieces])
        left = np.array([min(volume, self.room) * WEIGHT_SLACK, self.payload, self.piece_limit]) - needs @ lots
        for index in np.argsort(lots - start - extra, kind="stable").tolist():
            if lots[index] < self.most[index] and (needs[:, index] <= left).all():
                lots[index] += 1
                left -= needs[:, index]
        return lots

    def above(self, volume: float, gain: float, shares: Floats, start: Ints | None = None) -> Ints | None:
        """A mix that passes the volume by about the gain, or by as little more as whole lots need. None: none found."""
        for step in (0, self.volumes.min(), self.volumes.max()):
            lots = self.mix(volume + max(gain, step), shares, start)
            if self.volume_of(lots) > volume * WEIGHT_SLACK:
                return lots
        return None

    def _in_shares(self, volume: float, shares: Floats, most: Ints) -> Floats:
        """What one demand cannot take goes to the others."""
        extra, shares = np.zeros(len(most)), shares / (shares.sum() or 1) + 1e-9
        rest = np.cumsum(shares[(order := np.argsort(most * self.volumes / shares, kind="stable"))][::-1])[::-1]
        for index, total in zip(order.tolist(), rest.tolist(), strict=True):
            extra[index] = min(volume * (shares[index] / total) / self.volumes[index], most[index])
            volume = max(volume - extra[index] * self.volumes[index], 0)
        return extra

    def _lightest(self, volume: float, payload: float, most: Ints) -> Floats:
        """The least dense first, which gives the most volume for the payload."""
        extra = np.zeros(len(most))
        for index in np.argsort(self.weights / self.volumes, kind="stable").tolist():
            by_weight = payload / self.weights[index] if self.weights[index] else np.inf
            extra[index] = max(min(volume / self.volumes[index], by_weight, most[index]), 0)
            volume, payload = volume - extra[index] * self.volumes[index], payload - extra[index] * self.weights[index]
        return extra
