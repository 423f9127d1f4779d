"""What a planner saves."""

from typing import TYPE_CHECKING, Any

from django.conf import settings
from django.db import models

from loads.models.record import Document
from loads.models.workspace import Workspace
from loads.synopsis import question_of, words_of

if TYPE_CHECKING:
    from loads.models.run import Run

LONGEST_NAME = 200


class Load(Document):
    """A named draft of a job. It is kept as typed, mistakes included, and validated when a run starts."""

    workspace = models.ForeignKey(Workspace, on_delete=models.CASCADE, related_name="loads")
    name = models.CharField(max_length=LONGEST_NAME, blank=True)
    updated_at = models.DateTimeField(auto_now=True)
    updated_by = models.ForeignKey(
        settings.AUTH_USER_MODEL, null=True, blank=True, on_delete=models.SET_NULL, related_name="+"
    )
    revision = models.PositiveIntegerField(default=1, help_text="Rises with each change of the name or the job.")
    deleted_at = models.DateTimeField(null=True, blank=True, help_text="A deleted load can be restored for a while.")
    question = models.CharField(max_length=64, default="", editable=False, help_text="A digest of what the job asks.")
    search_text = models.TextField(default="", editable=False)
    job = models.JSONField(default=dict, blank=True)
    # For the papers. A change to these raises no revision.
    customer = models.CharField(max_length=LONGEST_NAME, blank=True)
    booking = models.CharField(max_length=100, blank=True, help_text="The carrier's booking reference.")
    shipper = models.CharField(max_length=LONGEST_NAME, blank=True, help_text="If it is not the letterhead's company.")
    notes = models.TextField(blank=True)
    details_text = models.TextField(default="", editable=False, help_text="What a search finds in the details.")

    class Meta:
        ordering = ("-updated_at", "id")
        indexes = (models.Index(fields=["workspace", "deleted_at", "-updated_at", "id"]),)

    def __str__(self) -> str:
        return self.name or "Untitled load"

    def save(self, *args: Any, **kwargs: Any) -> None:
        self.index()
        super().save(*args, **kwargs)

    def index(self) -> None:
        """Renews what lists and searches go by. Saving in bulk must call it."""
        self.question = question_of(self.job)
        self.search_text = words_of(self.name, self.job)

    def planned_run(self) -> "Run | None":
        """The run that holds the load's current plan: the one that links, sheets and lists show."""
        return self.runs.planned().first()
