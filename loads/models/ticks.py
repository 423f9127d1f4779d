"""What the dock has ticked off."""

from django.db import models

from loads.models.load import Load
from loads.models.run import Run


class ContainerTicks(models.Model):
    """The ticks on one container of one plan. They also count in a later plan that has this very container."""

    load = models.ForeignKey(Load, on_delete=models.CASCADE, related_name="ticks")
    position = models.PositiveIntegerField(help_text="Of the container in the plan, from 1.")
    fingerprint = models.CharField(max_length=64, help_text="A digest of all that its steps follow from.")
    steps = models.JSONField(default=list, help_text="Those that are ticked off, from 1.")
    step_count = models.PositiveIntegerField(default=0)
    pieces = models.PositiveIntegerField(default=0, help_text="In the steps that are ticked off.")
    changed_at = models.JSONField(
        default=dict, help_text="When each step, `number` and `seal` was last set, in seconds since 1970."
    )
    updated_at = models.DateTimeField(auto_now=True)
    # For lists of loads, which read no plan.
    run = models.ForeignKey(
        Run, null=True, on_delete=models.SET_NULL, related_name="+", help_text="The last one known to have it."
    )
    plan_pieces = models.PositiveIntegerField(default=0, help_text="In all containers of that run's plan.")

    class Meta:
        ordering = ("position", "id")
        constraints = (models.UniqueConstraint(fields=["load", "position", "fingerprint"], name="one_row_of_ticks"),)
        verbose_name_plural = "container ticks"

    def __str__(self) -> str:
        return f"Ticks on container {self.position} of {self.load}"
