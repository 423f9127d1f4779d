"""Equipment to load into."""

from django.db import models

from loads.models.record import Document
from loads.models.workspace import Workspace


class Container(Document):
    """One type of container, truck or pallet. A built-in one has no workspace."""

    workspace = models.ForeignKey(Workspace, null=True, blank=True, on_delete=models.CASCADE, related_name="containers")
    position = models.PositiveIntegerField(default=0, help_text="Its place in lists.")
    units = models.JSONField()
    spec = models.JSONField(help_text="One entry of a job's `containers`.")

    class Meta:
        ordering = ("position", "created_at")

    def __str__(self) -> str:
        return str(self.spec.get("name", self.spec["id"]))

    @property
    def builtin(self) -> bool:
        return self.workspace_id is None
