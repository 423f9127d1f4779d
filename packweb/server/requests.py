"""ASGI middleware that knows the HTTP requests under way, and tells a waiting view when its client has left."""

import threading
from collections.abc import Awaitable, Callable, Mapping
from typing import Any

from loads.background.client import client_left

Message = Mapping[str, Any]
Receive = Callable[[], Awaitable[Message]]
Send = Callable[[Message], Awaitable[None]]
Application = Callable[[dict[str, Any], Receive, Send], Awaitable[None]]

# Each request's `client_left`. Only the event loop's thread uses the set.
under_way: set[threading.Event] = set()


def tracked(application: Callable[..., Awaitable[None]]) -> Application:
    """Django cancels an asynchronous view when its connection closes, but cannot interrupt a synchronous one."""

    async def track(scope: dict[str, Any], receive: Receive, send: Send) -> None:
        left = threading.Event()
        client_left.set(left)

        async def receive_and_watch() -> Message:
            message = await receive()
            if message["type"] == "http.disconnect":
                left.set()
            return message

        under_way.add(left)
        try:
            await application(scope, receive_and_watch, send)
        finally:
            under_way.remove(left)

    return track


def abandon_all() -> None:
    """Ends every view's wait, which would otherwise hold up the end of the process."""
    for left in under_way:
        left.set()
