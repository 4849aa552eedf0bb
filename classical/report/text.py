"""Running text: plain strings, which always print as typed, mixed with mathematics."""

from dataclasses import dataclass

from classical.report.maths.nodes import Math


@dataclass(frozen=True)
class Strong:
    text: "Text"


Text = tuple[str | Math | Strong, ...]
