"""All that a workspace holds, as a ZIP of JSON files."""

import json
from io import BytesIO
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile

from django.core.serializers.json import DjangoJSONEncoder
from django.db.models import F

from loads.details import letterhead_of
from loads.models import Workspace
from loads.models.share import LINK_CHOICES
from loads.reports.details import CONTAINER_FIELDS, LETTERHEAD_TEXTS, LOAD_TEXTS


def takeout(workspace: Workspace, account: dict[str, Any] | None = None) -> bytes:
    """Jobs and plans are in the documented format. Loads are read one at a time, since a plan may take megabytes."""
    file = BytesIO()
    with ZipFile(file, "w", ZIP_DEFLATED) as archive:

        def write(name: str, document: object) -> None:
            archive.writestr(name, json.dumps(document, cls=DjangoJSONEncoder, ensure_ascii=False))

        if account:
            write("account.json", account)
        members = workspace.memberships.values("role", email=F("user__email"))
        invitations = workspace.invitations.values("email", "role", "expires_at")
        write("workspace.json", {"name": str(workspace), "members": [*members], "invitations": [*invitations]})
        letterhead = letterhead_of(workspace.id)
        write("letterhead.json", {name: getattr(letterhead, name) for name in LETTERHEAD_TEXTS})
        if letterhead.logo:
            archive.writestr("logo.png", bytes(letterhead.logo))
        write("containers.json", [*workspace.containers.values("id", "format_version", "units", "spec")])
        for catalog in workspace.catalogs.all():
            about = {"name": catalog.name, "format_version": catalog.format_version, "units": catalog.units}
            write(f"catalogs/{catalog.id}.json", about | {"articles": [*catalog.articles.values("code", "item")]})
        fields: tuple[str, ...] = ("name", "format_version", "created_at", "updated_at", "deleted_at", "job")
        for load in workspace.loads.prefetch_related("shares", "ticks", "container_details").iterator(100):
            links = [
                {field: getattr(share, field) for field in ("state", *LINK_CHOICES, "expires_at")}
                for share in load.shares.all()
            ]
            ticks = [
                {"run": row.run_id, "container": row.position, "steps": row.steps, "updated_at": row.updated_at}
                for row in load.ticks.all()
            ]
            more = {"links": links, "ticks": ticks}
            write(f"loads/{load.id}/load.json", {field: getattr(load, field) for field in fields} | more)
            containers = [
                {name: getattr(row, name) for name in ("equipment", "ordinal", *CONTAINER_FIELDS)}
                for row in load.container_details.all()
            ]
            details = {name: getattr(load, name) for name in LOAD_TEXTS} | {"containers": containers}
            if any(details.values()):
                write(f"loads/{load.id}/details.json", details)
        fields = ("status", "error", "edited", "format_version", "created_at", "job", "plan")
        for run in workspace.runs.iterator(20):
            folder = f"loads/{run.load_id}/runs" if run.load_id else "trials"
            write(f"{folder}/{run.id}.json", {field: getattr(run, field) for field in fields})
    return file.getvalue()
