"""One start, for benchmark.py: of a bare window, of one with an empty plot, or of the program.

Qt is imported where each of them would import it, since the order of imports changes the time.
"""

import os
import sys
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

    def watch_plot() -> None:
        assert isinstance(window, Window) and window.joint_view.panel
        watch(window.joint_view.panel.pictures.plots[-1].canvas.viewport(), "plot")

    assert isinstance(window, Window)
    watch(window, "window", last=False)
    window.joint_view.stack.currentChanged.connect(watch_plot)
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
