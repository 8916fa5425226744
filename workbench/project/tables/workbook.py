"""XLSX workbooks, read as a stream.

openpyxl is several times too slow for a long spectrum, and shows a formula without a result as an empty cell.
"""

import datetime
import posixpath
import re
import zipfile
import zlib
from collections.abc import Generator, Iterator
from contextlib import contextmanager
from functools import cache, partial
from xml.etree.ElementTree import Element, ParseError, TreeBuilder, XMLParser

from workbench.project.tables.cells import FAULT, STORED
from workbench.project.tables.grid import (
    MOST_BYTES,
    MOST_COLUMNS,
    MOST_ROWS,
    Block,
    Grid,
    Merged,
    Progress,
    too_large,
    too_many_rows,
    too_wide,
)
from workbench.project.tables.problems import refusal

SAVE_AS = "Open it in your spreadsheet and save it as .xlsx or .csv"
_PIECE = 1 << 16
_SMALLEST_ROW = len("<row><c><v>1</v></c></row>")
_DIGITS = "0123456789"
# Number formats that a workbook uses without declaring them (ECMA-376 part 1, 18.8.30).
_BUILT_IN = {9: "%", 10: "%"} | dict.fromkeys((*range(14, 23), *range(27, 37), 45, 46, 47, *range(50, 59)), "d")
_DAMAGE = (zipfile.BadZipFile, zlib.error, ParseError, EOFError, LookupError, ValueError, RuntimeError, OSError)


@contextmanager
def undamaged(name: str) -> Iterator[None]:
    try:
        yield
    except _DAMAGE:
        raise refusal(name, f"It is damaged, or is not an XLSX workbook. {SAVE_AS}") from None


@cache
def _place(letters: str) -> int:
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError(letters)
    return ord(letters[-1]) - ord("A") + (26 * (_place(letters[:-1]) + 1) if letters[:-1] else 0)


def _merged(reference: str) -> Merged:
    first, last = reference.split(":")[0], reference.split(":")[-1]
    left, right = first.rstrip(_DIGITS), last.rstrip(_DIGITS)
    return Merged(range(int(first[len(left) :]), int(last[len(right) :]) + 1), range(_place(left), _place(right) + 1))


def _unescaped(found: re.Match[str]) -> str:
    char = chr(int(found[1], 16))
    return char if char.isprintable() else " "


def _text(item: Element) -> str:
    """A string, plain or in runs of several fonts, without its phonetic guide."""
    if len(item) == 1 and not len(item[0]):
        text = item[0].text or ""
    else:
        text = "".join(each.text or "" for each in (*item.iterfind("{*}t"), *item.iterfind("{*}r/{*}t")))
    return re.sub("_x([0-9A-Fa-f]{4})_", _unescaped, text) if "_x" in text else text


