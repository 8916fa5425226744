"""What a reader makes of a part number."""

from fractions import Fraction
from typing import NamedTuple

from workbench.units.format import significant
from workbench.units.kinds import INCH, MM

# What may follow a number that is understood: a maker's or customer's code that no table here explains.
REST = r"(?P<rest>(?:[A-Z][A-Z0-9]{0,9})?)"


class Piece(NamedTuple):
    text: str
    meaning: str


class Spelling(NamedTuple):
    series: str
    pieces: list[Piece]
    number: str  # under which the catalog would hold its figures; empty when no size is given
    known: tuple[str, ...] = ()
    rest: str = ""
    listed_as: str = ""  # the catalog's name for the series, where it is another
    relative: str = ""  # a number that differs in a detail, in case that one is listed


def inches(count: int, per_inch: int = 16) -> str:
    """`4 1/2 in (114.3 mm)`."""
    whole, part = divmod(Fraction(count, per_inch), 1)
    fraction = " ".join(str(each) for each in (whole, part) if each) or "0"
    return f"{fraction} in ({significant(MM.from_si(INCH.to_si(count / per_inch)), 5)} mm)"


def sixteenths(code: str) -> Piece:
    return Piece(code, f"Nominal bore in sixteenths of an inch: {inches(int(code))}")


def millimetres(code: str) -> Piece:
    return Piece(code, f"Bore in millimetres: {int(code)} mm")


def coded(text: str, meanings: dict[str, str]) -> list[Piece]:
    """A run of codes that a pattern has already accepted, cut apart. Longer codes are tried first."""
    code = next((code for code in sorted(meanings, key=len, reverse=True) if text.startswith(code)), None)
    return [] if code is None else [Piece(code, meanings[code]), *coded(text[len(code) :], meanings)]
