"""The grammar of quantities, by recursive descent.

sum      = product {(+ | -) product}
product  = signed {(* | /) signed | power | unit}
signed   = {+ | -} power
power    = primary [^ signed]
primary  = number | name | (sum) | function primary
"""

import re
from collections.abc import Callable

from classical.errors import InputError
from classical.exact import ONE, PI, symbol
from classical.quantities import limits
from classical.quantities.catalogue import Unit, find_unit
from classical.quantities.dimension import ROTATION, TEMPERATURE
from classical.quantities.measure import Measure
from classical.quantities.numerals import numeral
from classical.quantities.spelling import shown, suggestion
from classical.quantities.suffix import Setting
from classical.quantities.tokens import FUNCTIONS, GREEK, Token, tokenize

_ENDLESS = ("inf", "infinity", "infinite", "oo", "rigid", "kaku")
_NOT_NUMBERS = ("nan", "null", "none", "true", "false", "yes")
_FUNCTION_LIKE = re.compile(r"ln|tg|[a-z]{3}\w*", re.IGNORECASE)


class Parser:
    def __init__(self, text: str, setting: Setting) -> None:
        self.tokens = tokenize(text, setting.known)
        self.setting = setting
        self.place = self.depth = 0

    def whole(self) -> Measure:
        value = self._sum()
        if self._peek().kind != "end":
            raise self._unexpected()
        return value

    def _peek(self, ahead: int = 0) -> Token:
        return self.tokens[min(self.place + ahead, len(self.tokens) - 1)]

    def _take(self, *signs: str) -> str | None:
        token = self._peek()
        if token.kind != "sign" or token.text not in signs:
            return None
        self.place += 1
        return token.text

    def _text(self, start: int, end: int) -> str:
        return "".join(" " * token.spaced + token.text for token in self.tokens[start:end]).strip()

    def _unexpected(self) -> InputError:
        token = self._peek()
        if token.kind == "end":
            return InputError("it ends too soon" if self.place else "a number or a symbol is needed")
        if token.kind == "number":
            return InputError(f"a sign such as + or * is missing before {token.text}")
        return InputError(f"{shown(token.text)} does not belong here")

    def _nested(self, rule: Callable[[], Measure]) -> Measure:
        self.depth += 1
        limits.require_within(self.depth, limits.NESTING, "levels of brackets and powers")
        value = rule()
        self.depth -= 1
        return value

    def _sum(self) -> Measure:
        value = self._product()
        while sign := self._take("+", "-"):
            value += self._product() if sign == "+" else -self._product()
        return value

    def _product(self) -> Measure:
        start = self.place
        value = self._signed()
        while True:
            if unit := self._unit():
                value *= unit
            elif self._take("*"):
                value *= self._signed()
            elif self._take("/"):
                value /= self._divisor(value, start)
            elif self._adjoins():
                if self._peek().spaced and self.tokens[self.place - 1].kind == "number":
                    self.setting.refuse_unknown_unit(self._peek())
                value *= self._power()
            else:
                return value

    def _adjoins(self) -> bool:
        """Whether a factor follows with no sign before it, as in 2EI."""
        return (self._peek().kind == "name" or self._peek().text == "(") and not self._unit_ahead()

    def _divisor(self, dividend: Measure, start: int) -> Measure:
        if (unit := self._unit_ahead()) and unit.dimension == TEMPERATURE:
            return self._unit_power(unit)
        below = self.place
        divisor = self._signed()
        if dividend.dimension and not divisor.number.symbols and self._unit_ahead():
            return divisor * (self._unit() or Measure(ONE))  # 10 kN / 2 m
        if not self._adjoins():
            return divisor
        cut, first = self.place, self._peek()
        is_fraction = not dividend.number.symbols and not divisor.number.symbols
        is_rigidity = self.setting.known is not None and first.text[0] in "EG"
        if is_fraction and first.spaced and not is_rigidity and self.tokens[cut - 1].kind == "number":
            return divisor  # 2/3 L
        while self._adjoins():
            divisor *= self._power()
        if self.setting.known is not None and (not is_fraction or (is_rigidity and not first.spaced)):
            return divisor  # wL^3/24EI
        above, left, right = self._text(start, below - 1), self._text(below, cut), self._text(cut, self.place)
        raise InputError(f"it is ambiguous: write ({above}/{left})*{right} or {above}/({left}*{right})")

    def _signed(self) -> Measure:
        negative = False
        while sign := self._take("+", "-"):
            negative ^= sign == "-"
        return -self._power() if negative else self._power()

    def _power(self) -> Measure:
        base = self._primary()
        return base ** self._nested(self._signed) if self._take("^") else base

    def _primary(self) -> Measure:
        token = self._peek()
        if self._take("("):
            value = self._nested(self._sum)
            if not self._take(")"):
                raise InputError("a bracket is not closed") if self._peek().kind == "end" else self._unexpected()
            return value
        if token.kind not in ("number", "name") or token.text[0] == "°":
            raise self._unexpected()
        self.place += 1
        if token.kind == "number":
            if re.fullmatch(r"[xX][0-9]\w*", self._peek().text):
                raise InputError("write * for times, and ^ for a power")
            return Measure(numeral(token.text))
        return self._function(token.text) if token.text in FUNCTIONS else self._symbol(token.text)

    def _function(self, name: str) -> Measure:
        bracketed = self._peek().text == "("
        argument = self._nested(self._primary)
        if not bracketed and (unit := self._unit_ahead()) and unit.dimension == ROTATION:
            argument *= self._unit_power(unit)  # cos 30°
        if not bracketed and name != "sqrt" and (self._adjoins() or self._peek().text in ("/", "^")):
            raise InputError(f"put brackets round the angle of {name}")
        return argument.apply(name)

    def _symbol(self, name: str) -> Measure:
        known = self.setting.known
        if name in ("pi", "Pi", "PI"):
            return Measure(PI)
        if name not in (known or ()):
            if self._peek().text == "(" and _FUNCTION_LIKE.fullmatch(name) and name.lower() not in GREEK:
                raise InputError(f"unknown function '{name}'; the functions are {', '.join(FUNCTIONS)}")
            if name.lower() in _ENDLESS:
                raise InputError(
                    f"'{name}' is not a number; a beam with no EA does not stretch, and `rigid_ends` do not bend"
                )
            if name.lower() in _NOT_NUMBERS:
                raise InputError(f"'{name}' is not a number")
            if known is not None:
                raise InputError(f"the problem has no symbol '{name}'{suggestion(name, sorted(known))}")
        limits.count_symbol(name)
        return Measure(symbol(name))

    def _unit_ahead(self) -> Unit | None:
        token = self._peek()
        if token.kind != "name":
            return None
        compound = self.setting.starts_compound(token, self._peek(1), self._peek(2))
        return compound or self.setting.first_unit(token, self._peek(1))

    def _unit(self) -> Measure | None:
        if not (unit := self._unit_ahead()):
            return None
        value = self._unit_power(unit)
        while True:
            token = self._peek()
            if token.text == "/" and self._peek(1).text == "(" and self._is_unit_group(2):
                self.place += 2
                value /= self._nested(lambda: self._unit() or Measure(ONE))
                if not self._take(")"):
                    raise self._unexpected()
                continue
            joined = token.text in ("*", "/") or (token.text in ("-", ".") and not token.spaced)
            following = self._peek(joined)
            is_free = following.kind == "name" and following.text not in (self.setting.known or ())
            if not is_free or not (unit := find_unit(following.text, any_letter=token.text != "*")):
                if token.text != "*":
                    self.setting.refuse_unknown_unit(following)
                return value
            self.place += joined
            value = value / self._unit_power(unit) if token.text == "/" else value * self._unit_power(unit)

    def _is_unit_group(self, ahead: int) -> bool:
        return self.setting.first_unit(self._peek(ahead), self._peek(ahead + 1)) is not None

    def _unit_power(self, unit: Unit) -> Measure:
        value = self.setting.measure(unit, self._peek().text)
        self.place += 1
        return value ** self._nested(self._signed) if self._take("^") else value
