"""Chooses the blocks and the lashed rows that hold a load: first sideways, then lengthways.

Each round tries some blocks in the voids ahead of loose pieces, and straps on their rows, and keeps whatever holds the
most cargo for its effort. Then what has become needless is taken out, and rows are lashed until no wall or means is
overloaded.
"""

from collections.abc import Iterator
from itertools import zip_longest
from typing import NamedTuple

import numpy as np

from engine.compiled import Flags, Floats, Ints
from engine.job import X, Z
from engine.securing.blocks import Block, Voids, first_loose, open_rays
from engine.securing.cargo import BRACING, DIRECTIONS, SLIDING, YIELDING, Cargo, Direction
from engine.securing.rays import FIRST_BRACE, WALL, Rays
from engine.securing.rows import Lashing, rows_of
from engine.securing.sizing import likely_effort, strength_of

# On each axis. A round takes longer the more pieces there are, so a large load gets fewer.
FEWEST_ROUNDS, MOST_ROUNDS, PIECE_ROUNDS = 8, 30, 100_000
MOST_ATTEMPTS = 3
RUNNER_UP_SHARE = 0.4  # of the best score
VOIDS_TRIED, ROWS_TRIED = 4, 2  # in a round and a direction; more voids only if those give nothing
MOST_VOIDS_TRIED = 40
# Once there are this many blocks in all, light pieces of up to this share of the weight are left to loose fill.
ENOUGH_BLOCKS, LOOSE_FILL_SHARE = {X: 4, Z: 8}, 0.015
FIRST_LASHING_EFFORT, FURTHER_LASHING_EFFORT = 1.0, 0.3
ROUNDING = 1e-6  # kN
LEAST_PUSH = 0.01  # kN that a piece puts on a wall without strength, even if friction would hold it

Pair = tuple[Rays, ...]  # of an axis's two directions


class Step(NamedTuple):
    pair: Pair
    effort: float
    block: Block | None = None


class Overload(NamedTuple):
    what: str  # "wall", "block" or "row"
    direction: Direction
    number: int  # of the block or the row
    force: float
    strength: float


