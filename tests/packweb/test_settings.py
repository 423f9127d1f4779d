import subprocess
import sys

from django.core.management import call_command

from packweb.data_folder import open_data_folder, secret_key


def test_django_finds_no_fault_in_the_project(capsys):
    call_command("check", fail_level="WARNING")
    assert "no issues" in capsys.readouterr().out


def test_each_installation_keeps_a_private_secret_of_its_own(tmp_path, monkeypatch):
    monkeypatch.setenv("PACKWEB_DATA_DIR", str(tmp_path / "new" / "data"))
    folder = open_data_folder()

    secret = secret_key(folder)

    assert len(secret) >= 50
    assert secret_key(folder) == secret != secret_key(tmp_path)
    assert folder.stat().st_mode & 0o077 == (folder / "secret_key").stat().st_mode & 0o077 == 0


def test_the_command_line_starts_without_the_web_stack():
    script = "import sys, packweb.cli, packweb.cli.serve; print({'django', 'huey', 'twisted'} & set(sys.modules))"

    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "set()\n"


def test_modules_are_served_as_javascript_and_revalidated(client):
    response = client.head("/static/vendor/preact/preact.mjs")

    assert response.headers["Content-Type"].startswith("text/javascript")
    assert "max-age=0" in response.headers["Cache-Control"]
