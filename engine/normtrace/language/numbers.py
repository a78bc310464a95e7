"""Exact numbers: read from text, and rounded only for print."""

import math
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction

from normtrace.errors import TextFault
from normtrace.wording import Language, message

MAX_DIGITS = 1000
MAX_BITS = math.ceil(MAX_DIGITS * math.log2(10))
FLOAT_BITS = 960  # Values go to JSON and to programs as floats, in any unit.
_PLAIN_EXPONENTS = range(-7, 15)


def read_number(text: str, span: tuple[int, int] = (0, 0)) -> Fraction:
    """Read digits with a decimal comma or point and an optional exponent."""
    digits, _, exponent = text.lower().partition("e")
    if len(text) > MAX_DIGITS or (exponent and len(digits) + abs(int(exponent)) > MAX_DIGITS):
        raise TextFault("limit", message("errors.number_too_long", limit=MAX_DIGITS), span)
    return Fraction(*Decimal(text.replace(",", ".")).as_integer_ratio())


def bits(number: Fraction) -> int:
    return max(number.numerator.bit_length(), number.denominator.bit_length())


def rounded(number: Fraction, digits: int) -> Decimal:
    """Round half up to significant digits, as a person would. Whole digits are kept, and only zero gives 0."""
    whole = abs(number.numerator) // number.denominator
    kept = max(digits, len(str(whole))) if whole < 10**_PLAIN_EXPONENTS.stop else digits
    context = Context(prec=kept, rounding=ROUND_HALF_UP)
    return context.divide(Decimal(number.numerator), Decimal(number.denominator)).normalize(context)


def figure(number: Fraction, digits: int = 12) -> str:
    """The rounded number as the language writes it, with a point."""
    decimal = rounded(number, digits)
    return format(decimal, "f" if decimal.adjusted() in _PLAIN_EXPONENTS else "e").replace("e+", "e")


def localised(digits: str, language: Language) -> str:
    return (digits.replace(".", ",") if language == "ru" else digits).replace("-", "−")


@dataclass(frozen=True, slots=True)
class Figure:
    """A number inside a message."""

    number: Fraction
    digits: int = 6

    def say(self, language: Language) -> str:
        return localised(figure(self.number, self.digits), language)
