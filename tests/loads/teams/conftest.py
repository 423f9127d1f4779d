import pytest

from tests.loads.people import Team, browser_of


@pytest.fixture
def team(db):
    return Team.founded()


@pytest.fixture
def boss(team):
    return browser_of(team.owner)


@pytest.fixture
def editor(team):
    return browser_of(team.editor.user, team.workspace)
