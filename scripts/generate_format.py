"""Rewrites the files that follow from the table in engine/format/. Run it after a change there; a test asks for it."""

from pathlib import Path

from engine.format.page import page_files
from engine.format.reference import with_fresh_tables
from engine.format.words import catalogue_files

ROOT = Path(__file__).parents[1]


def generated() -> dict[Path, str]:
    manual = ROOT / "docs/format.md"
    files = {ROOT / "static/format" / name: text for name, text in page_files().items()}
    files |= {ROOT / "engine/messages/en" / name: text for name, text in catalogue_files().items()}
    return files | {manual: with_fresh_tables(manual.read_text("utf-8"))}


if __name__ == "__main__":
    for path, text in generated().items():
        path.write_text(text, "utf-8")
