"""Write the JSON that stands behind a document."""

import json
from collections.abc import Mapping
from typing import Any

from normtrace.rendering.document import Document


def json_text(record: Mapping[str, Any], *, ascii_only: bool = False) -> str:
    return json.dumps(record, ensure_ascii=ascii_only, indent=2, allow_nan=False) + "\n"


def write(document: Document) -> bytes:
    return json_text(document.record).encode("utf-8", "replace")
