"""Other plans worth a look: about as full as the best, clearly different, and better in some other way."""

from typing import NamedTuple

import numpy as np

from engine.job import Job
from engine.placing.finishing import CheckedLoad
from engine.plan import Layout
from engine.ranking import Rank
from engine.summary import off_centre_shares

MOST_PIECES = 20_000
MOST_KEPT = 40
LEAST_VOLUME_SHARE = 0.95
LEAST_SHARE_MOVED = 0.25
LEAST_BALANCE_GAIN = 0.01  # of the container's length or width
MOST_ALTERNATIVES = 3


class Candidate(NamedTuple):
    loads: list[CheckedLoad]
    layout: Layout
    rank: Rank


class Alternatives:
    def __init__(self, job: Job) -> None:
        self._job = job
        self._kept: list[Candidate] = []

    def keep(self, candidate: Candidate) -> None:
        if 0 < sum(map(len, candidate.layout.containers)) <= MOST_PIECES:
            candidate.rank.heaps  # noqa: B018 - counted now, while there is time
            self._kept.append(candidate)
            if len(self._kept) > MOST_KEPT:
                self._kept.remove(min(self._kept, key=lambda kept: (kept.rank.objective, kept.rank.shape)))

    def to(self, best: Candidate, for_variety: bool) -> list[tuple[str, Layout]]:
        """With `for_variety`, plans that are merely different make up the number."""
        rivals = [kept for kept in self._kept if _is_as_good(kept, best)]
        rivals.sort(key=lambda kept: (kept.rank.objective, kept.rank.shape), reverse=True)
        imbalance = {id(kept): self._imbalance(kept) for kept in [best, *rivals]}
        balanced = [kept for kept in rivals if imbalance[id(kept)] <= imbalance[id(best)] - LEAST_BALANCE_GAIN]
        tidier = [kept for kept in rivals if kept.rank.heaps < best.rank.heaps]
        strategies = [
            ("best balanced", min(balanced, key=lambda kept: imbalance[id(kept)], default=None)),
            ("tidiest", min(tidier, key=lambda kept: kept.rank.heaps, default=None)),
            *(("another way", kept) for kept in rivals if for_variety),
        ]
        chosen: list[tuple[str, Layout]] = []
        shown = [_placements(best.layout)] if rivals else []
        for label, kept in strategies:
            if kept and len(chosen) < MOST_ALTERNATIVES:
                placements = _placements(kept.layout)
                if all(1 - np.isin(placements, other).mean() >= LEAST_SHARE_MOVED for other in shown):
                    chosen.append((label, kept.layout))
                    shown.append(placements)
        return chosen

    def _imbalance(self, candidate: Candidate) -> float:
        return max(
            (abs(share) for loaded in candidate.layout.containers for share in off_centre_shares(self._job, loaded)),
            default=0,
        )


def _is_as_good(rival: Candidate, best: Candidate) -> bool:
    """It needs no more or dearer containers, and leaves out little more, and that only if the best is crowded too."""
    ours, theirs = rival.rank.objective, best.rank.objective
    volumes = zip(
        (*ours.volume_by_priority, ours.max_volume), (*theirs.volume_by_priority, theirs.max_volume), strict=True
    )
    return (
        rival is not best
        and ours.saving >= theirs.saving
        and ours.containers_saved >= theirs.containers_saved
        and ours.volume_by_priority[:-1] >= theirs.volume_by_priority[:-1]
        and all(volume >= LEAST_VOLUME_SHARE * most for volume, most in volumes)
        and (
            rival.layout.unplaced == best.layout.unplaced
            or any(line.cause in ("no_room", "payload") for line in best.layout.unplaced)
        )
    )


def _placements(layout: Layout) -> np.ndarray:
    """A hash of each placement."""
    salts = np.random.default_rng(0).integers(1, 2**62, 7)
    rows = [
        np.column_stack([loaded.items, loaded.low, loaded.high]) @ salts + number
        for number, loaded in enumerate(layout.containers)
    ]
    return np.concatenate(rows)
