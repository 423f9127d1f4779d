"""Tells apart the releases of the pages' scripts and styles, which keep their names."""

import hashlib
from functools import lru_cache
from pathlib import Path

from django.conf import settings

from engine.messages import current_language
from loads.page_catalogue import script_address

STATIC = Path(settings.STATICFILES_DIRS[0])
PATTERNS = ("theme.js", "logo.svg", "css/*.css", "built/*.js", "built/inter/*.css")


def release_of_page() -> str:
    """Of the files that a page in the current language needs. The same on every machine that serves the same ones."""
    paths = sorted(path for pattern in PATTERNS for path in STATIC.glob(pattern))
    files = _digest(tuple((path, path.stat().st_mtime_ns) for path in paths))
    return hashlib.sha256((files + script_address(current_language())).encode()).hexdigest()[:16]


@lru_cache(maxsize=1)
def _digest(files: tuple[tuple[Path, int], ...]) -> str:
    return hashlib.sha256(b"".join(path.read_bytes() for path, _ in files)).hexdigest()
