"""Whether a mounted bearing stays tight in its housing and free to move, from its coldest to its hottest.

The makers' own fits already allow for like metals and for the rare meeting of every tolerance at its
extreme. Such a fit is judged with mean sizes. Any other is judged with the worst that the limits allow.
"""

from collections.abc import Callable

import numpy as np

from workbench.catalog.part import Basis, Sliding
from workbench.checks.seats import Seat, room
from workbench.checks.sheet import Sheet
from workbench.checks.temperature import extremes
from workbench.checks.values import Value, given, pick, positive, step
from workbench.methods import fits, maths
from workbench.methods.maths import Flags
from workbench.units import kinds as k

_SOURCE = "RBC-AERO, bearing installation; Lamé"


def _zero(label: str) -> Value:
    return given("0", label, k.FINE_LENGTH, 0.0)


def _temperatures(sheet: Sheet) -> list[tuple[Value, str]]:
    ends = zip(sheet.once(extremes), ("cold", "hot"), strict=True)
    return [(value, word) for value, word in ends if abs(value.number - k.ROOM_TEMPERATURE) > 1e-6]


def _worst(sheet: Sheet, at_room: Value, at: Callable[[Value, str], Value], sign: int) -> Value:
    """The greatest (sign 1) or least (sign -1) of something at assembly, when cold and when hot."""
    worst = at_room
    for temperature, word in _temperatures(sheet):
        other = at(temperature, word)
        worst = pick((sign * (other.number - worst.number) > 0) | (np.isnan(other.number) & worst.known), other, worst)
    return worst


def _warmed(seat: Seat, interference: Value, temperature: Value, word: str) -> Value:
    change = seat.change_at(temperature, word)
    return step(
        interference.symbol + word[0],
        f"{interference.label} when {word}",
        k.FINE_LENGTH,
        maths.total,
        interference,
        change,
    )


def covered(sheet: Sheet, seat: Seat) -> Flags:
    mismatch = np.abs(seat.inner_expansion.number - seat.outer_expansion.number)
    reach = max(abs(each.at(0) - k.ROOM_TEMPERATURE) for each in sheet.once(extremes))
    slight = mismatch * seat.diameter.number * reach <= sheet.constant("slight_fit_change").number
    usual: Flags = seat.as_recommended & (
        (mismatch <= sheet.constant("like_expansion").number) | slight | (reach < 1e-6)
    )
    return usual


def _report_turning_points(sheet: Sheet, seat: Seat, name: str, label: str, limit: Value, extreme: Value) -> None:
    if (
        not sheet.part
        or abs(seat.inner_expansion.at(0) - seat.outer_expansion.at(0)) <= sheet.constant("like_expansion").number
    ):
        return
    for suffix, words, interference in (("", "mean sizes", seat.mean()), ("_worst", "worst sizes", extreme)):
        spare = step("Δ", "Change of interference to the limit", k.FINE_LENGTH, maths.difference, limit, interference)
        inputs = (spare, seat.inner_expansion, seat.outer_expansion, seat.diameter, room())
        turning = step("tx", f"{label}, {words}", k.TEMPERATURE, fits.temperature_of_change, *inputs)
        sheet.report(name + suffix, turning, (turning.number > 0) & (turning.number < k.CELSIUS.to_si(600)))


def loosest_allowed(seat: Seat) -> Value:
    by_limits = step("δr", "Loosest recommended fit", k.FINE_LENGTH, maths.difference, seat.ring[0], seat.allowed[1])
    return pick(by_limits.number > 0, _zero("Interference at which the fit is lost"), by_limits)


def check_hold(sheet: Sheet, seat: Seat) -> None:
    usual, limit = covered(sheet, seat), loosest_allowed(seat)
    start = pick(usual, seat.mean(), seat.least)
    loosest = _worst(sheet, start, lambda temperature, word: _warmed(seat, start, temperature, word), -1)
    where = ~usual | (loosest.known & limit.known)
    note = "The bearing can come loose in its housing: use a tighter fit, a like metal, or positive retention."
    sheet.within(
        "housing_hold",
        "Stays tight in the housing",
        (loosest, None),
        (limit, None),
        Basis.DERIVED,
        _SOURCE,
        where,
        note=note,
    )
    _report_turning_points(sheet, seat, "loose_temperature", "Fit is lost at", limit, seat.least)


def check_binding(sheet: Sheet, seat: Seat, where: Flags) -> None:
    """For a bearing with no clearance to lose, the tightest recommended fit is the limit."""
    if not np.any(where):
        return
    sizes = (seat.ring[1], seat.allowed[0]) if seat.name == "housing" else (seat.allowed[1], seat.ring[0])
    limit = step("δr", "Tightest recommended fit", k.FINE_LENGTH, maths.difference, *sizes)
    usual = covered(sheet, seat) & (sheet.family.sliding != Sliding.METAL)
    start = pick(usual, seat.mean(), seat.most)
    tightest = _worst(sheet, start, lambda temperature, word: _warmed(seat, start, temperature, word), 1)
    where = where & (~usual | (tightest.known & limit.known))
    housing = seat.name == "housing"
    title = "Not pinched by the housing" if housing else "Free on the shaft"
    note = (
        "The race is squeezed onto the ball, which raises the torque or locks it."
        if housing
        else "The shaft can bind in the bore."
    )
    sheet.within(
        f"{seat.name}_binding", title, (None, tightest), (None, limit), Basis.DERIVED, _SOURCE, where, note=note
    )
    if housing and np.any(where):
        _report_turning_points(sheet, seat, "lock_temperature", "Binds at", limit, seat.most)


