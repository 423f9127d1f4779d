import signal

import pytest

from scripts.build_page import build_page
from tests.server import Packweb


def pytest_sessionstart(session):
    # A shell's background job ignores Ctrl-C, and so would the commands to which tests send it.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    build_page(session.config.rootpath)


@pytest.fixture(scope="session")
def packweb_server(tmp_path_factory):
    """The base URL of a real `packweb serve` with empty data and a warm engine."""
    with Packweb(tmp_path_factory.mktemp("server"), "serve", "--port", "0") as server:
        server.wait_until_ready()
        yield server.url


@pytest.fixture
def small_job():
    """Eight cubes that fill their container, so the search ends by itself."""
    return {
        "containers": [{"id": "C", "length": 200, "width": 200, "height": 200, "count": 1}],
        "items": [{"id": "A", "length": 100, "width": 100, "height": 100, "quantity": 8}],
    }


@pytest.fixture
def endless_job():
    """Too many odd cartons for their container: the search goes on until it is stopped."""
    return {
        "containers": [{"id": "C", "length": 5898, "width": 2352, "height": 2393, "count": 1}],
        "items": [
            {"id": f"I{n}", "length": 401 + 37 * n, "width": 617 - 13 * n, "height": 307 + 19 * n, "quantity": 20}
            for n in range(20)
        ],
        "options": {"time_limit": 300},
    }
