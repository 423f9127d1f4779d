"""Chooses the blocks and the lashed rows that hold a load along one axis.

Each round tries some blocks in the voids ahead of loose pieces, and straps on their rows, and keeps whatever holds the
most cargo for its effort. Then what has become needless is taken out, and overloads are relieved.
"""

from collections.abc import Iterator
from itertools import zip_longest
from typing import NamedTuple

import numpy as np

from engine.compiled import Flags, Ints
from engine.job import X, Z
from engine.securing.blocks import Block, Voids, first_loose, open_rays
from engine.securing.cargo import Direction
from engine.securing.overloads import Overload, block_overload, excess_force, overloads, relieved
from engine.securing.rays import WALL, Rays
from engine.securing.restraints import InPlace, Pair, Restraints
from engine.securing.rows import FIRST_LASHING_EFFORT, FURTHER_LASHING_EFFORT
from engine.securing.sizing import likely_effort

# A round takes longer the more pieces there are, so a large load gets fewer.
FEWEST_ROUNDS, MOST_ROUNDS, PIECE_ROUNDS = 8, 30, 100_000
MOST_ATTEMPTS = 3
RUNNER_UP_SHARE = 0.4  # of the best score
VOIDS_TRIED, ROWS_TRIED = 4, 2  # in a round and a direction; more voids only if those give nothing
MOST_VOIDS_TRIED = 40
OVERLOADED_ROW = 3  # times its effort, for the further rows that must then be lashed
# Once there are this many blocks in all, light pieces of up to this share of the weight are left to loose fill.
ENOUGH_BLOCKS, LOOSE_FILL_SHARE = {X: 4, Z: 8}, 0.015


class Step(NamedTuple):
    pair: Pair
    effort: float
    block: Block | None = None


