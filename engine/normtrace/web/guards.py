"""Keep other sites out: they may neither send requests here, nor pass for this server by their own name."""

import ipaddress
import socket
from collections.abc import Mapping
from urllib.parse import urlsplit

from normtrace.errors import refusal
from normtrace.wording import message

HEADERS = {
    "Content-Security-Policy": (
        "default-src 'self'; style-src 'self' 'unsafe-inline'; base-uri 'none'; form-action 'none'; "
        "frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-cache",
}


def check_sender(headers: Mapping[str, str], *, is_page: bool, is_private: bool) -> None:
    """Another site may link to the page, and do no more. A program sends no Origin."""
    host, origin = headers.get("host", ""), headers.get("origin")
    if not _is_ours(host, is_private=is_private):
        raise refusal("forbidden", message("web.foreign_host", host=host))
    if origin is not None and origin.lower() != f"http://{host.lower()}":
        raise refusal("forbidden", message("web.foreign_origin"))
    if not is_page and headers.get("sec-fetch-site") in ("cross-site", "same-site"):
        raise refusal("forbidden", message("web.foreign_origin"))


def _is_ours(host: str, *, is_private: bool) -> bool:
    """A stranger's name may be made to resolve to this machine; a numeric address cannot."""
    try:
        parts = urlsplit(f"//{host}")
        if parts.netloc != host or "@" in host:
            return False
        if parts.hostname == "localhost" or (not is_private and parts.hostname == socket.gethostname().lower()):
            return True
        return ipaddress.ip_address(parts.hostname or "").is_loopback or not is_private
    except ValueError:
        return False
