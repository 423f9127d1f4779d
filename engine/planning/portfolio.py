"""Which searches a job gets, and their shares of the budget. A new method is named here and in `engine.job.METHODS`.

docs/engine.md gives the choices of `auto` as a table.
"""

import numpy as np

from engine.methods.anneal.search import Anneal
from engine.methods.beam.search import Beam
from engine.methods.exchange.search import Exchange
from engine.methods.gasp.search import Gasp
from engine.methods.multistart.search import Multistart
from engine.methods.shuffle.search import Shuffle
from engine.planning.context import SearchContext
from engine.planning.mixes import SEARCHES
from engine.planning.repacking import MOST_PIECES_IN_A_SMALL_ORDER
from engine.planning.strategies import Duty, Loading, Mixing, Packing, Strategy

# A packer makes the first plan of a job up to this size; the beam is quicker on a larger one.
MOST_PIECES_TO_PACK_FIRST = 300
# The piece-by-piece methods reach arrangements that the beam's corners and blocks miss, which pays on small jobs.
MOST_PIECES_FOR_EVERY_METHOD = 60
# Pieces to a container: up to the first, the exchange beats the beam; beyond the last, it has no chance.
FEW_PIECES, SOME_PIECES, MANY_PIECES = 12, 40, 150
MANY_CONTAINERS = 8
# The exchange settles most small orders alone, within this effort.
HEAD_START = 400
MINOR = 1 / 8


def strategies(context: SearchContext) -> list[Strategy]:
    """In the order of their first turns."""
    cargo, budget = context.cargo, context.budget
    method, random, beam = cargo.job.options.method, np.random.default_rng(cargo.job.options.seed), Beam()
    may_pack_first = context.bounds.loadable.sum() <= MOST_PIECES_TO_PACK_FIRST and not context.pinned
    if method == "auto":
        return _auto(context, beam, random, may_pack_first)
    if method in SEARCHES:
        return [Mixing(context, method, beam, 1), Loading(context, beam, MINOR, Duty.RESERVE)]
    if method in ("shuffle", "gasp"):
        packer = Shuffle(random, budget) if method == "shuffle" else Gasp(random, budget)
        return [Packing(context, packer, beam, 1, may_pack_first), Loading(context, beam, MINOR / 4, Duty.RESERVE)]
    return [
        Loading(context, beam if method == "beam" else Anneal(random) if method == "anneal" else Multistart(random), 1)
    ]


def _auto(context: SearchContext, beam: Beam, random: np.random.Generator, may_pack_first: bool) -> list[Strategy]:
    cargo, containers = context.cargo, max(context.bounds.by_capacity, 1)
    pieces = int(context.bounds.loadable.sum())
    each = pieces / containers
    has_types = len(context.bounds.spaces) > 1
    has_choice = containers > 1 or has_types
    packs_first = may_pack_first and has_choice and each <= SOME_PIECES
    is_piecework = each <= FEW_PIECES and containers > MANY_CONTAINERS
    is_small = pieces <= MOST_PIECES_IN_A_SMALL_ORDER
    chosen: list[Strategy] = []
    if each <= MANY_PIECES:
        weight = 8 if is_piecework else 3 if is_small or (each <= SOME_PIECES and not has_types) else 1 / 4
        chosen.append(Packing(context, Exchange(random, context.budget), beam, weight, packs_first))
    if is_piecework or not has_choice:
        chosen.append(Loading(context, beam, MINOR if is_piecework else 1, Duty.RESERVE if is_piecework else Duty.ALL))
    else:
        chosen += [Loading(context, beam, 1, Duty.LOAD), Loading(context, beam, MINOR, Duty.SHORTEN)]
    if not is_piecework:
        chosen.append(Mixing(context, "mix-tree", beam, 1 / 4, only_the_tail=True))
    head_start = HEAD_START * (packs_first and (is_piecework or is_small))
    for strategy in chosen[1:]:
        strategy.entry = head_start
    if pieces <= (FEW_PIECES if has_choice else MOST_PIECES_FOR_EVERY_METHOD) and not cargo.is_max.any():
        for method in (Anneal, Multistart):
            chosen.append(Loading(context, method(random), MINOR))
            chosen[-1].entry = head_start + HEAD_START // 4
    return chosen
