"""Users, their browsers and their programs, and a workspace with one of everything in it."""

from dataclasses import dataclass
from datetime import timedelta
from functools import cache
from io import BytesIO

from django.contrib.auth import get_user_model
from django.utils import timezone
from PIL import Image
from rest_framework.test import APIClient

import engine
from loads.models import (
    ApiKey,
    Article,
    Catalog,
    Container,
    Invitation,
    Letterhead,
    Load,
    Membership,
    Run,
    Share,
    Workspace,
)
from loads.models.tokens import digest_of
from loads.versions import store_version
from tests.loads.conftest import Browser

PASSWORD = "eleven pallets"
# In every name that the team has given. No answer to an outsider may hold it.
SECRET = "Zanzibar"
UNITS = {"length": "mm", "weight": "kg"}
CRATE = {"length": 100, "width": 100, "height": 100}
JOB = {
    "containers": [{"id": "C", "name": f"{SECRET} van", "length": 200, "width": 200, "height": 200, "cost": 4321}],
    "items": [{"id": "A", "name": f"{SECRET} crate", **CRATE, "quantity": 2}],
}


@cache
def plan():
    return engine.solve(engine.parse_job(JOB), effort=1).to_json()


def logo_file(kind="PNG", size=(60, 20), mode="RGB", colour="navy", **options):
    file = BytesIO()
    Image.new(mode, size, colour).save(file, kind, **options)
    return file.getvalue()


def user_called(name, password=PASSWORD):
    return get_user_model().objects.create_user(name, f"{name}@example.test", password)


def browser_of(user, workspace=None):
    browser = Browser()
    browser.force_login(user)
    if workspace:
        assert browser.post(f"/team/{workspace.id}/switch/").status_code == 302
    return browser


def program_with(secret):
    program = APIClient(enforce_csrf_checks=True, HTTP_AUTHORIZATION=f"Bearer {secret}")
    program.default_format = "json"
    return program


def program_of(user, workspace=None, **options):
    return program_with(ApiKey.issue(user.pk, workspace or user.workspace, "Script", **options)[1])


def page_after(browser, path, **fields):
    """The text of the page that a form leads to."""
    return browser.post(path, fields, format="multipart", follow=True).text


def submit(browser, path, **fields):
    return browser.post(path, fields, format="multipart")


@dataclass
class Team:
    workspace: Workspace
    editor: Membership
    viewer: Membership
    apprentice: Membership
    invitation: Invitation
    key: ApiKey
    container: Container
    catalog: Catalog
    article: Article
    load: Load
    deleted_load: Load
    run: Run
    live: Share
    expired: Share
    revoked: Share
    dock: Share
    papers: Share

    invitation_token = "invitation-token"

    @property
    def owner(self):
        return self.workspace.owner

    @classmethod
    def founded(cls):
        workspace = user_called("owner").workspace
        workspace.name = f"{SECRET} Shipping"
        workspace.save()
        editor, viewer, apprentice = (
            workspace.memberships.create(user=user_called(name), role=role)
            for name, role in (("editor", "editor"), ("viewer", "viewer"), ("apprentice", "viewer"))
        )
        catalog = workspace.catalogs.create(name=f"{SECRET} range", units=UNITS)
        load = workspace.loads.create(name=f"{SECRET} week", job=JOB)
        Letterhead.objects.create(workspace=workspace, company=f"{SECRET} Shipping")
        past = timezone.now() - timedelta(seconds=1)
        return cls(
            workspace,
            editor,
            viewer,
            apprentice,
            workspace.invitations.create(
                email="new@example.test", role="editor", digest=digest_of(cls.invitation_token)
            ),
            ApiKey.issue(workspace.owner_id, workspace, "Warehouse")[0],
            workspace.containers.create(units=UNITS, spec=JOB["containers"][0]),
            catalog,
            catalog.articles.create(code="K-1", item={"name": f"{SECRET} kettle", **CRATE}),
            load,
            workspace.loads.create(name=f"{SECRET} draft", deleted_at=past),
            store_version(load, JOB, plan()),
            load.shares.create(),
            load.shares.create(expires_at=past),
            load.shares.create(revoked_at=past),
            load.shares.create(records_loading=True),
            load.shares.create(shows_papers=True),
        )
