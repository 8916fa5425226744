"""Aerospace sphericals and journals under load: their ratings, and the liner's pressure, speed and PV."""

from functools import partial

import numpy as np

from workbench.catalog.part import Basis, Convention, Part, PartType, Sliding
from workbench.catalog.ratings import liner_of, race_stresses
from workbench.checks.derating import derated
from workbench.checks.envelope import Boundary, envelope_chart
from workbench.checks.loads import DUTY_FIELDS, PEAK_FIELDS, refuse_moment
from workbench.checks.pictures import Axis, Chart, Pen, Picture, Point, line, scattered
from workbench.checks.sheet import Domain, Pictures, Sheet
from workbench.checks.values import Value, given, positive, step, sweep
from workbench.methods import lined, maths
from workbench.units import kinds as k
from workbench.units.kinds import Kind

RATINGS = "RBC-AERO, performance characteristics"


def nhbb_rating(sheet: Sheet, way: str) -> Value:
    stresses = race_stresses(sheet.family)
    reason = f"NHBB gives no allowable stress for a race of {sheet.family.ring_material}."
    stress = given(
        "Sa", f"Allowable {way} stress", k.STRESS, stresses[f"{way}_limit"] if stresses else None, "NHBB p. 80", reason
    )
    inputs = (stress, sheet.figure("sphere_diameter"), sheet.figure("ring_width"))
    label, source = f"{way.capitalize()} limit load by NHBB's formula", "NHBB p. 80"
    if way == "radial":
        return step("C0", label, k.FORCE, lined.nhbb_radial_rating, *inputs, source=source)
    rating = step(
        "C0A", label, k.FORCE, lined.nhbb_axial_rating, *inputs, sheet.constant("nhbb_axial_allowance"), source=source
    )
    return positive(rating, "NHBB's formula gives no axial area for so narrow a race.")


def static_rating(sheet: Sheet, way: str) -> Value:
    family, name = sheet.family, sheet.family.bearing_figure(f"static_{way}_rating")
    by_nhbb = sheet.mounting.rating_formula == "NHBB" and name in family.estimated and family.type != PartType.JOURNAL
    return nhbb_rating(sheet, way) if by_nhbb else sheet.figure(name)


def sliding_diameter(sheet: Sheet) -> Value:
    return sheet.figure("bore" if sheet.family.type == PartType.JOURNAL else "sphere_diameter")


def _ratings(sheet: Sheet) -> tuple[Boundary, Boundary]:
    cases, journal = sheet.cases, sheet.family.type == PartType.JOURNAL
    rate = partial(sheet.rate, basis=Basis.PUBLISHED, source=RATINGS)
    radial_rating, axial_rating = static_rating(sheet, "radial"), static_rating(sheet, "axial")
    radial = rate("static_radial", "Radial limit load", sheet.radial, derated(sheet, radial_rating))
    thrust = cases.axial > 0
    if journal:
        flanged = sheet.figure("flange_diameter").known
        sheet.reject(
            "static_axial",
            "Axial load",
            "A plain journal has no face to take thrust.",
            Basis.DERIVED,
            "mechanics",
            thrust & ~flanged,
        )
        sheet.unevaluated(
            "static_axial", "Axial load", "No rating is published for thrust on the flange.", RATINGS, thrust & flanged
        )
        sheet.unevaluated(
            "moment", "Moment", "No rating is published for a moment on a journal.", RATINGS, cases.moment > 0
        )
        axial = []
    else:
        refuse_moment(sheet)
        axial = [rate("static_axial", "Axial limit load", sheet.axial, derated(sheet, axial_rating), where=thrust)]
    oscillating_rating = sheet.figure("dynamic_radial_rating")
    moving = rate(
        "oscillating", "Oscillating rating", sheet.radial, derated(sheet, oscillating_rating), where=cases.moving
    )

    if sheet.part:
        ultimate = step(
            "Cu", "Ultimate radial load", k.FORCE, maths.product, sheet.constant("ultimate_factor"), radial_rating
        )
        sheet.report("ultimate_radial_load", ultimate, sheet.family.type != PartType.ROD_END)
        for each in axial:
            together = each.number + np.where(cases.moving, np.fmax(moving.number, radial.number), radial.number)
            text = "Radial and axial utilizations add to more than 1, and no source covers the two together."
            sheet.warn(thrust & (cases.radial > 0) & (together > 1), text)
            sheet.warn(
                thrust & cases.moving, "The axial limit is a static one: no rating is published for thrust in motion."
            )
    axial = axial if np.isfinite(axial_rating.at(0)) else []
    return (
        Boundary("Static", [radial, *axial], (radial_rating.at(0), axial_rating.at(0))),
        Boundary("Oscillating", [radial, moving, *axial], (oscillating_rating.at(0), axial_rating.at(0))),
    )


def _liner_limit(sheet: Sheet, column: str, symbol: str, label: str, kind: Kind, number: int) -> Value:
    liner = liner_of(sheet.family)
    reason = f"RBC publishes no {label[0].lower()}{label[1:]} for {liner['name']}."
    limit = given(symbol, label, kind, liner[column], f"RBC-AERO table {number}, {liner['name']}", reason)
    limit.borrowed = liner["name"] != sheet.family.liner
    return limit


