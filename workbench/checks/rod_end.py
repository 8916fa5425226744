"""A rod end as a chain: pin, bearing, eye, shank and retention. The weakest link governs."""

import numpy as np

from workbench.catalog.part import Basis, Convention, Part, PartType
from workbench.checks.derating import derated
from workbench.checks.loads import DUTY_FIELDS
from workbench.checks.pictures import Bar, Bars, Pen, Picture, axis_over
from workbench.checks.pin import check_pin_shear
from workbench.checks.result import Verdict
from workbench.checks.sheet import Domain, Pictures, Sheet
from workbench.checks.values import Value, either, given, positive, step
from workbench.methods import life, maths, rod_ends
from workbench.units import kinds as k
from workbench.units.format import percent

_SOURCE = "NHBB p. 81"
_LINKS = {
    "Pin": ("pin_shear", "pin_bending"),
    "Bearing": (
        "static_envelope",
        "dynamic_envelope",
        "dynamic_radial",
        "static_radial",
        "static_axial",
        "oscillating",
    ),
    "Eye": ("rod_end_rating", "rod_end_fatigue", "eye_tension"),
    "Shank": ("shank", "female_shank"),
    "Axial retention": ("rod_end_axial",),
}


def _fatigue(sheet: Sheet, rating: Value, source: str) -> None:
    cases, title = sheet.cases, "Fatigue load"
    if not cases.varying.any():
        return
    if sheet.family.convention == Convention.AEROSPACE:
        limit = derated(sheet, sheet.figure("fatigue_rating"))
        sheet.rate(
            "rod_end_fatigue", title, sheet.radial, limit, Basis.PUBLISHED, "NHBB p. 79; " + source, cases.varying
        )
        tested = sheet.constant("fatigue_test_cycles").at(0)
        text = f"The fatigue load is proved for {sheet.show(tested, k.CYCLES)} in tension only."
        sheet.warn(True, text)
        if wanted := sheet.duty.life:
            rate = sheet.duty.load_frequency or cases.mean_frequency
            cycles = wanted.value if wanted.kind == k.CYCLES else life.oscillations_in(wanted.value, rate)
            beyond = not 0 < cycles <= tested
            sheet.unevaluated(
                "fatigue_life", "Fatigue life", f"{text} The required life goes beyond that.", "NHBB p. 79", beyond
            )
    else:
        limit = derated(
            sheet, rating, sheet.constant("rod_end_varying_factor"), symbol="Cf", label="Limit for a varying load"
        )
        limit = either(derated(sheet, sheet.figure("fatigue_rating")), limit)
        sheet.rate("rod_end_fatigue", title, sheet.radial, limit, Basis.BORROWED, "SKF's factor b6", cases.varying)
    why = "No fatigue strength is published for a shank that a varying side load bends."
    sheet.unevaluated("shank_fatigue", "Shank fatigue", why, _SOURCE, cases.varying & (cases.axial > 0))


def _body_stress(sheet: Sheet, rating: Value, eye_area: Value, root_area: Value) -> Value:
    """What the body may bear: the user's figure, or no more than its published rating proves."""
    if sheet.mounting.body_strength:
        return sheet.entered("body_strength")
    label = "Stress that the rating proves"
    proven = step("Sp", label, k.STRESS, rod_ends.proven_stress, rating, eye_area, root_area, source="derived")
    proven = either(proven, step("Sp", label, k.STRESS, maths.quotient, rating, root_area, source="derived"))
    if sheet.family.convention == Convention.AEROSPACE and not sheet.family.own:
        series = (sheet.constant("rod_end_body_strength"), sheet.constant("ultimate_factor"))
        limit = step("Sl", "Limit stress of the series", k.STRESS, maths.quotient, *series)
        proven = step("Sa", "Stress allowed", k.STRESS, maths.maximum, proven, limit)
    return derated(sheet, proven)


def _arm(sheet: Sheet) -> Value:
    if sheet.mounting.jam_nut_distance:
        return sheet.entered("jam_nut_distance")
    length = sheet.figure("length_to_centre")
    if sheet.family.shank == "female":
        return length
    label = "Longest arm: one diameter of thread engaged"
    return step("a", label, k.LENGTH, maths.difference, length, sheet.figure("thread_diameter"))


