"""The real program, started where Qt would abort or where there is no console."""

import os
import socket
import subprocess
import sys
from pathlib import Path

import pytest

from workbench import qt_libraries

ROOT = Path(__file__).parents[2]
CHECK = ("check", "B32-L", "--radial", "20000 lbf")
linux = pytest.mark.skipif(sys.platform != "linux", reason="other systems always have a display and Qt's libraries")


def python(*words, **settings):
    desktop = ("DISPLAY", "WAYLAND_DISPLAY", "WAYLAND_SOCKET", "QT_QPA_PLATFORM")
    inherited = {name: value for name, value in os.environ.items() if name not in desktop}
    command = [sys.executable, *map(str, words)]
    return subprocess.run(command, env=inherited | settings, cwd=ROOT, capture_output=True, text=True, timeout=120)


def refusal(*words, **settings):
    done = python("-m", "workbench", *words, **settings)
    assert done.returncode == 2
    assert done.stderr.startswith("workbench: ")
    return done.stderr


@pytest.fixture
def dead_display():
    """An X display is a port above 6000. Nothing listens on this one, and nothing else can take it."""
    with socket.socket() as held:
        held.bind(("127.0.0.1", 0))
        yield f"127.0.0.1:{held.getsockname()[1] - 6000}"


@pytest.fixture
def without(tmp_path):
    """The loader stops at the first file of a library's name, so an empty one hides the real one."""

    def hide(library):
        (tmp_path / library).touch()
        return os.pathsep.join(filter(None, [str(tmp_path), os.environ.get("LD_LIBRARY_PATH")]))

    return hide


@linux
@pytest.mark.parametrize("words", [(), ("--shop",)])
def test_no_display(words):
    assert "DISPLAY is not set" in refusal(*words)


@linux
def test_a_dead_display(dead_display):
    assert f"{dead_display} does not answer" in refusal(DISPLAY=dead_display)


@linux
def test_a_dead_wayland_display(tmp_path):
    message = refusal(WAYLAND_DISPLAY="wayland-9", XDG_RUNTIME_DIR=str(tmp_path))
    assert "wayland-9 does not answer" in message
    assert "DISPLAY is not set" not in message


@linux
def test_a_live_wayland_display_is_accepted(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)  # a socket's path must be short
    for name, value in {"QT_QPA_PLATFORM": "wayland", "WAYLAND_DISPLAY": "live", "XDG_RUNTIME_DIR": "."}.items():
        monkeypatch.setenv(name, value)
    monkeypatch.delenv("WAYLAND_SOCKET", raising=False)
    monkeypatch.setattr(qt_libraries, "_plugin_problem", lambda pattern: None)
    with socket.socket(socket.AF_UNIX) as compositor:
        compositor.bind("live")
        compositor.listen()
        compositor.setblocking(False)
        qt_libraries.require_display()
        with compositor.accept()[0] as connection:
            assert connection.recv(1) == b""


@linux
def test_a_missing_window_library_is_named(dead_display, without):
    message = refusal(DISPLAY=dead_display, LD_LIBRARY_PATH=without("libxcb-icccm.so.4"))
    assert "libxcb-icccm.so.4" in message
    assert "Install" in message


@linux
def test_a_missing_library_stops_a_pdf_but_not_the_check(tmp_path, without):
    hidden = without("libEGL.so.1")
    assert "libEGL.so.1" in refusal(*CHECK, "--pdf", tmp_path / "x.pdf", LD_LIBRARY_PATH=hidden)
    assert python("-m", "workbench", *CHECK, LD_LIBRARY_PATH=hidden).returncode == 0


def without_console(*words):
    start = "import sys; sys.stdin = sys.stdout = sys.stderr = None; import workbench.__main__"
    return python("-c", start, *words).returncode


def test_with_no_console_a_pdf_is_still_written(tmp_path):
    assert without_console(*CHECK, "--pdf", tmp_path / "x.pdf") == 0
    assert (tmp_path / "x.pdf").read_bytes().startswith(b"%PDF")


def test_with_no_console_bad_input_keeps_its_status():
    assert without_console("show", "no such part") == 2


def test_qt_and_pyqtgraph_load_on_the_windows_own_thread(tmp_path):
    script = """
import os, sys, threading
seen = set()
def note(event, arguments):
    if event == "import" and arguments[0].startswith(("PySide6", "pyqtgraph")):
        seen.add((arguments[0].partition(".")[0], threading.current_thread().name))
sys.addaudithook(note)
from workbench.ui.launch import start
window = start(None, False, None)
window.started.connect(lambda: (print(sorted(seen), flush=True), os._exit(0)))
from PySide6.QtWidgets import QApplication
QApplication.exec()
"""
    done = python("-c", script, QT_QPA_PLATFORM="offscreen", WORKBENCH_HOME=str(tmp_path))
    assert done.stdout.strip() == "[('PySide6', 'MainThread'), ('pyqtgraph', 'MainThread')]"
