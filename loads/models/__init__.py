"""Everything that Packweb stores."""

from loads.models.catalog import Article, Catalog
from loads.models.container import Container
from loads.models.details import ContainerDetails, Letterhead
from loads.models.key import ApiKey
from loads.models.load import Load
from loads.models.run import Run
from loads.models.share import Share
from loads.models.task import BackgroundTask, TaskContent
from loads.models.thumbnail import Thumbnail
from loads.models.ticks import ContainerTicks
from loads.models.worker import Worker
from loads.models.workspace import Invitation, Membership, Role, Workspace

__all__ = [
    "ApiKey",
    "Article",
    "BackgroundTask",
    "Catalog",
    "Container",
    "ContainerDetails",
    "ContainerTicks",
    "Invitation",
    "Letterhead",
    "Load",
    "Membership",
    "Role",
    "Run",
    "Share",
    "TaskContent",
    "Thumbnail",
    "Worker",
    "Workspace",
]
