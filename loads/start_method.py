"""Whether child processes may be forked from one that has loaded the engine, or must each load it afresh."""

import os
import sys


def may_fork() -> bool:
    """Windows has no fork, and on macOS the system's libraries are unsafe after one. PACKWEB_SPAWN=1 imitates both."""
    return sys.platform == "linux" and os.environ.get("PACKWEB_SPAWN") != "1"
