import json
import os
import re
import shutil
import subprocess
import sys
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from http.client import HTTPConnection
from pathlib import Path

import pytest
from support import write_edition

from normtrace.web.jobs import perform
from normtrace.web.library import open_library

RULES = """\
1.1:
  about: A light shed takes a larger load factor.
  inputs:
    shed.snow: {unit: kPa, symbol: s_0, title: Snow on the ground, range: '> 0'}
    shed.weight: {unit: kPa, symbol: g, title: Weight of the shed, range: 0 .. 50}
    shed.kind: {title: Kind of shed, choices: [open, closed]}
    shed.importance: {title: Importance, default: 1}
  rules:
    shed.factor:
      title: Load factor
      cases:
        - when: shed.kind = "closed" and shed.weight / shed.snow < 0,8
          then: 1,6
        - otherwise: 1,4
    shed.design:
      title: Design load
      symbol: s
      unit: kPa
      formula: shed.factor * shed.snow * shed.importance
  examples:
    - given: {shed.kind: closed, shed.snow: 2, shed.weight: 1}
      expect: {shed.design: 3.2}
    - given: {shed.kind: open, shed.snow: 2}
      expect: {shed.design: 2.8}
"""
STRICTER = """\
2.1:
  rules:
    shed.factor: {replaces: 1.1, formula: 2}
"""


def write_sheds(home):
    write_edition(home / "sheds", RULES)
    write_edition(home / "stricter", STRICTER, "extends: ../sheds")
    return home


@pytest.fixture
def home(tmp_path):
    return write_sheds(tmp_path / "home")


@dataclass
class Answer:
    status: int
    content: bytes

    @property
    def json(self):
        return json.loads(self.content)

    @property
    def codes(self):
        return [problem["code"] for problem in self.json["problems"]]


@pytest.fixture
def post(home):
    """Do a job in this process, as a server that was started with `home` would."""
    library = open_library([str(home)])

    def post(path, body=None, **keys):
        nonlocal library
        reply = perform(path, library, json.dumps(keys).encode() if body is None else body.encode(), {}, "en")
        library = reply.library or library
        return Answer(reply.status, reply.content)

    return post


@dataclass
class Server:
    port: int
    pid: int
    home: Path

    @property
    def address(self):
        return f"http://127.0.0.1:{self.port}/"

    def request(self, method, path, body=None, **headers):
        connection = HTTPConnection("127.0.0.1", self.port, timeout=120)
        try:
            connection.request(method, path, body, {key.replace("_", "-"): value for key, value in headers.items()})
            response = connection.getresponse()
            return Answer(response.status, response.read())
        finally:
            connection.close()


@contextmanager
def serving(home, *options):
    command = [sys.executable, "-m", "normtrace", "serve", str(home), "--port", "0", "--lang", "en", *options]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            yield Server(int(re.search(r":(\d+)/", process.stdout.readline())[1]), process.pid, home)
        finally:
            process.terminate()


@pytest.fixture
def start_server(home):
    with ExitStack() as stack:
        yield lambda *options: stack.enter_context(serving(home, *options))


@pytest.fixture(scope="session")
def shared_server(tmp_path_factory):
    with serving(write_sheds(tmp_path_factory.mktemp("home"))) as server:
        yield server


@pytest.fixture
def server(shared_server):
    write_sheds(shared_server.home)
    return shared_server


@pytest.fixture(scope="module")
def browser():
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    if chromium is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("no chromium on PATH")
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=60_000)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)


@pytest.fixture
def page(browser, server):
    """A test fails too if a script does, or if the page asks anything of another host."""
    faults = []
    with browser.new_context(viewport={"width": 1280, "height": 800}) as context:
        context.set_default_timeout(60_000)
        context.on("weberror", lambda error: faults.append(error.error))
        context.on("request", lambda sent: server.address in sent.url or faults.append(sent.url))
        page = context.new_page()
        page.goto(server.address)
        yield page
    assert faults == []
