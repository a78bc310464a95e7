"""What an editor shows for the name or the clause under the pointer."""

from normtrace.editions.model import Clause, Declaration, Formula, Rulebook
from normtrace.evaluation.steps import worded
from normtrace.rendering.calc.summary import accepts
from normtrace.rendering.formulas.notation import Style


def hover_text(rulebook: Rulebook, subject: Declaration | Clause, style: Style) -> str:
    if isinstance(subject, Clause):
        return "\n".join(map(style.say, filter(None, (subject.citation, subject.about))))
    rule = rulebook.rules.get(subject.name)
    lines = [style.say(subject.title) + (f", {subject.symbol}" if subject.symbol else ""), accepts(subject, style)]
    if rule and not rule.cases[0].when and isinstance(body := rule.cases[0].body, Formula):
        lines.append(f"= {body.origin.text}")
    elif not rule and subject.default is not None:
        lines.append(style.words("lsp.default", value=worded(subject, subject.default)))
    omission = rulebook.omissions.get(subject.name)
    citation = rule.citation if rule else omission.citation if omission else subject.citation
    if not rule and not subject.is_input:
        lines.append(style.words("lsp.no_rule"))
    return "\n".join([*lines, style.say(citation) if citation else style.words("lsp.shared")])
