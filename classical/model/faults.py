"""What is wrong with a problem, and where, gathered so that all of it is reported at once."""

from collections.abc import Callable, Collection, Mapping, Sequence
from typing import Any, NamedTuple, TypeVar

from classical.errors import InputError, LimitError
from classical.quantities.spelling import shown, suggestion

Place = tuple[str | int, ...]  # the keys and list positions that lead to something: ("members", "AB", "EI")
Result = TypeVar("Result")

MOST_FAULTS = 50
_ENTRY_OF = {"nodes": "node", "members": "member", "supports": "support", "loads": "load"}


class Fault(NamedTuple):
    place: Place
    cause: str
    follows: Place | None = None  # a fault there would explain this one

    def __str__(self) -> str:
        words = [str(step) for step in self.place if isinstance(step, str) and step]
        if len(self.place) > 1 and self.place[0] in _ENTRY_OF and self.place[1] != "":
            entry = self.place[1]
            words = [f"{_ENTRY_OF[words[0]]} {entry + 1 if isinstance(entry, int) else words.pop(1)}", *words[1:]]
        return f"{', '.join(word[:40] for word in words)}: {self.cause}" if words else self.cause


class Origin(NamedTuple):
    """The file that something was read from, and the line of each place in it."""

    name: str
    lines: Mapping[Place, int]

    def line_of(self, place: Place) -> int:
        prefixes = (place[:end] for end in range(len(place), -1, -1))
        return next((self.lines[prefix] for prefix in prefixes if prefix in self.lines), 0)

    def located(self, place: Place, text: str) -> str:
        line = self.line_of(place)
        return f"{self.name}, line {line}: {text}" if line else f"{self.name}: {text}"


class Faults(InputError):
    def __init__(self, faults: Sequence[Fault]) -> None:
        super().__init__(faults)
        self.faults = faults

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))


class LimitFaults(Faults, LimitError):
    """Reading stopped at a limit."""


class Findings:
    def __init__(self) -> None:
        self.faults: list[Fault] = []

    def add(self, place: Place, cause: str, follows: Place | None = None) -> None:
        self.faults.append(Fault(place, cause, follows))
        if len(self.faults) >= MOST_FAULTS:
            self.refuse()

    def attempt(self, place: Place, read: Callable[..., Result], *given: Any, **named: Any) -> Result | None:
        """What `read` returns, or None once its refusal is noted."""
        try:
            return read(*given, **named)
        except (InputError, LimitError) as error:
            found = error.faults if isinstance(error, Faults) else [Fault((), str(error))]
            self.faults += [fault._replace(place=(*place, *fault.place)) for fault in found]
            if isinstance(error, LimitError):
                raise LimitFaults(self._causes()) from None
        if len(self.faults) >= MOST_FAULTS:
            self.refuse()
        return None

    def refuse(self) -> None:
        """Raise all that was found, if anything was."""
        if self.faults:
            raise Faults(self._causes())

    def _causes(self) -> list[Fault]:
        def is_explained(fault: Fault) -> bool:
            root = fault.follows
            return root is not None and any(o.place[: len(root)] == root and o.follows != root for o in self.faults)

        return [fault for fault in self.faults if not is_explained(fault)] or self.faults


def refusal(key: str, cause: str) -> Faults:
    return Faults([Fault((key,), cause)])


def require_known(kind: str, name: str, names: Collection[str]) -> None:
    """Refuse a reference to a node, member or support that is not there."""
    if name not in names:
        backwards = kind == "member" and name[::-1] in names
        advice = f"; did you mean '{name[::-1]}'?" if backwards else suggestion(name, names)
        raise Faults([Fault((), f"there is no {kind} {shown(name)}{advice}", (kind + "s", name))])
