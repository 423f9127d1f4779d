"""Settings that depend on where Packweb runs. docs/running.md lists the environment variables that change them."""

import hashlib
from typing import Any
from urllib.parse import unquote

import dj_database_url
from csp.constants import NONE, SELF
from django.core.exceptions import ImproperlyConfigured

from loads import limits
from packweb.data_folder import open_data_folder, secret_key
from packweb.settings import application, environment

DATA_DIR = open_data_folder()
SECRET_KEY = environment.text("PACKWEB_SECRET_KEY") or secret_key(DATA_DIR)
if len(SECRET_KEY) < 50:
    raise ImproperlyConfigured("PACKWEB_SECRET_KEY must have at least 50 characters.")
DEBUG = environment.text("PACKWEB_DEBUG") == "1"

# The database

_database: dict[str, Any]
if environment.url("DATABASE_URL", ["postgresql", "postgres"]):
    _database = {**dj_database_url.parse(environment.text("DATABASE_URL"), conn_health_checks=True)}
    if not _database["NAME"]:
        raise ImproperlyConfigured("DATABASE_URL must end with the database's name.")
    _database["OPTIONS"] = {"connect_timeout": 5, **_database.get("OPTIONS", {})}
    # Under ASGI each request has a thread of its own, and would otherwise open a connection of its own.
    _database["OPTIONS"]["pool"] = {
        "min_size": 2,
        "max_size": environment.whole_number("PACKWEB_DATABASE_CONNECTIONS", 10, least=2),
        "max_idle": 60,
        "timeout": 10,
        # The pool's pauses between attempts double. Starting afresh keeps them short after a long outage.
        "reconnect_timeout": 4,
    }
    DATA_PLACE = f"PostgreSQL ({_database['NAME']})"
else:
    _database = {
        "ENGINE": "django.db.backends.sqlite3",
        "NAME": DATA_DIR / "packweb.sqlite3",
        # Two processes write. A transaction that takes the lock up front waits for it instead of failing midway.
        "OPTIONS": {
            "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=NORMAL",
            "transaction_mode": "IMMEDIATE",
            "timeout": 20,
        },
    }
    DATA_PLACE = str(DATA_DIR)
DATABASES = {"default": _database}

# The queue, and the cache in which rates are counted

HUEY: dict[str, Any] = {"name": "packweb_runs", "immediate": False, "results": False}
_cache: dict[str, Any]
if environment.url("REDIS_URL", ["redis", "rediss", "unix"]):
    from redis import ConnectionPool

    _redis_url = environment.text("REDIS_URL")
    _timeouts = {"socket_connect_timeout": 1, "socket_timeout": 2}  # Huey blocks on a read for 1 s.
    HUEY |= {"huey_class": "huey.RedisHuey", "connection_pool": ConnectionPool.from_url(_redis_url, **_timeouts)}
    _cache = {"BACKEND": "packweb.operations.caches.ResilientRedisCache", "LOCATION": _redis_url, "OPTIONS": _timeouts}
else:
    HUEY |= {"huey_class": "huey.SqliteHuey", "filename": str(DATA_DIR / "queue.sqlite3"), "timeout": 20}
    HUEY["fsync"] = False  # Workers queue a lost task again.
    _cache = {"BACKEND": "packweb.operations.caches.ResilientFolderCache", "LOCATION": str(DATA_DIR / "rates")}
CACHES = {"default": _cache | {"KEY_PREFIX": "packweb"}}

# Workers

SILENCE_SECONDS = environment.whole_number("PACKWEB_SILENCE_SECONDS", 20, least=1)
DRAIN_SECONDS = environment.whole_number("PACKWEB_DRAIN_SECONDS", 20)
RUN_MEMORY_MB = environment.whole_number("PACKWEB_RUN_MEMORY_MB", 2048, least=1)
VISITOR_DAYS = environment.whole_number("PACKWEB_VISITOR_DAYS", 365, least=2)

# Addresses, proxies and TLS

_public = environment.url("PACKWEB_URL", ["https", "http"])
if _public and (not _public.hostname or _public.path.strip("/") or _public.query or _public.username):
    raise ImproperlyConfigured("PACKWEB_URL must be a host's address with no path, such as https://packweb.example.com")
PUBLIC_URL = _public and f"{_public.scheme}://{_public.netloc.lower()}"
_is_behind_tls = bool(_public and _public.scheme == "https")

