import json
import os
import re
import subprocess
import sys
import tarfile
import tomllib
import zipfile
from pathlib import Path
from types import SimpleNamespace

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from loads.reports.drawing import fonts
from scripts import bootstrap
from tests.server import Packweb, Visitor

ROOT = Path(__file__).parents[2]


def build(target, source, folder):
    command = [sys.executable, "-m", "hatchling", "build", "--target", target, "--directory", folder]
    # With no PATH there is no npm, which a build does not need once the page is built.
    subprocess.run(command, cwd=source, env=os.environ | {"PATH": ""}, check=True)
    [built] = folder.iterdir()
    return built


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    """The contents of a wheel that was built from the source archive."""
    folder = tmp_path_factory.mktemp("build")
    with tarfile.open(build("sdist", ROOT, folder / "sdist")) as archive:
        archive.extractall(folder / "source", filter="data")
    [source] = (folder / "source").iterdir()
    with zipfile.ZipFile(build("wheel", source, folder / "wheel")) as wheel:
        wheel.extractall(folder / "site")
    return folder / "site"


def test_a_wheel_serves_the_page_and_its_libraries_from_its_own_files(installed, tmp_path, monkeypatch):
    (installed / "packweb" / "static" / "origin.txt").write_text("the wheel")
    monkeypatch.chdir(tmp_path)
    variables = {"PYTHONPATH": str(installed), "PACKWEB_CACHE_DIR": str(tmp_path / "cache")}

    with Packweb(tmp_path, "serve", "--port", "0", **variables) as server:
        visitor = Visitor(server.url)

        assert visitor.get("/static/origin.txt") == b"the wheel"
        assert json.loads(visitor.get("/api/v1/containers/"))["count"] >= 20
        linked = re.findall(r'"(/static/[^"]+\.\w+)"', visitor.get("/").decode())
        built = [f"/{path.relative_to(ROOT).as_posix()}" for path in (ROOT / "static" / "built").rglob("[!.]*.*")]
        assert linked
        assert all(visitor.get(path) for path in linked + built)


def test_the_lock_pins_every_dependency_within_its_range():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    locked = dict(re.findall(r"^(\S+)==(\S+)", (ROOT / "requirements.lock").read_text(), re.MULTILINE))

    for requirement in map(Requirement, project["dependencies"] + project["optional-dependencies"]["dev"]):
        assert locked[canonicalize_name(requirement.name)] in requirement.specifier


def test_the_locks_name_no_registry():
    assert "://" not in (ROOT / "requirements.lock").read_text()
    assert '"resolved"' not in (ROOT / "package-lock.json").read_text()


def test_the_cjk_font_is_held_to_its_hash_and_its_package_is_never_imported(monkeypatch):
    assert fonts._cjk_font().startswith(b"ttcf")
    assert "paperang_p2_fonts_cjk" not in sys.modules

    monkeypatch.setattr(fonts, "CJK_SHA256", "0" * 64)
    with pytest.raises(RuntimeError, match="is not the font"):
        fonts._cjk_font()


@pytest.mark.parametrize(
    "python",
    ["CPython 3.15 linux-x86_64", "CPython 3.13 macos-x86_64", "CPython 3.12 win32-32-bit", "PyPy 3.11 win-amd64"],
)
def test_set_up_refuses_a_python_without_wheels_before_it_installs_anything(python, monkeypatch):
    assert bootstrap.find_python()
    monkeypatch.setattr(bootstrap, "describe", lambda command: python)

    with pytest.raises(SystemExit, match=f"(?s)needs CPython 3.11 to 3.14.*is {python}"):
        bootstrap.find_python()


def test_on_windows_set_up_asks_the_launcher_for_a_python_with_wheels(monkeypatch):
    installed = {"-3.13": "CPython 3.13 win-amd64", sys.executable: "CPython 3.15 win-amd64"}
    monkeypatch.delenv("PYTHON", raising=False)
    monkeypatch.setattr(bootstrap, "sys", SimpleNamespace(platform="win32", executable=sys.executable))
    monkeypatch.setattr(bootstrap, "describe", lambda command: installed.get(command[-1], ""))

    assert bootstrap.find_python() == ["py", "-3.13"]


def test_the_test_command_installs_the_programs_that_a_machine_lacks(tmp_path):
    """On a PATH of stand-ins, where `apt-get` only prints its arguments."""
    for name, script in {
        "apt-get": 'echo "$@"',
        "id": "echo 0",
        "env": 'shift; "$@"',
        "python3": ":",
        "npm": ":",
    }.items():
        (tmp_path / name).write_text(f"#!/bin/sh\n{script}\n")
        (tmp_path / name).chmod(0o755)

    output = subprocess.check_output([ROOT / "scripts" / "programs"], env={"PATH": str(tmp_path)}, text=True)

    assert output.splitlines()[-1].endswith("--no-install-recommends chromium-headless-shell redis-server postgresql")
    assert "scripts/programs" in (ROOT / "scripts" / "test").read_text()
