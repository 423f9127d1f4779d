"""Everything that Packweb stores."""

from loads.models.container import Container
from loads.models.load import Load
from loads.models.run import Run
from loads.models.workspace import Workspace

__all__ = ["Container", "Load", "Run", "Workspace"]
