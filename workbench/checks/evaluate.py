"""Checks a joint: every domain that applies to its part."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from workbench.catalog.family import Family
from workbench.catalog.own_audit import overrated
from workbench.checks.airframe import AIRFRAME
from workbench.checks.cases import Cases, overridden
from workbench.checks.criteria import ON_THE_LIMIT
from workbench.checks.fits import FITS
from workbench.checks.housing import HOUSING
from workbench.checks.joint import INPUTS, MOUNTING_INPUTS, Joint
from workbench.checks.life import LIFE
from workbench.checks.lined import LINED, METAL_TO_METAL
from workbench.checks.loads import LOADS
from workbench.checks.pictures import Picture
from workbench.checks.result import DomainResult, Result
from workbench.checks.retention import RETENTION
from workbench.checks.rod_end import ROD_END
from workbench.checks.sheet import Domain, Pictures, Sheet
from workbench.checks.temperature import TEMPERATURES
from workbench.checks.tilt import TILT
from workbench.methods.maths import Array
from workbench.units.kinds import System

DOMAINS = (ROD_END, LOADS, LINED, METAL_TO_METAL, AIRFRAME, TEMPERATURES, LIFE, FITS, RETENTION, TILT, HOUSING)


def work_through(sheet: Sheet) -> list[tuple[Domain, Pictures | None]]:
    done = []
    # Unknown figures are NaN and an empty envelope divides by zero; both end as verdicts, not as warnings.
    with np.errstate(all="ignore"):
        for domain in DOMAINS:
            if domain.applies(sheet.family):
                sheet.domain = domain.id
                done.append((domain, domain.evaluate(sheet)))
    return done


def _draw(pictures: Pictures | None) -> list[Picture]:
    with np.errstate(all="ignore"):
        return pictures() if pictures else []


def _by_case(sheet: Sheet) -> Array:
    worst, missing = np.zeros(sheet.cases.count), np.zeros(sheet.cases.count, dtype=bool)
    for criterion in sheet.criteria:
        scores = criterion.scores()
        if np.size(scores) == sheet.cases.count:
            worst, missing = np.fmax(worst, scores), missing | np.isnan(scores)
    return np.where(missing & (worst <= ON_THE_LIMIT), np.nan, worst)


def _general_warnings(joint: Joint, cases: Cases, asked_for: set[str]) -> Iterator[str]:
    duty = joint.duty
    if not cases.loaded:
        yield "No load is entered, so no rating is checked."
    if duty.motion == "static" and duty.swing and not cases.any_moving:
        yield "The motion is set to static, so the swing is not used."
    if unused := overridden(duty):
        yield f"Not used, because every load case has its own: {', '.join(INPUTS[name].label for name in unused)}."
    if cases.radial_reverses:
        yield "The radial load changes sign, so it is taken as alternating."
    if duty.min_radial is not None and not duty.direction:
        yield "A least radial load is entered, so the load is taken as pulsating."
    if duty.min_radial is not None and duty.direction and not cases.pulsating.any():
        yield "The least radial load is not used, because the load is not pulsating."
    if duty.load_frequency and not cases.varying.any():
        yield "The load frequency is not used, because the load is constant."
    if duty.table and cases.has_impact and None in (duty.impact_radial, duty.impact_axial):
        way, loads = ("axial", cases.axial) if duty.impact_axial is None else ("radial", cases.radial)
        if loads.any():
            yield f"The impact is taken together with the heaviest {way} load of the table."
    if duty.table and len(duty.table) > 1 and not cases.shares_given:
        yield "The load cases have no time shares, so each is given an equal one."
    if cases.shares_given and abs(cases.share_total - 1) > 0.005:
        yield f"The time shares add to {cases.share_total * 100:.4g} %, and are scaled to 100 %."
    given = [name for name in MOUNTING_INPUTS if getattr(joint.mounting, name)]
    given += [name for name in ("relube", "reliability", "oscillating_ring") if getattr(duty, name)]
    if idle := [INPUTS[name].label for name in given if name not in asked_for]:
        yield f"Not used, because this part has no such check: {', '.join(idle)}."
    for name, doubt in overrated(joint.part) if joint.part.own else ():
        yield f"{joint.part.label(name)} {doubt}. It is used as entered: check its unit and the rating convention."
    yield from (note for note in joint.part.notes if note.startswith("Erratum") or not joint.part.width)


def check_joint(joint: Joint, system: System | None = None) -> Result:
    """Texts in the result are in the units of `system`, or else in the part's own."""
    part, system = joint.part, system or joint.part.system
    cases = Cases(joint.duty)
    sheet = Sheet(Family.of(part), part.figure, joint.duty, joint.mounting, cases, part, system)
    domains = []
    for domain, pictures in work_through(sheet):
        with np.errstate(all="ignore"):
            checks = [
                each.as_check(system, part.own, cases.name) for each in sheet.criteria if each.domain == domain.id
            ]
        inputs, advice = domain.inputs(part), partial(sheet.advice, domain.id)
        domains.append(DomainResult(domain.id, domain.title, inputs, tuple(checks), advice, partial(_draw, pictures)))
    asked_for = {name for domain in domains for name in domain.inputs}
    general_warnings = tuple(_general_warnings(joint, cases, asked_for))
    return Result(joint, system, tuple(domains), general_warnings, partial(_by_case, sheet))
