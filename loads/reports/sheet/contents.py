"""What the sheet prints of each container or pallet, within its limits."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import accumulate

from engine.messages import sentence
from loads.reports.blocks import AXES, Block, X, Y, Z, joined
from loads.reports.drawing.pen import Stroke
from loads.reports.drawing.picture import TONES, cargo
from loads.reports.drawing.solids import Solid
from loads.reports.sheet import limits
from loads.reports.shipment import Loaded, Shipment
from loads.reports.steps import Step, loading_steps
from loads.reports.walls import Wall, all_blocks, growth_axis

OUTLINE_SLICES = 24
# How far behind a wall a step's picture shows the earlier cargo, as a share of the container's width.
CONTEXT = 0.25


@dataclass(frozen=True)
class Chapter:
    """`blocks` are the load in as few as it makes, from the front; the first `aboard` of them are already loaded."""

    loaded: Loaded
    blocks: list[Block]
    aboard: int
    solids: list[list[Solid]]  # for each block, unless `is_outline`
    is_outline: bool
    steps: list[Step]
    has_step_pictures: bool = False
    without_steps: str | None = None  # the code of the sentence that says why

    @property
    def omissions(self) -> list[str]:
        return [sentence(code) for code in (self.is_outline and "sheet_as_outline", self.without_steps) if code]


def chapters_of(shipment: Shipment, loads: list[Loaded]) -> list[Chapter]:
    """For as many of these, from the first, as a sheet has room for."""
    rows = accumulate(len(shipment.contents(loaded.quantities)) for loaded in loads[: limits.MOST_FIRST_PAGES])
    loads = [loaded for loaded, total in zip(loads, rows, strict=False) if total <= limits.MOST_LEGEND_ROWS]
    share = max(limits.LEAST_BLOCKS_IN_VIEWS, limits.MOST_BLOCKS_IN_VIEWS // max(len(loads), 1))
    chapters = [_chapter(shipment, loaded, share) for loaded in loads]
    # A quote is not for loading.
    return chapters if shipment.parsed.options.quote else _with_steps(shipment, chapters)


def _chapter(shipment: Shipment, loaded: Loaded, most_solids: int) -> Chapter:
    def in_blocks(pieces: tuple[Block, ...]) -> list[Block]:
        blocks = joined(pieces, shipment.spacings, AXES)
        return sorted(blocks, key=lambda block: [block.low[axis] for axis in (growth_axis(loaded), Y, Z, X)])

    aboard = in_blocks(loaded.pieces[: loaded.aboard])
    blocks = [*aboard, *in_blocks(loaded.pieces[loaded.aboard :])]
    if sum(map(shipment.count_parts, blocks)) > most_solids:
        return Chapter(loaded, blocks, len(aboard), _outline(loaded), True, [])
    solids = [cargo(block, shipment, is_faint=index < len(aboard)) for index, block in enumerate(blocks)]
    return Chapter(loaded, blocks, len(aboard), solids, False, [])


def _outline(loaded: Loaded) -> list[list[Solid]]:
    """For each slice of the length, the box around the pieces that reach into it."""
    start, end = min(piece.low[Z] for piece in loaded.pieces), max(piece.high[Z] for piece in loaded.pieces)
    depth = -((start - end) // OUTLINE_SLICES)
    slices: dict[int, list[Block]] = defaultdict(list)
    for piece in loaded.pieces:
        for front in range(piece.low[Z] - (piece.low[Z] - start) % depth, piece.high[Z], depth):
            slices[front].append(piece)
    solids = []
    for front, pieces in slices.items():
        left, bottom = (min(piece.low[axis] for piece in pieces) for axis in (X, Y))
        right, top = (max(piece.high[axis] for piece in pieces) for axis in (X, Y))
        box = Block.at("", (left, bottom, front), (right - left, top - bottom, min(depth, end - front)))
        solids.append([Solid(box, TONES[0], Stroke(0.3))])
    return solids


def _with_steps(shipment: Shipment, chapters: list[Chapter]) -> list[Chapter]:
    """Either all get their steps or none does, and so with the steps' pictures."""

    def without() -> list[Chapter]:
        several = "sheet_without_layers" if chapters[0].loaded.deck else "sheet_without_walls"
        return [replace(each, without_steps=several if chapters[1:] else "sheet_too_many_blocks") for each in chapters]

    if sum(len(chapter.blocks) for chapter in chapters) > limits.MOST_BLOCKS_IN_STEPS:
        return without()
    found: list[Chapter] = []
    for chapter in chapters:
        found.append(replace(chapter, steps=loading_steps(shipment, chapter.loaded)))
        if chapters[1:] and sum(len(each.steps) for each in found) > limits.MOST_STEPS:
            return without()
    to_draw = (blocks for chapter in found for blocks in _blocks_in_pictures(shipment, chapter))
    has_pictures = all(total <= limits.MOST_BLOCKS_IN_STEP_PICTURES for total in accumulate(to_draw))
    return [replace(chapter, has_step_pictures=has_pictures) for chapter in found]


def _blocks_in_pictures(shipment: Shipment, chapter: Chapter) -> Iterator[int]:
    earlier: list[Block] = []
    for wall in (step.wall for step in chapter.steps):
        yield sum(map(shipment.count_parts, (*wall.blocks, *in_sight(chapter.loaded, wall, earlier))))
        earlier += all_blocks(wall, growth_axis(chapter.loaded))


def stretch_in_sight(loaded: Loaded, wall: Wall) -> tuple[int, int]:
    """What a step's picture shows: its first wall, and a little of what lies behind."""
    end = max(block.high[growth_axis(loaded)] for block in wall.blocks)
    return max(0, wall.start - round(CONTEXT * loaded.size[X])), end


def in_sight(loaded: Loaded, wall: Wall, blocks: Iterable[Block]) -> list[Block]:
    axis, (start, end) = growth_axis(loaded), stretch_in_sight(loaded, wall)
    return [block.beyond(axis, start) for block in blocks if block.high[axis] > start and block.low[axis] < end]
