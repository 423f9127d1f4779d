"""The threads of one sweep, each with a workspace."""

from concurrent.futures import ThreadPoolExecutor, wait

from engine.budget import HEARTBEAT_SECONDS, Budget
from engine.compiled import Records
from engine.methods.beam.catalogue import Catalogue
from engine.methods.beam.rollouts import Frontier, Workspace, evaluate
from engine.methods.beam.state import State
from engine.placing.single_container import SingleContainerProblem

# Waking a thread takes about as long as this many moves of a rollout.
LEAST_STEPS_FOR_A_THREAD = 300


class RolloutThreads:
    """The calling thread works too, and it alone asks the budget."""

    def __init__(self, problem: SingleContainerProblem, catalogue: Catalogue, root: State, budget: Budget) -> None:
        self._problem, self._catalogue, self._root, self._budget = problem, catalogue, root, budget
        self._workspaces = [Workspace.of(problem, catalogue)]
        self._pool: ThreadPoolExecutor | None = None
        self._is_stopped = False

    def evaluate(self, frontier: Frontier, likely_steps: int) -> None:
        """Returns early if the budget ends."""
        threads = max(min(self._budget.threads, len(frontier.paths), likely_steps // LEAST_STEPS_FOR_A_THREAD), 1)
        self._workspaces += [
            Workspace.of(self._problem, self._catalogue) for _ in range(len(self._workspaces), threads)
        ]
        helpers = []
        for workspace in self._workspaces[1:threads]:
            self._pool = self._pool or ThreadPoolExecutor(self._budget.threads - 1, "beam")
            helpers.append(self._pool.submit(self._help, frontier, workspace))
        while self._work(frontier, self._workspaces[0]):
            if not self._budget.spend():
                self._is_stopped = True
                break
        for helper in helpers:
            # A helper's last node can be long, and the budget must still be polled meanwhile.
            while not wait([helper], HEARTBEAT_SECONDS / 10).done:
                self._is_stopped |= not self._budget.spend()
            helper.result()

    def close(self) -> None:
        self._is_stopped = True
        if self._pool:
            self._pool.shutdown()

    @property
    def best_workspace(self) -> Workspace:
        """The workspace that has the best load."""
        return min(self._workspaces, key=_rank)

    @property
    def unfinished_load(self) -> Records | None:
        """What the calling thread had loaded when it was stopped."""
        workspace = self._workspaces[0]
        return workspace.state.load_state.placed_grids() if workspace.cursor["steps"] else None

    def _help(self, frontier: Frontier, workspace: Workspace) -> None:
        while not self._is_stopped and self._work(frontier, workspace):
            pass

    def _work(self, frontier: Frontier, workspace: Workspace) -> bool:
        return evaluate(self._problem.rules, self._catalogue, self._root, frontier, workspace)


def _rank(workspace: Workspace) -> tuple[float, ...]:
    cursor = workspace.cursor
    if cursor["all_in"]:
        return 0, cursor["best_number"]
    return 1, -cursor["best_value"], cursor["best_grids"], cursor["best_number"]
