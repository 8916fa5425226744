"""The units that may be typed in each kind of field.

Typed text never reaches pint, which would read `F` as farads and `mil` as an angle. A spelling is
looked up here, and pint converts the expression that it stands for.
"""

import re
import unicodedata
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from workbench.units.kinds import KINDS, Kind, Unit

# dimension -> pint expression -> spellings, the first being the one shown
SPELLINGS: dict[str, dict[str, str]] = {
    "number": {},
    "force": {
        "lbf": "lbf|lb|lbs|lbsf|pound|pounds|pounds force|pound force",
        "N": "N|newton|newtons",
        "1000 * N": "kN|kilonewton|kilonewtons",
        "10 * N": "daN",
        "1e6 * N": "MN",
        "1000 * lbf": "kip|kips|klbf|klb",
        "kgf": "kgf|kp|kg",
        "1000 * kgf": "tf|tonne|tonnes",
    },
    "length": {
        "inch": "in|inch|inches|\"|''|”|“",
        "mm": "mm|millimetre|millimetres|millimeter|millimeters",
        "cm": "cm",
        "m": "m",
        "um": "µm|um|micron|microns",
        "thou": "thou|mil|mils",
        "ft": "ft|feet|foot",
    },
    "area": {"inch ** 2": "in²|sq in", "mm ** 2": "mm²"},
    "stress": {
        "psi": "psi|lbf/in²|lb/in²",
        "1000 * psi": "ksi|kpsi",
        "1e6 * psi": "Msi|Mpsi",
        "Pa": "Pa",
        "1000 * Pa": "kPa",
        "1e6 * Pa": "MPa|N/mm²",
        "1e9 * Pa": "GPa",
        "1e5 * Pa": "bar",
    },
    "moment": {
        "inch * lbf": "in·lbf|in lb|in lbs|lbf in|lb in|inch pounds",
        "ft * lbf": "ft·lbf|ft lb|ft lbs|lbf ft|lb ft",
        "1000 * inch * lbf": "in·kip|kip in",
        "N * m": "N·m",
        "N * mm": "N·mm",
        "1000 * N * m": "kN·m",
        "10 * N * m": "daN·m",
        "kgf * m": "kgf·m",
    },
    "force per length": {"lbf / inch": "lbf/in|lb/in", "N / mm": "N/mm"},
    "inverse length": {"1 / inch": "/in|1/in|per in|per inch", "1 / mm": "/mm|1/mm|per mm", "1 / m": "/m|1/m"},
    "mass": {"lb": "lb|lbs|lbm", "oz": "oz", "kg": "kg", "g": "g"},
    "temperature": {
        "degF": "°F|F|deg F|degrees F|fahrenheit",
        "degC": "°C|C|deg C|degrees C|celsius",
        "K": "K|kelvin",
    },
    "expansion": {
        "1 / degR": "/°F|1/°F|/F|1/F",
        "1 / K": "/K|1/K|/°C|1/°C|/C|1/C",
        "1e-6 / K": "µm/m·K|um/m K|µm/(m K)|µm/m/K|ppm/K|ppm/°C",
        "1e-6 / degR": "µin/in·°F|uin/in F|ppm/°F|ppm/F",
    },
    "angle": {"deg": "°|deg|degs|degree|degrees|Grad", "rad": "rad|radian|radians"},
    "frequency": {
        "1 / min": "/min|1/min|min-1|cpm|rpm|opm|per min|per minute|/minute|cycles/min|cycles per minute|rev/min"
        "|r/min|U/min|osc/min",
        "1 / s": "Hz|/s|1/s|cps|per second|cycles/s",
        "1 / h": "/h|1/h|per hour|cycles/h",
    },
    "time": {
        "h": "h|hr|hrs|hour|hours|Std",
        "min": "min|minute|minutes",
        "s": "s|sec|second|seconds",
        "day": "days|day|d",
        "week": "weeks|week",
        "year": "years|year|yr",
        "0.001 * s": "ms",
    },
    "count of cycles": {
        "cycle": "cycles|cycle|cyc|oscillations|osc|revolutions|revs|rev",
        "1e6 * cycle": "million cycles",
    },
    "speed": {"ft / min": "ft/min|fpm", "mm / s": "mm/s", "m / s": "m/s", "m / min": "m/min"},
    "pv": {"psi * ft / min": "psi·ft/min", "1e6 * Pa * mm / s": "MPa·mm/s", "1e6 * Pa * m / s": "MPa·m/s"},
    "share": {"percent": "%|percent|pct"},
    "hardness": {"HRC": "HRC|Rc"},
    "roughness": {"uin": "µin|uin|microinch|rms|µin rms", "um": "µm|um"},
}

_DISPLAY_UNITS = {
    (kind.dimension, unit.symbol): unit
    for kind in KINDS.values()
    for unit in (kind.inch, kind.metric, kind.metric_working or kind.metric)
}


@lru_cache(maxsize=1024)
def _key(spelling: str) -> str:
    text = unicodedata.normalize("NFKC", spelling.replace("º", "°").replace("˚", "°").replace("″", '"'))
    text = re.sub(r"[\s·⋅*.^\-−]", "", text)
    # Case alone separates mega from milli.
    return text if text in ("mN", "mPa", "mn") else text.casefold()


@cache
def _index(dimension: str) -> dict[str, tuple[str, str]]:
    return {
        _key(spelling): (expression, spellings.split("|")[0])
        for expression, spellings in SPELLINGS[dimension].items()
        for spelling in spellings.split("|")
    }


@cache
def registry() -> Any:
    import pint

    return pint.UnitRegistry(Path(__file__).with_name("definitions.txt"), cache_folder=None)


@cache
def convert(expression: str, symbol: str) -> Unit:
    """The unit that a pint expression from the lists above stands for."""
    if expression in ("degF", "degC"):
        zero, hundred = (registry().Quantity(degrees, expression).to("K").magnitude for degrees in (0, 100))
        return Unit(symbol, (hundred - zero) / 100, zero)
    return Unit(symbol, float(registry().parse_expression(expression).to_base_units().magnitude))


def find_unit(spelling: str, kind: Kind) -> Unit | None:
    """The unit that a spelling means in a field of this kind, if it means one."""
    found = _index(kind.dimension).get(_key(spelling)) if spelling != "mn" else None
    if found is None:
        return None
    expression, symbol = found
    return _DISPLAY_UNITS.get((kind.dimension, symbol)) or convert(expression, symbol)


def dimension_of(spelling: str) -> str | None:
    """What a unit measures, for the message when it is typed in the wrong field."""
    return next((dimension for dimension in SPELLINGS if _key(spelling) in _index(dimension)), None)


def usual_units(kind: Kind) -> str:
    return ", ".join(spellings.split("|")[0] for spellings in list(SPELLINGS[kind.dimension].values())[:4])
