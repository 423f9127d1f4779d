"""Other plans worth a look: about as full as the best, clearly different, and better in some other way."""

from typing import NamedTuple

import numpy as np

from engine.job import Job
from engine.placing.finishing import CheckedLoad
from engine.plan import Layout
from engine.ranking import HEAVY_SHARE, SHARE_STEP, Rank
from engine.securing.planning import securing_plan
from engine.summary import off_centre_shares

MOST_PIECES = 20_000
MOST_KEPT = 40
LEAST_VOLUME_SHARE = 0.95
LEAST_SHARE_MOVED = 0.25
LEAST_BALANCE_GAIN = 0.01  # of the container's length or width
MOST_EFFORT_RATIO = 1.25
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
                worst = min(kept.rank.objective for kept in self._kept)
                self._kept.remove(min((kept for kept in self._kept if kept.rank.objective == worst), key=_shape))

    def to(self, best: Candidate, for_variety: bool) -> list[tuple[str, Layout]]:
        """With `for_variety`, plans that are merely different make up the number."""
        rivals = [kept for kept in self._kept if _is_as_good(kept, best)]
        if self._job.transport:
            rivals = [kept for kept in rivals if _is_as_secure(self._job, kept, best)]
        rivals.sort(key=lambda kept: (kept.rank.objective, kept.rank.shape), reverse=True)
        imbalance = {id(kept): self._imbalance(kept) for kept in [best, *rivals]}
        balanced = [kept for kept in rivals if imbalance[id(kept)] <= imbalance[id(best)] - LEAST_BALANCE_GAIN]
        tidier = [kept for kept in rivals if kept.rank.heaps < best.rank.heaps]
        even = [kept for kept in rivals if _heaviest(self._job, kept) <= _heaviest(self._job, best) - SHARE_STEP]
        offers = [
            ("even weights", min(even, key=lambda kept: _heaviest(self._job, kept), default=None)),
            ("best balanced", min(balanced, key=lambda kept: imbalance[id(kept)], default=None)),
            ("tidiest", min(tidier, key=lambda kept: kept.rank.heaps, default=None)),
            *(("another way", kept) for kept in rivals if for_variety),
        ]
        chosen: list[tuple[str, Layout]] = []
        shown = [_placements(best.layout)] if rivals else []
        for label, kept in offers:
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


def _shape(candidate: Candidate) -> tuple[float, ...]:
    return candidate.rank.shape


def _heaviest(job: Job, candidate: Candidate) -> float:
    """The greatest share of a payload, among several containers."""
    containers = candidate.layout.containers
    shares = [loaded.weights(job).sum() / (loaded.container.max_weight or np.inf) for loaded in containers]
    return float(max(*shares, HEAVY_SHARE)) if len(containers) > 1 else 1.0


def _is_as_secure(job: Job, rival: Candidate, best: Candidate) -> bool:
    """It carries as much, can be secured, and takes little more work to secure."""
    if rival.rank.objective != best.rank.objective:
        return False
    ours, theirs = ([securing_plan(job, loaded) for loaded in each.layout.containers] for each in (rival, best))
    effort, least = (sum(plan.effort for plan in plans) for plans in (ours, theirs))
    return not any(plan.unsecured for plan in ours) and effort <= MOST_EFFORT_RATIO * least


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
