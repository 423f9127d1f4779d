"""Writes jobs and plans to a folder, for judging by another checker."""

import argparse
import json
from pathlib import Path
from typing import Any


def add_save_flag(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--save", type=Path, metavar="FOLDER", help="write NAME.job.json and NAME.plan.json there")


def save(folder: Path | None, name: str, job: dict[str, Any], plan: dict[str, Any]) -> None:
    if folder:
        folder.mkdir(parents=True, exist_ok=True)
        for kind, document in (("job", job), ("plan", plan)):
            (folder / f"{Path(name).name}.{kind}.json").write_text(json.dumps(document))
