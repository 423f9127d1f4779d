"""The forms of the account and team pages."""

from typing import Any

from allauth.account.forms import AddEmailForm
from allauth.account.utils import filter_users_by_email
from django import forms
from django.http import HttpRequest

from loads.limits import USER_KEYS, WORKSPACE_COLLEAGUES
from loads.models import Workspace
from loads.models.workspace import COLLEAGUE_ROLES


class NewAddressForm(AddEmailForm):  # type: ignore[misc]
    """allauth drops an unconfirmed address as soon as another is given, so the new one takes its place at once."""

    def clean_email(self) -> str:
        email = str(super().clean_email())
        if filter_users_by_email(email):
            raise forms.ValidationError("Another account has this address.")
        return email

    def save(self, request: HttpRequest) -> Any:
        address = super().save(request)
        address.set_as_primary(conditional=True)
        return address


class KeyForm(forms.Form):
    # The one that the page named, since another tab may have switched since.
    workspace = forms.UUIDField(widget=forms.HiddenInput, required=False)
    name = forms.CharField(label="Name of a new key", max_length=100)
    read_only = forms.BooleanField(label="May only read", required=False)

    def __init__(self, user: Any, workspace: Workspace, data: Any = None) -> None:
        super().__init__(data, initial={"workspace": workspace.id})
        self._user = user

    def clean_name(self) -> str:
        if self._user.api_keys.count() >= USER_KEYS:
            raise forms.ValidationError(f"You have the limit of {USER_KEYS} keys. Revoke one first.")
        return str(self.cleaned_data["name"])


class DeleteAccountForm(forms.Form):
    email = forms.CharField(label="Type your email address to confirm")

    def __init__(self, user: Any, *args: Any) -> None:
        super().__init__(*args)
        self._user = user

    def clean_email(self) -> str:
        if self.cleaned_data["email"].lower() != self._user.email.lower():
            raise forms.ValidationError("That is not this account's address.")
        return str(self.cleaned_data["email"])


class NameForm(forms.Form):
    name = forms.CharField(label="Name of this workspace", max_length=100, required=False)


class RoleForm(forms.Form):
    role = forms.ChoiceField(choices=COLLEAGUE_ROLES)


class InvitationForm(RoleForm):
    email = forms.EmailField(label="Colleague's email address", max_length=254)
    field_order = ("email", "role")

    def __init__(self, workspace: Workspace, *args: Any) -> None:
        super().__init__(*args)
        self._workspace = workspace

    def clean_email(self) -> str:
        email, workspace = str(self.cleaned_data["email"]), self._workspace
        is_owners = workspace.owner and workspace.owner.email.lower() == email.lower()
        if is_owners or workspace.memberships.filter(user__email__iexact=email).exists():
            raise forms.ValidationError("This person is in the workspace already.")
        if workspace.memberships.count() + workspace.invitations.count() >= WORKSPACE_COLLEAGUES:
            raise forms.ValidationError(f"A workspace has at most {WORKSPACE_COLLEAGUES} members and invitations.")
        return email
