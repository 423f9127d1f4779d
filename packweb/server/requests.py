"""ASGI middleware for HTTP: limits the size of a body, and tells a waiting view when its client has left."""

import asyncio
import json
import threading
from collections.abc import Awaitable, Callable, Mapping
from contextlib import suppress
from typing import Any

from engine import Problem
from loads import limits
from loads.api.errors import error_body
from loads.background.client import client_left

Message = Mapping[str, Any]
Receive = Callable[[], Awaitable[Message]]
Send = Callable[[Message], Awaitable[None]]
Application = Callable[[dict[str, Any], Receive, Send], Awaitable[None]]

# A client that is cut off while it sends never reads the answer, so the rest of its body is discarded for this long.
DISCARD_SECONDS = 10


def guarded(application: Application) -> Application:
    """Django alone would write a body of any size to disk, and cannot interrupt a synchronous view."""

    async def guard(scope: dict[str, Any], receive: Receive, send: Send) -> None:
        if int(dict(scope["headers"]).get(b"content-length", 0)) > limits.REQUEST_BYTES:
            await _refuse(receive, send, is_sending=True)
            return
        received, left = 0, threading.Event()
        client_left.set(left)

        async def receive_within_limit() -> Message:
            nonlocal received
            message = await receive()
            received += len(message.get("body", b""))
            if received > limits.REQUEST_BYTES:
                await _refuse(receive, send, is_sending=message.get("more_body", False))
                message = {"type": "http.disconnect"}
            if message["type"] == "http.disconnect":
                left.set()
            return message

        await application(scope, receive_within_limit, send)

    return guard


async def _refuse(receive: Receive, send: Send, *, is_sending: bool) -> None:
    reason = f"The request is larger than the limit of {limits.REQUEST_BYTES / 2**20:g} MB."
    body = json.dumps(error_body([Problem("", reason, "too_large")])).encode()
    headers = [
        (b"content-type", b"application/json"),
        (b"content-length", b"%d" % len(body)),
        (b"connection", b"close"),
    ]
    await send({"type": "http.response.start", "status": 413, "headers": headers})
    await send({"type": "http.response.body", "body": body, "more_body": True})
    with suppress(TimeoutError):
        async with asyncio.timeout(DISCARD_SECONDS):
            while is_sending:
                is_sending = (await receive()).get("more_body", False)
    await send({"type": "http.response.body"})
