"""Every part as numpy columns, for searching, filtering, sorting and checking them all at once."""

import json
import re
from collections.abc import Iterable, Sequence
from functools import cached_property
from itertools import chain
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from workbench.catalog.database import database
from workbench.catalog.family import Family
from workbench.catalog.own import OwnStore
from workbench.catalog.part import FIGURES, Convention, PartType, Sliding
from workbench.units.kinds import System

Rows = NDArray[np.intp]
Flags = NDArray[np.bool]
Column = NDArray[np.float64]

LABELS = ("type", "maker", "sliding", "seal", "series", "system")
_FAMILY = ("type", "sliding", "convention", "system", "liner", "ring_material", "ball_material", "shank")
_LONGEST_TEXT = 200
_FIELDS = (
    "number",
    "key",
    "own",
    "printf('%s %s %s %s %s %s', series, maker, description, sliding, type, standard)",
    f"json_array({', '.join(_FAMILY)}, groove != '', own, json(estimated))",
    *LABELS,
)
_QUERY = f"select {', '.join((*_FIELDS, *FIGURES))} from parts order by rowid"


class Labels(NamedTuple):
    """A text column as codes into its sorted values."""

    values: list[str]
    codes: Rows

    @staticmethod
    def of(texts: Sequence[str]) -> "Labels":
        values = sorted(set(texts), key=str.casefold)
        places = {value: place for place, value in enumerate(values)}
        return Labels(values, np.fromiter((places[text] for text in texts), np.intp, len(texts)))

    def among(self, wanted: Iterable[str]) -> Flags:
        names = {name.casefold() for name in wanted}
        return np.array([value.casefold() in names for value in self.values])[self.codes]


def _family(packed: str) -> Family:
    kind, sliding, convention, system, liner, ring, ball, shank, grooved, own, estimated = json.loads(packed)
    choices = PartType(kind), Sliding(sliding), Convention(convention), System(system)
    return Family(*choices, liner, ring, ball, shank, bool(grooved), bool(own), tuple(estimated))


def _natural(number: str) -> str:
    return re.sub(r"\d+", lambda digits: digits[0].zfill(9), number.casefold())


class PartIndex:
    def __init__(self, batches: Iterable[list[Any]]) -> None:
        texts: list[list[Any]] = [[] for _ in _FIELDS]
        blocks, words = [], []
        for rows in batches:
            columns = list(zip(*rows, strict=True))
            for gathered, column in zip(texts, columns, strict=False):
                gathered += column
            blocks.append(np.array(columns[len(_FIELDS) :], dtype=np.float64))
            words.append(np.array([f" {text[:_LONGEST_TEXT]} ".casefold().encode() for text in columns[3]]))
        numbers, keys, own, _, families, *labels = texts
        self.numbers: list[str] = numbers
        self.keys = np.array([key.encode() for key in keys])
        self.words = np.concatenate(words)
        self.own: Flags = np.array(own, dtype=bool)
        self.labels = {name: Labels.of(column) for name, column in zip(LABELS, labels, strict=True)}
        self.figures: dict[str, Column] = dict(zip(FIGURES, np.concatenate(blocks, axis=1), strict=True))
        self._families = Labels.of(families)

    @staticmethod
    def read(own: OwnStore | None = None) -> "PartIndex":
        return PartIndex(chain([database().tuples(_QUERY)], own.batches(_QUERY) if own else ()))

    def prepared(self) -> "PartIndex":
        """With the orders and look-ups that a browser needs worked out now, off the window's thread."""
        _ = self.row_of, self.number_order, self.overall_width, self._family_list
        return self

    def __len__(self) -> int:
        return len(self.numbers)

    def label(self, name: str, row: int) -> str:
        column = self.labels[name]
        return column.values[int(column.codes[row])]

    @cached_property
    def row_of(self) -> dict[str, int]:
        return {number: row for row, number in enumerate(self.numbers)}

    @cached_property
    def number_order(self) -> Rows:
        """Each part's place when sorted by number, with B8-L before B10-L."""
        return Labels.of([_natural(number) for number in self.numbers]).codes

    @cached_property
    def overall_width(self) -> Column:
        widths = [self.figures[name] for name in ("overall_width", "width", "ring_width")]
        widest: Column = np.fmax.reduce(widths)
        return widest

    @cached_property
    def _family_list(self) -> list[Family]:
        return [_family(packed) for packed in self._families.values]

    def by_family(self, rows: Rows) -> list[tuple[Family, Rows]]:
        codes = self._families.codes[rows]
        order = np.argsort(codes, kind="stable")
        present, starts = np.unique(codes[order], return_index=True)
        groups = np.split(rows[order], starts[1:]) if len(rows) else []
        return [(self._family_list[code], group) for code, group in zip(present.tolist(), groups, strict=True)]
