"""What a planner saves."""

from django.db import models

from loads.models.record import Document
from loads.models.workspace import Workspace


class Load(Document):
    """A named draft of a job. It is kept as typed, mistakes included, and validated when a run starts."""

    workspace = models.ForeignKey(Workspace, on_delete=models.CASCADE, related_name="loads")
    name = models.CharField(max_length=200, blank=True)
    updated_at = models.DateTimeField(auto_now=True)
    job = models.JSONField(default=dict, blank=True)

    class Meta:
        ordering = ("-updated_at", "id")
        indexes = (models.Index(fields=["workspace", "-updated_at"]),)

    def __str__(self) -> str:
        return self.name or "Untitled load"
