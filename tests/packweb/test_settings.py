import os
import runpy
import subprocess
import sys

import pytest
from django.core.exceptions import ImproperlyConfigured
from django.core.management import call_command

from packweb.data_folder import open_data_folder, secret_key
from packweb.settings import deployment
from tests.server import clean_environment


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
    response = client.head("/static/built/main.js")

    assert response.headers["Content-Type"].startswith("text/javascript")
    assert "max-age=0" in response.headers["Cache-Control"]


@pytest.fixture
def settings_from(tmp_path, monkeypatch):
    def settings_from(**variables):
        monkeypatch.setattr(os, "environ", {"PACKWEB_DATA_DIR": str(tmp_path), **variables})
        return runpy.run_path(deployment.__file__)

    return settings_from


def test_the_defaults_trust_no_other_host_and_no_proxy(settings_from):
    settings = settings_from(DATABASE_URL="", PACKWEB_URL="")

    assert (settings["DEBUG"], settings["METRICS_TOKEN"]) == (False, "")
    assert settings["ALLOWED_HOSTS"] == [".localhost", "127.0.0.1", "[::1]"]
    assert settings["REST_FRAMEWORK"]["NUM_PROXIES"] == settings["ALLAUTH_TRUSTED_PROXY_COUNT"] == 0
    assert "SECURE_PROXY_SSL_HEADER" not in settings


def test_the_documented_set_up_passes_djangos_check_for_deployment(tmp_path):
    variables = {"PACKWEB_DATA_DIR": str(tmp_path), "PACKWEB_URL": "https://packweb.example.com"}
    command = [sys.executable, "-m", "django", "check", "--deploy", "--settings", "packweb.settings"]

    output = subprocess.check_output(command, env=clean_environment() | variables, text=True)

    assert "no issues (0 silenced)" in output


@pytest.mark.parametrize(
    ("url", "port", "ssl", "tls", "password"),
    [
        ("smtp://mail.test", 25, False, False, ""),
        ("smtp://me:p%40ss@mail.test", 587, False, True, "p@ss"),
        ("smtps://me:pass@mail.test", 465, True, False, "pass"),
    ],
)
def test_a_mail_password_never_travels_in_the_clear(settings_from, url, port, ssl, tls, password):
    settings = settings_from(PACKWEB_SMTP_URL=url)

    names = ("HOST", "PORT", "USE_SSL", "USE_TLS", "HOST_PASSWORD")
    assert [settings[f"EMAIL_{name}"] for name in names] == ["mail.test", port, ssl, tls, password]


@pytest.mark.parametrize(
    "variables",
    [
        {"DATABASE_URL": "mysql://me:hidden@host/packweb"},
        {"DATABASE_URL": "postgresql://me:hidden@host:port/packweb"},
        {"DATABASE_URL": "postgresql://me:hidden@host"},
        {"REDIS_URL": "localhost:6379"},
        {"PACKWEB_URL": "https://example.test/packweb/"},
        {"PACKWEB_SECRET_KEY": "hidden"},
        {"PACKWEB_PROXIES": "-1"},
        {"PACKWEB_LOG_FORMAT": "xml"},
        {"PACKWEB_SMTP_URL": "smtp://mail.test", "PACKWEB_ALLOWED_HOSTS": "*"},
    ],
)
def test_a_wrong_variable_is_named_and_its_value_is_not(settings_from, variables):
    with pytest.raises(ImproperlyConfigured, match=next(iter(variables))) as refusal:
        settings_from(**variables)

    assert "hidden" not in str(refusal.value)


def test_tests_keep_their_own_variables_and_drop_the_developers_installation(monkeypatch):
    kept = {"PACKWEB_CACHE_DIR": "cache", "PACKWEB_CHROMIUM": "chrome", "PACKWEB_SCHEMA_EXAMPLES": "100"}
    monkeypatch.setattr(os, "environ", kept | {"PACKWEB_DATA_DIR": "data", "DATABASE_URL": "postgresql:///packweb"})

    assert clean_environment() == kept
