"""Each YAML file here shows one construct, with small editions that are good and ones that are faulty on purpose.

`rules` is the text of a rule file; `inputs` are added to it as clause 0. A good one carries its own examples. A faulty
one gives the `code` of its one problem, the text that the problem marks (`at`), and some of what it `says`.
"""

from pathlib import Path

import pytest
import yaml
from support import write_edition

from normtrace.analysis.examples import run_examples
from normtrace.editions.loader import inspect_edition
from normtrace.errors import Problems


def samples(kind):
    for path in sorted(Path(__file__).parent.glob("*.yaml")):
        construct = yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader)
        assert construct["good"] and construct["faulty"], path
        for title, sample in construct[kind].items():
            yield pytest.param({**construct, **sample}, id=f"{path.stem}: {title}")


def tried(sample, tmp_path):
    if "base" in sample:
        write_edition(tmp_path / "base", sample["base"], sample.get("base_header", ""))
    folder = write_edition(tmp_path / "own", sample["rules"], sample.get("header", ""))
    if "inputs" in sample:
        (folder / "inputs.yaml").write_text("0:\n  inputs: " + sample["inputs"], encoding="utf-8")
    for name, text in sample.get("files", {}).items():
        (folder / name).write_text(text, encoding="utf-8")
    rulebook, found = inspect_edition(folder)
    problems = Problems(found)
    return (run_examples(rulebook, problems) if not found else []), problems


@pytest.mark.parametrize("sample", list(samples("good")))
def test_a_good_sample_loads_and_its_examples_hold(sample, tmp_path):
    derivations, problems = tried(sample, tmp_path)
    assert [problem.say("en") for problem in problems] == []
    assert derivations


@pytest.mark.parametrize("sample", list(samples("faulty")))
def test_a_faulty_sample_gets_one_problem_at_its_place(sample, tmp_path):
    _, problems = tried(sample, tmp_path)
    assert [problem.code for problem in problems] == [sample["code"]], [problem.say("en") for problem in problems]
    place = problems[0].place
    assert place.source.lines[place.line - 1][place.column - 1 :].startswith(sample["at"])
    assert sample.get("says", "") in problems[0].say("en")
    assert problems[0].say("ru") != problems[0].say("en")
