"""What every request is served from."""

from __future__ import annotations

from starlette.requests import Request

from homologate.server.rulebook import Edition
from homologate.server.workers import Workers


def edition(request: Request) -> Edition:
    """The rules as saved now, the same for the whole request. Loading may take a while: call it in a thread."""
    state = request.scope.setdefault("state", {})
    if "edition" not in state:
        state["edition"] = request.app.state.rulebook.current()
    found: Edition = state["edition"]
    return found


def workers(request: Request) -> Workers:
    found: Workers = request.app.state.workers
    return found
