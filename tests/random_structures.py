"""Seeded random problems, with every feature that the model has."""

from fractions import Fraction
from itertools import pairwise
from random import Random

from hypothesis import HealthCheck, Phase, reject, settings
from hypothesis import strategies as st

import classical
from classical import Couple, Distributed, Force, Member, Misfit, Settlement, Support, SupportRotation, Temperature
from classical.errors import InputError, UnstableError
from classical.exact import Exact, sqrt, symbol
from classical.mechanics.stability import stable
from classical.mechanics.structure import Structure

seeds = st.integers(0, 10**6)


def quick(examples):
    """A smaller seed is no simpler a structure, so nothing is shrunk."""
    quiet = {"deadline": None, "database": None, "suppress_health_check": list(HealthCheck)}
    return settings(max_examples=examples, derandomize=True, phases=[Phase.generate], **quiet)


def standing(make, seed, **options):
    """A stable problem from `make`. Mechanisms, and movements that would stretch a rigid member, are drawn again."""
    for attempt in range(200):
        try:
            problem = make(Random(f"{seed} {attempt}"), **options)
            stable(Structure.of(problem))
        except (UnstableError, InputError):
            continue
        return problem
    return reject()


def beam(random, plain=False):
    """A straight beam. A `plain` one has no hinges, springs or guides, as the three-moment equation asks."""
    x, nodes = 0, {}
    for name in "ABCDE"[: random.randint(2, 5)]:
        nodes[name] = (x, 0)
        x += random.choice([2, 3, 4, 5, 6, Fraction(5, 2)])
    names = list(nodes)
    supports = {}
    for name in names:
        outer = name in (names[0], names[-1])
        kinds = ["pin", "roller", "roller", *(["fixed", "fixed", None] if outer else [])]
        if not plain:
            kinds += [None, "fixed", Support(ky=3), Support(("x", "rz")), Support(("y",), krz=2)]
        if kind := random.choice(kinds):
            supports[name] = kind
    hinges = [name for name in names[1:-1] if not plain and random.random() < 0.2]
    pairs = list(pairwise(names))
    return _problem(random, nodes, pairs, supports, hinges, upright=plain or random.random() < 0.7, plain=plain)


def frame(random, elastic=False):
    """Bays and storeys with leaning legs, gables and overhangs. An `elastic` one may stretch, shear and have bars."""
    bays, storeys = random.choice([(1, 1), (1, 1), (2, 1), (1, 2)])
    nodes = {f"n{i}{j}": (6 * i, 4 * j) for j in range(storeys + 1) for i in range(bays + 1)}
    for i in range(bays + 1):
        x, y = random.choice([(0, 0), (0, 0), (0, 0), (0, 1), (-3 if not i else 3, 0), (1, 0)])
        nodes[f"n{i}0"] = (6 * i + x, y)
    pairs = [(f"n{i}{j}", f"n{i}{j + 1}") for j in range(storeys) for i in range(bays + 1)]
    pairs += [(f"n{i}{j}", f"n{i + 1}{j}") for j in range(1, storeys + 1) for i in range(bays)]
    if random.random() < 0.3:
        left, right = pairs.pop()
        nodes["top"] = (nodes[left][0] + 3, 4 * storeys + random.choice([4, 3]))
        pairs += [(left, "top"), ("top", right)]
    if random.random() < 0.3:
        nodes["tip"] = (-2, 4)
        pairs.append(("n01", "tip"))
        if random.random() < 0.4:
            nodes["post"] = (-2, 6)
            pairs.append(("tip", "post"))
    if random.random() < 0.2:
        pairs.append(("n00", "n11"))
    kinds = ["fixed"] * 3 + ["pin"] * 3 + ["roller", Support(("y", "rz")), Support(("y",), angle=30)]
    kinds += [Support(("y",), kx=2), Support(("x", "y"), krz=5), Support(("x",), ky=4), Support(("y",), angle=45, kx=1)]
    supports = {f"n{i}0": random.choice(kinds) for i in range(bays + 1)}
    if random.random() < 0.2:
        supports[f"n{bays}1"] = random.choice(["pin", "roller", Support(kx=1)])
    hinges = [name for name in nodes if random.random() < 0.08]
    return _problem(random, nodes, pairs, supports, hinges, elastic=elastic)


