"""Take a port, and serve the workbench on it until interrupted."""

import ipaddress
import socket
from contextlib import suppress

import uvicorn

from normtrace.errors import refusal
from normtrace.web.app import build_app
from normtrace.web.library import Library
from normtrace.wording import Language, message

USUAL_PORT = 8765
_SPARE_PORTS = 20


def listen(host: str, port: int | None) -> socket.socket:
    """With no port given, the usual one or the next that is free. Port 0 is any free one."""
    ports = range(USUAL_PORT, USUAL_PORT + _SPARE_PORTS) if port is None else [port]
    for tried in ports:
        try:
            return socket.create_server((host, tried), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
        except (OSError, TypeError) as error:
            cause = str(getattr(error, "strerror", None) or error).partition(" (while")[0]
    words = message("web.cannot_listen", host=host, port=ports[0], cause=cause)
    raise refusal("usage", words, hint=message("web.cannot_listen_hint"))


def is_private(listener: socket.socket) -> bool:
    return ipaddress.ip_address(listener.getsockname()[0]).is_loopback


def address_of(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    shown = "localhost" if ipaddress.ip_address(host).is_unspecified else f"[{host}]" if ":" in host else host
    return f"http://{shown}:{port}/"


def run(listener: socket.socket, library: Library, language: Language, seconds: float) -> None:
    app = build_app(library, language, seconds, is_private=is_private(listener))
    config = uvicorn.Config(app, log_level="warning", proxy_headers=False, ws="none", timeout_graceful_shutdown=1)
    with suppress(KeyboardInterrupt):
        uvicorn.Server(config).run([listener])
