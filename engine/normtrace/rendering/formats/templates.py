"""The Jinja templates in reports/html/, which escape every value that they are given."""

import re
from functools import cache

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from normtrace import resources

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """Control characters become spaces: XML, and so SVG and DOCX, cannot hold them."""
    return _NOT_IN_XML.sub(" ", text)


@cache
def environment() -> Environment:
    loader = FileSystemLoader(resources.REPORTS / "html")
    return Environment(loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True)


def rendered(template: str, /, **values: object) -> str:
    return printable(environment().get_template(template).render(values))
