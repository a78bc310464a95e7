"""All that programs and stored files may lean on. A line of public-names.txt is never changed or removed."""

import inspect
from pathlib import Path

import typer
from support import EXAMPLES, SHIPPED, run, shipped

import normtrace
from normtrace.cli.app import build_app
from normtrace.web.jobs import JOBS

LISTED = Path(__file__).with_name("public-names.txt")
CASE, FRAME = EXAMPLES / "warehouse.yaml", EXAMPLES / "frame"
CALLS = (
    ("calc", CASE, "snow.design", "wind.xi", "ice.linear", "-e", "msn-draft"),
    ("calc", CASE, "snow.design", "snow.normative", "-e", "krasnodar-2003", "--margins"),
    ("compare", CASE, "wind.mean_design", "-e", "snip-1962", "-e", "snip-1985", "--over", "wind.z=5..50"),
    ("diff", "snip-1985", "krasnodar-2003", "snow.ground", "snow.design"),
    ("solve", "snow.design <= 2 kPa", "--for", "roof.slope", CASE),
    ("verify", Path(__file__).with_name("format-1") / "record.json"),
    ("check", EXAMPLES / "deflections", "--norm-gaps"),
    ("editions",),
    ("clauses", "-e", "krasnodar-2003"),
    ("show", "5.2", "-e", "snip-1985"),
    ("batch", EXAMPLES / "roofs.csv", "snow.design", "-e", "snip-1985"),
    ("combine", FRAME / "forces.csv", "--loads", FRAME / "loads.yaml", "-e", "snip-1985"),
)
# Under these, the keys are the user's own names.
FREE_KEYS = ("given", "choices", "coverage", "factors", "accompanying", "example")


def python_names():
    for name in normtrace.__all__:
        public = getattr(normtrace, name)
        members = {**getattr(public, "__dataclass_fields__", {}), **vars(public)} if inspect.isclass(public) else {}
        named = {f"{name}.{key}": member for key, member in members.items() if not key.startswith("_")}
        for label, member in {name: public, **named}.items():
            yield f"python {label}"
            parameters = inspect.signature(member).parameters if inspect.isfunction(member) else ()
            yield from (f"python {label} argument {place} {key}" for place, key in enumerate(parameters))


def flags_and_routes():
    for name, command in typer.main.get_command(build_app()).commands.items():
        flags = [flag for option in command.params for flag in (*option.opts, *option.secondary_opts) if flag[0] == "-"]
        yield from (f"command {name} {flag}" for flag in flags)
    for route, job in JOBS.items():
        keys = [field.alias or key for key, field in job.model.model_fields.items()]
        yield from (f"route {route} {key}" for key in keys if route.startswith("/api/"))


def json_keys(document, path):
    if isinstance(document, list):
        for item in document:
            yield from json_keys(item, path)
    elif isinstance(document, dict) and path.rpartition(".")[2] not in FREE_KEYS:
        for key, value in document.items():
            inner = f"{path}.{'*' if '.' in key or key in SHIPPED else key}"
            yield inner
            yield from json_keys(value, inner)


def shared_names():
    for edition in SHIPPED:
        yield f"edition {edition}"
        for name, declared in shipped(edition).names.items():
            if declared.shared or declared.is_input:
                yield f"name {name} {declared.unit.name or declared.kind}"
                yield from (f"name {name} choice {choice.key}" for choice in declared.choices)


def public_names():
    keys = (key for call in CALLS for key in json_keys(run(*call, "--json").json, f"json {call[0]}"))
    return {*python_names(), *flags_and_routes(), *keys, *shared_names()}


def test_every_public_name_is_kept_and_every_new_one_is_listed():
    listed, current = set(LISTED.read_text(encoding="utf-8").splitlines()), public_names()
    assert sorted(listed - current) == [], "these were released, and must keep working"
    assert sorted(current - listed) == [], "if these are meant to be public for ever, add them to the list"
