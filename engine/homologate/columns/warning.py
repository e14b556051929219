"""A frame has no place for notices, so they come as a warning."""

from __future__ import annotations

from collections.abc import Mapping

from homologate.evaluation.notices import Notice


class NoticeWarning(UserWarning):
    """What goes with the answers in a frame. `notices` gives the number of rows that each notice concerns."""

    def __init__(self, message: str, notices: Mapping[Notice, int] | None = None) -> None:
        super().__init__(message)
        self.notices = dict(notices or {})
