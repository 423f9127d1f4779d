"""Seeks more lots of the demands of one tier, while the other cargo stays as the best plan has it."""

import math
from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np

from engine import limits
from engine.budget import Budget
from engine.compiled import Ints
from engine.demands import Demand, set_lots
from engine.job import WEIGHT_SLACK, Container, Job
from engine.plan import LoadedContainer, pieces_loaded
from engine.quantities.best import Best
from engine.quantities.bounds import most_lots
from engine.quantities.mixes import Choice
from engine.quantities.runner import QUICK, Outcome, Runner
from engine.quantities.trials import Offered, Trial

# Of the room: what the first trial offers, and how near the bisection gets before longer trials take over.
FIRST_FILL, CLOSE_ENOUGH = 0.97, 0.01
# Of the tier's budget: for the bisection, and for each move in the first round. Each round doubles that.
BISECTION_SHARE, FIRST_ROUND_SHARE = 0.25, 0.025
MOST_MIXES_IN_A_ROUND = 40
# An open offer is not repeated once it comes out this far behind the best plan, as a share of the room.
FURTHEST_BEHIND = 0.03
# Of a longer plan, only so many of the emptiest containers are loaded anew.
CONTAINERS_RELOADED = 2
MOST_PIECES_TO_PIN = 2_000
MOST_FAILURES_WITHOUT_A_LOT = 3


