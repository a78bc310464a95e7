import json

import pytest
from support import run

GIVEN = {"shed": {"kind": "closed", "snow": 1.5, "weight": 1.2}}
CASE = {"edition": "sheds", "find": ["shed.design"], "given": GIVEN}
ARGUMENTS = ("shed.kind=closed", "shed.snow=1.5", "shed.weight=1.2")


@pytest.mark.parametrize("lang", ["en", "ru"])
def test_calc_returns_what_the_command_prints(post, home, lang):
    answer = post("/api/calc", **CASE, lang=lang)
    printed = run("calc", "shed.design", *ARGUMENTS, "-e", home / "sheds", "--json", "--lang", lang).out
    assert answer.content.decode() == printed
    assert answer.json["results"]["shed.design"]["value"] == 2.1


def test_a_number_is_read_from_its_text_and_not_as_a_float(post):
    just_under = json.dumps(CASE).replace("1.2", "1.19999999999999999999")
    assert post("/api/calc", just_under).json["results"]["shed.design"]["value"] == 2.4


def test_null_is_an_input_left_out(post):
    answer = post("/api/calc", **CASE | {"given": {"shed.kind": "open", "shed.snow": None}, "title": None})
    assert (answer.status, answer.json["results"]["shed.design"]["missing"]) == (200, ["shed.snow"])


def test_bad_input_gets_the_message_of_the_command_line(post, home):
    answer = post("/api/calc", **CASE | {"given": {"shed.snow": "2 m"}})
    printed = run("calc", "shed.design", "shed.snow=2 m", "-e", home / "sheds", "--json")
    assert (answer.status, answer.json["message"]) == (422, printed.err.strip())
    assert answer.json["problems"] == printed.json["problems"]


@pytest.mark.parametrize(
    ("body", "code"),
    [
        ('{"edition": ', "syntax"),
        ("[1]", "structure"),
        ("", "usage"),
        ('{"edition": "sheds"}', "usage"),
        ('{"edition": "sheds", "edition": "sheds"}', "duplicate"),
        ('{"edition": "sheds", "fnd": "shed.design"}', "unknown_key"),
        ('{"edition": "sheds", "find": "shed.design", "given": 5}', "structure"),
        ('{"edition": "sheds", "find": "shed.design", "format": 2}', "format"),
        ('{"edition": "sheds", "find": "shed.design", "lang": ["de"]}', "structure"),
        ('{"edition": "sheds", "find": "shed.design", "given": {"shed.snow": NaN}}', "bad_value"),
        ('{"edition": "sheds", "find": "shed.design", "given": {"shed.snow": "\\ud800"}}', "syntax"),
        pytest.param('{"given":' * 300 + "1" + "}" * 300, "limit", id="deep"),
        pytest.param("[" * 100_000, "limit", id="very deep"),
    ],
)
def test_a_malformed_request_is_refused_with_its_cause(post, body, code):
    answer = post("/api/calc", body)
    assert (answer.status, answer.codes) == (422, [code])


def test_an_edition_is_never_taken_by_its_path(post, home):
    path = str(home / "sheds")
    answers = [
        post("/api/calc", **CASE | {"edition": path}),
        post("/api/compare", **CASE, editions=["sheds", path]),
        post("/api/compare", **CASE | {"edition": path}, editions=["sheds", "stricter"]),
        post("/api/diff", editions=["sheds", path]),
        post("/api/check", edition=path),
        post("/api/clauses", edition=path),
    ]
    assert [answer.codes for answer in answers] == [["unknown_edition"]] * len(answers)


def test_the_other_commands_return_what_they_print(post, home):
    sheds, stricter, condition = home / "sheds", home / "stricter", "shed.design <= 2.2 kPa"
    both = ["sheds", "stricter"]
    pairs = [
        (
            post("/api/compare", **CASE, editions=both, over="shed.snow=1;2"),
            ("compare", "shed.design", *ARGUMENTS, "-e", sheds, "-e", stricter, "--over", "shed.snow=1;2"),
        ),
        (
            post("/api/solve", **CASE, condition=condition, **{"for": "shed.weight"}),
            ("solve", condition, "--for", "shed.weight", *ARGUMENTS, "-e", sheds),
        ),
        (post("/api/diff", editions=both), ("diff", sheds, stricter)),
        (post("/api/check", edition="sheds"), ("check", sheds)),
        (post("/api/clauses", edition="sheds"), ("clauses", "-e", sheds)),
        (post("/api/show", edition="sheds", subject="1.1"), ("show", "1.1", "-e", sheds)),
    ]
    for answer, arguments in pairs:
        assert answer.json == run(*arguments, "--json").json


def test_verify_takes_what_calc_returned_and_notices_a_change(post):
    record = post("/api/calc", **CASE).json
    assert post("/api/verify", record=record).json["differences"] == []
    record["results"]["shed.design"]["value"] = 2.0
    assert post("/api/verify", record=record).json["differences"] != []


@pytest.mark.parametrize(("kind", "start"), [("html", b"<!DOCTYPE"), ("pdf", b"%PDF"), ("docx", b"PK"), ("json", b"{")])
def test_a_report_comes_in_the_type_asked_for(post, kind, start):
    assert post("/api/report", **CASE, type=kind).content.startswith(start)


def test_a_faulty_edition_does_not_hide_the_others(post, home):
    (home / "stricter" / "rules.yaml").write_text("2.1: [")
    listed = {edition["id"]: edition for edition in post("/api/editions").json["editions"]}
    assert {"snip-1985", "sheds"} < listed.keys()
    assert [identity for identity, edition in listed.items() if "problems" in edition] == ["stricter"]
