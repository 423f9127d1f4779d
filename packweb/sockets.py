"""Every websocket route, open only to this server's own pages."""

from typing import Any

from asgiref.typing import ASGIReceiveCallable, ASGISendCallable
from channels.auth import AuthMiddlewareStack
from channels.routing import URLRouter
from channels.security.websocket import WebsocketDenier
from django.conf import settings
from django.http.request import split_domain_port, validate_host
from django.urls import path, re_path

from loads.runs.consumer import RunConsumer

# Any, because Django's types for routes admit only HTTP views.
_deny: Any = WebsocketDenier.as_asgi()
_run: Any = RunConsumer.as_asgi()
_patterns: list[Any] = [path("ws/runs/<str:run_id>/", _run), re_path("", _deny)]
_routes = AuthMiddlewareStack(URLRouter(_patterns))


async def websocket(scope: dict[str, Any], receive: ASGIReceiveCallable, send: ASGISendCallable) -> None:
    application: Any = _routes if _is_same_origin(dict(scope["headers"])) else _deny
    await application(scope, receive, send)


def _is_same_origin(headers: dict[bytes, bytes]) -> bool:
    # Channels' own validator ignores the port, and admits every site once ALLOWED_HOSTS is "*".
    host = headers.get(b"host", b"").decode("latin-1").lower()
    origin = headers.get(b"origin", b"").decode("latin-1").lower()
    domain, _port = split_domain_port(host)
    return origin in (f"http://{host}", f"https://{host}") and validate_host(domain, settings.ALLOWED_HOSTS)
