"""A measured housing bore or shaft against the recommended limits, in words for the shop floor."""

from typing import NamedTuple

from workbench.catalog.fits import Limits, recommended_fits
from workbench.catalog.part import Part
from workbench.units.format import show
from workbench.units.kinds import FINE_LENGTH, System


class Gauging(NamedTuple):
    within: bool | None  # None where no limits are known, or only those of a fit that has a condition
    text: str


def _miss(fit: Limits, measured: float, system: System) -> str:
    excess, unit = fit.excess(measured), FINE_LENGTH.unit(system)
    amount = show(abs(excess), FINE_LENGTH, system)
    if not amount.strip("0. inm"):  # less than the last digit shown
        amount = f"less than {'0.0001' if system == System.INCH else '0.001'} {unit.symbol}"
    return f"{amount} {'over' if excess > 0 else 'under'} the {'largest' if excess > 0 else 'smallest'} size"


def gauge(part: Part, surface: str, measured: float, system: System) -> Gauging:
    """`surface` is housing or shaft."""
    fits = [fit for fit in recommended_fits(part) if fit.surface == surface]
    if not fits:
        return Gauging(None, f"No {surface} limits are known for this part.")
    met = next((fit for fit in fits if fit.excess(measured) == 0), None)
    if met is None:
        fit = fits[0] if surface == "housing" else min(fits, key=lambda each: abs(each.excess(measured)))
        return Gauging(False, f"Out of limits: {_miss(fit, measured, system)} ({fit.label}).")
    if met is fits[0] or surface == "shaft":
        return Gauging(True, f"Within limits ({met.label}).")
    return Gauging(
        None, f"Only within the other fit ({met.label}). For {fits[0].label} it is {_miss(fits[0], measured, system)}."
    )
