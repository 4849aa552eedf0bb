"""A plain textbook stiffness solver in fractions, to judge the core's rounding by.

Each member is cut at its rigid ends and point loads, and what does not deform is given an enormous rigidity.
It needs rational lengths, uniform loads over whole members, and directions given as words.
"""

from collections import defaultdict
from itertools import pairwise

from flint import fmpq, fmpq_mat

from classical.exact import Exact, sqrt
from classical.model import Couple, Distributed, Force, Misfit, Settlement, Target, Temperature

HUGE = fmpq(10) ** 70
RIGID = HUGE**2
DIRECTIONS = {"right": (1, 0), "up": (0, 1), "left": (-1, 0), "down": (0, -1)}


def q(number, default=None):
    return default if number is None else fmpq(*number.fraction.as_integer_ratio())


def exact(number):
    return Exact(int(number.p), int(number.q))


def piece_stiffness(L, EA, EI, GAs):
    phi = 12 * EI / (GAs * L**2)
    a, k = EA / L, EI / (L**3 * (1 + phi))
    v, c, near, far = 12 * k, 6 * L * k, (4 + phi) * L**2 * k, (2 - phi) * L**2 * k
    rows = [[a, 0, 0, -a, 0, 0], [0, v, c, 0, -v, c], [0, c, near, 0, -c, far]]
    return fmpq_mat([*rows, [-a, 0, 0, a, 0, 0], [0, -v, -c, 0, v, -c], [0, c, far, 0, -c, near]])


class Reference:
    def __init__(self, problem):
        self.problem = problem
        self.stiffness, self.loads, self.pieces = defaultdict(fmpq), defaultdict(fmpq), []
        for name in problem.members:
            self.add_member(name)
        for load in problem.loads:
            if getattr(load, "node", None):
                self.add_point_load(load.node, load)
        self.springs = [spring for node in problem.supports for spring in self.support_springs(node)]
        for freedom, k, ground in self.springs:
            self.stiffness[freedom, freedom] += k
            self.loads[freedom] += k * ground

    def support_springs(self, node):
        support = self.problem.supports[node]
        moves = [load for load in self.problem.loads if isinstance(load, Settlement) and load.support == node]
        for index, axis in enumerate(("x", "y", "rz")):
            ground = sum(q(load.size) * (*DIRECTIONS[load.direction], 0)[index] for load in moves)
            yield (node, index), RIGID if axis in support.holds else q(support.springs.get(axis), 0), ground

    def add_point_load(self, point, load):
        shares = (
            (0, 0, 1 if load.direction == "ccw" else -1) if isinstance(load, Couple) else DIRECTIONS[load.direction]
        )
        for index, share in enumerate(shares):
            self.loads[point, index] += share * q(load.size)

    def add_member(self, name):
        member = self.problem.members[name]
        dx, dy = (b - a for a, b in zip(self.problem.nodes[member.start], self.problem.nodes[member.end], strict=True))
        L = q(sqrt(dx**2 + dy**2))
        cos, sin = q(dx) / L, q(dy) / L
        block = [[cos, sin, 0], [-sin, cos, 0], [0, 0, 1]]
        turn = fmpq_mat([row + [0] * 3 for row in block] + [[0] * 3 + row for row in block])
        loads = [load for load in self.problem.loads if getattr(load, "member", None) == name]
        points = [load for load in loads if isinstance(load, Force | Couple)]
        for load in points:
            self.add_point_load((name, q(load.at)), load)
        first, last = q(member.rigid_ends[0]), L - q(member.rigid_ends[1])

        def freedoms(x):
            node = {0: member.start, L: member.end}.get(x, (name, x))
            return [(node, 0), (node, 1), ((name, x) if self.problem.is_hinged(name, node) else node, 2)]

        for left, right in pairwise(sorted({fmpq(0), first, last, L, L * 2 / 7, *(q(load.at) for load in points)})):
            flexible = first <= left < last
            own = q(member.EA, HUGE), q(member.EI), q(member.GAs, RIGID)
            k = piece_stiffness(right - left, *(own if flexible else [RIGID] * 3))
            fixed = fmpq_mat(6, 1)
            for load in loads:
                fixed += self.fixing(load, member, right - left, last - first if flexible else None, cos, sin)
            ends = freedoms(left) + freedoms(right)
            self.pieces.append((name, left, right == L, ends, turn, k, fixed))
            whole, forces = turn.transpose() * k * turn, turn.transpose() * fixed
            for i, row in enumerate(ends):
                self.loads[row] -= forces[i, 0]
                for j, column in enumerate(ends):
                    self.stiffness[row, column] += whole[i, j]

    @staticmethod
    def fixing(load, member, L, flexible_length, cos, sin):
        if isinstance(load, Distributed):
            x, y = (share * q(load.size) for share in DIRECTIONS[load.direction])
            p, w = (x * cos + y * sin) * L, (y * cos - x * sin) * L
            return -fmpq_mat(6, 1, [p / 2, w / 2, w * L / 12, p / 2, w / 2, -w * L / 12])
        strain = curvature = 0
        if isinstance(load, Misfit) and flexible_length:
            strain = q(load.size) / flexible_length
        if isinstance(load, Temperature) and flexible_length:
            top, bottom = (q(face * member.alpha) for face in load.faces)
            strain, curvature = (top + bottom) / 2, (bottom - top) / q(member.depth)
        N, M = q(member.EA, HUGE) * strain, q(member.EI) * curvature
        return fmpq_mat(6, 1, [N, 0, M, -N, 0, -M])

    def results(self):
        """Raises ZeroDivisionError for a mechanism."""
        order = list(dict.fromkeys(row for (row, _), k in self.stiffness.items() if k))
        matrix = fmpq_mat([[self.stiffness.get((row, column), 0) for column in order] for row in order])
        moved = dict(zip(order, matrix.solve(fmpq_mat([[self.loads[row]] for row in order])).entries(), strict=True))
        found = {
            Target(node, component): moved[node, index]
            for node in self.problem.nodes
            for index, component in enumerate(("ux", "uy", "rz"))
            if (node, index) in moved and (index < 2 or any((node, 2) in piece[3] for piece in self.pieces))
        }
        for (node, index), k, ground in self.springs:
            found[Target(node, ("fx", "fy", "mz")[index])] = k * (ground - moved.get((node, index), fmpq(0)))
        for name, left, is_last, ends, turn, k, fixed in self.pieces:
            local = turn * fmpq_mat([[moved[end]] for end in ends])
            forces = (k * local + fixed).entries()
            found[Target(name, "deflection", exact(left))] = local[1, 0]
            found[Target(name, "slope", exact(left))] = local[2, 0]
            for end, present, offset in (("start", left == 0, 0), ("end", is_last, 3)):
                for index, component in enumerate(("fx", "fy", "mz") if present else ()):
                    found[Target(name, f"{end}.{component}")] = forces[offset + index]
        # What the enormous rigidities let through is no part of the answer.
        return {key: exact(value if abs(value) > fmpq(1, 10**36) else fmpq(0)) for key, value in found.items()}
