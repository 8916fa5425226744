import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest
from joints import check
from pypdf import PdfReader
from PySide6.QtCore import QMarginsF
from PySide6.QtGui import QPageLayout, QPageSize
from PySide6.QtPrintSupport import QPrinter, QPrintPreviewWidget

from workbench.errors import WorkbenchError
from workbench.report.document import Chapter, Document, Heading, Table, Text
from workbench.report.pages import paginate, print_document
from workbench.report.pdf import local_paper, write_pdf
from workbench.report.typeface import Typeface
from workbench.report.typesetting import Plate, Run

DUTY = {"radial": "20000 lbf", "axial": "5000 lbf", "swing": "30°", "frequency": "6/min"}


@pytest.fixture
def document(report):
    return report(check("B32-L", **DUTY))


@pytest.fixture
def printer(qapp, tmp_path):
    device = QPrinter()
    device.setOutputFileName(str(tmp_path / "printer.pdf"))
    device.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    return device


def places(path):
    """Where each piece of text starts on its page, in points."""
    found = []

    def note(text, transform, matrix, *font):
        if text.strip():
            found.append(matrix[4] * transform[0] + transform[4])
            found.append(matrix[5] * transform[3] + transform[5])

    for page in PdfReader(path).pages:
        page.extract_text(visitor_text=note)
    return found


def test_no_heading_is_stranded_and_nothing_overruns_wherever_the_page_ends(qapp):
    rows = [[f"row {number}", "word " * 40] for number in range(6)]
    typeface = Typeface()
    for lines in range(1, 40):
        blocks = [Text("line\n" * lines), Heading("Section"), Heading("Check", 2), Table((1, 3), rows, ("A", "B"))]
        for page in paginate(Document("", (Chapter("", blocks),), "", ""), typeface, 600, 400):
            runs = [mark for mark in page.marks if isinstance(mark, Run)]
            texts = [run.text for run in runs]
            assert page.scale == 1
            assert max(run.y for run in runs) <= 400
            assert ("Section" in texts) == ("Check" in texts) == ("row 0" in texts)
            assert ("A" in texts) == any(text.startswith("row") for text in texts)
            assert " ".join(texts).count("word") == 40 * sum(text.startswith("row") for text in texts)


def test_long_names_and_plots_stay_within_the_page(qapp, report):
    name, typeface = "W" * 300 + " and more" * 40, Typeface()
    document = report(check("B32-L", **DUTY), check("REF12L", **DUTY), name=name, title=name, notes=name, revision=name)
    for page in paginate(document, typeface, 680, 930):
        for mark in page.marks:
            if isinstance(mark, Run):
                assert -0.01 <= mark.x <= 680.01 - typeface.width(mark.text, mark.face), mark.text
            assert mark.y + (mark.figure.height if isinstance(mark, Plate) else 0) <= 930


@pytest.mark.parametrize("resolution", [72, 300, 1200])
def test_a_printer_at_any_resolution_gives_the_pdfs_pages(printer, document, printed, texts_in, tmp_path, resolution):
    printer.setResolution(resolution)
    printer.setPageMargins(QMarginsF(5, 5, 5, 5), QPageLayout.Unit.Millimeter)
    print_document(document, printer)
    assert texts_in(tmp_path / "printer.pdf") == printed(document)
    assert places(tmp_path / "printer.pdf") == pytest.approx(places(tmp_path / "out.pdf"), abs=1)


def test_a_page_range(printer, document, printed, texts_in, tmp_path):
    printer.setFromTo(2, 3)
    print_document(document, printer)
    assert texts_in(tmp_path / "printer.pdf") == printed(document)[1:3]
    printer.setFromTo(40, 50)
    with pytest.raises(WorkbenchError, match="page range 40-50"):
        print_document(document, printer)


def test_the_preview(qtbot, printer, document, printed):
    preview = QPrintPreviewWidget(printer)
    qtbot.addWidget(preview)
    preview.paintRequested.connect(lambda device: print_document(document, device))
    preview.updatePreview()
    assert preview.pageCount() == len(printed(document))


def test_a_worker_thread_writes_the_same_pdf(document, printed, texts_in, tmp_path):
    with ThreadPoolExecutor(1) as pool:
        pool.submit(write_pdf, document, tmp_path / "thread.pdf", "a4").result()
    assert texts_in(tmp_path / "thread.pdf") == printed(document)


def test_a_worker_thread_with_no_application_leaves_none_to_crash_on(tmp_path, texts_in, pytestconfig):
    script = """
import pathlib, sys, threading
from workbench.report.document import Chapter, Document, Text
from workbench.report.pdf import write_pdf
document = Document("", (Chapter("", [Text("Written")]),), "", "")
for name in "ab":
    worker = threading.Thread(target=write_pdf, args=(document, pathlib.Path(sys.argv[1], name), "a4"))
    worker.start()
    worker.join()
"""
    done = subprocess.run(
        [sys.executable, "-c", script, tmp_path], cwd=pytestconfig.rootpath, capture_output=True, check=False
    )
    assert (done.returncode, done.stderr) == (0, b"")
    assert "Written" in texts_in(tmp_path / "b")[0]
    assert b"IBMPlexSans" in (tmp_path / "b").read_bytes()


def test_a_bad_path_is_explained(qapp, document, tmp_path):
    with pytest.raises(WorkbenchError, match="folder does not exist"):
        write_pdf(document, tmp_path / "nowhere" / "out.pdf", "a4")
    with pytest.raises(WorkbenchError, match="it is a folder"):
        write_pdf(document, tmp_path, "a4")


@pytest.mark.parametrize(
    ("locale", "paper"), [("en_US.UTF-8", "letter"), ("fr_CA", "letter"), ("en_GB", "a4"), ("C", "a4")]
)
def test_the_locales_paper(monkeypatch, locale, paper):
    monkeypatch.delenv("LC_ALL", raising=False)
    monkeypatch.setenv("LC_PAPER", locale)
    assert local_paper() == paper


def test_the_command_needs_no_display_and_makes_no_noise(tmp_path, texts_in, pytestconfig):
    desktop = {"QT_QPA_PLATFORM": "xcb", "QT_QPA_PLATFORMTHEME": "gtk3", "DISPLAY": "", "LC_ALL": "C"}
    duty = [word for name, text in DUTY.items() for word in (f"--{name}", text.rstrip("°"))]
    command = [sys.executable, "-m", "workbench", "check", "B32-L", *duty, "--pdf", str(tmp_path / "out.pdf")]
    done = subprocess.run(
        command, env=os.environ | desktop, cwd=pytestconfig.rootpath, capture_output=True, check=False
    )
    assert (done.returncode, done.stderr) == (0, b"")
    assert "0.627" in texts_in(tmp_path / "out.pdf")[0]
