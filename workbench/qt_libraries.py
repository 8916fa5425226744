"""The system libraries that Qt needs on Linux. Without one it aborts, and often blames another.

This module uses the standard library alone, since the launcher reads it before anything is installed.
"""

import ctypes
import os
import shutil
import sys
from collections.abc import Iterator
from contextlib import contextmanager

from workbench.errors import WorkbenchError

# library: its package for apt, and for dnf
HEADLESS = {
    "libglib-2.0.so.0": ("libglib2.0-0", "glib2"),
    "libdbus-1.so.3": ("libdbus-1-3", "dbus-libs"),
    "libEGL.so.1": ("libegl1", "libglvnd-egl"),
    "libGL.so.1": ("libgl1", "libglvnd-glx"),
    "libfontconfig.so.1": ("libfontconfig1", "fontconfig"),
    "libxkbcommon.so.0": ("libxkbcommon0", "libxkbcommon"),
}
WINDOW = {
    "libxcb-cursor.so.0": ("libxcb-cursor0", "xcb-util-cursor"),
    "libxcb-icccm.so.4": ("libxcb-icccm4", "xcb-util-wm"),
    "libxcb-image.so.0": ("libxcb-image0", "xcb-util-image"),
    "libxcb-keysyms.so.1": ("libxcb-keysyms1", "xcb-util-keysyms"),
    "libxcb-randr.so.0": ("libxcb-randr0", "libxcb"),
    "libxcb-render-util.so.0": ("libxcb-render-util0", "xcb-util-renderutil"),
    "libxcb-shape.so.0": ("libxcb-shape0", "libxcb"),
    "libxcb-xkb.so.1": ("libxcb-xkb1", "libxcb"),
    "libxkbcommon-x11.so.0": ("libxkbcommon-x11-0", "libxkbcommon-x11"),
}


def _loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def missing(window: bool) -> list[str]:
    if not sys.platform.startswith("linux"):
        return []
    return [library for library in (HEADLESS | WINDOW if window else HEADLESS) if not _loads(library)]


def install_command(libraries: list[str]) -> list[str]:
    """The command, to be run as root, that installs them; empty where the package manager is not known."""
    for place, manager in enumerate(("apt-get", "dnf")):
        if shutil.which(manager):
            return [manager, "install", "-y", *dict.fromkeys((HEADLESS | WINDOW)[name][place] for name in libraries)]
    return []


def advice(libraries: list[str]) -> str:
    command = install_command(libraries)
    how = f"Install them with:\n  sudo {' '.join(command)}" if command else "Install the packages that provide them."
    return f"Qt needs system libraries that are missing: {', '.join(libraries)}.\n{how}"


@contextmanager
def explained() -> Iterator[None]:
    """Around an import of Qt: say what to install if it fails."""
    try:
        yield
    except ImportError as error:
        lacking = missing(window=False)
        raise WorkbenchError(advice(lacking) if lacking else f"Qt cannot be loaded: {error}") from None


def _x_server_answers() -> bool:
    xcb = ctypes.CDLL("libxcb.so.1")
    xcb.xcb_connect.restype = ctypes.c_void_p
    connection = ctypes.c_void_p(xcb.xcb_connect(None, None))
    # The connection stays open: a server that loses its last client resets, and Qt would find it gone.
    return not xcb.xcb_connection_has_error(connection)


def require_display() -> None:
    platform = os.environ.get("QT_QPA_PLATFORM", "")
    if not sys.platform.startswith("linux") or platform not in ("", "xcb"):
        return
    if os.environ.get("WAYLAND_DISPLAY") and not platform:
        return
    instead = "The commands work without one: see `workbench --help`."
    if not os.environ.get("DISPLAY"):
        raise WorkbenchError(f"There is no display to open a window on (DISPLAY is not set). {instead}")
    if lacking := [library for library in WINDOW if not _loads(library)]:
        raise WorkbenchError(advice(missing(window=True) or lacking))
    if not _x_server_answers():
        raise WorkbenchError(f"The display {os.environ['DISPLAY']} does not answer. {instead}")
