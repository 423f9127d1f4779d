"""The application's registration with Django."""

from django.apps import AppConfig
from django.db.models.signals import post_migrate


class LoadsConfig(AppConfig):
    name = "loads"

    def ready(self) -> None:
        from loads.equipment import install_equipment

        post_migrate.connect(install_equipment, sender=self)
