"""Runs batches of parcel orders through `packweb pack` under a cap on each process's data, and prints their memory."""

import argparse
import json
import resource
import subprocess
import sys
import tempfile
from contextlib import suppress
from pathlib import Path

import psutil

import engine
from benchmarks.batch import orders

SAMPLE_SECONDS = 0.2


def main(arguments: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(
        prog="python -m benchmarks.batch_memory",
        description=__doc__,
        epilog="Other flags, such as --threads and --effort, go to `packweb pack`. Linux only.",
        allow_abbrev=False,
    )
    parser.add_argument("--orders", type=int, nargs="+", default=[1000, 10_000], metavar="N", help="of each batch")
    parser.add_argument("--cap", type=int, default=1536, metavar="MB", help="as `ulimit -d` sets it")
    args, pack_flags = parser.parse_known_args(arguments)
    engine.warm_up()
    print(f"{'orders':>8}{'planned':>9}{'all processes, MB':>19}{'largest data segment, MB':>26}")
    is_whole = True
    for count in args.orders:
        planned, together, data = _peaks(count, args.cap * 2**20, pack_flags)
        print(f"{count:>8,}{planned:>9,}{together / 2**20:>19.0f}{data / 2**20:>26.0f}", flush=True)
        is_whole &= planned == count
    return int(not is_whole)


def _peaks(count: int, cap: int, flags: list[str]) -> tuple[int, int, int]:
    """The plans made, the most memory of all processes with shared pages counted once, and the most data of one."""
    together = data = 0
    with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryFile() as plans:
        batch = Path(folder) / "orders.jsonl"
        batch.write_text("".join(json.dumps(job) + "\n" for job in orders(count, 0)))
        pack = psutil.Popen(
            [sys.executable, "-m", "packweb", "pack", str(batch), *flags],
            stdout=plans,
            stderr=subprocess.DEVNULL,
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_DATA, (cap, cap)),
        )
        while pack.poll() is None:
            with suppress(psutil.NoSuchProcess, psutil.TimeoutExpired):
                memory = [process.memory_full_info() for process in (pack, *pack.children())]
                together = max(together, sum(each.pss for each in memory))
                data = max(data, *(each.data for each in memory))
                pack.wait(SAMPLE_SECONDS)
        plans.seek(0)
        return sum("containers" in json.loads(line) for line in plans), together, data


if __name__ == "__main__":
    sys.exit(main())
