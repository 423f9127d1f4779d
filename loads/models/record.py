"""What all stored things share."""

import uuid

from django.db import models

# Of the job and plan shapes in docs/format.md. Each row keeps the version that it was written in.
FORMAT_VERSION = 1


class Record(models.Model):
    """A row with an unguessable id."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        abstract = True


class Document(Record):
    """A row that holds JSON in the job and plan format."""

    format_version = models.PositiveSmallIntegerField(default=FORMAT_VERSION, editable=False)

    class Meta:
        abstract = True
