"""Airframe control ball bearings: limit loads, combined loads and oscillating life."""

from functools import partial

import numpy as np

from workbench.catalog.part import Basis, Part, PartType, Sliding
from workbench.checks.derating import derated, derating
from workbench.checks.envelope import Boundary, envelope_chart
from workbench.checks.pictures import Axis, Chart, Pen, Picture, Point, axis_over, level, line
from workbench.checks.sheet import Domain, Pictures, Sheet
from workbench.checks.values import Value, either, only, pick, step, unknown
from workbench.checks.wear import in_cycles, in_hours, mean_frequency, over_duty
from workbench.methods import airframe, maths
from workbench.units import kinds as k

_LIMITS = "RBC-BALL, load ratings"
_COMBINED = "RBC-BALL, combined loads"
_LIFE = "RBC-BALL, oscillating load ratings"


def _limit_loads(sheet: Sheet) -> Boundary:
    cases = sheet.cases
    radial_limit, thrust_limit = sheet.figure("static_radial_rating"), sheet.figure("static_axial_rating")
    of_limits = step("Y", "Thrust to radial ratio", k.NUMBER, maths.quotient, thrust_limit, radial_limit)
    ratio = either(sheet.figure("thrust_ratio"), of_limits)
    loads, label = (sheet.radial, sheet.axial, ratio), "Equivalent thrust"
    thrust = pick(
        cases.moment > 0,
        step(
            "Fe",
            label,
            k.FORCE,
            airframe.equivalent_thrust_with_moment,
            *loads,
            sheet.moment,
            sheet.figure("moment_constant"),
        ),
        step("Fe", label, k.FORCE, airframe.equivalent_thrust, *loads),
    )
    # With the thrust limit and the ratio known, the equivalent thrust holds the radial load to its limit as well.
    by_thrust = thrust_limit.known & ratio.known
    rate = partial(sheet.rate, basis=Basis.PUBLISHED)
    where = radial_limit.known | ~by_thrust
    radial = rate(
        "radial_limit", "Radial limit load", sheet.radial, derated(sheet, radial_limit), source=_LIMITS, where=where
    )
    where = (cases.axial > 0) | (cases.moment > 0) | (by_thrust & ~radial_limit.known)
    allowed = derated(sheet, thrust_limit)
    combined = rate("equivalent_thrust", "Equivalent thrust", thrust, allowed, source=_COMBINED, where=where)
    if sheet.part:
        heaviest = where & (combined.number >= np.max(combined.number))
        sheet.report("equivalent_thrust", thrust, heaviest)
        sheet.report(
            "safety_factor",
            step("n", "Safety factor on the thrust limit", k.NUMBER, maths.quotient, allowed, thrust),
            heaviest,
        )
    known = [each for each, limit in ((radial, radial_limit.known), (combined, by_thrust)) if np.any(limit)] or [radial]
    size = (
        np.fmin(radial_limit.at(0), thrust_limit.at(0) / ratio.at(0)),
        thrust_limit.at(0) if np.any(by_thrust) else 0.0,
    )
    return Boundary("Limit load", known, size)


def _motion(sheet: Sheet) -> None:
    cases = sheet.cases
    if sheet.family.sliding == Sliding.CAGED_BALLS:
        sheet.unevaluated(
            "rotation", "Rotation", "No rating for rotation is known for this bearing.", _LIFE, cases.rotating
        )
        return
    why = "A full-complement bearing is for oscillation: it should not rotate, even now and then."
    sheet.reject("rotation", "Rotation", why, Basis.PUBLISHED, _LIFE, cases.rotating)
    allowed = step(
        "Famax",
        "Thrust allowed in motion",
        k.FORCE,
        maths.product,
        sheet.constant("airframe_thrust_share"),
        sheet.radial,
    )
    note = "In motion, thrust may be at most 60 % of the radial load."
    where = cases.moving & (cases.axial > 0)
    sheet.rate(
        "moving_thrust",
        "Thrust in motion",
        sheet.axial,
        allowed,
        Basis.PUBLISHED,
        _COMBINED,
        where,
        factored=False,
        note=note,
    )


def _equivalent_load(sheet: Sheet) -> Value:
    load, fT = sheet.radial, sheet.once(derating)
    if not np.all(fT.number == 1):
        load = step("Ft", "Load over the temperature factor", k.FORCE, maths.quotient, load, fT)
    why = "RBC's oscillating ratings are for radial load alone: consult RBC for life with thrust or moment."
    load = only(load, why, lambda axial, moment: (axial == 0) & (moment == 0), sheet.axial, sheet.moment)
    load = pick(sheet.cases.rotating, unknown(load, "RBC's life method is for oscillation, not rotation."), load)
    return over_duty(
        sheet,
        load,
        "P",
        "Equivalent load",
        airframe.equivalent_load,
        lambda share, each: share * airframe.wear_of_case(each),
    )


