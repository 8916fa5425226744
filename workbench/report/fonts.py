"""The bundled font. With no font at all Qt would write a PDF without text and call it a success."""

from PySide6.QtGui import QFont, QFontDatabase

from workbench.paths import resource

FAMILY = "IBM Plex Sans"
_loaded: list[int] = []


def bundled_font(point_size: float, bold: bool = False) -> QFont:
    """Needs a running application object."""
    if not _loaded:
        _loaded.extend(QFontDatabase.addApplicationFont(str(path)) for path in sorted(resource("fonts").glob("*.ttf")))
    font = QFont(FAMILY)
    font.setPointSizeF(point_size)
    font.setBold(bold)
    font.setFeature(QFont.Tag("liga"), 0)  # a ligature would make "fit" unsearchable in a PDF
    return font
