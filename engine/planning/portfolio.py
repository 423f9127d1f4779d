"""Which searches a job gets, and their shares of the budget. docs/engine.md gives the choices of `auto` as a table."""

from functools import partial

import numpy as np

from engine.methods.beam.search import Beam
from engine.methods.exact.order import MOST_PIECES
from engine.methods.method import Turn
from engine.methods.registry import REGISTRY, Kind
from engine.methods.rows.search import Rows
from engine.methods.rows.units import MOST_UNITS
from engine.methods.towers.search import Towers
from engine.planning.context import SearchContext
from engine.planning.l_patterns import LPatterns
from engine.planning.merging import Merging
from engine.planning.mixes import pruned_tree
from engine.planning.repacking import MOST_PIECES_IN_A_SMALL_ORDER
from engine.planning.row_loader import RowLoader
from engine.planning.small_orders import CartonPacking, Proving, is_plain_order
from engine.planning.strategies import Duty, Loading, Mixing, Packing
from engine.planning.strategy import FIRST_REFINEMENT, Strategy
from engine.planning.trip_strategies import Rearranging, RowLoading
from engine.planning.value_correction import ValueCorrection

# A packer makes the first plan of a job up to this size; the beam is quicker on a larger one.
MOST_PIECES_TO_PACK_FIRST = 300
# The piece-by-piece methods reach arrangements that the beam's corners and blocks miss, which pays on small jobs.
MOST_PIECES_FOR_EVERY_METHOD = 60
# Pieces to a container: up to the first, the exchange beats the beam; beyond the last, it has no chance.
FEW_PIECES, SOME_PIECES, MANY_PIECES = 12, 40, 150
MANY_CONTAINERS = 8
FULLEST_FOR_THE_EXCHANGE = 0.95
# The exchange settles most small orders alone, within this effort.
HEAD_START = 400
# Searches that aim at the mixes better than the incumbent's wait for this much effort, which leaves few such mixes.
EFFORT_BEFORE_GOALS = 650
# With many stops of a few pieces each, blocks gain nothing, and the piece-by-piece methods are as good as the beam.
MANY_STOPS, MOST_PIECES_PER_STOP_FOR_SINGLES = 8, 10
# The beam's first plan takes time in the square of the kinds, so beyond this many, towers make one first.
MANY_KINDS = 400
MOST_PIECES_PER_KIND, MOST_PIECES_PER_KIND_FOR_SINGLES = 4, 1.5
MINOR = 1 / 8


def strategies_for(context: SearchContext) -> list[Strategy]:
    """In the order of their first turns."""
    job, bounds = context.cargo.job, context.bounds
    name, random, beam = job.options.method, np.random.default_rng(job.options.seed), Beam()
    may_pack_first = bounds.loadable.sum() <= MOST_PIECES_TO_PACK_FIRST and not context.pinned
    # Packers know only plain boxes, so with nests or round cargo the beam loads first, and goes on loading.
    may_pack_first &= not job.has_shared_boxes
    if name == "auto":
        return _with_rows(context, _auto(context, beam, random, may_pack_first), beam, random)
    entry, filler = REGISTRY[name], beam
    if entry.kind is Kind.MIX:
        chosen = [Mixing(context, name, entry.load(), beam, 1, False), Loading(context, beam, MINOR, Duty.RESERVE)]
    elif entry.kind is Kind.PACKER:
        packing = Packing(context, entry.load()(random, context.budget), beam, 1, may_pack_first)
        chosen = [
            packing,
            Loading(context, beam, *((1, Duty.ALL) if job.has_shared_boxes else (MINOR / 4, Duty.RESERVE))),
        ]
    else:
        chosen = [Loading(context, filler := entry.load()(random), 1)]
    return [*chosen, Rearranging(context, None, filler, random, 1)] if job.transport else chosen


def _with_rows(
    context: SearchContext, chosen: list[Strategy], beam: Beam, random: np.random.Generator
) -> list[Strategy]:
    """Rows load lifted cargo and large pieces that stand on the floor, and for a trip they rearrange any cargo."""
    cargo, rows, total = context.cargo, Rows(random), sum(strategy.weight for strategy in chosen)
    pieces = context.bounds.loadable
    has_weight_limits = any(each.axles or each.floor or each.decks for each in cargo.job.containers)
    is_lifted = ~cargo.items["by_hand"] & bool(cargo.job.transport or cargo.job.rules.forklift or has_weight_limits)
    volumes = np.maximum(pieces, cargo.is_max) * cargo.volumes
    is_mostly_lifted = volumes @ is_lifted >= volumes.sum() / 2
    is_one_tier = cargo.items["floor_only"].all() and pieces.sum() <= MOST_UNITS * max(context.bounds.by_capacity, 1)
    if is_lifted.any() or is_one_tier:
        loading = RowLoading(context, rows, beam, total if is_mostly_lifted or is_one_tier else total / 4)
        goes_first = is_mostly_lifted and pieces.sum() <= MOST_PIECES_TO_PACK_FIRST and not cargo.job.has_shared_boxes
        chosen = [loading, *chosen] if goes_first else [*chosen, loading]
    if not all(space.container.is_plain_box for space in context.bounds.spaces) and not cargo.is_max.any():
        if is_mostly_lifted:
            chosen.append(Merging(context, rows.name, partial(RowLoader, context, rows, beam), 2 * total))
        else:
            chosen.append(Merging(context, beam.name, lambda level: context.loader(beam, Turn(level)), total))
    if cargo.job.transport or ((is_mostly_lifted or is_one_tier) and cargo.job.options.compact == "length"):
        return [*chosen, Rearranging(context, rows, beam, random, total)]
    return chosen


