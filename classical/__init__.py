"""Beams, plane frames and trusses by the hand methods: exact, step by step, cross-checked."""

from importlib import import_module

# Each public name and its home. They load on first use, so that `classical --help` stays quick.
_HOMES = {
    "classical.errors": ("ClassicalError", "CrossCheckError"),
    "classical.reading": ("load", "loads"),
    "classical.surveys.comparison": ("compare",),
    "classical.solution": ("solve", "Solution"),
    "classical.marking": ("check", "check_class", "blank_answers", "Report", "Marks"),
    "classical.exam": ("write_exam",),
    "classical.model": (
        *("Problem", "Member", "Support", "Units"),
        *("Force", "Couple", "Distributed", "Settlement", "SupportRotation", "Temperature", "Misfit"),
        *("Rectangle", "Circle", "ISection", "Tee"),
    ),
}
__all__ = sorted(name for names in _HOMES.values() for name in names)


def __getattr__(name: str) -> object:
    for home, names in _HOMES.items():
        if name in names:
            return getattr(import_module(home), name)
    raise AttributeError(f"module 'classical' has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
