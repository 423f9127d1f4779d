"""Fits sweeps to the budget, where one container's search has all of it.

A wide sweep beats several narrow ones, and one that is cut short is nearly wasted. So the sweeps grow faster than
levels do, the last gets most of the budget, and each sets its width depth by depth so as to end on time.
"""

import math

from engine.budget import Budget

GROWTH = 8
# The share of the budget that is left for finishing and checking the last load.
KEPT_BACK = 0.005
# A depth's part of what is left, times the depths to come. Above 1, since later rollouts are shorter.
EARLY_DEPTH_FACTOR = 1.8
MOST_WIDTH = 512
LEAST_CHANGE, MOST_CHANGE = 0.7, 1.4  # of the width, from one depth to the next


class WidthSchedule:
    """For the sweep after one that began at `last_width` and cost `last_share` of the budget."""

    def __init__(self, budget: Budget, last_width: float, last_share: float) -> None:
        self._budget, self._share = budget, budget.share
        left = allowance = max(budget.usable_share - KEPT_BACK - self._share, 0)
        while allowance > 2 * GROWTH * last_share:
            allowance = allowance / GROWTH if allowance < left else left * (GROWTH - 1) / GROWTH**2
        self._end = self._share + allowance
        self.first_width = self._width = _within_limits(last_width * math.sqrt(allowance / last_share))

    def next_width(self, rollouts: int, steps: float) -> float:
        """After a depth of so many rollouts, which took so many moves on average."""
        share = self._budget.share
        cost, self._share = max(share - self._share, 1e-12) / rollouts, share
        affordable = math.sqrt(max(self._end - share, 0) * EARLY_DEPTH_FACTOR / (steps + EARLY_DEPTH_FACTOR) / cost)
        self._width = _within_limits(min(max(affordable, LEAST_CHANGE * self._width), MOST_CHANGE * self._width))
        return self._width


def _within_limits(width: float) -> float:
    return min(max(width, 2), MOST_WIDTH)
