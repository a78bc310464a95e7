"""The HTTP application. It guards and limits each request, and leaves the work to other processes."""

from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager, nullcontext, suppress
from dataclasses import dataclass, field

import anyio
import anyio.to_process
from fastapi import FastAPI, Request, Response
from fastapi.responses import HTMLResponse
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect

from normtrace.errors import NormtraceError, refusal
from normtrace.language.text_files import MAX_BYTES
from normtrace.version import __version__
from normtrace.web import guards, page
from normtrace.web.description import operation
from normtrace.web.jobs import JOBS, perform, warm_up
from normtrace.web.library import Library
from normtrace.web.replies import Reply, refusal_reply
from normtrace.wording import LANGUAGES, Language, message

_WORKERS = 4
# Ctrl+C reaches the workers too, and a busy one hands the interruption back as its outcome.
_BROKEN_OFF = (anyio.BrokenWorkerProcess, KeyboardInterrupt, ClientDisconnect)
Endpoint = Callable[[Request], Awaitable[Response]]


@dataclass
class _Workbench:
    library: Library
    language: Language
    seconds: float
    is_private: bool
    workers: anyio.CapacityLimiter = field(default_factory=lambda: anyio.CapacityLimiter(_WORKERS))
    writing: anyio.Lock = field(default_factory=anyio.Lock)

    def spoken(self, request: Request) -> Language:
        return next((each for each in LANGUAGES if each == request.query_params.get("lang")), self.language)

    @asynccontextmanager
    async def lifespan(self, _: FastAPI) -> AsyncIterator[None]:
        async def prepare() -> None:
            with suppress(*_BROKEN_OFF), anyio.move_on_after(self.seconds):
                await anyio.to_process.run_sync(warm_up, self.library, cancellable=True)

        async with anyio.create_task_group() as tasks:
            tasks.start_soon(prepare)
            yield
            tasks.cancel_scope.cancel()

    async def guard(self, request: Request, proceed: Endpoint) -> Response:
        try:
            guards.check_sender(request.headers, is_page=request.scope["path"] == "/", is_private=self.is_private)
        except NormtraceError as error:
            response = self.refuse(request, error)
        else:
            response = await proceed(request)
        response.headers.update(guards.HEADERS)
        return response

    def refuse(self, request: Request, error: Exception) -> Response:
        if not isinstance(error, NormtraceError):
            code = "wrong_method" if isinstance(error, HTTPException) and error.status_code == 405 else "not_found"
            words = message(f"web.{code}", path=request.scope["path"], method=request.method)
            error = refusal(code, words, hint=message("web.see_description"))
        return _response(refusal_reply(error, self.spoken(request)))

    async def answer(self, request: Request) -> Response:
        """When the time is up the worker is killed, so that it stops using the processor."""
        path, query = request.scope["path"], dict(request.query_params)
        writes = JOBS[path].writes
        try:
            with anyio.fail_after(self.seconds):
                body = await _body(request)
                async with self.writing if writes else nullcontext():
                    task = (path, self.library, body, query, self.spoken(request))
                    reply = await anyio.to_process.run_sync(perform, *task, cancellable=True, limiter=self.workers)
                    self.library = reply.library or self.library
        except TimeoutError:
            words = message("web.too_long", seconds=f"{self.seconds:g}")
            raise refusal("limit", words, hint=message("web.too_long_hint")) from None
        except _BROKEN_OFF:
            raise refusal("limit", message("web.broken_off")) from None
        return _response(reply)

    def front(self, request: Request) -> Response:
        return HTMLResponse(page.workbench_html(self.library, self.spoken(request)))


def build_app(library: Library, language: Language, seconds: float, *, is_private: bool = True) -> FastAPI:
    bench = _Workbench(library, language, seconds, is_private)
    # The usual pages of documentation would fetch their scripts from a CDN.
    app = FastAPI(title="normtrace", version=__version__, docs_url=None, redoc_url=None, lifespan=bench.lifespan)
    app.middleware("http")(bench.guard)
    app.add_exception_handler(NormtraceError, bench.refuse)
    app.add_exception_handler(HTTPException, bench.refuse)
    app.add_api_route("/", bench.front, include_in_schema=False)
    app.add_api_route("/static/{name}", _static, include_in_schema=False)
    for path, job in JOBS.items():
        for method in ("POST", "GET") if job.is_lookup else ("POST",):
            public = operation(job, method) if path.startswith("/api/") else None
            app.add_api_route(path, bench.answer, methods=[method], include_in_schema=bool(public), **(public or {}))
    return app


def _static(name: str) -> Response:
    if name not in page.static_files():
        raise HTTPException(404)
    return _response(page.static_file(name))


def _response(reply: Reply) -> Response:
    return Response(reply.content, reply.status, media_type=reply.media_type)


async def _body(request: Request) -> bytes:
    """What is over the limit is read and dropped, or the sender would meet a closed connection, not the reason."""
    body = bytearray()
    async for chunk in request.stream():
        body += chunk if len(body) <= MAX_BYTES else b""
    if len(body) > MAX_BYTES:
        raise refusal("too_large", message("web.too_large", limit=MAX_BYTES // 1024**2))
    return bytes(body)
