"""Reads printed mathematics back, as a student with a calculator would. It shares nothing with the printers."""

import math
import re
import unicodedata

_VULGAR = "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞"
_TOKEN = re.compile(r"\d+\.?\d*|[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+|EI|cos|sin|\S")


def read(text, symbols):
    tokens = ["end", *reversed(_TOKEN.findall(text))]

    def take(*wanted):
        return tokens.pop() if tokens[-1] in wanted else None

    def total():
        value = -product() if take("−") else product()
        while sign := take("+", "−"):
            value += product() if sign == "+" else -product()
        return value

    def product():
        value = power()
        while tokens[-1] not in ("+", "−", ")", "end"):
            if take("/"):
                value /= power()
                assert tokens[-1] in ("+", "−", ")", "end"), f"what follows the divisor is ambiguous in {text}"
            else:
                assert take("·", "×") or not (tokens[-1][0].isdecimal() or tokens[-1] in _VULGAR), text
                value *= power()
        return value

    def power():
        value = atom()
        if tokens[-1][0] in "⁰¹²³⁴⁵⁶⁷⁸⁹⁻":
            value **= int(unicodedata.normalize("NFKC", tokens.pop()).replace("−", "-"))
        return value

    def atom():
        token = tokens.pop()
        if token == "(":
            value = total()
            assert take(")"), text
            return value
        if token == "√":
            return math.sqrt(atom())
        if token in ("cos", "sin"):
            exponent = 1
            if tokens[-1][0] in "²³⁴⁵⁶⁷⁸⁹¹":
                exponent = int(unicodedata.normalize("NFKC", tokens.pop()))
            angle = atom()
            return getattr(math, token)(math.radians(angle) if take("°") else angle) ** exponent
        if token in _VULGAR:
            return unicodedata.numeric(token)
        return float(token) if token[0].isdecimal() else (symbols | {"π": math.pi})[token]

    value = total()
    assert tokens == ["end"], text
    return value
