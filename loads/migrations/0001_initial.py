import uuid

import django.db.models.deletion
import django.utils.timezone
from django.db import migrations, models

import loads.models.run


class Migration(migrations.Migration):
    initial = True

    dependencies = []

    operations = [
        migrations.CreateModel(
            name="Workspace",
            fields=[
                ("id", models.UUIDField(default=uuid.uuid4, editable=False, primary_key=True, serialize=False)),
                ("created_at", models.DateTimeField(auto_now_add=True)),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Load",
            fields=[
                ("id", models.UUIDField(default=uuid.uuid4, editable=False, primary_key=True, serialize=False)),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("format_version", models.PositiveSmallIntegerField(default=1, editable=False)),
                ("name", models.CharField(blank=True, max_length=200)),
                ("updated_at", models.DateTimeField(auto_now=True)),
                ("job", models.JSONField(blank=True, default=dict)),
                (
                    "workspace",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="loads", to="loads.workspace"
                    ),
                ),
            ],
            options={
                "ordering": ("-updated_at", "id"),
            },
        ),
        migrations.CreateModel(
            name="Container",
            fields=[
                ("id", models.UUIDField(default=uuid.uuid4, editable=False, primary_key=True, serialize=False)),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("format_version", models.PositiveSmallIntegerField(default=1, editable=False)),
                ("position", models.PositiveIntegerField(default=0, help_text="Its place in lists.")),
                ("units", models.JSONField()),
                ("spec", models.JSONField(help_text="One entry of a job's `containers`.")),
                (
                    "workspace",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="containers",
                        to="loads.workspace",
                    ),
                ),
            ],
            options={
                "ordering": ("position", "created_at"),
            },
        ),
        migrations.CreateModel(
            name="Run",
            fields=[
                ("id", models.UUIDField(default=uuid.uuid4, editable=False, primary_key=True, serialize=False)),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("format_version", models.PositiveSmallIntegerField(default=1, editable=False)),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("queued", "Queued"),
                            ("compiling", "Compiling"),
                            ("running", "Running"),
                            ("done", "Done"),
                            ("stopped", "Stopped"),
                            ("failed", "Failed"),
                        ],
                        db_index=True,
                        default="queued",
                        max_length=16,
                    ),
                ),
                ("stop_requested", models.BooleanField(default=False)),
                (
                    "heartbeat_at",
                    models.DateTimeField(
                        default=django.utils.timezone.now, help_text="When a worker last vouched for the run."
                    ),
                ),
                ("progress", models.JSONField(default=loads.models.run.no_progress)),
                ("error", models.TextField(blank=True)),
                ("plan_revision", models.PositiveIntegerField(default=0, help_text="Rises with each plan stored.")),
                ("job", models.JSONField()),
                ("plan", models.JSONField(blank=True, null=True)),
                (
                    "load",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="runs", to="loads.load"
                    ),
                ),
            ],
            options={
                "indexes": [models.Index(fields=["load", "-created_at"], name="loads_run_load_id_fea587_idx")],
            },
        ),
        migrations.AddIndex(
            model_name="load",
            index=models.Index(fields=["workspace", "-updated_at"], name="loads_load_workspa_c1926a_idx"),
        ),
    ]
