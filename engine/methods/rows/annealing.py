"""Simulated annealing over sequences of genes. It may pass through loads that break a limit, but keeps none of them."""

import math
from typing import NamedTuple

from engine.compiled import Record, Records, inlined, inner, kernel, record_type
from engine.methods.rows.decoding import decode
from engine.methods.rows.estimate import estimate
from engine.methods.rows.limits import excess
from engine.methods.rows.moves import below, change, lay_pattern
from engine.methods.rows.records import Decoded, RowProblem

# In the units of `estimate`: a unit of average worth left out, and each metre of load while one lacks room.
LOST_UNIT, CROWDED_PER_METRE = 40.0, 3.0
NEAR_MISS_CREDIT = 0.3
ANY_EXCESS, EXCESS_PER_LENGTH = 2.0, 300.0
# `strictness` scales the cost of excess. It rises during a run, until no excess is worth a unit more.
STATE = record_type(rng_state=int, temperature=float, strictness=float, best_lost=float, best_estimate=float)


class Genes(NamedTuple):
    current: Records
    trial: Records
    best: Records


@kernel
def anneal(
    problem: RowProblem, genes: Genes, decoded: Decoded, state: Record, steps: int, whole_patterns: bool
) -> None:
    """Some steps at one temperature; with `whole_patterns`, each lays the whole load out afresh."""
    cost = _cost(problem, genes, genes.current, decoded, state, math.inf)
    for _ in range(steps):
        _copy(genes.current, genes.trial)
        if whole_patterns:
            lay_pattern(problem, genes.trial, state, 0, len(genes.trial))
        else:
            change(problem, genes.trial, genes.current, state)
        acceptable = cost - state.temperature * math.log((1 + below(state, 1 << 30)) / (1 << 30))
        trial_cost = _cost(problem, genes, genes.trial, decoded, state, acceptable)
        if trial_cost <= acceptable:
            cost = trial_cost
            _copy(genes.trial, genes.current)


@inner
def _cost(problem: RowProblem, genes: Genes, judged: Records, decoded: Decoded, state: Record, bar: float) -> float:
    """Keeps the best valid load. Once the cost is over the `bar`, the rest of it is not worked out."""
    decode(problem, judged, decoded)
    totals = decoded.totals
    cost = LOST_UNIT * (totals.lost - NEAR_MISS_CREDIT * totals.near_miss)
    if totals.near_miss and totals.stacks:
        cost += CROWDED_PER_METRE * decoded.stacks[totals.stacks - 1].last_end / problem.limits.metre
    is_fuller = totals.lost < state.best_lost * (1 - 1e-9)
    if cost > bar and not is_fuller:
        return float(cost)
    beyond = excess(problem, judged, decoded)
    cost += state.strictness * (ANY_EXCESS * (beyond > 0) + EXCESS_PER_LENGTH * beyond)
    if cost > bar and (beyond > 0 or not is_fuller):
        return float(cost)
    work = estimate(problem, judged, decoded)
    if beyond == 0 and (is_fuller or (totals.lost <= state.best_lost * (1 + 1e-9) and work < state.best_estimate)):
        state.best_lost, state.best_estimate = totals.lost, work
        _copy(judged, genes.best)
    return float(cost + work)


@inlined
def _copy(source: Records, target: Records) -> None:
    for index in range(len(source)):
        target[index] = source[index]
