"""Whether a load can act where it is put."""

from __future__ import annotations

from typing import TYPE_CHECKING

from classical.errors import InputError
from classical.exact import ZERO
from classical.exact.functions import evident_sign
from classical.model.faults import require_known
from classical.model.loads import Couple, Distributed, Force, Load, Settlement, SupportRotation, Temperature
from classical.model.measured import plain
from classical.model.members import Member
from classical.model.placing import chord, heading, is_along, is_placed, require_on_member, squared_length

if TYPE_CHECKING:
    from classical.model.problem import Problem


def check_load(problem: Problem, load: Load) -> None:
    if isinstance(load, Settlement | SupportRotation):
        _check_movement(problem, load)
        return
    if load.member is None:
        require_known("node", str(load.node), problem.nodes)
        return
    require_known("member", load.member, problem.members)
    member = problem.members[load.member]
    if isinstance(load, Temperature):
        _check_temperature(member, load)
    elif isinstance(load, Force | Couple | Distributed) and is_placed(problem, member):
        if member.type == "bar" and (isinstance(load, Couple) or not is_along(problem, member, load.direction)):
            raise InputError(
                f"{load.member} is a bar, and carries axial force only: load its nodes, or make it a beam with hinges"
            )
        if isinstance(load, Distributed):
            _check_extent(problem, load)
        elif load.at is not None:
            require_on_member(problem, load.member, load.at)


def _check_movement(problem: Problem, load: Settlement | SupportRotation) -> None:
    require_known("support", load.support, problem.supports)
    support = problem.supports[load.support]
    if isinstance(load, SupportRotation):
        if "rz" not in support.holds and support.krz is None:
            raise InputError(f"the support at {load.support} turns freely, so its rotation would do nothing")
    elif not support.resists(*heading(load.direction)):
        raise InputError(
            f"the support at {load.support} holds nothing in the direction {load.direction}, so this would do nothing"
        )


def _check_temperature(member: Member, load: Temperature) -> None:
    top, bottom = load.faces
    if member.alpha is None:
        raise InputError(f"a temperature needs the expansion coefficient `alpha` of {load.member}")
    if top != bottom and member.type == "bar":
        raise InputError(f"{load.member} is a bar, and cannot bend under a temperature gradient")
    if top != bottom and member.section_depth is None:
        raise InputError(f"a temperature gradient needs the `depth` or `section` of {load.member}")


def _check_extent(problem: Problem, load: Distributed) -> None:
    for position in (load.start, load.end):
        if position is not None:
            require_on_member(problem, load.member, position)
    start = load.start or ZERO
    if load.end is not None and evident_sign(load.end - start) in (0, -1):
        raise InputError(f"`from` ({plain(start)}) must come before `to` ({plain(load.end)}) along {load.member}")
    if start and start * start == squared_length(chord(problem, problem.members[load.member])):
        raise InputError(f"`from` ({plain(start)}) is the end of {load.member}, so nothing is loaded")
