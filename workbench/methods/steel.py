"""Steel spherical plain bearings: ratings, load envelopes and pv. RBC-SPB pp. 67-70.

An envelope function gives the utilization: the factor that divides the whole load onto the boundary.
Its `radial_limit` and `axial_limit` are C0·fc and C0A·fc.
"""

from math import pi

from workbench.methods.maths import Num, in_unit, maximum, of_unit, resultant, sqrt, where
from workbench.units.kinds import DEGREE, INCH, PER_MINUTE, PSI_FT_PER_MIN


def inch_radial_rating(stress: Num, sphere_diameter: Num, ring_width: Num) -> Num:
    """C0 = p0·K·C·fr, with fr = 0.7 for grooves and undercuts. Page 67."""
    return stress * sphere_diameter * ring_width * 0.7


def inch_axial_rating(stress: Num, sphere_diameter: Num, ring_width: Num, double_fracture_sphere: Num) -> Num:
    """C0A = p·(K² - fa·(K² - C²))·π/4, with fa = 1.17, or 1.04 for a double-fractured ring. Page 67."""
    fracture = where(sphere_diameter >= double_fracture_sphere, 1.04, 1.17)
    return stress * (sphere_diameter**2 - fracture * (sphere_diameter**2 - ring_width**2)) * pi / 4


def metric_radial_rating(stress: Num, sphere_diameter: Num, ring_width: Num) -> Num:
    """C0 = p0·K·C, with no allowance for grooves. Page 67."""
    return stress * sphere_diameter * ring_width


def metric_axial_rating(stress: Num, ring_width: Num) -> Num:
    """C0A = p·C²·π/4. Page 67."""
    return stress * ring_width**2 * pi / 4


def radial_envelope(radial: Num, axial: Num, radial_limit: Num, axial_limit: Num) -> Num:
    """Fr² + Fa² ≤ Fr·C0·fc and Fa ≤ C0A·fc: half a disc, cut level. Pure thrust is outside it. Figure 13."""
    combined = maximum((radial**2 + axial**2) / (radial * radial_limit), axial / axial_limit)
    return where(axial <= 0, radial / radial_limit, combined)


def single_acting_envelope(radial: Num, axial: Num, radial_limit: Num, axial_limit: Num) -> Num:
    """Fr² + Fa² ≤ (C0A·fc)² and Fr ≤ C0·fc. Figure 14; the printed inequality lacks the square."""
    return maximum(resultant(radial, axial) / axial_limit, radial / radial_limit)


def double_acting_envelope(radial: Num, axial: Num, radial_limit: Num, axial_limit: Num) -> Num:
    """A band of height C0A·fc up to Fr = (C0 - C0A)·fc, then a quarter circle of that radius. Figure 15.

    On the arc, (Fr/U - a)² + (Fa/U)² = R² is solved for U, with R = C0A·fc and a = C0·fc - R.
    """
    band = radial_limit - axial_limit
    reach = radial * band + sqrt((radial**2 + axial**2) * axial_limit**2 - (axial * band) ** 2)
    return where(radial * axial_limit <= axial * band, axial / axial_limit, (radial**2 + axial**2) / reach)


def pv(load: Num, rating: Num, sphere_diameter: Num, swing: Num, frequency: Num) -> Num:
    """pv = 46.5·(F/C0)·K·β·f in psi·ft/min, K in inches, β the swing. C0 must be an inch rating. Page 68."""
    sliding = in_unit(sphere_diameter, INCH) * in_unit(swing, DEGREE) * in_unit(frequency, PER_MINUTE)
    return of_unit(46.5 * (load / rating) * sliding, PSI_FT_PER_MIN)


def angular_pv_load(radial: Num, axial: Num, radial_rating: Num, axial_rating: Num) -> Num:
    """The radial load that presses as hard as the heavier component does. Derived: page 68 covers radial load only."""
    return maximum(radial, axial * radial_rating / axial_rating)


def face_diameter(sphere_diameter: Num, width: Num) -> Num:
    """Where a flat face cuts the sphere."""
    return sqrt(sphere_diameter**2 - width**2)


def face_pressure(axial: Num, face_diameter: Num, bore: Num) -> Num:
    """Thrust over the annular face of the inner ring. Page 70."""
    return 4 * axial / (pi * (face_diameter**2 - bore**2))
