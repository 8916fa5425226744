"""A part as plain data: a row of SQLite, or an object in a project file."""

import json
from collections.abc import Mapping
from typing import Any

from workbench.catalog.part import FIGURES, TEXTS, Convention, Part, PartType, Sliding, part_key
from workbench.errors import WorkbenchError, quoted
from workbench.units.kinds import System

_CHOICES = {"type": PartType, "sliding": Sliding, "convention": Convention, "system": System}
_NESTED = ("notes", "estimated", "printed")

COLUMNS: dict[str, type] = {
    "key": str,
    **dict.fromkeys((*_CHOICES, *TEXTS, *_NESTED), str),
    "own": int,
    **dict.fromkeys(FIGURES, float),
}


def to_record(part: Part) -> dict[str, Any]:
    """Everything known of a part, with its figures in SI."""
    record: dict[str, Any] = {"number": part.number}
    record |= {name: str(getattr(part, name)) for name in (*_CHOICES, *TEXTS) if getattr(part, name)}
    record |= {"own": part.own, "notes": list(part.notes), "estimated": list(part.estimated)}
    record |= {name: value for name in FIGURES if (value := getattr(part, name)) is not None}
    return record | {"printed": dict(part.printed)}


def from_record(record: Mapping[str, Any]) -> Part:
    """The reverse of `to_record`. The record may come from a damaged file, so nothing is trusted."""
    values: dict[str, Any] = {}
    for name, choices in _CHOICES.items():
        try:
            values[name] = choices(record.get(name, ""))
        except ValueError:
            raise WorkbenchError(f"the part's {name} {quoted(str(record.get(name)))} is not known") from None
    for name in TEXTS:
        values[name] = record.get(name) or ""
    notes, estimated, printed = record.get("notes", []), record.get("estimated", []), record.get("printed", {})
    if not (isinstance(notes, list) and isinstance(estimated, list) and isinstance(printed, dict)):
        raise WorkbenchError("the part's notes are damaged")
    if not values["number"] or not all(
        isinstance(text, str) for text in (*values.values(), *notes, *estimated, *printed.values())
    ):
        raise WorkbenchError("the part's number or description is damaged")
    for name, figure in FIGURES.items():
        value = record.get(name)
        if value is None:
            continue
        if isinstance(value, bool) or not isinstance(value, int | float) or not 0 <= value < 1e12:
            raise WorkbenchError(f"the part's {figure.label.lower()} is not a usable number")
        values[name] = float(value)
    return Part(**values, own=bool(record.get("own")), notes=tuple(notes), estimated=tuple(estimated), printed=printed)


def to_row(part: Part) -> dict[str, Any]:
    record = to_record(part)
    nested = {name: json.dumps(record[name], ensure_ascii=False) for name in _NESTED}
    return dict.fromkeys(COLUMNS) | dict.fromkeys(TEXTS, "") | record | nested | {"key": part_key(part.number)}


def from_row(row: Mapping[str, Any]) -> Part:
    return from_record(dict(row) | {name: json.loads(row[name]) for name in _NESTED})
