#!/usr/bin/env python3
"""Copy the browser libraries that package.json lists under "vendor" into static/vendor/, which git ignores."""

import hashlib
import json
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

MANIFESTS = ("package.json", "package-lock.json")


def vendor(root: Path) -> None:
    """Does nothing, and needs no npm, if the copies are those of the present manifests."""
    files: dict[str, str] = json.loads((root / "package.json").read_bytes())["vendor"]
    target = root / "static" / "vendor"
    stamp = target / ".manifests.sha256"
    digest = hashlib.sha256(b"".join((root / name).read_bytes() for name in MANIFESTS)).hexdigest()
    if stamp.exists() and stamp.read_text() == digest and all((target / name).exists() for name in files):
        return
    npm = shutil.which("npm")
    if npm is None:
        sys.exit("Building Packweb needs npm, to fetch the browser libraries. Install Node.js, or install a wheel.")
    # Not in the checkout, where `npm ci --omit=dev` would remove a developer's tools.
    with tempfile.TemporaryDirectory() as folder:
        for name in (*MANIFESTS, ".npmrc"):
            if (root / name).exists():
                shutil.copy(root / name, folder)
        subprocess.run([npm, "ci", "--omit=dev", "--ignore-scripts", "--no-audit", "--no-fund"], cwd=folder, check=True)
        shutil.rmtree(target, ignore_errors=True)
        for name, source in files.items():
            (target / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(Path(folder, "node_modules", source), target / name)
    stamp.write_text(digest)


if __name__ == "__main__":
    vendor(Path(__file__).resolve().parent.parent)
