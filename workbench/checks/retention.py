"""Retention of an aerospace bearing in its housing, and V-groove staking."""

import numpy as np

from workbench.catalog.database import table
from workbench.catalog.part import Basis, Part, PartType
from workbench.catalog.published import row_of
from workbench.checks.pictures import Picture
from workbench.checks.sheet import Domain, Pictures, Sheet
from workbench.checks.values import Value, either, given, pick, step
from workbench.drawing.section import section
from workbench.drawing.staking import staking as staking_sketch
from workbench.methods import maths, staking
from workbench.units import kinds as k

V_GROOVE = "V-groove stake"
_STEELS = ("low alloy steel", "corrosion resistant steel", "440C")
STAKING_STEPS = (
    "Press the bearing in by its race, and centre it in the housing within .005 in (.13 mm).",
    "Set it on the anvil, with the pilot through the bore and the tool in the upper groove.",
    "For each new lot, find on a trial part the least force that holds the axial load; start from the force given.",
    "Stake, turn the assembly a quarter turn, and stake again. Then stake the other face.",
    "Proof test at least the first and the last part. A small gap under the lip is no fault if the load holds.",
)


def method_of(sheet: Sheet) -> str:
    return sheet.mounting.retention or (V_GROOVE if sheet.family.grooved else "housing stake")


def _guide(sheet: Sheet) -> Value:
    small = sheet.figure("bore").number <= sheet.constant("push_out_small_bore").number + 1e-9
    per_diameter = pick(small, sheet.constant("push_out_small"), sheet.constant("push_out_large"))
    label = "Push-out guide, steel housing"
    return step("Fg", label, k.FORCE, maths.product, per_diameter, sheet.figure("outside_diameter"), source="borrowed")


def _push_out(sheet: Sheet, staked: bool) -> None:
    mounting, thrust = sheet.mounting, sheet.cases.axial > 0
    material, title = mounting.housing_material, "Push-out"
    if mounting.proof_load:
        sheet.rate(
            "push_out", title, sheet.axial, sheet.entered("proof_load"), Basis.DERIVED, "your proof test", thrust
        )
    elif staked and material and material.group in _STEELS:
        sheet.rate("push_out", title, sheet.axial, _guide(sheet), Basis.BORROWED, "M81935 axial proof loads", thrust)
        sheet.warn(thrust, "The push-out load is a guide borrowed from rod ends: prove it on a staked part.")
    elif mounting.retention or material:
        why = "A push-out load is known only for a V-groove stake in steel: proof test one, and enter the load it held."
        sheet.unevaluated("push_out", title, why, "NHBB p. 75", thrust)
    else:
        sheet.warn(thrust, "The thrust must also be held in the housing: choose the housing material or the retention.")


def _groove_figure(part: Part, column: str, symbol: str, label: str, kind: k.Kind = k.LENGTH) -> Value:
    row = row_of("grooves", size=part.groove)
    return given(symbol, label, kind, row[column] if row else None, f"NHBB p. 75, groove {part.groove}")


