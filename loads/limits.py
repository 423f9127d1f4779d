"""What one request, one workspace and one process may ask for. docs/limits.md states the same figures.

The size of a job is limited in engine/limits.py, and that of a packing list in loads/importing/files/limits.py.
"""

from datetime import timedelta

REQUEST_BYTES = 16 * 2**20
NESTING = 32
LOGO_BYTES = 4 * 2**20
LOGO_PIXELS = 16_000_000
CONTAINERS_CHANGED = 200  # in one change of a load's details

RUN_SECONDS = 300  # a run holds one of a worker's few slots for this long
OVERRUN_SECONDS = 60  # past its time limit; the largest jobs need a good part of this to finish and check a plan

# Files, steps and checks of a plan. For one that is no larger than this, all but the sheet are made in the request.
SMALL_PLAN_PIECES = 5_000
SMALL_PLAN_ITEMS = 200
TASK_SECONDS = 120
TASK_WAIT_SECONDS = 300  # for its turn and its result together
WAITING_REQUESTS = 100  # on one web process
RUN_WAITING_REQUESTS = 25  # of those, about one run; checks count together as one
CACHED_BYTES = 256 * 2**20
CACHED_RESULTS = 1_000
FILES_KEPT_FOR = timedelta(days=1)
CHECKS_KEPT_FOR = timedelta(minutes=10)

# Runs that are waiting or running.
VISITOR_RUNS_IN_FLIGHT = 30
WORKSPACE_RUNS_IN_FLIGHT = 200
ALL_VISITORS_RUNS_IN_FLIGHT = 500  # A visitor who drops their cookie is a new one, and must not crowd users out.
RUNS_IN_FLIGHT = 2_000

# Open at once on one web process.
SESSION_SOCKETS = 50
SOCKETS = 1_000
SOCKET_MESSAGE_BYTES = 4_096  # from a client, which has nothing to say

# A visitor is counted by network address, which a whole office may share; a user by account.
VISITOR_REQUESTS_PER_MINUTE = 1_200
VISITOR_RUNS_PER_MINUTE = 120
VISITOR_FILES_PER_MINUTE = 120  # packing lists read, and sheets and exports written
USER_REQUESTS_PER_MINUTE = 3_000
USER_RUNS_PER_MINUTE = 600
USER_FILES_PER_MINUTE = 300
EXPORTS_PER_MINUTE = 5  # of a whole workspace

# What the dock sends through a link.
LINK_CHANGES_PER_MINUTE = 120
LINK_REQUEST_BYTES = 32 * 2**10
REQUEST_TICKS = 200

WORKSPACE_COLLEAGUES = 200  # members and open invitations
WORKSPACE_LOADS = 100_000
WORKSPACE_CONTAINERS = 500
WORKSPACE_CATALOGS = 100
CATALOG_ARTICLES = 100_000
LOAD_LINKS = 50  # that are live
USER_KEYS = 50

RUNS_KEPT = 100  # of each load, and as many versions edited by hand
TRIALS_KEPT_FOR = timedelta(days=1)
DELETED_LOADS_KEPT_FOR = timedelta(days=30)
