import sys

import pytest

from workbench.cli.main import main
from workbench.project import file
from workbench.project.model import JointRecord, Project

pytestmark = pytest.mark.usefixtures("qapp")


def test_show_writes_a_datasheet_and_a_card(tmp_path, texts_in):
    sheet, card = tmp_path / "sheet.pdf", tmp_path / "card.pdf"
    assert main(["show", "ms14101-08", "--pdf", str(sheet), "--card", str(card), "--paper", "letter"]) == 0
    assert ["Part datasheet" in page for page in texts_in(sheet)] == [True]
    assert ["17,700 lbf" in page for page in texts_in(card)] == [True]


def test_a_project_has_a_card_for_each_joint(tmp_path, library, texts_in):
    joints = [
        JointRecord(name, library.get("B32-L"), {"radial": load})
        for name, load in (("Boom", "9 kN"), ("Arm", "900 kN"))
    ]
    project, report, cards = tmp_path / "loader.bwb", tmp_path / "report.pdf", tmp_path / "cards.pdf"
    file.save(Project(tuple(joints), "Loader"), project)
    assert main(["check", str(project), "--pdf", str(report), "--card", str(cards)]) == 1
    assert "2 joints: 1 passed, 1 failed" in texts_in(report)[0]
    assert [("Joint Boom" in page, "does not pass" in page) for page in texts_in(cards)] == [
        (True, False),
        (False, True),
    ]


def test_a_document_never_overwrites_the_other_or_a_project(tmp_path, capsys):
    assert main(["show", "B32-L", "--pdf", str(tmp_path / "one.pdf"), "--card", str(tmp_path / "one.pdf")]) == 2
    assert "a file of its own" in capsys.readouterr().err
    assert main(["show", "B32-L", "--pdf", str(tmp_path / "loader.bwb")]) == 2
    assert "name of a project" in capsys.readouterr().err
    assert not list(tmp_path.glob("*.*"))


def test_a_qt_that_will_not_load_is_explained(tmp_path, monkeypatch, capsys):
    monkeypatch.delitem(sys.modules, "workbench.report.pdf")
    monkeypatch.setitem(sys.modules, "PySide6.QtGui", None)
    assert main(["show", "B32-L", "--pdf", str(tmp_path / "sheet.pdf")]) == 2
    assert "Qt" in capsys.readouterr().err