def _staking(sheet: Sheet, part: Part) -> Pictures:
    outside, race, sphere = (sheet.figure(name) for name in ("outside_diameter", "ring_width", "sphere_diameter"))
    bore, width = either(sheet.entered("housing_bore"), outside), either(sheet.entered("housing_width"), race)
    depth = _groove_figure(part, "mean_depth", "E", "Mean groove depth")
    chamfer = step(
        "Dc",
        "Housing chamfer diameter",
        k.LENGTH,
        staking.chamfer_diameter,
        bore,
        width,
        race,
        depth,
        source="NHBB p. 71",
    )
    reference = sheet.constant("staking_reference_strength")
    constant = _groove_figure(part, "staking_force", "qs", "Staking force per unit of OD", k.LINE_LOAD)
    strength = either(sheet.entered("race_strength"), reference)
    force = step(
        "Fs",
        "Staking force, to start from",
        k.FORCE,
        staking.staking_force,
        constant,
        outside,
        strength,
        reference,
        source="NHBB table 8",
    )
    lip, groove = (
        _groove_figure(part, "lip_min", "S", "Least lip"),
        _groove_figure(part, "width_min", "X", "Least groove width"),
    )
    tool = step(
        "Dt", "Tool edge diameter", k.LENGTH, staking.tool_diameter, outside, lip, groove, source="NHBB figure 49"
    )
    pilot = step(
        "Dp",
        "Pilot diameter",
        k.FINE_LENGTH,
        maths.difference,
        sheet.figure("bore_min"),
        sheet.constant("staking_pilot_allowance"),
    )
    relief = step(
        "Dr",
        "Anvil relief diameter",
        k.LENGTH,
        staking.anvil_relief_diameter,
        sphere,
        race,
        sheet.constant("anvil_relief_allowance"),
        source="NHBB figure 50",
    )
    allowances = (sheet.constant("race_width_tolerance"), sheet.constant("anvil_depth_allowance"))
    relief_depth = step(
        "hr", "Anvil relief depth", k.LENGTH, staking.anvil_relief_depth, sheet.figure("width"), race, *allowances
    )
    anvil = step(
        "Da", "Anvil outside diameter", k.LENGTH, staking.anvil_outside_diameter, sheet.entered("housing_od"), width
    )

    sizes = {name: _groove_figure(part, name, "", "").at(0) for name in ("depth", "width", "lip")}
    groove_text = ", ".join(f"{name} {sheet.show(size, k.LENGTH)}" for name, size in sizes.items())
    sheet.advise("Groove", f"Size {part.groove}: {groove_text}, at most.")
    for name, value in (
        ("staking_force", force),
        ("chamfer_diameter", chamfer),
        ("tool_diameter", tool),
        ("pilot_diameter", pilot),
    ):
        sheet.report(name, value)
    for name, value in (
        ("anvil_relief_diameter", relief),
        ("anvil_relief_depth", relief_depth),
        ("anvil_diameter", anvil),
    ):
        sheet.report(name, value)
    sheet.advise("Tolerances", "Chamfer +.008/-.007 in, tool edge +.005/-0, pilot +0/-.001, anvil ±.010.")
    sheet.advise(
        "Tool set",
        f"NHBB {part.staking_tool}" if part.staking_tool else "None is listed: make it of tool steel at HRC 55 to 60.",
    )
    sheet.report("push_out_guide", _guide(sheet))
    for number, text in enumerate(STAKING_STEPS, start=1):
        sheet.advise(f"Step {number}", text)
    sheet.warn(chamfer.number <= bore.number, "The housing is too narrow for the lips to fold over a chamfer.")

    def sketch() -> list[Picture]:
        found = (bore, width, chamfer, tool, pilot, relief, relief_depth)
        names = (
            "housing_bore",
            "housing_width",
            "chamfer_diameter",
            "tool_diameter",
            "pilot_diameter",
            "relief_diameter",
            "relief_depth",
        )
        grooves = {"groove_depth": sizes["depth"], "groove_width": sizes["width"], "lip": sizes["lip"]}
        return [
            staking_sketch(
                part, sheet.system, **{name: each.at(0) for name, each in zip(names, found, strict=True)}, **grooves
            )
        ]

    return sketch


def _trade_offs(sheet: Sheet, method: str) -> None:
    for row in sorted(table("retention_methods"), key=lambda row: row["method"] != method):
        drawbacks = [
            text
            for text, applies in (
                ("takes clearance", row["clearance_effect"] != "none"),
                ("stresses the housing", row["residual_stress"] != "none"),
                ("adds space and weight", row["added_space"] != "none"),
                ("cannot be replaced without harm", row["damages_housing"] == "yes"),
            )
            if applies
        ]
        name = row["method"][0].upper() + row["method"][1:]
        against = ", ".join(drawbacks) or "can be replaced any number of times"
        text = f"{row['retention'].capitalize()} retention; {against}."
        sheet.advise(name if row["method"] == method else f"Or: {row['method']}", text)


def _evaluate(sheet: Sheet) -> Pictures | None:
    method, grooved, part = method_of(sheet), sheet.family.grooved, sheet.part
    staked = method == V_GROOVE and grooved
    if method == V_GROOVE and not grooved:
        sheet.reject(
            "groove",
            "Staking groove",
            "This bearing has no groove to stake: choose the grooved version.",
            Basis.PUBLISHED,
            "NHBB p. 74",
        )
    if staked and sheet.mounting.race_hardness:
        hardness, note = sheet.entered("race_hardness"), "A harder lip cracks when it is folded over."
        limit = (None, sheet.constant("staking_race_hardness"))
        sheet.within("race_hardness", "Race hardness", (None, hardness), limit, Basis.BORROWED, "NHBB p. 74", note=note)
    _push_out(sheet, staked)
    if part is None:
        return None
    pictures: Pictures = _staking(sheet, part) if staked else lambda: [section(part, sheet.system)]
    _trade_offs(sheet, method)
    if not staked:
        sheet.advise("Housing edges", "Break both to .005 in (.13 mm) at most.")
    text = "Staking the housing squeezes the race and can bind the ball; a V-groove stake does not."
    sheet.warn(sheet.mounting.retention == "housing stake" and part.type == PartType.AEROSPACE, text)
    sheet.warn(
        np.logical_and(part.type == PartType.AIRFRAME, sheet.cases.axial > 0),
        "Against much thrust, give the housing a shoulder.",
    )
    return pictures


def _inputs(part: Part) -> tuple[str, ...]:
    groove = ("housing_width", "housing_bore", "housing_od", "race_strength", "race_hardness") if part.groove else ()
    return ("retention", "axial", "housing_material", "proof_load", *groove)


RETENTION = Domain(
    "retention", "Retention", lambda family: family.type in (PartType.AEROSPACE, PartType.AIRFRAME), _inputs, _evaluate
)
