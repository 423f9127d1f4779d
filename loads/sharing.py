"""What a share link gives away, and what it keeps back."""

from typing import Any, TypeVar

from django.http import HttpResponseBase

from loads.access import Caller, accessible
from loads.models import Load, Role, Run, Share
from loads.models.share import is_live
from loads.redaction import for_link, without_costs
from loads.synopsis import question_of

Reply = TypeVar("Reply", bound=HttpResponseBase)


def shared_documents(share: Share, run: Run) -> tuple[dict[str, Any], dict[str, Any]]:
    return for_link(run.job, run.plan or {}, shows_costs=share.shows_costs, shows_papers=share.shows_papers)


def is_out_of_date_for(share: Share, run: Run) -> bool:
    """Whether the load has changed since the run, in anything that the link shows."""
    if run.question == share.load.question:
        return False
    return share.shows_costs or question_of(without_costs(run.job)) != question_of(without_costs(share.load.job))


def link_for_sheet(run: Run, caller: Caller) -> Share | None:
    """The link that a run's sheet carries, for the dock to scan. It shows this very plan, and no costs.

    One that records loading was made for the dock, and comes first, unless the caller may only read. Any other that
    shows papers was made for someone else.
    """
    if run.load is None or run.load.planned_run() != run:
        return None
    links = run.load.shares.filter(is_live(), shows_costs=False)
    editable = accessible(Load, caller, Role.EDITOR)
    recording = links.filter(records_loading=True, load__in=editable).first()
    return recording or links.filter(records_loading=False, shows_papers=False).first()


def kept_private(response: Reply) -> Reply:
    """The address is the secret, so it stays out of search engines, caches and other sites' logs."""
    response["X-Robots-Tag"] = "noindex, nofollow, noarchive"
    response["Referrer-Policy"] = "no-referrer"
    response["Cache-Control"] = "private, no-store"
    return response
