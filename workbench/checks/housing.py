"""The eye around the bearing, the pin through it, and the metals that touch."""

import numpy as np

from workbench.catalog.part import Basis, Part, PartType
from workbench.catalog.published import Material, materials, row_of
from workbench.checks.fits import seat_width
from workbench.checks.pictures import Axis, Chart, Pen, Picture, Point, axis_over, level, line, upright
from workbench.checks.pin import check_pin_bending, check_pin_shear
from workbench.checks.sheet import Domain, Pictures, Sheet
from workbench.checks.values import Value, either, given, only, step, sweep
from workbench.methods import housing, maths
from workbench.methods.maths import Array
from workbench.units import kinds as k

_MECHANICS = "textbook lug stresses"
_TREATMENTS = {
    "A": "anodize or chemically coat the aluminium",
    "C": "cadmium plate the steel",
    "S": "no treatment is needed",
}
_IN_TABLE_AS = {"cast iron": "low alloy steel", "440C": "corrosion resistant steel"}


def _endurance(sheet: Sheet, material: Material | None) -> tuple[Value, bool]:
    """The endurance limit, and whether it is known. Where it is not, no metal's is above its yield strength."""
    limit = either(sheet.entered("endurance_limit"), sheet.material(material, "endurance_limit", "housing", k.STRESS))
    return (limit, True) if limit.known else (sheet.material(material, "yield_strength", "housing", k.STRESS), False)


def _smallest_passing(diameter: Value, bore: float, judged: list[tuple[Value, int]]) -> float:
    """The least housing OD at which every stress passes, found on ever finer grids."""
    sizes: Array = bore * (1 + np.geomspace(1e-3, 9, 80))
    for _ in range(3):
        passing = np.all([sweep(each, {diameter: sizes}, case) <= 1 for each, case in judged], axis=0)
        if not passing.any():
            return np.nan
        first = int(np.argmax(passing))
        sizes = np.linspace(sizes[max(first - 1, 0)], sizes[first], 40)
    return float(sizes[-1])


def _eye(sheet: Sheet) -> Pictures | None:
    mounting, cases, material = sheet.mounting, sheet.cases, sheet.mounting.housing_material
    sized = bool(mounting.housing_od)
    if not (sized or material or sheet.part):
        return None
    bore, gripped = sheet.figure("outside_diameter"), seat_width(sheet)
    width, diameter = either(sheet.entered("housing_width"), gripped), sheet.entered("housing_od")
    strength = sheet.material(material, "yield_strength", "housing", k.STRESS)
    contact = (
        step("tb", "Width in contact", k.LENGTH, maths.minimum, width, gripped) if mounting.housing_width else width
    )
    pressure = step("σp", "Bearing stress on the bore", k.STRESS, housing.bearing_stress, sheet.radial, bore, contact)
    sheet.rate(
        "housing_bearing",
        "Housing bore in bearing",
        pressure,
        strength,
        Basis.DERIVED,
        _MECHANICS,
        sized or bool(material),
    )
    sheet.reject(
        "housing_wall",
        "Housing wall",
        "The housing OD is no larger than the bearing.",
        Basis.DERIVED,
        "geometry",
        diameter.number <= bore.number + 1e-9,
    )

    walled = sized & ~(diameter.number <= bore.number + 1e-9)
    eye = (sheet.radial, diameter, bore, width)
    tension = step("σn", "Net-section stress", k.STRESS, housing.net_section_stress, *eye)
    shear = step("τe", "Tear-out stress", k.STRESS, housing.tear_out_stress, *eye)
    shear_limit = step("Ssy", "Shear yield", k.STRESS, housing.shear_yield, strength)
    judged = [
        sheet.rate("housing_tension", "Housing in tension", tension, strength, Basis.DERIVED, _MECHANICS, walled),
        sheet.rate("housing_tear_out", "Housing tear-out", shear, shear_limit, Basis.DERIVED, _MECHANICS, walled),
    ]
    low, high = housing.CONCENTRATION_RANGE
    ratio = step("r", "Bore over housing OD", k.NUMBER, maths.quotient, bore, diameter)
    concentration = step(
        "Kt", "Stress concentration", k.NUMBER, housing.stress_concentration, ratio, source="Frocht and Hill"
    )
    why = f"The stress concentration is known for a bore from {low} to {high} of the housing OD."
    concentration = only(concentration, why, lambda r: (r >= low) & (r <= high * (1 + 1e-12)), ratio)
    peak = step("σmax", "Peak stress", k.STRESS, maths.product, concentration, tension)
    endurance, enduring = _endurance(sheet, material)
    doubt = (not enduring, "The load varies: enter the endurance limit of the housing.")
    source = "RBC-SPB p. 69; Frocht and Hill"
    fatigue = sheet.rate(
        "housing_fatigue",
        "Housing in fatigue",
        peak,
        endurance,
        Basis.DERIVED,
        source,
        walled & cases.varying,
        doubt=doubt,
    )
    if not sheet.part or not cases.radial.any() or not np.isfinite([bore.at(0), width.at(0)]).all():
        return None

    case, varying = sheet.worst_case(sheet.radial), bool(cases.varying.any())
    varying_case = sheet.worst_case(sheet.radial, cases.varying) if varying else case
    swept = [(each, case) for each in judged] + [(fatigue, varying_case)] * varying
    smallest = _smallest_passing(diameter, bore.at(0), swept) if material else np.nan
    last_digit = k.LENGTH.unit(sheet.system).factor / (1000 if sheet.system == k.System.INCH else 100)
    label = "Smallest housing OD" + (" (fatigue not allowed for)" if varying and not enduring else " that passes")
    source = "the least OD at which the housing's stress checks pass"
    sheet.report(
        "smallest_housing_od", given("Dh", label, k.LENGTH, np.ceil(smallest / last_digit) * last_digit, source)
    )
    sheet.report("housing_bearing_stress", pressure)
    sheet.report("housing_net_stress", tension, walled)
    sheet.report("housing_peak_stress", peak, walled)
    sheet.warn(
        walled & cases.varying,
        "The stress concentration is that of a long-ended lug: a lower estimate for a round eye.",
    )
    sheet.warn(walled & (cases.axial > 0), "The eye is checked for the radial load only.")
    sheet.warn(
        width.number < gripped.number - k.INCH.to_si(0.011),
        "The housing is narrower than the outer ring, which may then crack.",
    )

    def chart() -> list[Picture]:
        x = Axis(
            "Housing OD",
            k.LENGTH,
            bore.at(0),
            float(np.nanmax([2.2 * bore.at(0), 1.15 * diameter.at(0), 1.15 * smallest])),
        )
        sizes = np.linspace(x.low * 1.005, x.high, 200)
        factor = sheet.safety_factor.at(0)
        curves = [
            ("Net section and tear-out", tension, case, Pen.MAIN),
            ("Peak, with Kt", peak, varying_case, Pen.THIRD),
        ]
        series = [line(name, sizes, sweep(each, {diameter: sizes}, at), pen) for name, each, at, pen in curves]
        limits = [
            ("Shear yield", shear_limit.at(0), Pen.LIMIT),
            ("Endurance limit", endurance.at(0) if enduring and varying else np.nan, Pen.SECOND),
        ]
        series += [
            level(name + " / SF" * (factor != 1), x, each / factor, pen) for name, each, pen in limits if each > 0
        ]
        now = tension.at(case) if np.all(walled) else np.nan
        y = axis_over("Stress", k.STRESS, [each / factor for _, each, _ in limits], series[0].y[25], now, room=0.9)
        series += [upright("Smallest that passes", y._replace(high=y.high * 0.6), smallest, Pen.FAINT)] * bool(
            smallest > 0
        )
        point = Point("", diameter.at(0), now, "housing_od") if now > 0 else None
        return [Chart("Stress against housing diameter", x, y, tuple(series), point)]

    return chart


