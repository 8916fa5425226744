"""Airframe control ball bearings. RBC-BALL, load ratings and combined loads."""

from workbench.methods.maths import Num, maximum

LIFE_EXPONENT = 3.6


def limit_rating(constant: Num, ball_count: Num, ball_diameter: Num) -> Num:
    """K·n·d². K is about 10,000 psi for deep groove, 4,800 and 3,800 self-aligning, 3,200 for rod ends."""
    return constant * ball_count * ball_diameter**2


def equivalent_thrust(radial: Num, axial: Num, thrust_ratio: Num) -> Num:
    """(thrust limit / radial limit)·Fr + Fa."""
    return thrust_ratio * radial + axial


def equivalent_thrust_with_moment(radial: Num, axial: Num, thrust_ratio: Num, moment: Num, constant: Num) -> Num:
    return equivalent_thrust(radial, axial, thrust_ratio) + constant * moment


def wear_of_case(share: Num, load: Num) -> Num:
    """What one load case adds to P^3.6 = Σ Ki·Pi^3.6."""
    return share * load**LIFE_EXPONENT


def equivalent_load(summed: Num) -> Num:
    return summed ** (1 / LIFE_EXPONENT)


def life_factor(cycles: Num, base_cycles: Num) -> Num:
    """(N/10,000)^(-1/3.6), with no credit below 10,000 cycles. It stands in for the life-factor chart."""
    return (maximum(cycles, base_cycles) / base_cycles) ** (-1 / LIFE_EXPONENT)


def average_life(rating: Num, load: Num, base_cycles: Num) -> Num:
    """The life factor turned round. It holds for loads up to the rating."""
    return base_cycles * (rating / load) ** LIFE_EXPONENT
