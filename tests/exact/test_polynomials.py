import pytest

from classical.exact import ONE, ZERO, Exact, Piecewise, Polynomial, X, sqrt, symbol
from classical.exact.formula import Name, given
from tests.exact.samples import L, a, b, root

x = symbol("x")


def test_powers_of_x_are_gathered():
    assert Polynomial.of(a * (x - L) ** 2 / L) == Polynomial([a * L, -2 * a, a / L])


@pytest.mark.parametrize("number", [1 / x, sqrt(x), x / (x + L)])
def test_other_functions_of_x_are_refused(number):
    with pytest.raises(ValueError, match="not a polynomial"):
        Polynomial.of(number)


def test_calculus_and_changes_of_variable():
    parabola = X * (L - X)
    assert parabola.integral(ZERO, L) == L**3 / 6
    assert parabola.derivative() == L - 2 * X
    assert parabola.compose(L - X) == parabola
    assert parabola.stretched(L) == X * (1 - X) * L**2


def test_division_leaves_a_remainder():
    divisor, quotient, rest = X**2 * root(2) - a, X**2 * b + X + 3, X * L - 1
    assert divmod(divisor * quotient + rest, divisor) == (quotient, rest)
    assert divmod(rest, divisor) == (Polynomial(), rest)


def test_a_piecewise_integral_is_continuous_across_a_jump():
    shear = Piecewise((ZERO, a, L), (Polynomial([L - a]), Polynomial([-a])))
    moment = shear.antiderivative()
    assert (shear.before(a), shear.after(a)) == (L - a, -a)
    assert moment.before(a) == moment.after(a) == a * (L - a)
    assert moment.integral() == a * (L - a) * L / 2
    assert Piecewise.uniform((ZERO, a, L), X).merged() == [(ZERO, L, X)]


def test_a_formula_is_linear_in_the_names_that_have_no_value():
    near, far = Name("theta", "A"), Name("theta", "B")
    formula = 2 * given("k", a) / given("L", L) * (2 * near + far) - 5
    assert formula.evaluate({near: ONE, far: b}) == 2 * a * (2 + b) / L - 5
    linear = formula.linear({far: ZERO})
    assert (linear.coefficients, linear.constant) == ({near: 4 * a / L}, Exact(-5))
