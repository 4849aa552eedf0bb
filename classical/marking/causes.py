"""The likely cause of a first error. A slip is named only if making it gives the person's own number."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

from classical.errors import ClassicalError
from classical.exact import ZERO, Exact
from classical.exact.formula import Name
from classical.marking.closeness import Closeness
from classical.marking.following import Judgement
from classical.marking.glossary import Glossary
from classical.marking.outcomes import Consequences
from classical.marking.replay import Step, inputs_of, member_of, names_of, redo
from classical.marking.slips import HABITS, term_slips
from classical.mechanics.phrase import Phrase
from classical.mechanics.structure import Structure
from classical.methods.catalogue import method_named
from classical.methods.common.derivation import Derivation

_CLOSER = 5  # one slip may land within the tolerance by chance, so another that is this much closer is preferred
_FEW_MEMBERS = 12  # up to here, a slip is also tried in each member alone


def likely_cause(judgements: Sequence[Judgement], glossary: Glossary, closeness: Closeness) -> Phrase | None:
    """Of the first answer that is not correct."""
    first = next((index for index, judgement in enumerate(judgements) if judgement.status != "correct"), None)
    if first is None:
        return None
    answer, status, _ = judgements[first]
    if status == "sign":
        return Phrase("marking.opposite_sign")
    trials = _Trials(glossary, answer.step, {judgement.answer.step for judgement in judgements[:first]})
    likely = None
    for cause, value in trials.all():
        if value is not None and value != glossary.truth[answer.step] and closeness.agree(answer.value, value):
            if closeness.agree(value + (answer.value - value) * _CLOSER, value):
                return cause
            likely = likely or cause
    return likely


class _Trials:
    """What one step comes to after each slip. The earlier steps that the person `stated` were right, and stay so."""

    def __init__(self, glossary: Glossary, name: Name, stated: set[Name]) -> None:
        self.glossary, self.name, self.derivation = glossary, name, glossary.derivation
        self.steps = self.derivation.working.steps
        self.own = glossary.step_of(name)
        self.stated = stated - set(names_of(self.own) if self.own else [name])

    def all(self) -> Iterator[tuple[Phrase, Exact | None]]:
        yield from self._habits()
        yield from self._rigidities()
        right = self.glossary.truth[self.name]
        for size in (1000, 10**6, 100, 10):
            yield from ((Phrase("marking.factor", factor=size), value) for value in (right * size, right / size))
        for rigidity in {span.EI or span.EA for span in self.derivation.structure.spans.values()}:
            if rigidity is not None:
                yield Phrase("marking.rigidity_left_out", rigidity=rigidity), right * rigidity
        for cause, step in term_slips(self.own) if self.own else ():
            yield cause, redo(step, self.glossary.truth).get(self.name)

    def _habits(self) -> Iterator[tuple[Phrase, Exact | None]]:
        """Each made in this step alone, throughout, or in the steps of one member."""
        members = list(self.derivation.structure.spans)
        for key, slip in HABITS.items():
            changed = {index: new for index, step in enumerate(self.steps) if (new := slip(step)) != step}
            scopes = [[index for index in changed if self.steps[index] is self.own], list(changed)]
            if len(members) <= _FEW_MEMBERS:
                scopes += [[index for index in changed if member_of(self.steps[index]) == m] for m in members]
            for scope in dict.fromkeys(frozenset(scope) for scope in scopes if scope):
                steps = (changed[index] if index in scope else step for index, step in enumerate(self.steps))
                yield Phrase(f"marking.{key}"), self._value(self.derivation, steps)

    def _rigidities(self) -> Iterator[tuple[Phrase, Exact | None]]:
        analysis = self.glossary.analysis
        for cause, structure in _evened(self.derivation.structure):
            with suppress(ClassicalError):
                other = method_named(analysis.method).derive(structure, analysis.options)
                yield cause, self._value(other, other.working.steps)

    def _value(self, derivation: Derivation, steps: Iterable[Step]) -> Exact | None:
        values = dict.fromkeys(derivation.working.values, ZERO)  # what a slip never finds is taken as zero
        for step in steps:
            if not inputs_of(step) <= values.keys() or (not (found := redo(step, values)) and names_of(step)):
                return None
            if self.name in found:
                return found[self.name]
            values.update({name: self.glossary.truth[name] if name in self.stated else found[name] for name in found})
        outcome = self.glossary.outcomes.get(self.name)
        return values.get(self.name) if outcome is None else Consequences(derivation, values, {}).value(outcome)


def _evened(structure: Structure) -> Iterator[tuple[Phrase, Structure]]:
    """The structure with the stiffer members, or one of them, given the rigidity of the most flexible."""
    for kind in ("EI", "EA"):
        sizes = {name: size for name, span in structure.spans.items() if (size := getattr(span, kind))}
        first = next(iter(sizes.values()), None)
        if first is None or any((size / first).symbols for size in sizes.values()):
            continue
        least = min(sizes.values(), key=lambda size: float(size / first))
        # Where rigidities are written as 2EI and 3EI, the slip is to use EI itself.
        bare = least / Exact(least.factors()[0]) if least.symbols else least
        for common in dict.fromkeys((bare, least)):
            odd = [name for name, size in sizes.items() if size != common]
            groups = [odd, *([name] for name in odd if 1 < len(odd) <= _FEW_MEMBERS)] if odd else []
            for group in groups:
                spans = {name: replace(structure.spans[name], **{kind: common}) for name in group}
                cause = Phrase("marking.rigidity_ignored", rigidity=Name(kind), members=group[:_FEW_MEMBERS])
                yield cause, replace(structure, spans={**structure.spans, **spans})
