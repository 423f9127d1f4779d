"""The ASGI application: Django for HTTP, Channels for a run's websocket."""

import os

from channels.routing import ProtocolTypeRouter
from django.core.asgi import get_asgi_application

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "packweb.settings")
http = get_asgi_application()

# Models can be imported only once Django is set up.
from packweb.server.requests import tracked  # noqa: E402
from packweb.sockets import websocket  # noqa: E402

application = ProtocolTypeRouter({"http": tracked(http), "websocket": websocket})
