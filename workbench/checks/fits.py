"""Fits and clearance: the bore to cut, the fit that a measured size makes, and how to assemble it."""

import numpy as np

from workbench.catalog.fits import recommended_fits
from workbench.catalog.part import ANGULAR, Basis, Convention, Part, PartType, Sliding
from workbench.checks import running_fit
from workbench.checks.pictures import Bar, Bars, Chart, Pen, Picture, axis_over, level, line, upright
from workbench.checks.seats import Seat, ends, housing_seat, lightly_loaded, pressed_bore, room, shaft_seat
from workbench.checks.sheet import Domain, Pictures, Sheet
from workbench.checks.values import Value, pick, step, sweep
from workbench.methods import fits, maths
from workbench.units import kinds as k
from workbench.units.format import show_limits

_HOUSING_FIELDS = ("housing_bore", "housing_class", "housing_material", "housing_od")
_SHAFT_FIELDS = ("shaft_dia", "shaft_class", "shaft_material")
_LIQUID_NITROGEN = k.CELSIUS.to_si(-196)


def seat_width(sheet: Sheet) -> Value:
    """The length of the bearing that its housing grips."""
    if sheet.family.type in (PartType.JOURNAL, PartType.BUSHING):
        length, flange = sheet.figure("width"), sheet.figure("flange_width")
        return pick(
            flange.known, step("Bs", "Length under the flange", k.LENGTH, maths.difference, length, flange), length
        )
    width = sheet.figure("ring_width")
    if sheet.family.type == PartType.DOUBLE_ACTING:
        return step("Cs", "Width of both rings", k.LENGTH, lambda one: 2 * one, width)
    return width


def fit_words(sheet: Sheet, least: float, most: float) -> str:
    """`0.0002 in tight to 0.0008 in loose`, tightest first."""
    ends = [
        "line to line"
        if abs(each) < 5e-7
        else f"{sheet.show(abs(each), k.FINE_LENGTH)} {'tight' if each > 0 else 'loose'}"
        for each in (most, least)
    ]
    return " to ".join(ends)


def _check_size(sheet: Sheet, seat: Seat) -> None:
    part, housing = sheet.part, seat.name == "housing"
    basis = Basis(part.fit_basis) if part and part.fit_basis else Basis.DERIVED
    open_ended = not housing and sheet.family.sliding == Sliding.METAL
    doubt = None
    if housing and not sheet.cases.loaded and sheet.family.type != PartType.AIRFRAME:
        looser = seat.size[1].number > sheet.figure("housing_max").number + seat.slack
        doubt = (looser, "This is the looser fit, which is for light loads only: enter the load.")
    note = ""
    if part and np.isfinite([seat.least.at(0), seat.most.at(0)]).all():
        note = f"The fit is {fit_words(sheet, seat.least.at(0), seat.most.at(0))}."
    if part and np.isfinite(ends(seat.allowed)).all():
        note += f" Make the {'bore' if housing else 'shaft'} {show_limits(*ends(seat.allowed), sheet.system)}."
    limits = (None if open_ended else seat.allowed[0], seat.allowed[1])
    source = part.fit_source if part and part.fit_source else "no recommendation is known"
    title = "Housing bore" if housing else "Shaft diameter"
    sheet.within(
        f"{seat.name}_fit", title, seat.size, limits, basis, source, slack=seat.slack, note=note.strip(), doubt=doubt
    )


def _assembly(sheet: Sheet, seat: Seat) -> None:
    if not seat.most.at(0) > 0:
        return
    housing = seat.name == "housing"
    width = seat_width(sheet) if housing else sheet.figure("width")
    inputs = (sheet.constant("press_friction"), seat.stiffness, seat.most, width)
    force = step(
        "Fp",
        f"Press force {'into the housing' if housing else 'onto the shaft'}, tightest",
        k.FORCE,
        fits.press_force,
        *inputs,
    )
    sheet.report("press_force" if housing else "shaft_press_force", force)
    inner, outer = ("bearing", "housing") if housing else ("shaft", "bearing")
    cold = step(
        "tc",
        f"To drop in, chill the {inner} below",
        k.TEMPERATURE,
        fits.chilled_to,
        seat.most,
        seat.inner_expansion,
        seat.diameter,
        room(),
    )
    hot = step(
        "th",
        f"Or heat the {outer} above",
        k.TEMPERATURE,
        fits.heated_to,
        seat.most,
        seat.outer_expansion,
        seat.diameter,
        room(),
    )
    prefix = "" if housing else "shaft_"
    if cold.at(0) >= _LIQUID_NITROGEN:
        sheet.report(f"{prefix}chill_temperature", cold)
    elif np.isfinite(cold.at(0)):
        sheet.advise(f"Chilling the {inner}", "Not enough by itself, even in liquid nitrogen.")
    hottest = (
        np.inf
        if housing
        else np.fmin(sheet.figure("max_temperature").at(0), sheet.figure("seal_max_temperature").at(0))
    )
    sheet.report(f"{prefix}heat_temperature", hot, hot.number <= hottest)