class Restraints:
    def __init__(self, cargo: Cargo) -> None:
        self.cargo, self.rows = cargo, rows_of(cargo)
        self.row_of = np.full(len(cargo), -1)
        for number, row in enumerate(self.rows):
            self.row_of[row.pieces] = number
        self.pairs: dict[int, Pair] = {}
        self.blocks: dict[int, Block] = {}  # by a number that is never used again
        self.relief = {direction: np.zeros((len(cargo), 1)) for direction in DIRECTIONS[Z]}
        self.failures: list[tuple[Overload, Ints]] = []  # each with the pieces that relied on it
        self.unfinished: set[int] = set()  # the axes on which the rounds ran out
        self._values = np.sqrt(cargo.weights)
        self._numbered = 0
        self._rounds = min(max(PIECE_ROUNDS // len(cargo), FEWEST_ROUNDS), MOST_ROUNDS)
        self._refused_blocks: set[bytes] = set()
        self._refused_rows: set[tuple[Direction, int]] = set()

    def secure(self, kept: list[Block], lashed: dict[Direction, Ints], straps_first: bool) -> None:
        """`kept` and `lashed` are in place already, from an earlier leg of the trip."""
        for axis, directions in DIRECTIONS.items():
            pair = tuple(Rays.cast(self.cargo, direction) for direction in directions)
            self.pairs[axis] = tuple(rays.with_lashed(lashed.get(rays.direction, np.arange(0))) for rays in pair)
            self.blocks = {
                number: block._replace(is_solid=block.fills_a_pocket(self.cargo))
                for number, block in self.blocks.items()
            }
            for filler in self._fillers(axis):
                self.pairs[axis] = tuple(rays.with_filler(filler) for rays in self.pairs[axis])
            for block in kept:
                if block.axis == axis:
                    self._take(axis, self._with_block(block._replace(is_solid=False)))
            self._drop_needless_blocks(axis, [number for number, each in self.blocks.items() if each.axis == axis])
            self._secure_axis(axis, axis == X and straps_first, keeps_lashings=bool(lashed))
            if axis == X:
                self._credit_top_over_straps()

    def _secure_axis(self, axis: int, straps_first: bool, keeps_lashings: bool) -> None:
        """A means that cannot take its force is left out for another. A wall stays, with what leans on it."""
        if straps_first:
            self._lash_every_row()
        for _ in range(MOST_ATTEMPTS):
            self._hold_loose_pieces(axis)
            self._drop_needless_blocks(axis, [number for number, each in self.blocks.items() if each.acts_along(axis)])
            if not straps_first and not keeps_lashings:
                self._drop_needless_lashings(axis)
            if not any(self._excess(rays) for rays in self.pairs[axis]):
                return
            self.pairs[axis] = tuple(self._relieved(rays) for rays in self.pairs[axis])
            if not self._drop_overloaded(axis):
                break
        for rays in self.pairs[axis]:
            leaning = np.flatnonzero(rays.without(WALL).loose & ~rays.loose)
            self.failures += [(each, leaning) for each in self._overloads(rays) if each.what == "wall"]

    def forces(self, rays: Rays) -> Floats:
        pushes = self.cargo.pushes[rays.direction]
        if rays.direction.axis == Z:
            pushes = np.maximum(pushes - self.relief[rays.direction] * ~rays.lashed[:, None], 0)
        return rays.forces(pushes)

    def lashings(self, rays: Rays) -> dict[int, Lashing]:
        """By the row's number."""
        return self._lashings(rays.direction, rays.lashed, self.forces(rays)) if rays.lashed.any() else {}

    def shares(self, rays: Rays, number: int, block: Block) -> Floats:
        """Of each piece's force, the share that bears on a block."""
        return rays.shares_through(block.corners) if block.role == "filler" else rays.shares_into(FIRST_BRACE - number)

    def may_be_left(self, loose: Flags) -> bool:
        cargo = self.cargo
        return bool(cargo.is_light[loose].all() and cargo.weights @ loose <= LOOSE_FILL_SHARE * cargo.weights.sum())

    def _lashings(self, direction: Direction, is_held: Flags, forces: Floats) -> dict[int, Lashing]:
        rows = self.row_of[is_held]
        sliding, yielding = (np.bincount(rows, forces[is_held, column]).tolist() for column in (SLIDING, YIELDING))
        return {
            row: self.rows[row].lashing(direction, is_held[self.rows[row].pieces].tolist(), sliding[row], yielding[row])
            for row in sorted(set(rows.tolist()))
        }

    def _fillers(self, axis: int) -> Ints:
        blocks = (block for block in self.blocks.values() if block.role == "filler")
        fillers = [block.corners for block in blocks if block.acts_along(axis)]
        return np.array(fillers, np.int64).reshape(-1, 2, 3)

    def _with_block(self, block: Block) -> Step:
        pair, axis, corners = self.pairs[block.axis], block.axis, block.corners
        if block.role == "filler":
            pair = tuple(rays.with_filler(corners) for rays in pair)
        else:
            pair = tuple(rays.with_brace(corners, FIRST_BRACE - self._numbered, self._fillers(axis)) for rays in pair)
        return Step(pair, likely_effort(self.cargo, block), block)

    def _take(self, axis: int, step: Step) -> None:
        self.pairs[axis] = step.pair
        if step.block:
            self.blocks[self._numbered] = step.block
            self._numbered += 1

    def _lash_every_row(self) -> None:
        """Sideways, as far as straps can hold them."""
        trial = self.pairs[X][0].with_lashed(np.flatnonzero(self.row_of >= 0))
        too_heavy = [number for number, lashing in self.lashings(trial).items() if lashing.excess]
        pieces = np.flatnonzero((self.row_of >= 0) & ~np.isin(self.row_of, too_heavy))
        self.pairs[X] = tuple(rays.with_lashed(pieces) for rays in self.pairs[X])

    def _hold_loose_pieces(self, axis: int) -> None:
        for _ in range(self._rounds):
            steps = [] if self._is_done(axis) else self._useful_steps(axis)
            if not steps:
                return
            self._take(axis, steps[0][1])
            self._take_runners_up(axis, steps)
        if not self._is_done(axis):
            self.unfinished.add(axis)

    def _is_done(self, axis: int) -> bool:
        loose = np.logical_or(*(rays.loose for rays in self.pairs[axis]))
        has_enough = len(self.blocks) >= ENOUGH_BLOCKS[axis]
        return not loose.any() or (has_enough and self.may_be_left(loose))

    def _useful_steps(self, axis: int) -> list[tuple[float, Step]]:
        """By their score. An overloaded block is first only if all are, as lashings farther back may yet relieve it."""
        useful: list[tuple[float, Step]] = []
        fillers: list[tuple[float, Step]] = []
        for steps in self._steps(axis):
            fillers += [(0, step) for step in steps if step.block and step.block.role == "filler"]
            useful += [(score, step) for step in steps if (score := self._score(axis, step))]
            useful.sort(key=lambda scored: -scored[0])
            for rank, (_, step) in enumerate(useful):
                if not self._is_overloaded(step):
                    return useful[rank:]
        # Two voids in one line take two fillers, of which the first holds nothing yet.
        return useful[:1] or fillers[:1]

    def _take_runners_up(self, axis: int, steps: list[tuple[float, Step]]) -> None:
        """Saves rounds: a block that is nearly as good, and no worse for those before it, would win a later one."""
        best, taken = steps[0][0], [steps[0][1].block]
        for score, (_, _, block) in steps[1:]:
            if score < RUNNER_UP_SHARE * best or self._is_done(axis):
                return
            if block and not any(other and other.overlaps(block) for other in taken):
                step = self._with_block(block)
                if self._score(axis, step) >= 0.999 * score and not self._is_overloaded(step):
                    self._take(axis, step)
                    taken.append(block)

    def _score(self, axis: int, step: Step) -> float:
        """The cargo that a step holds, for its effort.

        A filler between two stacks that holds one of them also closes the other's void, which saves a step later.
        """
        changes = [(old, new) for old, new in zip(self.pairs[axis], step.pair, strict=True) if new is not old]
        held = sum(float(self._values @ (old.loose & ~new.loose)) for old, new in changes)
        if held and step.block and step.block.role == "filler":
            held += sum(
                float(self._values @ (old.faces_a_void & ~new.faces_a_void & new.loose)) for old, new in changes
            )
        return held / step.effort

    def _is_overloaded(self, step: Step) -> bool:
        block = step.block
        return block is not None and any(self._on_block(rays, self._numbered, block) for rays in step.pair)

    def _loose_value(self, pair: Pair) -> float:
        return sum(float(self._values @ rays.loose) for rays in pair)

    def _steps(self, axis: int) -> Iterator[list[Step]]:
        """In batches, the most promising first."""
        pair, seen = self.pairs[axis], set(self._refused_blocks)
        voids, steps = Voids(self.cargo, pair, list(self.blocks.values())), list(self._lashing_steps(axis))
        opened = [[(rays, int(ray)) for ray in open_rays(self.cargo, rays)[:MOST_VOIDS_TRIED]] for rays in pair]
        for rank, seeds in enumerate(zip_longest(*opened), 1):
            for block in (block for seed in seeds if seed for block in voids.blocks_on(*seed)):
                if (key := block.corners.tobytes()) not in seen:
                    seen.add(key)
                    steps.append(self._with_block(block))
            if rank % VOIDS_TRIED == 0:
                yield steps
                steps = []
        yield steps

    def _lashing_steps(self, axis: int) -> Iterator[Step]:
        """The rows at the head of the loose lines: all at once, and the heaviest few alone."""
        if not self.rows:
            return
        pair = self.pairs[axis]
        heads = [sorted({*self.row_of[first_loose(rays)[0]].tolist()} - {-1}) for rays in pair]
        choices = [[sorted({*heads[0], *heads[1]})] * 2] if axis == X else [[heads[0], []], [[], heads[1]]]
        for choice in list(choices):
            numbers = max(choice, key=len)
            if len(numbers) > 1:
                heaviest = sorted(numbers, key=lambda number: -sum(self.rows[number].weights))[:ROWS_TRIED]
                choices += [[[number] if each else [] for each in choice] for number in heaviest]
        has_straps = any(rays.lashed.any() for each in self.pairs.values() for rays in each)
        for choice in filter(any, choices):
            lashed = [self._with_rows(rays, numbers) for rays, numbers in zip(pair, choice, strict=True)]
            effort = max(effort for _, effort in lashed)
            if effort:
                overhead = FURTHER_LASHING_EFFORT if has_straps else FIRST_LASHING_EFFORT
                yield Step(tuple(rays for rays, _ in lashed), overhead + effort)

    def _with_rows(self, rays: Rays, numbers: list[int]) -> tuple[Rays, float]:
        """With the loose pieces of those rows lashed that straps could hold alone, and the effort of that."""
        numbers = [number for number in numbers if (rays.direction, number) not in self._refused_rows]
        is_held = (rays.loose | rays.lashed) & self._in_rows(numbers)
        alone = self._lashings(rays.direction, is_held, self.cargo.pushes[rays.direction]) if is_held.any() else {}
        chosen = [number for number, lashing in alone.items() if not lashing.excess]
        if not chosen:
            return rays, 0
        rays = rays.with_lashed(np.flatnonzero(is_held & self._in_rows(chosen)))
        lashings = self.lashings(rays)
        return rays, sum(lashings[number].effort * (3 if lashings[number].excess else 1) for number in chosen)

    def _in_rows(self, numbers: list[int]) -> Flags:
        is_chosen = np.zeros(len(self.rows) + 1, bool)
        is_chosen[numbers] = True
        in_rows: Flags = is_chosen[self.row_of]
        return in_rows

    def _drop_needless_blocks(self, axis: int, numbers: list[int]) -> None:
        """A filler at the side stays, and only need not be solid."""
        for number in sorted(numbers, key=lambda number: self.blocks[number].is_solid):
            pair, block = self.pairs[axis], self.blocks[number]
            if block.role == "filler":
                without = tuple(rays.with_filler(block.corners, -1) for rays in pair)
            else:
                without = tuple(rays.without(FIRST_BRACE - number) for rays in pair)
            if self._loose_value(without) <= self._loose_value(pair):
                self.pairs[axis] = without
                self.blocks[number] = block._replace(is_solid=False)
                if block.axis == axis:
                    del self.blocks[number]

    def _drop_needless_lashings(self, axis: int) -> None:
        pair = list(self.pairs[axis])
        for side, rays in enumerate(pair):
            for number in np.unique(self.row_of[rays.lashed]).tolist():
                without = pair[side].with_lashed(self.rows[number].pieces, False)
                if without.loose.sum() <= rays.loose.sum():
                    pair[side] = without
        self.pairs[axis] = tuple(pair)

    def _on_block(self, rays: Rays, number: int, block: Block, forces: Floats | None = None) -> Overload | None:
        forces = self.forces(rays) if forces is None else forces
        force = float(self.shares(rays, number, block) @ forces[:, BRACING])
        strength = strength_of(self.cargo, block, rays.direction.axis)
        return Overload("block", rays.direction, number, force, strength) if force > strength + ROUNDING else None

    def _overloads(self, rays: Rays) -> Iterator[Overload]:
        direction, forces = rays.direction, self.forces(rays)
        strength = getattr(self.cargo.equipment, direction.wall)
        force = float(rays.shares_into(WALL) @ (forces[:, SLIDING] + (0 if strength else LEAST_PUSH)))
        if force > strength + ROUNDING:
            yield Overload("wall", direction, 0, force, strength)
        for number, block in self.blocks.items():
            if block.acts_along(direction.axis) and (found := self._on_block(rays, number, block, forces)):
                yield found
        for number, lashing in self.lashings(rays).items():
            if lashing.excess > ROUNDING:
                yield Overload("row", direction, number, lashing.force, lashing.force - lashing.excess)

    def _excess(self, rays: Rays) -> float:
        return sum(overload.force - overload.strength for overload in self._overloads(rays))

    def _relieved(self, rays: Rays) -> Rays:
        """Lashes further rows, so that less leans on what is overloaded: one that is just enough, or else the most."""
        excess = self._excess(rays)
        for _ in range(len(self.rows)):
            if not excess:
                break
            forces = (self.forces(rays)[:, SLIDING] + LEAST_PUSH) * ~(rays.lashed | rays.loose)
            carried = np.bincount(self.row_of + 1, forces, len(self.rows) + 1)[1:]
            best = rays, excess
            for number in np.lexsort((np.abs(carried - excess), carried < excess))[:MOST_VOIDS_TRIED].tolist():
                if carried[number]:
                    trial = rays.with_lashed(self.rows[number].pieces)
                    if self.lashings(trial)[number].excess:
                        continue
                    if (left := self._excess(trial)) < excess - ROUNDING:
                        best = trial, left
                        break
            if best[0] is rays:
                break
            rays, excess = best
        return rays

    def _drop_overloaded(self, axis: int) -> bool:
        """Whether there was any."""
        known = len(self.failures)
        for side in range(2):
            while found := [each for each in self._overloads(self.pairs[axis][side]) if each.what != "wall"]:
                was_loose = self.pairs[axis][side].loose
                self.pairs[axis] = self._without(self.pairs[axis], side, found[0])
                self.failures.append((found[0], np.flatnonzero(self.pairs[axis][side].loose & ~was_loose)))
        return len(self.failures) > known

    def _without(self, pair: Pair, side: int, overload: Overload) -> Pair:
        if overload.what == "row":
            self._refused_rows.add((overload.direction, overload.number))
            unlashed = pair[side].with_lashed(self.rows[overload.number].pieces, False)
            return (pair[0], unlashed) if side else (unlashed, pair[1])
        block = self.blocks.pop(overload.number)
        self._refused_blocks.add(block.corners.tobytes())
        if block.role != "filler":
            return tuple(rays.without(FIRST_BRACE - overload.number) for rays in pair)
        if block.axis != overload.direction.axis:
            self.pairs[block.axis] = tuple(rays.with_filler(block.corners, -1) for rays in self.pairs[block.axis])
        return tuple(rays.with_filler(block.corners, -1) for rays in pair)

    def _credit_top_over_straps(self) -> None:
        """Straps that are there for the sides add friction lengthways too."""
        sideways = [self.lashings(rays) for rays in self.pairs[X]]
        for number in {*sideways[0], *sideways[1]}:
            row, lashings = self.rows[number], [each[number] for each in sideways if number in each]
            straps = max((each.number for each in lashings if each.method == "top_over"), default=0)
            shares = self.cargo.weights[row.pieces] / sum(row.weights)
            for direction, relief in self.relief.items():
                relief[row.pieces, 0] = straps * row.top_over_hold(direction) * shares
