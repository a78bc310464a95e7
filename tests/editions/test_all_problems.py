"""One run reports every problem of a file, each at its place."""

from support import write_edition

from normtrace.editions.loader import inspect_edition, load_rulebook


def found(folder):
    return [(problem.code, problem.place.line, problem.place.column) for problem in inspect_edition(folder)[1]]


def test_split_numbers_hide_no_other_problem(tmp_path):
    rules = "1:\n  rules:\n    a: {formula: 1,5}\n    b: {formula: a * 2,5}\n    c: {formula: b + lost}\n"
    assert found(write_edition(tmp_path, rules)) == [("syntax", 3, 18), ("syntax", 4, 22), ("unknown_name", 5, 22)]


def test_every_unknown_name_of_a_formula_is_reported(tmp_path):
    rules = "1:\n  rules:\n    a: {formula: x.one * x.two}\n"
    assert found(write_edition(tmp_path, rules)) == [("unknown_name", 3, 18), ("unknown_name", 3, 26)]


def test_a_file_that_is_too_large_is_the_place_of_its_problem(tmp_path):
    [problem] = inspect_edition(write_edition(tmp_path, "#" * 6_000_000))[1]
    assert (problem.code, problem.place.source.name) == ("limit", str(tmp_path / "rules.yaml"))


def test_a_mark_that_says_no_is_absent(tmp_path):
    book = load_rulebook(write_edition(tmp_path, "1: {rules: {a: {formula: 1, restored: no}}}", "partial: no"))
    assert (book.rules["a"].marks.restored, book.header.partial) == (None, None)
