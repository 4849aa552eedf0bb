"""Matching what was typed against the words that are known."""

import re
from collections.abc import Collection, Iterable, Mapping
from typing import Generic, TypeVar

from classical.errors import InputError

Meaning = TypeVar("Meaning", bound=str)
_COMPARED = 100  # choices compared closely, which is slow
_LISTED = 12  # choices; more would bury the message


def fold(word: str) -> str:
    """A key or keyword without its case, spaces, hyphens and underscores."""
    return re.sub(r"[\s_\-–]", "", word).casefold()


def shown(text: object) -> str:
    """Someone's text, quoted and cut short for a message."""
    plain = "".join(sign if sign.isprintable() else " " for sign in str(text)[:200])
    return f"'{plain}'" if len(plain) <= 60 else f"'{plain[:57]}...'"


def nearest(word: str, choices: Iterable[str]) -> str | None:
    """The choice that was most likely meant, if any is close."""
    from difflib import get_close_matches

    folded = {fold(choice): choice for choice in choices}
    typed = fold(word[:100])
    letters = set(typed)
    likely = sorted(folded, key=lambda choice: len(letters.symmetric_difference(choice)))[:_COMPARED]
    close = [typed] if typed in folded else get_close_matches(typed, likely, n=1, cutoff=0.6)
    return folded[close[0]] if close else None


def suggestion(word: str, choices: Iterable[str]) -> str:
    """The end of a message about an unknown word: the nearest choice, or else the choices."""
    known = list(choices)
    if (close := nearest(word, known)) is not None:
        return f"; did you mean '{close}'?"
    return f"; choose from {', '.join(known[:_LISTED])}{', ...' * (len(known) > _LISTED)}" if known else ""


def splittings(name: str, known: Collection[str]) -> list[tuple[str, ...]]:
    """The ways (two at most) to read a name as the fewest known names run together: wL as w and L."""
    ways: list[list[tuple[str, ...]]] = [[()]]
    for end in range(1, len(name) + 1):
        found = [(*way, name[cut:end]) for cut in range(end) if name[cut:end] in known for way in ways[cut]]
        fewest = min(map(len, found), default=0)
        ways.append([way for way in found if len(way) == fewest][:2])
    return ways[-1]


class Vocabulary(Generic[Meaning]):
    """Words with their synonyms, found in any letter case."""

    def __init__(self, what: str, synonyms: Mapping[Meaning, str]) -> None:
        self.what = what
        self.words = tuple(synonyms)
        self._meanings: dict[str, Meaning] = {
            other: word for word, others in synonyms.items() for other in f"{others} {word}".split()
        }
        self._folded = {fold(other): word for other, word in self._meanings.items()}

    def get(self, typed: str) -> Meaning | None:
        return self._meanings.get(typed) or self._folded.get(fold(typed))

    def __getitem__(self, typed: object) -> Meaning:
        if (word := self.get(str(typed))) is not None:
            return word
        close = nearest(str(typed), self.words) or nearest(str(typed), self._meanings)
        advice = f"did you mean '{self._meanings[close]}'?" if close else f"choose from {', '.join(self.words)}"
        raise InputError(f"unknown {self.what} {shown(typed)}; {advice}")
