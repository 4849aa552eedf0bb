"""The methods by name. Each is imported only when it is used, so that the command line can list them quickly."""

from __future__ import annotations

from difflib import get_close_matches
from importlib import import_module
from typing import TYPE_CHECKING, Protocol, cast

from classical.errors import InputError
from classical.mechanics.phrase import Phrase

if TYPE_CHECKING:
    from classical.mechanics.structure import Structure
    from classical.methods.common.derivation import Derivation
    from classical.methods.options import Options

METHODS = (
    "slope-deflection",
    "force",
    "integration",
    "virtual-work",
    "moment-area",
    "conjugate-beam",
    "moment-distribution",
    "three-moment",
    "stiffness",
)


class Method(Protocol):
    def objection(self, structure: Structure) -> Phrase | None:
        """Why the method does not apply, if it does not."""

    def derive(self, structure: Structure, options: Options) -> Derivation: ...


def method_named(name: str) -> Method:
    if name not in METHODS:
        nearest = "".join(f" Did you mean {match}?" for match in get_close_matches(name, METHODS, n=1))
        raise InputError(f"there is no method {name!r}.{nearest} The methods are {', '.join(METHODS)}.")
    return cast(Method, import_module(f"classical.methods.{slug(name)}"))


def slug(name: str) -> str:
    """The name of a method's module, of its narration, and of its section of the wording."""
    return name.replace("-", "_")


def title(name: str) -> Phrase:
    return Phrase(f"{slug(name)}.name")
