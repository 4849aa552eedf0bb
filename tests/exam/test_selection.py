from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction
from hashlib import shake_256
from itertools import combinations, islice

import pytest

import classical
from classical.errors import InputError, LimitError, NotApplicableError, UnstableError
from classical.exam.fairness import Rules
from classical.exam.grid import Grid
from classical.exam.plan import Plan
from classical.exam.selection import Selector
from classical.exam.workers import Workers
from classical.methods.options import Options
from classical.report.style import Style
from tests.exam.papers import PROPPED, VARY, propped

PLAN = Plan("text", "", "", 0.005, Style(), Options(), 45, False)


def chosen(problem, count, seed="1", workers=None, tries=1000, **rules):
    selection = Selector(seed, count, Rules(**rules), tries, PLAN).select("p", problem, workers or Workers(), int)
    return [{name: value.fraction for name, value in variant.values.items()} for variant in selection.variants]


def test_the_order_is_a_plain_shuffle_by_the_hash():
    """Papers already handed out depend on this order, so it is worked out again here on a real list."""
    numbers = list(range(1, 41))
    for place in range(40):
        other = place + int(shake_256(f"seed\n{place}".encode()).hexdigest(9), 16) % (40 - place)
        numbers[place], numbers[other] = numbers[other], numbers[place]
    grid = Grid(propped("vary: {w: {from: 1, to: 40}}").vary)
    assert [values["w"] for values in grid.shuffled("seed")] == numbers


def test_every_set_of_values_comes_once():
    grid = Grid(propped("vary: {w: [1, 2, 2.0, 3], L: {from: 4, to: 5.2, step: 0.5}}").vary)
    found = sorted((values["w"].fraction, values["L"].fraction) for values in grid.shuffled("a"))
    assert found == [(w, L) for w in (1, 2, 3) for L in (4, 4.5, 5)]


def test_a_huge_grid_is_not_listed():
    names = "abcdef"
    text = PROPPED.replace("distributed: w", f"distributed: {'+'.join(names)}")
    grid = Grid(classical.loads(text + "vary:\n" + "".join(f"  {n}: {{from: 1, to: 1e12}}\n" for n in names)).vary)
    assert grid.size == 10**72
    assert len({values["f"] for values in islice(grid.shuffled("a"), 20)}) == 20


def test_the_seed_matters_and_the_order_of_vary_does_not():
    first = chosen(propped(), 4)
    assert first == chosen(propped("vary: {w: {from: 1, to: 16}, L: [4, 5, 6, 7, 8, 9]}"), 4)
    assert first != chosen(propped(), 4, seed="2")


@pytest.mark.parametrize("rules", [{}, {"tidy": 2, "nonzero": True, "apart": True}])
def test_asking_for_more_or_using_workers_keeps_the_earlier_ones(rules):
    with ThreadPoolExecutor(2) as pool:
        assert chosen(propped(), 8, workers=Workers(pool, 5), **rules)[:3] == chosen(propped(), 3, **rules)


def test_require_sees_fixed_values_and_choices_that_depend_on_others():
    problem = propped("values: {L: 2*c}\nvary: {c: [2, 3, 4], w: [c, 3*c]}\nrequire: [w > L, L < 8]")
    selection = Selector("1", 2, Rules(), 10, PLAN).select("p", problem, Workers(), int)
    assert sorted((str(v.values["c"]), str(v.values["w"])) for v in selection.variants) == [("2", "3*c"), ("3", "3*c")]


@pytest.mark.parametrize(("relation", "kept"), [("<", [1]), ("<=", [1, 2]), ("=", [2]), ("!=", [1, 3]), (">", [3])])
def test_require_is_exact_on_its_limit(relation, kept):
    problem = propped(f"values: {{L: 0.3}}\nvary: {{w: [1, 2, 3]}}\nrequire: [0.1*w + 0.1 {relation} L]")
    assert sorted(values["w"] for values in chosen(problem, len(kept))) == kept
    with pytest.raises(InputError, match=f"only {len(kept)} variant"):
        chosen(problem, len(kept) + 1)


