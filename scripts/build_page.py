#!/usr/bin/env python3
"""Bundle the page's scripts with their libraries into static/built/, which git ignores, beside fonts and licences."""

import hashlib
import json
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

MANIFESTS = ("package.json", "package-lock.json", ".npmrc")


def build_page(root: Path) -> None:
    """Does nothing, and needs no npm, if the bundles are those of the present scripts and manifests."""
    target = root / "static" / "built"
    scripts = sorted(path for path in (root / "static").rglob("*.js") if target not in path.parents)
    sources = [*(root / name for name in MANIFESTS), *scripts]
    stamp, digest = target / ".sources.sha256", hashlib.sha256(b"".join(map(Path.read_bytes, sources))).hexdigest()
    if stamp.exists() and stamp.read_text() == digest:
        return
    npm = shutil.which("npm") or sys.exit("Building Packweb's page needs npm. Install Node.js, or install a wheel.")
    # Not in the checkout, where `npm ci --omit=dev` would remove a developer's tools.
    with tempfile.TemporaryDirectory() as folder:
        for source in sources:
            _copy(source, folder / source.relative_to(root))
        install = ("ci", "--omit=dev", "--ignore-scripts", "--prefer-offline")
        for arguments in (install, ("run", "bundle")):
            subprocess.run([npm, *arguments, "--loglevel=warn"], cwd=folder, stdout=sys.stderr, check=True)
        shutil.rmtree(target, ignore_errors=True)
        shutil.copytree(folder / target.relative_to(root), target)
        for name, source in json.loads((root / "package.json").read_bytes())["copied"].items():
            _copy(Path(folder, "node_modules", source), target / name)
    stamp.write_text(digest)


def _copy(source: Path, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    shutil.copyfile(source, target)


if __name__ == "__main__":
    build_page(Path(__file__).resolve().parent.parent)
