"""The table and the plot of several packers on the same instances. All plans are judged by the engine's checker."""

from collections import Counter
from statistics import fmean, median
from typing import NamedTuple

import engine
from benchmarks.runner import Json, Solved

USUAL_SUPPORT = 0.75


class Verdict(NamedTuple):
    fill: float  # percent
    broken: set[str]  # the rules of the job that the plan breaks
    unsupported: float  # percent of the pieces, by the usual rule, whether or not the job has it
    result: Solved


def verdict_on(job: Json, result: Solved) -> Verdict:
    parsed, plan = engine.parse_job(job), result.plan
    loads = engine.describe_plan(parsed, plan)["containers"]
    pieces = [piece for loaded in plan["containers"] for piece in loaded["placements"]]
    return Verdict(
        100 * fmean([loaded["summary"]["fill"] for loaded in loads] or [0]),
        {fault.rule for fault in engine.check_plan(parsed, plan)},
        100 * fmean([not _is_supported(piece, pieces) for piece in pieces] or [0]),
        result,
    )


def print_table(verdicts: dict[str, list[Verdict]], best_known: float | None) -> None:
    print(
        f"\n{'packer':<17}{'fill %':>7}{'gap':>7}{'fullest':>9}{'valid':>7}{'unsupported %':>15}{'first plan':>12}",
        end="",
    )
    print(f"{'seconds':>9}  rules broken, in how many plans")
    fullest = [max(verdict.fill for verdict in rivals) for rivals in zip(*verdicts.values(), strict=True)]
    for packer, own in verdicts.items():
        fill = fmean(verdict.fill for verdict in own)
        gap = "-" if best_known is None else f"{best_known - fill:.2f}"
        wins = sum(verdict.fill == most for verdict, most in zip(own, fullest, strict=True))
        broken = Counter(rule for verdict in own for rule in verdict.broken)
        first = median(verdict.result.fills[0][0] if verdict.result.fills else float("inf") for verdict in own)
        print(
            f"{packer:<17}{fill:>7.2f}{gap:>7}{wins:>9}{sum(not verdict.broken for verdict in own):>7}"
            f"{fmean(verdict.unsupported for verdict in own):>15.1f}{first:>12.3f}"
            f"{fmean(verdict.result.seconds for verdict in own):>9.2f}  "
            + ", ".join(f"{rule} {plans}" for rule, plans in broken.most_common())
        )


def _is_supported(piece: Json, pieces: list[Json]) -> bool:
    """Counted here, since the checker lists only the first faults of a kind."""

    def shared(lower: Json, axis: str, extent: str) -> float:
        return float(
            max(min(piece[axis] + piece[extent], lower[axis] + lower[extent]) - max(piece[axis], lower[axis]), 0)
        )

    under = [lower for lower in pieces if lower["y"] + lower["height"] == piece["y"]]
    held = sum(shared(lower, "x", "width") * shared(lower, "z", "length") for lower in under)
    return bool(piece["y"] == 0 or held > USUAL_SUPPORT * piece["width"] * piece["length"])
