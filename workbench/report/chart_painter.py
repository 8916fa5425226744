"""Paints curves, allowed regions and the operating point on two axes."""

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPen, QPolygonF

from workbench.checks.pictures import Chart, Point, Series
from workbench.methods.maths import Array
from workbench.report.easel import CENTRE, RIGHT, Easel, across, spans
from workbench.report.ticks import axis_title, ticks
from workbench.units.kinds import System

_FAR = 1e3  # plot widths; PDF readers lose their way on coordinates much beyond the page
_KEY = 2.3  # a legend's sample and the gap after it, in lines of text


def paint_chart(easel: Easel, frame: QRectF, chart: Chart, system: System) -> None:
    em, style, painter = easel.em, easel.style, easel.painter
    notes = easel.wrapped(chart.note[:1].upper() + chart.note[1:], frame.width(), 3)
    for row, text in enumerate(notes):
        easel.text(frame.left(), frame.bottom() - em * (len(notes) - row - 0.5), text, style.muted)
    if not (spans(chart.x) and spans(chart.y)):
        return
    top = _paint_legend(easel, frame, chart) + 0.5 * em
    bottom = frame.bottom() - em * len(notes) - easel.foot_height
    marked = ticks(chart.y, system, min(int((bottom - top) / (1.6 * em)) + 1, 8))
    left = frame.left() + 1.75 * em + max((easel.width(text) for _, text in marked), default=0.0)
    plot = QRectF(left, top, frame.right() - 0.3 * em - left, bottom - top)
    if plot.width() < em or plot.height() < em:
        return

    painter.save()
    painter.setClipRect(plot, Qt.ClipOperation.IntersectClip)
    painter.setPen(Qt.PenStyle.NoPen)
    for series in chart.series:
        if series.filled:
            painter.setBrush(_tint(easel, series))
            for run in _runs(*_placed(plot, chart, series.x, series.y)):
                painter.drawPolygon(run)
    painter.restore()

    heights = _placed(plot, chart, np.array([chart.x.low]), np.array([value for value, _ in marked]))[1]
    easel.rules([QLineF(left, easel.crisp(y), plot.right(), easel.crisp(y)) for y in heights], style.grid)
    easel.foot_axis(frame, plot, chart.x, system)
    easel.rules([QLineF(easel.crisp(left), top, easel.crisp(left), bottom)], style.muted)
    for y, (_, text) in zip(heights, marked, strict=True):
        easel.text(left - 0.4 * em, y, text, style.muted, RIGHT)
    painter.save()
    painter.translate(frame.left() + 0.5 * em, plot.center().y())
    painter.rotate(-90)
    easel.text(0, 0, easel.fitted(axis_title(chart.y, system), plot.height() + 2 * em), style.ink, CENTRE)
    painter.restore()

    painter.save()
    painter.setClipRect(
        plot.adjusted(-easel.pixel, -easel.pixel, easel.pixel, easel.pixel), Qt.ClipOperation.IntersectClip
    )
    for series in sorted(chart.series, key=lambda each: not each.dots):
        x, y = _placed(plot, chart, series.x, series.y)
        if series.dots:
            _paint_dots(easel, series, [point for run in _runs(x, y) for point in run.toList()])
        else:
            painter.setPen(easel.pen(series.pen))
            for run in _runs(x, y):
                painter.drawPolyline(run)
    painter.restore()
    if chart.point and _shown(chart.point):
        _paint_point(easel, plot, chart, chart.point)


def _placed(plot: QRectF, chart: Chart, x: Array, y: Array) -> tuple[Array, Array]:
    with np.errstate(all="ignore"):
        along, up = (np.clip(axis.fraction(values), -_FAR, _FAR) for axis, values in ((chart.x, x), (chart.y, y)))
    return plot.left() + plot.width() * along, plot.bottom() - plot.height() * up


