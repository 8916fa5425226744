"""The colours and dashes of plots, on screen and on paper."""

from collections.abc import Mapping
from typing import NamedTuple

from workbench.checks.pictures import Pen
from workbench.report import sketch_painter
from workbench.report.sketch_painter import SketchColours


class PictureStyle(NamedTuple):
    """The background is the caller's to paint; `paper` says what colour it is."""

    ink: str
    muted: str
    grid: str
    paper: str
    pens: Mapping[Pen, str]
    dashes: Mapping[Pen, tuple[float, ...]]  # in widths of the line, as Qt takes them; empty for a solid one
    sketch: SketchColours
    weights: Mapping[Pen, float]  # in pixels, beside text of the usual size
    fills: Mapping[Pen, str]  # of bars


def _by_pen(main: str, second: str, third: str, limit: str, faint: str) -> dict[Pen, str]:
    return {Pen.MAIN: main, Pen.SECOND: second, Pen.THIRD: third, Pen.LIMIT: limit, Pen.FAINT: faint}


_SCREEN_DASHES = {Pen.MAIN: (), Pen.SECOND: (), Pen.THIRD: (), Pen.LIMIT: (4.0, 2.5), Pen.FAINT: (2.0, 3.0)}
_SCREEN_WEIGHTS = {Pen.MAIN: 2.0, Pen.SECOND: 1.5, Pen.THIRD: 2.0, Pen.LIMIT: 1.5, Pen.FAINT: 1.0}
_LIGHT_PENS = _by_pen("#1f6fd0", "#7a8699", "#d98200", "#cf3339", "#9aa4b2")
_DARK_PENS = _by_pen("#5aa5ff", "#8f9cb0", "#f0a73a", "#ff6f70", "#6f7a89")

LIGHT = PictureStyle(
    ink="#1c2430",
    muted="#5b6675",
    grid="#e4e8ed",
    paper="#ffffff",
    pens=_LIGHT_PENS,
    dashes=_SCREEN_DASHES,
    sketch=sketch_painter.LIGHT,
    weights=_SCREEN_WEIGHTS,
    fills=_LIGHT_PENS,
)
DARK = PictureStyle(
    ink="#e6ebf0",
    muted="#a0abb8",
    grid="#323841",
    paper="#1e2228",
    pens=_DARK_PENS,
    dashes=_SCREEN_DASHES,
    sketch=sketch_painter.DARK,
    weights=_SCREEN_WEIGHTS,
    fills=_DARK_PENS,
)
PRINT = PictureStyle(
    ink="#000000",
    muted="#333333",
    grid="#d4d4d4",
    paper="#ffffff",
    pens=_by_pen("#000000", "#000000", "#000000", "#000000", "#666666"),
    dashes={
        Pen.MAIN: (),
        Pen.SECOND: (7.0, 3.5),
        Pen.THIRD: (6.0, 1.6, 1.2, 1.6),
        Pen.LIMIT: (2.0, 1.2),
        Pen.FAINT: (1.5, 2.5),
    },
    sketch=sketch_painter.PRINT,
    weights={Pen.MAIN: 1.5, Pen.SECOND: 0.8, Pen.THIRD: 1.3, Pen.LIMIT: 1.7, Pen.FAINT: 0.8},
    fills=_by_pen("#a8a8a8", "#ffffff", "#dedede", "#303030", "#f2f2f2"),
)
