"""Installs Packweb into .venv at the locked versions, on Windows, macOS and Linux.

It needs only the standard library, and runs on a Python too old for Packweb so that it can look for a newer one.
"""

from __future__ import annotations

import hashlib
import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if sys.platform == "win32" else "bin/python")

# Every locked package has a wheel for these. Elsewhere pip would try to compile LLVM's bindings, and fail late.
VERSIONS = ("3.11", "3.12", "3.13", "3.14")
PLATFORMS = ("linux-x86_64", "linux-aarch64", "macos-arm64", "win-amd64")
SUPPORTED = (
    f"Packweb needs CPython {VERSIONS[0]} to {VERSIONS[-1]}, 64-bit, on Windows (x64), "
    "macOS (Apple silicon) or Linux with glibc (x86-64 or Arm)."
)
# Prints an interpreter's kind, version and platform. The machine is the interpreter's, which Rosetta may be emulating.
DESCRIBE = """
import platform, sys, sysconfig
system = {"darwin": "macos"}.get(sys.platform, sys.platform)
if system == "linux" and platform.libc_ver()[0] != "glibc":
    system = "musl"
kind = platform.python_implementation() + ("-free-threaded" if sysconfig.get_config_var("Py_GIL_DISABLED") else "")
place = sysconfig.get_platform() if system == "win32" else system + "-" + platform.machine()
print(kind, "%d.%d" % sys.version_info[:2], place + ("" if sys.maxsize > 2**32 else "-32-bit"))
"""
PIP = ("-m", "pip", "install", "--quiet", "--disable-pip-version-check")


def set_up(*, dev: bool) -> None:
    """Each step is skipped while the files that it depends on are unchanged."""
    npm = shutil.which("npm") or sys.exit("Packweb needs Node.js and npm, to fetch its browser libraries.")
    if not (PYTHON.exists() and shutil.which("pip", path=str(PYTHON.parent)) and is_supported(describe([str(PYTHON)]))):
        _run([*find_python(), "-m", "venv", "--clear", VENV])
    font: list[str | Path] = [PYTHON, *PIP, "--no-deps", "--require-hashes", "--requirement", "fonts.lock"]
    _unless_done(VENV / "fonts.stamp", ["fonts.lock"], font)
    install: list[str | Path] = [PYTHON, *PIP, "--constraint", "requirements.lock", "--editable"]
    locks = ["pyproject.toml", "requirements.lock"]
    if dev:
        _unless_done(VENV / "dev.stamp", locks, [*install, ".[dev]"])
        npm_ci: list[str | Path] = [npm, "ci", "--no-audit", "--no-fund"]
        _unless_done(ROOT / "node_modules" / ".stamp", ["package.json", "package-lock.json"], npm_ci)
    else:
        _unless_done(VENV / "serve.stamp", locks, [*install, ".", "--only-binary", ":all:"])
    _run([PYTHON, "scripts/build_page.py"])
    # As pip does for a wheel. Where Python may not write bytecode, each command would otherwise start later.
    _run([PYTHON, "-m", "compileall", "-q", "engine", "loads", "packweb"])


def serve(arguments: list[str]) -> None:
    command = [str(PYTHON), "-P", "-m", "packweb", "serve", *arguments]
    if sys.platform != "win32":
        os.execv(PYTHON, command)
    # On Windows, exec would give the console back at once. Ctrl-C reaches the server by itself.
    signal.signal(signal.SIGINT, lambda *_: None)
    sys.exit(subprocess.call(command))


def find_python() -> list[str]:
    """The command of a supported interpreter: the one in the variable PYTHON, or else the first that is found."""
    if os.environ.get("PYTHON"):
        candidates = [[os.environ["PYTHON"]]]
    else:
        others = (["py", f"-{each}"] if sys.platform == "win32" else [f"python{each}"] for each in reversed(VERSIONS))
        candidates = [[sys.executable], *others]
    for command in candidates:
        if is_supported(describe(command)):
            return command
    found = describe(candidates[0]) or "not a Python"
    sys.exit(f"{SUPPORTED}\n{candidates[0][0]} is {found}. Install one of those, or name it in the variable PYTHON.")


def describe(python: list[str]) -> str:
    """Such as `CPython 3.12 linux-x86_64`, or nothing if the command does not work."""
    try:
        return subprocess.run([*python, "-c", DESCRIBE], capture_output=True, text=True, check=False).stdout.strip()
    except OSError:
        return ""


def is_supported(description: str) -> bool:
    return description in {f"CPython {version} {platform}" for version in VERSIONS for platform in PLATFORMS}


def _unless_done(stamp: Path, inputs: list[str], command: list[str | Path]) -> None:
    # With the folder, since an editable install names it.
    state = hashlib.sha256(os.fsencode(ROOT) + b"".join((ROOT / name).read_bytes() for name in inputs)).hexdigest()
    if not stamp.exists() or stamp.read_text() != state:
        print(f"Setting up from {' and '.join(inputs)}.", file=sys.stderr, flush=True)
        _run(command)
        stamp.write_text(state)


def _run(command: list[str | Path]) -> None:
    if subprocess.call(command, cwd=ROOT, stdout=sys.stderr):
        sys.exit(f"Set-up stopped, since this failed: {' '.join(map(str, command))}")
