"""Sends the mail of signing up and of resetting a password, whose answers must not depend on it."""

import logging
from concurrent.futures import ThreadPoolExecutor

from django.core.mail import EmailMessage, get_connection
from django.core.mail.backends.smtp import EmailBackend

logger = logging.getLogger(__name__)

_senders = ThreadPoolExecutor(2, "mail")


def send_unseen(message: EmailMessage) -> None:
    """A failure or a wait would show that the address has an account, so only the log learns of either."""
    if isinstance(get_connection(), EmailBackend):
        _senders.submit(was_sent, message)
    else:
        was_sent(message)


def was_sent(message: EmailMessage) -> bool:
    try:
        message.send()
    except (OSError, ValueError) as error:  # SMTP's errors are OSErrors. ValueError is for an address that it refuses.
        logger.error("Could not send the mail %r: %s", message.subject, error)
        return False
    return True