ALLOWED_HOSTS = environment.text("PACKWEB_ALLOWED_HOSTS").replace(",", " ").split() or [
    ".localhost",
    "127.0.0.1",
    "[::1]",
]
if _public and _public.hostname:
    ALLOWED_HOSTS.append(f"[{_public.hostname}]" if ":" in _public.hostname else _public.hostname)

# X-Forwarded-For is believed only as far back as there are proxies: a client can write the rest.
ALLAUTH_TRUSTED_PROXY_COUNT = environment.whole_number("PACKWEB_PROXIES", int(_is_behind_tls))
REST_FRAMEWORK = application.REST_FRAMEWORK | {"NUM_PROXIES": ALLAUTH_TRUSTED_PROXY_COUNT}

if _is_behind_tls:
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = True
    SECURE_REDIRECT_EXEMPT = ["^health/", "^metrics/$"]  # These are asked of each process, past the proxy.
    SECURE_HSTS_SECONDS = 365 * 24 * 3600
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True

# Cookies ignore ports: under one name, a second installation on this machine would erase the key to a visitor's loads.
SESSION_COOKIE_NAME = f"packweb_{hashlib.sha256(SECRET_KEY.encode()).hexdigest()[:8]}"
SESSION_COOKIE_AGE = 365 * 24 * 3600

CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": [SELF],
        "script-src": [SELF],
        "img-src": [SELF, "data:", "blob:"],
        "object-src": [NONE],
        "base-uri": [NONE],
        "form-action": [SELF],
        "frame-ancestors": [NONE],
    }
}
MIDDLEWARE = [*application.MIDDLEWARE, "csp.middleware.CSPMiddleware", "packweb.operations.middleware.RequestMetrics"]

DATA_UPLOAD_MAX_MEMORY_SIZE = limits.REQUEST_BYTES
# For `runserver`, where Daphne applies it to the plans that it sends too. `packweb serve` sets its own limits.
DAPHNE_WEBSOCKET_MAX_MESSAGE_SIZE = 256 * 2**20

# Mail

DEFAULT_FROM_EMAIL = environment.text("PACKWEB_MAIL_FROM") or f"packweb@{_public.hostname if _public else 'localhost'}"
if _smtp := environment.url("PACKWEB_SMTP_URL", ["smtp", "smtps"]):
    if "*" in ALLOWED_HOSTS:  # A link to reset a password would lead to whatever host its request named.
        raise ImproperlyConfigured("PACKWEB_SMTP_URL needs a known host name. Set PACKWEB_URL, and allow no host `*`.")
    EMAIL_USE_SSL = _smtp.scheme == "smtps"
    EMAIL_USE_TLS = not EMAIL_USE_SSL and bool(_smtp.username)
    EMAIL_HOST = _smtp.hostname or "localhost"
    EMAIL_PORT = _smtp.port or (465 if EMAIL_USE_SSL else 587 if EMAIL_USE_TLS else 25)
    EMAIL_HOST_USER, EMAIL_HOST_PASSWORD = unquote(_smtp.username or ""), unquote(_smtp.password or "")
    EMAIL_TIMEOUT = 10
else:
    EMAIL_BACKEND = "django.core.mail.backends.console.EmailBackend"

# Logs and metrics

METRICS_TOKEN = environment.text("PACKWEB_METRICS_TOKEN")
LOG_FORMAT = environment.choice("PACKWEB_LOG_FORMAT", "text", ["text", "json"])
_FORMATTERS = {
    "text": {"format": "{asctime} {levelname} {name}: {message}", "style": "{"},
    "json": {
        "()": "pythonjsonlogger.json.JsonFormatter",
        "fmt": ["levelname", "name", "process", "message"],
        "rename_fields": {"levelname": "level", "name": "logger"},
        "timestamp": True,
    },
}
_own_level = "INFO" if LOG_FORMAT == "json" else "WARNING"
LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"line": _FORMATTERS[LOG_FORMAT]},
    "handlers": {"stderr": {"class": "packweb.operations.logs.RedactingHandler", "formatter": "line"}},
    "root": {"handlers": ["stderr"], "level": "WARNING"},
    "loggers": {
        "loads": {"level": _own_level},
        "packweb": {"level": _own_level},
        "django": {"handlers": [], "level": "INFO"},
        "django.channels.server": {"level": "INFO"},
        # A refused request concerns its sender, not the operator.
        "django.request": {"level": "ERROR"},
        "django.security": {"level": "CRITICAL"},
    },
}
