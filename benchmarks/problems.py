"""The problems that are timed, as the text that a user would type."""

from itertools import product

BAY, STOREY = 6, 4  # m
COLUMN, GIRDER = 40_000, 60_000  # EI, kN·m²
FLOOR_LOAD, WIND = 20, 10  # kN/m and kN


def continuous_beam(spans: int) -> str:
    return _file(
        nodes=[f"n{i}: [{i}*L, 0]" for i in range(spans + 1)],
        members=[f"s{i}: {{nodes: [n{i}, n{i + 1}]}}" for i in range(spans)],
        supports=["n0: pin", *(f"n{i + 1}: roller" for i in range(spans))],
        loads=[f"- {{member: s{i}, {load}}}" for i in range(spans) for load in ("distributed: w", "force: P, at: L/2")],
    )


def joint(floor: int, line: int) -> str:
    return f"n{floor}_{line}"


def frame_members(storeys: int, bays: int) -> list[tuple[str, str, str, int]]:
    """Each member's name, start, end and rigidity."""
    floors = range(1, storeys + 1)
    return [
        *((f"c{i}_{j}", joint(i - 1, j), joint(i, j), COLUMN) for i, j in product(floors, range(bays + 1))),
        *((f"g{i}_{j}", joint(i, j), joint(i, j + 1), GIRDER) for i, j in product(floors, range(bays))),
    ]


def frame(storeys: int, bays: int) -> str:
    """On fixed feet, with a uniform load on every girder and wind at every floor."""
    members = frame_members(storeys, bays)
    return _file(
        nodes=[f"{joint(i, j)}: [{j * BAY}, {i * STOREY}]" for i, j in product(range(storeys + 1), range(bays + 1))],
        members=[f"{name}: {{nodes: [{start}, {end}], EI: {EI}}}" for name, start, end, EI in members],
        supports=[f"{joint(0, j)}: fixed" for j in range(bays + 1)],
        loads=[
            *(f"- {{member: {name}, distributed: {FLOOR_LOAD}}}" for name, *_, EI in members if EI == GIRDER),
            *(f"- {{node: {joint(i + 1, 0)}, force: {WIND}, direction: right}}" for i in range(storeys)),
        ],
    )


def portal(h: object, L: object, EI1: object, EI2: object, P: object, w: object) -> str:
    return _file(
        nodes=["A: [0, 0]", f"B: [0, {h}]", f"C: [{L}, {h}]", f"D: [{L}, 0]"],
        members=[f"AB: {{EI: {EI1}}}", f"BC: {{EI: {EI2}}}", f"CD: {{EI: {EI1}}}"],
        supports=["A: fixed", "D: fixed"],
        loads=[f"- {{node: B, force: {P}, direction: right}}", f"- {{member: BC, distributed: {w}}}"],
    )


def gable() -> str:
    """A leg of √17, and rafters of √13 and √29."""
    return _file(
        nodes=["A: [0, 0]", "B: [1, 4]", "C: [4, 6]", "D: [9, 4]", "E: [9, 0]"],
        members=[f"{name}: {{EI: {COLUMN}}}" for name in ("AB", "BC", "CD", "DE")],
        supports=["A: fixed", "E: fixed"],
        loads=[f"- {{node: B, force: {WIND}, direction: right}}", f"- {{member: BC, distributed: {FLOOR_LOAD}}}"],
    )


def _file(**sections: list[str]) -> str:
    return "".join(f"{key}:\n" + "".join(f"  {line}\n" for line in lines) for key, lines in sections.items())
