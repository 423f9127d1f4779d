"""Two users of one workspace, set up by the pages' own forms but without drawing them."""

import re
from uuid import uuid4

from playwright.sync_api import expect

PASSWORD = "three crates of pumps"
# Sets the cookie that changes need, at a fraction of the cost of opening the planner.
LIGHT_PAGE = "/accounts/login/"

# Editing needs the 3D view, but not its picture, which without a graphics card takes most of a test's time.
SKIP_DRAWING = """
for (const name of ["clear", "drawArrays", "drawElements", "drawArraysInstanced", "drawElementsInstanced"])
  WebGL2RenderingContext.prototype[name] = () => {};
"""


def without_drawing(page):
    page.context.add_init_script(SKIP_DRAWING)


def submit(context, path, **fields):
    token = next(cookie["value"] for cookie in context.cookies() if cookie["name"] == "csrftoken")
    response = context.request.post(path, form=fields | {"csrfmiddlewaretoken": token})
    assert response.ok, response.status
    return response.text()


def read(context, path):
    response = context.request.get(f"/api/v1/{path}")
    assert response.ok, response.text()
    return response.json()


def sign_up(context):
    email = f"{uuid4().hex}@example.com"
    submit(context, "/accounts/signup/", email=email, password1=PASSWORD)
    assert read(context, "me/")["user"] == {"email": email}
    return email


class Team:
    """The users of two browser contexts: an owner, and an editor in the owner's workspace."""

    def __init__(self, owner, editor):
        self._owner = owner
        sign_up(owner)
        self.editors_email = sign_up(editor)
        self.workspace = read(owner, "me/")["workspace"]["id"]
        page = submit(owner, f"/team/{self.workspace}/invite/", email=self.editors_email, role="editor")
        submit(editor, re.search(r"\d(/invitations/[\w-]+/)", page)[1])
        self._member = re.search(r"/team/members/[\w-]+/", owner.request.get("/team/").text())[0]

    def set_role(self, role):
        submit(self._owner, f"{self._member}role/", role=role)

    def remove_editor(self):
        submit(self._owner, f"{self._member}remove/")


def come_back_to(page):
    """As when its window gets the focus, which a browser without a screen does not tell it."""
    page.evaluate("dispatchEvent(new Event('focus'))")


def accept_leaving(page):
    """Returns the list to which each question before leaving the page is added."""
    questions = []
    page.on("dialog", lambda question: (questions.append(question.type), question.accept()))
    return questions


def start_editing(planner):
    planner.button("Edit").click()
    expect(planner.page.get_by_role("group", name="Edit tools")).to_be_visible()
