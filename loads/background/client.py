"""Whether anyone still waits for the answer to the request that this thread serves."""

import threading
from contextvars import ContextVar

# The server sets the event when the request's connection closes.
client_left: ContextVar[threading.Event] = ContextVar("client_left")


def has_client_left() -> bool:
    event = client_left.get(None)
    return event is not None and event.is_set()
