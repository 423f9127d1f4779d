import pytest
from django.core.cache import cache
from huey.contrib.djhuey import HUEY
from rest_framework.test import APIClient


class Browser(APIClient):
    """Sends JSON and the CSRF token, as the page does."""

    default_format = "json"

    def __init__(self):
        super().__init__(enforce_csrf_checks=True)
        self.get("/")
        self.credentials(HTTP_X_CSRFTOKEN=self.cookies["csrftoken"].value)

    def save(self, job):
        response = self.post("/api/v1/loads/", {"name": "Week 12", "job": job})
        assert response.status_code == 201, response.content
        return response.json()["id"]

    def start(self, load_id):
        response = self.post("/api/v1/runs/", {"load": load_id})
        assert response.status_code == 201, response.content
        return response.json()["id"]

    def run(self, run_id):
        return self.get(f"/api/v1/runs/{run_id}/").json()


@pytest.fixture(autouse=True)
def empty_queue():
    HUEY.flush()


@pytest.fixture(autouse=True)
def fresh_rates():
    cache.clear()


@pytest.fixture
def owner(db):
    return Browser()


@pytest.fixture(params=["with a workspace", "without a workspace"])
def outsider(request, db):
    browser = Browser()
    if request.param == "with a workspace":
        browser.save({})
    return browser


@pytest.fixture
def load_id(owner, small_job):
    return owner.save(small_job)


@pytest.fixture
def run_id(owner, load_id):
    return owner.start(load_id)
