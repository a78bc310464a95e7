"""Units: a scale to base units and a dimension, from the spellings in grammar/units.yaml."""

import re
import unicodedata
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cache, lru_cache

import yaml

from normtrace import resources
from normtrace.errors import TextFault
from normtrace.language.numbers import Figure
from normtrace.language.spelling import mixes_alphabets, suggestion
from normtrace.wording import YAML_LOADER, Language, Text, message

Dimension = tuple[tuple[str, Fraction], ...]
ANGLE: Dimension = (("deg", Fraction(1)),)
TEMPERATURE: Dimension = (("°C", Fraction(1)),)

_FACTOR = re.compile(r"([/*·⋅]?)([^/*·⋅^\d]+|1)\^?(-?\d)?")
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_TO_CYRILLIC = str.maketrans("aceopxkmHMTKB", "асеорхкмНМТКВ")
_MOST_FACTORS = 8


@dataclass(frozen=True, slots=True)
class Unit:
    """`name` is the plain spelling, as in JSON; `sign` is for print."""

    name: str
    scale: Fraction
    dimension: Dimension
    sign: Text = field(compare=False)

    def say(self, language: Language) -> str:
        return self.sign.say(language)


ONE = Unit("", Fraction(1), (), Text.plain(""))


@dataclass(frozen=True, slots=True)
class Quantity:
    """A number in base units, to be said in `unit` inside a message."""

    number: Fraction
    unit: Unit

    def say(self, language: Language) -> str:
        return with_sign(Figure(self.number / self.unit.scale).say(language), self.unit.say(language))


def with_sign(digits: str, sign: str) -> str:
    return digits + sign if sign in ("", "°") else f"{digits} {sign}"


def product(left: Dimension, right: Dimension, exponent: Fraction | int = 1) -> Dimension:
    """The dimension of left · right^exponent."""
    if not right:
        return left
    powers = dict(left)
    for base, own in right:
        powers[base] = powers.get(base, Fraction(0)) + own * exponent
    return tuple(sorted((base, own) for base, own in powers.items() if own))


def superscript(digits: str) -> str:
    return digits.translate(_SUPERSCRIPTS)


@cache
def _spellings() -> dict[str, Unit]:
    known = {"1": Unit("1", Fraction(1), (), Text.plain("1"))}
    for name, entry in yaml.load((resources.GRAMMAR / "units.yaml").read_text(encoding="utf-8"), YAML_LOADER).items():
        sign = Text(entry["ru"], entry.get("en", name))
        unit = Unit(name, Fraction(1), ((name, Fraction(1)),), sign)
        if "is" in entry:
            times, _, definition = entry["is"].partition(" ")
            base = _compound(definition, known)
            assert base
            unit = Unit(name, Fraction(times) * base.scale, base.dimension, sign)
        for spelling in (name, sign.ru, *entry.get("also", ())):
            known[spelling] = unit
            known.setdefault(spelling.casefold(), unit)
    return known


def _compound(text: str, known: dict[str, Unit]) -> Unit | None:
    factors = _FACTOR.findall(text)
    if not factors or factors[0][0] or len(factors) > _MOST_FACTORS or _FACTOR.sub("", text):
        return None
    unit, name, ru, en = ONE, "", "", ""
    for joint, word, exponent in factors:
        part = known.get(word) or known.get(word.casefold())
        if part is None or (name and not joint):
            return None
        times = int(exponent or 1) * (-1 if joint == "/" else 1)
        name += (joint if joint in "/" else "*") + part.name + exponent
        ru += (joint if joint in "/" else "·") + part.sign.ru + superscript(exponent)
        en += (joint if joint in "/" else "·") + part.sign.en + superscript(exponent)
        unit = Unit(name, unit.scale * part.scale**times, product(unit.dimension, part.dimension, times), Text(ru, en))
    return unit


@lru_cache(maxsize=1024)
def find_unit(text: str) -> Unit | None:
    spelling = "".join(unicodedata.normalize("NFKC", text.replace("º", "°")).replace("−", "-").split())
    if spelling in ("", "1"):
        return ONE
    spelling = re.sub(r"кв\.?м\.?$", "м2", re.sub(r"куб\.?м\.?$", "м3", spelling))
    unit = _compound(spelling.translate(_TO_CYRILLIC), _spellings()) if mixes_alphabets(spelling) else None
    return unit or _compound(spelling, _spellings())


def read_unit(text: str, span: tuple[int, int] = (0, 0)) -> Unit:
    unit = find_unit(text)
    if unit is None:
        spellings = [spelling for known in _spellings().values() for spelling in (known.name, known.sign.ru)]
        raise TextFault("unknown_unit", message("errors.unknown_unit", unit=text), span, suggestion(text, spellings))
    return unit


def describe(dimension: Dimension) -> object:
    """A dimension by a familiar unit of it."""
    if not dimension:
        return message("errors.pure_number")
    for spelling in ("kPa", "kN", "kN/m", "kN/m3", "kN*m", "m/s", "m2", "m3", "kg/m3", "kg/m2", "Hz", "W/m2", "m"):
        if read_unit(spelling).dimension == dimension:
            return read_unit(spelling)
    return "·".join(base if own == 1 else f"{base}^{own}" for base, own in dimension)
