"""The table that compares choices of redundants by the hand work that they cause."""

from collections.abc import Sequence

from classical.mechanics.phrase import Phrase
from classical.methods.force.effort import Effort
from classical.report.narration.page import Cell, Page


def tabulate_efforts(page: Page, heading: Cell, choices: Sequence[tuple[Cell, Effort]]) -> None:
    """Each choice is its redundants in words, and its effort. `heading` stands over their numbers."""
    page.table(
        [heading, *(Phrase(f"redundants.{key}") for key in ("column", "integrals", "reactions", "effort"))],
        (
            [str(number), redundants, str(effort.integrals), str(effort.reactions), str(effort.total)]
            for number, (redundants, effort) in enumerate(choices, 1)
        ),
        "llrrr",
    )
