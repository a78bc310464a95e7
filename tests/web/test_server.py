import json
import re
from pathlib import Path

import pytest
from support import ROOT, run

from normtrace.wording import catalogue

CASE = json.dumps({"edition": "sheds", "find": "shed.design", "given": {"shed.kind": "open", "shed.snow": 2}})


def test_a_program_and_the_page_itself_are_answered(server):
    own = f"localhost:{server.port}"
    for headers in ({}, {"Host": own, "Origin": f"http://{own}"}):
        assert server.request("POST", "/api/calc", CASE, **headers).json["results"]["shed.design"]["value"] == 2.8
    assert server.request("GET", "/api/clauses?edition=sheds&lang=ru").json["clauses"][0]["cite"] == "п. 1.1"


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "other.test"},
        {"Host": "localhost.other.test"},
        {"Host": "other.test", "Origin": "http://other.test"},
        {"Origin": "http://other.test"},
        {"Origin": "http://127.0.0.1:1"},
        {"Origin": "null"},
        {"Sec_Fetch_Site": "cross-site"},
    ],
)
def test_another_site_can_neither_write_nor_read(server, headers):
    body = json.dumps({"edition": "sheds", "name": "planted.yaml", "text": ""})
    assert server.request("POST", "/page/save", body, **headers).status == 403
    assert server.request("GET", "/openapi.json", **headers).status == 403
    assert not (server.home / "sheds" / "planted.yaml").exists()


def test_another_site_may_link_to_the_page(server):
    assert server.request("GET", "/", Sec_Fetch_Site="cross-site").status == 200


def test_a_large_request_is_refused_with_or_without_its_length(server):
    chunks = [b" " * 2**20] * 6
    assert [server.request("POST", "/api/calc", body).status for body in (b"".join(chunks), iter(chunks))] == [413, 413]


def test_wrong_addresses_and_methods_are_explained(server):
    assert server.request("GET", "/static/..%2Fwording%2Fweb.yaml").codes == ["not_found"]
    assert server.request("GET", "/api/calc").codes == ["wrong_method"]


def test_the_description_has_the_public_jobs_with_their_keys(server):
    paths = server.request("GET", "/openapi.json").json["paths"]
    schema = paths["/api/solve"]["post"]["requestBody"]["content"]["application/json"]["schema"]
    assert {"edition", "given", "condition", "for"} <= schema["properties"].keys()
    assert all(path.startswith("/api/") for path in paths)


@pytest.mark.skipif(not Path("/proc/self/task").is_dir(), reason="finds the workers through /proc")
def test_a_request_that_runs_out_of_time_leaves_no_worker_running(start_server):
    server = start_server("--time-limit", "1")
    answer = server.request("POST", "/api/check", '{"edition": "snip-1985"}')
    assert (answer.status, answer.codes) == (422, ["limit"])
    workers = [pid for path in Path(f"/proc/{server.pid}/task").glob("*/children") for pid in path.read_text().split()]
    assert [pid for pid in workers if ") R " in Path(f"/proc/{pid}/stat").read_text()] == []


def test_a_taken_port_and_a_missing_folder_are_refused(server, tmp_path):
    taken, missing = run("serve", "--port", server.port), run("serve", "-e", tmp_path / "absent")
    assert (taken.status, missing.status) == (2, 2)
    assert f"cannot listen on port {server.port}" in taken.err


def test_every_word_that_the_page_names_exists():
    source = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "reports" / "workbench").iterdir())
    named = set(re.findall(r"""words\(["'](?:page\.)?(\w+)["']""", source))
    assert len(named) > 50
    assert named - catalogue("page").keys() == set()
