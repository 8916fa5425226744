"""Installing system packages, against stand-ins for apt-get, dnf and sudo."""

import os
import shutil
import sys

import pytest
import system_packages

from workbench import qt_libraries
from workbench.errors import WorkbenchError

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux needs them")
APT_CALLS = ["apt-get update", "apt-get install -y libegl1"]


@pytest.fixture
def machine(tmp_path, monkeypatch):
    """Lacks libEGL until a package manager has been told to install something."""
    log, tools = tmp_path / "log", tmp_path / "bin"
    log.touch()
    tools.mkdir()
    (tools / "env").symlink_to(shutil.which("env"))
    monkeypatch.setenv("PATH", str(tools))
    monkeypatch.setattr(qt_libraries, "_loads", lambda name: name != "libEGL.so.1" or "install" in log.read_text())

    def set_up(user, manager="apt-get", sudo="exit 1"):
        monkeypatch.setattr(os, "geteuid", lambda: user)
        for name, script in ((manager, f"echo {manager} \"$@\" >> '{log}'"), ("sudo", sudo)):
            (tools / name).write_text(f"#!/bin/sh\n{script}\n")
            (tools / name).chmod(0o755)
        return log

    return set_up


def test_root_updates_the_lists_and_installs_only_what_is_missing_once(machine):
    log = machine(user=0)
    system_packages.provide_qt_libraries(window=True)
    system_packages.provide_qt_libraries(window=True)
    assert log.read_text().splitlines() == APT_CALLS


def test_sudo_is_used_when_it_asks_for_no_password(machine):
    log = machine(user=1000, sudo='[ "$1" = -n ] && shift && { [ "$1" = true ] || exec "$@"; }')
    system_packages.provide_qt_libraries(window=False)
    assert log.read_text().splitlines() == APT_CALLS


@pytest.mark.parametrize(
    ("manager", "advice"),
    [
        ("apt-get", "  sudo apt-get update && sudo apt-get install -y libegl1"),
        ("dnf", "  sudo dnf install -y libglvnd-egl"),
        ("pacman", "Install the packages that provide them."),
    ],
)
def test_anyone_else_gets_the_line_to_type(machine, manager, advice):
    log = machine(user=1000, manager=manager)
    with pytest.raises(WorkbenchError, match=r"libEGL\.so\.1") as raised:
        system_packages.provide_qt_libraries(window=False)
    assert str(raised.value).splitlines()[-1] == advice
    assert log.read_text() == ""


def test_debians_missing_venv_package_is_named(machine, monkeypatch):
    machine(user=1000)
    monkeypatch.setitem(sys.modules, "ensurepip", None)
    with pytest.raises(WorkbenchError, match=rf"sudo apt-get install -y python3\.{sys.version_info.minor}-venv"):
        system_packages.provide_venv()
