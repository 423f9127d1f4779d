"""Reads a page in the pseudo-language, in which any plain Latin word has bypassed the catalogue."""

import re

from playwright.sync_api import expect

from engine.built_in import built_in_specs
from engine.messages import PSEUDO, in_language, language_names, sentence
from loads.language import COOKIE
from tests.browser.viewing import PHONE

# The same in every language: units, paper sizes, codes of equipment, the product and its command.
SYMBOLS = {"mm", "cm", "dm", "m³", "in", "ft", "ft³", "kg", "lb", "oz", "lbf", "kN"}
SYMBOLS |= {"Letter", "Packweb", "packweb", "serve", "host"}
SYMBOLS |= {word for spec in built_in_specs() for word in re.findall("[A-Z]+", spec["id"])}

TEXTS = """() => {
  const texts = [document.title];
  const names = ["alt", "aria-label", "aria-valuetext", "data-label", "label", "placeholder", "title"];
  for (const element of document.body.querySelectorAll(":not(script, noscript, style)")) {
    texts.push(...names.map((name) => element.getAttribute(name) ?? ""));
    for (const node of element.childNodes) if (node.nodeType === Node.TEXT_NODE) texts.push(node.data);
  }
  return [...new Set(texts)];
}"""

# Text that ends in an ellipsis is meant to be cut, and a label in the view may lie beyond its edge.
OVERFLOWS = """() => {
  const root = document.documentElement;
  const found = root.scrollWidth > root.clientWidth ? ["the page scrolls sideways"] : [];
  const controls = "button, .button, .badge, .segments, th, dt, dd, [role=columnheader]";
  const frames = ".top-bar, .panel-head, .plan-bar, .menu-list, dialog, dialog footer, .dock > *";
  for (const element of document.querySelectorAll(`${controls}, ${frames}`)) {
    const { overflowX, textOverflow } = getComputedStyle(element);
    const isMeant = (overflowX === "auto" && element.tagName !== "DIALOG") || textOverflow === "ellipsis";
    if (element.clientWidth > 1 && element.scrollWidth > element.clientWidth + 1 && !isMeant)
      found.push(`${element.tagName}.${element.className}: ${element.textContent.slice(0, 40)}`);
  }
  return found;
}"""


def said(code, **params):
    """A message in the pseudo-language, by which to find a control."""
    with in_language(PSEUDO):
        return sentence(code, params)


def in_pseudo_language(page):
    """For `visit`. The server's address is not known yet, and the tests' servers are all on this one."""
    page.context.add_cookies([{"name": COOKIE, "value": PSEUDO, "domain": "127.0.0.1", "path": "/"}])


class Reader:
    """Collects what is untranslated, and what overflows at desktop and at phone size. Name test data in Cyrillic."""

    def __init__(self, page):
        self.page = page
        self.findings = {}  # the first scene of each
        self.scenes = set()

    def read(self, scene, ready=None):
        if ready:
            expect(self.page.locator(ready).first).to_be_attached()
        for text in self.page.evaluate(TEXTS):
            words = {word for word in re.findall(r"[^\W\d_]{2,}", text) if re.search("[A-Za-z]", word)}
            if words - SYMBOLS and text not in language_names().values():
                self.findings.setdefault(f"untranslated: {text.strip()}", scene)
        desktop = self.page.viewport_size
        for size in (PHONE["viewport"], desktop):
            self.page.set_viewport_size(size)
            for overflow in self.page.evaluate(OVERFLOWS):
                self.findings.setdefault(f"too long at {size['width']} px: {overflow}", scene)
        self.scenes.add(scene)

    def press(self, code, role="button", **params):
        self.page.get_by_role(role, name=said(code, **params), exact=True).first.click()

    def menu(self, code):
        self.press(code)
        self.read(f"menu {code}", ".menu-list")
        self.page.keyboard.press("Escape")

    def dialog(self, name, ready="dialog"):
        """Reads the open dialog, and closes it."""
        self.read(f"dialog {name}", ready)
        self.page.keyboard.press("Escape")
        expect(self.page.get_by_role("dialog")).to_have_count(0)
