"""The two limits on what a client may send for which Daphne's options do not suffice.

Daphne receives a whole body, of any size, before the application hears of the request, so no middleware can refuse it.
Its limit on a socket's messages holds for both directions. Each subclass overrides only methods that Twisted or
Autobahn define, and tests/packweb/test_serve.py fails if a new Daphne no longer calls them.
"""

import json
from typing import Any

from daphne.http_protocol import WebRequest
from daphne.server import Server, twisted_loop
from daphne.ws_protocol import WebSocketProtocol

from engine import Problem
from loads import limits
from loads.api.errors import error_body

# A socket closes right behind its last plan, which may be megabytes. The default of 1 s would cut that off.
CLOSING_SECONDS = 120
# A client that is cut off while it sends never reads the answer, so the rest of its body is discarded for this long.
LINGER_SECONDS = 10

_MESSAGE = f"The request is larger than the limit of {limits.REQUEST_BYTES / 2**20:g} MB."
_BODY = json.dumps(error_body([Problem("", _MESSAGE, "too_large")]))
_TOO_LARGE = (
    "HTTP/1.1 413 Content Too Large\r\nContent-Type: application/json\r\nConnection: close\r\n"
    f"Content-Length: {len(_BODY)}\r\n\r\n{_BODY}"
).encode()


class _BoundedRequest(WebRequest):  # type: ignore[misc]
    _received = 0
    _refused = False

    def gotLength(self, length: int | None) -> None:  # noqa: N802
        super().gotLength(length)
        self._refuse_beyond_limit(length or 0)

    def handleContentChunk(self, data: bytes) -> None:  # noqa: N802
        self._received += len(data)
        self._refuse_beyond_limit(self._received)
        if not self._refused:
            super().handleContentChunk(data)

    def requestReceived(self, *request_line: bytes) -> None:  # noqa: N802
        if self._refused:
            self.channel.loseConnection()
        else:
            super().requestReceived(*request_line)

    def _refuse_beyond_limit(self, size: int) -> None:
        if size > limits.REQUEST_BYTES and not self._refused:
            self._refused = True
            self.requestHeaders.removeHeader(b"Expect")  # Twisted would go on to invite the body.
            self.channel.write(_TOO_LARGE)
            twisted_loop.call_later(LINGER_SECONDS, self.channel.loseConnection)


class _BoundedSocket(WebSocketProtocol):  # type: ignore[misc]
    maxMessagePayloadSize: int  # noqa: N815

    def sendMessage(self, *args: Any, **kwargs: Any) -> None:  # noqa: N802
        # Autobahn has one limit for both directions, and a plan of 200,000 pieces takes tens of megabytes.
        self.maxMessagePayloadSize = 0
        try:
            super().sendMessage(*args, **kwargs)
        finally:
            self.maxMessagePayloadSize = limits.SOCKET_MESSAGE_BYTES


def apply_limits(server: Server) -> None:
    """To be called once the server has made its factories, and before it takes a connection."""
    build_channel = server.http_factory.buildProtocol

    def build_bounded_channel(address: object) -> Any:
        channel = build_channel(address)
        channel.requestFactory = _BoundedRequest
        return channel

    server.http_factory.buildProtocol = build_bounded_channel
    server.ws_factory.protocol = _BoundedSocket
    server.ws_factory.setProtocolOptions(
        closeHandshakeTimeout=CLOSING_SECONDS,
        failByDrop=False,  # so that a client is told why its socket is closed
    )
