"""The two seats of a bearing, in its housing and on its shaft: their sizes, and how the rings give."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from workbench.catalog.database import table
from workbench.catalog.part import Convention, PartType
from workbench.catalog.published import Material, materials, row_of
from workbench.checks.sheet import Sheet
from workbench.checks.values import Value, either, factor, given, only, pick, step, unknown
from workbench.methods import fits, maths
from workbench.methods.maths import Flags
from workbench.units import kinds as k

Pair = tuple[Value, Value]
_LIGHT_METALS = ("aluminium", "magnesium")
_USUAL_PIN = "17-4PH H1025"  # the first of NHBB's suggested pin materials, p. 71
_PRINTED_ROUNDING = k.INCH.to_si(0.00025)  # between an ISO class and the same class as an inch catalog prints it


@dataclass(frozen=True)
class Seat:
    """Interference is diametral: `least` with the loosest parts, `most` with the tightest."""

    name: Literal["housing", "shaft"]
    diameter: Value
    ring: Pair  # the bearing's own limits
    allowed: Pair  # the mating part's, by the recommendation
    size: Pair  # the mating part's, as measured, chosen or recommended
    chosen: bool  # the user gave the size
    least: Value
    most: Value
    stiffness: Value
    transfer: Value  # the share of the interference that reaches the sliding surface
    inner_expansion: Value
    outer_expansion: Value
    slack: float

    @property
    def as_recommended(self) -> Flags:
        (low, high), (least, most) = self.size, self.allowed
        outside: Flags = (low.number < least.number - self.slack) | (high.number > most.number + self.slack)
        return ~outside

    @property
    def tag(self) -> str:
        return self.name[0]

    def mean(self) -> Value:
        return step(f"δ{self.tag}", f"Mean {self.name} interference", k.FINE_LENGTH, maths.mean, self.least, self.most)

    def change_at(self, temperature: Value, word: str) -> Value:
        inputs = (self.inner_expansion, self.outer_expansion, self.diameter, temperature, room())
        label = f"{self.name.capitalize()} interference gained when {word}"
        return step(f"Δ{self.tag}{word[0]}", label, k.FINE_LENGTH, fits.thermal_change, *inputs)


def ends(pair: Pair) -> tuple[float, float]:
    return pair[0].at(0), pair[1].at(0)


def room() -> Value:
    return given("t0", "Temperature of assembly", k.TEMPERATURE, k.ROOM_TEMPERATURE, "ISO 1")


def _iso_size(tolerance_class: str, nominal: Value, symbol: str, name: str) -> Pair:
    rows = [row for row in table("iso286") if row["class"] == tolerance_class]
    band = np.searchsorted([row["up_to"] for row in rows], nominal.number - 1e-9)
    band = np.where(nominal.number - 1e-9 > rows[0]["over"], band, len(rows))
    reason, source = f"ISO 286 {tolerance_class} is not in the table for this size.", f"ISO 286 {tolerance_class}"
    low, high = (
        step(f"{symbol}{end}", f"{word} {name}", k.FINE_LENGTH, maths.total, nominal, deviation)
        for column, end, word in (("lower", "min", "Smallest"), ("upper", "max", "Largest"))
        for deviations in [np.array([row[column] for row in rows] + [np.nan])]
        for deviation in [
            given(
                f"e{symbol}{column[0]}",
                f"{column.capitalize()} deviation",
                k.FINE_LENGTH,
                deviations[band],
                source,
                reason,
            )
        ]
    )
    return low, high


def _size(sheet: Sheet, name: str, measured: str, nominal: Value, usual: Pair) -> tuple[Pair, bool, float]:
    if getattr(sheet.mounting, measured):
        return (sheet.entered(measured), sheet.entered(measured)), True, 1e-9
    if tolerance_class := getattr(sheet.mounting, f"{name}_class"):
        slack = _PRINTED_ROUNDING if sheet.family.system == k.System.INCH else 2e-6
        return (
            _iso_size(tolerance_class, nominal, name[0].upper(), "housing bore" if name == "housing" else name),
            True,
            slack,
        )
    return usual, False, 1e-9


def _wall(symbol: str, label: str, inside: Value, outside: Value) -> Value:
    wall = step(symbol, label, k.NUMBER, fits.wall_factor, inside, outside)
    return only(wall, f"{outside.label} must be greater than {inside.label.lower()}.", np.greater, outside, inside)


def _elastic(sheet: Sheet, material: Material | None, owner: str) -> tuple[Value, Value, Value]:
    names = (("modulus", k.STRESS), ("poisson", k.NUMBER), ("expansion", k.EXPANSION))
    modulus, poisson, expansion = (sheet.material(material, name, owner, kind) for name, kind in names)
    return modulus, poisson, expansion


def lightly_loaded(sheet: Sheet) -> Flags:
    heaviest = np.max(np.hypot(sheet.cases.radial, sheet.cases.axial)) * sheet.safety_factor.number
    light: Flags = heaviest < sheet.constant("light_load_share").number * sheet.figure("dynamic_radial_rating").number
    return light


def _recommended_housing(sheet: Sheet) -> tuple[Pair, Pair]:
    """The bore to cut, and the widest limits that the recommendation allows."""
    usual = sheet.figure("housing_min"), sheet.figure("housing_max")
    other = sheet.figure("alt_housing_min"), sheet.figure("alt_housing_max")
    material = sheet.mounting.housing_material
    if sheet.family.type == PartType.AIRFRAME:
        usual = other if material and material.group in _LIGHT_METALS else usual
        return usual, usual
    light = lightly_loaded(sheet) | (not sheet.cases.loaded)
    return usual, (usual[0], pick(light & other[1].known, other[1], usual[1]))


def housing_seat(sheet: Sheet) -> Seat:
    family, diameter = sheet.family, sheet.figure("outside_diameter")
    usual, allowed = _recommended_housing(sheet)
    size, chosen, slack = _size(sheet, "housing", "housing_bore", diameter, usual)
    ring = sheet.figure("od_min"), sheet.figure("od_max")
    least = step("δhmin", "Least housing interference", k.FINE_LENGTH, maths.difference, ring[0], size[1])
    most = step("δhmax", "Greatest housing interference", k.FINE_LENGTH, maths.difference, ring[1], size[0])

    ring_material = materials().get(family.ring_material)
    modulus, poisson, expansion = _elastic(sheet, ring_material, "ring")
    outer_modulus, outer_poisson, outer_expansion = _elastic(
        sheet, sheet.mounting.housing_material or ring_material, "housing"
    )
    inside = (
        sheet.figure("bore")
        if family.type in (PartType.JOURNAL, PartType.BUSHING)
        else either(sheet.figure("sphere_diameter"), sheet.figure("sphere_max"))
    )
    outer_wall = factor("Wh", "Wall factor of a massive housing", 1.0, "no housing OD is entered")
    if sheet.mounting.housing_od:
        outer_wall = _wall("Wh", "Wall factor of the housing", diameter, sheet.entered("housing_od"))
    walls = (
        _wall("Wr", "Wall factor of the ring", inside, diameter),
        modulus,
        poisson,
        outer_wall,
        outer_modulus,
        outer_poisson,
    )
    stiffness = step("Ej", "Modulus of the housing joint", k.STRESS, fits.contact_stiffness, *walls, source="Lamé")
    transfer = step(
        "kh",
        "Bore closure per unit of interference",
        k.NUMBER,
        fits.transfer_ratio,
        stiffness,
        inside,
        diameter,
        modulus,
    )
    if family.type == PartType.AIRFRAME:
        transfer = sheet.constant("airframe_closure_high")
    return Seat(
        "housing",
        diameter,
        ring,
        allowed,
        size,
        chosen,
        least,
        most,
        stiffness,
        transfer,
        expansion,
        outer_expansion,
        slack,
    )


def pressed_bore(sheet: Sheet) -> Pair:
    """What is left of a journal's bore once it is pressed in."""
    housing = sheet.once(housing_seat)
    low, high = (
        step(
            f"dp{end}",
            f"{word} bore after pressing",
            k.FINE_LENGTH,
            maths.difference,
            sheet.figure(f"bore_{end}"),
            closure,
        )
        for end, word, interference in (("min", "Smallest", housing.most), ("max", "Largest", housing.least))
        for closure in [
            step(
                f"y{end}",
                f"Closure of the {word.lower()} bore",
                k.FINE_LENGTH,
                fits.transferred,
                housing.transfer,
                interference,
            )
        ]
    )
    return low, high


