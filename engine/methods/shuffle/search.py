"""Unloads the emptiest container, and gets its pieces into the others by loading those again in shuffled order."""

from collections.abc import Generator
from functools import partial

import numpy as np

from engine.compiled import Ints
from engine.methods.packer import Packer, Runs
from engine.methods.shuffle.insertion import Leeway, first_fit
from engine.placing.multi_container import MultiContainerProblem
from engine.placing.piece_sequence import PieceSequence

# The paper's K: shuffles for one piece, while as few pieces wait as ever did, and otherwise.
SHUFFLES_AT_BEST, SHUFFLES = 200, 50


class Shuffle(Packer):
    name = "shuffle"

    def _runs(self, problem: MultiContainerProblem) -> Runs:
        return Shuffling(problem, PieceSequence(problem, self._budget), self._random).runs()


class Shuffling:
    def __init__(self, problem: MultiContainerProblem, sequence: PieceSequence, random: np.random.Generator) -> None:
        self._problem, self._sequence, self._random = problem, sequence, random
        self._first_fit = partial(first_fit, Leeway.of(sequence.bins))
        cargo = problem.cargo
        heights = np.array([item.size.height for item in cargo.lines])
        self._rank = np.argsort(np.lexsort((-heights, -cargo.volumes, problem.stages)))

    def runs(self) -> Runs:
        pieces = self._largest_first(self._problem.pieces)
        self._sequence.start(self._problem.most_containers)
        waiting = self._add(pieces)
        sequences = self._sequences()
        while sequences:
            if len(waiting):
                sequences = yield from self._take_in(sequences, waiting)
            yield self._sequence.loads()
            volumes = [self._problem.cargo.volumes[sequence].sum() for sequence in sequences]
            waiting = self._largest_first(sequences.pop(int(np.argmin(volumes))))

    def _take_in(self, sequences: list[Ints], waiting: Ints) -> Generator[None, None, list[Ints]]:
        """Ends when the bins hold every piece, and returns each container's pieces in the order that they came."""
        random, fewest_waiting = self._random, len(waiting)
        shuffles, containers = SHUFFLES_AT_BEST, len(sequences)
        while len(waiting):
            for _ in range(shuffles):
                yield None
                items = [sequences[index] for index in random.permutation(len(sequences))]
                queue = np.concatenate([*items, waiting[:1]])
                place = random.integers(len(queue))
                queue[place + 1 :], queue[place] = queue[place:-1], waiting[0]
                self._sequence.start(containers)
                if self._sequence.load(queue, 0, self._first_fit):
                    waiting, sequences = self._add(waiting[1:]), self._sequences()
                    shuffles = SHUFFLES_AT_BEST if len(waiting) < fewest_waiting else SHUFFLES
                    fewest_waiting = min(fewest_waiting, len(waiting))
                    break
            else:
                if filled := [index for index, sequence in enumerate(sequences) if len(sequence)]:
                    index = filled[random.integers(len(filled))]
                    place = random.integers(len(sequences[index]))
                    waiting = self._largest_first(np.append(waiting, sequences[index][place]))
                    sequences[index] = np.delete(sequences[index], place)
        return sequences

    def _add(self, items: Ints) -> Ints:
        """Returns the pieces that stay out."""
        self._sequence.load(items, len(items), self._first_fit)
        queue = self._sequence.queue
        return self._largest_first(queue.items[queue.slots < 0])

    def _sequences(self) -> list[Ints]:
        bins = self._sequence.bins
        items, counts = bins.grids["item"], bins.tallies["grids"][: self._sequence.opened].tolist()
        return [items[slot, :count].copy() for slot, count in enumerate(counts)]

    def _largest_first(self, items: Ints) -> Ints:
        return items[np.argsort(self._rank[items])]
