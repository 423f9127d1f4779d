"""The folder that holds an installation's database, queue and secret."""

import os
import secrets
import tempfile
from pathlib import Path

from django.core.exceptions import ImproperlyConfigured
from platformdirs import user_data_path


def open_data_folder() -> Path:
    """Return the data folder, which is made, for its owner alone, on first use."""
    folder = Path(os.environ.get("PACKWEB_DATA_DIR") or user_data_path("packweb", appauthor=False))
    folder = folder.expanduser().absolute()
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError as error:
        raise ImproperlyConfigured(
            f"cannot keep data in {folder}: {error.strerror}. Set PACKWEB_DATA_DIR to a folder that you can write to."
        ) from error
    return folder


def secret_key(folder: Path) -> str:
    """Return the installation's secret, which is generated on first use."""
    path = folder / "secret_key"
    # Every process reads the first line, so two that start at once agree even if both append one.
    with open(path, "a+", encoding="utf-8", opener=lambda name, flags: os.open(name, flags, 0o600)) as file:
        if file.tell() == 0:
            file.write(secrets.token_urlsafe(48) + "\n")
        file.seek(0)
        return file.readline().strip()


def adopt_secret_key(folder: Path, secret: str) -> None:
    """Make this the installation's secret. Earlier ones stay on the lines below it."""
    path, draft = folder / "secret_key", folder / "secret_key.new"
    draft.touch(0o600)
    draft.write_text(f"{secret}\n{path.read_text(encoding='utf-8')}", encoding="utf-8")
    draft.replace(path)
