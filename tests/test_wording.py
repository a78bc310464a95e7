import re
from string import Formatter

import pytest
from support import ROOT

from normtrace.wording import catalogue

TOPICS = sorted(path.stem for path in (ROOT / "reports" / "wording").glob("*.yaml"))


@pytest.mark.parametrize("topic", TOPICS)
def test_every_message_has_both_languages_with_the_same_placeholders(topic):
    for key, texts in catalogue(topic).items():
        ru, en = (
            {field for _, field, _, _ in Formatter().parse(texts[language]) if field} for language in ("ru", "en")
        )
        assert ru == en, key


def test_every_message_that_the_engine_names_exists():
    source = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "engine").rglob("*.py"))
    named = set(re.findall(rf'(?<!f)"({"|".join(TOPICS)})\.(\w+)"', source))
    files = ("yaml", "html", "css", "js", "json", "typ", "md", "j2")
    assert len(named) > 100
    assert [(topic, key) for topic, key in named if key not in catalogue(topic) and key not in files] == []
