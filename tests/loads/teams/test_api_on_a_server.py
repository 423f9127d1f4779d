"""The API of a real server, against its own schema and its own documentation."""

import json
import os
import re
import subprocess
import sys
import uuid
from pathlib import Path

import pytest
import requests
import schemathesis
from django.core.management import call_command
from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import strategies as st
from schemathesis import GenerationMode
from schemathesis.checks import not_a_server_error
from schemathesis.specs.openapi import checks

from tests.loads.people import CRATE, JOB, PASSWORD

CHECKS = [
    not_a_server_error,
    checks.status_code_conformance,
    checks.content_type_conformance,
    checks.response_schema_conformance,
]
# For each operation. Raise it for a deeper run.
EXAMPLES = int(os.environ.get("PACKWEB_SCHEMA_EXAMPLES", "5"))
DOCUMENTED = re.findall(r"```(sh|python)\n(.*?)```", (Path(__file__).parents[3] / "docs/api.md").read_text(), re.DOTALL)


class Client:
    """Signs up, makes a key as a person would, and calls with it."""

    def __init__(self, url):
        self.url, browser = url, requests.Session()
        browser.trust_env = False
        for page, fields in (
            ("/accounts/signup/", {"email": f"{uuid.uuid4()}@example.test", "password1": PASSWORD}),
            ("/account/", {"name": "Tests"}),
        ):
            browser.get(url + page)
            answer = browser.post(url + page, fields | {"csrfmiddlewaretoken": browser.cookies["csrftoken"]})
        self.key = re.search(r'value="(pw_[^"]+)"', answer.text)[1]
        self.session = requests.Session()
        self.session.trust_env = False
        self.session.headers["Authorization"] = f"Bearer {self.key}"

    def post(self, route, body):
        return self.session.post(f"{self.url}/api/v1/{route}/", json=body)

    def one_of_everything(self):
        """Ids by the name of their route or field."""
        run = self.post("solve", JOB).headers["Location"].split("/")[-2]
        load = self.post("loads", {"job": JOB}).json()
        catalog = self.post("catalogs", {"name": "Range"}).json()["id"]
        share = self.post("shares", {"load": load["id"], "records_loading": True}).json()
        version = self.post("plans", {"load": load["id"], "run": run}).json()["id"]
        return {
            "load": load["id"],
            "workspace": load["workspace"],
            "run": version,
            "plan": version,
            "catalog": catalog,
            "article": self.post("articles", {"catalog": catalog, "code": "K", "item": CRATE}).json()["id"],
            "container": self.post("containers", {"spec": {"id": str(uuid.uuid4()), **CRATE}}).json()["id"],
            "share": share["id"],
            "shared": share["url"].split("/")[-2],
        }


@pytest.fixture(scope="module")
def client(packweb_server):
    return Client(packweb_server)


def test_the_schema_is_valid_and_complete(tmp_path):
    call_command("spectacular", "--validate", "--fail-on-warn", "--file", tmp_path / "schema.yaml")

    assert "/api/v1/solve/" in (tmp_path / "schema.yaml").read_text()


def with_real_ids(case, ids):
    """Made-up ids would never get past the first look-up."""
    for name in case.path_parameters or ():
        case.path_parameters[name] = ids[case.path.split("/")[3].removesuffix("s")]
    for fields in (case.query, case.body):
        if isinstance(fields, dict):
            fields.update({name: ids[name] for name in ("load", "run", "catalog", "workspace") if name in fields})
    return case


def test_schemathesis_finds_no_server_error_and_no_reply_outside_the_schema(client):
    schema = schemathesis.openapi.from_dict(client.session.get(f"{client.url}/api/v1/schema/").json())
    ids, statuses = client.one_of_everything(), {}

    def try_out(operation):
        cases = st.one_of(operation.as_strategy(mode) for mode in GenerationMode)

        @settings(
            max_examples=EXAMPLES,
            derandomize=True,
            database=None,
            deadline=None,
            phases=[Phase.generate],
            suppress_health_check=list(HealthCheck),
        )
        @given(cases)
        def call(case):
            response = with_real_ids(case, ids).call(base_url=client.url, session=client.session, timeout=600)
            case.validate_response(response, checks=CHECKS)
            statuses.setdefault(operation.label, set()).add(response.status_code)

        call()

    # What deletes goes last, and the load, to which others belong, last of all.
    operations = [result.ok() for result in schema.get_all_operations()]
    operations.sort(key=lambda one: (one.method == "delete") * (1 + ("/loads/" in one.path)))
    for operation in operations:
        try_out(operation)

    assert len(statuses) == len(operations)
    assert sum(min(seen) < 300 for seen in statuses.values()) > len(operations) * 0.7


def test_the_documented_examples_run(client, tmp_path):
    variables = os.environ | {"PACKWEB_URL": client.url, "PACKWEB_KEY": client.key, "NO_PROXY": "127.0.0.1"}
    programs = {"sh": "sh", "python": sys.executable}

    printed = {
        language: subprocess.check_output([programs[language], "-c", code], env=variables, cwd=tmp_path, text=True)
        for language, code in DOCUMENTED
    }

    assert len(DOCUMENTED) == 2
    assert len(json.loads(printed["sh"])["containers"][0]["placements"]) == 4
    assert printed["python"].startswith(f"8 pieces are loaded: {client.url}/s/")
    assert (tmp_path / "sheet.pdf").read_bytes().startswith(b"%PDF")


def test_solve_names_the_field_at_fault(client):
    pins = [{"container": "C", "placements": [{"item": "A", "x": 0, "y": 50, "z": 0, **CRATE}]}]

    unreadable = client.post("solve", JOB | {"items": [{"id": "A"}]})
    floating = client.post("solve", JOB | {"pinned": pins})

    assert (unreadable.status_code, unreadable.json()["errors"][0]["field"].partition(".")[0]) == (400, "items[0]")
    assert (floating.status_code, "pinned" in floating.json()["errors"][0]["message"]) == (422, True)
