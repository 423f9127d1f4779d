"""Packweb's answers to django-allauth's questions."""

from typing import Any
from urllib.parse import urlencode

from allauth.account.adapter import DefaultAccountAdapter
from allauth.account.utils import get_next_redirect_url
from django.conf import settings
from django.contrib.sites.shortcuts import get_current_site
from django.http import HttpRequest

from loads.accounts.invitations import invitation_in, invitation_page
from loads.accounts.mail import send_unseen


class AccountAdapter(DefaultAccountAdapter):  # type: ignore[misc]
    def is_open_for_signup(self, request: HttpRequest) -> bool:
        """Closing sign-up keeps out strangers, not the colleagues who are invited."""
        return settings.SIGNUP_OPEN or invitation_in(request.session) is not None

    def get_login_redirect_url(self, request: HttpRequest) -> str:
        """Someone who set out to sign up for an invitation may find that they have an account."""
        return invitation_page(request.session) or str(super().get_login_redirect_url(request))

    def get_password_change_redirect_url(self, request: HttpRequest) -> str:
        return "/account/"

    def get_reset_password_from_key_url(self, key: str) -> str:
        """The link leads on to the page that was asked for before the password turned out to be forgotten."""
        url = str(super().get_reset_password_from_key_url(key))
        asked_for = get_next_redirect_url(self.request) or invitation_page(self.request.session)
        return f"{url}?{urlencode({'next': asked_for})}" if asked_for else url

    def send_mail(self, template_prefix: str, email: str, context: dict[str, Any]) -> None:
        common = {"request": self.request, "email": email, "current_site": get_current_site(self.request)}
        send_unseen(self.render_mail(template_prefix, email, common | context))


def display_name(user: Any) -> str:
    return str(user.email)
