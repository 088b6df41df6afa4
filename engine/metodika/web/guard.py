"""What keeps other sites out. There are no accounts, so a request must come from the workbench's own page."""

from __future__ import annotations

import ipaddress
import re

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from metodika.web.messages import Reply, refusal

_HEADERS = {
    # Figures are inline SVG, with style attributes.
    "Content-Security-Policy": "default-src 'self'; style-src-attr 'unsafe-inline'; object-src 'none'; "
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-cache",
}


def response_of(reply: Reply) -> Response:
    return Response(reply.content, reply.status, reply.headers, reply.media_type)


def _address(name: str) -> ipaddress.IPv4Address | ipaddress.IPv6Address | None:
    try:
        return ipaddress.ip_address(name)
    except ValueError:
        return None


def is_loopback(name: str) -> bool:
    address = _address(name)
    return address.is_loopback if address else name == "localhost"


class Guard:
    """`host` is the address that the server listens on."""

    def __init__(self, app: ASGIApp, host: str) -> None:
        self.app, self.host = app, host.lower()

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_guarded(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        if scope["type"] == "http" and (cause := self._objection(Headers(scope=scope))):
            reply = refusal(403, cause, "Open the address that `metodika serve` printed.")
            await response_of(reply)(scope, receive, send_guarded)
        else:
            await self.app(scope, receive, send_guarded)

    def _objection(self, headers: Headers) -> str:
        host = headers.get("host", "").lower()
        found = re.fullmatch(r"(?:\[([0-9a-f:.]+)\]|([\w.-]+))(?::\d+)?", host)
        if not (found and self._is_ours(found[1] or found[2])):
            return "the request is for another host"
        if headers.get("origin", f"http://{host}").lower() != f"http://{host}":
            return "the request comes from another site"
        return ""

    def _is_ours(self, name: str) -> bool:
        """Another site can point a name of its own at this machine, but not a bare address."""
        return is_loopback(name) or name == self.host or (not is_loopback(self.host) and _address(name) is not None)