def _recommended_shaft(sheet: Sheet) -> tuple[Pair, Pair]:
    if sheet.family.type == PartType.JOURNAL:
        rule = row_of("fit_rules", rule="journal", surface="shaft")
        assert rule is not None
        small, large = sheet.once(pressed_bore)
        low, high = (
            step(f"P{end}", f"{word} recommended shaft", k.FINE_LENGTH, maths.difference, bore, gap)
            for end, word, bore, column in (("min", "Smallest", large, "least"), ("max", "Largest", small, "most"))
            for gap in [
                given(
                    f"c{column[0]}",
                    "Recommended clearance",
                    k.FINE_LENGTH,
                    -rule[f"{column}_interference"],
                    rule["source"],
                )
            ]
        )
        return (low, high), (low, high)
    usual = either(sheet.figure("shaft_min"), sheet.figure("shaft_max")), sheet.figure("shaft_max")
    return usual, (either(sheet.figure("alt_shaft_min"), sheet.figure("shaft_min")), usual[1])


def shaft_seat(sheet: Sheet) -> Seat:
    family, diameter = sheet.family, sheet.figure("bore")
    journal = family.type == PartType.JOURNAL
    usual, allowed = _recommended_shaft(sheet)
    size, chosen, slack = _size(sheet, "shaft", "shaft_dia", diameter, usual)
    ring = sheet.once(pressed_bore) if journal else (sheet.figure("bore_min"), sheet.figure("bore_max"))
    least = step("δsmin", "Least shaft interference", k.FINE_LENGTH, maths.difference, size[0], ring[1])
    most = step("δsmax", "Greatest shaft interference", k.FINE_LENGTH, maths.difference, size[1], ring[0])

    ring_material = materials().get(family.ring_material if journal else family.ball_material)
    usual_pin = materials()[_USUAL_PIN] if family.convention == Convention.AEROSPACE else ring_material
    modulus, poisson, expansion = _elastic(sheet, ring_material, "ring" if journal else "ball")
    inner_modulus, inner_poisson, inner_expansion = _elastic(sheet, sheet.mounting.shaft_material or usual_pin, "shaft")
    outside = sheet.figure(
        "outside_diameter" if family.type in (PartType.BUSHING, PartType.JOURNAL) else "sphere_diameter"
    )
    solid = factor("Ws", "Wall factor of a solid shaft", 1.0, "Lamé")
    walls = (
        solid,
        inner_modulus,
        inner_poisson,
        _wall("Wb", "Wall factor of the inner ring", diameter, outside),
        modulus,
        poisson,
    )
    stiffness = step("Ek", "Modulus of the shaft joint", k.STRESS, fits.contact_stiffness, *walls, source="Lamé")
    transfer = step(
        "ks",
        "Ring growth per unit of interference",
        k.NUMBER,
        fits.transfer_ratio,
        stiffness,
        diameter,
        outside,
        modulus,
    )
    if family.type == PartType.AIRFRAME:
        transfer = sheet.constant("airframe_closure_high")
        stiffness = unknown(stiffness, "The inner ring's section is not known.")
    return Seat(
        "shaft",
        diameter,
        ring,
        allowed,
        size,
        chosen,
        least,
        most,
        stiffness,
        transfer,
        inner_expansion,
        expansion,
        slack,
    )
