"""Misalignment: how far the bearing tilts, and what stops it first."""

import numpy as np

from workbench.catalog.part import ANGULAR, Basis, Part, PartType
from workbench.checks.fits import seat_width
from workbench.checks.pictures import Picture
from workbench.checks.sheet import Domain, Pictures, Sheet
from workbench.checks.values import Value, either, only, pick, positive, step
from workbench.drawing.clevis import tilted
from workbench.methods import maths, tilt
from workbench.units import kinds as k

_SOURCE = "NHBB p. 83"
_RIGID = (PartType.JOURNAL, PartType.BUSHING, PartType.AIRFRAME)


def _by_formula(sheet: Sheet) -> Value:
    width, race, sphere = (sheet.figure(name) for name in ("width", "ring_width", "sphere_diameter"))
    to_edge = step(
        "α60", "Tilt to the edge of the ball", k.ANGLE, tilt.ball_tilt, width, race, sphere, source="NHBB formula 60"
    )
    to_bore = step(
        "α61",
        "Tilt to the shaft, unloaded",
        k.ANGLE,
        tilt.tilt_to_diameter,
        sheet.figure("bore"),
        race,
        sphere,
        source="NHBB formula 61",
    )
    inputs = (sheet.figure("shoulder_diameter"), race, sphere)
    to_neck = step(
        "α62", "Tilt to the neck of the ball", k.ANGLE, tilt.tilt_to_diameter, *inputs, source="NHBB formula 62"
    )
    sheet.report("tilt_to_shaft", to_bore, to_bore.number > 0, "Tilt to the shaft, for assembly only")
    # Formula 60 needs a plain ball. One that reaches past its sphere has a neck, which must be given.
    plain = only(to_edge, "The ball is extended, and the diameter of its neck is not known.", np.less, to_edge, to_bore)
    angle = pick(to_neck.known & ~(plain.number <= to_neck.number), to_neck, plain)
    sealed = sheet.figure("seal_max_temperature")
    angle = only(
        angle, "A seal stops the tilt sooner than the formulas do: enter this part's tilt.", lambda: ~sealed.known
    )
    return positive(angle, "With these widths the ball cannot tilt.")


def _head(sheet: Sheet) -> tuple[Value, Value]:
    if sheet.family.type == PartType.ROD_END:
        return sheet.figure("outside_diameter"), sheet.figure("ring_width")
    return sheet.entered("housing_od"), either(sheet.entered("housing_width"), seat_width(sheet))


def _evaluate(sheet: Sheet) -> Pictures | None:
    family, wanted, slot = sheet.family, sheet.duty.tilt, sheet.mounting.clevis_width
    if not (wanted or slot or sheet.part):
        return None
    own_limit = sheet.figure("tilt")
    if slot:
        widest, width = (sheet.entered("clevis_width"), None), (sheet.figure("width"), None)
        sheet.within(
            "clevis_slot", "Fits the clevis slot", widest, width, Basis.DERIVED, "geometry", slack=k.INCH.to_si(0.0005)
        )
    if family.type in _RIGID:
        why = f"This {family.type}{' bearing' * (family.type == PartType.AIRFRAME)} does not align itself."
        sheet.reject("tilt", "Tilt", why, Basis.DERIVED, "geometry", bool(wanted) & ~own_limit.known)
        if not np.any(own_limit.known):
            sheet.advise("Tilt", why)
            return None
    elif family.type not in (*ANGULAR, PartType.OUTER_RING):
        own_limit = either(own_limit, _by_formula(sheet))

    head, body = _head(sheet)
    limit, by_clevis, doubt = own_limit, None, None
    if slot:
        # A housing is larger than its bearing, so the bearing's own OD gives the most that the slot can allow.
        smallest = either(head, sheet.figure("outside_diameter"))
        by_clevis = step(
            "α63",
            "Tilt to the clevis",
            k.ANGLE,
            tilt.clevis_tilt,
            sheet.entered("clevis_width"),
            body,
            smallest,
            source="NHBB formula 63",
        )
        jammed = "The body is wider than the clevis slot."
        sheet.reject(
            "clevis_body", "Body in the clevis slot", jammed, Basis.DERIVED, "geometry", body.number > slot + 1e-9
        )
        by_clevis = only(by_clevis, jammed, lambda angle: angle >= 0, by_clevis)
        limit = step("αa", "Tilt available", k.ANGLE, maths.minimum, own_limit, by_clevis)
        doubt = (~head.known, "Enter the housing OD: the eye may touch the clevis first.")
        sheet.report("clevis_tilt", by_clevis, head.known)
    if wanted:
        tabulated = bool(np.all(sheet.figure("tilt").known)) and not (by_clevis and by_clevis.at(0) < own_limit.at(0))
        basis, source = (
            (Basis.PUBLISHED, sheet.part.source if sheet.part else "") if tabulated else (Basis.BORROWED, _SOURCE)
        )
        applies = sheet.figure("tilt").known | (family.type not in _RIGID)
        sheet.rate(
            "tilt",
            "Tilt",
            sheet.entered("tilt"),
            limit,
            basis,
            source or "entered by the user",
            applies,
            factored=False,
            doubt=doubt,
        )
    part = sheet.part
    if part is None:
        return None
    sheet.report("bearing_tilt", own_limit, label="The bearing allows, each way", always=True)
    clevis_first = bool(by_clevis and by_clevis.at(0) < own_limit.at(0))
    if np.isfinite(limit.at(0)):
        sheet.advise("Touches first", "The body, on the clevis." if clevis_first else "The bearing's own outer ring.")
    sheet.warn(bool(wanted) and not slot, "Parts around the bearing may stop it sooner: enter the clevis slot.")

    def sketch() -> list[Picture]:
        if not np.isfinite(limit.at(0)) or part.type in _RIGID:
            return []
        sizes = {"slot_width": slot or np.nan, "head_diameter": head.at(0), "body_width": body.at(0)}
        return [tilted(part, sheet.system, angle=limit.at(0), touches="clevis" if clevis_first else "bearing", **sizes)]

    return sketch


def _inputs(part: Part) -> tuple[str, ...]:
    housing = () if part.type in (PartType.ROD_END, *_RIGID) else ("housing_od", "housing_width")
    return ("tilt", "clevis_width", *housing)


TILT = Domain("tilt", "Tilt", lambda family: True, _inputs, _evaluate)
