"""V-groove staking: the chamfer, the force and the tools. NHBB pp. 71 and 75-76."""

from workbench.methods.maths import Num, sqrt


def chamfer_diameter(housing_bore: Num, housing_width: Num, race_width: Num, groove_depth: Num) -> Num:
    """C = M + (T - H + 2·E), held to +.008/-.007 in. Figure 39."""
    return housing_bore + (housing_width - race_width + 2 * groove_depth)


def staking_force(force_per_diameter: Num, outside_diameter: Num, race_strength: Num, reference_strength: Num) -> Num:
    """The groove's constant times the OD, scaled by the strength of the race. Table 8."""
    return force_per_diameter * outside_diameter * race_strength / reference_strength


def tool_diameter(outside_diameter: Num, least_lip: Num, least_groove_width: Num) -> Num:
    """The diameter of the tool's edge. Figure 49."""
    return outside_diameter - 2 * least_lip - least_groove_width


def anvil_relief_diameter(sphere_diameter: Num, race_width: Num, allowance: Num) -> Num:
    """The recess that clears the ball. Figure 50."""
    return sqrt(sphere_diameter**2 - race_width**2) + allowance


def anvil_outside_diameter(head_diameter: Num, body_width: Num) -> Num:
    """The flat on the side of the head. Figure 50."""
    return sqrt(head_diameter**2 - body_width**2)


def anvil_relief_depth(ball_width: Num, race_width: Num, race_tolerance: Num, allowance: Num) -> Num:
    """From the widest ball and the narrowest race. Figure 50."""
    return (ball_width - (race_width - race_tolerance)) / 2 + allowance
