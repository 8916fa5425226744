"""The functions that formulas are made of. Each takes floats, arrays, or the terms that print a formula."""

from collections.abc import Callable
from typing import Any, TypeAlias, cast

import numpy as np
from numpy.typing import NDArray

from workbench.methods.terms import Condition, Term
from workbench.units.kinds import Unit

Array: TypeAlias = NDArray[np.float64]
Flags: TypeAlias = np.bool | NDArray[np.bool]  # `~` negates these, as it does not a plain bool
Mask: TypeAlias = bool | Flags
# To a formula a Term is one more kind of number, so it is left out of the type.
Num: TypeAlias = float | NDArray[np.floating[Any]]


def _function(name: str, ufunc: np.ufunc) -> Callable[..., Num]:
    def apply(*operands: Any) -> Num:
        for operand in operands:
            if isinstance(operand, Term):
                return cast(Num, Term.call(name, ufunc(*(Term.of(each).value for each in operands)), *operands))
        return cast(Num, ufunc(*operands))

    return apply


sqrt = _function("√", np.sqrt)
asin = _function("asin", np.arcsin)
acos = _function("acos", np.arccos)
log = _function("ln", np.log)
maximum = _function("max", np.maximum)
minimum = _function("min", np.minimum)


def where(condition: Mask | Condition, then: Num, otherwise: Num) -> Num:
    """One of two branches. The working shows only the branch taken, and why."""
    if isinstance(condition, Condition):
        taken = Term.of(cast(Term, then if condition.holds else otherwise))
        return cast(Num, taken.remarking(*condition.remarks, condition.text))
    return np.where(condition, then, otherwise)


def in_unit(value: Num, unit: Unit) -> Num:
    """The number that an empirical formula expects."""
    term: object = value
    if isinstance(term, Term):
        return cast(Num, term.in_unit(unit))
    return (value - unit.offset) / unit.factor if unit.offset else value / unit.factor


def of_unit(number: Num, unit: Unit) -> Num:
    """The SI value of an empirical formula's result."""
    term: object = number
    return cast(Num, term.of_unit(unit)) if isinstance(term, Term) else number * unit.factor


def product(first: Num, *others: Num) -> Num:
    for other in others:
        first = first * other
    return first


def quotient(top: Num, bottom: Num) -> Num:
    return top / bottom


def difference(first: Num, second: Num) -> Num:
    return first - second


def total(first: Num, second: Num) -> Num:
    return first + second


def mean(first: Num, second: Num) -> Num:
    return (first + second) / 2


def resultant(radial: Num, axial: Num) -> Num:
    return sqrt(radial**2 + axial**2)


def utilization(safety_factor: Num, demand: Num, limit: Num) -> Num:
    return safety_factor * demand / limit


def interpolate(x: Num, x1: Num, x2: Num, y1: Num, y2: Num) -> Num:
    return y1 + (y2 - y1) * (x - x1) / (x2 - x1)
