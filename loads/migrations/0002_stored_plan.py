import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("loads", "0001_initial")]

    operations = [
        migrations.CreateModel(
            name="StoredPlan",
            fields=[
                (
                    "run",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        primary_key=True,
                        related_name="stored_plan",
                        serialize=False,
                        to="loads.run",
                    ),
                ),
                ("text", models.TextField(help_text="JSON, which a socket passes on unparsed.")),
            ],
        ),
        migrations.RunSQL(
            "INSERT INTO loads_storedplan (run_id, text) "
            "SELECT id, CAST(plan AS text) FROM loads_run WHERE plan IS NOT NULL"
        ),
        migrations.RemoveField(model_name="run", name="plan"),
    ]