def _liner(sheet: Sheet) -> Pictures:
    cases, diameter = sheet.cases, sliding_diameter(sheet)
    if sheet.family.type == PartType.JOURNAL:
        area = step("A", "Projected area", k.AREA, maths.product, diameter, sheet.figure("width"))
    else:
        area = step("A", "Projected area", k.AREA, lined.spherical_area, diameter, sheet.figure("ring_width"))
    pressure = step("P", "Pressure", k.STRESS, maths.quotient, sheet.radial, area)
    speed = step("V", "Sliding speed", k.SPEED, lined.sliding_speed, diameter, sheet.swing, sheet.frequency)
    pv = step("PV", "PV", k.PV, maths.product, pressure, speed)

    most_pressure = _liner_limit(sheet, "max_pressure", "Pmax", "Greatest moving pressure", k.STRESS, 4)
    fastest = _liner_limit(sheet, "max_speed", "Vmax", "Greatest speed", k.SPEED, 4)
    most_pv = _liner_limit(sheet, "max_pv", "PVmax", "Continuous PV limit", k.PV, 4)
    if sheet.duty.short_excursion == "yes":
        most_pv = step("PVx", "PV limit for a short time", k.PV, maths.product, sheet.constant("pv_excursion"), most_pv)
    ends = (sheet.constant("speed_low_pressure"), sheet.constant("speed_high_pressure"))
    fast = _liner_limit(sheet, "speed_at_100_psi", "V1", "Speed limit at the low pressure", k.SPEED, 7)
    slow = _liner_limit(sheet, "speed_at_5000_psi", "V2", "Speed limit at the high pressure", k.SPEED, 7)
    dry = step("Vdry", "Speed limit at this pressure", k.SPEED, lined.dry_speed_limit, pressure, *ends, fast, slow)

    rate = partial(sheet.rate, basis=Basis.PUBLISHED, source="RBC-AERO table 4", where=cases.moving)
    rate("liner_pressure", "Liner pressure", pressure, most_pressure)
    rate("liner_speed", "Sliding speed", speed, fastest, factored=False)
    rate("pv", "PV", pv, most_pv)
    in_table = cases.moving & fast.known  # table 7 leaves out some liners, whose table 4 limit then stands alone
    rate(
        "liner_dry_speed",
        "Speed at this pressure",
        speed,
        dry,
        basis=Basis.DERIVED,
        source="RBC-AERO table 7",
        where=in_table,
        factored=False,
    )
    for name, value in (("pressure", pressure), ("sliding_speed", speed), ("pv", pv)):
        sheet.report(name, value, cases.moving)

    def chart() -> list[Picture]:
        factor, top = sheet.safety_factor.at(0), most_pressure.at(0)
        if not top > 0:
            return []
        pressures = np.geomspace(k.PSI.to_si(50), top / factor, 120)
        speeds = np.fmin(
            np.minimum(fastest.at(0), most_pv.at(0) / factor / pressures), sweep(dry, {pressure: pressures}, 0)
        )
        case = sheet.worst_case(pv, cases.moving)
        every_speed, every_pressure = np.broadcast_arrays(speed.number, pressure.number)
        v, p = speed.at(case), pressure.at(case)
        x = Axis(
            "Sliding speed",
            k.SPEED,
            np.fmin(k.FT_PER_MIN.to_si(0.05), v / 2 or np.nan),
            np.fmax(fastest.at(0), v) * 3,
            True,
        )
        y = Axis("Pressure", k.STRESS, np.fmin(k.PSI.to_si(200), p / 2 or np.nan), np.fmax(top, p) * 4, True)
        corners = [x.low, speeds[0], *speeds, x.low], [y.low / 9, y.low / 9, *pressures, pressures[-1]]
        series = [line(f"Allowed for {liner_of(sheet.family)['name']}", *corners, Pen.MAIN, filled=True)]
        if cases.moving.sum() > 1:
            series.append(scattered("Load cases", every_speed[cases.moving], every_pressure[cases.moving], x, y))
        return [Chart("P against V", x, y, tuple(series), Point("", v, p) if v > 0 and p > 0 else None)]

    return chart


def _cautions(sheet: Sheet, part: Part) -> None:
    liner = liner_of(sheet.family)
    if part.sliding == Sliding.METAL:
        text = "A metal-to-metal bearing in motion needs regular greasing; its makers publish no pv limit."
        sheet.warn(sheet.cases.moving, text)
        return
    if (
        part.own
        and part.type != PartType.JOURNAL
        and any("axial" in name or "dynamic" in name for name in part.estimated)
    ):
        sheet.warn(
            True, "Ratings come from formulas, which give up to 4.7 times the tables on small, pin-limited sizes."
        )
        for way in ("radial", "axial"):
            sheet.report(f"nhbb_{way}_limit", nhbb_rating(sheet, way), always=True)
    sheet.warn(liner["name"] != part.liner, f"The liner's limits are borrowed from RBC's {liner['name']}.")
    sheet.warn(part.type not in liner["standard_for"], f"{liner['name']} is not a standard liner for a {part.type}.")


def _evaluate(sheet: Sheet) -> Pictures:
    static, oscillating = _ratings(sheet)
    liner: Pictures = list
    if sheet.family.sliding == Sliding.LINER and (sheet.cases.any_moving or sheet.part):
        liner = _liner(sheet)
    if sheet.part:
        _cautions(sheet, sheet.part)
    note = {PartType.ROD_END: "of the insert", PartType.JOURNAL: "radial load only"}.get(sheet.family.type, "")
    return lambda: [envelope_chart(sheet, static, oscillating, note), *liner()]


def _inputs(part: Part) -> tuple[str, ...]:
    by_formula = part.own and bool(part.estimated) and part.type != PartType.JOURNAL
    return (*DUTY_FIELDS, *("rating_formula",) * by_formula, *PEAK_FIELDS, "short_excursion")


LINED = Domain("lined", "Liner", lambda family: family.sliding == Sliding.LINER, _inputs, _evaluate)
METAL_TO_METAL = Domain(
    "loads",
    "Loads",
    lambda family: family.convention == Convention.AEROSPACE and family.sliding != Sliding.LINER,
    lambda part: (*DUTY_FIELDS, *PEAK_FIELDS, "lubricant"),
    _evaluate,
)
