"""Paints ranges as level bars along one axis."""

import math

from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QColor, QPen

from workbench.checks.pictures import Bar, Bars
from workbench.report.easel import CENTRE, RIGHT, Easel, across, spans
from workbench.units.kinds import System

_LEAST_PLOT = 0.4  # of the width; with less, each row's texts go above its bar instead of beside it


def paint_bars(easel: Easel, frame: QRectF, bars: Bars, system: System) -> None:
    if not bars.bars or not spans(bars.axis):
        return
    em, style = easel.em, easel.style
    labels = max(easel.width(bar.label) for bar in bars.bars) + 0.7 * em
    texts = max(easel.width(bar.text) if _drawn(bar) else 0.0 for bar in bars.bars) + 0.7 * em
    head = 1.25 * em if bars.marks else 0.2 * em
    room = (frame.height() - head - easel.foot_height) / len(bars.bars)
    stacked = frame.width() - labels - texts < _LEAST_PLOT * frame.width() and room >= 1.5 * em
    if stacked:
        labels = texts = 0.0
    else:
        texts = min(texts, 0.4 * frame.width())
        labels = min(labels, 0.75 * frame.width() - texts)
    pitch = min(room, 3.6 * em)
    head += (room - pitch) * len(bars.bars) / 2
    plot = QRectF(frame.left() + labels, frame.top() + head, frame.width() - labels - texts, pitch * len(bars.bars))
    if pitch <= 0:
        return
    easel.foot_axis(frame, plot, bars.axis, system)

    thickness = min(pitch - 1.25 * em, 0.8 * em) if stacked else min(0.6 * pitch, 1.15 * em)
    drop = 0.55 * em if stacked else 0.0
    middles = [plot.top() + pitch * (row + 0.5) for row in range(len(bars.bars))]
    for bar, middle in zip(bars.bars, middles, strict=True):
        if _drawn(bar):
            _paint_bar(easel, plot, bars, bar, middle + drop, thickness)
    _paint_marks(easel, frame, plot, bars)
    for bar, middle in zip(bars.bars, middles, strict=True):
        colour = style.ink if _drawn(bar) else style.muted
        if stacked:
            text = easel.fitted(bar.text, 0.6 * frame.width())
            label = easel.fitted(bar.label, frame.width() - easel.width(text) - 0.7 * em)
            line = middle - thickness / 2 - 0.05 * em
            easel.text(frame.left(), line, label, style.ink, backed=True)
            easel.text(frame.right(), line, text, style.muted, RIGHT, backed=True)
            continue
        easel.text(frame.left(), middle, easel.fitted(bar.label, labels - 0.5 * em), style.ink)
        if _drawn(bar):
            easel.text(frame.right(), middle, easel.fitted(bar.text, texts - 0.5 * em), colour, RIGHT)
        else:
            text = easel.fitted(bar.text, frame.right() - plot.left() - 0.4 * em)
            easel.text(plot.left() + 0.4 * em, middle, text, colour, backed=True)


def _drawn(bar: Bar) -> bool:
    return not (math.isnan(bar.low) or math.isnan(bar.high))


def _paint_bar(easel: Easel, plot: QRectF, bars: Bars, bar: Bar, middle: float, thickness: float) -> None:
    left, right = sorted(across(plot, bars.axis, end) for end in (bar.low, bar.high))
    painter, least = easel.painter, 2.5 * easel.pixel
    if right - left < least:
        tick = QRectF((left + right - least) / 2, middle - 0.6 * thickness, least, 1.2 * thickness)
        painter.fillRect(tick, QColor(easel.style.pens[bar.pen]))
        return
    painter.setBrush(QColor(easel.style.fills[bar.pen]))
    if easel.on_paper:
        painter.setPen(QPen(QColor(easel.style.pens[bar.pen]), 0.7 * easel.pixel))
        painter.drawRect(QRectF(left, middle - thickness / 2, right - left, thickness))
    else:
        painter.setPen(Qt.PenStyle.NoPen)
        box = QRectF(left, round(middle - thickness / 2), right - left, round(thickness))
        painter.drawRoundedRect(box, 2 * easel.pixel, 2 * easel.pixel)


def _paint_marks(easel: Easel, frame: QRectF, plot: QRectF, bars: Bars) -> None:
    marks = sorted((across(plot, bars.axis, value), text) for text, value in bars.marks if math.isfinite(value))
    pen = QPen(QColor(easel.style.ink), easel.pixel)
    pen.setDashPattern([3.0, 3.0])
    easel.painter.setPen(pen)
    for x, _ in marks:
        easel.painter.drawLine(QLineF(easel.crisp(x), plot.top() - 0.15 * easel.em, easel.crisp(x), plot.bottom()))
    widths = [easel.width(text) + 0.6 * easel.em for _, text in marks]
    for centre, (_, text) in zip(
        spread([x for x, _ in marks], widths, frame.left(), frame.right()), marks, strict=True
    ):
        easel.text(centre, plot.top() - 0.7 * easel.em, text, easel.style.ink, CENTRE)


def spread(centres: list[float], widths: list[float], left: float, right: float) -> list[float]:
    """Centres, in rising order, moved apart until labels of these widths clear each other and the ends."""
    placed = list(centres)
    for index in range(1, len(placed)):
        overlap = max((widths[index - 1] + widths[index]) / 2 - (placed[index] - placed[index - 1]), 0.0)
        placed[index - 1] -= overlap / 2
        placed[index] += overlap / 2
    for index, width in enumerate(widths):
        placed[index] = max(placed[index], left + width / 2)
        left = placed[index] + width / 2
    for index, width in reversed(list(enumerate(widths))):
        placed[index] = min(placed[index], right - width / 2)
        right = placed[index] - width / 2
    return placed