def _body(sheet: Sheet, rating: Value) -> None:
    cases, female = sheet.cases, sheet.family.shank == "female"
    head = (sheet.figure("outside_diameter"), sheet.figure("ring_width"), sheet.figure("eye_bore"))
    eye_area = step("NTA", "Net tension area", k.AREA, rod_ends.net_tension_area, *head, source=_SOURCE)
    eye_area = positive(eye_area, "The head leaves no metal around the eye.")
    major = sheet.figure("thread_diameter")
    root = step(
        "dm", "Thread minor diameter", k.FINE_LENGTH, rod_ends.minor_diameter, major, sheet.figure("thread_pitch")
    )
    root_area = step("As", "Shank stress area", k.AREA, rod_ends.male_shank_area, root, source=_SOURCE)
    allowed = _body_stress(sheet, rating, eye_area, root_area)

    # A published rating already covers eye and shank in tension, so with one, unknown geometry is no gap.
    unrated, side_load = ~rating.known, cases.axial > 0
    eye = step("σe", "Eye stress", k.STRESS, maths.quotient, sheet.radial, eye_area)
    sheet.rate(
        "eye_tension", "Eye in tension", eye, allowed, Basis.DERIVED, _SOURCE, unrated | (eye.known & allowed.known)
    )
    straight = step("σs", "Shank stress", k.STRESS, maths.quotient, sheet.radial, root_area)
    bent = step("σs", "Shank stress", k.STRESS, rod_ends.shank_stress, sheet.radial, sheet.axial, _arm(sheet), root)
    shank = bent if side_load.any() else straight
    title = ("Mating stud" if female else "Shank") + (" in tension and bending" if side_load.any() else " in tension")
    note = "Shorten the arm to the jam nut, take the side load elsewhere, or enter the body's yield strength."
    where = unrated | side_load | straight.known
    sheet.rate("shank", title, shank, allowed, Basis.DERIVED, _SOURCE, where, note=note if side_load.any() else "")
    if female:
        outside = either(sheet.figure("across_flats"), sheet.figure("shank_diameter"))
        area = step("Af", "Female shank area", k.AREA, rod_ends.female_shank_area, outside, major, source=_SOURCE)
        area = positive(area, "The shank is no larger than its thread.")
        stress = step("σf", "Female shank stress", k.STRESS, maths.quotient, sheet.radial, area)
        sheet.rate("female_shank", "Shank in tension", stress, allowed, Basis.DERIVED, _SOURCE, unrated | area.known)
        sheet.warn(cases.loaded, "The stud that screws into the shank is taken to be as strong as the rod end's body.")
    sheet.report("net_tension_area", eye_area)
    sheet.report("shank_area", root_area)
    sheet.report("shank_stress", shank, cases.loaded)
    text = "No jam nut position is entered, so the side load is given the longest arm."
    sheet.warn(side_load.any() and not sheet.mounting.jam_nut_distance, text)


def _chain(sheet: Sheet) -> list[Picture]:
    links = []
    for name, ids in _LINKS.items():
        judged = [
            (each.utilization, *each.worst_case()) for each in sheet.criteria if each.id in ids and each.utilization
        ]
        known = [value.at(case) for value, case, verdict in judged if verdict != Verdict.NOT_EVALUATED]
        open_question = len(known) < len(judged) and max(known, default=0) <= 1
        links.append(
            (name, np.nan if open_question or not known else max(known), "not evaluated" if judged else "no load")
        )
    weakest = float(np.nanmax([0.0, *(use for _, use, _ in links)]))
    bars = [
        Bar(
            name, 0.0, min(use, 2.0), blank if np.isnan(use) else percent(use) + ", weakest" * (use == weakest > 0), pen
        )
        for name, use, blank in links
        for pen in [Pen.LIMIT if use > 1 else Pen.MAIN if use == weakest else Pen.SECOND]
    ]
    return [
        Bars(
            "Links of the chain",
            axis_over("Utilization", k.SHARE, 1.0, min(weakest, 2.0)),
            tuple(bars),
            (("limit", 1.0),),
        )
    ]


def _evaluate(sheet: Sheet) -> Pictures:
    rating, source = sheet.figure("static_radial_rating"), sheet.part.source if sheet.part else ""
    source = source or "entered by the user"
    by_geometry = ~rating.known & bool(sheet.mounting.body_strength)
    if sheet.family.own and not sheet.mounting.body_strength and not np.any(rating.known):
        reason = "Enter the rod end's static rating, or the yield strength of its body."
        rating = given(rating.symbol, rating.label, k.FORCE, None, reason=reason)
    sheet.rate(
        "rod_end_rating", "Rod end rating", sheet.radial, derated(sheet, rating), Basis.PUBLISHED, source, ~by_geometry
    )
    _fatigue(sheet, rating, source)
    retention = derated(sheet, sheet.figure("static_axial_rating"))
    sheet.rate(
        "rod_end_axial", "Axial retention", sheet.axial, retention, Basis.PUBLISHED, source, sheet.cases.axial > 0
    )
    _body(sheet, rating)
    check_pin_shear(sheet, asked=True)
    return lambda: _chain(sheet)


def _inputs(part: Part) -> tuple[str, ...]:
    return (*DUTY_FIELDS, "jam_nut_distance", "body_strength", "shaft_material")


ROD_END = Domain("rod_end", "Rod end", lambda family: family.type == PartType.ROD_END, _inputs, _evaluate)
