"""Packweb's answers to django-allauth's questions."""

from typing import Any

from allauth.account.adapter import DefaultAccountAdapter
from django.conf import settings
from django.http import HttpRequest

from loads.accounts.invitations import invitation_in


class AccountAdapter(DefaultAccountAdapter):  # type: ignore[misc]
    def is_open_for_signup(self, request: HttpRequest) -> bool:
        """Closing sign-up keeps out strangers, not the colleagues who are invited."""
        return settings.SIGNUP_OPEN or invitation_in(request.session) is not None

    def get_password_change_redirect_url(self, request: HttpRequest) -> str:
        return "/account/"


def display_name(user: Any) -> str:
    return str(user.email)
