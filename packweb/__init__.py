"""The Django project and the `packweb` command."""
