"""Errors as RFC 9457 problem documents."""

from __future__ import annotations

from http import HTTPStatus
from typing import Any

from homologate.errors import Error, LoadError

MEDIA_TYPE = "application/problem+json"

_STATUSES = {"json": 400, "host": 400, "not_found": 404, "method": 405, "too_large": 413, "internal": 500, "busy": 503}


class RequestError(Error):
    """A fault in the request itself, before any rule is read."""

    def __init__(self, code: str, message: str, field: str | None = None) -> None:
        super().__init__(message, field)
        self.code = code

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.code, str(self), self.field)


def status_of(error: Error) -> int:
    return _STATUSES.get(error.code, 422)


def problem(error: Error) -> dict[str, Any]:
    status = status_of(error)
    document = {
        "type": "about:blank",
        "title": HTTPStatus(status).phrase,
        "status": status,
        "detail": str(error),
        "code": error.code,
        "field": error.field,
    }
    if isinstance(error, LoadError):
        return document | {"errors": [diagnostic.to_dict() for diagnostic in error.diagnostics]}
    return document
