"""Listening on a port until the user stops it."""

from __future__ import annotations

import socket

import uvicorn

from metodika.errors import MetodikaError
from metodika.web.app import make_app
from metodika.web.shelf import Shelf
from metodika.web.workers import Workers


def listen(host: str, port: int) -> socket.socket:
    try:
        return socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except (OSError, TypeError) as error:
        reason = str(getattr(error, "strerror", None) or error).partition(" (while")[0]
        raise MetodikaError(
            f"cannot listen on {host}, port {port}: {reason}",
            hint="The workbench may be running already. Name another port with --port; 0 takes any free one.",
        ) from None


def address_of(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    return f"http://[{host}]:{port}/" if ":" in host else f"http://{host}:{port}/"


def serve(listener: socket.socket, shelf: Shelf, host: str) -> None:
    # asyncio sets this itself only on sockets that it has made; without it a short reply waits 40 ms.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    workers = Workers()

    class Server(uvicorn.Server):
        async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
            workers.close()  # or Ctrl+C would wait for every calculation to end
            await super().shutdown(sockets)

    app = make_app(shelf, host, workers)
    Server(uvicorn.Config(app, log_level="warning", ws="none", timeout_graceful_shutdown=5)).run([listener])
