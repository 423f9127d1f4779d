"""Times `packweb pack` from an empty cache to its plan, and until the whole engine is compiled."""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

JOB = Path(__file__).parent.parent / "docs" / "cartons.json"


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.first_start", description=__doc__)
    parser.add_argument("--checkout", type=Path, default=JOB.parent.parent, help="default: this one")
    checkout = parser.parse_args().checkout.resolve()
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as cache:
        environment, began = os.environ | {"PACKWEB_CACHE_DIR": cache, "PYTHONPATH": str(checkout)}, time.perf_counter()
        for label, arguments in (
            ("the plan", ("-m", "packweb", "pack", str(JOB), "--time", "0.5")),
            ("all compiled", ("-c", "import engine; engine.warm_up()")),
        ):
            subprocess.run([sys.executable, *arguments], cwd=checkout, env=environment, capture_output=True, check=True)
            print(f"{label}: after {time.perf_counter() - began:.1f} s", flush=True)


if __name__ == "__main__":
    main()
