"""Django settings. docs/running.md lists the environment variables that change them."""

import hashlib
import os
from pathlib import Path

from packweb.data_folder import open_data_folder, secret_key

DATA_DIR = open_data_folder()
SECRET_KEY = secret_key(DATA_DIR)
DEBUG = os.environ.get("PACKWEB_DEBUG") == "1"
ALLOWED_HOSTS = os.environ.get("PACKWEB_ALLOWED_HOSTS", "").replace(",", " ").split() or [
    ".localhost",
    "127.0.0.1",
    "[::1]",
]

INSTALLED_APPS = [
    "daphne",  # First, so that its `runserver`, which serves websockets, is the one used.
    "servestatic",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "rest_framework",
    "loads",
]
MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "servestatic.middleware.ServeStaticMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
]
ROOT_URLCONF = "packweb.urls"
ASGI_APPLICATION = "packweb.asgi.application"
TIME_ZONE = "UTC"
USE_I18N = False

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

# A wheel carries static/ and templates/ inside the package; a checkout has them beside it.
_PACKAGE = Path(__file__).resolve().parent
_PAGE_ROOT = _PACKAGE if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent
TEMPLATES = [{"BACKEND": "django.template.backends.django.DjangoTemplates", "DIRS": [_PAGE_ROOT / "templates"]}]
STATIC_URL = "/static/"
STATICFILES_DIRS = [_PAGE_ROOT / "static"]
SERVESTATIC_USE_FINDERS = True
# Modules import each other by unhashed names: without revalidation a browser would mix two releases.
SERVESTATIC_MAX_AGE = 0

DATA_UPLOAD_MAX_MEMORY_SIZE = 16 * 2**20
# Daphne applies this to the messages it sends too, and a plan of 200,000 pieces takes tens of megabytes.
DAPHNE_WEBSOCKET_MAX_MESSAGE_SIZE = 256 * 2**20

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": ["loads.api.authentication.VisitorAuthentication"],
    "DEFAULT_PAGINATION_CLASS": "rest_framework.pagination.PageNumberPagination",
    "DEFAULT_PARSER_CLASSES": ["loads.api.parser.StrictJSONParser"],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "EXCEPTION_HANDLER": "loads.api.errors.handle_exception",
    "PAGE_SIZE": 100,
    "UNAUTHENTICATED_USER": None,
}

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
