"""One timed piece of work in this process: `python -m benchmarks.jobs NAME` prints its times and answers as JSON."""

import gc
import json
import resource
import sys
import time
from collections.abc import Callable, Mapping
from fractions import Fraction
from functools import partial
from itertools import product
from typing import TYPE_CHECKING, NamedTuple

from benchmarks import peers, problems
from benchmarks.peers import SHARES, VALUES, Answers

if TYPE_CHECKING:
    from classical.mechanics.results import Results

PORTAL = {"h": 4, "L": 6, "EI1": 40_000, "EI2": 60_000, "P": 10, "w": 20}


class Job(NamedTuple):
    warm_up: Callable[[], Answers]  # a small, different problem, which brings in every late import
    work: Callable[[], Answers]


def beam(text: str) -> Answers:
    """The reactions, and the deflection curve of every span."""
    from classical.exact import Exact

    results = _results(text)
    curves = [results.curve(member, "deflection") for member in results.structure.spans]

    def answers() -> list[float]:
        reactions = [reaction.y for reaction in results.forces.reactions.values()]
        # The point load parts each curve into two pieces, and there is one share in each.
        deflections = [
            curve.polynomials[piece](curve.stations[-1] * Exact(share))
            for curve, (piece, share) in product(curves, enumerate(SHARES))
        ]
        return [value.approximate(VALUES) for value in (*reactions, *deflections)]

    return answers


def frame(text: str, method: str) -> Answers:
    results = _results(text, method)
    reactions = [part for reaction in results.forces.reactions.values() for part in reaction]
    roof = [node for node in results.structure.nodes if node.endswith("_0")][-1]
    return lambda: [float(value) for value in (*reactions, results.translation(roof)[0])]


def latex(text: str, values: Mapping[str, int | Fraction]) -> Answers:
    import classical

    solution = classical.solve(classical.loads(text), "slope-deflection")
    solution.render("tex")

    def answers() -> list[float]:
        reactions = [part for reaction in solution["reactions"].values() for part in reaction.values()]
        return [float(part.xreplace({s: values[s.name] for s in part.free_symbols})) for part in reactions]

    return answers


def _results(text: str, method: str = "slope-deflection") -> "Results":
    from classical.analysis import analyse
    from classical.reading import loads

    return analyse(loads(text), method).results


_small_beam, _small_frame = partial(beam, problems.continuous_beam(2)), partial(frame, problems.frame(2, 1))
_small_page = partial(latex, problems.portal(3, 5, 7, 9, 13, 17), {})
JOBS = {
    "30 spans": Job(_small_beam, partial(beam, problems.continuous_beam(30))),
    "300 spans": Job(_small_beam, partial(beam, problems.continuous_beam(300))),
    "sympy": Job(partial(peers.sympy_beam, 2), partial(peers.sympy_beam, 30)),
    "pynite": Job(partial(peers.pynite_frame, 2, 1), partial(peers.pynite_frame, 10, 5)),
    **{
        method: Job(partial(_small_frame, method), partial(frame, problems.frame(10, 5), method))
        for method in ("slope-deflection", "force")
    },
    "numeric portal": Job(_small_page, partial(latex, problems.portal(**PORTAL), {})),
    "symbolic portal": Job(_small_page, partial(latex, problems.portal(*PORTAL), PORTAL)),
    "gable": Job(_small_page, partial(latex, problems.gable(), {})),
}


def main(name: str) -> None:
    job = JOBS[name]
    job.warm_up()
    gc.collect()  # or the collection that the imports have made due falls on one side by chance
    wall, cpu = time.perf_counter(), time.process_time()
    answers = job.work()
    times = {"wall": time.perf_counter() - wall, "cpu": time.process_time() - cpu}
    memory = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss  # before reading off the answers adds to it
    print(json.dumps({**times, "memory": memory, "answers": answers()}))


if __name__ == "__main__":
    main(sys.argv[1])
