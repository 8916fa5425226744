"""PTFE-lined aerospace sphericals and journals: areas, speed and wear. RBC-AERO; NHBB pp. 80-82."""

from math import pi

from workbench.methods.maths import Num, in_unit, log, maximum, minimum, of_unit
from workbench.units.kinds import DEGREE, FT_PER_MIN, INCH, PER_MINUTE


def spherical_area(sphere_diameter: Num, race_width: Num) -> Num:
    """The projected radial area, 0.85·d·H. RBC-AERO."""
    return 0.85 * sphere_diameter * race_width


def spherical_radial_rating(stress: Num, sphere_diameter: Num, race_width: Num) -> Num:
    """0.85·d·H·ML: the limit load at the liner's static stress, the oscillating rating at its oscillating one."""
    return spherical_area(sphere_diameter, race_width) * stress


def spherical_axial_rating(stress: Num, race_width: Num) -> Num:
    """π·H²/4·ML. RBC-AERO. It runs far above the tables on small sizes."""
    return pi * race_width**2 / 4 * stress


def nhbb_radial_rating(stress: Num, sphere_diameter: Num, race_width: Num) -> Num:
    """0.91·T·DB times the race's allowable stress. NHBB figure 57."""
    return 0.91 * race_width * sphere_diameter * stress


def nhbb_axial_rating(stress: Num, sphere_diameter: Num, race_width: Num, allowance: Num) -> Num:
    """(0.636·T² - 0.05 in·DB) times the race's allowable stress. NHBB figure 57."""
    return (0.636 * race_width**2 - allowance * sphere_diameter) * stress


def journal_rating(stress: Num, bore: Num, length: Num, end_allowance: Num) -> Num:
    """B·(L - 0.100 in)·ML. RBC-AERO."""
    return bore * (length - end_allowance) * stress


def sliding_speed(diameter: Num, swing: Num, frequency: Num) -> Num:
    """V = (4·A·CPM/360)·(d·π/12) in ft/min, d in inches. A is half the swing, so 4·A is twice it. RBC-AERO."""
    turns = 2 * in_unit(swing, DEGREE) * in_unit(frequency, PER_MINUTE) / 360
    return of_unit(turns * in_unit(diameter, INCH) * pi / 12, FT_PER_MIN)


def dry_speed_limit(pressure: Num, low_pressure: Num, high_pressure: Num, fast: Num, slow: Num) -> Num:
    """A straight line on log axes between the two points of RBC-AERO table 7, level beyond them. Derived."""
    held = minimum(maximum(pressure, low_pressure), high_pressure)
    return fast * (slow / fast) ** (log(held / low_pressure) / log(high_pressure / low_pressure))


def wear_life(test_cycles: Num, rating: Num, load: Num, test_swing: Num, swing: Num) -> Num:
    """Cycles to the wear of the rating test, scaled by load and sliding distance. Derived, an estimate."""
    return test_cycles * (rating / load) * (test_swing / swing)


def friction_torque(friction: Num, load: Num, diameter: Num) -> Num:
    """µ·load·radius. RBC-AERO."""
    return friction * load * diameter / 2
