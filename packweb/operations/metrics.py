"""Prometheus metrics. Those of the queue come from the database, so every web process gives the same."""

from collections.abc import Iterator

from django.db.models import Count, Min, Sum
from django.utils import timezone
from prometheus_client import CollectorRegistry, Gauge, Histogram, ProcessCollector, disable_created_metrics
from prometheus_client.core import GaugeMetricFamily, Metric
from prometheus_client.registry import Collector

from loads.models import Run
from loads.models.run import Status
from loads.runs.consumer import open_sockets
from loads.runs.queue import live_workers, waiting_runs


class _QueueCollector(Collector):
    def collect(self) -> Iterator[Metric]:
        counts = dict(Run.objects.order_by().values_list("status").annotate(Count("id")))
        runs = GaugeMetricFamily("packweb_runs", "Stored runs.", labels=["status"])
        for status in Status.values:
            runs.add_metric([status], counts.get(status, 0))
        yield runs
        oldest = waiting_runs().aggregate(oldest=Min("created_at"))["oldest"]
        waited = (timezone.now() - oldest).total_seconds() if oldest else 0
        yield GaugeMetricFamily("packweb_longest_wait_seconds", "The age of the oldest waiting run.", waited)
        workers = live_workers().aggregate(count=Count("id"), all_slots=Sum("slots", default=0))
        yield GaugeMetricFamily("packweb_workers", "Workers that are alive.", workers["count"])
        yield GaugeMetricFamily("packweb_worker_slots", "Runs that they can solve at once.", workers["all_slots"])


disable_created_metrics()  # type: ignore[no-untyped-call]
REGISTRY = CollectorRegistry()
REGISTRY.register(_QueueCollector())
ProcessCollector(registry=REGISTRY)
Gauge("packweb_sockets", "Websockets open on this process.", registry=REGISTRY).set_function(open_sockets.total)
REQUEST_SECONDS = Histogram(
    "packweb_request_seconds",
    "Requests answered by this process.",
    ["route", "status"],
    buckets=(0.03, 0.1, 0.3, 1, 3, 10),
    registry=REGISTRY,
)
