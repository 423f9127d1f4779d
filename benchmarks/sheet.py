"""Time and pages of a loading sheet, by default the 730 cartons': python -m benchmarks.sheet [JOB.json]"""

import argparse
import json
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
from loads.reports.shipment import Shipment

PACKWEB = [sys.executable, "-m", "packweb"]


def seconds_of(work: Callable[[], object], runs: int) -> str:
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return f"median {statistics.median(times):.2f} s, slowest {max(times):.2f} s"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("job", nargs="?", type=Path, default=CARTONS, help="the job to plan and print")
    parser.add_argument("--runs", type=int, default=5, help="how often to make the sheet (default: 5)")
    arguments = parser.parse_args()
    plan = subprocess.run([*PACKWEB, "pack", arguments.job], stdout=subprocess.PIPE, check=True).stdout
    with TemporaryDirectory() as folder:
        sheet = Path(folder) / "sheet.pdf"
        command = [*PACKWEB, "report", arguments.job, "-", "--output", sheet]
        whole = seconds_of(lambda: subprocess.run(command, input=plan, check=True), arguments.runs)
        pdf = sheet.read_bytes()

    def as_the_server_does() -> None:
        shipment = Shipment(json.loads(arguments.job.read_bytes()), chosen_plan(json.loads(plan), 0), "Benchmark")
        EXPORTS["sheet.pdf"].make(shipment, Printing())

    print(f"{len(pypdfium2.PdfDocument(pdf))} pages, {len(pdf) / 1000:,.0f} kB")
    print(f"packweb report, with start-up and the check: {whole}")
    print(f"The sheet alone, as the server makes it: {seconds_of(as_the_server_does, arguments.runs)}")


if __name__ == "__main__":
    main()
