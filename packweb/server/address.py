"""The address that the server listens on."""

import errno
import ipaddress
import socket


class CannotListen(Exception):  # noqa: N818
    def __init__(self, host: str, port: int, reason: str) -> None:
        super().__init__(f"cannot listen on {_bracketed(host)}:{port}: {reason}")


def check_free(host: str, port: int) -> None:
    """Refuse a busy port or a foreign host before any slow start-up work."""
    try:
        socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET).close()
    except (OSError, TypeError) as error:  # TypeError is the socket module's answer to a name it cannot encode.
        if getattr(error, "errno", None) == errno.EADDRINUSE:
            reason = "the port is in use. Is Packweb running already? Choose another port with --port."
        else:
            reason = f"{error}. Check --host and --port."
        raise CannotListen(host, port, reason) from error


def allowed_hosts(host: str) -> str:
    """The host names to answer to. On a network, colleagues may know this machine by any name or address."""
    try:
        is_loopback = ipaddress.ip_address(host).is_loopback
    except ValueError:
        is_loopback = host == "localhost"
    return f".localhost,127.0.0.1,[::1],{_bracketed(host)}" if is_loopback else "*"


def announcement(host: str, port: int) -> str:
    if host in ("0.0.0.0", "::"):
        return f"http://localhost:{port}/ and, for colleagues, http://{socket.gethostname()}:{port}/"
    return f"http://{_bracketed(host)}:{port}/"


def _bracketed(host: str) -> str:
    return f"[{host}]" if ":" in host else host
