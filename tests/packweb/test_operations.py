import json
from concurrent.futures import ThreadPoolExecutor
from urllib.error import HTTPError

import pytest
from django.contrib.auth.models import User
from django.core.management import CommandError
from django.db import OperationalError, connection

from loads.models import ApiKey, Worker
from packweb.operations.admins import make_admin
from packweb.operations.caches import FolderCache, ResilientRedisCache
from tests.server import Packweb, Visitor
from tests.services import Redis


def fail(*args, **kwargs):
    raise OperationalError("connection refused")


def test_liveness_needs_no_database(client):
    assert client.get("/health/live/").json() == {"live": True}


def test_readiness_depends_on_the_database_alone(client, db, monkeypatch, settings):
    settings.SILENCE_SECONDS = 3600
    assert client.get("/health/ready/").json() == {"database": True, "queue": True, "worker": False}
    Worker.objects.create(name="alive", slots=2)
    monkeypatch.setattr("packweb.operations.urls.HUEY.pending_count", fail)
    response = client.get("/health/ready/")
    assert (response.status_code, response.json()) == (200, {"database": True, "queue": False, "worker": True})

    with connection.execute_wrapper(fail):
        assert client.get("/health/ready/").status_code == 503
        refusal = client.get("/api/v1/containers/")
    assert (refusal.status_code, refusal["Retry-After"]) == (503, "2")
    assert refusal["Cache-Control"] == "private, no-store"
    assert "cannot reach its database" in refusal.json()["errors"][0]["message"]


@pytest.mark.parametrize(("token", "offered"), [("", ""), ("", "Bearer "), ("right", ""), ("right", "Bearer wrong")])
def test_metrics_are_not_public(client, settings, token, offered):
    settings.METRICS_TOKEN = token

    assert client.get("/metrics/", HTTP_AUTHORIZATION=offered).status_code == 404


def test_metrics_count_runs_workers_and_requests(client, db, settings, small_job):
    settings.METRICS_TOKEN, settings.SILENCE_SECONDS = "right", 3600
    Worker.objects.create(name="alive", slots=3)
    client.post("/api/v1/runs/", {"job": small_job}, "application/json")

    lines = client.get("/metrics/", HTTP_AUTHORIZATION="Bearer right").text.splitlines()

    assert {'packweb_runs{status="queued"} 1.0', "packweb_workers 1.0", "packweb_worker_slots 3.0"} <= set(lines)
    assert any(line.startswith('packweb_request_seconds_count{route="run-list",status="201"}') for line in lines)


def test_the_policy_admits_only_the_servers_own_scripts(client, db):
    policy = client.get("/")["Content-Security-Policy"]

    assert "script-src 'self'" in policy.split("; ")
    assert "unsafe" not in policy


def test_behind_tls_cookies_are_secure_and_the_log_is_json_without_secrets(tmp_path):
    variables = {"PACKWEB_URL": "https://packweb.test", "PACKWEB_LOG_FORMAT": "json"}
    with Packweb(tmp_path, "serve", "--port", "0", "--no-worker", **variables) as server:
        proxy = Visitor(server.url, home="/health/live/")
        proxy.headers = {"Host": "packweb.test", "X-Forwarded-Proto": "https"}
        proxy.get("/")
        assert [cookie.secure for cookie in proxy.jar] == [True]
        with pytest.raises(HTTPError, match="404"):
            proxy.get("/api/v1/shared/secret-token/")
        proxy.headers["Host"] = "elsewhere.test"
        with pytest.raises(HTTPError, match="400"):
            proxy.get("/")

    entries = [json.loads(line) for line in server.output.splitlines()]
    assert {"level": "INFO", "method": "GET", "route": "shared", "status": 404}.items() <= entries[-1].items()
    assert "secret-token" not in server.output


def test_the_folder_cache_loses_no_count_and_drops_only_what_has_expired(tmp_path, monkeypatch):
    cache = FolderCache(str(tmp_path), {})
    with ThreadPoolExecutor(4) as pool:
        assert sum(pool.map(lambda _: cache.add("count", 0), range(20))) == 1
        assert sorted(pool.map(lambda _: cache.incr("count"), range(200))) == list(range(1, 201))
    cache.set("expired", 1, -1)

    monkeypatch.setattr(FolderCache, "_next_cull_at", 0.0)
    cache.set("new", 1)

    assert len(list(tmp_path.glob("*.djcache"))) == 2


def test_rates_are_shared_through_redis_and_still_counted_without_it():
    with Redis() as redis:
        one, other = (ResilientRedisCache(redis.url, {}) for _ in range(2))
        assert (one.add("count", 1), other.incr("count")) == (True, 2)

        redis.crash()
        assert (one.add("count", 1), one.incr("count")) == (True, 2)

        redis.start()
        assert one.get("count") is None


def test_an_admin_is_made_or_promoted_and_can_sign_in(client, db):
    with pytest.raises(CommandError, match="too short"):
        make_admin("ops@example.test", lambda: "short")
    with pytest.raises(CommandError, match="valid email"):
        make_admin("ops", lambda: "eleven pallets")
    user = make_admin("ops@example.test", lambda: "eleven pallets")
    ApiKey.issue(user.pk, user.workspace, "Of whoever had the address")
    make_admin("Ops@Example.test", lambda: "twelve pallets")

    client.post("/accounts/login/", {"login": "ops@example.test", "password": "twelve pallets"})

    assert client.get("/admin/").status_code == 200
    assert (User.objects.count(), ApiKey.objects.count()) == (1, 0)
