"""The secrets in share links, invitations and API keys."""

import hashlib
import secrets


def new_token() -> str:
    """192 random bits, short enough for a QR code that a phone reads off a printed sheet."""
    return secrets.token_urlsafe(24)


def digest_of(token: str) -> str:
    """What is stored of a secret that is shown only once. Random as it is, it needs no salt and no slow hash."""
    return hashlib.sha256(token.encode(errors="replace")).hexdigest()
