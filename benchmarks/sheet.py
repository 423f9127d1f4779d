"""Time, pages and block lines of a loading sheet, by default the 730 cartons': python -m benchmarks.sheet [JOB.json]"""

import argparse
import json
import random
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path
from tempfile import TemporaryDirectory

import pypdfium2

from benchmarks.cartons import CARTONS
from loads.reports.exports import EXPORTS, Printing, chosen_plan
from loads.reports.shipment import Json, Shipment
from loads.reports.steps import loading_steps

PACKWEB = [sys.executable, "-m", "packweb"]


def seconds_of(work: Callable[[], object], runs: int) -> str:
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return f"median {statistics.median(times):.2f} s, slowest {max(times):.2f} s"


def spare_parts(kinds: int) -> Json:
    """One piece of each kind, the worst case for a sheet. 3,000 of them fill 70% of the container."""
    dice = random.Random(1)
    sizes = ({measure: dice.randint(100, 420) for measure in ("length", "width", "height")} for _ in range(kinds))
    return {
        "containers": [{"id": "40HC", "kind": "sea", "length": 12032, "width": 2352, "height": 2698}],
        "items": [{"id": f"Part {row}", **size, "weight": 2, "rotation": "any"} for row, size in enumerate(sizes)],
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("job", nargs="?", type=Path, default=CARTONS, help="the job to plan and print")
    parser.add_argument("--kinds", type=int, help="instead, a load of this many pieces that all differ")
    parser.add_argument("--runs", type=int, default=5, help="how often to make the sheet (default: 5)")
    arguments = parser.parse_args()
    job = json.dumps(spare_parts(arguments.kinds)).encode() if arguments.kinds else arguments.job.read_bytes()
    plan = subprocess.run([*PACKWEB, "pack", "-"], input=job, stdout=subprocess.PIPE, check=False).stdout
    with TemporaryDirectory() as folder:
        job_file, sheet = Path(folder) / "job.json", Path(folder) / "sheet.pdf"
        job_file.write_bytes(job)
        command = [*PACKWEB, "report", str(job_file), "-", "--output", str(sheet)]
        whole = seconds_of(lambda: subprocess.run(command, input=plan, check=True), arguments.runs)
        pdf = sheet.read_bytes()

    def shipment() -> Shipment:
        return Shipment(json.loads(job), chosen_plan(json.loads(plan), 0), "Benchmark")

    def as_the_server_does() -> None:
        EXPORTS["sheet.pdf"].make(shipment(), Printing())

    whole_load = shipment()
    lines = sum(len(step.wall.blocks) for each in whole_load.patterns for step in loading_steps(whole_load, each[0]))
    print(f"{len(pypdfium2.PdfDocument(pdf))} pages, {lines:,} block lines in the steps, {len(pdf) / 1000:,.0f} kB")
    print(f"packweb report, with start-up and the check: {whole}")
    print(f"The sheet alone, as the server makes it: {seconds_of(as_the_server_does, arguments.runs)}")


if __name__ == "__main__":
    main()
