"""The routes. docs/workbench.md describes them."""

from __future__ import annotations

import asyncio
import mimetypes
import threading
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager
from pathlib import Path

from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.middleware import Middleware
from starlette.requests import ClientDisconnect, Request
from starlette.responses import FileResponse, Response
from starlette.routing import Mount, Route
from starlette.staticfiles import StaticFiles

from metodika.reports.fragments import fragment_style
from metodika.web.guard import Guard, response_of
from metodika.web.messages import Call, refusal
from metodika.web.shelf import Shelf
from metodika.web.tasks import auditing, editing, finding, graph, running
from metodika.web.workers import Task, Workers, perform

REQUEST_BYTES = 16_000_000
_AT_ONCE = 8
_STATIC = Path(__file__).parent / "static"
_TASKS: tuple[tuple[str, str, Task], ...] = (
    ("GET", "/api/methods", finding.methods),
    ("GET", "/api/tables", finding.tables),
    ("GET", "/api/methods/{id:path}", finding.method),
    ("POST", "/api/run", running.run),
    ("POST", "/api/download/{format}", running.download),
    ("POST", "/api/why", auditing.why),
    ("POST", "/api/audit", auditing.audit),
    ("POST", "/api/verify", auditing.verify),
    ("GET", "/api/files/{key:path}", editing.read),
    ("POST", "/api/check/{key:path}", editing.check),
    ("POST", "/view/figures", running.figures),
    ("POST", "/view/graph", graph.graph),
)


def make_app(shelf: Shelf, host: str = "127.0.0.1", workers: Workers | None = None) -> Starlette:
    mimetypes.add_type("text/javascript", ".js")  # the registry of Windows may say text/plain, which no browser runs
    workers, places = workers or Workers(), asyncio.Semaphore(_AT_ONCE)

    def in_worker(task: Task) -> Callable[[Request], Awaitable[Response]]:
        async def endpoint(request: Request) -> Response:
            call, abandoned = await _call(request, shelf), threading.Event()
            watcher = asyncio.create_task(_watch(request, abandoned))
            try:
                async with places:
                    if abandoned.is_set():
                        raise ClientDisconnect
                    return response_of(await run_in_threadpool(workers.run, task, call, abandoned))
            finally:
                watcher.cancel()

        return endpoint

    async def save(request: Request) -> Response:
        """In this process: saves take turns, and none is killed half-way."""
        return response_of(await run_in_threadpool(perform, editing.save, await _call(request, shelf)))

    @asynccontextmanager
    async def lifespan(app: Starlette) -> AsyncIterator[None]:
        workers.start()
        try:
            yield
        finally:
            workers.close()

    routes = [
        *(Route(path, in_worker(task), methods=[verb]) for verb, path, task in _TASKS),
        Route("/api/files/{key:path}", save, methods=["PUT"]),
        Route("/", lambda request: FileResponse(_STATIC / "index.html")),
        Route("/view/note.css", lambda request: Response(fragment_style(), media_type="text/css")),
        Mount("/static", StaticFiles(directory=_STATIC)),
    ]
    handlers = {HTTPException: _turned_down, ClientDisconnect: _turned_down}
    return Starlette(
        routes=routes, middleware=[Middleware(Guard, host)], exception_handlers=handlers, lifespan=lifespan
    )


async def _call(request: Request, shelf: Shelf) -> Call:
    body = bytearray()
    async for chunk in request.stream():
        body += chunk
        if len(body) > REQUEST_BYTES:
            raise HTTPException(413, f"the request is larger than the limit of {REQUEST_BYTES // 1_000_000} MB")
    return Call(shelf, {**request.query_params, **request.path_params}, bytes(body))


async def _watch(request: Request, abandoned: threading.Event) -> None:
    while (await request.receive())["type"] != "http.disconnect":
        pass
    abandoned.set()


def _turned_down(request: Request, error: Exception) -> Response:
    if isinstance(error, HTTPException):
        return response_of(refusal(error.status_code, error.detail))
    return response_of(refusal(400, "the request was broken off"))
