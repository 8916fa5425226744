"""One start, for benchmark.py: of a bare window, of one with an empty plot, or of the program.

Qt is imported where each of them would import it, since the order of imports changes the time.
"""

import os
import sys
from types import TracebackType
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from PySide6.QtWidgets import QWidget


def reached(name: str, last: bool) -> None:
    print(f"@{name}", flush=True)
    if not last:
        return
    if sys.platform == "linux":
        import resource

        print(f"@memory {resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024}", flush=True)
    os._exit(0)


def give_up(kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
    """The program's own hook shows a dialog, and the benchmark would wait on it for ever."""
    sys.__excepthook__(kind, error, trace)
    os._exit(1)


def watch(widget: "QWidget", name: str, last: bool = True) -> None:
    """Report once the widget has been painted and the event loop is free again."""
    from PySide6.QtCore import QEvent, QObject, QTimer

    class FirstPaint(QObject):
        def eventFilter(self, watched: QObject, event: QEvent) -> bool:
            if event.type() == QEvent.Type.Paint:
                watched.removeEventFilter(self)
                QTimer.singleShot(0, lambda: reached(name, last))
            return False

    widget.installEventFilter(FirstPaint(widget))


def ours() -> "QWidget":
    from workbench.ui.launch import start

    window = start(None, False, None)
    from workbench.ui.window import Window

    assert isinstance(window, Window)
    view, show_panels = window.joint_view, window.joint_view.show_panels

    def show_and_watch() -> None:
        show_panels()
        assert view.panel
        watch(view.panel.pictures.plots[-1].canvas.viewport(), "plot")

    sys.excepthook = give_up
    watch(window, "window", last=False)
    view.show_panels = show_and_watch  # type: ignore[method-assign]
    return window


def baseline(with_plot: bool) -> "QWidget":
    from PySide6.QtWidgets import QApplication, QMainWindow

    QApplication([])
    window = QMainWindow()
    window.resize(1366, 768)
    if with_plot:
        import pyqtgraph

        plot = pyqtgraph.PlotWidget()
        window.setCentralWidget(plot)
        watch(plot.viewport(), "plot")
    else:
        watch(window, "window")
    window.show()
    return window


if __name__ == "__main__":
    shown = ours() if sys.argv[1] == "workbench" else baseline(sys.argv[1] == "plot")
    from PySide6.QtWidgets import QApplication

    QApplication.exec()
