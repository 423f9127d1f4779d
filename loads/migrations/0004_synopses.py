"""Gives the loads and runs that exist what lists now read in place of their jobs and plans."""

import json
from typing import Any

from django.db import migrations

from loads.synopsis import outcome_of, question_of, words_of


def fill_in(apps: Any, schema_editor: Any) -> None:
    loads, runs, plans = (
        apps.get_model("loads", name).objects.using(schema_editor.connection.alias)
        for name in ("Load", "Run", "StoredPlan")
    )
    for load_id, workspace_id in list(loads.values_list("id", "workspace")):
        name, job = loads.values_list("name", "job").get(id=load_id)
        loads.filter(id=load_id).update(question=question_of(job), search_text=words_of(name, job))
        for run_id, job in list(runs.filter(load=load_id).values_list("id", "job")):
            plan = plans.filter(run=run_id).values_list("text", flat=True).first()
            outcome = {"outcome": outcome_of(job, json.loads(plan))} if plan else {}
            runs.filter(id=run_id).update(workspace=workspace_id, question=question_of(job), **outcome)


class Migration(migrations.Migration):
    dependencies = [("loads", "0003_teams_catalogs_and_links")]

    operations = [migrations.RunPython(fill_in, migrations.RunPython.noop)]
