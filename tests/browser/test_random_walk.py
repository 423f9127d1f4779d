import os

from tests.browser.team import LIGHT_PAGE, Team, without_drawing
from tests.browser.walk import Walk

STEPS = int(os.environ.get("WALK_STEPS", "25"))
SEED = int(os.environ.get("WALK_SEED", "1"))


def test_page_link_and_sheet_agree_and_no_edit_is_lost_whatever_two_planners_do(visit, browser, packweb_server):
    ada, ben = (visit(without_drawing, LIGHT_PAGE).page for _ in range(2))
    Team(ada.context, ben.context)
    with browser.new_context(base_url=packweb_server, storage_state=ada.context.storage_state()) as onlooker:
        walk = Walk([ada, ben], onlooker, SEED)

        walk.take(STEPS)

    print(f"{len(walk.steps)} steps; the pages showed {dict(walk.compared)}")
    assert walk.compared["the same plan"] > STEPS / 4
