"""Settings that depend on where Packweb runs. docs/running.md lists the environment variables that change them."""

import hashlib
import os

from packweb.data_folder import open_data_folder, secret_key

DATA_DIR = open_data_folder()
SECRET_KEY = secret_key(DATA_DIR)
DEBUG = os.environ.get("PACKWEB_DEBUG") == "1"
ALLOWED_HOSTS = os.environ.get("PACKWEB_ALLOWED_HOSTS", "").replace(",", " ").split() or [
    ".localhost",
    "127.0.0.1",
    "[::1]",
]

DATABASES = {
    "default": {
        "ENGINE": "django.db.backends.sqlite3",
        "NAME": DATA_DIR / "packweb.sqlite3",
        # Two processes write. A transaction that takes the lock up front waits for it instead of failing midway.
        "OPTIONS": {
            "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=NORMAL",
            "transaction_mode": "IMMEDIATE",
            "timeout": 20,
        },
    }
}
HUEY = {
    "huey_class": "huey.SqliteHuey",
    "name": "packweb",
    "filename": str(DATA_DIR / "queue.sqlite3"),
    "timeout": 20,
    "immediate": False,
    "results": False,
}

# Cookies ignore ports: under one name, a second installation on this machine would erase the key to a visitor's loads.
SESSION_COOKIE_NAME = f"packweb_{hashlib.sha256(SECRET_KEY.encode()).hexdigest()[:8]}"
SESSION_COOKIE_AGE = 365 * 24 * 3600

EMAIL_BACKEND = "django.core.mail.backends.console.EmailBackend"

DATA_UPLOAD_MAX_MEMORY_SIZE = 16 * 2**20
# Daphne applies this to the messages it sends too, and a plan of 200,000 pieces takes tens of megabytes.
DAPHNE_WEBSOCKET_MAX_MESSAGE_SIZE = 256 * 2**20

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"timed": {"format": "{asctime} {levelname} {name}: {message}", "style": "{"}},
    "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "timed"}},
    "root": {"handlers": ["stderr"], "level": "WARNING"},
    "loggers": {
        "django": {"handlers": [], "level": "INFO"},
        "django.channels.server": {"level": "INFO"},
        # A refused request is news to its sender, not to the operator.
        "django.request": {"level": "ERROR"},
        "django.security": {"level": "CRITICAL"},
    },
}
