"""What an operator needs of an installation: health, metrics, a shared cache, migrations and backups."""
