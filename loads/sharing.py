"""What a share link gives away, and what it keeps back."""

from typing import Any, TypeVar

from django.http import HttpResponseBase

from loads.models import Run, Share
from loads.models.share import is_live
from loads.redaction import for_link, without_costs
from loads.synopsis import question_of

Reply = TypeVar("Reply", bound=HttpResponseBase)


def shared_documents(share: Share, run: Run) -> tuple[dict[str, Any], dict[str, Any]]:
    return for_link(run.job, run.plan or {}, shows_costs=share.shows_costs)


def is_out_of_date_for(share: Share, run: Run) -> bool:
    """Whether the load has changed since the run, in anything that the link shows."""
    if run.question == share.load.question:
        return False
    return share.shows_costs or question_of(without_costs(run.job)) != question_of(without_costs(share.load.job))


def link_for_sheet(run: Run) -> Share | None:
    """The link that a run's sheet carries: one that shows this very plan, and no costs, since the dock scans it."""
    if run.load is None or run.load.planned_run() != run:
        return None
    return run.load.shares.filter(is_live(), shows_costs=False).first()


def kept_private(response: Reply) -> Reply:
    """The address is the secret, so it stays out of search engines, caches and other sites' logs."""
    response["X-Robots-Tag"] = "noindex, nofollow, noarchive"
    response["Referrer-Policy"] = "no-referrer"
    response["Cache-Control"] = "private, no-store"
    return response
