"""Two planners work on one load at random. After each step, their pages, the link and the sheet must show the same plan
or the page must say why not, and no edit that a page has confirmed may be gone."""

import random
import re
from collections import Counter
from functools import cache

from playwright.sync_api import expect

from benchmarks.chromium import PATIENCE_MS
from tests.browser.planner import Planner
from tests.browser.team import accept_leaving, come_back_to, read
from tests.browser.viewing import stored
from tests.loads.reports.shipments import pages_of

# More than fits, so that the search offers alternatives.
JOB = {
    "containers": [{"id": "Van", "length": 1900, "width": 1100, "height": 800, "count": 1}],
    "items": [
        {"id": "A", "name": "Crate 0", "length": 600, "width": 500, "height": 400, "weight": 30, "quantity": 6},
        {"id": "B", "length": 700, "width": 400, "height": 350, "weight": 20, "quantity": 6},
        {"id": "C", "length": 450, "width": 450, "height": 300, "weight": 10, "quantity": 5},
    ],
    "options": {"method": "multistart", "time_limit": 0.3},
}
# A load keeps 100 versions that were edited by hand, and copies of them count too.
VERSIONS_FOLLOWED = 20

COUNT_REQUESTS = """
window.requests = { open: 0, made: 0 };
const send = fetch;
window.fetch = (...request) => {
  requests.open++, requests.made++;
  return send(...request).then((answer) => answer.clone().blob().then(() => answer)).finally(() => requests.open--);
};
"""
# Waits until the page has nothing under way, and then reads what it shows.
READ_PAGE = """async () => {
  const { view, editing, run: { run } } = await import("/static/built/inspect.js");
  const text = (selector) => document.querySelector(selector)?.textContent.replace(/\\s+/g, " ").trim() ?? "";
  for (let made = -1; ; ) {
    await new Promise((resolve) => setTimeout(resolve, 30));
    const isBusy = requests.open || /Saving/.test(text(".save-state")) || document.querySelector(".answer progress");
    if (!isBusy && made === requests.made) break;
    made = isBusy ? -1 : requests.made;
  }
  const usable = [...document.querySelectorAll("button:enabled")].filter((button) => button.checkVisibility());
  const choices = document.querySelector("[aria-label='Alternative plans']");
  return {
    plan: view.arrangement.value?.containers.map(({ placements }) => placements),
    sheet: `runs/${run.value?.id}/sheet.pdf?alternative=${view.chosenArrangement.value}`,
    drawn_pins: editing.layout.value.containers.flatMap((one) => one.placements.filter(({ pinned }) => pinned)).length,
    pin_line: text(".pin-line"),
    saving: text(".save-state"),
    version: text("[aria-label=Version]"),
    answer: text("[aria-label=Answer]"),
    notice: text("[aria-label='Last change']"),
    remark: text("[aria-label=Editing]"),
    dialog: text("dialog[open] h2"),
    name: document.querySelector(".load-name").value,
    item: document.getElementsByName("items[0].name")[0].value,
    alternatives: choices?.checkVisibility() ? choices.length : 0,
    buttons: usable.map((button) => button.ariaLabel ?? button.textContent.trim()),
  };
}"""
REASONS_FOR_ANOTHER_PLAN = re.compile(
    "earlier version|newer plan|Plan edits unsaved|Not saved|cannot be reached|from before this search"
)


def placements_of(plan):
    return [container["placements"] for container in plan["containers"]]


def count_of_pins(job):
    return sum(len(container["placements"]) for container in job.get("pinned", ()))


