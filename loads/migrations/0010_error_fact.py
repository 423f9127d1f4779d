from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("loads", "0009_link_choices_and_ticks")]

    operations = [
        migrations.AddField(
            model_name="run",
            name="error_fact",
            field=models.JSONField(blank=True, help_text="From which a page words the error.", null=True),
        ),
    ]
