"""The workers' bundles, gathered into the folder in flat memory."""

import csv
import shutil
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from classical.exam import key, moodle
from classical.exam.bundle import Bundle
from classical.exam.folder import put
from classical.exam.plan import Plan
from classical.exam.students import Student


def gather(
    bundles: Iterable[Bundle],
    draft: Path,
    problems: Sequence[str],
    students: Sequence[Student],
    plan: Plan,
    advance: Callable[[], object],
) -> None:
    """Each bundle goes straight to disk. The keys get their names last, so a killed run's draft has none."""
    document, table = key.Key(plan, students), draft / "rows.part"
    spools = [draft / f"questions-{place}.part" for place in range(len(problems))]
    with table.open("w", encoding="utf-8", newline="") as stream:
        writer = csv.writer(stream, lineterminator="\n")
        columns = [*key.COLUMNS, *(Student._fields if students else ())]
        writer.writerow(columns)
        for made in bundles:
            put(draft, made.files)
            writer.writerows(row[: len(columns)] for row in made.rows)
            document.add(made.entries)
            for spool, question in zip(spools, made.questions, strict=True):
                with spool.open("ab") as questions:
                    questions.write(question)
            advance()
    put(draft, document.files())
    with (draft / "moodle.xml").open("wb") as bank:
        bank.write(moodle.OPENING)
        for name, spool in zip(problems, spools, strict=True):
            bank.write(moodle.category(plan.course, name))
            with spool.open("rb") as spooled:
                shutil.copyfileobj(spooled, bank)
            spool.unlink()
        bank.write(moodle.CLOSING)
    table.rename(draft / "key.csv")
