"""The numbers of RBC's industrial bearings, and of SKF's and INA's."""

import re

from workbench.catalog.database import table
from workbench.catalog.numbering.pieces import REST, Piece, Spelling, coded, inches, millimetres, sixteenths
from workbench.catalog.published import row_of

_RBC_PREFIXES = {
    "B": "RBC spherical plain bearing, inch series",
    "BH": "RBC inch bearing with a heavy inner ring, for high misalignment",
    "BT": "RBC inch bearing with a heavy inner ring, its bore tapered 1 in 8",
    "MB": "RBC spherical plain bearing, metric series",
    "MBH": "RBC metric bearing with a heavy inner ring, for high misalignment",
    "OR": "The outer ring alone",
    "IR": "The inner ring alone",
}
_RBC_SUFFIXES = {
    "E": "Extended inner ring, which needs no spacers",
    "L": "Radial type with a single-fractured outer ring",
    "9L": "Radial type with a double-fractured outer ring, whose halves must stay together",
    "NM": "DuraLube: a PTFE liner on a chromium-plated ball, never to be greased",
    "SS": "Sealed",
    "Q": "QuadLube: grooves that carry grease into the loaded zone",
    "SA": "Angular contact, single acting: thrust one way",
    "DSA3": "ShimPack angular contact, double acting: thrust both ways, with the clearance preset",
    "1": "Grease grooves extended to the face of the outer ring",
}
_RBC = re.compile(
    r"(?P<prefix>(?:OR|IR)?M?B|M?BH|BT)(?P<size>[1-9]\d{0,5}?)(?!\d(?<!9)|9(?!L))"
    r"(?P<suffix>(?:SA|DSA3)1?|E?(?:9?L)?(?:NM)?(?:SS)?Q?)" + REST
)
_ROD_END = re.compile(r"RE([FM])([1-9]\d{0,3})(L?E?(?:SS)?L?)" + REST)
_EUROPEAN = re.compile(r"(GE[ZHGM]?|GEZ[HM]|GAC)(\d{1,3})([A-Z][A-Z0-9]{0,5}?)(2[RLT]S)?")
_EUROPEAN_PREFIXES = {
    "GE": "Radial spherical plain bearing",
    "GEH": "Metric radial bearing with a larger outer ring, for high misalignment",
    "GEG": "Metric radial bearing whose inner ring is extended to the width of its bore",
    "GEM": "Metric radial bearing with an extended inner ring",
    "GEZ": "Inch radial bearing",
    "GEZH": "Inch radial bearing with a larger outer ring, for high misalignment",
    "GEZM": "Inch radial bearing with an extended inner ring",
    "GAC": "Metric angular contact bearing, single acting",
}


def _sizes(code: str, metric: bool, paired: bool) -> list[Piece]:
    bore = millimetres if metric else sixteenths
    if not paired or len(code) < 4:
        return [bore(code)]
    first, second = code[: len(code) // 2], code[len(code) // 2 :]
    return [bore(first), Piece(second, f"The outside diameter of the standard bearing of size {second}")]


def rbc_bearing(text: str) -> Spelling | None:
    if not (found := _RBC.fullmatch(text)):
        return None
    prefix, size, suffix = found["prefix"], found["size"], found["suffix"]
    metric = "M" in prefix
    if not (suffix or metric):
        return None
    ending = (suffix.replace("9L", "") if metric else suffix.replace("9", "")).removesuffix("1")
    series = f"{prefix}-{ending}".removesuffix("-")
    ring_of = series[2:] if series[:2] in ("OR", "IR") and ending == "SA" else ""
    # RBC's selection guide names two metric series that it prints no table for.
    unlisted = {"MB-NMSS": "B-LNMSS", "MB-DSA3": "B-DSA3"}.get(series)
    if not (unlisted or row_of("series", series=ring_of or series)):
        return None
    sizes = _sizes(size, metric, prefix[-1] in "HT" or "DSA3" in suffix)
    if prefix.startswith("OR"):
        sizes = [Piece(size, f"Size of the bearing that it belongs to. {sizes[0].meaning}")]
    pieces = [*coded(prefix, _RBC_PREFIXES), *sizes, *coded(suffix, _RBC_SUFFIXES)]
    number = prefix + size + suffix
    if ring_of:
        return Spelling(ring_of, pieces, number[2:], ("The figures are those of the whole bearing.",), found["rest"])
    known = (f"RBC's metric counterpart of the {unlisted} series.",) if unlisted else ()
    fractured = prefix + size + re.sub("^(E?)(9?L)?", r"\g<1>9L", suffix)
    return Spelling(series, pieces, number, known, found["rest"], relative=fractured)


def rbc_rod_end(text: str) -> Spelling | None:
    if not (found := _ROD_END.fullmatch(text)):
        return None
    shank, size, suffix, rest = found.groups()
    pieces = [
        Piece("RE", "RBC industrial rod end: a forged body with a spherical plain bearing in it"),
        Piece(shank, "Female shank" if shank == "F" else "Male shank"),
        *_sizes(size, metric=False, paired=True),
        *coded(suffix, _RBC_SUFFIXES | {"L": "Left-hand thread"}),
    ]
    return Spelling(f"RE{shank}-{suffix.replace('L', '')}".removesuffix("-"), pieces, text.removesuffix(rest), (), rest)


def rbc_bushing(text: str) -> Spelling | None:
    if not (found := re.fullmatch(r"IR(\d{4})" + REST, text)):
        return None
    pieces = [
        Piece("IR", "RBC hardened steel bushing"),
        Piece(found[1], "Its list number, which does not spell a size"),
    ]
    return Spelling("IR", pieces, f"IR{found[1]}", rest=found["rest"])


def skf_or_ina(text: str) -> Spelling | None:
    """The suffixes mean what the catalog's own series show them to mean."""
    if not (found := _EUROPEAN.fullmatch(text)):
        return None
    prefix, size, design, seal = found.groups("")
    family = f"{prefix}-{design}"
    row = next((row for row in table("series") if f"{row['series']}-".startswith(f"{family}-")), None)
    if row is None:
        return None
    series = f"{family}-{seal}".removesuffix("-")
    row = row_of("series", series=series) or row  # INA's UK changes its sliding surface with the seals
    if prefix.startswith("GEZ"):
        whole, part = divmod(int(size), 100)
        bore = Piece(size, f"Bore in inches, then two digits of sixteenths: {inches(16 * whole + part)}")
    elif row["system"] == "inch":
        bore = Piece(size, "An inch bore, in whole millimetres rounded down")
    else:
        bore = millimetres(size)
    features = [each for each in row["description"].split(", ")[1:] if each != "sealed"]
    opening = _EUROPEAN_PREFIXES[prefix] if row["type"] == "radial" or prefix == "GAC" else "Spherical plain bearing"
    pieces = [
        Piece(prefix, opening),
        bore,
        Piece(design, f"{row['maker']} design code: {', '.join([row['sliding'], *features])}"),
        *([Piece(seal, f"Sealed, with {row['maker']}'s {seal[1:]} seals")] if seal else []),
    ]
    return Spelling(series, pieces, text, listed_as=row["series"])
