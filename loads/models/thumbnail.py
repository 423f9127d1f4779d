"""The small picture of a plan in lists."""

from django.db import models

from loads.models.run import Run


class Thumbnail(models.Model):
    """Drawn when it is first asked for after its run has ended."""

    run = models.OneToOneField(Run, on_delete=models.CASCADE, primary_key=True, related_name="stored_thumbnail")
    png = models.BinaryField()

    def __str__(self) -> str:
        return f"Thumbnail of run {self.pk}"
