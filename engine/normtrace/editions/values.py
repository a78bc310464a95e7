"""Read a value as a person types it, or as a program passes it."""

import math
import numbers
import re
from decimal import Decimal
from fractions import Fraction

from normtrace.editions.model import Declaration, Known
from normtrace.errors import TextFault
from normtrace.language import irrationals
from normtrace.language.fields import truth_of
from normtrace.language.numbers import FLOAT_BITS, MAX_BITS, MAX_DIGITS, bits, read_number
from normtrace.language.spelling import folded, nearest
from normtrace.language.units import ANGLE, TEMPERATURE, Quantity, Unit, describe, find_unit, read_unit
from normtrace.wording import Message, message

_DIGITS = r"(?:(?:[0-9]{1,3}(?:\s[0-9]{3})+|[0-9]+)(?:[.,][0-9]+)?|[.,][0-9]+)(?:[eE][-+]?[0-9]+)?"
_QUANTITY = re.compile(rf"([-−–—‒+]?)\s*({_DIGITS})\s*([^\d.,:/\s+−-].*)?")
_GRADE = re.compile(rf"({_DIGITS})\s*[:/]\s*({_DIGITS})")
_RATIO = re.compile(r"\((-?)([0-9]+)/([1-9][0-9]*)\)")
_DEGREES_OF_HEAT = ("°", "град", "град.", "c", "с")
_ROMAN = ("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x")
_SHOWN = 60


def read_value(declared: Declaration, typed: object) -> Known:
    """A number comes back in base units, and a choice as its key."""
    if type(typed) is str and declared.kind == "choice":
        return _choice(declared, typed.strip())
    if declared.kind == "number" and (type(typed) is float or (type(typed) is int and typed.bit_length() < 64)):
        return _within_range(declared, _number(declared, typed), typed)
    if hasattr(typed, "dtype") and getattr(typed, "ndim", 1) == 0:
        typed = str(typed)  # A NumPy scalar prints as its shortest decimal.
    if not isinstance(typed, str | numbers.Real | Decimal):
        raise _fault("errors.expected_single_value", declared, type(typed).__name__)
    if isinstance(typed, int | Fraction) and bits(Fraction(typed)) > MAX_BITS:
        raise TextFault("limit", message("errors.number_too_long", limit=MAX_DIGITS))
    if declared.kind == "number":
        return _within_range(declared, _number(declared, typed), typed)
    word = str(int(typed) if isinstance(typed, float) and typed.is_integer() else typed).strip()
    if declared.kind == "choice":
        return _choice(declared, word)
    if declared.kind == "text":
        return word
    truth = truth_of(_whole(word))
    if truth is None:
        raise _fault("errors.not_yes_or_no", declared, word)
    return truth


def spelt(typed: object) -> str:
    """Text that `read_value` reads as it reads `typed`. Without its brackets, 25/2 would be a grade."""
    return f"({typed})" if isinstance(typed, Fraction) and typed.denominator > 1 else str(typed)


def _fault(key: str, declared: Declaration, typed: object, hint: Message | None = None, **values: object) -> TextFault:
    shown = str(typed) if len(str(typed)) <= _SHOWN else str(typed)[:_SHOWN] + "…"
    code = {"errors.unknown_choice": "unknown_choice", "errors.wrong_unit": "unit_mismatch"}.get(key, "bad_value")
    return TextFault(code, message(key, name=declared.name, value=shown, **values), hint=hint)


def _whole(word: str) -> str:
    """An array of floats, or a column with a number format, gives region 4 as 4.0 or 4,00."""
    return re.sub(r"^([0-9]+)[.,]0+$", r"\1", word)


def _choice(declared: Declaration, word: str) -> str:
    spelling = folded(word)
    if spelling in declared.spellings:
        return declared.spellings[spelling]
    spelling = _whole(spelling)
    arabic = re.fullmatch(r"([1-9]|10) ?(\D?)", spelling)
    for variant in (spelling.replace(" ", ""), arabic and _ROMAN[int(arabic[1])] + arabic[2]):
        if variant in declared.spellings:
            return declared.spellings[variant]
    keys = [choice.key for choice in declared.choices]
    close = list(
        dict.fromkeys(declared.spellings[found] for found in nearest(word, declared.spellings) if len(word) > 3)
    )
    hint = message("errors.did_you_mean_of", names=close, all=keys) if close else message("errors.one_of", names=keys)
    raise _fault("errors.unknown_choice", declared, word, hint)


def _number(declared: Declaration, typed: object) -> Fraction:
    if isinstance(typed, float) and math.isfinite(typed):
        (a, b), (c, d) = Decimal(repr(typed)).as_integer_ratio(), declared.unit.scale.as_integer_ratio()
        return Fraction(a * c, b * d)
    if isinstance(typed, int | Fraction) and not isinstance(typed, bool):
        return Fraction(typed * declared.unit.scale.numerator, declared.unit.scale.denominator)
    text = str(typed).strip()
    if ratio := _RATIO.fullmatch(text):
        return _digits(ratio[2]) / _digits(ratio[3]) * (-1 if ratio[1] else 1) * declared.unit.scale
    is_angle = declared.unit.dimension == ANGLE
    if is_angle and (grade := _GRADE.fullmatch(text)) and _digits(grade[2]):
        return irrationals.atan(_digits(grade[1]) / _digits(grade[2]))
    parts = _QUANTITY.fullmatch(text)
    if not parts:
        raise _fault("errors.not_a_number", declared, text)
    number = _digits(parts[2]) * (1 if parts[1] in "+" else -1)
    if not parts[3] or (declared.unit.dimension == TEMPERATURE and parts[3].lower() in _DEGREES_OF_HEAT):
        return number * declared.unit.scale
    unit = find_unit(parts[3])
    if unit is None:
        hint = message("errors.expected_unit", unit=declared.unit if declared.unit.name else describe(()))
        raise _fault("errors.unknown_unit_of", declared, text, hint, unit=parts[3])
    if is_angle and not unit.dimension:
        return irrationals.atan(number * unit.scale)
    if unit.dimension != declared.unit.dimension:
        expected = declared.unit if declared.unit.name else describe(())
        raise _fault("errors.wrong_unit", declared, text, force_for_mass(unit, declared.unit), expected=expected)
    return number * unit.scale


def _digits(text: str) -> Fraction:
    return read_number("".join(text.split()))


def force_for_mass(typed: Unit, wanted: Unit) -> Message | None:
    """Engineers say kg/m² for kgf/m²; name the unit that they meant."""
    force = re.sub(r"^(kg|t)\b", r"\1f", typed.name)
    if force != typed.name and read_unit(force).dimension == wanted.dimension:
        return message("errors.did_you_mean", names=[read_unit(force)])
    return None


def _within_range(declared: Declaration, number: Fraction, typed: object) -> Fraction:
    if number.numerator.bit_length() > FLOAT_BITS and abs(number) > 2**FLOAT_BITS:
        raise _fault("errors.too_large", declared, typed)
    if declared.integer and (number / declared.unit.scale).denominator != 1:
        raise _fault("errors.not_whole", declared, typed)
    check_range(declared, number)
    return number


def check_range(declared: Declaration, number: Fraction) -> None:
    if declared.range and number not in declared.range:
        shown = Quantity(number, declared.unit)
        raise TextFault(
            "out_of_range", message("errors.out_of_range", name=declared.name, value=shown, range=declared.range)
        )
