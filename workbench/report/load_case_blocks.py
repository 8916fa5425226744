"""The report's table of load cases. A long spectrum is summarized by its worst cases."""

import math

import numpy as np

from workbench.checks.criteria import ON_THE_LIMIT
from workbench.checks.load_table import LOAD_COLUMNS, LoadTable
from workbench.checks.result import Result
from workbench.methods.maths import Array
from workbench.report.common_blocks import counted
from workbench.report.document import BODY, BOLD, SMALL, Block, Cell, Heading, Table, Text
from workbench.units.format import number_text, significant
from workbench.units.kinds import System

_LISTED_WHOLE = 60
_WORST_LISTED = 15


def _worst_rows(result: Result, table: LoadTable, uses: Array) -> list[int]:
    """Failures first, then the highest of the rest, with any other case that governs a check."""
    order = np.argsort(-np.where(np.isnan(uses), 1.0, uses), kind="stable").tolist()
    rows: list[int] = order[:_WORST_LISTED]
    governing = {check.case for check in result.checks if check.case} - {table.name(row) for row in rows}
    for row in order[_WORST_LISTED:] if governing else ():
        if table.name(row) in governing:
            governing.remove(table.name(row))
            rows.append(row)
    return rows


def _cell(name: str, value: float, system: System) -> str:
    column = LOAD_COLUMNS[name]
    if math.isnan(value):
        return ""
    return number_text(value, column.kind, system) if column.kind else column.choices[int(value)]


def _use(use: float) -> Text:
    if math.isnan(use):
        return Text("not evaluated", BOLD)
    if use <= ON_THE_LIMIT:
        return Text(f"{use:.3f}")
    return Text("FAIL" if math.isinf(use) else f"FAIL {significant(max(use, 1.001))}", BOLD)


def _extremes(table: LoadTable, names: list[str], system: System) -> list[list[Cell]]:
    def cells(end: np.ufunc) -> list[str]:
        return [
            _cell(name, end.reduce(table.columns[name]), system) if LOAD_COLUMNS[name].kind else "" for name in names
        ]

    ends = (("Least of all", np.fmin), ("Greatest of all", np.fmax))
    return [["", Text(label, BOLD), *cells(end), ""] for label, end in ends]


def load_case_blocks(result: Result) -> list[Block]:
    table, system = result.joint.duty.table, result.system
    if not table:
        return []
    uses = result.case_utilizations()[: len(table)]
    names = [name for name in LOAD_COLUMNS if not np.isnan(table.column(name)).all()]
    whole = len(table) <= _LISTED_WHOLE
    shown = list(range(len(table))) if whole else _worst_rows(result, table, uses)
    rows: list[list[Cell]] = [
        [
            f"{row + 1:,}",
            table.name(row),
            *(_cell(name, table.columns[name][row], system) for name in names),
            _use(uses[row]),
        ]
        for row in shown
    ]
    columns = [LOAD_COLUMNS[name] for name in names]
    header = ["Row", "Case"]
    header += [f"{each.label}\n({each.kind.unit(system).symbol})" if each.kind else each.label for each in columns]
    widths = [
        {"temperature": 1.25, "frequency": 1.05, "motion": 1.1, "direction": 1.1}.get(name, 0.9) for name in names
    ]
    shares = [0.55 + 0.3 * (not whole), max(8.6 - sum(widths), 1.6), *widths, 1.3]
    blocks: list[Block] = [Heading("Load cases", 2, counted(len(table), "case"))]
    if not whole:
        failing, unknown = int(np.sum(uses > ON_THE_LIMIT)), int(np.isnan(uses).sum())
        text = f"All {len(table):,} cases are checked. Failing: {failing:,}. Not evaluated: {unknown:,}."
        others = ", then the others that govern a check" * (len(shown) > _WORST_LISTED)
        text += f" The worst {_WORST_LISTED} are listed{others}."
        blocks.append(Text(text, BODY))
        rows += _extremes(table, names, system)
    note = "An empty cell takes the input above. A case's utilization is its highest in any check made case by case."
    right = [0, *range(2, len(shares))]
    return [*blocks, Table(shares, rows, [*header, "Utilization"], right), Text(note, SMALL)]
