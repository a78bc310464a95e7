import codecs
import re

import pytest
from support import write_edition

from normtrace.web.jobs import perform
from normtrace.web.library import open_library

FILE = {"edition": "sheds", "name": "rules.yaml"}
CASE = {"find": ["shed.design"], "given": {"shed.kind": "open", "shed.snow": "2"}}


def test_saving_keeps_the_mark_and_the_line_ends_of_a_windows_file(post, home):
    path = home / "sheds" / "rules.yaml"
    path.write_bytes(codecs.BOM_UTF8 + "# Навес\r\n".encode())
    opened = post("/page/file", **FILE).json
    assert opened["text"] == "# Навес\n"
    assert post("/page/save", **FILE, text="# Сарай\n", revision=opened["revision"]).status == 200
    assert path.read_bytes() == codecs.BOM_UTF8 + "# Сарай\r\n".encode()


def test_a_file_that_changed_on_disk_is_not_overwritten(post, home):
    path, revision = home / "sheds" / "rules.yaml", post("/page/file", **FILE).json["revision"]
    path.write_text("# Theirs")
    assert post("/page/save", **FILE, text="# Mine", revision=revision).status == 409
    assert post("/page/save", **FILE, text="# Mine").status == 409
    assert path.read_text() == "# Theirs"


@pytest.mark.parametrize(
    "name",
    ["../out.yaml", "..\\out.yaml", "a/b.yaml", "run.py", "c:x.yaml", ".hidden.yaml", "nul.yaml", "a\0.yaml", ""],
)
def test_only_yaml_files_of_the_folder_itself_are_written_or_read(post, tmp_path, name):
    before = set(tmp_path.rglob("*"))
    assert post("/page/save", edition="sheds", name=name, text="x").status in (403, 422)
    assert post("/page/file", edition="sheds", name=name).status in (403, 422)
    assert set(tmp_path.rglob("*")) == before


def test_a_name_that_the_disk_cannot_hold_is_refused(post):
    assert post("/page/save", edition="sheds", name="字" * 90 + ".yaml", text="").codes == ["file"]


def test_a_link_out_of_the_folder_is_not_followed(post, home, tmp_path):
    (outside := tmp_path / "outside.yaml").write_text("private")
    (home / "sheds" / "link.yaml").symlink_to(outside)
    assert post("/page/file", edition="sheds", name="link.yaml").status == 403


def test_a_shipped_edition_can_be_read_and_not_written(post):
    assert "id: snip-1985" in post("/page/file", edition="snip-1985", name="edition.yaml").json["text"]
    # The stale revision would stop the write even if the guard under test did not.
    assert post("/page/save", edition="snip-1985", name="edition.yaml", text="", revision="stale").status == 403


@pytest.mark.parametrize("target", ["../../private", "../../absent"])
@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("edition.yaml", "format: 1\nid: sheds\nextends: {}\n"),
        ("rules.yaml", "1.1:\n  rules:\n    shed.k:\n      from: {}\n"),
    ],
)
def test_a_draft_cannot_link_to_a_folder_that_is_not_served(post, tmp_path, name, text, target):
    write_edition(tmp_path / "private", "password: [hunter2")
    answer = post("/page/check", edition="sheds", drafts={name: text.format(target)})
    assert answer.codes == ["limit"]
    assert b"hunter2" not in answer.content


def test_a_base_outside_the_folder_is_read_if_it_was_linked_at_the_start(home):
    library = open_library([str(home / "stricter")])
    body = b'{"edition": "stricter", "find": "shed.design", "given": {"shed.snow": 2}}'
    assert b'"value": 4.0' in perform("/api/calc", library, body, {}, "en").content
    assert "sheds" not in library.folders


def test_a_copy_of_a_shipped_edition_does_not_take_its_id(tmp_path):
    library = open_library([str(write_edition(tmp_path / "copy", "", identity="snip-1985"))])
    assert (library.is_own("snip-1985"), library.is_own("snip-1985-2")) == (False, True)


def test_an_overlay_is_started_within_the_folder_alone(post, home):
    assert post("/page/overlay", edition="sheds", name="../mine").status == 422
    assert post("/page/overlay", edition="sheds", name="mine").json == {"edition": "mine"}
    assert post("/api/calc", edition="mine", **CASE).json["results"]["shed.design"]["value"] == 2.8
    assert {path.suffix for path in (home / "mine").iterdir()} == {".yaml"}


def test_with_no_folder_no_overlay_is_started():
    body = b'{"edition": "snip-1985", "name": "mine"}'
    assert perform("/page/overlay", open_library([]), body, {}, "en").status == 403


def test_the_effect_shows_the_base_the_saved_files_and_the_draft(post):
    draft = post("/page/file", edition="stricter", name="rules.yaml").json["text"].replace("formula: 2", "formula: 3")
    html = post("/page/effect", edition="stricter", drafts={"rules.yaml": draft}, case=CASE).json["html"]
    text = "".join(re.sub("<[^>]*>", "", html).split())
    assert "Codesheds2.8kPaAssaved+42.9%4kPaAsedited+50.0%6kPa" in text
    assert "Loadfactor23" in text
