"""Something to be said, in no language yet."""

from collections.abc import Mapping
from dataclasses import dataclass


@dataclass(frozen=True, init=False)
class Phrase:
    """A key of the wording files, such as `force.why_these`, and what fills its gaps."""

    key: str
    arguments: Mapping[str, object]

    def __init__(self, key: str, /, **arguments: object) -> None:
        object.__setattr__(self, "key", key)
        object.__setattr__(self, "arguments", arguments)
