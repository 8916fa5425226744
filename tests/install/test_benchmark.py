"""The benchmark still runs against the program. Whether it meets its targets is no matter for a test."""

import re
import subprocess
import sys
from pathlib import Path

PACKAGING = Path(__file__).parents[2] / "packaging"


def run(script, *words):
    return subprocess.run([sys.executable, PACKAGING / script, *words], capture_output=True, text=True, timeout=300)


def test_a_start_reports_each_milestone():
    done = run("benchmark_start.py", "workbench")
    assert done.stdout.split()[:2] == ["@window", "@plot"], done.stderr


def test_the_chosen_measurements_are_tabled():
    done = run("benchmark.py", "select", "report")
    rows = re.findall(r"^\| ([^|]+) \| [\d,.]+ ms", done.stdout, re.MULTILINE)
    assert rows == ["Select, one load case", "Select, 1,000 load cases", "Report for one joint"], done.stderr
    assert done.returncode == ("MISSED" in done.stdout)
