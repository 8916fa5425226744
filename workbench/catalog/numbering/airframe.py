"""The numbers of airframe control ball bearings, by maker's series or by MS sheet. RBC-BALL, table 1."""

import re

from workbench.catalog.database import Row, remembered, table
from workbench.catalog.numbering.pieces import REST, Piece, Spelling, coded, sixteenths

_GREASES = {"FS464": "MIL-G-81322 grease", "FS428": "MIL-G-23827 grease"}
_PREFIXES = {
    "M": "Precision series: closer tolerances and less play",
    "A": "A variant that RBC lists but does not define",
}
_ENDINGS = {
    "FS464": "Packed with MIL-G-81322 grease, behind PTFE seals",
    "FS428": "Packed with grease to MIL-G-23827 and BMS3-33, behind PTFE seals",
    "R": "Reduced radial play",
}
_MS_SUFFIXES = {
    "R": "Reduced radial play",
    "S": "Precision series, with reduced radial play",
    "G": "MIL-G-23827 grease in place of MIL-G-81322",
    "L": "MIL-G-23827 grease in place of MIL-G-81322",
}
_SIZES = {"sixteenths": r"\d{1,2}", "any": r"\d{1,2}", "500": r"5\d\d", "5500": r"55\d\d", "8": "8"}


def _kind(row: Row) -> str:
    return ", ".join(filter(None, ("Airframe control ball bearing", row["design"])))


def _known(row: Row) -> list[str]:
    rod_end = row["design"] == "rod end"
    known = [
        f"{_kind(row)}, made to SAE {'AS6039' if rod_end else 'AS7949'}.",
        "The balls are caged: it may swing, or rotate under light load."
        if row["caged"] == "yes"
        else "Full complement, with no cage: for swinging only, never for rotation.",
    ]
    if row["standard"]:
        known.append(f"The {row['series']} series is covered by {row['standard']}.")
    return known


def _size(row: Row, code: str) -> Piece:
    return sixteenths(code) if row["sizes"] == "sixteenths" else Piece(code, "Size code")


def _ms_suffix(row: Row, reduced: bool, other_grease: bool) -> str | None:
    """The suffix that the sheet gives to this play and grease, or None if it has none."""
    if not (reduced or other_grease):
        return ""
    for suffix in row["suffixes"].split():
        if (suffix[0] in "RS", suffix[-1] in "GL") == (reduced, other_grease):
            return str(suffix)
    return None


@remembered
def _patterns() -> list[tuple[re.Pattern[str], Row]]:
    """Longest tail first, so that KP16BS is not taken for KP16B with a stray S."""
    patterns = []
    for row in sorted(table("airframe_series"), key=lambda row: (-len(row["tail"]), -len(row["stem"]))):
        # A lone letter and a digit could be anything, so nothing unexplained may follow them.
        rest = REST if len(row["stem"]) > 1 else "(?P<rest>K?)"
        pattern = (
            f"(?P<prefix>{'|'.join(row['prefixes'].split())}|){row['stem']}(?P<size>{_SIZES[row['sizes']]})"
            f"{row['tail']}(?P<ending>FS464R?|FS428|){rest}"
        )
        patterns.append((re.compile(pattern), row))
    return patterns


def by_series(text: str) -> Spelling | None:
    for pattern, row in _patterns():
        if not (found := pattern.fullmatch(text)):
            continue
        prefix, size, ending, rest = found.groups()
        pieces = [*coded(prefix, _PREFIXES), Piece(row["stem"], _kind(row)), _size(row, size)]
        pieces += [Piece(row["tail"], f"Of the {row['series']} series")] if row["tail"] else []
        known = _known(row)
        suffix = _ms_suffix(row, "M" in prefix or ending.endswith("R"), ending == "FS428")
        dashed = row["suffixes"] and row["sizes"] == "sixteenths"
        if dashed and ending and suffix is not None and "A" not in prefix and not rest:
            known.append(f"Its MS number is {row['standard']}-{int(size)}{suffix}.")
        plain = f"{row['stem']}{size}{row['tail']}"
        # Grease changes no figure, but precision and reduced play do.
        number = prefix + plain + (ending if ending.endswith("R") else "")
        pieces += coded(ending, _ENDINGS)
        return Spelling(prefix + row["series"], pieces, number, tuple(known), rest, row["series"], plain)
    return None


def by_sheet(text: str) -> Spelling | None:
    found = re.fullmatch(r"(MS\d{5}|NAS\d{3})(?:(\d{1,2})([A-Z][A-Z0-9]{0,9})?)?", text)
    row = next((row for row in table("airframe_series") if found and row["standard"] == found[1]), None)
    if not (found and row):
        return None
    sheet, size, suffix = found.groups("")
    pieces = [Piece(sheet, f"Standard sheet for the {row['series']} series. {_kind(row)}")]
    known = _known(row)
    if not size:
        return Spelling(sheet, pieces, "", tuple(known), listed_as=row["series"])
    suffix, rest = (suffix, "") if suffix in row["suffixes"].split() else ("", suffix)
    pieces += [_size(row, size), *coded(suffix, _MS_SUFFIXES)]
    prefix = "M" if suffix[:1] in ("R", "S") else ""
    grease = "FS428" if suffix[-1:] in ("G", "L") else "FS464"
    plain = f"{row['stem']}{int(size)}{row['tail']}"
    if row["suffixes"] and not rest:
        known.append(f"It has {'reduced' if prefix else 'standard'} radial play and {_GREASES[grease]}.")
        known += [f"The maker's number is {prefix}{plain} {grease}."] if row["sizes"] == "sixteenths" else []
    return Spelling(sheet, pieces, prefix + plain, tuple(known), rest, row["series"], plain)


def series_name(text: str) -> Spelling | None:
    """A series with no size: `KP-BS`, `MKSP`."""
    for row in table("airframe_series"):
        for prefix in ("", *row["prefixes"].split()):
            if len(text) > 1 and text == prefix + row["series"].replace("-", ""):
                pieces = [*coded(prefix, _PREFIXES), Piece(row["series"], _kind(row))]
                return Spelling(prefix + row["series"], pieces, "", tuple(_known(row)), listed_as=row["series"])
    return None
