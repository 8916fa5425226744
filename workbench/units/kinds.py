"""The kinds of quantity, and the unit each is shown in.

Inside the program every value is SI: newtons, metres, pascals, kelvins, radians, hertz, seconds.
The display units carry their exact factors so that showing a value never waits for pint to load;
a test holds each of them to pint's answer.
"""

import math
from enum import StrEnum
from typing import NamedTuple


class System(StrEnum):
    INCH = "inch"
    METRIC = "metric"


class Unit(NamedTuple):
    """SI value = number × factor + offset."""

    symbol: str
    factor: float
    offset: float = 0.0

    def to_si(self, number: float) -> float:
        return number * self.factor + self.offset

    def from_si(self, value: float) -> float:
        return (value - self.offset) / self.factor


ONE = Unit("", 1.0)
INCH = Unit("in", 0.0254)
MM = Unit("mm", 1e-3)
LBF = Unit("lbf", 4.4482216152605)
NEWTON = Unit("N", 1.0)
KN = Unit("kN", 1e3)
PSI = Unit("psi", LBF.factor / INCH.factor**2)
MPA = Unit("MPa", 1e6)
DEGREE = Unit("°", math.pi / 180)
FAHRENHEIT = Unit("°F", 5 / 9, 459.67 * 5 / 9)
CELSIUS = Unit("°C", 1.0, 273.15)
PER_MINUTE = Unit("/min", 1 / 60)
HERTZ = Unit("Hz", 1.0)
HOUR = Unit("h", 3600.0)
FT_PER_MIN = Unit("ft/min", 0.3048 / 60)
MM_PER_S = Unit("mm/s", 1e-3)
PSI_FT_PER_MIN = Unit("psi·ft/min", PSI.factor * FT_PER_MIN.factor)
MPA_MM_PER_S = Unit("MPa·mm/s", 1e3)


class Kind(NamedTuple):
    """A kind of quantity. `dimension` names the list of units that may be typed for it."""

    name: str
    dimension: str
    inch: Unit
    metric: Unit
    decimals: tuple[int, int] | None = None  # inch, metric; else four significant digits
    metric_working: Unit | None = None  # where the display unit does not fit N, mm and MPa

    def unit(self, system: System) -> Unit:
        return self.inch if system == System.INCH else self.metric

    def working_unit(self, system: System) -> Unit:
        """The unit inside a worked formula: with these, no conversion factors are needed."""
        return self.inch if system == System.INCH else self.metric_working or self.metric


class Quantity(NamedTuple):
    value: float  # SI
    kind: Kind


def _same(name: str, dimension: str, unit: Unit, decimals: int | None = None) -> Kind:
    return Kind(name, dimension, unit, unit, None if decimals is None else (decimals, decimals))


RATIO = _same("ratio", "number", ONE, 3)
NUMBER = _same("number", "number", ONE)
FORCE = Kind("force", "force", LBF, KN, metric_working=NEWTON)
LENGTH = Kind("length", "length", INCH, MM, (3, 2))
FINE_LENGTH = Kind("fine length", "length", INCH, MM, (4, 3))
AREA = Kind("area", "area", Unit("in²", INCH.factor**2), Unit("mm²", 1e-6))
STRESS = Kind("stress", "stress", PSI, MPA)
MOMENT = Kind(
    "moment", "moment", Unit("in·lbf", LBF.factor * INCH.factor), Unit("N·m", 1.0), metric_working=Unit("N·mm", 1e-3)
)
LINE_LOAD = Kind("line load", "force per length", Unit("lbf/in", LBF.factor / INCH.factor), Unit("N/mm", 1e3))
PER_LENGTH = Kind("per length", "inverse length", Unit("/in", 1 / INCH.factor), Unit("/mm", 1e3))
MASS = Kind("mass", "mass", Unit("lb", 0.45359237), Unit("kg", 1.0))
TEMPERATURE = Kind("temperature", "temperature", FAHRENHEIT, CELSIUS, (0, 0))
EXPANSION = Kind("expansion", "expansion", Unit("/°F", 1.8), Unit("/K", 1.0))
ANGLE = _same("angle", "angle", DEGREE)
SWING = _same("swing", "angle", DEGREE)  # ±25° is a swing of 50°
FREQUENCY = _same("frequency", "frequency", PER_MINUTE)
TIME = _same("time", "time", HOUR)
CYCLES = _same("cycles", "count of cycles", Unit("cycles", 1.0))
SPEED = Kind("speed", "speed", FT_PER_MIN, MM_PER_S)
PV = Kind("pv", "pv", PSI_FT_PER_MIN, MPA_MM_PER_S)
SHARE = _same("share", "share", Unit("%", 0.01))
HARDNESS = _same("hardness", "hardness", Unit("HRC", 1.0))
ROUGHNESS = Kind("roughness", "roughness", Unit("µin", 2.54e-8), Unit("µm", 1e-6), decimals=(0, 2))

KINDS = {kind.name: kind for kind in list(globals().values()) if isinstance(kind, Kind)}

ROOM_TEMPERATURE = CELSIUS.to_si(20.0)
