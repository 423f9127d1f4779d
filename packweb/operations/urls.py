"""The routes for load balancers and monitoring."""

from django.conf import settings
from django.db import Error as DatabaseError
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.urls import path
from django.utils.crypto import constant_time_compare
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe
from huey.contrib.djhuey import HUEY
from prometheus_client import CONTENT_TYPE_LATEST, generate_latest

from loads.runs.queue import live_workers
from packweb.operations.metrics import REGISTRY
from packweb.operations.storage import can_store


@require_safe
@never_cache
def liveness(request: HttpRequest) -> HttpResponse:
    return JsonResponse({"live": True})


@require_safe
@never_cache
def readiness(request: HttpRequest) -> HttpResponse:
    """Only the database and its disk decide: without the queue or a worker, loads are still saved and runs wait."""
    try:
        database, worker = True, live_workers().exists()
    except DatabaseError:
        database = worker = False
    state = {"database": database, "queue": _queue_answers(), "worker": worker}
    if database and can_store():
        return JsonResponse(state)
    return JsonResponse({**state, "problem": "disk_full" if database else "no_database"}, status=503)


@require_safe
@never_cache
def metrics(request: HttpRequest) -> HttpResponse:
    offered = request.headers.get("Authorization", "")
    if not (settings.METRICS_TOKEN and constant_time_compare(offered, f"Bearer {settings.METRICS_TOKEN}")):
        raise Http404
    return HttpResponse(generate_latest(REGISTRY), content_type=CONTENT_TYPE_LATEST)


def _queue_answers() -> bool:
    try:
        HUEY.pending_count()
    except Exception:  # Huey passes on the errors of whichever store it has.
        return False
    return True


urlpatterns = [
    path("health/live/", liveness, name="liveness"),
    path("health/ready/", readiness, name="readiness"),
    path("metrics/", metrics, name="metrics"),
]
