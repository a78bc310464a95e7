"""Write a formula as one line of Unicode text."""

from normtrace.language import syntax
from normtrace.language.numbers import localised
from normtrace.language.printer import needs_brackets
from normtrace.language.syntax import Node
from normtrace.language.units import superscript, with_sign
from normtrace.rendering.formulas.notation import At, Line, Symbol
from normtrace.wording import Language, message

OPERATORS = {"+": "+", "-": "−", "*": "·", "/": "/"}
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def word(key: str, language: Language) -> str:
    """How a connective, a function or a constant is printed."""
    special = (
        "and",
        "or",
        "not",
        "yes",
        "no",
        "if",
        "otherwise",
        "tan",
        "atan",
        "given",
        "listed",
        "not_covered",
        "count",
    )
    return (
        message(f"math.{key}").say(language)
        if key in special
        else {"pi": "π", "gravity": "g", "sum": "Σ"}.get(key, key)
    )


def digits_text(digits: str, language: Language) -> str:
    mantissa, _, exponent = digits.lower().partition("e")
    power = f"10{superscript(str(int(exponent)))}" if exponent else ""
    return power if power and mantissa == "1" else localised(mantissa, language) + (power and f"·{power}")


def line_text(line: Line, language: Language) -> str:
    return "".join(part if isinstance(part, str) else formula_text(part, language) for part in line)


def formula_text(node: Node, language: Language) -> str:
    def part(child: Node, first: bool = True) -> str:
        text = formula_text(child, language)
        prose = isinstance(child, Symbol) and " " in child.base and isinstance(node, syntax.Arithmetic)
        return f"({text})" if prose or needs_brackets(child, node, first=first) else text

    def listed(parts: tuple[Node, ...]) -> str:
        return "; ".join(formula_text(child, language) for child in parts)

    match node:
        case Symbol(base, subscript):
            return base + (subscript.translate(_SUBSCRIPTS) if subscript.isdigit() else subscript)
        case At(symbol, arguments):
            return f"{part(symbol)}({listed(arguments)})"
        case syntax.Number(_, digits, unit):
            return with_sign(digits_text(digits, language), unit.say(language))
        case syntax.Word(text) | syntax.Name(text):
            return text
        case syntax.Constant(name):
            return word(name, language)
        case syntax.Truth(value):
            return word("yes" if value else "no", language)
        case syntax.Negative(operand):
            return f"−{part(operand)}"
        case syntax.Arithmetic("^", left, syntax.Number(_, digits)) if digits.isdigit():
            return part(left) + superscript(digits)
        case syntax.Arithmetic("^", left, right):
            return f"{part(left)}^{part(right, False)}"
        case syntax.Arithmetic(operator, left, right):
            return f"{part(left)} {OPERATORS[operator]} {part(right, False)}"
        case syntax.Comparison(operands, relations):
            return part(operands[0]) + "".join(f" {r} {part(o)}" for r, o in zip(relations, operands[1:], strict=True))
        case syntax.Logic(operator, operands):
            return f" {word(operator, language)} ".join(map(part, operands))
        case syntax.Not(operand):
            return f"{word('not', language)} ({formula_text(operand, language)})"
        case syntax.Member(subject, (option,), negated):
            return f"{part(subject)} {'≠' if negated else '='} {part(option)}"
        case syntax.Member(subject, options, negated):
            return f"{part(subject)} {'∉' if negated else '∈'} {{{listed(options)}}}"
        case syntax.Call("abs", arguments):
            return f"|{listed(arguments)}|"
        case syntax.Call("sqrt", (Symbol() | syntax.Number() as operand,)) if " " not in part(operand):
            return f"√{part(operand)}"
        case syntax.Call("clamp", (value, low, high)):
            return f"min(max({listed((value, low))}); {listed((high,))})"
        case syntax.Call(function, arguments):
            return f"{'√' if function == 'sqrt' else word(function, language)}({listed(arguments)})"
        case syntax.Bare(operand, unit):
            return f"{part(operand)}[{unit.say(language)}]"
        case syntax.Branches(conditions, values):
            whens = (
                word("otherwise", language) if c == syntax.Truth(True) else f"{word('if', language)} {part(c)}"
                for c in conditions
            )
            return "{" + "; ".join(f"{part(v)}, {when}" for v, when in zip(values, whens, strict=True)) + "}"
    raise TypeError(node)
