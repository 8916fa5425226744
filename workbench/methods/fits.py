"""Press fits by Lamé's thick-ring theory, and their change with temperature.

Interference is diametral, and negative when the fit is loose. The forms are derived; with a massive
housing they reduce to RBC-AERO's formula for the closure of a journal.
"""

from math import pi

from workbench.methods.maths import Num, maximum


def wall_factor(inside: Num, outside: Num) -> Num:
    """(b² + a²)/(b² - a²): hoop stress over pressure. It tends to 1 as the wall grows."""
    return (outside**2 + inside**2) / (outside**2 - inside**2)


def contact_stiffness(
    inner_wall: Num, inner_modulus: Num, inner_poisson: Num, outer_wall: Num, outer_modulus: Num, outer_poisson: Num
) -> Num:
    """The modulus of the joint: contact pressure = stiffness·δ/D."""
    return 1 / ((inner_wall - inner_poisson) / inner_modulus + (outer_wall + outer_poisson) / outer_modulus)


def transfer_ratio(stiffness: Num, inside: Num, outside: Num, modulus: Num) -> Num:
    """The share of the interference by which a ring's free surface moves: its bore closes, or its OD grows."""
    return 2 * stiffness * inside * outside / (modulus * (outside**2 - inside**2))


def transferred(ratio: Num, interference: Num) -> Num:
    """A loose fit moves nothing."""
    return ratio * maximum(interference, 0.0)


def press_force(friction: Num, stiffness: Num, interference: Num, length: Num) -> Num:
    """µ·p·π·D·L, with p = stiffness·δ/D."""
    return friction * stiffness * maximum(interference, 0.0) * pi * length


def thermal_change(inner_expansion: Num, outer_expansion: Num, diameter: Num, temperature: Num, room: Num) -> Num:
    """Δα·D·ΔT: the interference gained. RBC-AERO."""
    return (inner_expansion - outer_expansion) * diameter * (temperature - room)


def temperature_of_change(change: Num, inner_expansion: Num, outer_expansion: Num, diameter: Num, room: Num) -> Num:
    """The temperature at which the interference has gained `change`."""
    return room + change / ((inner_expansion - outer_expansion) * diameter)


def chilled_to(interference: Num, expansion: Num, diameter: Num, room: Num) -> Num:
    """The temperature at which the inner part has shrunk by the interference."""
    return room - interference / (expansion * diameter)


def heated_to(interference: Num, expansion: Num, diameter: Num, room: Num) -> Num:
    """The temperature at which the outer part has grown by the interference."""
    return room + interference / (expansion * diameter)


def clearance_left(clearance: Num, *losses: Num) -> Num:
    for loss in losses:
        clearance = clearance - loss
    return clearance