def _describe(sheet: Sheet, part: Part, seat: Seat) -> None:
    housing, journal = seat.name == "housing", part.type == PartType.JOURNAL
    if journal and not housing:
        sheet.report_span("bore_after_pressing", "Bore after pressing", *sheet.once(pressed_bore))
        sheet.report_span("shaft", "Shaft, for this housing", *seat.allowed, inward=True)
    else:
        offered = [fit for fit in recommended_fits(part) if fit.surface == seat.name]
        for fit, prefix in zip(offered, ("", "alt_"), strict=False):
            name, label = f"{prefix}{seat.name}", f"{'Housing bore' if housing else 'Shaft'}, {fit.label}"
            if fit.low is None:
                sheet.advise(label, fit.shown(sheet.system))
            else:
                limits = sheet.figure(f"{name}_min"), sheet.figure(f"{name}_max")
                sheet.report_span(name + "_bore" * housing, label, *limits, inward=True)
        if not offered:
            tapered = not housing and part.taper_small_bore
            sheet.advise(
                seat.name.capitalize(),
                "A 1:8 taper, drawn up by its clamping force." if tapered else "No recommended fit is known.",
            )
    chosen_class = getattr(sheet.mounting, f"{seat.name}_class")
    if chosen_class and seat.size[0].symbol != seat.size[1].symbol:
        sheet.report_span(
            f"{seat.name}_class", f"{seat.name.capitalize()}, {chosen_class} as chosen", *seat.size, inward=True
        )
    if np.isfinite([seat.least.at(0), seat.most.at(0)]).all():
        text = fit_words(sheet, seat.least.at(0), seat.most.at(0))
        sheet.report_span(
            f"{seat.name}_interference",
            f"Fit {'in the housing' if housing else 'on the shaft'}",
            seat.least,
            seat.most,
            text=text,
        )
    if housing and seat.most.at(0) > 0:
        label = f"{'Bore' if journal else 'Outer ring'} closes by, tightest"
        sheet.report("bore_closure", step("y", label, k.FINE_LENGTH, fits.transferred, seat.transfer, seat.most))
    if housing or not journal:
        _assembly(sheet, seat)


def _cautions(sheet: Sheet, part: Part, seats: dict[str, Seat]) -> None:
    mounting, cases = sheet.mounting, sheet.cases
    if housing := seats.get("housing"):
        if not mounting.housing_material:
            text = "Choose the housing material to see what this temperature does to the fit."
            sheet.warn(max(cases.hottest - k.ROOM_TEMPERATURE, k.ROOM_TEMPERATURE - cases.coldest) > 30, text)
        elif mounting.housing_material.group in ("aluminium", "magnesium") and part.convention not in (
            Convention.AEROSPACE,
            Convention.AIRFRAME,
        ):
            sheet.warn(
                True, "A light-metal housing may need a heavier fit than the one recommended: consult the maker."
            )
        if part.type != PartType.AIRFRAME and housing.chosen:
            looser = housing.size[1].number > sheet.figure("housing_max").number + housing.slack
            sheet.warn(
                looser & housing.as_recommended & lightly_loaded(sheet),
                "This bore is for light loads only: under a fifth of the dynamic rating.",
            )
        if part.type in ANGULAR:
            sheet.warn(
                (housing.least.number < 0) & (cases.axial > 0) & housing.chosen,
                "Under heavy thrust the outer ring must not be loose.",
            )
    if (shaft := seats.get("shaft")) and shaft.chosen:
        between = (shaft.size[1].number > sheet.figure("alt_shaft_max").number + shaft.slack) & (
            shaft.size[0].number < sheet.figure("shaft_min").number - shaft.slack
        )
        sheet.warn(
            between, "The shaft lies between the slip fit and the press fit: it may need pressing, and may still turn."
        )
    for name, measured in (("housing", "housing_bore"), ("shaft", "shaft_dia")):
        both = getattr(mounting, measured) and getattr(mounting, f"{name}_class")
        sheet.warn(bool(both), f"The measured {name} size is used, not the {name} class.")


