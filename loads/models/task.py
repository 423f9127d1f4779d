"""A file or a check that a worker makes while requests wait for it, and then its cached result."""

from django.db import models
from django.utils import timezone

from loads.models.run import Run


class BackgroundTask(models.Model):
    """Any row may be deleted at any time: a request that still waits for it stores it again."""

    key = models.CharField(primary_key=True, max_length=64, help_text="A digest of all that decides the result.")
    run = models.ForeignKey(Run, null=True, blank=True, on_delete=models.CASCADE, related_name="+")
    function = models.CharField(max_length=32)
    is_slow = models.BooleanField(default=False, help_text="Slow tasks have a queue of their own.")
    created_at = models.DateTimeField(default=timezone.now)
    wanted_at = models.DateTimeField(default=timezone.now, help_text="When a request last asked for the result.")
    heartbeat_at = models.DateTimeField(null=True, blank=True, help_text="Set while a worker is at work on it.")
    status = models.PositiveSmallIntegerField(default=0, db_index=True, help_text="The result's HTTP status, or 0.")
    size = models.PositiveBigIntegerField(default=0, help_text="Of the result, in bytes.")

    def __str__(self) -> str:
        return f"{self.function} {self.key[:12]}"


class TaskContent(models.Model):
    """Apart from its task's row, which each heartbeat rewrites whole."""

    task = models.OneToOneField(BackgroundTask, on_delete=models.CASCADE, primary_key=True, related_name="content")
    data = models.BinaryField(help_text="The arguments as JSON, until the result takes their place.")

    def __str__(self) -> str:
        return f"Content of task {self.pk}"
