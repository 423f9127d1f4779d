"""What the papers need to know beyond the plan. None of it is part of a job, so none of it dates a plan."""

from django.db import models

from loads.models.load import Load
from loads.models.workspace import Workspace

LONGEST_MARK = 40


class ContainerDetails(models.Model):
    """One real container of a load: the `ordinal`-th of its `equipment` in whichever plan is shown.

    So a number outlasts a new plan, and never passes to a container of another type.
    """

    load = models.ForeignKey(Load, on_delete=models.CASCADE, related_name="container_details")
    equipment = models.TextField(help_text="The id of one of the job's `containers`.")
    ordinal = models.PositiveIntegerField(help_text="From 1, among the plan's containers of that type.")
    number = models.CharField(max_length=LONGEST_MARK, blank=True, help_text="By ISO 6346, or a plate or other mark.")
    seal = models.CharField(max_length=LONGEST_MARK, blank=True)
    tare_kg = models.FloatField(null=True, blank=True, help_text="As marked on this very container.")
    securing_kg = models.FloatField(null=True, blank=True, help_text="Of its dunnage and securing material.")

    class Meta:
        ordering = ("equipment", "ordinal")
        constraints = (models.UniqueConstraint(fields=["load", "equipment", "ordinal"], name="one_row_a_container"),)
        verbose_name_plural = "container details"

    def __str__(self) -> str:
        return self.number or f"{self.equipment} {self.ordinal}"


class Letterhead(models.Model):
    """Apart from its workspace's row, which nearly every request reads."""

    workspace = models.OneToOneField(Workspace, on_delete=models.CASCADE, primary_key=True, related_name="letterhead")
    company = models.CharField(max_length=200, blank=True)
    address = models.TextField(blank=True)
    signatory = models.CharField(max_length=100, blank=True, help_text="Who signs declarations of gross mass.")
    place = models.CharField(max_length=100, blank=True, help_text="Where they are signed.")
    logo = models.BinaryField(default=b"", help_text="A PNG that Packweb has encoded itself.")

    def __str__(self) -> str:
        return self.company or f"Letterhead of {self.workspace}"

    @property
    def is_blank(self) -> bool:
        return not any((self.company, self.address, self.signatory, self.place, self.logo))
