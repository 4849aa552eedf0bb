"""The choices that change how a document reads, though never its working."""

from dataclasses import dataclass
from pathlib import Path
from typing import Literal, get_args

from classical.errors import InputError


@dataclass(frozen=True)
class Style:
    lang: str = "en"
    digits: int = 5  # significant
    detail: Literal["auto", "full", "brief"] = "auto"  # `auto` is full, unless the structure is large
    moments_on: Literal["tension", "compression"] = "tension"  # the side on which M is drawn
    integrals: Literal["written", "diagrams"] = "written"  # or by diagram multiplication
    templates: Path | None = None  # the user's own layouts and wording
    fragment: bool = False  # LaTeX to \input, or an HTML body

    def __post_init__(self) -> None:
        if not isinstance(self.digits, int) or not 1 <= self.digits <= 15:
            raise InputError(f"digits is a whole number from 1 to 15, not {self.digits!r}")
        for option in ("detail", "moments_on", "integrals"):
            allowed = get_args(Style.__annotations__[option])
            if getattr(self, option) not in allowed:
                raise InputError(f"{option} is one of {', '.join(allowed)}, not {getattr(self, option)!r}")
        if self.templates is not None:
            object.__setattr__(self, "templates", Path(self.templates))
            if not self.templates.is_dir():
                raise InputError(f"{self.templates}: there is no such folder of templates")
