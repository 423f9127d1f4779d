"""How short the 730 cartons of docs/cartons.json are loaded, with both kinds upright and with both free to turn."""

import argparse
import json
from pathlib import Path

from benchmarks.runner import add_run_flags, solved

CARTONS = Path(__file__).parents[1] / "docs" / "cartons.json"


def main(arguments: list[str] | None = None) -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.cartons", description=__doc__)
    add_run_flags(parser)
    args, job = parser.parse_args(arguments), json.loads(CARTONS.read_text())
    jobs = {
        rotation: job | {"items": [item | {"rotation": rotation} for item in job["items"]]}
        for rotation in ("upright", "any")
    }
    for rotation, result in zip(jobs, solved(jobs, args), strict=True):
        (loaded,) = result.plan["containers"]
        length = max(piece["z"] + piece["length"] for piece in loaded["placements"])
        heaps = loaded["summary"]["heaps"]
        print(f"{rotation}: {len(loaded['placements'])} pieces, {length:,} mm, {heaps} heaps, {result.seconds:.2f} s")


if __name__ == "__main__":
    main()
