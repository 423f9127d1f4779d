"""The threads of one sweep, each with a workbench."""

from concurrent.futures import ThreadPoolExecutor, wait

from engine.budget import HEARTBEAT_SECONDS, Budget
from engine.compiled import Records
from engine.methods.beam.catalogue import Catalogue
from engine.methods.beam.rollouts import Frontier, Workbench, judge
from engine.methods.beam.state import State
from engine.placing.single_container import SingleContainerProblem

# Waking a thread takes about as long as this many moves of a rollout.
LEAST_STEPS_FOR_A_THREAD = 300


class RolloutThreads:
    """The calling thread works too, and it alone asks the budget."""

    def __init__(self, problem: SingleContainerProblem, catalogue: Catalogue, root: State, budget: Budget) -> None:
        self._problem, self._catalogue, self._root, self._budget = problem, catalogue, root, budget
        self._benches = [Workbench.of(problem, catalogue)]
        self._pool: ThreadPoolExecutor | None = None
        self._is_called_off = False

    def judge(self, frontier: Frontier, likely_steps: int) -> None:
        """Returns early if the budget ends."""
        hands = max(min(self._budget.threads, len(frontier.paths), likely_steps // LEAST_STEPS_FOR_A_THREAD), 1)
        self._benches += [Workbench.of(self._problem, self._catalogue) for _ in range(len(self._benches), hands)]
        helpers = []
        for bench in self._benches[1:hands]:
            self._pool = self._pool or ThreadPoolExecutor(self._budget.threads - 1, "beam")
            helpers.append(self._pool.submit(self._help, frontier, bench))
        while self._work(frontier, self._benches[0]):
            if not self._budget.spend():
                self._is_called_off = True
                break
        for helper in helpers:
            # A helper's last node can be long, and the budget must still be heard.
            while not wait([helper], HEARTBEAT_SECONDS / 10).done:
                self._is_called_off |= not self._budget.spend()
            helper.result()

    def dismiss(self) -> None:
        self._is_called_off = True
        if self._pool:
            self._pool.shutdown()

    @property
    def leader(self) -> Workbench:
        """The bench that has the best load."""
        return min(self._benches, key=_rank)

    @property
    def unfinished_load(self) -> Records | None:
        """What the calling thread had loaded when it was stopped."""
        bench = self._benches[0]
        return bench.state.load_state.placed_grids() if bench.cursor["steps"] else None

    def _help(self, frontier: Frontier, bench: Workbench) -> None:
        while not self._is_called_off and self._work(frontier, bench):
            pass

    def _work(self, frontier: Frontier, bench: Workbench) -> bool:
        return judge(self._problem.rules, self._catalogue, self._root, frontier, bench)


def _rank(bench: Workbench) -> tuple[float, ...]:
    cursor = bench.cursor
    if cursor["all_in"]:
        return 0, cursor["best_number"]
    return 1, -cursor["best_value"], cursor["best_grids"], cursor["best_number"]
