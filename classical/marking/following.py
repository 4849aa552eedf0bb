"""Follow-through: the working is done again, step by step, with a person's own earlier numbers."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from typing import Literal, NamedTuple, get_args

from classical.exact import ONE, Exact, Linear
from classical.exact.formula import Formula, Given, Name
from classical.exact.systems import solve_system
from classical.marking.answers import Answer
from classical.marking.closeness import Closeness
from classical.marking.equilibrium import balances, stated_action
from classical.marking.glossary import Glossary
from classical.marking.outcomes import Consequences
from classical.marking.replay import Step, forms_of, inputs_of, names_of, redo, rewritten_step
from classical.methods.common.working import System

Status = Literal["correct", "follow-through", "sign", "wrong"]
STATUSES: tuple[Status, ...] = get_args(Status)  # from the kindest
_MOST_READINGS = 24
_MOST_VALUES = 5000  # in all the readings together, so a long working has fewer


class Judgement(NamedTuple):
    answer: Answer
    status: Status
    followed: Exact | None = None  # what their own numbers give for the step, where that is not the right value

    @property
    def is_fault(self) -> bool:
        """Whether it is a slip of its own."""
        return self.status in ("sign", "wrong")


class Reading(NamedTuple):
    """One account of the values that a person worked with, those that they did not list included."""

    carried: dict[Name, Exact]  # with every digit kept, as on a calculator
    typed: dict[Name, Exact]  # rounded as they wrote them


class Follower:
    """`implied` values stand in place of what their steps would give."""

    def __init__(
        self, glossary: Glossary, closeness: Closeness, answers: Sequence[Answer], implied: Mapping[Name, Exact]
    ) -> None:
        self.glossary, self.closeness, self.truth, self.implied = glossary, closeness, glossary.truth, implied
        self.structure = glossary.derivation.structure
        self.waiting: dict[Name, list[Answer]] = defaultdict(list)
        for answer in sorted(answers, key=lambda answer: (answer.item.identity != answer.step, answer.name)):
            self.waiting[answer.step].append(answer)
        self.balances = balances(answers, glossary.derivation.results)
        self.readings = [Reading(dict(self.truth), dict(self.truth))]
        self._most_readings = min(_MOST_READINGS, 3 + _MOST_VALUES // (1 + len(self.truth)))
        self.judged: dict[str, Judgement] = {}
        self._stated: dict[Name, Exact] = {}

    def follow(self) -> list[Judgement]:
        """In the order of the working. Results that it does not name come last, the forces among them first."""
        order, before = [], self._asides()
        for step in self.glossary.derivation.working.steps:
            for answer in (answer for name in names_of(step) for answer in before.get(name, ())):
                order.append(answer)
                self._judge(answer, None)
            if self.waiting:
                order += [answer for name in names_of(step) for answer in self.waiting.get(name, ())]
                self._step(step)
        for name in sorted(self.waiting, key=lambda name: self._place(self.waiting[name][0])):
            order += self.waiting[name]
            self._outcome(name)
        return [self.judged[answer.name] for answer in order]

    def _asides(self) -> dict[Name, list[Answer]]:
        """By the step that they come before. They wait for no step of their own."""
        before: dict[Name, list[Answer]] = defaultdict(list)
        for aside in self.glossary.asides.values():
            before[aside.before] += self.waiting.pop(Name("", str(aside.name)), ())
        return before

    def _place(self, answer: Answer) -> tuple[int, str]:
        found = stated_action(answer, self.structure)
        return (list(self.structure.effects).index(found[0]) if found else len(self.structure.effects)), answer.name

    def _on_their_values(self, step: Step) -> Step:
        """A letter such as ψ is worked out afresh inside a formula, unless the person has stated it."""

        def stated(part: Formula) -> Formula | None:
            if isinstance(part, Given) and part.name in self._stated:
                return part.name if part.meaning.evaluate(self.truth) == self.truth[part.name] else None
            return None

        return rewritten_step(step, stated) if self._stated else step

    def _step(self, step: Step) -> None:
        names = [name for name in names_of(step) if name in self.waiting]
        theirs = self._on_their_values(step)
        self._redo(theirs)
        if theirs != step and not all(self._is_explained(self.waiting[name][0]) for name in names):
            self._redo(step)  # they stated the letter, and yet may have worked from what lies behind it
            if not all(self._is_explained(self.waiting[name][0]) for name in names):
                self._redo(theirs)
        # Unknowns that are right come first, since a wrong one may be back-substituted from any of them.
        for name in sorted(names, key=lambda name: not self._is_explained(self.waiting[name][0])):
            for answer in self.waiting.pop(name):
                self._judge(answer, step if isinstance(step, System) and len(step.quantities) > 1 else None)

    def _redo(self, step: Step) -> None:
        inputs, right = inputs_of(step), {name: self.truth[name] for name in names_of(step)}
        for values in (values for reading in self.readings for values in reading):
            has_moved = any(values[name] is not self.truth[name] for name in inputs)
            values.update((has_moved and redo(step, values)) or right)
            values.update({name: self.implied[name] for name in right.keys() & self.implied.keys()})

    def _outcome(self, name: Name) -> None:
        answers = [answer for answer, _, _ in self.judged.values()]
        actions = [(*found, answer.step) for answer in answers if (found := stated_action(answer, self.structure))]
        for values in (values for reading in self.readings for values in reading):
            if any(values[step] != self.truth[step] for step in self._stated):
                stated = {action: values[step] * factor for action, factor, step in actions}
                with suppress(ArithmeticError):
                    value = Consequences(self.glossary.derivation, values, stated).value(self.glossary.outcomes[name])
                    values[name] = self.truth[name] if value is None else value
        for answer in self.waiting.pop(name):
            self._judge(answer, None)

    def _agrees(self, answer: Answer, value: Exact) -> bool:
        right = self.truth[answer.step]
        if not answer.value and right:  # a slip may leave next to nothing of a value, and that is written as 0
            return self.closeness.is_negligible(value, [right])
        neighbours = self.glossary.neighbours.of(answer.step.letter, answer.item.dimension)
        return self.closeness.agree(answer.value, value, neighbours)

    def _is_explained(self, answer: Answer) -> bool:
        found = [self.truth, *(values for reading in self.readings for values in reading)]
        return any(self._agrees(answer, values[answer.step]) for values in found)

    def _judge(self, answer: Answer, system: System | None) -> None:
        name, right = answer.step, self.truth[answer.step]
        judgement = self.judged[answer.name] = self._judgement(answer, system)
        if judgement.status != "correct" and system and not self._is_explained(answer):
            self._branch(system, answer)
        for carried, typed in self.readings:
            unrounded = [value for value in (right, carried[name], -carried[name]) if self._agrees(answer, value)]
            kept = [right] if judgement.status == "correct" else [answer.value]
            carried[name] = self.closeness.nearest(answer.value, unrounded or kept)
            typed[name] = answer.value
        self._stated[name] = answer.value

    def _judgement(self, answer: Answer, system: System | None) -> Judgement:
        name, right = answer.step, self.truth[answer.step]
        if self._agrees(answer, right):
            return Judgement(answer, "correct")
        own = self.readings[0].carried[name]
        if fitting := [r for r in self.readings if any(self._agrees(answer, values[name]) for values in r)]:
            self.readings = fitting
            carried, typed = (values[name] for values in fitting[0])
            # Where no slip has reached this step, only their rounding has moved it.
            status: Status = "correct" if carried == right else "follow-through"
            return Judgement(answer, status, carried if self._agrees(answer, carried) else typed)
        if any(self._agrees(answer, -value) for value in (right, own, self.readings[0].typed[name])):
            return Judgement(answer, "sign", None if own == right else own)
        for value, sources in (*self._back_substituted(system, name), *self._balancing(answer)):
            if self._agrees(answer, value):
                slipped = any(source.status != "correct" for source in sources) or own != right
                return Judgement(answer, "follow-through" if slipped else "correct", value)
        return Judgement(answer, "wrong", None if own == right else own)

    def _back_substituted(self, system: System | None, name: Name) -> Iterator[tuple[Exact, list[Judgement]]]:
        """From each equation whose other unknowns they have all stated."""
        if system is None:
            return
        holding = [equation for equation, form in zip(system.equations, system.forms, strict=True) if form[name]]
        for form in forms_of(system._replace(equations=tuple(holding)), self.readings[0].typed):
            others = form.coefficients.keys() - {name}
            if form[name] and others and others <= self._stated.keys():
                sources = [judgement for judgement in self.judged.values() if judgement.answer.step in others]
                yield -form.at({other: self._stated[other] for other in others}) / form[name], sources

    def _balancing(self, answer: Answer) -> Iterator[tuple[Exact, list[Judgement]]]:
        """From each sum of equilibrium that holds an earlier slip: the last reaction is often found so."""
        for balance in self.balances:
            sources = [self.judged[other] for other in balance.terms if other in self.judged]
            is_last = balance.terms.get(answer.name) and len(sources) == len(balance.terms) - 1
            if is_last and any(source.status != "correct" for source in sources):
                yield answer.value * (1 - balance.residual / balance.terms[answer.name]), sources

    def _branch(self, system: System, answer: Answer) -> None:
        """A wrong unknown breaks some one equation. The others then give the unknowns that were found from it."""
        unknowns = names_of(system)
        pin = Linear({answer.step: ONE}, -answer.value)
        for reading in list(self.readings):
            if len(self.readings) >= self._most_readings:
                return
            forms = [forms_of(system, values) for values in reading]
            for broken in sorted(range(len(system.equations)), key=lambda index: not forms[0][index][answer.step]):
                if len(self.readings) >= self._most_readings:
                    break
                with suppress(ArithmeticError):
                    solved = [solve_system([*rows[:broken], pin, *rows[broken + 1 :]], unknowns) for rows in forms]
                    fresh = [{name: found[name] for name in unknowns if name not in self._stated} for found in solved]
                    self.readings.append(Reading(reading.carried | fresh[0], reading.typed | fresh[1]))
