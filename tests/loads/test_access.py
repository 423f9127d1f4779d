import pytest
from django.urls import reverse

from loads.api.urls import urlpatterns
from loads.models import Container, Load, Run, Workspace

# Route, method, and the owner's status.
OWNED_ROUTES = [
    ("load-detail", "get", 200),
    ("load-detail", "patch", 200),
    ("load-detail", "delete", 204),
    ("run-detail", "get", 200),
    ("run-stop", "post", 200),
]
COLLECTIONS = {"container-list", "load-list", "run-list"}
STORING_NOTHING = {"import-list", "template"}
TESTED_WITH_THE_DOWNLOADS = {"run-file"}


def test_every_route_is_covered_here():
    others = COLLECTIONS | STORING_NOTHING | TESTED_WITH_THE_DOWNLOADS
    assert {pattern.name for pattern in urlpatterns} == {route for route, _, _ in OWNED_ROUTES} | others


@pytest.mark.parametrize(("route", "method", "status"), OWNED_ROUTES)
def test_only_the_owner_reaches_a_row(owner, outsider, load_id, run_id, route, method, status):
    url = reverse(route, args=[load_id if route.startswith("load") else run_id])
    before = list(Load.objects.values()), list(Run.objects.values())

    refusal = getattr(outsider, method)(url, {"name": "Mine now"})

    assert (refusal.status_code, refusal.json()) == (404, {"errors": [{"field": None, "message": "Not found."}]})
    assert (list(Load.objects.values()), list(Run.objects.values())) == before
    assert getattr(owner, method)(url, {"name": "Renamed"}).status_code == status


def test_the_list_of_loads_holds_only_ones_own(owner, outsider, load_id):
    assert [load["id"] for load in owner.get("/api/v1/loads/").json()["results"]] == [load_id]
    assert load_id not in outsider.get("/api/v1/loads/").text


def test_an_outsider_cannot_run_a_load_by_naming_it(owner, outsider, load_id, run_id):
    response = outsider.post("/api/v1/runs/", {"load": load_id})

    assert response.status_code == 400
    assert response.json() == {"errors": [{"field": "load", "message": "is not one of your loads"}]}
    assert [run.status for run in Run.objects.all()] == ["queued"]


def test_a_workspaces_container_is_listed_for_it_alone(owner, outsider, load_id):
    Container.objects.create(workspace=Load.objects.get(id=load_id).workspace, units={}, spec={"id": "OURS"})

    listed = owner.get("/api/v1/containers/").json()["results"]

    assert [container["spec"]["id"] for container in listed if not container["builtin"]] == ["OURS"]
    assert "OURS" not in outsider.get("/api/v1/containers/").text


@pytest.mark.parametrize("method", ["patch", "delete"])
def test_a_change_needs_the_csrf_token(owner, load_id, method):
    owner.credentials()

    response = getattr(owner, method)(f"/api/v1/loads/{load_id}/", {"name": "Forged"})

    assert response.status_code == 403
    assert "CSRF" in response.json()["errors"][0]["message"]
    assert Load.objects.get().name == "Week 12"


def test_a_visitor_gets_one_workspace_on_first_saving(owner):
    owner.get("/api/v1/loads/")
    assert Workspace.objects.count() == 0

    owner.save({})
    owner.save({})
    assert Workspace.objects.count() == 1


def test_opening_the_page_renews_the_session(owner, load_id, settings):
    assert owner.get(f"/loads/{load_id}/").cookies[settings.SESSION_COOKIE_NAME]["max-age"] == 365 * 24 * 3600
