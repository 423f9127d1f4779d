"""Hatchling's build hook: every build carries the page and its libraries, so it loads nothing from another host."""

import subprocess
import sys
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class PageHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        subprocess.run([sys.executable, Path(self.root, "scripts", "build_page.py")], check=True)
        if self.target_name == "sdist":
            build_data["artifacts"].append("/static/built")
        elif version != "editable":  # An editable install reads both folders from the checkout.
            build_data["force_include"].update({"static": "packweb/static", "templates": "packweb/templates"})
