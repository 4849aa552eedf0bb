import pytest

from classical.report.maths.latex import latex
from classical.report.maths.markup import MarkupError, read_markup
from classical.report.maths.plain import plain


@pytest.mark.parametrize(
    ("source", "text", "tex"),
    [
        (
            "M_{AB} = {2EI}/{L}(2θ_A - 3psi) + FEM_AB",
            "M_AB = (2EI/L)(2θ_A − 3ψ) + FEM_AB",
            r"M_{AB} = \frac{2EI}{L}(2\theta_{A} - 3\psi) + \mathrm{FEM}_{AB}",
        ),
        ("EI v'' = -M", "EI v″ = −M", r"EI\,v^{\prime\prime} = -M"),
        ("∫_0^L m_i M₀ dx", "∫₀ᴸ m_i M₀ dx", r"\int_{0}^{L}m_{i}\,M_{0}\,dx"),
        ("⟨x − a⟩^2", "⟨x − a⟩²", r"\langle x - a\rangle^{2}"),
        ("6A x̄/L", "6A x̄/L", r"6A\,\bar{x}/L"),
        ("f_12X_2", "f₁₂X₂", "f_{12}X_{2}"),
        ("M_{i-1}", "M_(i−1)", "M_{i - 1}"),
        ("M_max", "M_max", r"M_{\mathrm{max}}"),
        ("√(a^2 + b²)", "√(a² + b²)", r"\sqrt{a^{2} + b^{2}}"),
        ('x = 0 "at" A', "x = 0 at A", r"x = 0\;\mathrm{at}\;A"),
        ("½ L", "½ L", r"\tfrac{1}{2}\,L"),
    ],
)
def test_markup(source, text, tex):
    assert plain(read_markup(source)) == text
    assert latex(read_markup(source)) == tex


def test_the_point_becomes_the_decimal_mark():
    assert latex(read_markup("0.5L", ",")) == "0{,}5L"


@pytest.mark.parametrize("source", ["(a + b", "a}", "M_", "x^2^3", r"\frac{a}{b}", '"open'])
def test_faulty_markup_is_refused(source):
    with pytest.raises(MarkupError):
        read_markup(source)