class Growing:
    """With `is_required` the lots are those below the least, for which any of the job's containers may be used."""

    def __init__(
        self,
        job: Job,
        tier: list[Demand],
        least: Counter[int],
        types: list[tuple[Container, int]],
        is_required: bool,
        best: Best,
        runner: Runner,
        budget: Budget,
    ) -> None:
        self._job, self._tier, self._least, self._is_required = job, tier, least, is_required
        self._best, self._runner, self._budget = best, runner, budget
        self._available = None if is_required else Counter({each.id: count for each, count in types})
        self._members = {index for demand in tier for index in demand.pieces}
        self._choice = self._choice_in(types)
        self._random = np.random.default_rng(job.options.seed)
        self._gain = CLOSE_ENOUGH * self._choice.room
        # Lots that did not go in, the share of the budget that they had, and whether all containers were loaded anew.
        self._failures: list[tuple[Ints, float, bool]] = []
        self._refilled: tuple[LoadedContainer, ...] = ()
        self._shares = np.ones(len(tier))
        self._end = 0.0

    def _choice_in(self, types: list[tuple[Container, int]]) -> Choice:
        job, tier = self._job, self._tier
        top = max(demand.priority for demand in tier)
        others = [
            (job.items[index], count)
            for index, count in self._best.counts.items()
            # Required lots may crowd out other cargo, unless that has a higher priority.
            if index not in self._members and (not self._is_required or job.items[index].priority > top)
        ]
        lots = [[(job.items[index], count) for index, count in demand.pieces.items()] for demand in tier]
        volumes, weights = (
            np.array([sum(getattr(item, name) * count for item, count in lot) for lot in (*lots, others)], float)
            for name in ("least_volume", "weight")
        )
        room = sum(float(each.outline.volume if any(each.overhang) else each.volume) * count for each, count in types)
        payload = sum((math.inf if each.max_weight is None else each.max_weight) * count for each, count in types)
        most = np.array([most_lots(job, demand, types) for demand in tier], np.int64).clip(0, limits.PIECES)
        least = np.array([demand.lots_in(self._least) for demand in tier], np.int64)
        if self._is_required:
            pinned = [demand.lots_for(job.pinned_pieces) for demand in tier]
            least, most = np.array(pinned, np.int64), np.minimum(most, least)
        return Choice(
            volumes[:-1],
            weights[:-1],
            np.array([sum(demand.pieces.values()) for demand in tier], np.int64),
            least,
            np.maximum(most, least),
            room - volumes[-1],
            payload * WEIGHT_SLACK - weights[-1],
            limits.PIECES - sum(count for _, count in others),
        )

    @property
    def _lots(self) -> Ints:
        return np.array([demand.lots_in(self._best.counts) for demand in self._tier], np.int64)

    @property
    def _volume(self) -> float:
        return self._choice.volume_of(self._lots)

    @property
    def is_complete(self) -> bool:
        """Whether these containers provably take no more."""
        lots, choice = self._lots, self._choice
        return bool((lots >= choice.most).all() or (len(lots) == 1 and not choice.allows(lots + 1)))

    @property
    def _lacks_an_answer(self) -> bool:
        """A plan of only the least quantities says that no more fits, so that is tried even if time is short."""
        is_bare = not self._is_required and self._best.counts == self._least and not self.is_complete
        return is_bare and len(self._failures) < MOST_FAILURES_WITHOUT_A_LOT and self._runner.may_run_over

    @property
    def _share_left(self) -> float:
        return 0.0 if self.is_complete else max(min(self._runner.share_left, self._end - self._budget.share), 0.0)

    def run(self, share: float, kept_back: Callable[[], float]) -> None:
        """Quick trials find how much goes in easily. Then the moves take turns, each round twice as long.

        `kept_back` tells, from the plan that the quick trials leave, how much of the whole budget is needed later.
        """
        self._end = self._budget.share + share
        moves: list[Callable[[float], bool]] = [self._grow]
        has_single_items = any(len(demand.pieces) == 1 for demand in self._tier)
        if has_single_items and self._share_left:
            self._refill()
        if has_single_items and not self._job.has_pallets and not self._is_required and self._share_left:
            self._offer_all(QUICK)
            moves.insert(0, self._offer_all)
        if self._kept_and_reloaded()[0] and not self._is_required:
            self._bisect((1 - BISECTION_SHARE / 2) * share, in_all=True)
            moves.append(partial(self._grow, in_all=True))
        self._bisect((1 - BISECTION_SHARE) * share)
        self._end = min(self._end, 1 - kept_back())
        moves += [self._change_the_mix] * (len(self._tier) > 1)
        turn, last_to_gain = FIRST_ROUND_SHARE * share, moves[0]
        while moves and self._share_left:
            self._refill()
            if self._share_left < 2 * turn * len(moves):
                moves = [last_to_gain if last_to_gain in moves else moves[0]]
                turn = self._share_left
            for move in moves.copy():
                before = self._volume
                if self._share_left and not move(turn):
                    moves.remove(move)
                last_to_gain = move if self._volume > before else last_to_gain
            if not moves and last_to_gain != self._grow:
                moves, last_to_gain = [self._grow], self._grow
            turn *= 2

    def _bisect(self, share_to_keep: float, in_all: bool = False) -> None:
        choice = self._choice
        ceiling = choice.volume_of(choice.mix(choice.room, self._shares))
        target, reach = min(ceiling, FIRST_FILL * choice.room), max(self._volume, choice.volume_of(choice.least))
        tried: set[bytes] = set()
        # Without any cargo in the plan it goes on until it has some, whatever the time.
        while (
            self._share_left > share_to_keep
            or (not self._best.containers and self._budget.stopped != "cancelled")
            or (not in_all and self._lacks_an_answer)
        ):
            lots = choice.above(self._volume, target - self._volume, self._shares)
            if lots is None or lots.tobytes() in tried:
                return
            tried.add(lots.tobytes())
            outcome = self._try(lots, QUICK, in_all)
            if (self._lots >= lots).all():
                reach = self._volume
                target = (reach + ceiling) / 2
            else:
                ceiling, reach = choice.volume_of(lots), max(reach, self._volume)
                loaded = sum(self._job.items[at].least_volume * outcome.counts[at] for at in self._members)
                target = (reach + ceiling) / 2
                # What did go in is a better guess than the middle, at first.
                target = min(loaded, (target + ceiling) / 2) if len(tried) == 1 and loaded > reach else target
                # No cartons are taken off pallets to leave whole lots, so the next trial asks for nearly those.
                if self._job.has_pallets and reach < (guess := FIRST_FILL * self._room_found(outcome)) < ceiling:
                    target = guess
            if self._best.containers and ceiling - reach < CLOSE_ENOUGH * min(choice.room, ceiling):
                return

    def _room_found(self, outcome: Outcome) -> float:
        """The volume of the whole lots that a trial loads, less that of the other cargo which they crowd out."""
        lots = np.array([demand.lots_in(outcome.counts) for demand in self._tier], np.int64)
        lost = (self._best.counts - outcome.counts).items()
        crowded_out = sum(self._job.items[at].least_volume * count for at, count in lost if at not in self._members)
        return self._choice.volume_of(lots) - crowded_out

    def _grow(self, share: float, in_all: bool = False) -> bool:
        """Adds to the best lots while that succeeds. Like each move, returns whether a longer turn might gain."""
        end = self._share_left - share
        while (left := self._share_left - max(end, 0)) > 0:
            lots = self._lots
            shares = (lots - self._choice.least + 0.1) * self._choice.volumes * self._random.random(len(lots))
            more = self._choice.above(self._volume, self._gain, shares, lots)
            if more is None or self._has_failed(more, math.inf, in_all):
                is_least_step, self._gain = self._gain < self._choice.volumes.min(), self._gain / 2
                if more is None or is_least_step:
                    return False
            elif not self._try(more, left, in_all).is_better or (self._lots < more).any():
                self._gain /= 2
                return True
            else:
                self._gain = min(2 * self._gain, CLOSE_ENOUGH * self._choice.room)
        return True

    def _change_the_mix(self, share: float) -> bool:
        """Gives up some lots for a greater volume of others."""
        choice, end, has_tried = self._choice, self._share_left - share, False
        for _ in range(MOST_MIXES_IN_A_ROUND):
            if self._share_left <= max(end, 0):
                return True
            spare = self._lots - choice.least
            is_given_up = self._random.random(len(spare)) < max(1 / len(spare), 0.3)
            start = self._lots - np.ceil(spare * is_given_up * self._random.random() ** 2).astype(np.int64)
            shares = self._random.random(len(spare)) ** 4 * np.where(is_given_up, 0.01, 1)
            lots = choice.above(self._volume, self._gain, shares, start)
            if lots is not None and not self._has_failed(lots, share / 4):
                self._try(lots, share / 4)
                has_tried = True
        return has_tried

    def _offer_all(self, share: float) -> bool:
        """Leaves the mix to the ordinary search, and takes out what is then no whole lot."""
        outcome = self._runner.run(self._open_trial(self._least, self._kept_and_reloaded()[0]), share)
        choice, whole = self._choice, self._best.whole(outcome.counts)
        lots = np.array([demand.lots_in(whole) for demand in self._tier], np.int64)
        if share == QUICK and (lots > choice.least).any():
            self._shares = (lots - choice.least).clip(0) * choice.volumes
        return not outcome.is_final and choice.volume_of(lots) > self._volume - FURTHEST_BEHIND * choice.room

    def _refill(self) -> None:
        """Adds to the best plan's loads as they stand."""
        job, containers = self._job, self._best.containers
        is_possible = not (job.has_pallets or job.pinned or self._is_required) and containers is not self._refilled
        kept, reloaded = self._kept_and_reloaded()
        if sum(map(len, containers)) <= MOST_PIECES_TO_PIN:
            kept, reloaded = (), containers
        if is_possible and 0 < sum(map(len, reloaded)) <= MOST_PIECES_TO_PIN:
            self._runner.run(replace(self._open_trial(self._best.counts, kept), pinned=reloaded), QUICK)
        self._refilled = self._best.containers

    def _open_trial(self, required: Counter[int], kept: tuple[LoadedContainer, ...]) -> Trial:
        """Offers every demand up to its most, after these pieces of it and all other cargo."""
        job, choice, counts = self._job, self._choice, self._best.counts
        aboard = pieces_loaded(job, kept)
        first = [max(required[at], aboard[at]) if at in self._members else counts[at] for at in range(len(job.items))]
        offered: list[Offered] = [(index, pieces, (1,)) for index, pieces in enumerate(first)]
        for demand, most, volume in zip(self._tier, choice.most.tolist(), choice.volumes.tolist(), strict=True):
            lots = min(most, int(choice.room * WEIGHT_SLACK / volume))
            for index, pieces in demand.pieces.items():
                more = min(lots * pieces - first[index], choice.piece_limit // len(self._members))
                if more > 0 and first[index]:
                    offered.append((index, more, (0,)))
                elif more > 0:
                    offered[index] = (index, more, (0,))
        return Trial(job, offered, self._available, kept)

    def _try(self, lots: Ints, share: float, in_all: bool = False) -> Outcome:
        """With `in_all`, no container stays as it is."""
        job = self._job
        counts = (self._least if self._is_required else self._best.counts).copy()
        if self._is_required:
            counts = Counter({at: self._best.counts[at] if job.items[at].is_demand else counts[at] for at in counts})
        for demand, count in zip(self._tier, lots.tolist(), strict=True):
            set_lots(counts, demand, count)
        counts = self._best.whole(counts)
        if self._is_required:
            keys = [(item.priority, item.is_demand) for item in job.items]
        else:
            keys = [(0, at not in self._members or counts[at] <= self._least[at]) for at in range(len(job.items))]
        kept = () if in_all or self._is_required else self._kept_and_reloaded()[0]
        offered = [(index, counts[index], key) for index, key in enumerate(keys)]
        outcome = self._runner.run(Trial(job, offered, self._available, kept), share, runs_over=self._lacks_an_answer)
        if (self._lots < lots).any():
            self._failures.append((lots, math.inf if outcome.is_final else share, in_all))
        return outcome

    def _has_failed(self, lots: Ints, share: float, in_all: bool = False) -> bool:
        return any(had >= share and was >= in_all and (failed <= lots).all() for failed, had, was in self._failures)

    def _kept_and_reloaded(self) -> tuple[tuple[LoadedContainer, ...], tuple[LoadedContainer, ...]]:
        containers, pinned = self._best.containers, len(self._job.pinned)
        if self._job.has_pallets:
            return (), containers
        free = sorted(containers[pinned:], key=lambda loaded: loaded.volume - loaded.container.volume, reverse=True)
        return tuple(free[:-CONTAINERS_RELOADED]), (*containers[:pinned], *free[-CONTAINERS_RELOADED:])
