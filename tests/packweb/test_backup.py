import json
import zipfile
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.apps import apps
from django.core.management import CommandError
from django.db import connection

from loads.models import Letterhead, Load, Run, Thumbnail
from packweb.operations import tables
from packweb.operations.backup import back_up, restore
from tests.loads.people import Team, logo_file

pytestmark = pytest.mark.django_db(transaction=True)


def everything():
    return {model: list(model.objects.order_by("pk").values()) for model in apps.get_models()}


@pytest.fixture
def team():
    team = Team.founded()
    Thumbnail.objects.create(run=team.run, png=bytes(range(256)))
    Letterhead.objects.update(logo=logo_file())
    team.load.container_details.create(equipment="C", ordinal=1, number="CSQU3054383", tare_kg=2185.5)
    return team


@pytest.fixture
def file(team, tmp_path):
    back_up(tmp_path / "backup.zip")
    return tmp_path / "backup.zip"


def rewrite(file, name, change):
    with zipfile.ZipFile(file) as archive:
        members = {member: archive.read(member) for member in archive.namelist()}
    with zipfile.ZipFile(file, "w") as archive:
        for member, content in members.items():
            archive.writestr(member, change(content) if member == name else content)


def test_a_restore_gives_back_every_row_to_the_microsecond_and_only_on_request(team, file):
    before = everything()
    team.load.delete()
    team.workspace.loads.create(name="Since")
    with pytest.raises(CommandError, match="--replace"):
        restore(file, replace=False)

    restore(file, replace=True)

    assert everything() == before
    assert file.stat().st_mode & 0o077 == 0


def test_a_backup_sees_one_moment_and_keeps_no_writer_waiting(team, tmp_path, monkeypatch):
    read_rows = tables.read_rows

    def write():
        Run.objects.create(workspace=team.workspace, load=team.workspace.loads.create(), job={})
        connection.close()

    def read_rows_among_writers(table):
        with ThreadPoolExecutor(1) as pool:
            pool.submit(write).result()
        return read_rows(table)

    monkeypatch.setattr(tables, "read_rows", read_rows_among_writers)
    manifest = back_up(tmp_path / "backup.zip")

    assert (manifest.rows["loads_load"], manifest.rows["loads_run"]) == (2, 1)
    assert Load.objects.count() > 10


def with_migrations(change):
    def changed(content):
        manifest = json.loads(content)
        return json.dumps(manifest | {"migrations": change(manifest["migrations"])})

    return changed


@pytest.mark.parametrize(
    ("name", "change", "message"),
    [
        ("tables/loads_share.jsonl", lambda content: content.split(b"\n", 1)[1], "rows of loads_share are missing"),
        ("tables/loads_run.jsonl", lambda content: content[:-9], "damaged"),
        ("tables/loads_run.jsonl", lambda content: content.replace(b'"id":"', b'"id":"x', 1), "damaged"),
        ("manifest.json", lambda content: b"[]", "damaged"),
        ("manifest.json", with_migrations(lambda known: [*known, ["loads", "9999_later"]]), "later release"),
        ("manifest.json", with_migrations(lambda known: known[:-1]), "earlier release"),
    ],
)
def test_a_backup_that_cannot_be_restored_changes_nothing(team, file, name, change, message):
    rewrite(file, name, change)
    team.workspace.loads.create(name="Since")
    before = everything()

    with pytest.raises(CommandError, match=message):
        restore(file, replace=True)

    assert everything() == before


def test_files_that_cannot_be_used_are_named(tmp_path):
    (tmp_path / "notes.txt").write_text("not a backup")

    with pytest.raises(CommandError, match=r"notes\.txt is damaged, or not a backup"):
        restore(tmp_path / "notes.txt", replace=True)
    with pytest.raises(CommandError, match=r"cannot read .*missing"):
        restore(tmp_path / "missing", replace=True)
    with pytest.raises(CommandError, match=r"cannot write .*missing"):
        back_up(tmp_path / "missing" / "backup.zip")
