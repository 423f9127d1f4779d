from playwright.sync_api import expect

from benchmarks import chromium


class Planner:
    """The page, as a planner sees and works it."""

    def __init__(self, page):
        self.page = page
        self.answer = page.get_by_role("status", name="Answer")
        self.notice = page.get_by_role("status", name="Last change")
        self.totals = page.get_by_role("group", name="Totals")
        self.legend = page.get_by_role("list", name="Legend").get_by_role("listitem")
        self.findings = page.get_by_role("list", name="Left over and warnings")
        self.dialog = page.get_by_role("dialog")
        self.canvas = page.locator("canvas")

    def cell(self, label, row):
        return self.page.get_by_label(f"{label}, row {row}", exact=True)

    def field(self, label):
        return self.page.get_by_label(label, exact=True)

    def button(self, name):
        return self.page.get_by_role("button", name=name, exact=True)

    def reading(self, label):
        return self.page.locator(".summary > div").filter(has=self.page.get_by_text(label, exact=True))

    def paste(self, text, row=1):
        self.press_paste(text, row)
        expect(self.notice).to_contain_text("Pasted")

    def import_list(self, text):
        self.press_paste(text)
        self.dialog.get_by_role("button", name="Import").click()
        expect(self.notice).to_contain_text("Imported")

    def press_paste(self, text, row=1):
        """Through the real clipboard; `|` stands for a tab."""
        self.cell("Name", row).click()
        self.page.evaluate("text => navigator.clipboard.writeText(text)", text.replace("|", "\t"))
        self.page.keyboard.press("ControlOrMeta+V")

    def open(self, job):
        chromium.open_job(self.page, job)

    def start(self):
        chromium.press_plan(self.page)

    def plan(self):
        self.page.get_by_role("radio", name="Quick").check()
        self.start()
        chromium.wait_until_planned(self.page)

    def expect_drawn(self, pieces):
        expect(self.canvas).to_have_attribute("data-pieces", str(pieces))

    def stored(self):
        expect(self.page.get_by_text("Saved", exact=True)).to_be_attached()
        return self.page.request.get(self.page.url.replace("/loads/", "/api/v1/loads/")).json()

    def run(self):
        return self.page.request.get(f"/api/v1/runs/{self.stored()['latest_run']}/").json()