def _galvanic(sheet: Sheet, name: str, material: Material | None, touching: str) -> None:
    bearing = materials().get(touching)
    if material is None or bearing is None:
        return
    row = row_of("galvanic", group=bearing.group) or {}
    codes = row.get(_IN_TABLE_AS.get(material.group, material.group))
    pair = f"{material.name} against {bearing.name}"
    if codes == "X":
        sheet.reject(
            f"{name}_galvanic",
            f"{name.capitalize()} corrosion",
            f"{pair} is an incompatible pair.",
            Basis.BORROWED,
            "NHBB table 6",
        )
    elif codes:
        sheet.advise(
            f"Corrosion at the {name}",
            f"{pair}: {' and '.join(_TREATMENTS[code] for code in codes.split())} (NHBB table 6).",
        )
    else:
        sheet.warn(True, f"NHBB's table of galvanic treatments does not cover {pair}.")


def _evaluate(sheet: Sheet) -> Pictures | None:
    family, mounting = sheet.family, sheet.mounting
    pictures = None
    if family.type != PartType.ROD_END:
        pictures = _eye(sheet)
        _galvanic(sheet, "housing", mounting.housing_material, family.ring_material)
    if family.type != PartType.OUTER_RING:
        asked = bool(mounting.shaft_material or mounting.ear_width)
        if family.type != PartType.ROD_END and (asked or sheet.part):
            check_pin_shear(sheet, asked)
        check_pin_bending(sheet)
        _galvanic(sheet, "shaft", mounting.shaft_material, family.ball_material or family.ring_material)
    for material in dict.fromkeys(filter(None, (mounting.housing_material, mounting.shaft_material))):
        typical = material.source.startswith("typical") and sheet.cases.loaded
        sheet.warn(
            typical, f"The strength of {material.name} is a typical room-temperature figure, not a design allowable."
        )
    return pictures


def _inputs(part: Part) -> tuple[str, ...]:
    eye = ("housing_material", "housing_od", "housing_width", "endurance_limit") * (part.type != PartType.ROD_END)
    pin = ("shaft_material", "ear_width", "clevis_width") * (part.type != PartType.OUTER_RING)
    return (*eye, *pin, "radial", "direction", "safety_factor")


HOUSING = Domain("housing", "Housing", lambda family: True, _inputs, _evaluate)