def _life(sheet: Sheet) -> Pictures:
    duty, cases, base = sheet.duty, sheet.cases, sheet.constant("airframe_base_cycles")
    inner, outer = sheet.figure("case_one_rating"), sheet.figure("case_two_rating")
    worse = step("Co", "Oscillating rating, the worse case", k.FORCE, maths.minimum, inner, outer)
    rating = {"inner": inner, "outer": outer}.get(duty.oscillating_ring or "", worse)
    load, fifth = _equivalent_load(sheet), sheet.constant("airframe_minimum_life")

    def average(by: Value, label: str) -> Value:
        cycles = step("L", label, k.CYCLES, airframe.average_life, by, load, base, source=_LIFE)
        return only(
            cycles, "The load is above the oscillating rating, where the method gives no life.", np.less_equal, load, by
        )

    sheet.life = mean = average(rating, "Average life")
    wanted = None
    if duty.life and cases.any_moving:
        wanted = in_cycles(sheet.entered("life"), mean_frequency(sheet), "Nreq")
        if duty.reliability == "minimum":
            wanted = step("Navg", "Average life needed", k.CYCLES, maths.product, fifth, wanted)
        life_factor = step(
            "fL", "Life factor", k.NUMBER, airframe.life_factor, wanted, base, source="derived from RBC's chart"
        )
        needed = step("Creq", "Oscillating rating needed", k.FORCE, maths.quotient, load, life_factor)
        sheet.rate("life", "Oscillating life", needed, rating, Basis.PUBLISHED, _LIFE, factored=False)
        sheet.report("life_factor", life_factor)
        sheet.report("required_rating", needed)
    if sheet.part and cases.loaded:
        sheet.report("equivalent_load", load)
        sheet.report("life", mean, always=True)
        sheet.report("life_hours", in_hours(sheet, mean, "Average life in hours"), cases.any_moving)
        sheet.report("minimum_life", step("Lmin", "Minimum life (90 % survive)", k.CYCLES, maths.quotient, mean, fifth))
        sheet.report("life_case_one", average(inner, "Average life, Case I (inner ring oscillates)"))
        sheet.report("life_case_two", average(outer, "Average life, Case II (outer ring oscillates)"))
        sheet.warn(
            cases.any_moving & (load.number > rating.number),
            "The load is above the oscillating rating: expect under 10,000 cycles.",
        )
        sheet.warn(
            bool(wanted) and duty.reliability != "minimum",
            "The required life is compared with the average; 90 % reach only a fifth of it.",
        )
        wide = cases.moving & ~cases.rotating & (cases.swing > sheet.constant("airframe_test_swing").number * 1.001)
        sheet.warn(wide, "The oscillating ratings come from tests at a 90° swing, and this swing is wider.")

    def chart() -> list[Picture]:
        if np.isnan([inner.at(0), outer.at(0)]).all():
            return []
        cycles_at = wanted.at(0) if wanted else mean.at(0)
        x = Axis(
            "Average life",
            k.CYCLES,
            np.fmin(3e3, cycles_at / 2),
            np.fmax(1e7, np.nan_to_num(cycles_at, posinf=0) * 2),
            True,
        )
        cycles = np.union1d(np.geomspace(x.low, x.high, 60), base.at(0))
        factors = airframe.life_factor(cycles, base.at(0))
        series = [
            line(name, cycles, each.at(0) * factors, pen)
            for name, each, pen in (("Case I", inner, Pen.MAIN), ("Case II", outer, Pen.THIRD))
        ]
        limit = sheet.figure("static_radial_rating").at(0)
        series += [level("Limit load", x, limit)] * bool(limit > 0)
        y = axis_over("Equivalent load", k.FORCE, inner.at(0), outer.at(0), limit, load.at(0), room=0.3)
        point = (
            Point("Required" if wanted else "", cycles_at, load.at(0))
            if np.isfinite([cycles_at, load.at(0)]).all()
            else None
        )
        return [Chart("Load against cycles", x, y, tuple(series), point)]

    return chart


def _evaluate(sheet: Sheet) -> Pictures:
    boundary = _limit_loads(sheet)
    _motion(sheet)
    life: Pictures = _life(sheet) if sheet.wants_life else list
    text = "The moment is not drawn: it takes its share of the envelope as well."
    return lambda: [envelope_chart(sheet, boundary, None, text if sheet.cases.moment.any() else ""), *life()]


def _inputs(part: Part) -> tuple[str, ...]:
    loads = ("radial", "axial", "moment", "motion", "swing", "frequency", "temperature", "safety_factor")
    return (*loads, "life", "oscillating_ring", "reliability", "impact_radial", "impact_axial")


AIRFRAME = Domain("airframe", "Airframe", lambda family: family.type == PartType.AIRFRAME, _inputs, _evaluate)
