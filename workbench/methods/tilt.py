"""The angle of misalignment, each way from centre. NHBB p. 83."""

from workbench.methods.maths import Num, acos, asin, minimum


def ball_tilt(ball_width: Num, race_width: Num, sphere_diameter: Num) -> Num:
    """Formula 60: until the race reaches the edge of the ball."""
    return asin(ball_width / sphere_diameter) - asin(race_width / sphere_diameter)


def tilt_to_diameter(diameter: Num, race_width: Num, sphere_diameter: Num) -> Num:
    """Until the race reaches a cylinder: formula 61 with the bore, formula 62 with the neck of the ball."""
    return acos(diameter / sphere_diameter) - asin(race_width / sphere_diameter)


def clevis_tilt(slot_width: Num, body_width: Num, head_diameter: Num) -> Num:
    """Formula 63: until the head touches the clevis. A slot wider than the head never does."""
    return asin(minimum(slot_width / head_diameter, 1.0)) - asin(body_width / head_diameter)
