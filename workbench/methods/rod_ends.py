"""The eye and the shank of a rod end. NHBB p. 81."""

from math import pi

from workbench.methods.maths import Num, asin, in_unit, maximum, sqrt
from workbench.units.kinds import DEGREE


def net_tension_area(head_diameter: Num, body_width: Num, eye_bore: Num) -> Num:
    """NTA = 0.008726·D²·asin(T/D) + (T/2)·√(D² - T²) - B·T, the arcsine in degrees. B is the bore of the eye."""
    sector = 0.008726 * head_diameter**2 * in_unit(asin(body_width / head_diameter), DEGREE)
    return sector + body_width / 2 * sqrt(head_diameter**2 - body_width**2) - eye_bore * body_width


def minor_diameter(major_diameter: Num, pitch: Num) -> Num:
    """The root of a 60° external thread, D - 1.299·P: no larger than the root of a UN, UNJ or ISO thread. Derived."""
    return major_diameter - 1.299 * pitch


def male_shank_area(minor_diameter: Num) -> Num:
    return pi * minor_diameter**2 / 4


def female_shank_area(outside_diameter: Num, major_diameter: Num) -> Num:
    return pi * (outside_diameter**2 - major_diameter**2) / 4


def shank_stress(pull: Num, side_load: Num, arm: Num, minor_diameter: Num) -> Num:
    """Tension and bending together at the thread root. Derived."""
    return 4 * pull / (pi * minor_diameter**2) + 32 * side_load * arm / (pi * minor_diameter**3)


def proven_stress(rating: Num, eye_area: Num, shank_area: Num) -> Num:
    """The stress that the body is known to bear, since it bears its rating. Derived."""
    return maximum(rating / eye_area, rating / shank_area)
