"""A worker process, for as long as it takes runs."""

from django.db import models
from django.utils import timezone

from loads.models.record import Record


class Worker(Record):
    name = models.CharField(max_length=300, help_text="Its machine and process id.")
    slots = models.PositiveSmallIntegerField(help_text="How many runs it solves at once.")
    ready = models.BooleanField(default=False, help_text="Whether it has the engine compiled and loaded.")
    heartbeat_at = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return self.name