def _zones(sheet: Sheet, seats: list[Seat]) -> list[Picture]:
    bars = []
    for seat in seats:
        housing, nominal = seat.name == "housing", seat.diameter.at(0)
        mating = Bar("Housing bore" if housing else "Shaft", *ends(seat.size), "", Pen.THIRD)
        if seat.chosen and not np.all(seat.as_recommended):
            mating = mating._replace(pen=Pen.LIMIT)
        rows = [
            mating,
            Bar("Bearing OD" if housing else "Bearing bore", *ends(seat.ring), "", Pen.MAIN),
        ]
        if seat.chosen:
            rows.insert(
                0,
                Bar(
                    f"Recommended {'bore' if housing else 'shaft'}",
                    *ends(seat.allowed),
                    "",
                    Pen.SECOND,
                ),
            )
        for bar in rows if housing else reversed(rows):
            if np.isfinite([bar.low, bar.high]).all():
                text = (
                    sheet.show(bar.low, k.FINE_LENGTH)
                    if bar.low == bar.high
                    else show_limits(bar.low, bar.high, sheet.system)
                )
                bars.append(bar._replace(low=bar.low - nominal, high=bar.high - nominal, text=text))
    axis = axis_over("From the nominal size", k.FINE_LENGTH, [end for bar in bars for end in (bar.low, bar.high)])
    return [Bars("Tolerance zones", axis, tuple(bars), (("nominal", 0.0),))] if bars else []


def _against_temperature(sheet: Sheet, seat: Seat) -> list[Picture]:
    if not np.isfinite([seat.least.at(0), seat.most.at(0), seat.inner_expansion.at(0)]).all():
        return []
    cases = sheet.cases
    x = axis_over(
        "Temperature",
        k.TEMPERATURE,
        cases.coldest,
        cases.hottest,
        k.CELSIUS.to_si(-55),
        k.CELSIUS.to_si(120),
        zero=False,
    )
    temperature, span = room(), np.array([x.low, x.high])
    change = sweep(seat.change_at(temperature, "warm"), {temperature: span}, 0)
    lost = running_fit.loosest_allowed(seat).at(0) if seat.name == "housing" else np.nan
    tightest, loosest = seat.most.at(0) + change, seat.least.at(0) + change
    y = axis_over("Interference", k.FINE_LENGTH, tightest, loosest, lost, room=0.35)
    series = [line("Tightest", span, tightest, Pen.MAIN), line("Loosest", span, loosest, Pen.THIRD)]
    series += [level("Fit lost", x, lost)] * bool(np.isfinite(lost))
    series += [upright(label, y, each, Pen.FAINT) for label, each in (("Service", cases.coldest), ("", cases.hottest))]
    note = "" if getattr(sheet.mounting, f"{seat.name}_material") else "no material chosen"
    return [Chart(f"{seat.name.capitalize()} fit against temperature", x, y, tuple(series), note=note)]


def _evaluate(sheet: Sheet) -> Pictures | None:
    family, mounting = sheet.family, sheet.mounting
    housed, shafted = family.type != PartType.ROD_END, family.type != PartType.OUTER_RING
    asked_housing = housed and bool(mounting.housing_bore or mounting.housing_class or mounting.housing_material)
    asked_shaft = shafted and bool(mounting.shaft_dia or mounting.shaft_class or mounting.shaft_material)
    if not (asked_housing or asked_shaft or sheet.part):
        return None
    seats: dict[str, Seat] = {
        seat.name: seat
        for seat in [sheet.once(each) for each, has in ((housing_seat, housed), (shaft_seat, shafted)) if has]
    }
    for seat in seats.values():
        if seat.chosen:
            _check_size(sheet, seat)
        if sheet.part:
            _describe(sheet, sheet.part, seat)

    asked, preloaded = asked_housing or asked_shaft, ~sheet.figure("clearance_min").known
    if housed and mounting.housing_material:
        running_fit.check_hold(sheet, seats["housing"])
        running_fit.check_binding(
            sheet, seats["housing"], preloaded & (family.type not in (PartType.JOURNAL, PartType.BUSHING))
        )
    if family.type == PartType.JOURNAL:
        running_fit.check_journal_clearance(sheet, seats["housing"], seats["shaft"], asked)
    else:
        running_fit.check_clearance(sheet, list(seats.values()), asked)
        if shafted and mounting.shaft_material:
            slip_fit = family.convention in (Convention.AEROSPACE, Convention.AIRFRAME)
            running_fit.check_binding(sheet, seats["shaft"], np.bool(slip_fit))
    if sheet.part:
        _cautions(sheet, sheet.part, seats)
    return lambda: [*_zones(sheet, list(seats.values())), *_against_temperature(sheet, next(iter(seats.values())))]


def _inputs(part: Part) -> tuple[str, ...]:
    housing = _HOUSING_FIELDS * (part.type != PartType.ROD_END)
    return (*housing, *_SHAFT_FIELDS * (part.type != PartType.OUTER_RING), "temperature", "min_temperature")


FITS = Domain("fits", "Fits", lambda family: True, _inputs, _evaluate)
