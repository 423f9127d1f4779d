"""A file on standard input, its grids as JSON on standard output.

The arguments are the module that reads it, and a JSON list of the hidden sheets to open too: names, numbers or `*`.
"""

import contextlib
import gc
import importlib
import json
import sys

from loads.unpacking.grid import Grid, UnpackError

MEMORY_BYTES = 768 * 2**20


def _grids(kind: str, data: bytes, hidden_sheets: list[str]) -> list[Grid]:
    def is_wanted(grid: Grid, number: int) -> bool:
        return not grid.is_hidden or not {"*", str(number), grid.name.strip().casefold()}.isdisjoint(hidden_sheets)

    if kind == "xlsx":
        # openpyxl imports these if it can, which costs a fifth of a second, and threads that count against the cap.
        sys.modules.update(dict.fromkeys(("numpy", "PIL")))  # type: ignore[arg-type]
        from loads.unpacking.values import is_plain_xlsx

        kind = "values" if is_plain_xlsx(data) else kind
    return list(importlib.import_module(f"loads.unpacking.{kind}").grids(data, is_wanted))


def main() -> None:
    # Windows has no such cap, and macOS may refuse it.
    with contextlib.suppress(ImportError, ValueError, OSError):
        import resource

        resource.setrlimit(resource.RLIMIT_AS, (MEMORY_BYTES, MEMORY_BYTES))
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    # Cells are many small objects without cycles; a PDF's pages have cycles, and need the collector.
    if sys.argv[1] != "pdf":
        gc.disable()
    answer: dict[str, object]
    try:
        answer = {"grids": list(map(vars, _grids(sys.argv[1], sys.stdin.buffer.read(), json.loads(sys.argv[2]))))}
    except UnpackError as error:
        answer = {"fault": str(error)}
    except MemoryError:
        answer = {"fault": "wide"}
    sys.stdout.write(json.dumps(answer))


if __name__ == "__main__":
    main()
