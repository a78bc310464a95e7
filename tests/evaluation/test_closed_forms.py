import pytest
import sympy
from support import SHIPPED, derivation, shipped, write_edition

import normtrace
from normtrace.analysis.examples import run_examples
from normtrace.errors import Problems
from normtrace.evaluation import symbolic
from normtrace.evaluation.derivation import derive
from normtrace.evaluation.inputs import Inputs
from normtrace.evaluation.record import record_of
from normtrace.evaluation.steps import plain
from normtrace.evaluation.terms import Open
from normtrace.rendering.formulas.notation import Style
from normtrace.rendering.formulas.plain import formula_text
from normtrace.rendering.formulas.working import closed_form


@pytest.mark.parametrize("edition", SHIPPED)
def test_a_closed_form_with_its_number_put_in_is_the_exact_value(edition):
    """Take one number away from the first examples of each result, and put it back into the closed form."""
    rulebook, tried = shipped(edition), {}
    for whole in run_examples(rulebook, Problems()):
        given = whole.inputs.values
        for name, result in whole.results.items():
            for left_out in given:
                declared = rulebook.names[left_out]
                plain_input = declared.is_input and declared.default is None and not declared.optional
                if plain_input and declared.kind == result.declared.kind == "number" and result.is_known:
                    tried.setdefault((name, left_out), (given, result))
    checked = 0
    for (name, left_out), (given, result) in tried.items():
        step = derive(rulebook, [name], Inputs({k: v for k, v in given.items() if k != left_out})).results[name]
        if isinstance(step.value, Open) and left_out not in rulebook.rules:
            declared = rulebook.names[left_out]
            number = symbolic.rational(given[left_out] / declared.unit.scale)
            value = symbolic.closed_form(step).xreplace({symbolic.symbol(left_out, declared): number})
            assert float(value) == pytest.approx(plain(result.declared, result.value), rel=1e-12), (name, left_out)
            checked += 1
    assert checked > 10


@pytest.mark.parametrize("edition", SHIPPED)
def test_with_nothing_given_every_rule_says_what_it_needs_or_why_it_has_no_value(edition):
    rulebook = shipped(edition)
    names = [name for name in rulebook.rules if not rulebook.names[name].record_of]
    calculation = derive(rulebook, names, Inputs())
    for name, result in record_of(calculation, "en")["results"].items():
        assert result["status"] == "ok" or result.get("reason") or (result["missing"] and result["formula"]), name
        if result["status"] == "needs_input":
            step = calculation.results[name]
            assert formula_text(closed_form(calculation.evaluator, step, Style("ru")), "ru")


@pytest.mark.parametrize(("formula", "shown"), [("k * (a + b)", "k * (a + b)"), ("max(a; 500 Pa)", "max(0.5; a)")])
def test_a_closed_form_shows_no_change_of_unit(tmp_path, formula, shown):
    rules = "1:\n  inputs: {a: {unit: kPa}, b: {unit: kPa}, k: {}}\n  rules:\n    y:\n      unit: kPa\n"
    rules += f"      formula: {formula}"
    record = normtrace.load(write_edition(tmp_path / "own", rules)).calculate("y").to_dict()
    assert record["results"]["y"]["formula"] == shown


def test_a_program_gets_the_closed_form_as_plain_sympy():
    calculation = normtrace.load("snip-1985").calculate("snow.design", {"site.snow_region": "V", "roof.weight": 3})
    form, slope = calculation.closed_form("snow.design"), sympy.Symbol("roof.slope", real=True)
    assert [form.subs(slope, degrees) for degrees in (0, sympy.Rational(85, 2), 70)] == [
        sympy.Rational(14, 5),
        sympy.Rational(7, 5),
        0,
    ]


def test_sums_over_a_missing_list_stay_sums(tmp_path):
    rules = """
    1:
      inputs: {parts: {fields: {mass: {}, arm: {}}}}
      rules:
        centre: {formula: sum(parts.mass * parts.arm) / sum(parts.mass)}
        moment: {formula: 2 * centre}
        kind: {cases: [{when: sum(parts.mass) > 5, then: 1}, {otherwise: 2}]}
    """
    case = derivation(write_edition(tmp_path / "own", rules), ["centre", "moment", "kind"], {})
    centre, moment, kind = (result["formula"] for result in record_of(case, "en")["results"].values())
    assert (centre, moment) == ("sum(parts.mass * parts.arm) / sum(parts.mass)", "2 * centre")
    assert "sum(parts.mass) > 5" in kind
