"""The numbers of aerospace sphericals, rod ends and journals: the standards', Heim's and NHBB's."""

import re

from workbench.catalog.database import table
from workbench.catalog.numbering.pieces import REST, Piece, Spelling, coded, inches, sixteenths
from workbench.catalog.published import row_of

_SIZE = r"(?P<size>\d{1,2})(?:(?P<backing>[AC])(?P<length>\d{1,3})|(?P<letter>[AB]))?"
_STANDARD = re.compile(rf"(?:(?P<sheet>MS\d{{5}})|(?P<body>M|AS)(?P<base>8\d{{4}})(?P<slash>\d))(?:{_SIZE}{REST})?")
_HEIM = re.compile(rf"(?P<series>[NW]EE?G?|[MF]E(?!E)|[PF]BE)(?P<options>L?K?|KL){_SIZE}{REST}")
_NHBB = re.compile(r"(?P<series>[A-Z]{2,4})(?P<size>\d{1,2})(?P<groove>V?)(?P<option>A|L1?|300|501L?|N|)")
_GOVERNING = {"81820": "lined sphericals", "81934": "lined journals", "81935": "lined rod ends"}
_HEIM_LETTERS = {
    "NE": "Heim lined spherical, narrow",
    "WE": "Heim lined spherical, wide",
    "E": "Lined bore",
    "G": "Grooved race, for staking",
    "ME": "Heim lined rod end, male shank",
    "FE": "Heim lined rod end, female shank",
    "PBE": "Heim lined journal, plain",
    "FBE": "Heim lined journal, flanged",
    "L": "Left-hand thread",
    "K": "Keyway, for a locking device",
}
_BACKINGS = {"A": "Aluminium alloy backing", "C": "Corrosion resistant steel backing (17-4PH)"}
_ALTERNATIVE = "A second design of this size: compare its dimensions before substituting"


def _size(found: re.Match[str], journal: bool) -> tuple[list[Piece], str, str]:
    """The pieces from the size on, the same as text, and what is left unexplained."""
    size, backing, length, letter, rest = (
        found[name] or "" for name in ("size", "backing", "length", "letter", "rest")
    )
    if not size:
        return [], "", ""
    pieces = [sixteenths(size)]
    if not journal:
        pieces += [Piece(letter, _ALTERNATIVE)] if letter else []
        return pieces, size + letter, backing + length + rest
    if not backing and letter + rest in _BACKINGS:
        return [*pieces, *coded(letter + rest, _BACKINGS)], size, ""
    if backing:
        long = Piece(length, f"Length in thirty-seconds of an inch: {inches(int(length), 32)}")
        pieces += [Piece(backing, _BACKINGS[backing]), long]
    return pieces, size + backing + length, letter + rest


def standard(text: str) -> Spelling | None:
    if not (found := _STANDARD.fullmatch(text)):
        return None
    series = found["sheet"] or f"M{found['base']}/{found['slash']}"
    if not (row := row_of("specifications", specification=series)):
        return None
    design = f"{row['product']}, {row['design']}"
    if found["sheet"]:
        pieces = [Piece(series, f"Military standard sheet. {design}")]
    else:
        subject = _GOVERNING.get(found["base"], "metal-to-metal sphericals")
        pieces = [
            Piece(found["body"] + found["base"], f"Specification {found['base']}, for {subject}"),
            Piece(f"/{found['slash']}", design),
        ]
    sized, size, rest = _size(found, journal=found["base"] == "81934")
    if found["base"] == "81935" and rest in ("L", "K", "KL", "LK"):
        sized, size, rest = [*sized, *(Piece(letter, _HEIM_LETTERS[letter]) for letter in rest)], size + rest, ""
    return Spelling(series, pieces + sized, size and f"{series}-{size}", rest=rest)


def european_standard(text: str) -> Spelling | None:
    found = re.fullmatch(r"(EN\d{4})([A-Z0-9]{0,12})", text)
    if not (found and (row := row_of("specifications", specification=found[1]))):
        return None
    pieces = [Piece(found[1], f"European aerospace standard. {row['product']}, {row['design']}")]
    pieces += [Piece(found[2], "Size and options, which only the standard itself decodes")] if found[2] else []
    return Spelling(found[1], pieces, text)


def heim(text: str) -> Spelling | None:
    found = _HEIM.fullmatch(text)
    if not found or (found["options"] and found["series"] not in ("ME", "FE")):
        return None
    prefix = found["series"] + found["options"]
    sized, size, rest = _size(found, journal=prefix.endswith("BE"))
    return Spelling(found["series"], coded(prefix, _HEIM_LETTERS) + sized, prefix + size, rest=rest)


def nhbb(text: str) -> Spelling | None:
    if not (found := _NHBB.fullmatch(text)):
        return None
    series, size, groove, option = found.groups()
    row = next((row for row in table("staking_tools") if series in row["nhbb_series"].split()), None)
    if row is None:
        return None
    pieces = [Piece(series, f"NHBB spherical bearing, {row['family']}"), sixteenths(size)]
    known = [f"NHBB aerospace spherical, {row['family']}."]
    if groove:
        from workbench.catalog.complete import staking_tool  # brings numpy, which a plain look-up does without

        pieces.append(Piece(groove, "V-grooved race, for staking"))
        tool = staking_tool(f"{series}{size}V{option.replace('501', '-501')}")
        known.append(f"It is staked with NHBB tool set {tool}." if tool else "NHBB lists no staking tool for it.")
    if option:
        pieces.append(Piece(option, _ALTERNATIVE if option == "A" else "An NHBB option that its notes do not define"))
    name = f"{series}-V" if groove else series
    return Spelling(name, pieces, text, tuple(known), relative=series + size + groove)
