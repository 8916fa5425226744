import random
from fractions import Fraction

import pytest

from workbench.errors import WorkbenchError
from workbench.units.converter import convert


@pytest.mark.parametrize(
    ("text", "label", "shown"),
    [
        ('1 1/4"', "Millimetres", "31.750 mm"),
        ("17/64 in", "Inches", "0.2656 in"),
        ("20 mm", "Inches", "0.7874 in"),
        ("20 mm", "Nearest 64th", "25/32 in, which is 0.00615 in (0.156 mm) smaller"),
        ("19 mm", "Nearest 64th", "3/4 in, which is 0.00197 in (0.05 mm) larger"),
        ("50.8 mm", "Nearest 64th", "2 in, exactly"),
        ("-1.5 in", "Nearest 64th", "-1 1/2 in, exactly"),
        (".0005 in", "Millimetres", "0.0127 mm"),
        ("250 F", "Celsius", "121.11 °C"),
        ("-40 °C", "Fahrenheit", "-40 °F"),
        ("32 F", "Celsius", "0 °C"),
        ("20 kN", "Pounds-force", "4,496.2 lbf"),
        ("108 ksi", "Megapascals", "744.63 MPa"),
        ("1 Nm", "Inch-pounds", "8.8507 in·lbf"),
        ("1 oz", "Grams", "28.35 g"),
        ("1 sq in", "Square millimetres", "645.16 mm²"),
        ("32 µin", "Micrometres", "0.8128 µm"),
        ("200 ft/min", "Metres a minute", "60.96 m/min"),
        ("1 lb", "As force, newtons", "4.4482 N"),
        ("1 lb", "As mass, kilograms", "0.45359 kg"),
        ("1 um", "As roughness, microinches", "39.37 µin"),
    ],
)
def test_equivalents(text, label, shown):
    assert dict(convert(text))[label] == shown


def test_a_bare_number_is_taken_both_ways():
    lines = dict(convert("3/4"))
    assert lines["As inches"] == "0.7500 in = 19.050 mm"
    assert lines["As millimetres"] == "0.750 mm = 0.0295 in"
    assert lines["As inches, nearest 64th"] == "3/4 in, exactly"


def test_the_locale_settles_a_doubtful_comma():
    assert dict(convert("1,500 N"))["Newtons"] == "1,500 N"
    assert dict(convert("1,500 N", decimal=","))["Newtons"] == "1.5 N"


def test_no_text_gives_no_lines():
    assert convert("  ") == []


@pytest.mark.parametrize(
    ("text", "cause"),
    [("abc", "not a number"), ("3 furlongs", '"furlongs" is not a unit'), ("1/0", "fraction"), ("-300 C", "absolute")],
)
def test_bad_text_is_refused_with_its_cause(text, cause):
    with pytest.raises(WorkbenchError, match=cause):
        convert(text)


def test_the_nearest_64th_is_within_half_a_64th():
    chance = random.Random(3)
    for _ in range(300):
        inches = round(chance.uniform(0, 20), 4)
        fraction = dict(convert(f"{inches:.4f} in"))["Nearest 64th"].partition(" in")[0]
        assert abs(sum(map(Fraction, fraction.split())) - inches) <= 1 / 128