class Search:
    """`run` changes the restraints, and leaves behind what it could not hold."""

    def __init__(self, restraints: Restraints, axis: int) -> None:
        self.restraints, self.axis, self.cargo = restraints, axis, restraints.cargo
        self.failures: list[tuple[Overload, Ints]] = []  # each with the pieces that relied on it
        self.ran_out_of_rounds = False
        self._values = np.sqrt(self.cargo.weights)  # heavy pieces come first, but light ones still count
        self._refused_blocks: set[bytes] = set()
        self._refused_rows: set[tuple[Direction, int]] = set()

    @property
    def pair(self) -> Pair:
        return self.restraints.pairs[self.axis]

    def run(self, in_place: InPlace | None, straps_first: bool) -> None:
        """A means that cannot take its force is left out for another. A wall stays, with what leans on it."""
        restraints = self.restraints
        restraints.begin(self.axis, in_place)
        self._drop_needless_blocks([number for number, each in restraints.blocks.items() if each.axis == self.axis])
        if straps_first:
            self._lash_every_row()
        for _ in range(MOST_ATTEMPTS):
            self._hold_loose_pieces()
            self._drop_needless_blocks([key for key, each in restraints.blocks.items() if each.acts_along(self.axis)])
            if not straps_first and not in_place:
                self._drop_needless_lashings()
            if not any(excess_force(restraints, rays) for rays in self.pair):
                return
            restraints.pairs[self.axis] = tuple(relieved(restraints, rays) for rays in self.pair)
            if not self._drop_overloaded():
                break
        for rays in self.pair:
            leaning = np.flatnonzero(rays.without(WALL).loose & ~rays.loose)
            self.failures += [(each, leaning) for each in overloads(restraints, rays) if each.what == "wall"]

    def left_to_fill(self) -> Flags:
        """The loose pieces, if they are few and light enough for loose fill; otherwise none."""
        cargo, loose = self.cargo, self.pair[0].loose | self.pair[1].loose
        are_few = cargo.is_light[loose].all() and cargo.weights @ loose <= LOOSE_FILL_SHARE * cargo.weights.sum()
        return loose & bool(are_few)

    def _lash_every_row(self) -> None:
        """Sideways, as far as straps can hold them."""
        restraints = self.restraints
        lashings = restraints.lashings(self.pair[0].with_lashed(np.flatnonzero(restraints.row_of >= 0)))
        pieces = np.flatnonzero(restraints.in_rows([number for number, each in lashings.items() if not each.excess]))
        restraints.pairs[X] = tuple(rays.with_lashed(pieces) for rays in self.pair)

    def _hold_loose_pieces(self) -> None:
        for _ in range(min(max(PIECE_ROUNDS // len(self.cargo), FEWEST_ROUNDS), MOST_ROUNDS)):
            steps = [] if self._is_done() else self._useful_steps()
            if not steps:
                return
            self._take(steps[0][1])
            self._take_runners_up(steps)
        self.ran_out_of_rounds = not self._is_done()

    def _is_done(self) -> bool:
        if not any(rays.loose.any() for rays in self.pair):
            return True
        return len(self.restraints.blocks) >= ENOUGH_BLOCKS[self.axis] and bool(self.left_to_fill().any())

    def _take(self, step: Step) -> None:
        if step.block:
            self.restraints.add(step.block, step.pair)
        else:
            self.restraints.pairs[self.axis] = step.pair

    def _useful_steps(self) -> list[tuple[float, Step]]:
        """By their score. An overloaded block is first only if all are, as lashings farther back may yet relieve it."""
        useful: list[tuple[float, Step]] = []
        fillers: list[tuple[float, Step]] = []
        for steps in self._steps():
            fillers += [(0, step) for step in steps if step.block and step.block.role == "filler"]
            useful += [(score, step) for step in steps if (score := self._score(step))]
            useful.sort(key=lambda scored: -scored[0])
            for rank, (_, step) in enumerate(useful):
                if not self._is_overloaded(step):
                    return useful[rank:]
        # Two voids in one line take two fillers, of which the first holds nothing yet.
        return useful[:1] or fillers[:1]

    def _take_runners_up(self, steps: list[tuple[float, Step]]) -> None:
        """Saves rounds: a block that is nearly as good, and no worse for those before it, would win a later one."""
        best, taken = steps[0][0], [steps[0][1].block]
        for score, (_, _, block) in steps[1:]:
            if score < RUNNER_UP_SHARE * best or self._is_done():
                return
            if block and not any(other and other.overlaps(block) for other in taken):
                step = self._block_step(block)
                if self._score(step) >= 0.999 * score and not self._is_overloaded(step):
                    self._take(step)
                    taken.append(block)

    def _score(self, step: Step) -> float:
        """The cargo that a step holds, for its effort.

        A filler between two stacks that holds one of them also closes the other's void, which saves a step later.
        """
        changes = [(old, new) for old, new in zip(self.pair, step.pair, strict=True) if new is not old]
        gains = [old.loose & ~new.loose for old, new in changes]
        if step.block and step.block.role == "filler" and any(each.any() for each in gains):
            gains += [old.faces_a_void & ~new.faces_a_void & new.loose for old, new in changes]
        return sum(float(self._values @ each) for each in gains) / step.effort

    def _is_overloaded(self, step: Step) -> bool:
        restraints, block = self.restraints, step.block
        return block is not None and any(
            block_overload(self.cargo, rays, restraints.forces(rays), restraints.next_number, block)
            for rays in step.pair
        )

    def _steps(self) -> Iterator[list[Step]]:
        """In batches, the most promising first."""
        voids = Voids(self.cargo, self.pair, list(self.restraints.blocks.values()))
        steps, seen = list(self._lashing_steps()), set(self._refused_blocks)
        opened = [[(rays, int(ray)) for ray in open_rays(self.cargo, rays)[:MOST_VOIDS_TRIED]] for rays in self.pair]
        for rank, seeds in enumerate(zip_longest(*opened), 1):
            for block in (block for seed in seeds if seed for block in voids.blocks_on(*seed)):
                if (key := block.corners.tobytes()) not in seen:
                    seen.add(key)
                    steps.append(self._block_step(block))
            if rank % VOIDS_TRIED == 0:
                yield steps
                steps = []
        yield steps

    def _block_step(self, block: Block) -> Step:
        return Step(self.restraints.with_block(block), likely_effort(self.cargo, block), block)

    def _lashing_steps(self) -> Iterator[Step]:
        """The rows at the head of the loose lines: all at once, and the heaviest few alone."""
        restraints = self.restraints
        if not restraints.rows:
            return
        heads = [sorted({*restraints.row_of[first_loose(rays)[0]].tolist()} - {-1}) for rays in self.pair]
        # A choice has the rows for each direction. Sideways, the same straps serve both.
        choices = [[sorted({*heads[0], *heads[1]})] * 2] if self.axis == X else [[heads[0], []], [[], heads[1]]]
        for choice in list(choices):
            numbers = max(choice, key=len)
            if len(numbers) > 1:
                heaviest = sorted(numbers, key=lambda number: -sum(restraints.rows[number].weights))[:ROWS_TRIED]
                choices += [[[number] if each else [] for each in choice] for number in heaviest]
        has_straps = any(rays.lashed.any() for pair in restraints.pairs.values() for rays in pair)
        for choice in filter(any, choices):
            lashed = [self._with_rows(rays, numbers) for rays, numbers in zip(self.pair, choice, strict=True)]
            if effort := max(effort for _, effort in lashed):
                overhead = FURTHER_LASHING_EFFORT if has_straps else FIRST_LASHING_EFFORT
                yield Step(tuple(rays for rays, _ in lashed), overhead + effort)

    def _with_rows(self, rays: Rays, numbers: list[int]) -> tuple[Rays, float]:
        """With the loose pieces of those rows lashed that straps could hold alone, and the effort of that."""
        restraints, direction = self.restraints, rays.direction
        numbers = [number for number in numbers if (direction, number) not in self._refused_rows]
        is_held = (rays.loose | rays.lashed) & restraints.in_rows(numbers)
        alone = restraints.lashings_for(direction, is_held, self.cargo.pushes[direction]) if is_held.any() else {}
        chosen = [number for number, lashing in alone.items() if not lashing.excess]
        if not chosen:
            return rays, 0
        rays = rays.with_lashed(np.flatnonzero(is_held & restraints.in_rows(chosen)))
        lashings = map(restraints.lashings(rays).__getitem__, chosen)
        return rays, sum(each.effort * (OVERLOADED_ROW if each.excess else 1) for each in lashings)

    def _drop_needless_blocks(self, numbers: list[int]) -> None:
        """Solid fillers come last, since they are there anyway."""
        restraints = self.restraints
        for number in sorted(numbers, key=lambda number: restraints.blocks[number].is_solid):
            without = restraints.without_block(number, self.axis)
            if all(new.loose.sum() <= old.loose.sum() for old, new in zip(self.pair, without, strict=True)):
                restraints.remove(number, self.axis, without)

    def _drop_needless_lashings(self) -> None:
        for rays in self.pair:
            for number in np.unique(self.restraints.row_of[rays.lashed]).tolist():
                without = rays.with_lashed(self.restraints.rows[number].pieces, False)
                rays = without if without.loose.sum() <= rays.loose.sum() else rays
            self.restraints.put(rays)

    def _drop_overloaded(self) -> bool:
        """Whether there was any."""
        restraints, known = self.restraints, len(self.failures)
        for side in range(2):
            while found := [each for each in overloads(restraints, self.pair[side]) if each.what != "wall"]:
                before, (what, direction, number, _, _) = self.pair[side], found[0]
                if what == "row":
                    self._refused_rows.add((direction, number))
                    restraints.put(before.with_lashed(restraints.rows[number].pieces, False))
                else:
                    self._refused_blocks.add(restraints.blocks[number].corners.tobytes())
                    restraints.remove(number, self.axis, restraints.without_block(number, self.axis))
                self.failures.append((found[0], np.flatnonzero(self.pair[side].loose & ~before.loose)))
        return len(self.failures) > known
