"""The units of structural work. No others are known, so 2L, 3h and 2P are never litres, hours or poise."""

from typing import NamedTuple

from classical.exact import ONE, PI, Exact
from classical.quantities.dimension import (
    FORCE,
    FORCE_PER_LENGTH,
    LENGTH,
    MOMENT,
    ROTATION,
    STRESS,
    TEMPERATURE,
    Dimension,
)
from classical.quantities.spelling import Vocabulary


class Unit(NamedTuple):
    size: Exact  # in newtons, metres, radians and kelvins
    dimension: Dimension


_KGF = Exact(980665, 10**5)
_LBF = Exact(45359237, 10**8) * _KGF
_INCH = Exact(254, 10**4)
_FOOT = 12 * _INCH

_FORCES = {
    "N": (ONE, "newton newtons"),
    "daN": (Exact(10), ""),
    "kN": (Exact(10**3), "kilonewton kilonewtons"),
    "MN": (Exact(10**6), "meganewton"),
    "kgf": (_KGF, "kg"),
    "tf": (1000 * _KGF, "t ton tons tonf tonne tonnes"),
    "lbf": (_LBF, "lb lbs pound pounds"),
    "kip": (1000 * _LBF, "kips k"),
}
_LENGTHS = {
    "mm": (Exact(1, 1000), "millimetre millimetres millimeter millimeters milimeter"),
    "cm": (Exact(1, 100), "centimetre centimetres centimeter centimeters sentimeter"),
    "dm": (Exact(1, 10), ""),
    "m": (ONE, "metre metres meter meters"),
    "in": (_INCH, "inch inches inci"),
    "ft": (_FOOT, "foot feet"),
}
FORCES = Vocabulary("unit of force", {name: others for name, (_, others) in _FORCES.items()})
LENGTHS = Vocabulary("unit of length", {name: others for name, (_, others) in _LENGTHS.items()})
US_CUSTOMARY = ("lbf", "kip", "in", "ft")

_OTHERS = {
    "Pa": Unit(ONE, STRESS),
    "kPa": Unit(Exact(10**3), STRESS),
    "MPa": Unit(Exact(10**6), STRESS),
    "GPa": Unit(Exact(10**9), STRESS),
    "psi": Unit(_LBF / _INCH**2, STRESS),
    "ksi": Unit(1000 * _LBF / _INCH**2, STRESS),
    "psf": Unit(_LBF / _FOOT**2, STRESS),
    "ksf": Unit(1000 * _LBF / _FOOT**2, STRESS),
    "plf": Unit(_LBF / _FOOT, FORCE_PER_LENGTH),
    "klf": Unit(1000 * _LBF / _FOOT, FORCE_PER_LENGTH),
    "mrad": Unit(Exact(1, 1000), ROTATION),
    **dict.fromkeys(("rad", "radian", "radians"), Unit(ONE, ROTATION)),
    **dict.fromkeys(("°", "deg", "degree", "degrees", "derajat"), Unit(PI / 180, ROTATION)),
    **dict.fromkeys(("°C", "degC", "°K"), Unit(ONE, TEMPERATURE)),
}
_FOLDED = {name.casefold(): unit for name, unit in _OTHERS.items()}
_LIKELY_SYMBOLS = ("Mn", "mn", "mN", "PA", "pa", "pA")
_LETTERS = ("N", "m", "t")  # any other single letter after a number is a symbol


def base_unit(name: str) -> Unit:
    """A unit of force or of length, by its own name."""
    return Unit(_FORCES[name][0], FORCE) if name in _FORCES else Unit(_LENGTHS[name][0], LENGTH)


def _simple_unit(name: str) -> Unit | None:
    if name in _LIKELY_SYMBOLS:
        return None
    base = None if "_" in name else FORCES.get(name) or LENGTHS.get(name)
    return base_unit(base) if base else _FOLDED.get(name.casefold())


def find_unit(name: str, *, any_letter: bool = False) -> Unit | None:
    """A unit as one word, such as kN, cm4 or kNm2. With `any_letter`, M, T and k count too."""
    stem, power = (name[:-1], int(name[-1])) if len(name) > 1 and name[-1] in "234" else (name, 1)
    if len(stem) == 1 and stem.isalpha() and not any_letter and (stem not in _LETTERS or (power > 1 and stem != "m")):
        return None
    if unit := _simple_unit(stem):
        return unit if power == 1 else Unit(unit.size**power, LENGTH**power) if unit.dimension == LENGTH else None
    if len(stem) == 2 and not any_letter and stem not in ("Nm", "tm"):
        return None
    for cut in range(1, len(stem)):
        force, length = _simple_unit(stem[:cut]), _simple_unit(stem[cut:])
        if force and length and (force.dimension, length.dimension) == (FORCE, LENGTH):
            return Unit(force.size * length.size**power, MOMENT * LENGTH ** (power - 1))
    return None