def _runs(x: Array, y: Array) -> list[QPolygonF]:
    """The stretches between NaNs."""
    known = np.flatnonzero(~(np.isnan(x) | np.isnan(y)))
    stretches = np.split(known, np.flatnonzero(np.diff(known) > 1) + 1)
    return [QPolygonF(list(map(QPointF, x[each].tolist(), y[each].tolist()))) for each in stretches if len(each)]


def _tint(easel: Easel, series: Series) -> QColor:
    """Opaque, because a printer driver may turn a page with transparency into a bitmap."""
    pen, paper = QColor(easel.style.pens[series.pen]), QColor(easel.style.paper)
    share = 0.08 if easel.on_paper else 0.14
    pairs = ((pen.red(), paper.red()), (pen.green(), paper.green()), (pen.blue(), paper.blue()))
    red, green, blue = (round(share * one + (1 - share) * other) for one, other in pairs)
    return QColor(red, green, blue)


def _paint_dots(easel: Easel, series: Series, points: list[QPointF]) -> None:
    easel.painter.setPen(Qt.PenStyle.NoPen)
    easel.painter.setBrush(QColor(easel.style.pens[series.pen]))
    radius = easel.em * (0.16 if len(points) < 200 else 0.08)
    for point in points:
        easel.painter.drawEllipse(point, radius, radius)


def _paint_marker(easel: Easel, centre: QPointF, hollow: bool = False) -> None:
    ink, paper = QColor(easel.style.ink), QColor(easel.style.paper)
    easel.painter.setPen(QPen(ink if hollow else paper, easel.pixel))
    easel.painter.setBrush(paper if hollow else ink)
    easel.painter.drawEllipse(centre, 0.3 * easel.em, 0.3 * easel.em)


def _shown(point: Point) -> bool:
    return not np.isnan([point.x, point.y]).any()


def _is_beyond(chart: Chart, point: Point) -> bool:
    return not (chart.x.low <= point.x <= chart.x.high and chart.y.low <= point.y <= chart.y.high)


def _paint_point(easel: Easel, plot: QRectF, chart: Chart, point: Point) -> None:
    """Its label is in the legend: beside it, the text would cover the boundary just where that matters."""
    x = across(plot, chart.x, point.x)
    y = plot.bottom() - across(QRectF(0, 0, plot.height(), 1), chart.y, point.y)
    _paint_marker(easel, QPointF(x, y), hollow=_is_beyond(chart, point))


def _paint_legend(easel: Easel, frame: QRectF, chart: Chart) -> float:
    """In rows above the plot, where it hides nothing. Gives the height at which it ends."""
    em, painter = easel.em, easel.painter
    entries: list[tuple[str, Series | None]] = [(series.label, series) for series in chart.series if series.label]
    beyond = chart.point is not None and _is_beyond(chart, chart.point)
    if chart.point and _shown(chart.point):
        entries.append(((chart.point.label or "Operating point") + " (off the scale)" * beyond, None))
    x, middle = frame.left(), frame.top() + 0.5 * em
    for label, series in entries:
        key = em * (_KEY if series and not series.dots else 1.0)
        text = easel.fitted(label, frame.width() - key)
        if x > frame.left() and x + key + easel.width(text) > frame.right():
            x, middle = frame.left(), middle + 1.1 * em
        if series is None:
            _paint_marker(easel, QPointF(x + 0.35 * em, middle), hollow=beyond)
        elif series.dots:
            _paint_dots(easel, series, [QPointF(x + 0.35 * em, middle)])
        else:
            length, level = key - 0.35 * em, middle - 0.28 * em * series.filled
            if series.filled:
                painter.fillRect(QRectF(x, level, length, 0.62 * em), _tint(easel, series))
            painter.setPen(easel.pen(series.pen))
            painter.drawLine(QLineF(x, level, x + length, level))
        easel.text(x + key, middle, text, easel.style.muted)
        x += key + easel.width(text) + 0.9 * em
    return middle + 0.5 * em if entries else frame.top()
