"""A document as a PDF file, with or without a window."""

import os
import re
import threading
from pathlib import Path
from typing import Literal

from PySide6.QtCore import QBuffer, QIODevice, QLocale, QMarginsF, qInstallMessageHandler
from PySide6.QtGui import QGuiApplication, QPageSize, QPdfWriter

from workbench import __version__
from workbench.project.atomic import write_atomically
from workbench.report.document import Document
from workbench.report.pages import print_document
from workbench.report.typeface import one_line

Paper = Literal["a4", "letter"]
PAGE_SIZES = {"a4": QPageSize.PageSizeId.A4, "letter": QPageSize.PageSizeId.Letter}

_LETTER_COUNTRIES = ("BZ", "CA", "CL", "CO", "CR", "GT", "MX", "NI", "PA", "PH", "PR", "SV", "US", "VE")
# Each of these has Qt load a plugin that looks for the desktop, and may stop the program when there is none.
_DESKTOP_SETTINGS = ("DISPLAY", "QT_QPA_PLATFORMTHEME", "QT_QPA_GENERIC_PLUGINS", "QT_IM_MODULE")
_starting = threading.Lock()
_application: list[QGuiApplication] = []


def local_paper() -> Paper:
    name = os.environ.get("LC_ALL") or os.environ.get("LC_PAPER") or os.environ.get("LANG") or QLocale.system().name()
    country = re.search(r"_([A-Z]{2})", name)
    return "letter" if country and country[1] in _LETTER_COUNTRIES else "a4"


def _need_application() -> None:
    """Fonts need an application object."""
    with _starting:
        if QGuiApplication.instance():
            return
        hidden = {name: os.environ.pop(name) for name in _DESKTOP_SETTINGS if name in os.environ}
        # What Qt has to say of locales and runtime folders means nothing to someone who asked for a PDF.
        qInstallMessageHandler(lambda *message: None)
        try:
            _application.append(QGuiApplication(["workbench", "-platform", "offscreen"]))
        finally:
            os.environ.update(hidden)


def write_pdf(document: Document, path: Path, paper: Paper | None = None) -> None:
    """With no paper named, the locale's is used. A file that is already there is kept if the writing fails."""
    _need_application()
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setTitle(one_line(document.title))
    writer.setCreator(f"Bearing Workbench {__version__}")
    writer.setPageSize(QPageSize(PAGE_SIZES[paper or local_paper()]))
    writer.setPageMargins(QMarginsF())
    print_document(document, writer)
    write_atomically(path, bytes(buffer.data().data()))
