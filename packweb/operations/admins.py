"""Users who may enter the Django admin."""

import uuid
from collections.abc import Callable

from allauth.account.models import EmailAddress
from django.contrib.auth.models import User
from django.contrib.auth.password_validation import validate_password
from django.core.exceptions import ValidationError
from django.core.management import CommandError
from django.core.validators import validate_email
from django.db import transaction

from loads.models import ApiKey


def make_admin(email: str, ask_password: Callable[[], str]) -> User:
    """An account that exists loses its password and keys: anyone may have signed up under this address."""
    email = email.strip().lower()
    user = User.objects.filter(email__iexact=email).first() or User(username=uuid.uuid4().hex, email=email)
    try:
        validate_email(email)
        validate_password(password := ask_password(), user)
    except ValidationError as error:
        raise CommandError(" ".join(error.messages)) from error
    user.set_password(password)
    user.is_active = user.is_staff = user.is_superuser = True
    with transaction.atomic():
        user.save()
        ApiKey.objects.filter(user=user).delete()
        EmailAddress.objects.update_or_create(user=user, email=email, defaults={"primary": True, "verified": True})
    return user
