"""Where the bundled files and the user's own files live."""

import os
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent


def bundled(name: str) -> Path:
    """A top-level file or folder: inside the package when installed, beside it in a checkout."""
    inside = _PACKAGE / name
    return inside if inside.exists() else _PACKAGE.parent / name


def resource(*parts: str) -> Path:
    return bundled("resources").joinpath(*parts)


def user_folder() -> Path:
    """The folder for own parts, settings, autosave and the log. It may not exist yet."""
    home = os.environ.get("WORKBENCH_HOME")
    if home:
        return Path(home)
    import platformdirs

    return platformdirs.user_data_path("bearing-workbench", appauthor=False)
