"""`write_exam`: choose the variants, have each one's files made, and gather the keys."""

from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import Executor
from contextlib import closing, contextmanager
from dataclasses import dataclass, fields
from functools import partial
from importlib.util import find_spec
from os import PathLike
from pathlib import Path
from typing import Any

from classical.errors import InputError, LimitError
from classical.exact.budget import DEFAULT_SECONDS
from classical.exam.bundle import Order, bundle
from classical.exam.fairness import Rules
from classical.exam.folder import drafted
from classical.exam.gathering import gather
from classical.exam.paper import notation_of
from classical.exam.plan import Plan
from classical.exam.problems import File, Problems, named, read
from classical.exam.selection import DEFAULT_TRIES, Selector
from classical.exam.students import ClassList, Student, read_students
from classical.exam.workers import hired
from classical.marking.closeness import DEFAULT_TOLERANCE, read_tolerance
from classical.methods.options import Options
from classical.report import formats
from classical.report.formats.extra import require
from classical.report.style import Style

MOST_VARIANTS = 10_000
_WORKING = ("signs", "full_equations", "precision")


@dataclass(frozen=True)
class Exam:
    """What was written."""

    folder: Path
    variants: int
    students: tuple[str, ...]  # in the order of the variants
    warnings: tuple[str, ...]  # likely slips in the problems


def write_exam(
    problems: Problems,
    folder: File,
    *,
    seed: int | str,
    variants: int | None = None,
    students: ClassList | None = None,
    format: str = "pdf",
    course: str = "",
    date: str = "",
    method: str | None = None,
    values: Mapping[str, Any] | None = None,
    tidy: int | None = None,
    nonzero: bool = False,
    apart: bool = False,
    tolerance: str | float = DEFAULT_TOLERANCE,
    tries: int = DEFAULT_TRIES,
    overwrite: bool = False,
    jobs: int = 1,
    executor: Executor | None = None,
    progress: bool = False,
    time_limit: float = DEFAULT_SECONDS,
    **style: Any,
) -> Exam:
    """Write a paper and its solutions for each variant, each variant's problem files, the keys and a Moodle bank.

    `problems` are files or Problems, or a mapping of names to them. `students` is a class list's file, or names;
    there is a variant for each, unless `variants` asks for more. `tidy` is the largest denominator of an answer,
    `nonzero` drops variants in which one vanishes, and `apart` keeps students' answers beyond `tolerance` of each
    other. The work runs on `executor`, or else in `jobs` processes. `style` takes lang, digits, detail, moments_on,
    integrals and templates as `Solution.save` does, and signs, full_equations and precision as `solve` does.
    """
    plan = _plan(format, str(course), str(date), read_tolerance(tolerance), time_limit, style)
    entries, names = named(problems), [] if students is None else read_students(students)
    chosen, count = read(entries, method, values or {}), _count(variants, len(names))
    if count > 1 and not any(problem.vary for problem in chosen.values()):
        raise InputError(f"only 1 variant exists, not {count}: give a problem a line such as `vary: {{w: [10, 12]}}`")
    selector = Selector(str(seed), count, Rules(tidy, nonzero, apart), _positive("tries", tries), plan)
    inputs = [Path(e) for e in (*entries.values(), students, plan.style.templates) if isinstance(e, str | PathLike)]
    jobs = _positive("jobs", jobs) if executor else min(_positive("jobs", jobs), count)
    with hired(executor, jobs) as workers, drafted(Path(folder), overwrite, inputs) as draft:
        with _bar(progress, "choosing", sum(count if problem.vary else 1 for problem in chosen.values())) as advance:
            selections = [selector.select(name, problem, workers, advance) for name, problem in chosen.items()]
        papers = zip(*(selection.variants for selection in selections), strict=True)
        whose = [*names, *[Student("")] * (count - len(names))]
        orders = map(Order, range(1, count + 1), whose, papers)
        with (
            _bar(progress, "writing", count) as advance,
            closing(workers.map(partial(bundle, plan=plan), orders)) as made,
        ):
            gather(made, draft, list(chosen), names, plan, advance)
    warnings = tuple(warning for selection in selections for warning in selection.warnings)
    return Exam(Path(folder), count, tuple(student.name for student in names), warnings)


def _plan(format: str, course: str, date: str, tolerance: float, seconds: float, style: dict[str, Any]) -> Plan:
    if format not in (*formats.FORMATS, "json"):
        raise InputError(f"there is no format {format!r}; choose from {', '.join(formats.FORMATS)}, json")
    known = [*(field.name for field in fields(Style) if field.name != "fragment"), *_WORKING]
    for name in style.keys() - known:
        raise InputError(f"an exam has no option {name!r}; those of style are {', '.join(known)}")
    if format in ("pdf", "docx"):
        require("typst")
    options = Options(**{name: style.pop(name) for name in _WORKING if name in style})
    plan = Plan(format, course, date, tolerance, Style(**style), options, seconds, find_spec("typst") is not None)
    notation_of(plan)  # an unknown language is refused before any work is done
    return plan


def _positive(option: str, number: int) -> int:
    if not isinstance(number, int) or number < 1:
        raise InputError(f"{option} is a whole number, at least 1, not {number!r}")
    return number


def _count(variants: int | None, students: int) -> int:
    if variants is None and not students:
        raise InputError("say how many papers to write, with --variants N or with a class list")
    count = students if variants is None else _positive("variants", variants)
    if count < students:
        raise InputError(f"the class list names {students} students, so {count} variants are too few")
    if count > MOST_VARIANTS:
        raise LimitError(f"{count:,} variants are past the limit of {MOST_VARIANTS:,} in one exam")
    return count


@contextmanager
def _bar(shown: bool, stage: str, total: int) -> Iterator[Callable[[], object]]:
    if not shown:
        yield lambda: None
        return
    from tqdm import tqdm

    with tqdm(desc=stage, total=total, unit=" variants", leave=False) as bar:
        yield bar.update
