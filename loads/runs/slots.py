"""The runs that this process is solving."""

import logging
import threading
import uuid

from django.db import InterfaceError, OperationalError
from django.db.models import Q
from django.db.models.functions import Now

from loads.models import Run
from loads.models.run import Status
from loads.processes import CannotStart
from loads.runs.attempt import Attempt
from loads.runs.queue import Claim, claim_next

logger = logging.getLogger(__name__)


class Slots:
    def __init__(self) -> None:
        self.worker_id = uuid.uuid4()
        self.cores = 1  # shared among the runs under way
        self.draining = threading.Event()  # Once set, no run is claimed.
        self.leaving = threading.Event()  # Once set, runs go back to the queue.
        self._claims: set[Claim] = set()

    @property
    def busy(self) -> int:
        return len(self._claims)

    def solve_next_run(self) -> None:
        try:
            claim = None if self.draining.is_set() else claim_next(self.worker_id)
        except (OperationalError, InterfaceError) as error:
            logger.warning("Could not reach the database, and will try again: %s", error)
            return
        if claim is None:
            return
        self._claims.add(claim)
        try:
            Attempt(claim, max(self.cores // self.busy, 1), self.leaving).carry_out()
        except CannotStart as error:
            logger.error("Cannot start a solver, so this worker ends and leaves its runs to another: %s", error)
            self.draining.set()
        finally:
            self._claims.remove(claim)

    def renew_heartbeats(self) -> None:
        """Only of claims that a thread is at work on, so that any other falls silent and is requeued."""
        if claims := [Q(id=claim.run_id, attempts=claim.attempt) for claim in self._claims.copy()]:
            Run.objects.filter(Q(*claims, _connector=Q.OR), status=Status.RUNNING).update(heartbeat_at=Now())


slots = Slots()
