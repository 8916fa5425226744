"""Life of spherical plain bearings by Schaeffler's method. INA Catalogue 238.

The fits are empirical: p in MPa, v in mm/s, the sphere in mm, the swing in degrees, f per minute.
Their ranges are in the `sliding_ranges` table, and the checks enforce them.
"""

from workbench.methods.maths import Num, in_unit, maximum, minimum, of_unit, sqrt, where
from workbench.units.kinds import CELSIUS, DEGREE, HERTZ, HOUR, MM, MM_PER_S, MPA, PER_MINUTE

RADIAL_THRUST_LIMIT = 0.3
ANGULAR_THRUST_LIMIT = 3.0
_EDGE = 1e-9  # a temperature typed in °F must fall on the same side of a step as its equal in °C


def thrust_ratio(radial: Num, axial: Num) -> Num:
    return where(axial <= 0, 0.0, axial / radial)


def radial_load_factor(ratio: Num) -> Num:
    """X of a radial bearing, for Fa/Fr up to 0.3."""
    return maximum(1.0, 0.978 * 21.546 ** minimum(ratio, RADIAL_THRUST_LIMIT))


def angular_load_factor(ratio: Num) -> Num:
    """X of an angular contact bearing, for Fa/Fr up to 3."""
    return where(ratio <= 2.35, 1.009 * 1.4714**ratio, 0.7678 * minimum(ratio, ANGULAR_THRUST_LIMIT) + 0.6966)


def varying_load(least: Num, greatest: Num) -> Num:
    """A load that varies over the swing."""
    return sqrt((least**2 + greatest**2) / 2)


def contact_pressure(load_constant: Num, load: Num, rating: Num) -> Num:
    """p = K·P/C."""
    return load_constant * load / rating


def sliding_speed(form_factor: Num, sphere_diameter: Num, swing: Num, frequency: Num) -> Num:
    """v = 2.91e-4·f4·dk·β·f."""
    travel = in_unit(sphere_diameter, MM) * in_unit(swing, DEGREE) * in_unit(frequency, PER_MINUTE)
    return of_unit(2.91e-4 * form_factor * travel, MM_PER_S)


def _celsius(temperature: Num) -> Num:
    return in_unit(temperature, CELSIUS)


def steel_temperature_factor(temperature: Num) -> Num:
    celsius = _celsius(temperature)
    return where(celsius <= 150 + _EDGE, 1.0, where(celsius <= 180 + _EDGE, 0.9, 0.7))


def steel_pressure_factor(pressure: Num) -> Num:
    p = in_unit(pressure, MPA)
    return where(p <= 12.5, 42.0, p**1.48)


def steel_life(
    direction_factor: Num,
    temperature_factor: Num,
    pressure_factor: Num,
    form_factor: Num,
    speed: Num,
    swing: Num,
    sphere_diameter: Num,
    load_constant: Num,
    pressure: Num,
) -> Num:
    """Oscillations on the first greasing. C/P is written K/p, which also holds where p is raised to its least."""
    motion = in_unit(speed, MM_PER_S) ** 0.5 * in_unit(swing, DEGREE) ** 0.2
    size = (form_factor * in_unit(sphere_diameter, MM)) ** 0.64
    factors = direction_factor * temperature_factor
    return 1.28e7 * factors * motion / (pressure_factor * size) * (load_constant / pressure)


def oscillations_in(time: Num, frequency: Num) -> Num:
    return 60 * in_unit(time, HOUR) * in_unit(frequency, PER_MINUTE)


def hours_of(oscillations: Num, frequency: Num) -> Num:
    return of_unit(oscillations / (60 * in_unit(frequency, PER_MINUTE)), HOUR)


def swing_factor(swing: Num) -> Num:
    return 0.21 * minimum(maximum(in_unit(swing, DEGREE), 7.0), 30.0) - 0.66


def greasing_factor(life: Num, interval: Num) -> Num:
    return 0.121 * minimum(life / interval - 1, 35.0) + 1.28


def relubricated_life(life: Num, interval: Num, swing_factor: Num, greasing_factor: Num) -> Num:
    """Greasing earns nothing unless it comes at least twice in the first life."""
    return where(interval <= life / 2, life * swing_factor * greasing_factor, life)


def fabric_speed_factor(pressure: Num, speed: Num) -> Num:
    p, v = in_unit(pressure, MPA), in_unit(speed, MM_PER_S)
    return maximum(where(p <= 50, 1.6228 / 1.004243 ** (v * p**0.31876), 1.6228 / 1.000295 ** (v * p)), 0.2)


def fabric_swing_factor(swing: Num) -> Num:
    return 0.7579 * 1.0093 ** in_unit(swing, DEGREE)


def fabric_distance(pressure: Num) -> Num:
    p = in_unit(pressure, MPA)
    return where(p <= 45, 1408185 / 1.0291**p, 791020 / 1.01599**p)


def fabric_frequency_factor(pressure: Num, load_frequency: Num) -> Num:
    return 0.5442 / 1.0171 ** (in_unit(load_frequency, HERTZ) * in_unit(pressure, MPA))


def fabric_temperature_factor(temperature: Num) -> Num:
    return where(_celsius(temperature) >= -20 - _EDGE, 1.0, 0.7)


def composite_speed_factor(pressure: Num, speed: Num) -> Num:
    exponent = in_unit(speed, MM_PER_S) * 1.0399 ** in_unit(pressure, MPA) / 236.89
    return maximum(2.1048 / 2.255**exponent, 0.4)


def composite_distance(pressure: Num) -> Num:
    p = in_unit(pressure, MPA)
    return where(p <= 25, 4510227 / p**1.22302, 13717016 / p**1.568)


def composite_frequency_factor(pressure: Num, load_frequency: Num) -> Num:
    """There is no life where this is not positive."""
    return 0.433 - in_unit(load_frequency, HERTZ) * in_unit(pressure, MPA) ** 1.25 / 447.15


def composite_temperature_factor(temperature: Num) -> Num:
    celsius = _celsius(temperature)
    return where(celsius <= 95 + _EDGE, 1.0, 163341 * celsius**-2.64)


def ptfe_life(
    temperature_factor: Num, speed_factor: Num, swing_factor: Num, distance: Num, frequency: Num, speed: Num
) -> Num:
    """L = 14·(f2·fv/f6)·s·f/v oscillations, under a constant load."""
    factors = temperature_factor * speed_factor / swing_factor
    return 14 * factors * distance * in_unit(frequency, PER_MINUTE) / in_unit(speed, MM_PER_S)
