"""The sizes that the shop must hold for a joint: by its chosen class or material, else as recommended."""

from typing import NamedTuple

from workbench.catalog.fits import TOUCHING, Limits, recommended_fits
from workbench.catalog.part import PartType
from workbench.catalog.published import constant
from workbench.checks.result import Result, Verdict


class Size(NamedTuple):
    label: str
    limits: Limits | None
    remark: str = ""  # why there are no limits


def _found(result: Result, name: str, surface: str) -> Limits | None:
    low, high = (result.values.get(f"{name}_{end}") for end in ("min", "max"))
    return Limits(surface, "", low.value, high.value) if low and high else None


def _named(word: str, fits: list[Limits]) -> list[Size]:
    return [Size(f"{f'Or {word.lower()}' if place else word}, {fit.label}", fit) for place, fit in enumerate(fits)]


def _by_class(result: Result, surface: str, word: str) -> list[Size]:
    """A measured size takes the place of a class, as it does in the checks."""
    mounting = result.joint.mounting
    chosen = getattr(mounting, f"{surface}_class")
    if not chosen or (mounting.housing_bore if surface == "housing" else mounting.shaft_dia):
        return []
    limits = _found(result, f"{surface}_class", surface)
    return [Size(f"{word}, {chosen} as chosen", limits, "The class is not tabulated for this size")]


def _housing(result: Result) -> list[Size]:
    part, mounting, word = result.joint.part, result.joint.mounting, "Housing bore"
    if chosen := _by_class(result, "housing", word):
        return chosen
    fits = [fit for fit in recommended_fits(part) if fit.surface == "housing"]
    if not fits:
        return [Size(word, None, "No recommended fit is known")]
    if part.type == PartType.AIRFRAME:
        material = mounting.housing_material
        light = material and material.group in ("aluminium", "magnesium")
        return _named(word, fits[-1:] if light else fits[:1] if material else fits)
    # The looser fit is for light loads, so it is offered only where this joint's own bore was passed with it.
    passed = any(check.id == "housing_fit" and check.verdict == Verdict.PASS for check in result.checks)
    looser = passed and mounting.housing_bore and fits[0].excess(mounting.housing_bore) > 0
    return _named(word, fits if looser else fits[:1])


def _shaft(result: Result) -> list[Size]:
    part = result.joint.part
    if part.type == PartType.OUTER_RING:
        stud = Limits("shaft", "", part.sphere_min, part.sphere_max) if part.sphere_max else None
        return [Size("Ball stud", stud, "No limits are known")]
    if part.taper_small_bore:
        return [Size("Shaft", None, "A taper of 1 in 8 on diameter, to match the bore")]
    sizes = _by_class(result, "shaft", "Shaft")
    if part.type == PartType.JOURNAL:
        shaft = _found(result, "shaft", "shaft")
        if shaft and (shaft.low or 0.0) > shaft.high + TOUCHING:
            suited = Size("Shaft", None, "No one size suits every bore: fit it after pressing")
        else:
            suited = Size("Shaft, for this housing", shaft, "No recommended fit is known")
        pressed = _found(result, "bore_after_pressing", "shaft")
        return [*(sizes or [suited]), *[Size("Bore after pressing, expected", pressed)] * bool(pressed)]
    fits = [fit for fit in recommended_fits(part) if fit.surface == "shaft"]
    return sizes or _named("Shaft", fits) or [Size("Shaft", None, "No recommended fit is known")]


def shop_sizes(result: Result) -> list[Size]:
    sizes = [] if result.joint.part.type == PartType.ROD_END else _housing(result)
    if chamfer := result.values.get("chamfer_diameter"):
        under, over = constant("chamfer_tolerance_under").value, constant("chamfer_tolerance_over").value
        limits = Limits("housing", "", chamfer.value - under, chamfer.value + over)
        sizes.append(Size("Chamfer diameter, both faces", limits))
    return sizes + _shaft(result)
