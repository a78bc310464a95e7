import pytest
from support import write_edition

import normtrace

MANY = "1:\n  rules:\n" + "".join(f"    r{n}: {{formula: {n} * 2}}\n" for n in range(60))


@pytest.fixture
def home(tmp_path, monkeypatch):
    monkeypatch.setenv("NORMTRACE_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def value(folder, name="r7"):
    return normtrace.load(folder).calculate([name])[name].value


def test_a_changed_number_changes_the_answer_with_no_other_step(tmp_path, home):
    folder = write_edition(tmp_path / "own", MANY)
    assert (value(folder), value(folder), len(list(home.iterdir()))) == (14, 14, 1)
    write_edition(folder, MANY.replace("7 * 2", "7 * 3"))
    assert value(folder) == 21


def test_a_new_file_and_a_changed_base_are_seen(tmp_path, home):
    write_edition(tmp_path / "base", MANY)
    folder = write_edition(tmp_path / "own", "2:\n  about: Nothing.", "extends: ../base")
    assert value(folder) == 14
    write_edition(tmp_path / "base", MANY.replace("7 * 2", "7 * 3"))
    assert value(folder) == 21
    (folder / "more.yaml").write_text("3:\n  rules:\n    r7: {formula: 5, replaces: 1}")
    assert value(folder) == 5


@pytest.mark.parametrize("damage", [lambda b: b[: len(b) // 2], lambda b: b.replace(b"r7", b"r8"), lambda b: b""])
def test_a_damaged_cache_costs_only_time(tmp_path, home, damage):
    folder = write_edition(tmp_path / "own", MANY)
    value(folder)
    (entry,) = home.iterdir()
    entry.write_bytes(damage(entry.read_bytes()))
    assert value(folder) == 14


def test_an_unwritable_cache_costs_only_time(tmp_path, home):
    home.write_text("a file where the folder should be")
    assert value(write_edition(tmp_path / "own", MANY)) == 14