class Walker:
    """One planner's tab, and what they have typed that it has not yet called saved."""

    def __init__(self, name, page, address):
        self.name, self.context, self._address = name, page.context, address
        self.context.add_init_script(COUNT_REQUESTS)
        self.is_offline, self.unconfirmed, self.errors = False, {}, []
        self._use(page)

    def _use(self, page):
        self.page, self.planner = page, Planner(page)
        accept_leaving(page)
        page.on("pageerror", lambda error: self.errors.append(error.stack))
        self.arrive(lambda: page.goto(self._address))

    def arrive(self, navigate):
        navigate()
        self.page.wait_for_selector("canvas[data-pieces]", state="attached")
        self.look()

    def reopen(self):
        with self.page.expect_event("close"):
            self.page.close(run_before_unload=True)
        self.set_offline(False)
        self._use(self.context.new_page())

    def set_offline(self, is_offline):
        self.is_offline = is_offline
        self.context.set_offline(is_offline)

    def look(self):
        self.sees = self.page.evaluate(READ_PAGE)
        return self.sees

    def can(self, button):
        return button in self.sees["buttons"]

    def press(self, button):
        # Several times cheaper than a search by role.
        self.page.locator(f'button[aria-label="{button}"], button:text-is("{button}")').click()

    def select_a_piece(self, places):
        if self.can("Edit"):
            self.press("Edit")
        self.page.evaluate("document.activeElement.blur()")
        for _ in range(places):
            self.page.keyboard.press("Shift+N")


