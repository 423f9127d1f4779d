"""The forms of the account and team pages."""

from typing import Any

from allauth.account.forms import AddEmailForm
from allauth.account.utils import filter_users_by_email
from django import forms
from django.http import HttpRequest
from django.utils.functional import lazy

from engine.messages import sentence
from loads.limits import USER_KEYS, WORKSPACE_COLLEAGUES
from loads.models import Workspace
from loads.models.workspace import COLLEAGUE_ROLES

# A form's labels are worded when it is drawn, in the language of that request.
later = lazy(sentence, str)


class NewAddressForm(AddEmailForm):  # type: ignore[misc]
    """allauth drops an unconfirmed address as soon as another is given, so the new one takes its place at once."""

    def clean_email(self) -> str:
        email = str(super().clean_email())
        if filter_users_by_email(email):
            raise forms.ValidationError(sentence("site_address_taken"))
        return email

    def save(self, request: HttpRequest) -> Any:
        address = super().save(request)
        address.set_as_primary(conditional=True)
        return address


class KeyForm(forms.Form):
    # The one that the page named, since another tab may have switched since.
    workspace = forms.UUIDField(widget=forms.HiddenInput, required=False)
    name = forms.CharField(label=later("site_key_name"), max_length=100)
    read_only = forms.BooleanField(label=later("site_key_read_only"), required=False)

    def __init__(self, user: Any, workspace: Workspace, data: Any = None) -> None:
        super().__init__(data, initial={"workspace": workspace.id})
        self._user = user

    def clean_name(self) -> str:
        if self._user.api_keys.count() >= USER_KEYS:
            raise forms.ValidationError(sentence("site_key_limit", {"count": USER_KEYS}))
        return str(self.cleaned_data["name"])


class DeleteAccountForm(forms.Form):
    email = forms.CharField(label=later("site_delete_confirm"))

    def __init__(self, user: Any, *args: Any) -> None:
        super().__init__(*args)
        self._user = user

    def clean_email(self) -> str:
        if self.cleaned_data["email"].lower() != self._user.email.lower():
            raise forms.ValidationError(sentence("site_delete_wrong_address"))
        return str(self.cleaned_data["email"])


class NameForm(forms.Form):
    name = forms.CharField(label=later("site_team_name_label"), max_length=100, required=False)


class RoleForm(forms.Form):
    role = forms.ChoiceField(
        label=later("site_role_label"),
        choices=[(role, later("site_role", {"role": role})) for role, _ in COLLEAGUE_ROLES],
    )


class InvitationForm(RoleForm):
    email = forms.EmailField(label=later("site_invite_address"), max_length=254)
    field_order = ("email", "role")

    def __init__(self, workspace: Workspace, *args: Any) -> None:
        super().__init__(*args)
        self._workspace = workspace

    def clean_email(self) -> str:
        email, workspace = str(self.cleaned_data["email"]), self._workspace
        is_owners = workspace.owner and workspace.owner.email.lower() == email.lower()
        if is_owners or workspace.memberships.filter(user__email__iexact=email).exists():
            raise forms.ValidationError(sentence("site_invite_is_member"))
        if workspace.memberships.count() + workspace.invitations.count() >= WORKSPACE_COLLEAGUES:
            raise forms.ValidationError(sentence("site_invite_limit", {"count": WORKSPACE_COLLEAGUES}))
        return email
