"""The trials of a whole installation, small and untimed."""

from benchmarks.company import backup, crowd, faults, refusals
from tests.server import PATIENCE_SECONDS


def test_every_run_ends_once_through_kills_and_crashes_on_postgresql_and_redis(capsys):
    assert faults.main(["--database", "postgresql", "--runs", "30", "--faults", "4", "--pause", "0.3"]) == 0
    assert "30 runs accepted" in capsys.readouterr().out


def test_a_backup_under_load_carries_everything_from_sqlite_to_postgresql(capsys):
    assert backup.main(["--database", "sqlite", "--into", "postgresql", "--loads", "4"]) == 0
    assert "different: 0" in capsys.readouterr().out


def test_a_small_crowd_meets_no_error(capsys):
    assert crowd.main(["--users", "5", "--runs", "10"]) == 0
    assert "10 runs by 5 users" in capsys.readouterr().out


def test_a_refusal_names_its_limit(capsys):
    assert refusals.main(["--groups", "requests", "jobs", "lists", "--within", str(PATIENCE_SECONDS)]) == 0
    assert "pieces" in capsys.readouterr().out
