import pytest
from django.core.management import call_command

import engine
from engine.built_in import built_in_specs
from loads.equipment import install_equipment
from loads.models import Container, Load, Run

pytestmark = pytest.mark.django_db


def test_migrations_match_the_models(capsys):
    call_command("makemigrations", "--check", "--dry-run")
    assert "No changes detected" in capsys.readouterr().out


def test_every_built_in_container_is_valid_in_a_job(owner, small_job):
    listed = owner.get("/api/v1/containers/").json()["results"]

    assert len(listed) == len(built_in_specs())
    assert [container["spec"]["id"] for container in listed[:3]] == ["20DV", "40DV", "40HC"]
    for container in listed:
        assert container["builtin"]
        engine.parse_job(small_job | {"units": container["units"], "containers": [container["spec"]]})


def test_migrating_again_mends_the_equipment_and_keeps_its_ids():
    before = list(Container.objects.values_list("id", "spec"))
    Container.objects.update(spec={"id": "outdated"})

    install_equipment(using="default")

    assert list(Container.objects.values_list("id", "spec")) == before


def test_jobs_are_stored_with_their_format_version(run_id):
    assert (Load.objects.get().format_version, Run.objects.get().format_version) == (1, 1)
