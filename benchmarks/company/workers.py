"""Works off a full queue with one worker of one slot, and then with two, and prints how much each finishes.

A run lasts its time limit however slow the machine is, so the trial loads that each run's search got are printed too.
"""

import argparse
import statistics
import time

from benchmarks.company.installation import Installation, add_database_flag, cartons
from tests.server import wait_for


def main(arguments: list[str] | None = None) -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.company.workers", description=__doc__)
    add_database_flag(parser)
    parser.add_argument("--runs", type=int, default=14, metavar="N", help="for each worker, at most 30")
    parser.add_argument("--time", type=float, default=1, metavar="SECONDS", help="each run's time limit")
    args = parser.parse_args(arguments)
    print(f"{'workers':<9}{'runs':>5}{'runs a minute':>15}{'ratio':>7}{'trial loads a run':>19}")
    rates = []
    with Installation(args.database) as site:
        site.start(webs=1, workers=0)
        for workers in (1, 2):
            site.start(webs=0, workers=1, slots=1)
            visitors = [site.visitor() for _ in range(workers)]
            started = time.monotonic()
            runs = [(visitor, visitor.plan(cartons(args.time))) for _ in range(args.runs) for visitor in visitors]
            wait_for(lambda: site.sql("SELECT count(*) FROM loads_run WHERE status <> 'done'") == [(0,)], "the runs")
            rates.append(len(runs) * 60 / (time.monotonic() - started))
            effort = statistics.median(visitor.run(run)["plan"]["search"]["effort"] for visitor, run in runs)
            print(f"{workers:<9}{len(runs):>5}{rates[-1]:>15.1f}{rates[-1] / rates[0]:>7.2f}{effort:>19,.0f}")


if __name__ == "__main__":
    main()