class Walk:
    def __init__(self, pages, onlooker, seed):
        """`onlooker` is a browser context of the first page's user that is never offline."""
        self._random, self._onlooker = random.Random(seed), onlooker
        self._id = stored(onlooker, "loads", {"name": "Load 0", "job": JOB})["id"]
        self._link = f"shared/{stored(onlooker, 'shares', {'load': self._id})['url'].split('/')[-2]}/"
        self._walkers = [
            Walker(name, page, f"/loads/{self._id}/") for name, page in zip(("Ada", "Ben"), pages, strict=True)
        ]
        self._confirmed = {"name": "Load 0", "item": "Crate 0"}
        self._saved_by_hand, self._pins = [], 0
        self._sheet_at = cache(self._sheet_at)
        self.steps, self.compared = [], Counter()

    def take(self, count):
        self._step(self._walkers[0], self.plan)
        walker = self._walkers[0]
        while len(self.steps) < count:
            if self._random.random() < 0.15:
                walker = self._random.choice(self._walkers)
            actions = self._actions_open_to(walker)
            self._step(walker, *self._random.choices(list(actions), list(actions.values())))

    def _step(self, walker, action):
        self.steps.append(f"{walker.name}: {action.__name__}")
        try:
            action(walker)
            self._check(walker, action)
        except Exception as error:
            error.add_note(f"at step {len(self.steps)}, after {self.steps[-12:]}")
            for one in self._walkers:
                error.add_note(f"{one.name} saw { ({**one.sees, 'plan': '…'}) }")
            raise

    def _actions_open_to(self, walker):
        """With their weights."""
        online, can = not walker.is_offline, walker.can
        if walker.sees["dialog"]:
            return {self.take_theirs: online, self.keep_mine: online, self.go_online: not online}
        editable = can("Edit") or can("Finish editing") or can("Save and finish")
        return {
            self.plan: 2 * can("Plan"),
            self.choose: 5 * bool(walker.sees["alternatives"]),
            self.rename: 1,
            self.change_cargo: 1,
            self.move_a_piece: 4 * editable,
            self.pin: 2 * editable,
            self.undo_edit: 2 * can("Undo edit"),
            self.save_edits: 4 * can("Save"),
            self.finish_editing: 3 * can("Finish editing"),
            self.discard: 2 * can("Discard"),
            self.remove_pins: can("Remove pins"),
            self.undo: 4 * can("Undo"),
            self.show_version: online * can("Versions"),
            self.restore: 2 * online * can("Versions"),
            self.back_to_latest: 5 * can("Back to the latest"),
            self.print_sheet: online * can("Loading sheet"),
            self.reload: online,
            self.go_back: 0.5 * online,
            self.close_and_reopen: 0.3 if online else 1,
            self.go_offline: online,
            self.go_online: 4 * (not online),
        }

    def plan(self, walker):
        walker.press("Plan")

    def choose(self, walker):
        rank = self._random.randrange(walker.sees["alternatives"])
        walker.planner.field("Alternative plans").select_option(index=rank)

    def rename(self, walker):
        walker.unconfirmed["name"] = f"Load {len(self.steps)}"
        walker.planner.field("Name of this load").fill(walker.unconfirmed["name"])

    def change_cargo(self, walker):
        walker.unconfirmed["item"] = f"Crate {len(self.steps)}"
        walker.planner.cell("Name", 1).fill(walker.unconfirmed["item"])

    def move_a_piece(self, walker):
        walker.select_a_piece(self._random.randint(1, 3))
        walker.page.keyboard.press(self._random.choice(["Delete", "Delete", "ArrowLeft", "ArrowRight", "ArrowDown"]))

    def pin(self, walker):
        walker.select_a_piece(self._random.randint(1, 3))
        walker.page.keyboard.press("k")

    def undo_edit(self, walker):
        walker.press("Undo edit")

    def save_edits(self, walker):
        edited = walker.sees["plan"]
        walker.press("Save")
        if walker.look()["remark"] == "Saved as a new version.":
            assert placements_of(read(self._onlooker, self._link)["plan"]) == edited
            self._saved_by_hand.append(self._load()["current_plan"])

    def finish_editing(self, walker):
        walker.press("Finish editing")

    def discard(self, walker):
        walker.press("Discard")

    def remove_pins(self, walker):
        walker.press("Remove pins")

    def undo(self, walker):
        walker.press("Undo")

    def show_version(self, walker):
        self._press_in_versions(walker, "Show")

    def restore(self, walker):
        self._press_in_versions(walker, "Restore")

    def _press_in_versions(self, walker, button):
        walker.press("Versions")
        expect(walker.page.get_by_role("list", name="Versions")).to_have_attribute("aria-busy", "false")
        buttons = walker.planner.dialog.get_by_role("button", name=button, exact=True)
        if count := buttons.count():
            buttons.nth(self._random.randrange(min(count, 6))).click()
        if walker.look()["dialog"] == "Versions":
            walker.press("Done")

    def back_to_latest(self, walker):
        latest = self._load()["latest_run"]
        walker.press("Back to the latest")
        walker.look()
        assert self._load()["latest_run"] == latest

    def print_sheet(self, walker):
        downloads = []
        walker.page.on("download", downloads.append)
        walker.press("Loading sheet")
        sees = walker.look()
        if "could not be made" in sees["notice"] or "not saved" in sees["remark"]:
            return
        download = downloads[0] if downloads else walker.page.wait_for_event("download")
        assert _plan_on(download.path().read_bytes()) == self._sheet_at(sees["sheet"])

    def reload(self, walker):
        self._return(walker, lambda: walker.arrive(walker.page.reload))

    def go_back(self, walker):
        def leave_and_go_back():
            walker.page.goto("/loads/")
            walker.arrive(walker.page.go_back)

        self._return(walker, leave_and_go_back)

    def close_and_reopen(self, walker):
        self._return(walker, walker.reopen)

    def _return(self, walker, leave_and_return):
        before, has_hand_edits = walker.sees, walker.can("Discard")
        leave_and_return()
        assert not has_hand_edits or walker.sees["plan"] == before["plan"], "unsaved hand edits are gone"

    def go_offline(self, walker):
        walker.set_offline(True)

    def go_online(self, walker):
        walker.set_offline(False)
        expect(walker.page.get_by_text("cannot be reached")).to_have_count(0, timeout=PATIENCE_MS)

    def take_theirs(self, walker):
        self._settle(walker, "Take theirs", walker.sees["item"])
        walker.unconfirmed = {}

    def keep_mine(self, walker):
        self._settle(walker, "Keep mine", self._load()["job"]["items"][0]["name"])

    def _settle(self, walker, way, item_in_copy):
        walker.planner.dialog.get_by_role("button", name=way).click()
        walker.look()
        copy = next(load for load in read(self._onlooker, "loads/")["results"] if load["id"] != self._id)
        assert read(self._onlooker, f"loads/{copy['id']}/")["job"]["items"][0]["name"] == item_in_copy

    def _load(self):
        return read(self._onlooker, f"loads/{self._id}/")

    def _sheet_at(self, path, _version=None):
        response = self._onlooker.request.get(f"/api/v1/{path}")
        assert response.ok, response.text()
        return _plan_on(response.body())

    def _check(self, walker, action):
        walker.look()
        # The other planner looks up, and whatever that makes their page store reaches this one in turn.
        for one in sorted(self._walkers, key=lambda one: one is walker):
            come_back_to(one.page)
            one.look()
        load, link = self._load(), read(self._onlooker, self._link)
        self._check_edits(walker, action, load)
        for one in self._walkers:
            assert one.errors == []
            self._check_page(one, load, link)

    def _check_edits(self, walker, action, load):
        now = {"name": load["name"], "item": load["job"]["items"][0]["name"]}
        is_saved = "Not saved" not in walker.sees["saving"]
        # These put other cargo in place of the load's on purpose. Versions, or a copy of the load, keep the one before.
        if action in (self.restore, self.undo, self.keep_mine):
            walker.unconfirmed["item"] = walker.sees["item"]
        if is_saved:
            self._confirmed |= walker.unconfirmed
            walker.unconfirmed = {}
        else:
            assert all(walker.sees[field] == typed for field, typed in walker.unconfirmed.items()), "typing is gone"
        assert now == self._confirmed, "a confirmed edit is gone"

        pins, self._pins = self._pins, count_of_pins(load["job"])
        asked_for = (self.pin, self.undo_edit, self.remove_pins, self.undo, self.keep_mine)
        were_offline = (self.go_online, self.close_and_reopen)
        if pins != self._pins and action not in (*asked_for, *were_offline):
            assert re.search(r"\bpins?\b", walker.sees["notice"] + walker.sees["remark"]), "pins changed in silence"

        versions = read(self._onlooker, f"plans/?load={self._id}&edited=true")["results"]
        assert set(self._saved_by_hand[-VERSIONS_FOLLOWED:]) <= {version["id"] for version in versions}

    def _check_page(self, walker, load, link):
        sees = walker.sees
        promised = int(found[1]) if (found := re.search(r"keeps (\d+) pinned", sees["pin_line"])) else 0
        assert not sees["plan"] or sees["drawn_pins"] == promised or "does not have" in sees["pin_line"]
        if not walker.is_offline:
            assert "cannot be reached" not in sees["saving"]
        if reason := REASONS_FOR_ANOTHER_PLAN.search(sees["version"] + sees["saving"]):
            self.compared[reason[0]] += 1
            return
        if link["plan"] is None:
            assert sees.get("plan") is None
            return
        self.compared["the same plan"] += 1
        assert sees["plan"] == placements_of(link["plan"]), f"{walker.name}'s page and the link differ"
        assert self._sheet_at(sees["sheet"]) == self._sheet_at(f"{self._link}sheet.pdf", link["planned_at"])
        assert load["outcome"]["placed"] == sum(map(len, sees["plan"]))
        assert ("Out of date" in sees["answer"]) == link["out_of_date"] == load["out_of_date"]
        assert (sees["name"], promised) == (link["name"], count_of_pins(load["job"]))


def _plan_on(sheet):
    """A sheet's text, less the load's name, the date and the link."""
    return re.sub(r"Load \d+( \(out of date\))?|made on \S+|Scan for .*?/s/\S+", "", " ".join(pages_of(sheet))).split()
