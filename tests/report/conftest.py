import datetime
import re

import pytest
from pypdf import PdfReader

from workbench.project.model import JointRecord, Project
from workbench.report.calculation import calculation_report
from workbench.report.pdf import write_pdf


@pytest.fixture
def date():
    return datetime.date(2025, 3, 14)


@pytest.fixture
def texts_in():
    """The text of each page of a PDF, with every run of white space as one space."""
    return lambda path: [re.sub(r"\s+", " ", page.extract_text()) for page in PdfReader(path).pages]


@pytest.fixture
def printed(qapp, tmp_path, texts_in):
    def pages(document, paper="a4"):
        write_pdf(document, tmp_path / "out.pdf", paper)
        return texts_in(tmp_path / "out.pdf")

    return pages


@pytest.fixture
def report(date):
    def made(*results, name="", notes="", **project):
        records = tuple(JointRecord(name, result.joint.part, notes=notes) for result in results)
        return calculation_report(Project(records, **project), results, date)

    return made