def truss(random):
    panels = random.randint(1, 3)
    height = random.choice([3, 4])
    nodes = {f"{row}{i}": (4 * i, y) for row, y in (("L", 0), ("U", height)) for i in range(panels + 1)}
    pairs = [(f"L{i}", f"U{i}") for i in range(panels + 1)]
    for i in range(panels):
        diagonals = [(f"L{i}", f"U{i + 1}"), (f"U{i}", f"L{i + 1}")]
        pairs += [(f"L{i}", f"L{i + 1}"), (f"U{i}", f"U{i + 1}"), *random.sample(diagonals, random.randint(1, 2))]
    members = {a + b: Member(a, b, type="bar", EA=random.randint(1, 3) * 100, alpha="1/1000") for a, b in pairs}
    supports = {"L0": "pin", f"L{panels}": random.choice(["pin", "roller", Support(ky=9), Support(("y",), angle=30)])}
    loads = [
        Force(random.randint(1, 9), node=node, direction=random.choice(["down", "right"]))
        for node in random.sample(list(nodes), 2)
    ]
    bar = random.choice(list(members))
    extra = [Temperature(20, member=bar), Misfit("1/50", member=bar), Settlement("1/20", support="L0")]
    loads += random.sample([*extra, Force(2, member=bar, at=1, direction="axial")], random.randint(0, 2))
    return classical.Problem(nodes, members, supports, loads, find=[f"{random.choice(list(nodes))}.uy"])


def _problem(random, nodes, pairs, supports, hinges, *, upright=False, plain=False, elastic=False):
    members, loads, find = {}, [], []
    scale = symbol("EI") if not elastic and random.random() < 0.3 else Exact(10)
    for pair in pairs:
        start, end = pair if random.random() < 0.75 else pair[::-1]
        name = start + end
        length = sqrt(Exact(Fraction(sum((a - b) ** 2 for a, b in zip(nodes[start], nodes[end], strict=True)))))
        if elastic and random.random() < 0.1:
            members[name] = Member(start, end, type="bar", EA=50)
            continue
        extra = {"hinges": [random.choice(pair)]} if not plain and random.random() < 0.08 else {}
        if elastic:
            choices = {"EA": 200, "GAs": 60, "rigid_ends": ["1/2", "1/4"]}
            extra |= {key: value for key, value in choices.items() if random.random() < 0.4}
        members[name] = Member(start, end, EI=scale * random.randint(1, 3), alpha="1/1000", depth="1/2", **extra)
        loads += [_member_load(random, name, length, upright) for _ in range(random.choice([0, 1, 1, 2]))]
        if random.random() < 0.4:
            component = random.choice(["deflection", "deflection", "slope", "M", "V", "N"])
            find.append(f"{name}.{component}@{length * random.randint(0, 4) / 4}")
    for node in random.sample(list(nodes), 2):
        if random.random() < 0.6:
            loads.append(Force(random.randint(1, 9), node=node, direction=_direction(random, upright, on_member=False)))
        elif random.random() < 0.6:
            loads.append(Couple(random.randint(1, 9), node=node, direction=random.choice(["cw", "ccw"])))
    if supports and random.random() < 0.3:
        node = random.choice(list(supports))
        turn = SupportRotation("1/100", support=node, direction="cw")
        loads.append(turn if random.random() < 0.3 else Settlement("1/10", support=node))
    find.append(f"{random.choice(list(nodes))}.{random.choice(['uy', 'rz'])}")
    return classical.Problem(nodes, members, supports, loads, hinges=hinges, find=find)


def _direction(random, upright, on_member=True):
    if upright:
        return random.choice(["down", "down", "up"])
    return random.choice(["down", "down", "right", "left", 45, *(["normal", "axial"] if on_member else [])])


def _member_load(random, member, length, upright):
    size, direction = random.randint(1, 9), _direction(random, upright)
    first, last = (length * quarter / 4 for quarter in sorted(random.sample(range(5), 2)))
    part = random.choice([{}, {"start": first, "end": last}])
    at = random.choice([first, last])
    kinds = [
        lambda: Force(size, member=member, at=at, direction=direction),
        lambda: Distributed(size, member=member, direction=direction, **part),
        lambda: Couple(size, member=member, at=at, direction=random.choice(["cw", "ccw"])),
        lambda: Distributed([random.choice([0, -2, 3]), size], member=member, direction=direction, **part),
        lambda: Distributed("x^2/4", member=member, **part),
        lambda: Distributed(size, member=member, per="projection", direction="down" if upright else "normal"),
        lambda: Temperature([random.choice([-5, 5]), random.choice([5, 15])], member=member),
        lambda: Misfit("1/50", member=member),
    ]
    return random.choices(kinds, [5, 5, 2, 2, 1, 1, 1, 1])[0]()