def _fills_its_only_container(context: SearchContext) -> bool:
    """So full that the exchange, which seeks a place for every piece, will not find one."""
    spaces, volume = context.bounds.spaces, context.bounds.loadable @ context.cargo.volumes
    is_only = len(spaces) == 1 and spaces[0].container.count == 1
    return is_only and bool(volume > FULLEST_FOR_THE_EXCHANGE * spaces[0].room.volume)


def _piece_by_piece_weights(context: SearchContext, pieces: int, stops: int) -> dict[str, float]:
    """Where pieces are mostly unlike, blocks gain little, and stops or weak pieces suit the other methods better."""
    items = context.cargo.items
    is_assorted = pieces > MOST_PIECES_FOR_EVERY_METHOD and pieces <= MOST_PIECES_PER_KIND * len(items)
    if is_assorted and stops > 1 and not context.cargo.is_max.any():
        if pieces <= MOST_PIECES_PER_KIND_FOR_SINGLES * len(items):
            return {"anneal": 1, "multistart": 1, "beam": MINOR}
        if stops >= MANY_STOPS:
            return {"multistart": 1, "anneal": 1 / 2, "beam": 1 / 2}
    if stops >= MANY_STOPS and pieces <= MOST_PIECES_PER_STOP_FOR_SINGLES * stops:
        return {"anneal": 1, "multistart": 1}
    has_weak_pieces = items["no_top"].any() or np.isfinite(items["max_load"]).any()
    return {"multistart": 1 / 2} if is_assorted and (has_weak_pieces or stops > 1) else {}


def _auto(context: SearchContext, beam: Beam, random: np.random.Generator, may_pack_first: bool) -> list[Strategy]:
    cargo, containers = context.cargo, max(context.bounds.by_capacity, 1)
    pieces = int(context.bounds.loadable.sum())
    each, stops = pieces / containers, len(np.unique(cargo.items["stop"]))
    has_types = len(context.bounds.spaces) > 1
    has_choice = containers > 1 or has_types
    packs_first = may_pack_first and has_choice and each <= SOME_PIECES
    is_bin_packing = each <= FEW_PIECES and containers > MANY_CONTAINERS and not cargo.job.has_shared_boxes
    is_small = pieces <= MOST_PIECES_IN_A_SMALL_ORDER
    chosen: list[Strategy] = []
    if each <= MANY_PIECES and not (each > MOST_PIECES_FOR_EVERY_METHOD and _fills_its_only_container(context)):
        weight = 8 if is_bin_packing else 3 if is_small or (each <= SOME_PIECES and not has_types) else 1 / 4
        chosen.append(Packing(context, REGISTRY["exchange"].load()(random, context.budget), beam, weight, packs_first))
    piece_by_piece = _piece_by_piece_weights(context, pieces, stops)
    beam_weight = piece_by_piece.pop("beam", 1)
    if is_bin_packing:
        chosen.append(Loading(context, beam, MINOR, Duty.RESERVE))
    elif has_choice or beam_weight < 1:
        chosen += [Loading(context, beam, beam_weight, Duty.LOAD), Loading(context, beam, MINOR, Duty.SHORTEN)]
    else:
        chosen.append(Loading(context, beam, 1))
    if not is_bin_packing:
        chosen.append(Mixing(context, "mix-tree", pruned_tree, beam, beam_weight / 4, only_the_tail=True))
    head_start = HEAD_START * (packs_first and (is_bin_packing or is_small))
    for strategy in chosen[1:]:
        strategy.entry = head_start
    if pieces <= (FEW_PIECES if has_choice else MOST_PIECES_FOR_EVERY_METHOD) and not cargo.is_max.any():
        for name in ("anneal", "multistart"):
            chosen.append(Loading(context, REGISTRY[name].load()(random), MINOR))
            chosen[-1].entry = head_start + HEAD_START // 4
    else:
        if beam_weight < 1:
            # One turn of the beam can take most of the time here, so it waits until the others have had theirs.
            for strategy in chosen:
                strategy.first_share = FIRST_REFINEMENT * isinstance(strategy, Loading | Mixing)
        for name, weight in piece_by_piece.items():
            chosen.append(Loading(context, REGISTRY[name].load()(random), weight, Duty.LOAD))
    if choices := context.bounds.choices:
        later: list[Strategy] = []
        if pieces <= MOST_PIECES and is_plain_order(cargo.job):
            chosen.insert(0, CartonPacking(context, choices, 3 if is_small else MINOR))
        else:
            later.append(Proving(context, choices, 1 if is_small else MINOR / 4))
        if has_types and not is_small and containers <= MANY_CONTAINERS and not cargo.job.transport:
            later.append(ValueCorrection(context, choices, beam, random, 4))
        for strategy in later:
            strategy.entry = EFFORT_BEFORE_GOALS
        chosen += later
    if len(cargo.items) == 1 and not context.pinned:
        chosen.append(LPatterns(context, beam, 1 / 2))
    if len(cargo.items) > MANY_KINDS or stops > MANY_KINDS // 4:
        chosen.insert(0, Loading(context, Towers(), 1, Duty.LOAD))
    return chosen
