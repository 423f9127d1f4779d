import uuid

import django.db.models.deletion
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models

import loads.models.tokens
import loads.models.workspace


class Migration(migrations.Migration):
    dependencies = [
        ("loads", "0002_stored_plan"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="ApiKey",
            fields=[
                ("id", models.UUIDField(default=uuid.uuid4, editable=False, primary_key=True, serialize=False)),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("name", models.CharField(max_length=100)),
                ("read_only", models.BooleanField(default=False)),
                ("digest", models.CharField(editable=False, max_length=64, unique=True)),
                ("beginning", models.CharField(editable=False, help_text="Tells keys apart.", max_length=8)),
                ("last_used_at", models.DateTimeField(blank=True, editable=False, null=True)),
            ],
            options={
                "verbose_name": "API key",
                "ordering": ("created_at",),
            },
        ),
        migrations.CreateModel(
            name="Article",
            fields=[
                ("id", models.UUIDField(default=uuid.uuid4, editable=False, primary_key=True, serialize=False)),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("code", models.CharField(max_length=100)),
                ("folded_code", models.TextField(editable=False)),
                ("search_text", models.TextField(editable=False)),
                ("item", models.JSONField(help_text="One entry of a job's `items`, without `id` and `quantity`.")),
            ],
            options={
                "ordering": ("folded_code", "catalog_id"),
            },
        ),
        migrations.CreateModel(
            name="Catalog",
            fields=[
                ("id", models.UUIDField(default=uuid.uuid4, editable=False, primary_key=True, serialize=False)),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("format_version", models.PositiveSmallIntegerField(default=1, editable=False)),
                ("name", models.CharField(max_length=200)),
                ("units", models.JSONField(help_text="Of all its articles.")),
            ],
            options={
                "ordering": ("created_at", "id"),
            },
        ),
        migrations.CreateModel(
            name="Invitation",
            fields=[
                ("id", models.UUIDField(default=uuid.uuid4, editable=False, primary_key=True, serialize=False)),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("email", models.EmailField(max_length=254)),
                ("role", models.CharField(choices=[("editor", "Editor"), ("viewer", "Viewer")], max_length=16)),
                ("digest", models.CharField(editable=False, max_length=64, unique=True)),
                ("expires_at", models.DateTimeField(default=loads.models.workspace.invitation_expiry)),
            ],
            options={
                "ordering": ("created_at",),
            },
        ),
        migrations.CreateModel(
            name="Membership",
            fields=[
                ("id", models.UUIDField(default=uuid.uuid4, editable=False, primary_key=True, serialize=False)),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("role", models.CharField(choices=[("editor", "Editor"), ("viewer", "Viewer")], max_length=16)),
            ],
            options={
                "ordering": ("created_at",),
            },
        ),
        migrations.CreateModel(
            name="Share",
            fields=[
                ("id", models.UUIDField(default=uuid.uuid4, editable=False, primary_key=True, serialize=False)),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                (
                    "token",
                    models.CharField(default=loads.models.tokens.new_token, editable=False, max_length=64, unique=True),
                ),
                ("shows_costs", models.BooleanField(default=False)),
                ("expires_at", models.DateTimeField(blank=True, null=True)),
                ("revoked_at", models.DateTimeField(blank=True, null=True)),
            ],
            options={
                "ordering": ("-created_at", "id"),
            },
        ),
        migrations.CreateModel(
            name="Thumbnail",
            fields=[
                (
                    "run",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        primary_key=True,
                        related_name="stored_thumbnail",
                        serialize=False,
                        to="loads.run",
                    ),
                ),
                ("png", models.BinaryField()),
            ],
        ),
        migrations.RemoveIndex(
            model_name="load",
            name="loads_load_workspa_c1926a_idx",
        ),
        migrations.AddField(
            model_name="load",
            name="deleted_at",
            field=models.DateTimeField(blank=True, help_text="A deleted load can be restored for a while.", null=True),
        ),
        migrations.AddField(
            model_name="load",
            name="question",
            field=models.CharField(
                default="", editable=False, help_text="A digest of what the job asks.", max_length=64
            ),
        ),
        migrations.AddField(
            model_name="load",
            name="revision",
            field=models.PositiveIntegerField(default=1, help_text="Rises with each change of the name or the job."),
        ),
        migrations.AddField(
            model_name="load",
            name="search_text",
            field=models.TextField(default="", editable=False),
        ),
        migrations.AddField(
            model_name="load",
            name="updated_by",
            field=models.ForeignKey(
                blank=True,
                null=True,
                on_delete=django.db.models.deletion.SET_NULL,
                related_name="+",
                to=settings.AUTH_USER_MODEL,
            ),
        ),
        migrations.AddField(
            model_name="run",
            name="edited",
            field=models.BooleanField(default=False, help_text="Its plan was made by hand, and may break rules."),
        ),
        migrations.AddField(
            model_name="run",
            name="outcome",
            field=models.JSONField(blank=True, help_text="The verdict on its plan.", null=True),
        ),
        migrations.AddField(
            model_name="run",
            name="question",
            field=models.CharField(default="", help_text="A digest of what the job asks.", max_length=64),
        ),
        migrations.AddField(
            model_name="run",
            name="workspace",
            field=models.ForeignKey(
                null=True, on_delete=django.db.models.deletion.CASCADE, related_name="runs", to="loads.workspace"
            ),
        ),
        migrations.AddField(
            model_name="workspace",
            name="name",
            field=models.CharField(blank=True, max_length=100),
        ),
        migrations.AddField(
            model_name="workspace",
            name="owner",
            field=models.OneToOneField(
                blank=True,
                null=True,
                on_delete=django.db.models.deletion.CASCADE,
                related_name="workspace",
                to=settings.AUTH_USER_MODEL,
            ),
        ),
        migrations.AddField(
            model_name="workspace",
            name="visited_at",
            field=models.DateTimeField(
                default=django.utils.timezone.now, help_text="To the day. Kept only for a visitor's."
            ),
        ),
        migrations.AlterField(
            model_name="run",
            name="load",
            field=models.ForeignKey(
                blank=True,
                help_text="A trial has none.",
                null=True,
                on_delete=django.db.models.deletion.CASCADE,
                related_name="runs",
                to="loads.load",
            ),
        ),
        migrations.AddIndex(
            model_name="load",
            index=models.Index(
                fields=["workspace", "deleted_at", "-updated_at", "id"], name="loads_load_workspa_97dfe4_idx"
            ),
        ),
        migrations.AddField(
            model_name="apikey",
            name="user",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="api_keys", to=settings.AUTH_USER_MODEL
            ),
        ),
        migrations.AddField(
            model_name="apikey",
            name="workspace",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="api_keys", to="loads.workspace"
            ),
        ),
        migrations.AddField(
            model_name="catalog",
            name="workspace",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="catalogs", to="loads.workspace"
            ),
        ),
        migrations.AddField(
            model_name="article",
            name="catalog",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="articles", to="loads.catalog"
            ),
        ),
        migrations.AddField(
            model_name="invitation",
            name="workspace",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="invitations", to="loads.workspace"
            ),
        ),
        migrations.AddField(
            model_name="membership",
            name="user",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="memberships", to=settings.AUTH_USER_MODEL
            ),
        ),
        migrations.AddField(
            model_name="membership",
            name="workspace",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="memberships", to="loads.workspace"
            ),
        ),
        migrations.AddField(
            model_name="share",
            name="load",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="shares", to="loads.load"
            ),
        ),
        migrations.AddIndex(
            model_name="article",
            index=models.Index(fields=["folded_code"], name="loads_artic_folded__7a2f70_idx"),
        ),
        migrations.AddConstraint(
            model_name="article",
            constraint=models.UniqueConstraint(fields=("catalog", "folded_code"), name="one_article_a_code"),
        ),
        migrations.AddConstraint(
            model_name="membership",
            constraint=models.UniqueConstraint(fields=("workspace", "user"), name="one_membership_each"),
        ),
    ]
