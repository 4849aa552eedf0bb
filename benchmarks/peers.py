"""The same problems in SymPy's `Beam` and in PyNite. Each returns a function that reads off its answers, untimed."""

from collections.abc import Callable
from fractions import Fraction
from itertools import product

from benchmarks import problems

Answers = Callable[[], list[float]]

VALUES = {"L": Fraction(7), "w": Fraction(3), "P": Fraction(11), "EI": Fraction(1300)}  # where answers are compared
SHARES = (Fraction(1, 3), Fraction(4, 5))  # of each span, where deflections are compared
_AREA = 1e12  # with E = 1; PyNite has no member that does not stretch, so its answers agree to about six digits


def sympy_beam(spans: int) -> Answers:
    from sympy import Rational, symbols
    from sympy.physics.continuum_mechanics.beam import Beam

    L, w, P, EI = letters = symbols(list(VALUES), positive=True)
    reactions = symbols(f"R0:{spans + 1}")
    beam = Beam(spans * L, EI, 1)
    for i, reaction in enumerate(reactions):
        beam.apply_load(reaction, i * L, -1)
        beam.bc_deflection.append((i * L, 0))
    beam.apply_load(-w, 0, 0)
    for i in range(spans):
        beam.apply_load(-P, i * L + L / 2, -1)
    beam.solve_for_reaction_loads(*reactions)
    deflection = beam.deflection()

    def answers() -> list[float]:
        values = dict(zip(letters, map(Rational, VALUES.values()), strict=True))
        curve = deflection.xreplace(values)
        places = [Rational((i + share) * VALUES["L"]) for i, share in product(range(spans), SHARES)]
        return [
            *(float(beam.reaction_loads[reaction].xreplace(values)) for reaction in reactions),
            *(float(curve.xreplace({beam.variable: place})) for place in places),
        ]

    return answers


def pynite_frame(storeys: int, bays: int) -> Answers:
    from Pynite import FEModel3D

    model = FEModel3D()
    model.add_material("unit", 1, 1, 0.3, 0)
    for EI in (problems.COLUMN, problems.GIRDER):
        model.add_section(str(EI), _AREA, EI, EI, EI)
    for i, j in product(range(storeys + 1), range(bays + 1)):
        model.add_node(problems.joint(i, j), j * problems.BAY, i * problems.STOREY, 0)
        model.def_support(problems.joint(i, j), i == 0, i == 0, True, True, True, i == 0)
    for name, start, end, EI in problems.frame_members(storeys, bays):
        model.add_member(name, start, end, "unit", str(EI))
        if EI == problems.GIRDER:
            model.add_member_dist_load(name, "FY", -problems.FLOOR_LOAD, -problems.FLOOR_LOAD)
    for i in range(storeys):
        model.add_node_load(problems.joint(i + 1, 0), "FX", problems.WIND)
    model.analyze_linear()

    def answers() -> list[float]:
        feet = [model.nodes[problems.joint(0, j)] for j in range(bays + 1)]
        reactions = [float(part["Combo 1"]) for foot in feet for part in (foot.RxnFX, foot.RxnFY, foot.RxnMZ)]
        return [*reactions, float(model.nodes[problems.joint(storeys, 0)].DX["Combo 1"])]

    return answers
