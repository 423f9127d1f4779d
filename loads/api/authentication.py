"""How the API recognises a browser."""

from rest_framework.authentication import SessionAuthentication
from rest_framework.request import Request


class VisitorAuthentication(SessionAuthentication):
    """Checks the CSRF token of every visitor. DRF checks only signed-in users, but a visitor owns loads too."""

    def authenticate(self, request: Request) -> None:
        self.enforce_csrf(request)
