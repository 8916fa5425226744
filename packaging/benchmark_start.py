"""One start, for benchmark.py: of a bare window, of one with an empty plot, or of the program."""

import os
import sys

from PySide6.QtCore import QEvent, QObject, QTimer
from PySide6.QtWidgets import QApplication, QMainWindow, QWidget


def reached(name: str, last: bool) -> None:
    print(f"@{name}", flush=True)
    if not last:
        return
    if sys.platform == "linux":
        import resource

        print(f"@memory {resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024}", flush=True)
    os._exit(0)


class FirstPaint(QObject):
    """Reports once a widget has been painted and the event loop is free again."""

    def __init__(self, widget: QWidget, name: str, last: bool = True) -> None:
        super().__init__(widget)
        self._report = lambda: reached(name, last)
        widget.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Paint:
            watched.removeEventFilter(self)
            QTimer.singleShot(0, self._report)
        return False


def ours() -> QWidget:
    from workbench.ui.launch import start
    from workbench.ui.window import Window

    window = start(None, False, None)
    assert isinstance(window, Window)
    FirstPaint(window, "window", last=False)

    def watch_plot() -> None:
        assert isinstance(window, Window) and window.joint_view.panel
        FirstPaint(window.joint_view.panel.pictures.plots[-1].canvas.viewport(), "plot")

    window.started.connect(watch_plot)
    return window


def baseline(with_plot: bool) -> QWidget:
    QApplication([])
    window = QMainWindow()
    window.resize(1366, 768)
    if with_plot:
        import pyqtgraph

        plot = pyqtgraph.PlotWidget()
        window.setCentralWidget(plot)
        FirstPaint(plot.viewport(), "plot")
    else:
        FirstPaint(window, "window")
    window.show()
    return window


if __name__ == "__main__":
    shown = ours() if sys.argv[1] == "workbench" else baseline(sys.argv[1] == "plot")
    QApplication.exec()
