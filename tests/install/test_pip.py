"""The manual's pip commands, kept off the network: the dependencies and the build tool are those already here."""

import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from pypdf import PdfReader

ROOT = Path(__file__).parents[2]
LINES = re.findall(r"^\$ (pip .*)", (ROOT / "docs/install.md").read_text(encoding="utf-8"), re.MULTILINE)
WAYS = {"checkout": LINES[:1], "repository": LINES[1:2], "wheel": LINES[2:]}
OFFLINE = ["--no-deps", "--no-build-isolation", "--no-index", "--disable-pip-version-check", "--no-cache-dir"]


@pytest.fixture
def checkout(tmp_path):
    folder = tmp_path / "checkout"
    for name in ("workbench", "resources"):
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "catalog.db", "README.md", "LICENSE", "NOTICE.md"):
        shutil.copy(ROOT / name, folder)
    return folder


def commit(folder):
    if not shutil.which("git"):
        pytest.skip("needs git")
    author = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"]
    for words in (["init"], ["add", "."], [*author, "commit", "-m", "All"]):
        subprocess.run(["git", *words], cwd=folder, check=True, capture_output=True)


@pytest.mark.parametrize("way", WAYS)
def test_an_installed_copy_prints_a_report_from_outside_the_checkout(way, checkout, tmp_path):
    site = tmp_path / "site"
    if way == "repository":
        commit(checkout)
    for line in WAYS[way]:
        words = shlex.split(line.replace("file:///path/to/checkout", checkout.as_uri()), comments=True)
        target = ["--no-compile", "--target", str(site)] if words[1] == "install" else []
        done = subprocess.run([sys.executable, "-m", *words, *OFFLINE, *target], cwd=checkout, capture_output=True)
        assert done.returncode == 0, done.stderr
    shutil.rmtree(checkout / "resources")

    program = "import sys, workbench.cli.main as cli; print(cli.__file__); sys.exit(cli.main(sys.argv[1:]))"
    example = site / "workbench/resources/examples/cylinder-eye.bwb"
    done = subprocess.run(
        [sys.executable, "-c", program, "check", str(example), "--pdf", "report.pdf"],
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": str(site)},
        capture_output=True,
        encoding="utf-8",
    )
    assert done.returncode == 0, done.stderr
    assert Path(done.stdout.splitlines()[0]).is_relative_to(site)
    assert "PASS" in PdfReader(tmp_path / "report.pdf").pages[0].extract_text()