def test_too_few_are_counted():
    with pytest.raises(InputError, match=r"(?s)only 3 variants exist, not 5.* 6 sets.*in 3, `w > L` does not hold"):
        chosen(propped("vary: {L: [4, 6], w: [3, 5, 7]}\nrequire: [w > L]"), 5)


def test_values_that_make_the_same_problem_count_once():
    problem = classical.loads(PROPPED.replace("distributed: w", "distributed: a*b") + "vary: {a: [1, 2], b: [1, 2]}")
    with pytest.raises(InputError, match="only 3 variants exist"):
        chosen(problem, 4)


@pytest.mark.parametrize(
    ("more", "rules", "cause"),
    [("require: [w > L + 100000]", {}, "does not hold"), ("find: [A.fx]", {"nonzero": True}, "in 3, A.fx is zero")],
)
def test_a_hopeless_search_ends(more, rules, cause):
    problem = propped("vary: {L: {from: 1, to: 90000}, w: {from: 1, to: 90000}}\n" + more)
    with pytest.raises(LimitError, match=f"(?s)only 0 of 2 variants.*8,100,000,000.*{cause}"):
        chosen(problem, 2, tries=3, **rules)


@pytest.mark.parametrize("largest", [1, 4])
def test_tidy_keeps_exactly_the_tidy_ones(largest):
    problem = propped("vary: {L: [5, 6], w: {from: 1, to: 8}}\nfind: [B.fy]")
    tidy = {(L, w) for L in (5, 6) for w in range(1, 9) if Fraction(3 * w * L, 8).denominator <= largest}
    assert {(v["L"], v["w"]) for v in chosen(problem, len(tidy), tidy=largest)} == tidy
    with pytest.raises(InputError, match=f"only {len(tidy)} variants exist"):
        chosen(problem, len(tidy) + 1, tidy=largest)


def test_tidy_looks_at_the_coefficient_of_a_symbol():
    found = chosen(propped("vary: {L: [4], w: {from: 1, to: 9}}\nfind: [B.rz]"), 3, tidy=1)  # wL³/48EI
    assert sorted(values["w"] for values in found) == [3, 6, 9]


def test_nonzero_drops_a_point_of_contraflexure():
    problem = propped("vary: {L: [4, 6, 8], w: [1]}\nfind: [AB.M@2]")  # M is zero at L/4
    assert sorted(values["L"] for values in chosen(problem, 2, nonzero=True)) == [4, 6]
    with pytest.raises(InputError, match=r"in 1, AB.M@2 is zero"):
        chosen(problem, 3, nonzero=True)


def test_nonzero_forgives_the_idle_reaction_of_a_beam():
    assert len(chosen(propped(), 2, nonzero=True)) == 2


def test_apart_keeps_each_answer_beyond_the_tolerance():
    problem = propped("vary: {L: [4], w: {from: 100, to: 110, step: 0.1}}\nfind: [B.fy]")

    def nearest(found):
        return min(abs(a["w"] - b["w"]) / max(a["w"], b["w"]) for a, b in combinations(found, 2))

    assert nearest(chosen(problem, 12)) <= 0.005 < nearest(chosen(problem, 12, apart=True))


def test_a_mechanism_names_its_values():
    arch = "nodes: {A: [0, 0], B: [2, h], C: [4, 0]}\nmembers: [AB, BC]\nhinges: [B]\nsupports: {A: pin, C: pin}\n"
    with pytest.raises(UnstableError, match=r"(?s)p with h = 0: .*`require`"):
        chosen(classical.loads(arch + "loads: [{node: B, force: 1}]\nvary: {h: [0, 1, 2]}"), 3)


def test_a_load_off_its_member_names_its_values():
    text = PROPPED.replace("distributed: w", "force: 1, at: a") + "vary: {L: [4], a: [2, 4.5]}"
    with pytest.raises(InputError, match=r"p with L = 4, a = 4\.5: load 1"):
        chosen(classical.loads(text), 2)


def test_a_method_that_does_not_apply_says_why():
    with pytest.raises(NotApplicableError, match=r"p with .*slope-deflection does not apply: \w+"):
        chosen(propped(VARY + "defaults: {GAs: 100}"), 1)
