"""Stresses in a round eye and in its pin. Textbook mechanics."""

from math import pi

from workbench.methods.maths import Num

CONCENTRATION_RANGE = (0.15, 0.75)


def net_section_stress(load: Num, outside_diameter: Num, bore: Num, width: Num) -> Num:
    return load / ((outside_diameter - bore) * width)


def tear_out_stress(load: Num, outside_diameter: Num, bore: Num, width: Num) -> Num:
    """Shear on two planes, each only as long as the wall is thick."""
    return load / (2 * ((outside_diameter - bore) / 2) * width)


def bearing_stress(load: Num, bore: Num, width: Num) -> Num:
    return load / (bore * width)


def ear_bearing_stress(load: Num, bore: Num, ear: Num) -> Num:
    return load / (2 * bore * ear)


def shear_yield(yield_strength: Num) -> Num:
    """By von Mises."""
    return 0.57735 * yield_strength


def stress_concentration(ratio: Num) -> Num:
    """Kt on the net section for bore/OD from 0.15 to 0.75. Frocht and Hill's long-ended lug: a lower estimate."""
    return 12.882 - 52.714 * ratio + 89.762 * ratio**2 - 51.667 * ratio**3


def pin_shear_stress(load: Num, diameter: Num) -> Num:
    """Double shear, 2·F/(π·d²). NHBB p. 81."""
    return 2 * load / (pi * diameter**2)


def side_gap(slot_width: Num, centre_width: Num) -> Num:
    return (slot_width - centre_width) / 2


def pin_moment(load: Num, ear_width: Num, gap: Num, centre_width: Num) -> Num:
    """The load is spread evenly over each ear and over the centre."""
    return load / 2 * (ear_width / 2 + gap + centre_width / 4)


def pin_bending_stress(moment: Num, diameter: Num) -> Num:
    return 32 * moment / (pi * diameter**3)