def _left(
    sheet: Sheet, label: str, clearance: Value, fitted: list[tuple[Seat, Value]], heat: tuple[Value, str] | None = None
) -> Value:
    losses = []
    for seat, interference in fitted:
        warmed = _warmed(seat, interference, *heat) if heat else interference
        words = "Closure of the outer ring" if seat.name == "housing" else "Growth of the inner ring"
        losses.append(step(f"y{warmed.symbol[1:]}", words, k.FINE_LENGTH, fits.transferred, seat.transfer, warmed))
    if heat and len(fitted) == 2 and sheet.family.ring_material != sheet.family.ball_material:
        (housing, _), (shaft, _) = fitted
        inputs = (shaft.outer_expansion, housing.inner_expansion, sheet.figure("sphere_diameter"), heat[0], room())
        losses.append(step("yt", "Growth of the ball in its race", k.FINE_LENGTH, fits.thermal_change, *inputs))
    words = f"{label} when {heat[1]}" if heat else label
    return step("G" + (heat[1][0] if heat else ""), words, k.FINE_LENGTH, fits.clearance_left, clearance, *losses)


def check_clearance(sheet: Sheet, seats: list[Seat], asked: bool) -> None:
    """The radial clearance that is left once the rings are pressed into place."""
    least, most = sheet.figure("clearance_min"), sheet.figure("clearance_max")
    if not np.any(least.known):
        return
    # A tapered bore has no fit, and takes clearance by its clamping force instead.
    tapered, free = sheet.figure("taper_small_bore").known, _zero("No fit on a taper")

    def fitted(choose: Callable[[Seat], Value]) -> list[tuple[Seat, Value]]:
        return [(seat, pick(tapered, free, choose(seat)) if seat.name == "shaft" else choose(seat)) for seat in seats]

    def worst(label: str, clearance: Value, sizes: list[tuple[Seat, Value]]) -> Value:
        at_room = _left(sheet, label, clearance, sizes)
        return _worst(
            sheet, at_room, lambda temperature, word: _left(sheet, label, clearance, sizes, (temperature, word)), -1
        )

    tight = worst("Least clearance", least, fitted(lambda seat: seat.most))
    usual: Flags = np.logical_and.reduce(np.broadcast_arrays(*[covered(sheet, seat) for seat in seats]))
    if asked:
        middle = step("G0", "Mean clearance as made", k.FINE_LENGTH, maths.mean, least, most)
        judged = pick(usual, worst("Mean clearance", middle, fitted(Seat.mean)), tight)
        note = "The fits can take all the clearance and lock the bearing."
        limit, where = (_zero("No clearance"), None), least.known & (~usual | judged.known)
        sheet.within("clearance", "Clearance left", (judged, None), limit, Basis.DERIVED, _SOURCE, where, note=note)
    if not sheet.part:
        return
    loose = _left(sheet, "Greatest clearance", most, fitted(lambda seat: seat.least))
    sheet.report_span("clearance", "Clearance left, worst to best sizes", tight, loose)
    advised = sheet.constant("least_running_clearance").at(0)
    if sheet.family.sliding == Sliding.STEEL:
        under = sheet.show(advised, k.FINE_LENGTH)
        text = f"With the tightest parts the clearance falls under {under}, which raises friction and wear."
        sheet.warn(asked and tight.at(0) < advised, text)
    else:
        sheet.warn(
            asked and tight.at(0) < 0,
            "With the tightest parts the fit preloads the bearing: check that it turns freely.",
        )
    if seats[0].name == "housing" and sheet.mounting.housing_material:
        housing, others = seats[0], fitted(lambda seat: seat.most)[1:]
        spare = _left(sheet, "Least clearance before the housing", least, others) if others else least
        limit_fit = step("δx", "Interference that takes it all", k.FINE_LENGTH, maths.quotient, spare, housing.transfer)
        _report_turning_points(sheet, housing, "lock_temperature", "Locks at", positive(limit_fit, ""), housing.most)


def check_journal_clearance(sheet: Sheet, housing: Seat, shaft: Seat, asked: bool) -> None:
    label, free = (
        "Least running clearance",
        step(
            "c0", "Clearance before pressing", k.FINE_LENGTH, maths.difference, sheet.figure("bore_min"), shaft.size[1]
        ),
    )

    def left(heat: tuple[Value, str] | None) -> Value:
        interference = _warmed(housing, housing.most, *heat) if heat else housing.most
        closure = step(
            f"y{interference.symbol[1:]}",
            "Closure of the bore",
            k.FINE_LENGTH,
            fits.transferred,
            housing.transfer,
            interference,
        )
        losses = (closure, shaft.change_at(*heat)) if heat else (closure,)
        return step(
            "c" + (heat[1][0] if heat else ""),
            f"{label} when {heat[1]}" if heat else label,
            k.FINE_LENGTH,
            fits.clearance_left,
            free,
            *losses,
        )

    least = _worst(sheet, left(None), lambda temperature, word: left((temperature, word)), -1)
    note = "The journal can close onto the shaft."
    sheet.within(
        "clearance",
        "Clearance on the shaft",
        (least, None),
        (_zero("No clearance"), None),
        Basis.DERIVED,
        _SOURCE,
        asked,
        note=note,
    )
    sheet.report("running_clearance", least)
