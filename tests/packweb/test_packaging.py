import json
import os
import re
import subprocess
import sys
import tarfile
import tomllib
import zipfile
from pathlib import Path

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from tests.server import Packweb, Visitor

ROOT = Path(__file__).parents[2]


def build(target, source, folder):
    command = [sys.executable, "-m", "hatchling", "build", "--target", target, "--directory", folder]
    # With no PATH there is no npm, which a build does not need once the libraries are in place.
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
        assert json.loads(visitor.get("/api/v1/containers/"))["count"] == 19
        linked = re.findall(r'"(/static/[^"]+\.\w+)"', visitor.get("/").decode())
        vendored = [f"/static/vendor/{name}" for name in json.loads((ROOT / "package.json").read_text())["vendor"]]
        assert linked
        assert all(visitor.get(path) for path in linked + vendored)


def test_the_lock_pins_every_dependency_within_its_range():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    locked = dict(re.findall(r"^(\S+)==(\S+)", (ROOT / "requirements.lock").read_text(), re.MULTILINE))

    for requirement in map(Requirement, project["dependencies"] + project["optional-dependencies"]["dev"]):
        assert locked[canonicalize_name(requirement.name)] in requirement.specifier


def test_the_locks_name_no_registry():
    assert "://" not in (ROOT / "requirements.lock").read_text()
    assert '"resolved"' not in (ROOT / "package-lock.json").read_text()
