"""Life and friction torque of plain bearings."""

import numpy as np

from workbench.catalog.part import UNRATED, Basis, Part, PartType, Sliding
from workbench.catalog.published import row_of
from workbench.checks import sliding
from workbench.checks.life_methods import case_life, relubricated, steel_life
from workbench.checks.lined import sliding_diameter
from workbench.checks.pictures import Chart, Pen, Picture, Point, axis_over, level, line
from workbench.checks.sheet import Domain, Pictures, Sheet
from workbench.checks.values import Value, factor, given, step, sweep
from workbench.checks.wear import in_hours, over_duty
from workbench.methods import lined, maths
from workbench.methods.maths import Array, Num
from workbench.units import kinds as k


def _torque(sheet: Sheet) -> None:
    row = row_of("friction", sliding=sheet.family.sliding)
    if row is None:
        sheet.advise("Friction torque", f"No friction coefficient is known for {sheet.family.sliding}.")
        return
    load = step("F", "Resultant load", k.FORCE, maths.resultant, sheet.radial, sheet.axial)
    low, high = (
        step(
            f"M{number}",
            f"{word} friction torque",
            k.MOMENT,
            lined.friction_torque,
            friction,
            load,
            sliding_diameter(sheet),
        )
        for end, word, number in (("low", "Least", 1), ("high", "Greatest", 2))
        for friction in [factor(f"µ{number}", f"{word} friction coefficient", row[end], row["source"])]
    )
    sheet.report_span("friction_torque", "Friction torque", low, high, sheet.cases.loaded & ~sheet.cases.impact)


def _charts(sheet: Sheet, per_case: Value) -> list[Picture]:
    cases, duty = sheet.cases, sheet.duty
    case = int(np.argmax(np.where(cases.wearing, np.nan_to_num(cases.cycle_share / per_case.number, nan=0.0), -1.0)))
    by_hours = cases.frequency[case] > 0 and (duty.life is None or duty.life.kind == k.TIME)
    kind, scale = (k.TIME, 1 / cases.frequency[case]) if by_hours else (k.CYCLES, 1.0)
    now, radial = per_case.at(case) * scale, cases.radial[case]
    single = duty.table is None
    wanted = duty.life.value if duty.life and duty.life.kind == kind and single else np.nan
    note = "" if single else f"as if all the time were {cases.name(case)}"

    def chart(title: str, label: str, x_kind: k.Kind, xs: Array, lives: Array, point: Point) -> list[Picture]:
        if not np.isfinite(lives).any():
            return []
        x = axis_over(label, x_kind, xs, point.x, log=x_kind != k.FORCE, room=0.02)
        y = axis_over("Life", kind, lives, wanted, log=True, room=0.5)
        series = (line("Life", xs, lives, Pen.MAIN), *[level("Required", x, wanted)] * bool(wanted > 0))
        return [Chart(title, x, y, series, point if np.isfinite([point.x, point.y]).all() else None, note)]

    loads = np.linspace(0.04, 1, 97) * np.fmax(sheet.figure("dynamic_radial_rating").at(0), radial * 1.1)
    changes: dict[Value, Num] = {
        sheet.radial: loads,
        sheet.axial: loads * (cases.axial[case] / radial if radial else 0.0),
    }
    point = Point("", radial, now, "radial" if single and not cases.axial[case] else "")
    pictures = chart("Life against load", "Radial load", k.FORCE, loads, sweep(per_case, changes, case) * scale, point)
    if sheet.family.sliding == Sliding.STEEL and (first := sheet.once(steel_life)).at(case) > 0:
        interval = given("lw", "Greasing interval", k.CYCLES, 1.0)
        intervals = first.at(case) * np.geomspace(0.01, 1, 161)
        lives = sweep(relubricated(sheet, first, interval), {interval: intervals}, case) * scale
        entered = np.nan
        if duty.relube:
            entered = duty.relube.value * (cases.frequency[case] if duty.relube.kind == k.TIME else 1.0) * scale
        point = Point("", entered, now, "relube" if by_hours and single else "")
        pictures += chart("Life against greasing interval", "Greasing interval", kind, intervals * scale, lives, point)
    return pictures


def _cautions(sheet: Sheet, part: Part, total: Value, basis: Basis) -> None:
    cases = sheet.cases
    if part.sliding == Sliding.STEEL and sheet.duty.relube:
        first = sheet.once(steel_life)
        sheet.report(
            "first_life", first, cases.wearing & (first.number <= np.min(np.where(cases.wearing, first.number, np.inf)))
        )
        unhelped = cases.wearing & (case_life(sheet).number == first.number)
        sheet.warn(unhelped, "Greasing earns no life unless it comes at least twice in the life on the first greasing.")
    if not np.isfinite(total.at(0)):
        return
    if basis == Basis.BORROWED:
        sheet.warn(True, f"{part.maker or 'The maker'}'s rating in Schaeffler's life formula gives an estimate only.")
    elif basis == Basis.DERIVED:
        sheet.warn(
            True, "The life is scaled from the 25,000-cycle wear test: an estimate, to .0045 in (.114 mm) of wear."
        )


def _evaluate(sheet: Sheet) -> Pictures | None:
    cases, family = sheet.cases, sheet.family
    if family.type in UNRATED:
        why = f"No life method is known for this {family.type}."
        sheet.unevaluated("life", "Life", why, "RBC-SPB pp. 56-59", cases.any_moving and sheet.duty.life is not None)
        sheet.advise("Life", why)
        return None
    pictures = None
    if not cases.any_moving:
        sheet.advise("Life", "A joint at rest does not wear: enter a swing and a frequency.")
        sheet.warn(sheet.duty.life is not None, "The required life is not checked, because the motion is static.")
    elif not cases.loaded:
        sheet.unevaluated("life", "Life", "Enter the load.", sliding.SOURCE, sheet.duty.life is not None)
    elif sheet.wants_life:
        per_case = case_life(sheet)
        sheet.life = total = over_duty(
            sheet, per_case, "LΣ", "Life over the spectrum", lambda damage: 1 / damage, maths.quotient
        )
        hours = in_hours(sheet, total)
        lined_part = family.sliding == Sliding.LINER
        basis, source = (
            (Basis.DERIVED, "RBC-AERO, oscillating load ratings")
            if lined_part
            else (sliding.basis(sheet), sliding.SOURCE)
        )
        if wanted := sheet.duty.life:
            sheet.rate(
                "life",
                "Life",
                sheet.entered("life"),
                hours if wanted.kind == k.TIME else total,
                basis,
                source,
                factored=False,
            )
        if sheet.part:
            sheet.report("life", total, label="Life", always=True)
            sheet.report("life_hours", hours)
            _cautions(sheet, sheet.part, total, basis)
            pictures = lambda: _charts(sheet, per_case)  # noqa: E731
    if sheet.part:
        _torque(sheet)
    return pictures


def _inputs(part: Part) -> tuple[str, ...]:
    duty = ("radial", "axial", "direction", "swing", "frequency", "temperature")
    if part.sliding == Sliding.STEEL:
        return ("life", "relube", *duty, "min_radial")
    if part.type == PartType.JOURNAL:
        return ("life", *duty, "shaft_hardness", "shaft_finish")
    varying = ("min_radial", "load_frequency") if part.sliding in (Sliding.FABRIC, Sliding.COMPOSITE) else ()
    return ("life", *duty, *varying, *("load_frequency",) * (part.type == PartType.ROD_END and not varying))


LIFE = Domain("life", "Life", lambda family: family.type != PartType.AIRFRAME, _inputs, _evaluate)
