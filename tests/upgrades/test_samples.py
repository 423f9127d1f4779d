"""Data that earlier releases stored opens in this one, for the same cookies, keys and links."""

import json
import sqlite3
import zipfile
from contextlib import closing
from pathlib import Path

import pytest
from django.apps import apps

from benchmarks.company.installation import Installation
from loads.models import BackgroundTask, TaskContent

HERE = Path(__file__).parent
BACKUPS = sorted(HERE.glob("*.zip"))
FIRST_SECRET = "the secret of the first sample, which guards nothing at all"


def holds(answer, earlier):
    """Fields may have been added."""
    if isinstance(earlier, dict):
        return all(name in answer and holds(answer[name], value) for name, value in earlier.items())
    if isinstance(earlier, list):
        return len(answer) == len(earlier) and all(map(holds, answer, earlier))
    return answer == earlier


def own_containers(page):
    """The built-in ones are not stored data: each release brings its own."""
    return {"results": [row for row in page["results"] if not row["builtin"]]}


def assert_opens(site, sample):
    site.start(webs=1, workers=0)
    for line in sample.with_suffix(".jsonl").read_text().splitlines():
        asked = json.loads(line)
        caller = site.visitor()
        caller.headers |= asked["headers"]
        answer = json.loads(caller.get(f"/api/v1/{asked['path']}"))
        if asked["path"].startswith("containers/"):
            answer, asked["answer"] = own_containers(answer), own_containers(asked["answer"])
        assert holds(answer, asked["answer"]), (asked["path"], answer)
        if answer.get("plan") and "id" in answer:
            assert caller.get(f"/api/v1/runs/{answer['id']}/sheet.pdf").startswith(b"%PDF")
            assert caller.get(answer["thumbnail"]).startswith(b"\x89PNG")


def test_the_first_releases_data_folder_opens_in_place_and_by_way_of_a_backup_in_postgresql():
    sample = HERE / "0002.sql"
    with Installation("sqlite") as site, Installation("postgresql") as moved:
        (site.folder / "data").mkdir()
        (site.folder / "data" / "secret_key").write_text(FIRST_SECRET)
        with closing(sqlite3.connect(site.folder / "data" / "packweb.sqlite3")) as database:
            database.executescript(sample.read_text())
        backup = str(site.folder / "backup.zip")
        site.run("backup", backup)

        moved.run("restore", backup)

        assert_opens(site, sample)
        assert_opens(moved, sample)


@pytest.mark.parametrize("sample", BACKUPS, ids=lambda path: path.stem)
def test_a_stored_backup_opens(sample):
    with Installation("sqlite") as site:
        site.run("restore", str(sample))

        assert_opens(site, sample)


def test_the_latest_sample_has_every_kind_of_record():
    with zipfile.ZipFile(BACKUPS[-1]) as backup:
        rows = json.loads(backup.read("manifest.json"))["rows"]

    caches = (BackgroundTask, TaskContent)  # A backup leaves them empty.
    tables = [model._meta.db_table for model in apps.get_app_config("loads").get_models() if model not in caches]
    assert [table for table in tables if not rows.get(table)] == []
