"""Django settings: what every installation shares, and what its operator sets through environment variables."""

from packweb.settings.application import *  # noqa: F403
from packweb.settings.deployment import *  # noqa: F403
