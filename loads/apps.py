"""The application's registration with Django."""

from django.apps import AppConfig
from django.conf import settings
from django.db.models.signals import post_migrate, post_save


class LoadsConfig(AppConfig):
    name = "loads"

    def ready(self) -> None:
        from allauth.account.signals import password_reset, user_signed_up
        from django.contrib.auth.signals import user_logged_in

        from loads.accounts import receivers
        from loads.equipment import install_equipment

        post_migrate.connect(install_equipment, sender=self)
        post_save.connect(receivers.give_workspace, sender=settings.AUTH_USER_MODEL)
        password_reset.connect(receivers.revoke_keys)
        user_logged_in.connect(receivers.keep_visitors_work)
        user_logged_in.connect(receivers.return_to_last_workspace)
        # Signing up comes before signing in, and an invitation puts another workspace in the visitor's place.
        user_signed_up.connect(receivers.keep_visitors_work)
        user_signed_up.connect(receivers.follow_invitation)
