"""Settings that make up the application: its parts, pages, accounts and API."""

from pathlib import Path

from packweb.settings import environment

INSTALLED_APPS = [
    "daphne",  # First, so that its `runserver`, which serves websockets, is the one used.
    "servestatic",
    "django.contrib.admin",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "allauth",
    "allauth.account",
    "rest_framework",
    "drf_spectacular",
    "drf_spectacular_sidecar",
    "loads",
]
MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "servestatic.middleware.ServeStaticMiddleware",
    "loads.language.LanguageMiddleware",
    "packweb.operations.middleware.Sessions",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "allauth.account.middleware.AccountMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
]
ROOT_URLCONF = "packweb.urls"
ASGI_APPLICATION = "packweb.asgi.application"
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
TIME_ZONE = "UTC"
LANGUAGE_CODE = "en"  # Of the API and the admin. A page has its reader's.

# A wheel carries static/ and templates/ inside the package; a checkout has them beside it.
_PACKAGE = Path(__file__).resolve().parent.parent
_PAGE_ROOT = _PACKAGE if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [_PAGE_ROOT / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "builtins": ["loads.templatetags.words"],
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
        },
    }
]
STATIC_URL = "/static/"
STATICFILES_DIRS = [_PAGE_ROOT / "static"]
SERVESTATIC_USE_FINDERS = True
# The pages' scripts and styles keep their names: without revalidation a browser would mix two releases.
SERVESTATIC_MAX_AGE = 0

SIGNUP_OPEN = environment.choice("PACKWEB_SIGNUP", "open", ["open", "closed"]) == "open"
AUTHENTICATION_BACKENDS = ["allauth.account.auth_backends.AuthenticationBackend"]
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": "django.contrib.auth.password_validation.MinimumLengthValidator", "OPTIONS": {"min_length": 10}},
    {"NAME": "django.contrib.auth.password_validation.CommonPasswordValidator"},
    {"NAME": "django.contrib.auth.password_validation.NumericPasswordValidator"},
    {"NAME": "django.contrib.auth.password_validation.UserAttributeSimilarityValidator"},
]
LOGIN_URL = "account_login"
LOGIN_REDIRECT_URL = "/loads/"
CSRF_FAILURE_VIEW = "loads.refusals.stale_form"
ACCOUNT_ADAPTER = "loads.accounts.adapter.AccountAdapter"
ACCOUNT_LOGIN_METHODS = {"email"}
ACCOUNT_SIGNUP_FIELDS = ["email*", "password1*"]
# An address grants no access, since invitations work by their link. So an installation without mail stays usable.
ACCOUNT_EMAIL_VERIFICATION = "optional"
ACCOUNT_CHANGE_EMAIL = True
ACCOUNT_FORMS = {"add_email": "loads.accounts.forms.NewAddressForm"}
ACCOUNT_EMAIL_SUBJECT_PREFIX = "Packweb: "
ACCOUNT_EMAIL_UNKNOWN_ACCOUNTS = False
ACCOUNT_LOGIN_ON_PASSWORD_RESET = True
ACCOUNT_REAUTHENTICATION_REQUIRED = True
ACCOUNT_SESSION_REMEMBER = True
ACCOUNT_USER_DISPLAY = "loads.accounts.adapter.display_name"
ACCOUNT_RATE_LIMITS = {"invite": "30/h/user"}  # Beside allauth's own, for signing up and in and for passwords.

REST_FRAMEWORK: dict[str, object] = {
    "DEFAULT_AUTHENTICATION_CLASSES": [
        "loads.api.authentication.KeyAuthentication",
        "loads.api.authentication.BrowserAuthentication",
    ],
    "DEFAULT_FILTER_BACKENDS": ["django_filters.rest_framework.DjangoFilterBackend"],
    "DEFAULT_PAGINATION_CLASS": "loads.api.paging.Paging",
    "DEFAULT_PARSER_CLASSES": ["loads.api.parser.StrictJSONParser"],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_SCHEMA_CLASS": "drf_spectacular.openapi.AutoSchema",
    "EXCEPTION_HANDLER": "loads.api.errors.handle_exception",
    "DEFAULT_THROTTLE_CLASSES": ["loads.api.throttles.Requests"],
    "UNAUTHENTICATED_USER": None,
}
SPECTACULAR_SETTINGS = {
    "TITLE": "Packweb",
    "DESCRIPTION": "Plan loads for containers and trucks. Make an API key on your account page, then press Authorize.",
    "VERSION": "1",
    "SCHEMA_PATH_PREFIX": "/api/v1/",
    "COMPONENT_SPLIT_REQUEST": True,
    "POSTPROCESSING_HOOKS": ["loads.api.schema.add_shared_shapes"],
    "SERVE_INCLUDE_SCHEMA": False,
    "SWAGGER_UI_DIST": "SIDECAR",
    "SWAGGER_UI_FAVICON_HREF": f"{STATIC_URL}logo.svg",
    "SWAGGER_UI_SETTINGS": {"deepLinking": False, "defaultModelsExpandDepth": 0, "validatorUrl": None},
}
