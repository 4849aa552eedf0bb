"""Greek letters, by the names that users and LaTeX give them."""

_NAMES = [
    "alpha",
    "beta",
    "gamma",
    "delta",
    "epsilon",
    "zeta",
    "eta",
    "theta",
    "iota",
    "kappa",
    "lambda",
    "mu",
    "nu",
    "xi",
    "omicron",
    "pi",
    "rho",
    "sigma",
    "tau",
    "upsilon",
    "phi",
    "chi",
    "psi",
    "omega",
]
_SMALL = dict(zip(_NAMES, "αβγδεζηθικλμνξοπρστυφχψω", strict=True))

GREEK = _SMALL | {name.capitalize(): letter.upper() for name, letter in _SMALL.items()}
