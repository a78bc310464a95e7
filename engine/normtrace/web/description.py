"""The OpenAPI description of a job. FastAPI does not read our requests, so it cannot derive one."""

import json
from typing import Any

from normtrace import resources
from normtrace.web import commands
from normtrace.web.jobs import Job

_PROBLEM = {
    "type": "object",
    "properties": {
        **{key: {"type": "string"} for key in ("code", "severity", "message")},
        **{key: {"type": ["string", "null"]} for key in ("suggestion", "file", "clause")},
        **{key: {"type": ["integer", "null"]} for key in ("line", "column")},
    },
}
_REFUSAL = {
    "type": "object",
    "properties": {
        "format": {"type": "integer"},
        "message": {"type": "string", "description": "What the command line prints."},
        "problems": {"type": "array", "items": _PROBLEM},
    },
}
_REFUSALS = {403: "Another site's Host or Origin", 413: "The body is too large", 422: "Bad input, or out of time"}


def operation(job: Job, method: str) -> dict[str, Any]:
    """The arguments with which FastAPI describes the route."""
    name, schema = job.work.__name__, job.model.model_json_schema()
    del schema["properties"]["lang"]["default"]
    examples = json.loads((resources.REPORTS / "workbench" / "api-examples.json").read_text(encoding="utf-8"))
    for key in examples.keys() & schema["properties"].keys():
        schema["properties"][key]["examples"] = [examples[key]]
    if method == "GET":
        parameters = [
            {"name": key, "in": "query", "required": key in schema.get("required", ()), "schema": value}
            for key, value in schema["properties"].items()
        ]
        request: dict[str, Any] = {"parameters": parameters}
    else:
        request = {"requestBody": {"required": True, "content": _json(schema)}}
    answer = {"description": f"What `normtrace {name} --json` prints", "content": _json({"type": "object"})}
    if job.work is commands.report:
        answer = {"description": "The file", "content": {media: {} for media in commands.MEDIA_TYPES.values()}}
    refusals = {status: {"description": cause, "content": _json(_REFUSAL)} for status, cause in _REFUSALS.items()}
    return {
        "operation_id": name if method == "POST" else f"get_{name}",
        "summary": name,
        "description": job.work.__doc__,
        "responses": {200: answer, **refusals},
        "openapi_extra": request,
    }


def _json(schema: dict[str, Any]) -> dict[str, Any]:
    return {"application/json": {"schema": schema}}