class Workbook:
    def __init__(self, name: str, archive: zipfile.ZipFile, progress: Progress) -> None:
        self._name, self._archive, self._progress = name, archive, progress
        if sum(member.file_size for member in archive.infolist()) > MOST_BYTES:
            raise too_large(name)
        if {"content.xml", "xl/workbook.bin", "Index/Document.iwa"} & set(archive.namelist()):
            raise refusal(name, f"OpenDocument (.ods), .xlsb and Numbers files are not read. {SAVE_AS}")
        path = dict(self._links("").values())["officeDocument"]
        self._book, self._parts = self._whole(path), self._links(path)
        by_kind = dict(self._parts.values())
        self._formats = self._number_formats(by_kind["styles"]) if "styles" in by_kind else {}
        self._strings: list[str] = []
        self._unread = self._shared_strings(by_kind.get("sharedStrings"))
        # Programs that cannot calculate store 0 for each formula, and ask the spreadsheet to work them out.
        self._uncalculated = self._setting("calcPr", "fullCalcOnLoad")
        self._epoch = datetime.datetime(*(1904, 1, 1) if self._setting("workbookPr", "date1904") else (1899, 12, 30))

    def close(self) -> None:
        self._unread.close()

    def _setting(self, element: str, name: str) -> bool:
        return any(each.get(name) in ("1", "true") for each in self._book.iterfind("{*}" + element))

    def _growing(self, path: str) -> Iterator[tuple[Element, float]]:
        """A part's root each time more of it is parsed, with the part done: 1 only when it is complete."""
        builder = TreeBuilder()
        holder = builder.start("holder", {})
        parser, size = XMLParser(target=builder), self._archive.getinfo(path).file_size
        with self._archive.open(path) as file:
            while piece := file.read(_PIECE):
                if b"<!DOCTYPE" in piece:
                    raise ValueError("a workbook declares no entities")
                parser.feed(piece)
                if len(holder):
                    yield holder[0], file.tell() / (size + 1)
        parser.close()
        yield holder[0], 1.0

    def _whole(self, path: str) -> Element:
        *_, (root, _) = self._growing(path)
        return root

    def _links(self, path: str) -> dict[str, tuple[str, str]]:
        """The kind and path of each part that this one refers to."""
        folder, file = posixpath.split(path)
        return {
            link.attrib["Id"]: (
                posixpath.basename(link.attrib["Type"]),
                posixpath.normpath(posixpath.join(folder, link.attrib["Target"])).lstrip("/"),
            )
            for link in self._whole(posixpath.join(folder, "_rels", f"{file}.rels"))
        }

    def _number_formats(self, path: str) -> dict[str | None, str]:
        """The styles that show a number as a percentage (%) or a date (d)."""
        styles, kinds = self._whole(path), dict(_BUILT_IN)
        for declared in styles.iterfind("{*}numFmts/{*}numFmt"):
            code = re.sub(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]', "", declared.get("formatCode", "")[:255]).lower()
            kinds[int(declared.attrib["numFmtId"])] = "%" if "%" in code else "d" if re.search("[dmyhs]", code) else ""
        used = (kinds.get(int(style.get("numFmtId", 0))) for style in styles.iterfind("{*}cellXfs/{*}xf"))
        return {str(place): kind for place, kind in enumerate(used) if kind}

    def _shared_strings(self, path: str | None) -> Generator[list[str], None, None]:
        for root, done in self._growing(path) if path else ():
            items = root[: None if done == 1 else -1]
            del root[: len(items)]
            yield [_text(item) for item in items]

    def _shared(self, place: int) -> str:
        """Strings are read only as far as they are needed, which for a preview is not far."""
        while place >= len(self._strings) and (more := next(self._unread, None)) is not None:
            self._strings += more
        return self._strings[place]

    def _date(self, days: float) -> str:
        try:
            moment = self._epoch + datetime.timedelta(seconds=round(days * 86400))
        except OverflowError:
            return "####"
        return str(moment.time() if 0 <= days < 1 else moment).removesuffix(" 00:00:00")

    def _cell(self, cell: Element, space: str) -> str:
        kind, value = cell.get("t", "n"), cell.findtext(space + "v")
        if kind == "s" and value:
            return self._shared(int(value))
        if kind == "inlineStr" and (item := cell.find(space + "is")) is not None:
            return _text(item)
        formula = cell.findtext(space + "f")
        if formula is not None and (not value or (value == "0" and self._uncalculated)):
            return "" if kind == "str" and value == "" else f"{FAULT}={formula}"
        if not value:
            return ""
        if kind != "n":
            return {"e": FAULT + value, "d": FAULT + value, "b": "FALSE" if value == "0" else "TRUE"}.get(kind, value)
        shown_as = self._formats.get(cell.get("s"))
        if shown_as == "%":
            return f"{STORED}{float(value) * 100:.15g} %"
        return FAULT + self._date(float(value)) if shown_as else STORED + value

    def _row(self, row: Element, number: int, space: str) -> list[str]:
        cells: list[str] = []
        value_tag, formats, place = space + "v", self._formats, -1
        for cell in row:
            get = cell.get
            reference = get("r")
            place = _place(reference.rstrip(_DIGITS)) if reference else place + 1
            if not len(cell):
                continue
            first = cell[0]
            if first.tag == value_tag and first.text and get("t", "n") == "n" and get("s") not in formats:
                text = STORED + first.text  # nearly every cell of a long table
            else:
                text = self._cell(cell, space)
            if place != len(cells):
                if place < len(cells):
                    raise ValueError("cells out of order")
                if place >= MOST_COLUMNS:
                    raise too_wide(self._name, number)
                cells += [""] * (place - len(cells))
            cells.append(text)
        if len(cells) > MOST_COLUMNS:
            raise too_wide(self._name, number)
        return cells

    def count_rows(self, sheet: str) -> None:
        """Refuse a sheet of too many rows before any is parsed."""
        path, count = self._sheets()[sheet][0], 0
        if self._archive.getinfo(path).file_size > MOST_ROWS * _SMALLEST_ROW:
            with self._archive.open(path) as file:
                while piece := file.read(16 * _PIECE):
                    self._progress(0.0)
                    count += piece.count(b"</row>")
                    if count > MOST_ROWS + 1:
                        raise too_many_rows(self._name)

    def _blocks(self, path: str, merged: list[Merged]) -> Generator[Block, None, None]:
        number = 0
        with undamaged(self._name):
            for root, done in self._growing(path):
                space = root.tag.removesuffix("worksheet")
                body = root.find(space + "sheetData")
                if body is None:
                    continue
                elements = body[: None if done == 1 else -1]  # the last may be half read
                del body[: len(elements)]
                numbers, rows = [], []
                for row in elements:
                    number = int(row.get("r") or number + 1)
                    numbers.append(number)
                    rows.append(self._row(row, number, space))
                if not 0 <= number <= MOST_ROWS + 1:
                    raise too_many_rows(self._name)
                if done == 1:
                    merged[:] = [_merged(each.attrib["ref"]) for each in root.iterfind("{*}mergeCells/{*}mergeCell")]
                yield Block(numbers, rows, done)

    def _sheets(self) -> dict[str, tuple[str, bool]]:
        """The path of each sheet of cells, and whether it is hidden."""
        sheets = {}
        for sheet in self._book.iterfind("{*}sheets/{*}sheet"):
            kind, path = self._parts[{name.rpartition("}")[2]: link for name, link in sheet.items()}["id"]]
            if kind == "worksheet":
                sheets[sheet.attrib["name"]] = path, sheet.get("state", "visible") != "visible"
        return sheets

    def grids(self) -> list[Grid]:
        grids = []
        for sheet, (path, hidden) in self._sheets().items():
            merged: list[Merged] = []
            grids.append(Grid(partial(self._blocks, path, merged), sheet, hidden, merged=merged))
        return grids
