"""Time and memory of `packweb import` on long made-up lists: python -m benchmarks.importing [--rows 10000]"""

import argparse
import json
import os
import random
import statistics
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

from xlsxwriter import Workbook

Rows = list[list[str | float]]
HEADER: list[str | float] = [
    "Item no.",
    "Description",
    "Qty (pcs)",
    "Cartons",
    "Length (cm)",
    "Width (cm)",
    "Height (cm)",
]
HEADER += ["Net weight per carton (kg)", "Gross weight per carton (kg)", "Stackable", "Price", "Remarks"]


def made_up_rows(count: int) -> Rows:
    draw = random.Random(0)
    rows: Rows = []
    for number in range(count):
        cartons, weight = draw.randint(1, 20), draw.randint(50, 300) / 10
        size = [draw.randint(250, 900) / 10 for _ in range(3)]
        labels: list[str | float] = [f"P-{number:05}", f"Spare parts for pump {number}"]
        ends: list[str | float] = [draw.choice(["yes", "no"]), draw.randint(100, 9999) / 100]
        rows.append(
            [*labels, 12 * cartons, cartons, *size, round(weight - 1, 1), weight, *ends, draw.choice(["", "fragile"])]
        )
    return rows


def write_lists(folder: Path, rows: Rows) -> None:
    with Workbook(folder / "workbook.xlsx") as book:
        sheet = book.add_worksheet()
        for number, row in enumerate([["Packing list"], HEADER, *rows]):
            sheet.write_row(number, 0, row)
    lines = [";".join(map(str, row)) for row in [HEADER, *rows]]
    (folder / "commas.csv").write_text("\n".join(lines).replace(";", ","))
    (folder / "decimal-commas.csv").write_text("\n".join(lines).replace(".", ","))
    sizes = (f"{row[1]}\t{row[3]}\t{row[4]} x {row[5]} x {row[6]} cm\t{row[8]} kg" for row in rows)
    (folder / "size-in-one-cell.tsv").write_text("\n".join(["Description\tCartons\tSize\tWeight each", *sizes]))


def measure(path: Path) -> tuple[float, float, int]:
    """Seconds with start-up, the peak MB of the command or its child, and items."""
    start = time.perf_counter()
    command = [sys.executable, "-m", "packweb", "import", str(path)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as process:
        output = process.stdout.read() if process.stdout else b""
        _, _, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    return seconds, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10), len(json.loads(output)["items"])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=10_000)
    parser.add_argument("--runs", type=int, default=3)
    arguments = parser.parse_args()
    with TemporaryDirectory() as folder:
        write_lists(Path(folder), made_up_rows(arguments.rows))
        for path in sorted(Path(folder).iterdir()):
            seconds, megabytes, items = zip(*(measure(path) for _ in range(arguments.runs)), strict=True)
            median = statistics.median(seconds)
            print(f"{path.name:22} {items[0]:,} items  median {median:.2f} s  peak {max(megabytes):.0f} MB")


if __name__ == "__main__":
    main()
