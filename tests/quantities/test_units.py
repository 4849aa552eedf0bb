import pytest

from classical.errors import InputError
from classical.exact import PI, Exact, symbol
from classical.quantities import Units, nearest, quantity
from classical.quantities import dimension as dim

SI, US = Units("kN", "m"), Units("kip", "ft")


@pytest.mark.parametrize(
    ("units", "text", "dimension", "meaning"),
    [
        (SI, "200 GPa", dim.STRESS, 200 * 10**6),
        (SI, "200gpa", dim.STRESS, 200 * 10**6),
        (SI, "2000e6 mm^4", dim.SECOND_MOMENT, Exact(1, 500)),
        (SI, "4.5e4 cm⁴", dim.SECOND_MOMENT, Exact(45, 10**5)),
        (SI, "2×10³ mm2", dim.AREA, Exact(1, 500)),
        (SI, "50 N/mm", dim.FORCE_PER_LENGTH, 50),
        (SI, "2 t/m'", dim.FORCE_PER_LENGTH, Exact(196133, 10**4)),
        (SI, "10 kN / 2 m", dim.FORCE_PER_LENGTH, 5),
        (SI, "5 kN/(m)", dim.FORCE_PER_LENGTH, 5),
        (SI, "1000 kgf", dim.FORCE, Exact(980665, 10**5)),
        (SI, "1 kip", dim.FORCE, Exact(44482216152605, 10**13)),
        (SI, "2 m + 30 cm", dim.LENGTH, Exact(23, 10)),
        (SI, "L + 30 cm", dim.LENGTH, symbol("L") + Exact(3, 10)),
        *((SI, f"7000 {unit}", dim.MOMENT, 7) for unit in ("Nm", "N.m", "N·m", "N m", "N-m", "kNmm")),
        (SI, "9 kNm/rad", dim.MOMENT, 9),
        (US, "3/4 in", dim.LENGTH, Exact(1, 16)),
        (US, "1 ksi", dim.STRESS, 144),
        (US, "24 k-in", dim.MOMENT, 2),
        (US, "500 plf", dim.FORCE_PER_LENGTH, Exact(1, 2)),
        (None, "1°", dim.ROTATION, PI / 180),
        (None, "pi/6 rad", dim.DEGREES, 30),
        (None, "30 °C", dim.TEMPERATURE, 30),
        (None, "12e-6/K", dim.EXPANSION, Exact(12, 10**6)),
    ],
)
def test_conversion(units, text, dimension, meaning):
    assert quantity(text, dimension, units) == meaning


@pytest.mark.parametrize("name", ["L", "h", "P", "M", "k", "T", "Mn"])
def test_other_letters_are_symbols(name):
    assert SI.quantity(f"2{name}") == 2 * symbol(name)


@pytest.mark.parametrize(
    ("units", "text", "dimension", "cause"),
    [
        (SI, "3 kN", dim.LENGTH, "a force, but a length"),
        (SI, "2 m + 3 kN", None, "cannot be added"),
        (SI, "30 mmm", dim.LENGTH, "not a known unit"),
        (SI, "5 kN/mtr", dim.FORCE_PER_LENGTH, "not a known unit"),
        (SI, "4 M", dim.LENGTH, "ambiguous"),
        (US, "10k", dim.FORCE, "ambiguous"),
        (US, "2 ton", dim.FORCE, "2000 lbf"),
        (SI, "50 °F", dim.TEMPERATURE, "not converted"),
        (SI, "pi/4", dim.DEGREES, "write 45"),
    ],
)
def test_refusals(units, text, dimension, cause):
    with pytest.raises(InputError, match=cause):
        units.quantity(text, dimension)


def test_names_of_units_are_normalised():
    assert Units("KN", "Meter") == SI
    assert Units("ton", "CM") == Units("tf", "cm")
    with pytest.raises(InputError, match="unit of force"):
        Units("m", "kN")


def test_labels():
    assert [SI.label(d) for d in (dim.MOMENT, dim.STRESS, dim.NUMBER / dim.MOMENT)] == ["kN·m", "kN/m²", "kN⁻¹·m⁻¹"]


def test_nearest():
    assert nearest("Suports", ["nodes", "supports"]) == "supports"
    assert nearest("zzz", ["nodes", "supports"]) is None
